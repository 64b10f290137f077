using RiverSeismic.Checks.Gate;
using RiverSeismic.Sections;
using RiverSeismic.Spectra;

namespace RiverSeismic.Samples;

/// <summary>
/// The central pier of the weir in PWRI Technical Note 4103. The Note's drawings are not published with its text, so the outlines and
/// bars here were reconstructed to fit its results. The weights, the pier's rigidities and all hinge springs are given as printed.
/// </summary>
public static class NoteWeir
{
    private static readonly BarGrade Steel = BarGrade.SD345;

    /// <summary>The weir, on <see cref="NoteFoundation.Foundation"/>.</summary>
    public static GateStructure Structure { get; } = new()
    {
        Name = new Text("Weir of PWRI Technical Note 4103, central pier", "土木研究所資料第4103号の堰 中央堰柱"),
        Performance = GatePerformance.Performance2,
        Piers = [Pier()],
        Columns = Columns(),

        // The Note puts the deck's weight at one point, among the attachments, and does not spread it.
        Deck = new Deck
        {
            Depth = M(4),
            Weight = Force.Zero,
            FlowBeam = new DeckBeam { Section = FlowBeam(), Count = 1, Hoops = Hooped(7, BarSize.D22, 0.005, 3000, 3850, 12205.6) },
            TransverseBeam = new DeckBeam { Section = TransverseBeam(), Hoops = Hooped(4, BarSize.D19, 0.005, 2000, 3850, 9636) },
        },
        Attachments =
        [
            new() { Name = new Text("Deck", "ゲート操作台"), Weight = Kn(6104.311), Level = M(20.627) },
            new() { Name = new Text("Hoist", "巻上げ機"), Weight = Kn(1000), Level = M(24) },
            new() { Name = new Text("Control house", "ゲート操作室"), Weight = Kn(3000), Level = M(26.45) },
            Placed(new Text("Stairs", "階段"), 1500, -9.75, 18.18, AttachedTo.Pier),
            Placed(new Text("Step of the slab", "床版の段差部"), 3462, -7.325, 0.6, AttachedTo.Slab),
            Placed(new Text("Ramp of the slab", "床版の傾斜部"), 529, -2.6, 0.4, AttachedTo.Slab),
        ],

        // The gate stands 5.45 m behind the pier's nose. The flow guide is that of weir B in appendix 3, which gives the printed angle.
        Gate = new GateLeaf
        {
            Weight = Kn(1840),
            ClearSpan = M(50.2),
            Height = M(4.9),
            SillLevel = M(1.2),
            Offset = M(-4.944),
            FlowGuide = new GateGuide { GuideWidth = M(1.21), GateWidth = M(1.2), RollerSpacing = M(2.35) },
            TransverseGuide = new GateGuide { GuideWidth = M(50.2), GateWidth = M(50.18), RollerSpacing = M(4.9) },
        },
        Water = new GateWater
        {
            Upstream = M(7.2),
            Downstream = M(1.9),
            UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(9.81),
            SiltDepth = M(1),
            AddsDownstreamMass = false,
            GivenWeightOnSlab = Kn(11085),
            GivenWeightOffset = M(-2.209),
        },
        Foundation = NoteFoundation.Foundation,
    };

    /// <summary>The same weir with the pier's hinge derived by the Note's appendix 2, which does not give the printed θ_y.</summary>
    public static GateStructure WithDerivedPierHinge { get; } = Structure with
    {
        Piers =
        [
            .. Structure.Piers.Select(pier => pier with
            {
                GivenFlow = pier.GivenFlow! with { Foot = null },
                GivenTransverse = pier.GivenTransverse! with { Foot = null },
            }),
        ],
    };

    /// <summary>The edition on which the Note rests.</summary>
    public static GateOptions Options { get; } = new() { Edition = Edition.Draft2007 };

    private static Pier Pier() => new()
    {
        Height = M(11.35),
        Position = Point2.FromMeters(-0.252, 0),
        Section = PierSection(),
        FlowHoops = Hooped(9, BarSize.D19, 0.0059, 2000, 16100, 0),
        TransverseHoops = Hooped(10, BarSize.D19, 0.0059, 11671, 4350, 0),
        Weights = Lumps(
            (0, 1056.639), (1.85, 2525.654), (3.224, 1535.753), (3.65, 832.719), (4.2, 1749.052),
            (5.7, 2559.588), (7.2, 2324.959), (8.425, 2090.33), (9.65, 1045.165), (10.492, 3731.452)),
        Bearings =
        [
            new()
            {
                Reaction = Kn(5950),
                CenterLevel = M(13.9),
                Offset = M(7.1),
                Transverse = BearingKind.Fixed,
                RestrainedWeight = Kn(5950),
            },
        ],
        GivenFlow = Printed(4.157e10, 4.157e10, 837800, 2.282e-4),
        GivenTransverse = Printed(3.124e9, 2.120e9, 200900, 7.904e-4),
    };

    private static GateColumns Columns() => new()
    {
        Height = M(6.65),
        FlowOffsets = [M(-6), M(0)],
        TransverseOffsets = [M(-1.375), M(1.375)],
        Section = new RcSection(
            Outline.Rectangle(M(2), M(1.75)),
            Concrete.C24,
            ((int[])[-1, 1]).SelectMany(side => (Bar[])
            [
                .. Line(-850, side * 725, 850, side * 725, 15),
                .. Line(-850, side * 625, 850, side * 625, 4),
                .. Line(side * 850, -416.7, side * 850, 416.7, 5),
            ]),
            "Column"),
        FlowHoops = Hooped(5, BarSize.D19, 0.015, 1750, 1850, 5781.6),
        TransverseHoops = Hooped(4, BarSize.D19, 0.0093, 2000, 1567, 14775.2),
        Weights = Lumps(
            (11.35, 28.512), (12.015, 74.131), (13.079, 91.238), (14.143, 134.52),
            (15.207, 95.21), (16.271, 91.238), (17.335, 74.131), (18, 28.512)),
        GivenFlow = new() { Foot = Hinge(10587, 1.157e-3, 1.346e-2), Head = Hinge(10223, 1.150e-3, 1.416e-2) },
        GivenTransverse = new() { Foot = Hinge(9407, 1.175e-3, 1.766e-2), Head = Hinge(9060, 1.161e-3, 1.901e-2) },
    };

    /// <summary>Round ends and a gate slot, with 266 D32 equally spaced.</summary>
    private static RcSection PierSection()
    {
        const double Radius = 2250, Straight = 7000, BarRadius = 2100, SlotFrom = -6800, SlotTo = -800;
        (double X, double Y)[] nose =
            [.. Enumerable.Range(0, 31).Select(i => (-Straight - (Radius * double.CosPi(i / 60.0)), Radius * double.SinPi(i / 60.0)))];
        (double X, double Y)[] half =
        [
            .. nose,
            (SlotFrom, Radius), (SlotFrom, 1000), (SlotTo, 1000), (SlotTo, Radius),
            .. nose.Select(at => (-at.X, at.Y)).Reverse(),
        ];
        double spacing = ((2 * Straight) + (Math.PI * BarRadius)) / 133;
        IEnumerable<Bar> bars = Enumerable.Range(-66, 133).Select(i => i * spacing).SelectMany(along =>
        {
            double turn = Math.Max(0, Math.Abs(along) - Straight) / BarRadius;
            double x = Math.Sign(along) * (Math.Min(Math.Abs(along), Straight) + (BarRadius * Math.Sin(turn)));
            double y = x > SlotFrom - 20 && x < SlotTo + 20 ? 850 : BarRadius * Math.Cos(turn);
            return new[] { y, -y }.Select(side => new Bar(Point2.FromMillimeters(x, side), BarSize.D32, Steel));
        });
        return new RcSection(Polygon(half.Concat(half.Select(at => (at.X, -at.Y)).Reverse())), Concrete.C24, bars, "Pier");
    }

    private static RcSection FlowBeam() => new(
        Polygon([(1500, 0), (1500, 2000), (2250, 2000), (2250, 4000), (-2250, 4000), (-2250, 2000), (-1500, 2000), (-1500, 0)]),
        Concrete.C24,
        [.. Line(-1350, 3850, 1350, 3850, 19), .. Line(-1350, 150, 1350, 150, 19), .. SideBars(1350, 18)],
        "Beam along the flow");

    private static RcSection TransverseBeam() => new(
        Polygon([(1000, 0), (1000, 4000), (-1000, 4000), (-1000, 0)]),
        Concrete.C24,
        [.. Line(-850, 3850, 850, 3850, 15), .. Line(-850, 150, 850, 150, 9), .. SideBars(850, 16)],
        "Beam across the flow");

    private static IEnumerable<Bar> SideBars(double x, int count)
    {
        double spacing = 3700.0 / (count + 1);
        return [.. Line(x, 150 + spacing, x, 3850 - spacing, count), .. Line(-x, 150 + spacing, -x, 3850 - spacing, count)];
    }

    /// <summary>The printed webs. The Note's hoops do not meet the detailing rules, so both motions have one ultimate strain.</summary>
    private static Hoops Hooped(int legs, BarSize size, double ratio, double width, double depth, double tensionSteel) =>
        new(new Stirrups(legs, size, Length.FromMillimeters(150), Steel))
        {
            Confinement = new Confinement(ratio, Steel) { MeetsDetailing = false },
            Width = Length.FromMillimeters(width),
            EffectiveDepth = Length.FromMillimeters(depth),
            TensionSteel = Area.FromSquareMillimeters(tensionSteel),
        };

    private static MemberConstants Printed(double level1, double level2, double moment, double rotation) => new()
    {
        Level1Rigidity = FlexuralRigidity.FromKilonewtonSquareMeters(level1),
        Level2Rigidity = FlexuralRigidity.FromKilonewtonSquareMeters(level2),
        Foot = new HingeConstants { YieldMoment = Torque.FromKilonewtonMeters(moment), YieldRotation = Angle.FromRadians(rotation) },
    };

    private static HingeConstants Hinge(double moment, double yield, double ultimate) => new()
    {
        YieldMoment = Torque.FromKilonewtonMeters(moment),
        YieldRotation = Angle.FromRadians(yield),
        UltimateRotation = Angle.FromRadians(ultimate),
    };

    private static Attachment Placed(Text name, double weight, double x, double level, AttachedTo carrier) =>
        new() { Name = name, Weight = Kn(weight), Level = M(level), Position = Point2.FromMeters(x, 0), AttachedTo = carrier };

    private static LumpedWeight[] Lumps(params (double Level, double Weight)[] table) =>
        [.. table.Select(row => new LumpedWeight(M(row.Level), Kn(row.Weight)))];

    private static IReadOnlyList<Bar> Line(double x1, double y1, double x2, double y2, int count) =>
        Bar.Line(Point2.FromMillimeters(x1, y1), Point2.FromMillimeters(x2, y2), count, BarSize.D29, Steel);

    private static Outline Polygon(IEnumerable<(double X, double Y)> corners) =>
        Outline.Polygon([.. corners.Select(at => Point2.FromMillimeters(at.X, at.Y))]);

    private static Length M(double meters) => Length.FromMeters(meters);

    private static Force Kn(double kilonewtons) => Force.FromKilonewtons(kilonewtons);
}
