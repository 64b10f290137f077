using RiverSeismic.Sections;

namespace RiverSeismic.Verification;

/// <summary>
/// The sections of the weir of PWRI Technical Note 4103. Its drawings are not published: the level 2 bar layouts, the pier's
/// outline and the hoop ratios were fitted to printed results, so agreement with those is a consistency check.
/// </summary>
internal static class NoteSections
{
    public static Length Mm(double value) => Length.FromMillimeters(value);

    public static Force Kn(double value) => Force.FromKilonewtons(value);

    public static Torque KnM(double value) => Torque.FromKilonewtonMeters(value);

    /// <summary>A rectangle with D29 bars, by their depth from the top and their number.</summary>
    public static RcSection Layered(double width, double depth, params IEnumerable<(double Depth, double Count)> layers) =>
        new(Outline.Rectangle(Mm(width), Mm(depth)), Concrete.C24, Lumped(depth / 2, layers));

    /// <summary>Flow bends it about x, and the transverse direction about y.</summary>
    public static RcSection Column()
    {
        (double X, int Count)[] rows = [(-725, 15), (-625, 4), (625, 4), (725, 15), .. Enumerable.Range(-2, 5).Select(
            i => (i * 625.0 / 3, 2))];
        IEnumerable<Bar> bars = rows.SelectMany(row =>
            Bar.Line(Point2.FromMillimeters(row.X, -850), Point2.FromMillimeters(row.X, 850), row.Count, BarSize.D29, BarGrade.SD345));
        return new RcSection(Outline.Rectangle(Mm(1750), Mm(2000)), Concrete.C24, bars);
    }

    public static RcSection FlowBeam()
    {
        (double X, double Y)[] half = [(1500, 0), (1500, 2000), (2250, 2000), (2250, 4000)];
        return new RcSection(Mirrored(half), Concrete.C24, Lumped(4000, [(150, 19), .. SideBars(18, 2), (3850, 19)]));
    }

    public static RcSection TransverseBeams() => Layered(4000, 4000, [(150, 30), .. SideBars(16, 4), (3850, 18)]);

    /// <summary>Round ends and a gate slot, with the flow along y and 266 D32 equally spaced.</summary>
    public static RcSection Pier()
    {
        const double Radius = 2250, Straight = 7000, BarRadius = 2100, SlotFrom = -6800, SlotTo = -800;
        (double X, double Y)[] end = [.. Enumerable.Range(0, 31)
            .Select(i => (Radius * double.SinPi(i / 60.0), -Straight - (Radius * double.CosPi(i / 60.0))))];
        (double X, double Y)[] half =
            [.. end, (Radius, SlotFrom), (1000, SlotFrom), (1000, SlotTo), (Radius, SlotTo), .. end.Select(at => (at.X, -at.Y)).Reverse()];
        double spacing = ((2 * Straight) + (Math.PI * BarRadius)) / 133;
        IEnumerable<Bar> bars = Enumerable.Range(-66, 133).Select(i => i * spacing).SelectMany(along =>
        {
            double turn = Math.Max(0, Math.Abs(along) - Straight) / BarRadius;
            double y = Math.Sign(along) * (Math.Min(Math.Abs(along), Straight) + (BarRadius * Math.Sin(turn)));
            double x = y > SlotFrom - 20 && y < SlotTo + 20 ? 850 : BarRadius * Math.Cos(turn);
            return new[] { x, -x }.Select(side => new Bar(Point2.FromMillimeters(side, y), BarSize.D32, BarGrade.SD345));
        });
        return new RcSection(Mirrored(half), Concrete.C24, bars);
    }

    private static Outline Mirrored((double X, double Y)[] half) => Outline.Polygon(
        [.. half.Concat(half.Select(at => (X: -at.X, at.Y)).Reverse()).Select(at => Point2.FromMillimeters(at.X, at.Y))]);

    private static IEnumerable<(double, double)> SideBars(int levels, int count) =>
        Enumerable.Range(1, levels).Select(i => (150 + (3700.0 * i / (levels + 1)), (double)count));

    private static IEnumerable<Bar> Lumped(double top, IEnumerable<(double Depth, double Count)> layers) =>
        layers.Select(layer => new Bar(Point2.FromMillimeters(0, top - layer.Depth), BarSize.D29.Area * layer.Count, BarGrade.SD345));
}
