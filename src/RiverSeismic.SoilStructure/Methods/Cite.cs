namespace RiverSeismic.SoilStructure;

internal static class Cite
{
    public static Citation Statics { get; } = new(Sources.Mechanics, new Text("statics", "力のつり合い"));

    public static Citation Analysis { get; } = new(Sources.Mechanics, new Text("finite-element analysis", "有限要素解析"));

    public static Citation Clause(string clause) => new(Sources.PumpStationGuideline2024, clause);

    /// <summary>An equation of the commentary.</summary>
    public static Citation Equation(string number) => new(Sources.PumpStationGuideline2024, new Text($"eq. C{number}", $"式(解{number})"));

    /// <summary>The user's value, marked as given and beside the usual one, or else the usual one.</summary>
    public static Traced<T> OrGiven<T>(this Traced<T> usual, T? given)
        where T : struct => given is T value ? Traced.Given(usual.Symbol, value, usual.Title).InPlaceOf(usual) : usual;
}
