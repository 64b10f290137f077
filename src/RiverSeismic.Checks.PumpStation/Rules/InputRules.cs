using RiverSeismic.Ground;
using RiverSeismic.SoilStructure;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.PumpStation;

/// <summary>
/// Whether each record gives the design motion that it stands for. Clauses 4.2 and 4.3 set the spectra at the ground surface, and ask
/// that a motion at the engineering base agree with them there.
/// </summary>
internal static class InputRules
{
    private static readonly Traced<double> UsualLeastRatio = Traced.Constant(
        "R_S,min",
        0.9,
        Citation.OwnChoice(new Text("4.2 and 4.3 give no tolerance on the agreement", "4.2、4.3は整合の許容差を示していない")),
        new Text("Lower limit of the ratio to the design spectrum", "設計スペクトルに対する比の下限"));

    private static readonly Text Remedy = new(
        "Fit the record to the spectrum of the site's ground type, and give it with GroundInput.Location = WaveLocation.Surface. For a "
        + "level 2 motion of the site's own (4.1), give MotionOptions.SpectrumCurves.",
        "対象地点の地盤種別のスペクトルに適合させた波形を、GroundInput.Location = WaveLocation.Surface として与えること。"
        + "対象地点で推定したレベル2地震動（4.1）を用いる場合は、MotionOptions.SpectrumCurves を与えること。");

    public static Text NoRecord { get; } = new("The method takes no record.", "入力波を用いない解析手法である。");

    public static bool UsesRecord(BoxResponse level) => level.EquivalentLinear is not null;

    public static IEnumerable<Check> Checks(PumpStationResponse response, IEnumerable<BoxResponse> levels) => levels.Select(level =>
        (UsesRecord(level) ? Verify(response, level) : Check.Omitted(NoRecord, Cite.Clause("4.1")))
            .At(level.Level.ToId(), level.Level.ToText()));

    public static IEnumerable<Warning> Warnings(PumpStationResponse response)
    {
        foreach (BoxResponse level in response.Levels)
        {
            if (AtSurface(response, level) is not SpectrumFit surface)
            {
                continue;
            }

            double limit = LeastRatio(response).Value;
            SpectrumFit judged = Judged(response, level, surface, limit);
            SpectrumFit usual = AsUsual(response, level, surface);
            if (Agrees(judged, limit) && !Agrees(usual, UsualLeastRatio.Value))
            {
                yield return LetBy(level.Level, usual);
            }

            if (level.Level != MotionLevel.Level1 && (judged != surface || usual != surface))
            {
                Text motion = level.Level.ToText();
                yield return Warning.Assumption("pump.own-motion", new Text(
                    $"{motion.English}: the given spectrum is taken to be defined where the record applies. At the surface the motion "
                    + $"is only {surface.Weakest.English}.",
                    $"{motion.Japanese}：指定されたスペクトルは入力位置で定義されたものとした。地表面の地震動は{surface.Weakest.Japanese}にとどまる。"));
            }
        }
    }

    public static IEnumerable<Block> ToBlocks(PumpStationResponse response) =>
        from level in response.Levels
        let surface = AtSurface(response, level)
        where surface is not null
        let motion = level.Level.ToText()
        select surface.ToChart(
            new Text($"Spectrum of the motion at the ground surface: {motion.English}", $"地表面の地震動の加速度応答スペクトル：{motion.Japanese}"));

    // A weak record shows nothing about the station, so it is no failure.
    private static Check Verify(PumpStationResponse response, BoxResponse level)
    {
        if (AtSurface(response, level) is not SpectrumFit surface)
        {
            return Check.Incomplete(new Text("The ground was not shaken to the end of the record.", "地盤の応答計算が入力波の終わりまで完了していない。"));
        }

        double limit = LeastRatio(response).Value;
        SpectrumFit fit = Judged(response, level, surface, limit);
        Text place = fit == surface ? new Text("At the ground surface", "地表面") : new Text("Where the record applies", "入力位置");
        var finding = new Text(
            $"{place.English} the motion is, at its weakest, {fit.Weakest.English}.",
            $"{place.Japanese}の地震動は、最小で{fit.Weakest.Japanese}である。");
        Check check = Agrees(fit, limit) ? Check.That(true, finding) : Check.Unmet(finding).WithNote(Remedy);
        check = level.IsComplete ? check : check.InDoubt(new Text("The analysis of this motion is incomplete.", "この地震動の解析は完了していない。"));
        return check.WithDetails(fit.LeastRatio, LeastRatio(response), fit.Period);
    }

    private static Traced<double> LeastRatio(PumpStationResponse response) => UsualLeastRatio.OrGiven(response.Options.LeastSpectrumRatio);

    private static bool Agrees(SpectrumFit fit, double limit) => fit.LeastRatio.Value >= limit;

    private static SpectrumFit Judged(PumpStationResponse response, BoxResponse level, SpectrumFit surface, double limit) =>
        !Agrees(surface, limit) && OwnMotion(response, level) is SpectrumFit own && Agrees(own, limit) ? own : surface;

    /// <summary>The fit that counts under the usual limit. Level 1 is held to the standard curve (4.1).</summary>
    private static SpectrumFit AsUsual(PumpStationResponse response, BoxResponse level, SpectrumFit surface)
    {
        if (level.Level != MotionLevel.Level1 || response.Options.Model.Motion is not MotionOptions given)
        {
            return Judged(response, level, surface, UsualLeastRatio.Value);
        }

        var zoneOnly = new MotionOptions { ZoneFactors = given.ZoneFactors };
        var target = new DesignMotion(response.Options.Edition, level.Level, response.Site.GroundType, response.Site.Zone, zoneOnly);
        var standard = new SpectrumFit(level.SurfaceMotion!, target, level.EquivalentLinear!);
        return standard.LeastRatio.Value < surface.LeastRatio.Value ? standard : surface;
    }

    // Each level has its own id, since a reason that holds at level 2 does not at level 1.
    private static Warning LetBy(MotionLevel level, SpectrumFit fit)
    {
        (Text motion, string usual) = (level.ToText(), Numbers.Format(UsualLeastRatio.Value));
        return Warning.Unmet(
            $"pump.records.{level.ToId()}",
            new Text($"A record that matches the design spectrum: {motion.English}", $"入力地震動の設計スペクトルへの適合：{motion.Japanese}"),
            new Text(
                $"{motion.English}: at the surface the motion is only {fit.Weakest.English}, against the usual limit of {usual}. Only a "
                + "lowered limit or spectrum lets it by. Clause 4.1 allows a motion of the site's own at level 2 only.",
                $"{motion.Japanese}：地表面の地震動は{fit.Weakest.Japanese}にとどまり、通常の下限 {usual} を下回る。"
                + "下限値又はスペクトルの引下げによってのみ適合している。4.1が対象地点で推定した地震動を認めるのはレベル2地震動のみである。"),
            Remedy,
            Cite.Clause("4.1"));
    }

    private static SpectrumFit? AtSurface(PumpStationResponse response, BoxResponse level) =>
        level.SurfaceMotion is AccelerationRecord motion ? Fit(response, level, motion) : null;

    /// <summary>The fit to a given spectrum where the record applies: 4.1 does not say where such a motion is set.</summary>
    private static SpectrumFit? OwnMotion(PumpStationResponse response, BoxResponse level)
    {
        bool isGiven = level.Level != MotionLevel.Level1 && response.Options.Model.Motion?.SpectrumCurves.ContainsKey(level.Level) == true;
        return isGiven && level.EquivalentLinear is SiteResponse ground ? Fit(response, level, ground.Motion(ground.InputLocation)) : null;
    }

    private static SpectrumFit Fit(PumpStationResponse response, BoxResponse level, AccelerationRecord motion) =>
        new(motion, response.MotionAt(level.Level), level.EquivalentLinear!);
}
