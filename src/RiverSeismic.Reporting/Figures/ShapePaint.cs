namespace RiverSeismic.Reporting;

/// <summary>How a role is painted, and its name in the legend if the colour carries a result.</summary>
internal sealed record ShapePaint(string Fill, string Stroke, double LineWidth, Text? Name = null, double Opacity = 1)
{
    public string AsArea => $"fill=\"{Fill}\" fill-opacity=\"{Svg.Number(Opacity)}\" stroke=\"{Stroke}\" stroke-width=\"0.7\"";

    public string AsLine => $"fill=\"none\" stroke=\"{Stroke}\" stroke-width=\"{Svg.Number(LineWidth)}\" stroke-linejoin=\"round\"";

    public string AsMarker => $"fill=\"{Stroke}\" stroke=\"#fff\" stroke-width=\"0.7\"";

    public static ShapePaint Of(ShapeRole role) => role switch
    {
        ShapeRole.Concrete => new("#d9dcdf", "#4c5560", 1.5),
        ShapeRole.Steel => new("#54626f", "#2b343c", 2),
        ShapeRole.Soil => new("#f0e4c8", "#a8915e", 1),
        ShapeRole.LiquefiedSoil => new("#f3b9a0", "#c0643c", 1, new Text("Liquefies", "液状化層")),
        ShapeRole.Water => new("#a9d4f0", "#2f86c0", 1, Opacity: 0.6),
        ShapeRole.Void => new("#fff", "#4c5560", 1),
        ShapeRole.Member => new("none", "#2b343c", 1.3),
        ShapeRole.Deformed => new("none", "#0072b2", 1.6, new Text("Deformed", "変形後")),
        ShapeRole.Diagram => new("#56b4e9", "#0072b2", 1, Opacity: 0.4),
        ShapeRole.Cracked => new("#a6dcc9", "#009e73", 3, new Text("Cracked", "ひび割れ")),
        ShapeRole.Yielded => new("#f7d48a", "#e69f00", 4, new Text("Yielded", "降伏")),
        ShapeRole.Failed => new("#efa3a1", "#a3120f", 5, new Text("Past its limit", "限界値超過")),
        _ => new("none", "#9aa3ac", 0.5),
    };
}
