namespace RiverSeismic.Piles;

/// <summary>
/// The rules for a foundation and its slab. Their ids begin with <c>foundation.</c>. A check's id goes on with the id of its load
/// cases, and with <c>liquefied</c> for ground that liquefies: <c>foundation.ductility.flow.liquefied</c>.
/// </summary>
public static class FoundationRules
{
    private static readonly Text NoFoundation = new("The structure has no foundation to verify.", "照査の対象となる基礎がない。");

    private static readonly Text NotRigid = new(
        "The slab is not rigid, so its forces must come from an analysis with an elastic slab.",
        "床版を剛体とみなせないため、弾性体としてモデル化して断面力を求める必要がある。");

    private static readonly Text InCallersModel = new(
        "The slab is checked as an elastic member of the structure.", "床版は構造物の弾性部材として照査している。");

    private static readonly Text NoCaller = new(
        "The slab was left to the analysis of the structure, which is not in this report. Verify the elastic slab there.",
        "床版の照査は構造物の解析に委ねられており、本計算書には含まれない。弾性床版として別途照査すること。");

    private static readonly Text NoLevel2Required = new(
        "The required performance calls for no level 2 verification.", "要求される耐震性能はレベル2地震動に対する照査を必要としない。");

    /// <summary>The rules for a foundation that is verified alone.</summary>
    public static RuleSet<FoundationResponse> Standard { get; } =
        new([.. Topic.All.Select(topic => RuleOn<FoundationResponse>(topic, response => response, isAlone: true))]);

    /// <summary>
    /// The same rules for a structure that has a foundation. Its report must also carry the warnings, gaps and scope of
    /// <see cref="FoundationResponse.Describe"/>, because some requirements are among the warnings.
    /// </summary>
    /// <param name="foundation">Gives the structure's foundation. Where it gives null, the rules are listed as omitted.</param>
    public static IReadOnlyList<Rule<TResponse>> For<TResponse>(Func<TResponse, FoundationResponse?> foundation)
    {
        ArgumentNullException.ThrowIfNull(foundation);
        return [.. Topic.All.Select(topic => RuleOn(topic, foundation, isAlone: false))];
    }

    private static Rule<TResponse> RuleOn<TResponse>(Topic topic, Func<TResponse, FoundationResponse?> foundation, bool isAlone) =>
        Rule.ForEach<TResponse>(topic.Id, response => ChecksOn(topic, foundation(response)!, isAlone))
            .Titled(topic.Title.English, topic.Title.Japanese)
            .Citing(topic.Citation)
            .When(response => foundation(response) is not null, NoFoundation)
            .When(response => topic.Kind.Includes(foundation(response)!.Foundation), topic.Kind.Otherwise);

    private static IEnumerable<Check> ChecksOn(Topic topic, FoundationResponse response, bool isAlone)
    {
        FoundationOptions options = response.Options;
        if (topic.Level == 2 && !options.RequiresLevel2 && response.Findings.All(run => run.Level == 1))
        {
            return [Check.Omitted(NoLevel2Required, Cite.Weir("2.2"))];
        }

        if (topic.IsOfSlab && options.LeavesSlabToCaller)
        {
            return [isAlone ? Check.Unmet(NoCaller) : Check.Omitted(InCallersModel, topic.Citation)];
        }

        if (topic.IsOfSlab && !(options.ChecksSlab && response.Foundation.Slab.HasPier))
        {
            return [Under(FoundationScope.SlabNotChecked, topic)];
        }

        return topic == Topic.SlabRigidity ? [Rigidity(response.SlabRigidity!)]
            : topic == Topic.Liquefaction ? [LiquefiedCases(response)]
            : [.. Made(topic, response), .. NotMade(topic, response)];
    }

    /// <summary>One of several checks that a single unmet requirement stands for, so that it is met or closed once.</summary>
    private static Check Under(string requirement, Topic topic) => Check.Omitted(
        new Text($"Not made. It belongs to the requirement {requirement}.", $"未実施。要求事項 {requirement} に含まれる。"), topic.Citation);

    private static Check Rigidity(Traced<double> rigidity)
    {
        Check check = Check.AtMost(rigidity, Traced.Constant("βλ_a", 1.0, Topic.SlabRigidity.Citation, new Text("Limit", "制限値")));
        return check.Verdict == Verdict.Pass ? check : check.WithNote(NotRigid);
    }

    private static Check LiquefiedCases(FoundationResponse response)
    {
        string levels = string.Join(", ", response.Findings.Where(run => run.Soil.IsLiquefied()).Select(run => run.Level).Distinct());
        var noReduction = new Text(
            "No layer has D_E below 1 at the levels verified, so there is no liquefied case.",
            "照査した地震動レベルでは D_E が1未満の土層がなく、液状化時のケースはない。");
        var both = new Text(
            $"The foundation was analysed with and without liquefaction at each level that has D_E below 1: {levels}.",
            $"D_E が1未満となる地震動レベル（{levels}）について、液状化が生じる場合と生じない場合の両方を解析した。");
        return levels.Length == 0 ? Check.Omitted(noReduction, Topic.Liquefaction.Citation) : Check.That(true, both);
    }

    private static IEnumerable<Check> Made(Topic topic, FoundationResponse response)
    {
        bool isFlexible = response.SlabRigidity is { SiValue: not <= 1 };

        // The slab is one member whatever the ground does, so its checks cover both states.
        return
            from findings in response.Findings
            where findings.Level == topic.Level
            from check in findings.On(topic)
            let soil = topic.IsNormal ? SoilState.Normal : findings.Soil
            let noted = check.WithNote(Text.Join(findings.Case.Name, soil.Label()))
            group (findings.Case, Check: noted) by (
                findings.Case.Id, IsLiquefied: soil.IsLiquefied() && !topic.IsOfSlab, Kind: check.Id) into same
            let worst = same.MaxBy(each => Severity(topic, each.Check))
            let named = Worst.StandingFor(worst.Check, same.Select(each => each.Check)).At(same.Key.Id, worst.Case.Title)
            let placed = same.Key.IsLiquefied ? named.At("liquefied", SoilState.LiquefiedLevel2.Label()) : named
            select topic.IsOfSlab && isFlexible ? placed.InDoubt(NotRigid) : placed;
    }

    /// <summary>The level 2 checks of the ids whose load cases all stop at level 1.</summary>
    private static IEnumerable<Check> NotMade(Topic topic, FoundationResponse response) =>
        from findings in response.Findings
        group findings.Case by findings.Case.Id into same
        where topic.Level == 2 && !same.Any(loadCase => loadCase.HasLevel2)
        let check = response.Options.RequiresLevel2
            ? Under(FoundationScope.Level2Missing, topic)
            : Check.Omitted(NoLevel2Required, Cite.Weir("2.2"))
        select check.At(same.Key, same.First().Title);

    // A foundation that yields one way, as it may, must not be reported as one that does not yield.
    private static (int, double) Severity(Topic topic, Check check) =>
        topic == Topic.Yield && check.Verdict == Verdict.Omitted ? (1, double.PositiveInfinity) : Worst.Severity(check);
}
