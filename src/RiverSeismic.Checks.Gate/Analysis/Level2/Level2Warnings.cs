namespace RiverSeismic.Checks.Gate;

/// <summary>What the ductility method assumes in one direction, and may have wrong on the unsafe side.</summary>
internal static class Level2Warnings
{
    // In radians. Tested columns seldom keep their strength beyond it.
    private const double CredibleRotation = 0.05;

    public static IEnumerable<Warning> Of(GateResponse response, DirectionResponse direction)
    {
        (string Id, Text? Finding)[] findings =
        [
            ("gate.close-capacities", CloseCapacities(response, direction)),
            ("gate.below-cracking", BelowCracking(direction)),
            ("gate.large-rotation", LargeRotation(direction)),
            ("gate.detailing", Detailing(direction)),
            ("gate.stronger-pier", StrongerPier(direction)),
            ("gate.hoops-beyond-height", HoopsBeyondHeight(direction)),
        ];
        return findings.Where(each => each.Finding is not null).Select(each => Warning.Assumption(each.Id, each.Finding!))
            .Concat(direction.Level2Cases.Any(each => each.Design.IsLimited) ? [DemandLimit(direction)] : []);
    }

    private static Text? CloseCapacities(GateResponse response, DirectionResponse direction)
    {
        Level2Case? closest = direction.Level2Cases.MinBy(each => each.OtherCapacityCoefficient.SiValue / each.CapacityCoefficient.SiValue);
        (double own, double other) = (closest?.CapacityCoefficient.SiValue ?? 0, closest?.OtherCapacityCoefficient.SiValue ?? 0);
        return closest is null || other >= (1 + response.Options.CapacityMargin) * own ? null : direction.Say(
            $"the columns and the piers reach their capacities at {own:0.00} and {other:0.00}, too close to tell which is damaged (2.6).",
            $"門柱と堰柱の耐力に相当する水平震度 {own:0.00} と {other:0.00} が近く、塑性化する部材が不明確である（2.6）。");
    }

    private static Text? BelowCracking(DirectionResponse direction)
    {
        PlasticHinge? weak = direction.Level2Cases.SelectMany(each => each.Hinges).FirstOrDefault(one => one.Relation.IsWeakerThanCracking);
        return weak is null ? null : direction.Say(
            $"{weak.Name} has M_u below M_c, so its strength drops when it cracks (2.6).",
            $"{weak.Name.Japanese}は終局曲げモーメントがひび割れ曲げモーメントを下回り、ひび割れとともに耐力が低下する（2.6）。");
    }

    /// <summary>
    /// Where the compression zone ends near the outermost bars, the strain limit at those bars gives almost any curvature.
    /// </summary>
    private static Text? LargeRotation(DirectionResponse direction)
    {
        PlasticHinge? hinge = YieldingHinges(direction).Select(law => law.Hinge).MaxBy(one => one.UltimateRotation.SiValue);
        return hinge?.UltimateRotation.SiValue is not (double rotation and > CredibleRotation) ? null : direction.Say(
            $"{hinge.Name} has an ultimate rotation of {rotation:0.000} rad, which bars may not survive; consider giving a smaller one.",
            $"{hinge.Name.Japanese}の終局回転角が {rotation:0.000} rad と大きく、鉄筋の座屈・破断を考慮した値の入力を検討する必要がある。");
    }

    private static Text? Detailing(DirectionResponse direction)
    {
        HingeLaw? law = YieldingHinges(direction).FirstOrDefault(
            each => each.Section.Hoops.Confinement is { MeetsDetailing: true, IsDetailingStated: false });
        return law is null ? null : direction.Say(
            $"the hoops of {law.Hinge.Name} are taken to meet the detailing rules from their sizes. Check their hooks and laps (2.4).",
            $"{law.Hinge.Name.Japanese}の帯鉄筋は、径と間隔から構造細目を満たすものとした。フックと継手を確認すること（2.4）。");
    }

    /// <summary>The Note's method is not monotonic in the pier's strength, so too low a strength is not on the safe side (2.4).</summary>
    private static Text? StrongerPier(DirectionResponse direction)
    {
        Level2Case? shielded = direction.Level2Cases
            .Where(each => each.Outcome == GateOutcome.D && each.OtherCapacityCoefficient.SiValue < each.ElasticCoefficient.SiValue)
            .MinBy(each => each.OtherCapacityCoefficient.SiValue / each.CapacityCoefficient.SiValue);
        if (shielded is null)
        {
            return null;
        }

        string percent = Numbers.Format(Math.Round(100 * ((shielded.OtherCapacityCoefficient / shielded.CapacityCoefficient).SiValue - 1)));
        return direction.Say(new Text(
            $"the pier yields first, and is credited with its ductility. Were it {percent} % stronger, the columns would yield first, and "
                + "it would have to stay elastic under its whole inertia (2.7). A stronger pier may so fail; do not understate its bars.",
            $"堰柱が先に降伏するため、その塑性変形性能を見込んでいる。堰柱の耐力が {percent} % 大きいと門柱が先に降伏し、堰柱は弾性応答の慣性力に対して"
                + "弾性範囲にとどまる必要がある（2.7）。耐力の大きい堰柱の方が照査を満足しないことがあるため、鉄筋量を過小に見積もらないこと。"));
    }

    private static Warning DemandLimit(DirectionResponse direction) => Warning.Unmet(
        "gate.demand-limit",
        new Text("The other members under the whole strength of the yielding one", "塑性化する部材の耐力に対する他の部材の照査"),
        direction.Say(new Text(
            "the given limit keeps a part of the yielding member's strength from the others.",
            "直接入力した上限倍率により、塑性化する部材の耐力の一部を他の部材に作用させていない。")),
        new Text("Leave GateOptions.ElasticDemandLimit null.", "GateOptions.ElasticDemandLimit を指定しないこと。"),
        Clauses.Section("2.7"));

    /// <summary>It is given where a section that carries its shear by the Note would not with only the hoops that exist.</summary>
    private static Text? HoopsBeyondHeight(DirectionResponse direction)
    {
        (Text? name, double ratio) = direction.Level2Cases.SelectMany(ShearChecks.Of)
            .Concat(direction.DynamicCases.SelectMany(ShearChecks.Of))
            .Where(each => each.Check.Verdict != Verdict.Fail)
            .Select(each => (Name: each.Where[0], Ratio: ShearChecks.RatioWithinHeight(each.Check) ?? 0))
            .DefaultIfEmpty()
            .MaxBy(each => each.Ratio);
        return ratio <= 1 ? null : direction.Say(
            $"{name} has a shear ratio of {ratio:0.00} with only the hoops that exist. Equation 2.4.3 counts them over d / 1.15.",
            $"{name!.Japanese}は、実在する帯鉄筋のみを考慮するとせん断の照査比が {ratio:0.00} となる。式(2.4.3)は d/1.15 の範囲の帯鉄筋を見込む。");
    }

    private static IEnumerable<HingeLaw> YieldingHinges(DirectionResponse direction) =>
        from result in direction.Level2Cases
        where result.Ductility is not null
        from hinge in result.Path.Frame.Hinges
        where hinge.Probe.Member == result.YieldingMember
        select hinge.Law;
}
