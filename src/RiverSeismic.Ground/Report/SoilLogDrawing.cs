using RiverSeismic.Spectra;

namespace RiverSeismic.Ground;

/// <summary>The soil log (柱状図): the layers, and beside them the N values and F_L under each motion, at one scale of depth.</summary>
internal sealed class SoilLogDrawing
{
    private const double LargestNValue = 50;
    private const double LargestResistance = 2;
    private const double ThinnestNamed = 0.07;

    private readonly List<Shape> shapes = [];
    private readonly double depth;

    // Panels are as wide as a fixed share of the depth, so the drawing keeps its proportions.
    private readonly double width;

    private SoilLogDrawing(double depth)
    {
        this.depth = depth;
        width = 0.3 * depth;
    }

    public static Drawing Of(LiquefactionAssessment assessment)
    {
        SoilProfile profile = assessment.Site.Profile;
        var log = new SoilLogDrawing(profile.Depth.Meters);
        log.AddLayers(assessment);
        log.AddNValues(profile);
        int panel = 2;
        foreach (MotionLevel level in assessment.Assessed.Count > 0 ? assessment.Levels : [])
        {
            log.AddResistances(panel++, assessment, level);
        }

        return new Drawing(new Text("Soil log, N values and F_L", "柱状図、N値及び液状化に対する抵抗率 F_L"), [.. log.shapes]);
    }

    private Point2 At(int panel, double share, double below) => Point2.FromMeters(((1.25 * panel) + Math.Min(share, 1)) * width, -below);

    private void AddLayers(LiquefactionAssessment assessment)
    {
        SoilProfile profile = assessment.Site.Profile;
        foreach (Stratum stratum in profile.Strata)
        {
            bool isReduced = assessment.ReductionFactor(stratum, MotionLevel.Level21).Value < 1;
            Point2 bottomLeft = At(0, 0, stratum.BottomMeters);
            shapes.Add(Shape.Rectangle(isReduced ? ShapeRole.LiquefiedSoil : ShapeRole.Soil, bottomLeft, At(0, 1, stratum.TopMeters)));
            Text name = string.IsNullOrWhiteSpace(stratum.Layer.Name) ? SoilTable.NameOf(stratum.Layer.Kind) : stratum.Layer.Name;

            // A name that does not fit would be moved onto another layer. The soil table has them all.
            if (stratum.Layer.Thickness.Meters >= ThinnestNamed * depth)
            {
                shapes.Add(Shape.Label(name, At(0, 0.5, (stratum.TopMeters + stratum.BottomMeters) / 2)));
            }
        }

        double step = depth <= 12 ? 2 : 5 * Math.Ceiling(depth / 40);
        for (double tick = 0; tick <= depth; tick += step)
        {
            shapes.Add(Shape.Line(ShapeRole.Guide, At(0, -0.08, tick), At(0, 0, tick)));
            shapes.Add(Shape.Label(Numbers.Format(tick) + " m", At(0, -0.35, tick)));
        }

        double water = profile.WaterTableDepth.Meters;
        if (water <= depth)
        {
            shapes.Add(Shape.Line(ShapeRole.Water, At(0, -0.1, water), At(0, 1, water)));
            shapes.Add(Shape.Label(new Text("▽ Water", "▽ 水位"), At(0, -1, water)));
        }
    }

    private void AddNValues(SoilProfile profile)
    {
        AddFrame(1, new Text("N (0 to 50)", "N値（0～50）"));
        Point2[] tests = [.. profile.PenetrationTests.Select(test => At(1, test.NValue / LargestNValue, test.Depth.Meters))];
        shapes.AddRange(tests.Select(test => Shape.Marker(ShapeRole.Member, test)));
        foreach (Stratum stratum in profile.Strata)
        {
            if (stratum.Layer.NValue / LargestNValue is double share)
            {
                shapes.Add(Shape.Line(ShapeRole.Member, At(1, share, stratum.TopMeters), At(1, share, stratum.BottomMeters)));
            }
        }
    }

    private void AddResistances(int panel, LiquefactionAssessment assessment, MotionLevel level)
    {
        AddFrame(panel, Text.Join("FL", level.ToText()));
        shapes.Add(Shape.Line(ShapeRole.Guide, At(panel, 1 / LargestResistance, 0), At(panel, 1 / LargestResistance, depth)));
        foreach (int tick in (int[])[0, 1, 2])
        {
            shapes.Add(Shape.Label(Numbers.Format(tick), At(panel, tick / LargestResistance, 1.04 * depth)));
        }

        foreach (LiquefactionPoint point in assessment.Assessed)
        {
            LiquefactionResistance resistance = point.At(level)!;
            Point2 mark = At(panel, resistance.Factor.Value / LargestResistance, point.Depth.Meters);
            shapes.Add(Shape.Marker(resistance.Liquefies ? ShapeRole.Failed : ShapeRole.Member, mark));
        }
    }

    private void AddFrame(int panel, Text heading)
    {
        shapes.Add(
            Shape.Line(ShapeRole.Guide, At(panel, 0, 0), At(panel, 1, 0), At(panel, 1, depth), At(panel, 0, depth), At(panel, 0, 0)));
        shapes.Add(Shape.Label(heading, At(panel, 0.5, -0.04 * depth)));
    }
}
