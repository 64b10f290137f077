namespace RiverSeismic.Ground;

/// <summary>The warnings that a borehole log and a soil sheet share.</summary>
internal static class SoilNameWarnings
{
    public static IEnumerable<Warning> Interbedded(IEnumerable<Text> layers) =>
        About(layers, new Text("Alternating beds are classed as the bed most likely to liquefy", "互層は、最も液状化しやすい土質に区分した"))
            .Select(message => Warning.Note("ground.soil-name.interbedded", message));

    /// <summary>One message that lists the layers, or none if there is no layer.</summary>
    public static IEnumerable<Text> About(IEnumerable<Text> layers, Text what)
    {
        Text list = Text.Join([.. layers]);
        return list.English.Length == 0 ? [] : [new Text($"{what.English}: {list.English}.", $"{what.Japanese}：{list.Japanese}。")];
    }
}
