namespace RiverSeismic.Testing;

/// <summary>A small report with a scope, a given value and an unmet requirement. The Reporting tests use it too.</summary>
internal sealed class CulvertReport(Warning[] warnings = null) : IReportable
{
    public static Rule<CulvertReport> Holds { get; } = Rule.For<CulvertReport>("culvert.holds", _ => Check.AtMost(
        Traced.Given("h", Length.FromMeters(3), new Text("Cover", "土かぶり")).InPlaceOf(Length.FromMeters(4)), Length.FromMeters(5)));

    public Text[] Gaps { get; init; } = [];

    public static CheckReport Make(params Rule<CulvertReport>[] more) => new RuleSet<CulvertReport>([Holds, .. more]).Evaluate(new());

    public ReportContent Describe() => new()
    {
        Title = "Culvert",
        Edition = new Text("Office standard, 2024", "社内基準（2024）"),
        NotVerified = [new Text("floods", "洪水時")],
        Warnings = warnings ?? [Joints("inlet"), Warning.Assumption("culvert.dry", "It is taken as dry."), Joints("outlet")],
        Gaps = Gaps,
    };

    private static Warning Joints(string end) =>
        Warning.Unmet("culvert.joints", new Text("Joints", "継手"), $"The {end}'s is not checked.", "Give Joints.", WallReport.Clause);
}
