using RiverSeismic.SoilStructure;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.PumpStation;

/// <summary>Whether each record is as strong as the design motion that it stands for (4.2, 4.3).</summary>
internal static class InputRules
{
    private static readonly Citation Comparison = Citation.OwnChoice(new Text(
        "the geometric mean from 0.1 to 2 s of the record's spectrum over the design spectrum; below the surface, that of type I ground",
        "入力波と設計スペクトルの比の 0.1～2 s における幾何平均。地中への入力はI種地盤のスペクトルと比較する"));

    private static readonly Traced<double> UsualLeastRatio =
        Traced.Constant("R_S,min", 0.9, Comparison, new Text("Least ratio to the design spectrum", "設計スペクトルに対する比の下限"));

    private static readonly Duration[] Periods =
        [.. Enumerable.Range(0, 21).Select(i => Duration.FromSeconds(0.1 * Math.Pow(20, i / 20.0)))];

    private static readonly Text TooWeak = new(
        "The record is weaker than the design motion. For a motion of the site's own (4.1), give its spectrum or the least ratio.",
        "入力波が設計地震動より小さい。対象地点の地震動（4.1）を用いる場合は、そのスペクトル又は比の下限を与えること。");

    public static bool UsesRecord(BoxResponse level) =>
        level.Method is not (BoxMethod.SeismicCoefficient or BoxMethod.UltimateLateralStrength or BoxMethod.ResponseDisplacement);

    public static IEnumerable<Check> Checks(PumpStationResponse response) => response.Levels.Where(UsesRecord).Select(level =>
    {
        Traced<double> ratio = RatioOf(response, level.Level);
        Traced<double> least = UsualLeastRatio.OrGiven(response.Options.LeastSpectrumRatio);

        // A weak record shows nothing about the station, so it is no failure.
        Check check = ratio.SiValue >= least.SiValue ? Check.That(true, ratio.ToString()) : Check.Incomplete(TooWeak);
        return check.WithDetails(ratio, least).At(level.Level.ToId(), level.Level.ToText());
    });

    private static Traced<double> RatioOf(PumpStationResponse response, MotionLevel level)
    {
        BoxOptions model = response.Options.Model;
        GroundInput input = model.Inputs[level];
        GroundType ground = input.Location?.Depth.Meters == 0 ? response.Site.GroundType : GroundType.I;
        var motion = new DesignMotion(response.Options.Edition, level, ground, response.Site.Zone, model.Motion);
        double[] found = [.. ResponseSpectrum.Of(input.Record, Periods).AbsoluteAcceleration.SiValues];
        double mean = Math.Exp(Periods.Select((period, i) => Math.Log(found[i] / motion.SpectralAcceleration(period).SiValue)).Average());
        return Traced.Computed("R_S", mean, Comparison, new Text("Record over the design spectrum", "入力波の設計スペクトルに対する比"));
    }
}
