namespace RiverSeismic.Ground;

/// <summary>Finds the engineering base of a profile (4.7), and says where the profile does not prove it.</summary>
internal static class EngineeringBase
{
    /// <summary>Tests lie a metre apart, so a layer up to this many metres thick may miss them by chance.</summary>
    public const double ThickestUntested = 1.5;

    // The clause asks for a firm layer of some extent, and gives no figure. This is our own: three tests in a row.
    private const double LeastProof = 3;

    private const double Tolerance = SoilProfile.DepthTolerance;
    private const string NotReached = "ground.base-not-reached";

    public static bool IsFirm(SoilLayer layer) => layer switch
    {
        { ShearWaveVelocity: Speed velocity } => velocity.MetersPerSecond >= GroundClassification.FirmVelocity,
        { NValue: double blows } => blows >= SoilEstimates.FirmNValue(layer.Kind),
        _ => layer.Kind == SoilKind.Rock,
    };

    /// <summary>The top of the firm layers with which the profile ends, or else its bottom.</summary>
    public static Length Find(SoilProfile profile) =>
        profile.Strata.LastOrDefault(stratum => !IsFirm(stratum.Layer))?.Bottom ?? Length.Zero;

    /// <summary>The unmet requirements of a base that was found and may really lie deeper. A given base has none.</summary>
    public static IEnumerable<Warning> Doubts(SoilProfile profile)
    {
        if (profile.EngineeringBaseDepth is not null)
        {
            yield break;
        }

        Stratum[] firm = FirmStrata(profile);
        string depth = Numbers.Format(profile.Depth.Meters);
        double proven = firm.Sum(stratum => stratum.Layer.Thickness.Meters);
        var extend = new Text(
            "Extend the profile 3 m or more into firm ground, or give SoilProfile.EngineeringBaseDepth.",
            "地盤モデルを堅固な土層に 3 m 以上入るまで延長するか、SoilProfile.EngineeringBaseDepth を指定すること。");
        if (firm.Length == 0)
        {
            yield return Unmet(NotReached, extend, new Text(
                $"The profile ends at {depth} m, above firm ground. Its bottom is taken as the engineering base, so the ground's "
                + "period may be too short.",
                $"地盤モデルは深さ {depth} m で終わり、堅固な土層に達していない。下端を基盤面としたため、固有周期を短く評価しているおそれがある。"));
        }
        else if (proven < LeastProof - Tolerance && firm[^1].Layer.Kind != SoilKind.Rock)
        {
            string thickness = Numbers.Format(proven);
            yield return Unmet(NotReached, extend, new Text(
                $"The profile ends at {depth} m, only {thickness} m into firm soil, which may be a thin bed over soft ground. "
                + "The SDK's own choice is to ask for 3 m.",
                $"地盤モデルは深さ {depth} m で終わり、堅固な土層を {thickness} m しか確認していない。軟弱層の上の薄層であるおそれがある"
                + "（必要な確認厚 3 m は本SDK独自の設定）。"));
        }

        var measure = new Text(
            "Give a measured NValue or ShearWaveVelocity, or give SoilProfile.EngineeringBaseDepth.",
            "実測の NValue 若しくは ShearWaveVelocity を与えるか、SoilProfile.EngineeringBaseDepth を指定すること。");

        // Rock at the end of a profile is spared the 3 m of proof, so however thin it is, it must have been measured.
        Text[] assumed =
        [
            .. from stratum in firm
               where stratum.Layer.Thickness.Meters > ThickestUntested || stratum.Layer.Kind == SoilKind.Rock
               where stratum.Layer.ShearWaveVelocity is null && stratum.Layer.NValue is not null
               where stratum.Layer.Estimated.HasFlag(SoilProperties.NValue)
               select stratum.Label,
        ];
        if (assumed.Length > 0)
        {
            Text layers = Text.Join(assumed);
            yield return Unmet("ground.base-on-estimate", measure, new Text(
                $"Only an estimated N value makes {layers.English} firm. The engineering base may be deeper.",
                $"{layers.Japanese}は推定N値のみにより堅固な土層とした。基盤面がより深いおそれがある。"));
        }

        Text[] untested =
            [.. firm.Where(stratum => stratum.Layer is { NValue: null, ShearWaveVelocity: null }).Select(stratum => stratum.Label)];
        if (untested.Length > 0)
        {
            Text layers = Text.Join(untested);
            yield return Unmet("ground.base-on-untested-rock", measure, new Text(
                $"Rock with no N value or velocity is taken as firm: {layers.English}. If it is weathered, the base may be deeper.",
                $"N値及びせん断弾性波速度が不明な岩を堅固な土層とした：{layers.Japanese}。風化岩であれば基盤面がより深いおそれがある。"));
        }
    }

    /// <summary>What rests on the engineer's word: a given base that is not the top of firm ground.</summary>
    public static IEnumerable<Warning> Assumptions(SoilProfile profile)
    {
        if (profile.EngineeringBaseDepth is not Length given)
        {
            yield break;
        }

        double found = Find(profile).Meters;
        string depth = Numbers.Format(found);
        if (given.Meters < found - Tolerance)
        {
            yield return Warning.Assumption("ground.soft-below-base", new Text(
                $"Layers that are not firm reach down to {depth} m, below the engineering base that was given.",
                $"指定された基盤面より下の深さ {depth} m まで、堅固でない土層がある。"));
        }
        else if (!IsFirm(profile.Layers[^1]))
        {
            yield return Warning.Assumption("ground.soft-below-base", new Text(
                $"The profile ends at the given engineering base, {depth} m deep, and does not show that the ground below is firm.",
                $"地盤モデルは指定された基盤面（深さ {depth} m）で終わっており、それ以深が堅固であることは確認していない。"));
        }
    }

    private static Stratum[] FirmStrata(SoilProfile profile) =>
        [.. profile.Strata.Reverse().TakeWhile(stratum => IsFirm(stratum.Layer)).Reverse()];

    private static Warning Unmet(string id, Text remedy, Text message) =>
        Warning.Unmet(id, new Text("The engineering base is firm ground", "耐震性能照査上の基盤面の確認"), message, remedy, Cite.Pump("4.7"));
}
