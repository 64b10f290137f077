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
        + "level 2 motion of the site's own (4.1), give MotionOptions.SpectrumCurves or PumpStationOptions.LeastSpectrumRatio.",
        "対象地点の地盤種別のスペクトルに適合させた波形を、GroundInput.Location = WaveLocation.Surface として与えること。"
        + "対象地点で推定したレベル2地震動（4.1）を用いる場合は、MotionOptions.SpectrumCurves 又は PumpStationOptions.LeastSpectrumRatio を与えること。");

    public static Text NoRecord { get; } = new("The method takes no record.", "入力波を用いない解析手法である。");

    public static bool UsesRecord(BoxResponse level) => level.EquivalentLinear is not null;

    public static IEnumerable<Check> Checks(PumpStationResponse response, IEnumerable<BoxResponse> levels) => levels.Select(level =>
        (UsesRecord(level) ? Verify(response, level) : Check.Omitted(NoRecord, Cite.Clause("4.1")))
            .At(level.Level.ToId(), level.Level.ToText()));

    public static IEnumerable<Warning> Warnings(PumpStationResponse response)
    {
        foreach (BoxResponse level in response.Levels)
        {
            if (OwnMotion(response, level) is not null && AtSurface(response, level) is SpectrumFit surface && !Agrees(response, surface))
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

        SpectrumFit fit = Agrees(response, surface) ? surface : OwnMotion(response, level) ?? surface;
        Text place = fit == surface ? new Text("At the ground surface", "地表面") : new Text("Where the record applies", "入力位置");
        var finding = new Text(
            $"{place.English} the motion is, at its weakest, {fit.Weakest.English}.",
            $"{place.Japanese}の地震動は、最小で{fit.Weakest.Japanese}である。");
        Check check = Agrees(response, fit) ? Check.That(true, finding) : Check.Unmet(finding).WithNote(Remedy);
        check = level.IsComplete ? check : check.InDoubt(new Text("The analysis of this motion is incomplete.", "この地震動の解析は完了していない。"));
        return check.WithDetails(fit.LeastRatio, LeastRatio(response), fit.Period);
    }

    private static Traced<double> LeastRatio(PumpStationResponse response) => UsualLeastRatio.OrGiven(response.Options.LeastSpectrumRatio);

    private static bool Agrees(PumpStationResponse response, SpectrumFit fit) => fit.LeastRatio.Value >= LeastRatio(response).Value;

    private static SpectrumFit? AtSurface(PumpStationResponse response, BoxResponse level) =>
        level.SurfaceMotion is AccelerationRecord motion ? Fit(response, level, motion) : null;

    /// <summary>The fit of a record that matches a given spectrum where it applies: 4.1 does not say where such a motion is set.</summary>
    private static SpectrumFit? OwnMotion(PumpStationResponse response, BoxResponse level)
    {
        bool isGiven = level.Level != MotionLevel.Level1 && response.Options.Model.Motion?.SpectrumCurves.ContainsKey(level.Level) == true;
        if (!isGiven || level.EquivalentLinear is not SiteResponse ground)
        {
            return null;
        }

        SpectrumFit fit = Fit(response, level, ground.Motion(ground.InputLocation));
        return Agrees(response, fit) ? fit : null;
    }

    private static SpectrumFit Fit(PumpStationResponse response, BoxResponse level, AccelerationRecord motion) =>
        new(motion, response.MotionAt(level.Level), level.EquivalentLinear!);
}
