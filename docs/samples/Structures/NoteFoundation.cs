using RiverSeismic.Ground;
using RiverSeismic.Piles;
using RiverSeismic.Sections;
using RiverSeismic.Spectra;

namespace RiverSeismic.Samples;

/// <summary>The ground, piles and slab of the weir in PWRI Technical Note 4103, with the loads that the Note puts on them.</summary>
public static class NoteFoundation
{
    private static readonly double[] Blows = [15, 15, 5, 6, 9, 10, 10, 11, 6, 3, 6, 5, 15, 25, 20, 39, 50, 50, 50, 50];

    /// <summary>
    /// The site. Its top layer has the friction angle of 23° with which the Note works out the soil in front of the slab.
    /// </summary>
    public static Site Site { get; } = new(SeismicZone.A2, new SoilProfile(
        Length.Zero,
        Layer(SoilKind.Sand, 2.7, 15, 17) with { FrictionAngle = Angle.FromDegrees(23), Grading = Graded(0, 0.35, 0.002) },
        Clay(2.5),
        Layer(SoilKind.Sand, 4.0, 10, 17) with { FrictionAngle = Angle.FromDegrees(27), Grading = Graded(25, 0.35, 0.075) },
        Clay(3.5),
        Layer(SoilKind.Sand, 3.5, 20, 19) with { FrictionAngle = Angle.FromDegrees(30), Grading = Graded(35, 0.35, 0.3) },
        Layer(SoilKind.Gravel, 5.0, 50, 19) with { FrictionAngle = Angle.FromDegrees(40), Grading = Graded(0, 9, 0.85) })
    {
        EngineeringBaseDepth = Length.FromMeters(21.2),
        PenetrationTests =
            [.. Blows.Select((n, i) => new PenetrationTest { Depth = Length.FromMeters(Math.Min(i + 1.3, 20)), NValue = n })],
    });

    /// <summary>The spiral, at the 70 mm pitch that the Note calculates with. Its description says 100 mm.</summary>
    public static Stirrups Spiral { get; } = new(2, BarSize.D13, Length.FromMillimeters(70), BarGrade.SD345);

    /// <summary>The PHC pile: class C with a spiral, filled over the top 2.5 m, and class A below 6.9 m.</summary>
    public static Pile Pile { get; } = new()
    {
        Name = "PHC 1000",
        Method = PileMethod.InnerExcavation,
        EffectiveWeight = ForcePerLength.FromKilonewtonsPerMeter(5.58),
        Segments =
        [
            Segment(2.5, PhcClass.C, 4600) with
            {
                Hoops = Spiral,
                Confinement =
                    Confinement.FromHoops(BarSize.D13, Spiral.Spacing, Length.FromMillimeters(940), BarGrade.SD345, HoopShape.Circular),
            },
            Segment(4.4, PhcClass.C, 4600) with { Hoops = Spiral },
            Segment(7.0, PhcClass.A, 1800),
        ],
    };

    /// <summary>The slab on its 54 piles. The top bars downstream are not printed, and are taken to be those upstream.</summary>
    public static PileFoundation Foundation { get; } = new()
    {
        Piles = PilePlacement.Grid(Pile, 9, 6, Length.FromMeters(2.5), Length.FromMeters(2.5)),
        Slab = new Slab
        {
            Length = Length.FromMeters(22.5),
            Width = Length.FromMeters(15),
            Thickness = Length.FromMeters(2.5),
            BaseDepth = Length.FromMeters(3.7),
            Embedment = Length.FromMeters(2.5),
            CountsFrontSoil = true,
            Concrete = Concrete.C24,
            PierLength = Length.FromMeters(16.538),
            PierWidth = Length.FromMeters(4.5),
            PierCenter = Point2.FromMeters(-0.531, 0),
            Overhangs =
            [
                Overhang(LoadDirection.PositiveX, Bars(BarSize.D29, 125, 220), Bars(BarSize.D25, 250, 122)),
                Overhang(LoadDirection.NegativeX, Bars(BarSize.D29, 125, 220), Bars(BarSize.D25, 250, 122))
                    with { Thickness = Length.FromMeters(3.7) },
                Overhang(LoadDirection.PositiveY, Bars(BarSize.D35, 125, 252), Bars(BarSize.D32, 250, 150)),
                Overhang(LoadDirection.NegativeY, Bars(BarSize.D35, 125, 252), Bars(BarSize.D32, 250, 150)),
            ],
        },
    };

    /// <summary>The options of the Note.</summary>
    public static FoundationOptions Options { get; } = new() { Edition = Edition.Draft2007 };

    /// <summary>The printed loads downstream, where the columns yield (Tables 3.2.14 to 3.2.19).</summary>
    public static FoundationLoadCase Flow { get; } = new()
    {
        Id = "flow",
        Title = new Text("flow direction", "水流方向"),
        Direction = LoadDirection.PositiveX,
        Vertical = Force.FromKilonewtons(52266),
        Horizontal = Force.FromKilonewtons(12550),
        Moment = Torque.FromKilonewtonMeters(28584),
        Inertia = Parts(pierHeight: 10.981, water: 9666, waterHeight: 6.595, columnCap: 1.24, pierCap: null),
        Level1Coefficient = 0.25,
        Level2Coefficient = 1.56,
        Level2GroundCoefficient = 0.7,
        DisplacementHeight = Length.FromMeters(22.5),
        MayYield = true,
    };

    /// <summary>
    /// The printed loads across the flow, where the pier yields (Tables 3.3.5 to 3.3.9, with the water's height corrected).
    /// </summary>
    public static FoundationLoadCase Transverse { get; } = Flow with
    {
        Id = "transverse",
        Title = new Text("transverse direction", "水流直角方向"),
        Direction = LoadDirection.PositiveY,
        Horizontal = Force.Zero,
        Moment = Torque.Zero,
        Inertia = Parts(pierHeight: 10.417, water: 3472, waterHeight: 6.351, columnCap: 0.48, pierCap: 0.48),
        Level2Coefficient = 1.75,
        MayYield = false,
    };

    /// <summary>Both directions, in both signs.</summary>
    public static IReadOnlyList<FoundationLoadCase> LoadCases { get; } =
        [Flow, Flow with { Direction = LoadDirection.NegativeX }, Transverse, Transverse with { Direction = LoadDirection.NegativeY }];

    /// <summary>Closes the requirements of the foundation for which the Note prints no input, each with what the Note says.</summary>
    public static CheckReport CloseWhatTheNoteLeavesOut(CheckReport report)
    {
        var shear = new Text(
            "The Note says that it checked the piles' shear stress, and prints neither the result nor τ_a2 (3.2.3(3)).",
            "資料3.2.3(3)は杭体のせん断応力度の照査を行ったとしているが、結果及び τ_a2 の記載は割愛されている。");
        var heads = new Text(
            "The Note takes the pile heads as fixed, and neither describes nor checks their bars. This example goes no further.",
            "資料は杭頭を剛結合としており、杭頭補強鉄筋の記載及び照査はない。本例も資料の範囲にとどめる。");
        return report
            .Close("foundation.pile.shear-stress.flow", shear)
            .Close("foundation.pile.shear-stress.flow.liquefied", shear)
            .Close("foundation.pile.head-bars", heads);
    }

    private static InertiaPart[] Parts(double pierHeight, double water, double waterHeight, double columnCap, double? pierCap) =>
    [
        Part(new Text("columns and house", "門柱・操作室"), 12574, 23.609) with { Level2Cap = columnCap },
        Part(new Text("pier and bridge", "堰柱・管理橋"), 26901, pierHeight) with { Level2Cap = pierCap },
        Part(new Text("gate and added water", "ゲート・動水圧"), water, waterHeight) with { Level2Cap = pierCap },
        Part(new Text("slab", "堰柱床版"), 24663, 1.545) with { MovesWithGround = true },
    ];

    private static InertiaPart Part(Text name, double kilonewtons, double meters) =>
        new() { Name = name, Weight = Force.FromKilonewtons(kilonewtons), Height = Length.FromMeters(meters) };

    private static PileSegment Segment(double meters, PhcClass pileClass, double steel) => new()
    {
        Length = Length.FromMeters(meters),
        Section = new PhcSection(
            Length.FromMillimeters(1000),
            Length.FromMillimeters(130),
            Pressure.FromMegapascals((int)pileClass),
            Area.FromSquareMillimeters(steel),
            Length.FromMillimeters(440),
            new PhcMaterials(),
            $"PHC-{pileClass}"),
    };

    private static SlabOverhang Overhang(LoadDirection side, SlabBars bottom, SlabBars top) => new()
    {
        Side = side,
        Bottom = bottom,
        Top = top,
        Stirrups = new Stirrups(4, BarSize.D19, Length.FromMillimeters(500), BarGrade.SD345),
    };

    private static SlabBars Bars(BarSize size, double spacing, double cover) =>
        new() { Size = size, Spacing = Length.FromMillimeters(spacing), Cover = Length.FromMillimeters(cover), Grade = BarGrade.SD345 };

    private static Grading Graded(double fines, double d50, double d10) =>
        new() { FinesPercent = fines, PlasticityIndex = 0, D50 = Length.FromMillimeters(d50), D10 = Length.FromMillimeters(d10) };

    private static SoilLayer Clay(double thickness) => Layer(SoilKind.Clay, thickness, 5, 17) with
    {
        Cohesion = Pressure.FromKilopascals(30),
        LiquefactionExemption = new Text(
            "The Note does not assess this clay (3.2.1), and prints no plasticity index for it.",
            "資料3.2.1はこの粘性土を判定対象外としており、塑性指数の記載はない。"),
    };

    private static SoilLayer Layer(SoilKind kind, double thickness, double blows, double weight) => new()
    {
        Kind = kind,
        Thickness = Length.FromMeters(thickness),
        NValue = blows,
        UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(weight),
        SubmergedUnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(weight - 9),
    };
}
