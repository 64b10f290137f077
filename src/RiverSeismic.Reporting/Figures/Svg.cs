using System.Globalization;

namespace RiverSeismic.Reporting;

/// <summary>The small pieces of SVG that charts and drawings share.</summary>
internal static class Svg
{
    public static string Number(double pixels) => pixels.ToString("0.#", CultureInfo.InvariantCulture);

    public static string Document(double width, double height, string body)
    {
        (string w, string h) = (Number(width), Number(height));
        return $"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{w}\" height=\"{h}\" viewBox=\"0 0 {w} {h}\">{body}</svg>";
    }

    /// <summary>A legend in HTML, where the browser wraps long Japanese names. Each swatch is drawn in a box of 24 by 12.</summary>
    public static string Legend(IEnumerable<(string Swatch, string Name)> entries) =>
        "<div class=\"legend\">"
        + string.Concat(entries.Select(entry => $"<span>{Document(24, 12, entry.Swatch)}{Markup.Prose(entry.Name)}</span>"))
        + "</div>";
}
