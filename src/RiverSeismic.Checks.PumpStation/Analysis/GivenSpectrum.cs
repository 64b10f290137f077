using RiverSeismic.Ground;
using RiverSeismic.SoilStructure;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.PumpStation;

/// <summary>
/// Whether a method that takes no record follows a given spectrum. The report charts that spectrum as the design motion, but the
/// seismic coefficients and the velocity response come from tables of their own.
/// </summary>
internal static class GivenSpectrum
{
    private const double RoundOff = 1e-9;

    private static readonly Duration[] Periods = [.. Enumerable.Range(1, 100).Select(i => Duration.FromSeconds(0.05 * i))];

    private static readonly Text Remedy = new(
        "Use a method that takes a record. Or leave out MotionOptions.SpectrumCurves, and raise MotionOptions.ZoneFactors until the "
        + "standard spectrum covers the site's own. A FirstModeOptions.VelocitySpectrum must keep the ratio of the spectra.",
        "入力波を用いる解析手法とするか、MotionOptions.SpectrumCurves の指定を外し、標準のスペクトルが対象地点のスペクトルを包絡するまで "
        + "MotionOptions.ZoneFactors を割り増すこと。FirstModeOptions.VelocitySpectrum を与える場合は、スペクトルの比に見合う値とすること。");

    public static IEnumerable<Warning> Warnings(PumpStationResponse response) =>
        from level in response.Levels
        where !InputRules.UsesRecord(level) && response.Options.Model.Motion?.SpectrumCurves.ContainsKey(level.Level) == true
        let motion = level.Level.ToText()
        from shortfall in Shortfalls(response, level)
        select Warning.Unmet(
            "pump.given-spectrum",
            new Text("The given spectrum is applied", "指定された加速度応答スペクトルの適用"),
            new Text($"{motion.English}: {shortfall.English}", $"{motion.Japanese}：{shortfall.Japanese}"),
            Remedy,
            Cite.Clause("4.1"));

    private static IEnumerable<Text> Shortfalls(PumpStationResponse response, BoxResponse level)
    {
        DesignMotion given = response.MotionAt(level.Level);
        var standard = new DesignMotion(response.Options.Edition, level.Level, response.Site.GroundType, response.Site.Zone);
        double zoneRatio = given.ZoneFactor.Value / standard.ZoneFactor.Value;
        double SpectrumRatio(Duration period) =>
            zoneRatio * given.StandardAcceleration(period).SiValue / standard.StandardAcceleration(period).SiValue;

        // The zone factor is the only input that moves the seismic coefficients.
        double highest = Periods.Max(SpectrumRatio);
        if (zoneRatio < highest * (1 - RoundOff))
        {
            (string needed, string used) = (Numbers.Format(highest), Numbers.Format(zoneRatio));
            yield return new Text(
                $"the given spectrum is up to {needed} times the standard one, but the seismic coefficients of inertia, water and "
                + $"liquefaction are {used} times theirs.",
                $"指定されたスペクトルは最大で標準値の {needed} 倍であるが、慣性力、動水圧及び液状化の判定に用いる水平震度は標準値の {used} 倍である。");
        }

        if (level.FirstMode is FirstModeResponse mode)
        {
            double velocityRatio = mode.BaseVelocity.SiValue / standard.BaseVelocity(mode.Period).SiValue;
            double atPeriod = SpectrumRatio(mode.Period.Value);
            if (velocityRatio < atPeriod * (1 - RoundOff))
            {
                (string needed, string used) = (Numbers.Format(atPeriod), Numbers.Format(velocityRatio));
                yield return new Text(
                    $"at the ground's period the given spectrum is {needed} times the standard one, but the velocity response is {used} "
                    + "times its own.",
                    $"地盤の固有周期において、指定されたスペクトルは標準値の {needed} 倍であるが、応答速度は標準値の {used} 倍である。");
            }
        }
    }
}
