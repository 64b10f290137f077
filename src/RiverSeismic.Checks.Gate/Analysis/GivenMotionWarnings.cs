using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>
/// The static method reads a motion as a curve of k_h0, and the dynamic ones as a spectrum. A stronger motion that is given in one
/// form must not be verified in the other, standard, form.
/// </summary>
internal static class GivenMotionWarnings
{
    // The standard tables have three digits.
    private const double Rounding = 1.005;

    public static IEnumerable<Warning> Of(GateResponse response, DirectionResponse direction)
    {
        bool isModal = direction.Level1.Any(each => each.SpectrumForces.Count > 0);
        IEnumerable<Warning?> level2 = direction.Level2.Select(motion => OfLevel(
            response, direction, motion.Motion, motion.Cases.Select(each => each.Vibration), isDynamic: motion.Dynamic.Count > 0));
        return level2.Prepend(OfLevel(response, direction, MotionLevel.Level1, direction.Level1.Select(each => each.Vibration), isModal))
            .OfType<Warning>();
    }

    private static Warning? OfLevel(
        GateResponse response, DirectionResponse direction, MotionLevel level, IEnumerable<Vibration> vibrations, bool isDynamic)
    {
        MotionOptions options = response.Options.Motion ?? new MotionOptions();
        (bool hasCoefficients, bool hasSpectrum) =
            (options.CoefficientCurves.ContainsKey(level), options.SpectrumCurves.ContainsKey(level));
        if (hasCoefficients == hasSpectrum)
        {
            return null;
        }

        DesignMotion given = response.Motions[level];
        var standard = new DesignMotion(response.Options.Edition, level, response.Site.GroundType, response.Site.Zone);
        Duration[] periods = [.. vibrations.SelectMany(RecordFit.PeriodsThatMatter)];
        bool IsRaised(Func<DesignMotion, Duration, Traced> curve) =>
            periods.Any(period => curve(given, period).SiValue > Rounding * curve(standard, period).SiValue);
        Text name = level.ToText();
        if (hasCoefficients && isDynamic && direction.NeedsDynamicAnalysis && IsRaised((motion, at) => motion.StandardCoefficient(at)))
        {
            return Unmet(direction.Say(
                $"the given k_h0 of {name.English} is above the standard one, but the dynamic analysis rests on the standard spectrum.",
                $"{name.Japanese}の水平震度の標準値は標準より大きい値が与えられているが、動的解析は標準の加速度応答スペクトルによっている。"));
        }

        return !hasSpectrum || isDynamic || !IsRaised((motion, at) => motion.StandardAcceleration(at)) ? null : Unmet(direction.Say(
            $"the given spectrum of {name.English} is above the standard one, but the static method rests on the standard k_h0.",
            $"{name.Japanese}の加速度応答スペクトルは標準より大きい値が与えられているが、静的照査は標準の水平震度によっている。"));
    }

    private static Warning Unmet(Text finding) => Warning.Unmet(
        "gate.given-motion",
        new Text("Verification under the given motion", "与えられた地震動に対する照査"),
        finding,
        new Text(
            "Give the motion both as MotionOptions.CoefficientCurves and as MotionOptions.SpectrumCurves.",
            "地震動を MotionOptions.CoefficientCurves と MotionOptions.SpectrumCurves の両方で与えること。"),
        Clauses.Section("2.5"));
}
