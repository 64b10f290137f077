namespace RiverSeismic.Checks.SabouDam;

/// <summary>The rules for a steel open-type sabo dam.</summary>
public static class SabouDamRules
{
    private static readonly Text NoLosses = new(
        "The paper does not ask for it. To check it, give SabouDamOptions.MemberLossDirections.",
        "論文はこの照査を求めていない。照査する場合は SabouDamOptions.MemberLossDirections を与える。");

    private static readonly Text NoDirections = new(
        "The paper leaves other directions to further study. To check them, give SabouDamOptions.Directions for a frame in space.",
        "論文は正面以外の荷重方向を今後の課題としている。照査する場合は立体骨組に SabouDamOptions.Directions を与える。");

    private static readonly CapacityComparison[] Comparisons =
    [
        new(
            "sabou.capacity.maximum",
            new("Maximum capacity: F_n ≤ F_max", "最大保有耐力 F_n ≤ F_max"),
            Cite.Equation(1),
            curve => curve.MaximumCapacity),
        new(
            "sabou.capacity.yield",
            new("Yield capacity: F_n ≤ F_y", "降伏耐力 F_n ≤ F_y"),
            Cite.Choice("eq. 2 gives a required yield force, so it is also compared with F_y", "式(2)は必要降伏耐力を与えるため F_y とも比較する"),
            curve => curve.YieldCapacity),
    ];

    /// <summary>The primary design, the capacity check against both F_max and F_y, and the loss of a member if it was analysed.</summary>
    public static RuleSet<SabouDamResponse> Standard { get; } = new(
    [
        .. PrimaryRules.All,
        .. Comparisons.Select(comparison => comparison.Rule<SabouDamResponse>(response => OverDirections(response, comparison))),
        Rule.For<SabouDamResponse>("sabou.member-loss", AfterLoss)
            .Titled("Capacity after the loss of any one member", "1部材喪失後の保有耐力")
            .Citing(Cite.Choice("a damaged dam carries the design surge", "部材喪失後も設計流体力を支える"))
            .When(response => response.MemberLosses.Count > 0, NoLosses),
    ]);

    /// <summary>The capacity check alone, for a curve from any program.</summary>
    public static RuleSet<CapacityAssessment> Capacity { get; } =
        new([.. Comparisons.Select(comparison => comparison.Rule<CapacityAssessment>(assessment => [comparison.Judge(assessment)]))]);

    private static IEnumerable<Check> OverDirections(SabouDamResponse response, CapacityComparison comparison)
    {
        Check Judge(DamPushover pushover)
        {
            // A frame that yields at rest has no F_0, and so no reserve at all.
            Check check = pushover.Assessment is CapacityAssessment assessment ? comparison.Judge(assessment)
                : pushover is { Curve: null, MaximumCapacity: not null } ? Check.That(false, new Text("F_0 is zero.", "F_0 が 0 である。"))
                : Check.Incomplete(new Text("There is no curve to assess, or no head-on F_0.", "耐力-変位関係または正面の F_0 が得られていない。"));
            return check.WithNote(DamCautions.Outcome(pushover));
        }

        yield return Judge(response.HeadOn).At("head-on", FlowDirection.HeadOn.Name);
        Check worst = response.Pushovers.Count > 1
            ? WorstCheck.Of(response.Pushovers.Select(Judge))
            : Check.Omitted(NoDirections, Cite.Paper("3", "3"));
        yield return worst.At("worst-direction", new Text("worst direction", "最不利方向"));
    }

    private static Check AfterLoss(SabouDamResponse response)
    {
        Citation source = Cite.Choice("pushover without the member", "部材を除いたプッシュオーバー解析");
        Term demand = response.Options.Constants.MemberLossFactor * response.Load.FluidForce;
        Traced<ForcePerLength> required =
            Traced.Formula("F_r", demand, Units.KilonewtonPerMeter, source, new("Force to carry", "支えるべき流体力"));
        Check Judge(DamPushover loss) => loss.MaximumCapacity is ForcePerLength left
            ? Check.AtMost(required, Traced.Computed("F_max", left, source, new("Capacity that is left", "残存保有耐力")))
            : Check.Incomplete(new Text("The pushover did not finish.", "プッシュオーバー解析が完了していない。"));
        return WorstCheck.Of(response.MemberLosses.Select(loss => Judge(loss).WithNote(DamCautions.Outcome(loss))));
    }

    private sealed record CapacityComparison(string Id, Text Title, Citation Citation, Func<CapacityCurve, Traced<ForcePerLength>> Capacity)
    {
        public Check Judge(CapacityAssessment assessment) => Check.AtMost(assessment.RequiredCapacity, Capacity(assessment.Curve));

        public Rule<T> Rule<T>(Func<T, IEnumerable<Check>> checks) =>
            RiverSeismic.Rule.ForEach(Id, checks).Titled(Title.English, Title.Japanese).Citing(Citation);
    }
}
