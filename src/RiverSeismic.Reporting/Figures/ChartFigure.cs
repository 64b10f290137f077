using System.Globalization;
using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Axes;

namespace RiverSeismic.Reporting;

/// <summary>A chart as inline SVG, with its legend.</summary>
internal static class ChartFigure
{
    private const double FontSize = 11;
    private const double LargestDrawn = 1e100;

    public static string Render(Chart chart, Language language, string idPrefix)
    {
        List<CurvePen> pens = CurvePen.For(chart.Curves);
        List<DataPoint[]> curves = [.. chart.Curves.Select(curve => Points(chart, curve))];
        DataPoint[] drawn = [.. curves.SelectMany(points => points).Where(point => point.IsDefined())];
        var model = new PlotModel { Culture = CultureInfo.InvariantCulture, DefaultFontSize = FontSize };
        model.Padding = new OxyThickness(8, 8, 20, 4);

        // Depth runs down the page, so its scale belongs at the top.
        model.Axes.Add(Axis(chart.X, chart.Y.IsReversed ? AxisPosition.Top : AxisPosition.Bottom, [.. drawn.Select(p => p.X)], language));
        model.Axes.Add(Axis(chart.Y, AxisPosition.Left, [.. drawn.Select(point => point.Y)], language));
        foreach ((CurvePen pen, DataPoint[] points) in pens.Zip(curves).OrderBy(pair => pair.First.Style == CurveStyle.Points))
        {
            model.Series.Add(pen.Draw(points));
        }

        (double width, double height) = chart.Y.IsReversed ? (325, 340) : (600, 270);
        string svg = SvgExporter.ExportToString(model, width, height, false, new TextMeasurer(), useVerticalTextAlignmentWorkaround: true);
        return Svg.Document(width, height, Inline(svg, idPrefix))
            + Svg.Legend(pens.Zip(chart.Curves, (pen, curve) => (pen.Swatch, curve.Name.In(language))));
    }

    /// <summary>A point that the axes cannot show breaks the line.</summary>
    private static DataPoint[] Points(Chart chart, Curve curve)
    {
        static bool Fits(double value, ChartAxis axis) => Math.Abs(value) < LargestDrawn && (value > 0 || !axis.IsLogarithmic);
        return [.. curve.X.Zip(curve.Y, (x, y) => Fits(x, chart.X) && Fits(y, chart.Y) ? new DataPoint(x, y) : DataPoint.Undefined)];
    }

    private static Axis Axis(ChartAxis source, AxisPosition position, double[] values, Language language)
    {
        Axis axis = source.IsLogarithmic ? new LogarithmicAxis { MinorGridlineStyle = LineStyle.Solid } : new LinearAxis();
        axis.Position = position;
        axis.Title = Title(Words.WithUnit(source.Title, source.Unit).In(language));
        axis.AxisTitleDistance = 6;
        axis.IntervalLength = position == AxisPosition.Left ? 36 : 60;
        axis.MinimumPadding = 0.03;
        axis.MaximumPadding = 0.03;
        axis.MinorTickSize = 0;
        axis.MajorTickSize = 4;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = OxyColor.FromRgb(214, 219, 224);
        axis.MinorGridlineColor = OxyColor.FromRgb(236, 239, 242);
        axis.LabelFormatter = ShownNumbers.Number;
        (axis.StartPosition, axis.EndPosition) = source.IsReversed ? (1, 0) : (0, 1);

        // A scale that starts just short of zero exaggerates differences.
        if (!source.IsLogarithmic && values.Length > 0 && values.Min() >= 0 && values.Min() < 0.9 * values.Max())
        {
            axis.Minimum = 0;
        }

        return axis;
    }

    // OxyPlot reads _{ and ^{ as markup; a word joiner keeps the writer's own braces as text.
    private static string Title(string title) =>
        Markup.SymbolInProse().Replace(Markup.Printable(title).Replace("{", "\u2060{", StringComparison.Ordinal), "$1_{$2}");

    /// <summary>The elements of an exported chart, with ids of their own: OxyPlot numbers every chart's clips from one.</summary>
    private static string Inline(string svg, string idPrefix)
    {
        XElement root = XElement.Parse(svg);
        foreach (XElement element in root.DescendantsAndSelf())
        {
            element.Name = element.Name.LocalName;
            element.Attribute("id")?.SetValue(idPrefix + element.Attribute("id")!.Value);
            XAttribute? clip = element.Attribute("clip-path");
            clip?.SetValue(clip.Value.Replace("#", "#" + idPrefix, StringComparison.Ordinal));
        }

        return string.Concat(root.Elements().Select(element => element.ToString(SaveOptions.DisableFormatting)));
    }
}
