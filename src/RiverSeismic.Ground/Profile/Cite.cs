namespace RiverSeismic.Ground;

/// <summary>Short forms for the citations of this package.</summary>
internal static class Cite
{
    public static Citation Statics { get; } = new(Sources.Mechanics, "");

    public static Citation Weir(string clause, Basis basis = Basis.Printed) => new(Sources.PwriNote4103, clause, basis);

    public static Citation WeirTable(string number, Basis basis = Basis.Printed) =>
        new(Sources.PwriNote4103, new Text($"Table {number}", $"表-{number}"), basis);

    public static Citation Pump(string clause) => new(Sources.PumpStationGuideline2024, clause);

    public static Citation PumpEquation(string number, Basis basis = Basis.Printed) =>
        new(Sources.PumpStationGuideline2024, new Text($"eq. {number}", $"式({Japanese(number)})"), basis);

    public static Citation PumpTable(string number) =>
        new(Sources.PumpStationGuideline2024, new Text($"Table {number}", $"表-{Japanese(number)}"));

    // C marks a number of the commentary.
    private static string Japanese(string number) => number.Replace("C", "解", StringComparison.Ordinal);
}
