using RiverSeismic.Checks.Gate;
using RiverSeismic.Ground;
using RiverSeismic.Piles;
using RiverSeismic.Sections;
using RiverSeismic.Spectra;

namespace RiverSeismic.Samples;

/// <summary>An invented two-span U-shaped sluice gate in a levee, on a spread foundation, and a retrofit that was sized to pass.</summary>
public static class SluiceGate
{
    private static readonly BarGrade OldSteel = BarGrade.SD295;

    /// <summary>Stiff clay over dense gravel, both older than the alluvium.</summary>
    public static Site Site { get; } = new(SeismicZone.A2, new SoilProfile(
        M(1),
        Layer(SoilKind.Clay, 3, 17, 8) with { Cohesion = Pressure.FromKilopascals(50) },
        Layer(SoilKind.Gravel, 12, 20, 40) with { FrictionAngle = Angle.FromDegrees(38) },
        Layer(SoilKind.Gravel, 5, 21, 50) with { FrictionAngle = Angle.FromDegrees(40) }));

    /// <summary>The gate as it was built, with few hoops in its columns and no shear bars in its walls.</summary>
    public static GateStructure Existing { get; } = new()
    {
        Name = new Text("Two-span sluice gate", "2連水門"),
        Performance = GatePerformance.Performance2,
        Piers = [Wall(-6.1), Wall(0), Wall(6.1)],
        Columns = new GateColumns
        {
            Height = M(4.5),
            Section = Ringed(1.3, 0.8, BarSize.D22, 0.15, "Column"),
            FlowHoops = new Hoops(new Stirrups(2, BarSize.D13, M(0.3), OldSteel)),
            TransverseHoops = new Hoops(new Stirrups(2, BarSize.D13, M(0.3), OldSteel)),
        },
        Deck = new Deck
        {
            Depth = M(1.3),
            Weight = Kn(700),
            TransverseBeam = new DeckBeam
            {
                Section = RcSection.Rectangle(M(1.3), M(1.3), Concrete.C21, OldSteel, Faces(BarSize.D29, 0.1), "Deck beam"),
                Hoops = new Hoops(new Stirrups(4, BarSize.D16, M(0.2), OldSteel)),
            },
        },
        Attachments =
        [
            new() { Name = new Text("Left hoist", "左巻上げ機"), Weight = Kn(80), Level = M(11.3), Position = Point2.FromMeters(0, -3.05) },
            new() { Name = new Text("Right hoist", "右巻上げ機"), Weight = Kn(80), Level = M(11.3), Position = Point2.FromMeters(0, 3.05) },
            new() { Name = new Text("Control house", "操作室"), Weight = Kn(200), Level = M(12.3) },
        ],
        Gate = new GateLeaf
        {
            Weight = Kn(90),
            ClearSpan = M(5),
            Height = M(3.5),
            Position = GatePosition.Either,
            FlowGuide = new GateGuide { GuideWidth = M(0.52), GateWidth = M(0.5), RollerSpacing = M(2.2) },
            TransverseGuide = new GateGuide { GuideWidth = M(5.44), GateWidth = M(5.4), RollerSpacing = M(2.8) },
        },
        Water = new GateWater { Upstream = M(2.5), Downstream = M(1), WhenOpen = M(1.5) },
        Backfill = new GateBackfill { Level = M(4.5), Kind = Backfill.SandyOnConcrete, UnitWeight = Heavy(18), WaterLevel = M(1.5) },
        Foundation = new SpreadFoundation
        {
            Contact = new BaseContact { Friction = 0.6 },
            Slab = new Slab
            {
                Length = M(12),
                Width = M(15.3),
                Thickness = M(1.4),
                BaseDepth = M(3),
                Embedment = M(1.4),
                Concrete = Concrete.C21,
                Overhangs = SlabOverhang.AllRound(SlabBars(), SlabBars(), new Stirrups(2, BarSize.D16, M(0.3), OldSteel)),
            },
        },
    };

    /// <summary>
    /// Jackets the columns in 200 mm of concrete with close hoops and through-ties. The new upright bars are not anchored, so that the
    /// columns gain ductility and stay weaker than the walls.
    /// </summary>
    public static GateStructure WithColumnJackets(GateStructure gate)
    {
        ArgumentNullException.ThrowIfNull(gate);
        GateColumns columns = gate.Columns;
        return gate with
        {
            Columns = columns with
            {
                Section = columns.Section.WithJacket(Outline.Rectangle(M(1.7), M(1.2)), Concrete.C24, []),
                FlowHoops = Jacketed(columns.FlowHoops),
                TransverseHoops = Jacketed(columns.TransverseHoops),
            },
        };

        static Hoops Jacketed(Hoops old) => old.WithAdded(new Stirrups(2, BarSize.D19, M(0.1), BarGrade.SD345)) with
        {
            Confinement = Confinement.FromHoops(BarSize.D19, M(0.1), effectiveLength: M(0.64), BarGrade.SD345) with
            {
                MeetsDetailing = false,
            },
        };
    }

    /// <summary>Sets shear bars through the walls: D16 at 600 mm both ways, of which 70 % counts.</summary>
    public static GateStructure WithWallShearBars(GateStructure gate)
    {
        ArgumentNullException.ThrowIfNull(gate);
        var added = new Stirrups(20, BarSize.D16, M(0.6), BarGrade.SD345) { Effectiveness = 0.7 };
        return gate with { Piers = [.. gate.Piers.Select(pier => pier with { TransverseHoops = pier.TransverseHoops.WithAdded(added) })] };
    }

    private static Pier Wall(double y) => new()
    {
        Height = M(5),
        Position = Point2.FromMeters(0, y),
        Section = Ringed(12, 1.1, BarSize.D25, 0.125, "Wall"),
        FlowHoops = new Hoops(new Stirrups(2, BarSize.D16, M(0.25), OldSteel)),
    };

    private static RcSection Ringed(double length, double width, BarSize size, double spacing, string name)
    {
        Outline outline = Outline.Rectangle(M(length), M(width));
        return new RcSection(outline, Concrete.C21, Bar.Around(outline, M(0.1), M(spacing), size, OldSteel), name);
    }

    private static BarRow[] Faces(BarSize size, double spacing) =>
        [BarRow.AtSpacing(SectionFace.Top, size, M(spacing), M(0.1)), BarRow.AtSpacing(SectionFace.Bottom, size, M(spacing), M(0.1))];

    private static SlabBars SlabBars() => new() { Size = BarSize.D29, Spacing = M(0.15), Cover = M(0.11), Grade = OldSteel };

    private static SoilLayer Layer(SoilKind kind, double thickness, double weight, double blows) =>
        new() { Kind = kind, Thickness = M(thickness), UnitWeight = Heavy(weight), NValue = blows, IsAlluvial = false };

    private static SpecificWeight Heavy(double value) => SpecificWeight.FromKilonewtonsPerCubicMeter(value);

    private static Length M(double meters) => Length.FromMeters(meters);

    private static Force Kn(double kilonewtons) => Force.FromKilonewtons(kilonewtons);
}
