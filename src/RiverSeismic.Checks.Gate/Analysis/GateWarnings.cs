using RiverSeismic.FrameFem;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>What makes a result doubtful without making it wrong.</summary>
internal static class GateWarnings
{
    // In radians. Tested columns seldom keep their strength beyond it.
    private const double CredibleRotation = 0.05;

    private static readonly Warning HighWater = new("gate.high-water", new Text(
        "The water stands above the piers. All its pressure and added mass are put on the piers, and none on the columns.",
        "水位が堰柱天端より高い。静水圧と動水圧はすべて堰柱に作用させ、門柱には作用させていない。"));

    public static IEnumerable<Warning> Of(GateResponse response)
    {
        IEnumerable<Warning?> own = response.Directions.SelectMany(direction => new[]
        {
            HigherModes(response, direction),
            CloseCapacities(response, direction),
            BelowCracking(direction),
            LargeRotation(direction),
            BothYield(direction),
        });
        own = own.Append(response.Structure.HighestWater > response.Structure.PierTop ? HighWater : null);
        return [.. response.Site.Classification.Warnings, .. response.Support.Liquefaction.Warnings, .. own.OfType<Warning>()];
    }

    private static IEnumerable<Level2Case> Cases(DirectionResponse direction) => direction.Level2.SelectMany(motion => motion.Cases);

    private static Warning Say(string id, DirectionResponse direction, FormattableString english, FormattableString japanese) =>
        new(id, direction.Direction.ToText().With(new Text(FormattableString.Invariant(english), FormattableString.Invariant(japanese))));

    /// <summary>The warning is dropped at a level whose higher modes have been analysed.</summary>
    private static Warning? HigherModes(GateResponse response, DirectionResponse direction)
    {
        IEnumerable<(MotionLevel Level, Vibration Vibration)> unconfirmed = direction.Level2
            .Where(motion => motion.Dynamic.Count == 0)
            .SelectMany(motion => motion.Cases.Select(each => (each.Motion, each.Vibration)))
            .Concat(
                direction.Level1.Where(_ => response.Options.Level1Method != Level1Method.ResponseSpectrum)
                    .Select(each => (MotionLevel.Level1, each.Vibration)));
        (MotionLevel level, Vibration? worst) = unconfirmed.DefaultIfEmpty().MaxBy(each => each.Vibration?.HigherModeShare ?? 0);
        if (worst?.HigherMode is not NaturalMode mode || worst.HigherModeShare < response.Options.HigherModeMassRatio)
        {
            return null;
        }

        (double period, double percent) = (mode.Period.Seconds, 100 * worst.HigherModeShare);
        return Say(
            "gate.higher-modes",
            direction,
            $"mode {mode.Number} ({period:0.000} s, {level.ToText()}) moves {percent:0} % of the mass above the slab; verify dynamically.",
            $"{level.ToText().Japanese}の{mode.Number}次モード {period:0.000} s の床版より上の有効質量比が {percent:0} % であり、動的照査法による確認が必要である");
    }

    private static Warning? CloseCapacities(GateResponse response, DirectionResponse direction)
    {
        Level2Case? closest = Cases(direction).MinBy(each => each.OtherCapacityCoefficient.SiValue / each.CapacityCoefficient.SiValue);
        (double own, double other) = (closest?.CapacityCoefficient.SiValue ?? 0, closest?.OtherCapacityCoefficient.SiValue ?? 0);
        return closest is null || other >= (1 + response.Options.CapacityMargin) * own ? null : Say(
            "gate.close-capacities",
            direction,
            $"the columns and the piers reach their capacities at {own:0.00} and {other:0.00}, too close to tell which is damaged (2.6).",
            $"門柱と堰柱の耐力に相当する水平震度 {own:0.00} と {other:0.00} が近く、塑性化する部材が不明確である");
    }

    private static Warning? BelowCracking(DirectionResponse direction)
    {
        PlasticHinge? weak = Cases(direction).SelectMany(each => each.Hinges).FirstOrDefault(hinge => hinge.Relation.IsWeakerThanCracking);
        return weak is null ? null : Say(
            "gate.below-cracking",
            direction,
            $"{weak.Name} has M_u below M_c, so its strength drops when it cracks (2.6).",
            $"{weak.Name.Japanese}は終局曲げモーメントがひび割れ曲げモーメントを下回り、ひび割れとともに耐力が低下する");
    }

    /// <summary>
    /// Where the compression zone ends near the outermost bars, the strain limit at those bars gives almost any curvature.
    /// </summary>
    private static Warning? LargeRotation(DirectionResponse direction)
    {
        PlasticHinge? hinge = Cases(direction).Where(each => each.Ductility is not null)
            .SelectMany(each => each.Hinges.Where(one => one.Member == each.YieldingMember))
            .MaxBy(one => one.UltimateRotation.SiValue);
        return hinge?.UltimateRotation.SiValue is not (double rotation and > CredibleRotation) ? null : Say(
            "gate.large-rotation",
            direction,
            $"{hinge.Name} has an ultimate rotation of {rotation:0.000} rad, which bars may not survive; consider giving a smaller one.",
            $"{hinge.Name.Japanese}の終局回転角が {rotation:0.000} rad と大きく、鉄筋の座屈・破断を考慮した値の入力を検討する必要がある");
    }

    private static Warning? BothYield(DirectionResponse direction)
    {
        IEnumerable<DynamicCase> cases = direction.Level2.SelectMany(motion => motion.Dynamic);
        return !cases.Any(each => each.Yields(GateMember.Column) && each.Yields(GateMember.Pier)) ? null : Say(
            "gate.both-yield",
            direction,
            $"hinges of both the columns and the piers yield in the time history; the Note would have only one kind yield (2.3).",
            $"時刻歴応答解析で門柱と堰柱の双方の塑性ヒンジが降伏している");
    }
}
