using OxyPlot;

namespace RiverSeismic.Reporting;

/// <summary>Puts each label of a drawing at the nearest place that is clear of earlier labels and, if it can be, of lines.</summary>
internal sealed class LabelPlacer(double pageWidth, double pageHeight, IReadOnlyList<(ScreenPoint From, ScreenPoint To)> lines)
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
        OxyRect[] free = [.. Candidates(x, y, width).Where(IsFree)];
        IEnumerable<OxyRect> close = free.Where(place => Gap(place, x, y) < LineHeight);
        OxyRect box = close.Where(IsClearOfLines).Concat(free).Append(beneath).First();
        taken.Add(box);
        Height = Math.Max(Height, box.Bottom);

        (double nearestX, double nearestY) = (Math.Clamp(x, box.Left, box.Right), Math.Clamp(y, box.Top, box.Bottom));
        string leader = Gap(box, x, y) < LineHeight * 0.6
            ? ""
            : $"<path d=\"M{Svg.Number(x)},{Svg.Number(y)} {Svg.Number(nearestX)},{Svg.Number(nearestY)}\" "
                + "stroke=\"#777\" stroke-width=\"0.5\"/>";
        return $"{leader}<text x=\"{Svg.Number(box.Center.X)}\" y=\"{Svg.Number(box.Bottom - 3.5)}\" text-anchor=\"middle\" "
            + $"font-size=\"{Svg.Number(FontSize * width / naturalWidth)}\" stroke=\"#fff\" stroke-width=\"2.5\" stroke-linejoin=\"round\" "
            + $"paint-order=\"stroke\">{Markup.Escape(text)}</text>";
    }

    private static double Gap(OxyRect box, double x, double y) =>
        Math.Abs(Math.Clamp(x, box.Left, box.Right) - x) + Math.Abs(Math.Clamp(y, box.Top, box.Bottom) - y);

    private static bool Crosses(OxyRect box, ScreenPoint from, ScreenPoint to)
    {
        ScreenVector half = (to - from) * 0.5;
        ScreenVector offset = from + half - box.Center;
        (double reachX, double reachY) = ((box.Width / 2) - 1, (box.Height / 2) - 1);

        // They meet unless they lie apart along x, along y, or across the line.
        return Math.Abs(offset.X) <= reachX + Math.Abs(half.X)
            && Math.Abs(offset.Y) <= reachY + Math.Abs(half.Y)
            && Math.Abs((half.X * offset.Y) - (half.Y * offset.X)) <= (reachX * Math.Abs(half.Y)) + (reachY * Math.Abs(half.X));
    }

    private bool IsClearOfLines(OxyRect box) => !lines.Any(line => Crosses(box, line.From, line.To));

    private double LeftOf(double center, double width) => Math.Clamp(center - (width / 2), 0, pageWidth - width);

    private IEnumerable<OxyRect> Candidates(double x, double y, double width) =>
        from line in Enumerable.Range(-FarthestLine, (2 * FarthestLine) + 1)
        from shift in new[] { 0, 0.53, -0.53, 1.1, -1.1 }
        orderby Math.Abs(line * LineHeight) + Math.Abs(shift * width)
        select new OxyRect(LeftOf(x + (shift * width), width), y + ((line - 0.5) * LineHeight), width, LineHeight);

    private bool IsFree(OxyRect box) =>
        box.Top >= 0 && box.Bottom <= Height
        && !taken.Exists(other => box.Left < other.Right && other.Left < box.Right && Math.Abs(box.Top - other.Top) < LineHeight - 0.01);
}
