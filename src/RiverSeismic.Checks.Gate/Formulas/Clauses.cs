namespace RiverSeismic.Checks.Gate;

/// <summary>The citations of this package.</summary>
internal static class Clauses
{
    public static Citation Statics { get; } = new(Sources.Mechanics, new Text("equilibrium", "力のつり合い"));

    public static Citation Frame { get; } = Section("2.2");

    public static Citation Pushover { get; } = Section("2.6");

    public static Citation Section(string number, Basis basis = Basis.Printed) => new(Sources.PwriNote4103, number, basis);

    public static Citation Equation(string number) => new(Sources.PwriNote4103, new Text($"eq. {number}", $"式({number})"));

    public static Citation Appendix(int number) => new(Sources.PwriNote4103, new Text($"appendix {number}", $"付録{number}"));

    public static Citation AppendixEquation(string number) =>
        new(Sources.PwriNote4103, new Text($"eq. A{number}", $"式(付{number})"));

    public static Citation Table(string number) => new(Sources.PwriNote4103, new Text($"table {number}", $"表-{number}"));
}
