using System.Runtime.CompilerServices;
using RiverSeismic.Ground;
using RiverSeismic.Piles;
using RiverSeismic.Sections;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate.Tests;

/// <summary>Small gates, described from their bars, and the changes that the tests make to them.</summary>
internal static class Gates
{
    public static readonly BarGrade Steel = BarGrade.SD345;

    // Many tests start from the same few gates.
    private static readonly ConditionalWeakTable<GateStructure, GateResponse> Responses = [];

    public static Site Site { get; } = new(SeismicZone.A2, new SoilProfile(M(0), Gravel(14, 40), Gravel(16, 50)));

    /// <summary>The defaults, which add a time history where it is required.</summary>
    public static GateOptions Whole { get; } = new() { Edition = Edition.Draft2007 };

    /// <summary>The static method alone, which is all that most tests are about.</summary>
    public static GateOptions Draft { get; } = Whole with { SkipsAutomaticDynamicAnalysis = true };

    /// <summary>One pier on a spread foundation, with a portal along the flow. It passes, and its columns yield both ways.</summary>
    public static GateStructure Small { get; } = new()
    {
        Performance = GatePerformance.Performance2,
        Piers =
        [
            new Pier { Height = M(5), Section = Ringed(8, 1.8, BarSize.D29, 0.15), FlowHoops = Hooped(4), TransverseHoops = Hooped(12) },
        ],
        Columns = new GateColumns
        {
            Height = M(4),
            FlowOffsets = [M(-2), M(2)],
            Section = Ringed(0.9, 0.9, BarSize.D32, 0.15),
            FlowHoops = Hooped(6, 0.016),
            TransverseHoops = Hooped(6, 0.016),
        },
        Deck = new Deck { Depth = M(1.4), Weight = Kn(500), FlowBeam = Beam(BarSize.D38) },
        Attachments = [new() { Name = "House", Weight = Kn(200), Level = M(11.5) }],
        Gate = new GateLeaf
        {
            Weight = Kn(200),
            ClearSpan = M(8),
            Height = M(3),
            FlowGuide = new GateGuide { GuideWidth = M(0.62), GateWidth = M(0.6), RollerSpacing = M(2) },
            TransverseGuide = new GateGuide { GuideWidth = M(8.44), GateWidth = M(8.4), RollerSpacing = M(2) },
        },
        Water = new GateWater { Upstream = M(2), Downstream = M(1) },
        Foundation = new SpreadFoundation { Slab = Slab(10, 7, 1.8), Contact = new BaseContact { Friction = 0.6 } },
    };

    /// <summary>The same with a slender pier, which yields across the flow before its stout columns do.</summary>
    public static GateStructure SlenderPier { get; } = Small with
    {
        Piers = [Small.Piers[0] with { Height = M(7), Section = Ringed(8, 1.1, BarSize.D22, 0.15) }],
        Columns = Small.Columns with { Height = M(2.5), Section = Ringed(0.9, 1.0, BarSize.D29, 0.15) },
        Attachments = [],
        Deck = Small.Deck with { Depth = M(1.8), FlowBeam = Beam(BarSize.D32, 1.8) },
    };

    /// <summary>One span between two walls that retain fill.</summary>
    public static GateStructure UShaped { get; } = Small with
    {
        Piers = [Wall(-4.6), Wall(4.6)],
        Columns = Small.Columns with { FlowOffsets = [M(0)] },
        Deck = new Deck { Depth = M(1.4), Weight = Kn(500), TransverseBeam = Beam(BarSize.D38) },
        Backfill = new GateBackfill { Level = M(4), Kind = Backfill.GravelOnConcrete, UnitWeight = Heavy(19), WaterLevel = M(1) },
        Foundation = new SpreadFoundation { Slab = Slab(10, 12, 1.5), Contact = new BaseContact { Friction = 0.6 } },
    };

    public static GateStructure Box { get; } = UShaped with
    {
        TopSlab = new TopSlab { Section = RcSection.Rectangle(M(8), M(1), Concrete.C24, Steel, Faces(BarSize.D29)), Hoops = Hooped(12) },
    };

    public static Pile Bored { get; } = new()
    {
        Method = PileMethod.CastInPlace,
        HeadSection = RcSection.Circle(M(1), Concrete.C24, Steel, 20, BarSize.D29, M(0.15)),
        Segments =
        [
            new PileSegment
            {
                Length = M(14),
                Section = RcSection.Circle(M(1), Concrete.C24, Steel, 20, BarSize.D29, M(0.15)),
                Hoops = new Stirrups(2, BarSize.D19, M(0.125), Steel),
            },
        ],
    };

    public static Length M(double meters) => Length.FromMeters(meters);

    public static Force Kn(double kilonewtons) => Force.FromKilonewtons(kilonewtons);

    public static SpecificWeight Heavy(double value) => SpecificWeight.FromKilonewtonsPerCubicMeter(value);

    public static GateResponse Run(this GateStructure gate, GateOptions options = null) => options is null
        ? Responses.GetValue(gate, _ => GateAnalysis.Run(gate, Site, Draft))
        : GateAnalysis.Run(gate, Site, options);

    public static CheckReport Verify(this GateStructure gate, GateOptions options = null) =>
        GateRules.Standard.Evaluate(gate.Run(options)).Statically();

    /// <summary>The report without the requirement of a dynamic verification, if it has one.</summary>
    public static CheckReport Statically(this CheckReport report) => report.UnmetRequirements.Any(check => check.Id == "gate.higher-modes")
        ? report.Close("gate.higher-modes", "This test is of the static method.")
        : report;

    public static GateStructure WithPier(this GateStructure gate, Func<Pier, Pier> change) =>
        gate with { Piers = [.. gate.Piers.Select(change)] };

    public static GateStructure WithSlab(this GateStructure gate, Func<Slab, Slab> change) =>
        gate with { Foundation = gate.Foundation with { Slab = change(gate.Foundation.Slab) } };

    public static GateStructure OnPiles(this GateStructure gate, Pile pile = null) => gate with
    {
        Foundation = new PileFoundation { Slab = gate.Foundation.Slab, Piles = PilePlacement.Grid(pile ?? Bored, 3, 3, M(4), M(2.75)) },
    };

    public static GateStructure Dry(this GateStructure gate) =>
        gate with { Water = new GateWater { Upstream = M(-9), Downstream = M(-9) } };

    public static RcSection Ringed(double length, double width, BarSize size, double spacing)
    {
        var outline = Outline.Rectangle(M(length), M(width));
        return new RcSection(outline, Concrete.C24, Bar.Around(outline, M(0.1), M(spacing), size, Steel));
    }

    public static Hoops Hooped(int legs, double ratio = 0.006) =>
        new(new Stirrups(legs, BarSize.D16, M(0.15), Steel)) { Confinement = new Confinement(ratio, Steel) { MeetsDetailing = false } };

    public static DeckBeam Beam(BarSize size, double depth = 1.4) =>
        new() { Section = RcSection.Rectangle(M(1.2), M(depth), Concrete.C24, Steel, Faces(size)), Hoops = Hooped(6) };

    public static Slab Slab(double length, double width, double thickness, BarSize size = null)
    {
        var bars = new SlabBars { Size = size ?? BarSize.D32, Spacing = M(0.125), Cover = M(0.15), Grade = Steel };
        return new Slab
        {
            Length = M(length),
            Width = M(width),
            Thickness = M(thickness),
            BaseDepth = M(2),
            Embedment = M(Math.Min(thickness, 2)),
            Concrete = Concrete.C24,
            Overhangs = SlabOverhang.AllRound(bars, bars, new Stirrups(2, BarSize.D19, M(0.25), Steel)),
        };
    }

    /// <summary>Three short records of seeded noise under a half sine, with the given peak in g.</summary>
    public static AccelerationRecord[] Noise(double peak) =>
    [
        .. Enumerable.Range(1, 3).Select(seed =>
        {
            var random = new Random(seed);
            var phases = Enumerable.Range(0, 40).Select(_ => Math.Tau * random.NextDouble()).ToArray();
            var values = Enumerable.Range(0, 300)
                .Select(
                    i => double.SinPi(i / 299.0) * phases.Select((phase, j) => Math.Sin((Math.Tau * (0.8 + (0.17 * j)) * i * 0.01) + phase))
                        .Sum())
                .ToArray();
            var scale = 9.8 * peak / values.Max(Math.Abs);
            return new AccelerationRecord(
                Series.FromSi<Acceleration>([.. values.Select(value => value * scale)]), Duration.FromSeconds(0.01));
        }),
    ];

    public static void Is(this CheckReport report, Verdict verdict, string id) =>
        Assert.True(report[id].Verdict == verdict, report[id].ToString());

    private static BarRow[] Faces(BarSize size) =>
        [BarRow.AtSpacing(SectionFace.Top, size, M(0.1), M(0.1)), BarRow.AtSpacing(SectionFace.Bottom, size, M(0.1), M(0.1))];

    private static Pier Wall(double y) =>
        Small.Piers[0] with { Position = Point2.FromMeters(0, y), Section = Ringed(8, 1.2, BarSize.D29, 0.15) };

    private static SoilLayer Gravel(double thickness, double blows) => new()
    {
        Kind = SoilKind.Gravel,
        Thickness = M(thickness),
        UnitWeight = Heavy(20),
        NValue = blows,
        FrictionAngle = Angle.FromDegrees(40),
        IsAlluvial = false,
    };
}
