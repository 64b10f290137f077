namespace RiverSeismic.Piles;

/// <summary>Citations of the documents that this package follows.</summary>
internal static class Cite
{
    public static Citation Statics { get; } = new(Sources.Mechanics, new Text("equilibrium and geometry", "つり合いと幾何"));

    public static Citation Weir(string clause, Basis basis = Basis.Printed) => new(Sources.PwriNote4103, clause, basis);

    public static Citation WeirEquation(string number) => new(Sources.PwriNote4103, new Text($"equation {number}", $"式({number})"));

    public static Citation WeirTable(string number, Basis basis = Basis.ConfirmedByExample) =>
        new(Sources.PwriNote4103, new Text($"Table {number}", $"表-{number}"), basis);

    public static Citation Bridges(string clause, Basis basis = Basis.NotChecked) => new(Sources.HighwayBridgesIV, clause, basis);

    public static Citation Choice(string english, string japanese) => Citation.OwnChoice(new Text(english, japanese));
}
