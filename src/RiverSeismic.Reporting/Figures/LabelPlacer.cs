using OxyPlot;

namespace RiverSeismic.Reporting;

/// <summary>Puts each label of a drawing at the nearest place that is on the page and clear of earlier labels.</summary>
internal sealed class LabelPlacer(double pageWidth, double pageHeight)
{
    private const double FontSize = 10.5;
    private const double LineHeight = 14;
    private const int FarthestLine = 8;

    private readonly List<OxyRect> taken = [];

    /// <summary>The height of the page, which grows when a label finds no room on it.</summary>
    public double Height { get; private set; } = pageHeight;

    public string Place(string text, double x, double y)
    {
        double naturalWidth = (TextWidth.InEms(text) * FontSize) + 4;
        double width = Math.Min(naturalWidth, pageWidth);
        var beneath = new OxyRect(LeftOf(x, width), Height, width, LineHeight);
        OxyRect box = Candidates(x, y, width).Where(IsFree).DefaultIfEmpty(beneath).First();
        taken.Add(box);
        Height = Math.Max(Height, box.Bottom);

        (double nearestX, double nearestY) = (Math.Clamp(x, box.Left, box.Right), Math.Clamp(y, box.Top, box.Bottom));
        string leader = Math.Abs(nearestX - x) + Math.Abs(nearestY - y) < LineHeight / 3
            ? ""
            : $"<path d=\"M{Svg.Number(x)},{Svg.Number(y)} {Svg.Number(nearestX)},{Svg.Number(nearestY)}\" "
                + "stroke=\"#777\" stroke-width=\"0.5\"/>";
        return $"{leader}<text x=\"{Svg.Number(box.Center.X)}\" y=\"{Svg.Number(box.Bottom - 3.5)}\" text-anchor=\"middle\" "
            + $"font-size=\"{Svg.Number(FontSize * width / naturalWidth)}\" stroke=\"#fff\" stroke-width=\"2.5\" stroke-linejoin=\"round\" "
            + $"paint-order=\"stroke\">{Markup.Escape(text)}</text>";
    }

    private double LeftOf(double center, double width) => Math.Clamp(center - (width / 2), 0, pageWidth - width);

    private IEnumerable<OxyRect> Candidates(double x, double y, double width) =>
        from line in Enumerable.Range(-FarthestLine, (2 * FarthestLine) + 1)
        from shift in new[] { 0, 0.5, -0.5, 1.1, -1.1 }
        orderby Math.Abs(line * LineHeight) + Math.Abs(shift * width)
        select new OxyRect(LeftOf(x + (shift * width), width), y + ((line - 0.5) * LineHeight), width, LineHeight);

    private bool IsFree(OxyRect box) =>
        box.Top >= 0 && box.Bottom <= Height
        && !taken.Exists(other => box.Left < other.Right && other.Left < box.Right && Math.Abs(box.Top - other.Top) < LineHeight - 0.01);
}
