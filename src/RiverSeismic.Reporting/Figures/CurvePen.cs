using OxyPlot;
using OxyPlot.Series;

namespace RiverSeismic.Reporting;

/// <summary>How one curve is drawn, in the chart and in its legend.</summary>
internal sealed record CurvePen(CurveStyle Style, string Color, int Marker)
{
    // Okabe and Ito's colours, which readers with colour blindness can tell apart, and two dark ones.
    private static readonly string[] Colors = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#333333", "#56b4e9", "#7a4a00"];

    private static readonly (MarkerType Type, string Outline)[] Markers =
    [
        (MarkerType.Circle, "M8 6a4 4 0 1 0 8 0a4 4 0 1 0-8 0"),
        (MarkerType.Square, "M8 2h8v8h-8z"),
        (MarkerType.Triangle, "M12 1l5 9h-10z"),
        (MarkerType.Diamond, "M12 1l5 5-5 5-5-5z"),
    ];

    public string Swatch => Style switch
    {
        CurveStyle.Points => $"<path d=\"{Markers[Marker].Outline}\" fill=\"{Color}\"/>",
        CurveStyle.Dashed => $"<path d=\"M0 6h24\" stroke=\"{Color}\" stroke-width=\"1.5\" stroke-dasharray=\"6 2\"/>",
        _ => $"<path d=\"M0 6h24\" stroke=\"{Color}\" stroke-width=\"1.5\"/>",
    };

    public static List<CurvePen> For(IEnumerable<Curve> curves)
    {
        var pens = new List<CurvePen>();
        foreach (Curve curve in curves)
        {
            int earlierMarkers = pens.Count(pen => pen.Style == CurveStyle.Points);
            int marker = (earlierMarkers + (earlierMarkers / Colors.Length)) % Markers.Length;
            pens.Add(new CurvePen(curve.Style, Colors[pens.Count % Colors.Length], marker));
        }

        return pens;
    }

    public LineSeries Draw(IReadOnlyCollection<DataPoint> points)
    {
        const int DenseCurve = 500;
        bool isMarked = Style == CurveStyle.Points || points.Count == 1;
        var series = new LineSeries
        {
            Color = OxyColor.Parse(Color),
            LineStyle = isMarked ? LineStyle.None : Style == CurveStyle.Dashed ? LineStyle.Dash : LineStyle.Solid,
            StrokeThickness = points.Count > DenseCurve ? 0.8 : 1.5,
            LineJoin = LineJoin.Round,
            MinimumSegmentLength = 0.5,
            MarkerType = isMarked ? Markers[Marker].Type : MarkerType.None,
            MarkerSize = 4,
            MarkerFill = OxyColor.Parse(Color),
        };
        series.Points.AddRange(points);
        return series;
    }
}
