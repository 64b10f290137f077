namespace RiverSeismic.Checks.Gate;

/// <summary>The citations of this package.</summary>
internal static class Clauses
{
    public static Citation Statics { get; } = new(Sources.Mechanics, new Text("equilibrium", "力のつり合い"));

    public static Citation Frame { get; } = Section("2.2");

    public static Citation Pushover { get; } = Section("2.6");

    /// <summary>The Note asks for a dynamic verification (2.5), and does not say how to make it.</summary>
    public static Citation TimeHistory { get; } = Citation.OwnChoice(new Text(
        "the mean peaks of the time histories are held to the limits of the static method", "時刻歴応答の最大値の平均を静的照査法の制限値で照査する"));

    public static Citation DynamicOnFoundation { get; } = Citation.OwnChoice(new Text(
        "the static inertia on the foundation is raised until it covers the dynamic peaks of shear and moment at the piers' feet",
        "堰柱基部のせん断力および曲げモーメントが動的解析の最大値に達するまで、基礎に作用させる慣性力を割り増す"));

    public static Citation Section(string number, Basis basis = Basis.Printed) => new(Sources.PwriNote4103, number, basis);

    public static Citation Equation(string number) => new(Sources.PwriNote4103, new Text($"eq. {number}", $"式({number})"));

    public static Citation Appendix(int number) => new(Sources.PwriNote4103, new Text($"appendix {number}", $"付録{number}"));

    public static Citation AppendixEquation(string number) =>
        new(Sources.PwriNote4103, new Text($"eq. A{number}", $"式(付{number})"));

    public static Citation Table(string number) => new(Sources.PwriNote4103, new Text($"table {number}", $"表-{number}"));
}
