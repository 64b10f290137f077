namespace RiverSeismic.Piles;

/// <summary>
/// The rules for a foundation and its slab. Their ids begin with <c>foundation.</c>. A check's id goes on with the id of its load
/// cases, and with <c>liquefied</c> for ground that liquefies: <c>foundation.ductility.flow.liquefied</c>.
/// </summary>
public static class FoundationRules
{
    private static readonly Text NoPier = new("The slab needs the pier's length and width for its checks.", "床版の照査には堰柱の平面寸法が必要である。");

    private static readonly Text NotRigid = new(
        "The slab is not rigid, so its forces must come from an analysis with an elastic slab.",
        "床版を剛体とみなせないため、弾性体としてモデル化して断面力を求める必要がある。");

    /// <summary>The rules for a foundation that is verified alone.</summary>
    public static RuleSet<FoundationResponse> Standard { get; } = new([.. For<FoundationResponse>(response => response)]);

    /// <summary>The same rules for a structure that has a foundation.</summary>
    /// <param name="foundation">Gives the structure's foundation. Where it gives null, the rules leave no line in the report.</param>
    public static IReadOnlyList<Rule<TResponse>> For<TResponse>(Func<TResponse, FoundationResponse?> foundation)
    {
        ArgumentNullException.ThrowIfNull(foundation);
        return
        [
            .. Topic.All.Select(topic => Rule.ForEach<TResponse>(topic.Id, response => ChecksOn(topic, foundation(response)!))
                .Titled(topic.Title.English, topic.Title.Japanese)
                .Citing(topic.Citation)
                .When(response => foundation(response) is { } found && Applies(topic, found))),
        ];
    }

    private static bool Applies(Topic topic, FoundationResponse response) =>
        topic.AppliesTo(response.Foundation)
        && (!topic.IsOfSlab || response.Options.ChecksSlab)
        && (topic.Level < 2 || response.Findings.Any(run => run.Level == 2));

    private static IEnumerable<Check> ChecksOn(Topic topic, FoundationResponse response)
    {
        if (topic.IsOfSlab && !response.Foundation.Slab.HasPier)
        {
            return [Check.Incomplete(NoPier)];
        }

        bool isFlexible = response.SlabRigidity is { SiValue: not <= 1 };
        if (topic == Topic.SlabRigidity)
        {
            Check rigidity = Check.AtMost(response.SlabRigidity!, Traced.Constant("βλ_a", 1.0, topic.Citation, new Text("Limit", "制限値")));
            return [isFlexible ? rigidity.WithNote(NotRigid) : rigidity];
        }

        // The slab is one member whatever the ground does, so its checks cover both states.
        return
            from findings in response.Findings
            where findings.Level == topic.Level
            from check in findings.On(topic)
            group (findings, check) by (
                Case: findings.Case.Id, IsLiquefied: findings.Soil.IsLiquefied() && !topic.IsOfSlab, Kind: check.Id) into same
            let worst = same.MaxBy(each => Severity(topic, each.check))
            let named = worst.check.WithNote(Text.Join(worst.findings.Case.Name, worst.findings.Soil.Label()))
                .At(same.Key.Case, worst.findings.Case.Title)
            let placed = same.Key.IsLiquefied ? named.At("liquefied", worst.findings.Soil.Label()) : named
            select topic.IsOfSlab && isFlexible ? placed.InDoubt(NotRigid) : placed;
    }

    // A foundation that yields one way, as it may, must not be reported as one that does not yield.
    private static (int, double) Severity(Topic topic, Check check) =>
        topic == Topic.Yield && check.Verdict == Verdict.Omitted ? (1, double.PositiveInfinity) : Worst.Severity(check);
}
