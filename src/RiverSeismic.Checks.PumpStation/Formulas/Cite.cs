namespace RiverSeismic.Checks.PumpStation;

internal static class Cite
{
    private static readonly Text CaseStudyTitle = new(
        "Nishimura, A case study of a drainage pump station by the response seismic coefficient method", "西村：応答震度法による排水機場の解析事例の紹介");

    public static Citation Analysis { get; } = new(Sources.Mechanics, new Text("finite-element analysis", "有限要素解析"));

    public static Citation Clause(string clause) => new(Sources.PumpStationGuideline2024, clause);

    /// <summary>An equation of the commentary.</summary>
    public static Citation Equation(string number) => new(Sources.PumpStationGuideline2024, new Text($"eq. C{number}", $"式(解{number})"));

    public static Citation CaseStudy(string section) => new(CaseStudyTitle, section);

    /// <summary>The user's value, marked as given and beside the usual one, or else the usual one.</summary>
    public static Traced<T> OrGiven<T>(this Traced<T> usual, T? given)
        where T : struct => given is T value
            ? Traced.Given(usual.Symbol, value, usual.Title).ShownIn((Unit<T>)usual.Unit).InPlaceOf(usual)
            : usual;
}
