namespace RiverSeismic.Checks.IntakePit;

internal static class Cite
{
    public static Citation Analysis { get; } = new(Sources.Mechanics, new Text("finite-element analysis", "有限要素解析"));

    /// <summary>The standard from which the example takes its shear formulas.</summary>
    public static Citation ConcreteStandard { get; } = new(
        new Text("JSCE Standard Specifications for Concrete Structures (2002)", "土木学会 コンクリート標準示方書（2002）"),
        new Text("shear capacity of linear members", "棒部材の設計せん断耐力"),
        Basis.NotChecked);

    public static Citation Clause(string clause) => new(Sources.IntakePitExample, clause);

    public static Citation Equation(string number, Basis basis = Basis.Printed) =>
        new(Sources.IntakePitExample, new Text($"eq. {number}", $"式({number})"), basis);

    public static Citation Table(string number, Basis basis = Basis.Printed) =>
        new(Sources.IntakePitExample, new Text($"table {number}", $"表{number}"), basis);
}
