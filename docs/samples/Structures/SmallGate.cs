using RiverSeismic.Checks.Gate;
using RiverSeismic.Ground;
using RiverSeismic.Piles;
using RiverSeismic.Sections;
using RiverSeismic.Spectra;

namespace RiverSeismic.Samples;

/// <summary>An invented gate: one pier with one column, on a spread foundation in dense gravel. It was sized to pass.</summary>
public static class SmallGate
{
    private static readonly SlabBars SlabBars = new() { Size = BarSize.D29, Spacing = M(0.125), Cover = M(0.15), Grade = BarGrade.SD345 };

    public static GateOptions Options { get; } = new() { Edition = Edition.Revised2024 };

    public static Site Site { get; } = new(SeismicZone.A2, new SoilProfile(waterTableDepth: M(0), new SoilLayer
    {
        Kind = SoilKind.Gravel,
        Thickness = M(10),
        NValue = 50,
        FrictionAngle = Angle.FromDegrees(40),
        IsAlluvial = false,
        UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(20),
    }));

    public static GateStructure Structure { get; } = WithColumn(side: M(1.2), BarSize.D29);

    /// <summary>The gate with a square column of the given side and main bars.</summary>
    public static GateStructure WithColumn(Length side, BarSize bars) => new()
    {
        Name = new Text("Small gate", "小規模水門"),
        Performance = GatePerformance.Performance2,
        Piers = [new Pier { Height = M(4), Section = Section(M(8), M(1.8), BarSize.D29), FlowHoops = Ties(4), TransverseHoops = Ties(12) }],
        Columns = new GateColumns
        {
            Height = M(3.5),
            Section = Section(side, side, bars),
            FlowHoops = Confining(side),
            TransverseHoops = Confining(side),
        },
        Deck = new Deck { Depth = M(1), Weight = Force.FromKilonewtons(250) },
        Attachments = [new() { Name = new Text("Hoist", "巻上げ機"), Weight = Force.FromKilonewtons(80), Level = M(9) }],
        Gate = new GateLeaf
        {
            Weight = Force.FromKilonewtons(150),
            ClearSpan = M(8),
            Height = M(2.5),
            FlowGuide = new GateGuide { GuideWidth = M(0.62), GateWidth = M(0.6), RollerSpacing = M(2) },
            TransverseGuide = new GateGuide { GuideWidth = M(8.44), GateWidth = M(8.4), RollerSpacing = M(2) },
        },
        Water = new() { Upstream = M(2), Downstream = M(1) },
        Foundation = new SpreadFoundation
        {
            Slab = new Slab
            {
                Length = M(10),
                Width = M(7),
                Thickness = M(2),
                BaseDepth = M(2),
                Embedment = M(2),
                Concrete = Concrete.C24,
                Overhangs = SlabOverhang.AllRound(bottom: SlabBars, top: SlabBars),
            },
        },
    };

    private static Length M(double meters) => Length.FromMeters(meters);

    private static Hoops Ties(int legs) => new(new Stirrups(legs, BarSize.D16, M(0.15), BarGrade.SD345));

    /// <summary>A hoop and one tie, which halves the core.</summary>
    private static Hoops Confining(Length side) =>
        Ties(3) with { Confinement = Confinement.FromHoops(BarSize.D16, M(0.15), (side - M(0.2)) / 2, BarGrade.SD345) };

    private static RcSection Section(Length alongFlow, Length across, BarSize bars)
    {
        Outline outline = Outline.Rectangle(alongFlow, across);
        return new RcSection(outline, Concrete.C24, Bar.Around(outline, cover: M(0.1), spacing: M(0.15), bars, BarGrade.SD345));
    }
}
