global using RiverSeismic.Ground;
global using RiverSeismic.Samples;
global using RiverSeismic.Sections;
global using RiverSeismic.Spectra;
global using static RiverSeismic.Piles.Tests.Make;

namespace RiverSeismic.Piles.Tests;

/// <summary>Small foundations that pass, for tests to change one thing at a time.</summary>
internal static class Make
{
    public static readonly FoundationOptions Options = new() { Edition = Edition.Draft2007 };

    /// <summary>Clay to 14 m over dense gravel. Nothing liquefies.</summary>
    public static readonly Site Firm = SiteOf(Clay(14, 8), Gravel(20));

    public static readonly Site OnGravel = SiteOf(Gravel(40));

    public static Length M(double meters) => Length.FromMeters(meters);

    public static Length Mm(double millimeters) => Length.FromMillimeters(millimeters);

    public static Force Kn(double kilonewtons) => Force.FromKilonewtons(kilonewtons);

    public static Torque KnM(double kilonewtonMeters) => Torque.FromKilonewtonMeters(kilonewtonMeters);

    public static Pressure KPa(double kilopascals) => Pressure.FromKilopascals(kilopascals);

    public static BaseLoads Loads(double vertical, double horizontal, double moment) =>
        new() { Vertical = Kn(vertical), Horizontal = Kn(horizontal), Moment = KnM(moment) };

    public static Site SiteOf(params SoilLayer[] layers) => new(SeismicZone.A2, new SoilProfile(Length.Zero, layers));

    public static SoilLayer Clay(double thickness, double blows) => new()
    {
        Kind = SoilKind.Clay,
        Thickness = M(thickness),
        NValue = blows,
        Cohesion = KPa(6.25 * blows),
        Grading = new Grading { FinesPercent = 90, PlasticityIndex = 30 },
        UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(17.8),
    };

    public static SoilLayer Gravel(double thickness) => new()
    {
        Kind = SoilKind.Gravel,
        Thickness = M(thickness),
        NValue = 50,
        FrictionAngle = Angle.FromDegrees(40),
        UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(19.8),
        IsAlluvial = false,
    };

    public static SoilLayer LooseSand(double thickness) => Gravel(thickness) with
    {
        Kind = SoilKind.Sand,
        NValue = 4,
        FrictionAngle = Angle.FromDegrees(28),
        IsAlluvial = true,
        Grading = new Grading { FinesPercent = 5, D50 = Mm(0.3), D10 = Mm(0.1) },
    };

    public static Pile SteelPile(double length = 16, double wall = 14) => new()
    {
        Name = "pipe",
        Method = PileMethod.Driven,
        Segments =
            [new PileSegment { Length = M(length), Section = new SteelPipeSection(Mm(800), Mm(wall), SteelGrade.SKK400, Length.Zero) }],
    };

    public static Pile BoredPile(int bars = 24, bool hasHoops = true) => new()
    {
        Name = "bored",
        Method = PileMethod.CastInPlace,
        Segments =
        [
            new PileSegment
            {
                Length = M(14),
                Section = RcSection.Circle(Mm(1200), Concrete.C24, BarGrade.SD345, bars, BarSize.D29, Mm(150)),
                Hoops = hasHoops ? new Stirrups(2, BarSize.D19, Mm(150), BarGrade.SD345) : null,
                Confinement = hasHoops ? Confinement.FromHoops(BarSize.D19, Mm(150), Mm(900), BarGrade.SD345, HoopShape.Circular) : null,
            },
        ],
    };

    /// <summary>The pile with 24 D29 in its head, in a virtual section 200 mm wider.</summary>
    public static Pile Anchored(Pile pile) =>
        pile with { HeadSection = RcSection.Circle(pile.Diameter + Mm(200), Concrete.C24, BarGrade.SD345, 24, BarSize.D29, Mm(150)) };

    public static SlabBars Bars(BarSize size, double spacing = 125) =>
        new() { Size = size, Spacing = Mm(spacing), Cover = Mm(200), Grade = BarGrade.SD345 };

    public static Slab SlabOf(double length = 9, double width = 9) => new()
    {
        Length = M(length),
        Width = M(width),
        Thickness = M(2.2),
        BaseDepth = M(3),
        Embedment = M(3),
        Concrete = Concrete.C24,
        PierLength = M(3),
        PierWidth = M(3),
        Overhangs = SlabOverhang.AllRound(Bars(BarSize.D32), Bars(BarSize.D25), new Stirrups(2, BarSize.D19, Mm(500), BarGrade.SD345)),
    };

    public static PileFoundation OnPiles(Pile pile) => new() { Slab = SlabOf(), Piles = PilePlacement.Grid(pile, 3, 3, M(3), M(3)) };

    public static SpreadFoundation Spread() => new() { Slab = SlabOf() };

    public static CaissonFoundation Caisson(BarSize size = null, Concrete concrete = null)
    {
        Outline outer = Outline.Rectangle(M(6), M(6));
        var hoops = new Stirrups(4, BarSize.D25, Mm(150), BarGrade.SD345);
        return new CaissonFoundation
        {
            Slab = SlabOf(6, 6),
            Length = M(12),
            EffectiveWeight = Kn(4000),
            Section = new RcSection(
                outer.WithHole(Outline.Rectangle(M(4.4), M(4.4))),
                concrete ?? Concrete.C24,
                Bar.Around(outer, Mm(150), Mm(150), size ?? BarSize.D32, BarGrade.SD345)),
            HoopsX = hoops,
            HoopsY = hoops,
        };
    }

    /// <summary>A weight of 5000 kN at 7 m on a slab of 4000 kN.</summary>
    public static FoundationLoadCase Case(double level1 = 0.2, double? level2 = 0.5, double height = 7) => new()
    {
        Id = "x",
        Direction = LoadDirection.PositiveX,
        Vertical = Kn(9000),
        Horizontal = Force.Zero,
        Moment = Torque.Zero,
        Inertia =
        [
            new InertiaPart { Name = "body", Weight = Kn(5000), Height = M(height) },
            new InertiaPart { Name = "slab", Weight = Kn(4000), Height = M(1.1), MovesWithGround = true },
        ],
        Level1Coefficient = level1,
        Level2Coefficient = level2,
        Level2GroundCoefficient = level2 * 0.4,
        DisplacementHeight = M(height),
    };

    public static FoundationResponse Run(
        Foundation foundation, FoundationLoadCase loads, Site site = null, FoundationOptions options = null) =>
        FoundationAnalysis.Run(foundation, site ?? SiteFor(foundation), [loads], options ?? Options);

    public static CheckReport Verify(Foundation foundation, FoundationLoadCase loads, Site site = null, FoundationOptions options = null) =>
        FoundationRules.Standard.Evaluate(Run(foundation, loads, site, options));

    /// <summary>The same loads toward each side, with the ids x and y.</summary>
    public static FoundationLoadCase[] AllRound(FoundationLoadCase loads) =>
        [.. Enum.GetValues<LoadDirection>().Select(side => loads with { Direction = side, Id = side.Axis() == PlanAxis.X ? "x" : "y" })];

    public static CheckReport VerifyAllRound(
        Foundation foundation, FoundationLoadCase loads, Site site = null, FoundationOptions options = null) =>
        FoundationRules.Standard.Evaluate(
            FoundationAnalysis.Run(foundation, site ?? SiteFor(foundation), AllRound(loads), options ?? Options));

    private static Site SiteFor(Foundation foundation) => foundation is SpreadFoundation ? OnGravel : Firm;
}
