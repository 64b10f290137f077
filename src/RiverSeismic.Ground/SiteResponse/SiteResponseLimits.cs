namespace RiverSeismic.Ground;

/// <summary>Finds where an equivalent-linear result has left what the method can vouch for.</summary>
internal static class SiteResponseLimits
{
    private const double MostRinging = 0.05;

    // A motion found below the input that is this many times stronger than the input is mostly magnified noise.
    private const double MostMagnification = 3;

    public static IEnumerable<Text> Gaps(SiteResponse response)
    {
        if (!response.IsConverged)
        {
            (string error, string allowed) = (Percent(response.RemainingError), Percent(response.Options.Tolerance));
            Text advice = response.IsDeconvolved
                ? new Text(" The soil may be too weak to deliver this motion; a cutoff frequency may help.", "引き戻しでは上限振動数の指定を検討すること。")
                : "";
            yield return new Text(
                $"The site response did not converge in {response.Iterations} iterations: G or h still changes by {error}, "
                + $"and {allowed} is allowed.{advice.English}",
                $"地盤応答解析は {response.Iterations} 回の反復で収束しなかった（G または h の変化 {error}、許容値 {allowed}）。{advice.Japanese}");
        }

        foreach (IGrouping<Stratum, ResponseLayer> stratum in response.Layers.GroupBy(layer => layer.Stratum))
        {
            ResponseLayer worst = stratum.MaxBy(layer => layer.PeakStrain)!;
            Text label = stratum.Key.Label;
            if (worst.PeakStrain > response.Options.StrainLimit)
            {
                (string strain, string limit) = (Percent(worst.PeakStrain), Percent(response.Options.StrainLimit));
                yield return new Text(
                    $"The peak strain in {label.English} is {strain}, beyond the equivalent-linear method's range of {limit}.",
                    $"{label.Japanese}の最大せん断ひずみ {strain} は、等価線形化法の適用範囲 {limit} を超えている。");
            }

            if (worst.EffectiveStrain > worst.Curves.LargestStrain)
            {
                (string strain, string limit) = (Percent(worst.EffectiveStrain), Percent(worst.Curves.LargestStrain));
                yield return new Text(
                    $"The effective strain in {label.English} is {strain}, past the end of its curves at {limit}.",
                    $"{label.Japanese}の有効ひずみ {strain} は、動的変形特性の範囲 {limit} を超えている。");
            }
        }
    }

    public static IEnumerable<Warning> Warnings(SiteResponse response, double ringing)
    {
        if (ringing > MostRinging)
        {
            yield return Warning.Assumption("ground.response.ringing", new Text(
                $"Long after the record the ground still moves at {Percent(ringing)} of its peak, which wraps round into the result. "
                + "Give the soil damping, or pad the record with zeros.",
                $"入力の終了後も最大値の {Percent(ringing)} の振動が残り、結果に回り込んでいる。減衰を与えるか、後続のゼロを追加すること。"));
        }

        (Duration before, Duration after) = response.Extension;
        if (before.Seconds > 0 || after.Seconds > 0)
        {
            (string early, string late) = (Numbers.Format(before.Seconds), Numbers.Format(after.Seconds));
            yield return Warning.Note("ground.response.extended", new Text(
                $"A peak lies outside the input record, so the histories start {early} s before it and end {late} s after it.",
                $"応答の最大値が入力地震動の継続時間外に生じるため、時刻歴を開始前に {early} s、終了後に {late} s 延長した。"));
        }

        Acceleration strongest = response.Layers
            .Where(layer => layer.Top > response.InputLocation.Depth)
            .Select(layer => layer.PeakAcceleration)
            .Append(response.PeakBaseAcceleration)
            .Max();
        if (response.IsDeconvolved && strongest > response.Input.Peak * MostMagnification)
        {
            string times = Numbers.Format(strongest / response.Input.Peak);
            yield return Warning.Assumption("ground.response.deconvolution", new Text(
                $"The motion found below the input is {times} times as strong as the input. Set a lower cutoff frequency.",
                $"引き戻した地震動の最大値が入力の {times} 倍に達している。上限振動数を下げること。"));
        }

        string[] estimated =
        [
            .. response.Layers.Select(layer => layer.Stratum).Distinct()
                .Where(stratum => stratum.Estimated.HasFlag(SoilProperties.ShearWaveVelocity))
                .Select(stratum => Numbers.Format(stratum.Number)),
        ];
        if (estimated.Length > 0)
        {
            yield return Warning.Note("ground.response.estimated-velocity", new Text(
                $"The site response rests on estimated shear wave velocities in these layers: {string.Join(", ", estimated)}.",
                $"地盤応答解析に用いた第{string.Join("、", estimated)}層のせん断弾性波速度は推定値である。"));
        }

        foreach (Warning warning in OnTheBase(response))
        {
            yield return warning;
        }
    }

    private static IEnumerable<Warning> OnTheBase(SiteResponse response)
    {
        SoilColumn column = response.Column;
        Stratum bottom = response.Base.Stratum;
        bool isFirm = column.HalfSpace is HalfSpace given
            ? given.ShearWaveVelocity.MetersPerSecond >= GroundClassification.FirmVelocity
            : EngineeringBase.IsFirm(bottom.Layer);
        if (!isFirm)
        {
            Text name = column.HalfSpace is null ? bottom.Label : new Text("the given ground", "指定された地盤");
            string velocity = Numbers.Format(Math.Sqrt(response.Base.InitialModulus / response.Base.Density));
            return [SoftBase(new Text(
                $"The half-space continues {name.English}, whose V_s of {velocity} m/s is not that of firm ground.",
                $"半無限基盤とした{name.Japanese}の V_s は {velocity} m/s であり、堅固な土層ではない。"))];
        }

        if (column.HalfSpace is not null || column.Profile.EngineeringBaseDepth is not null)
        {
            return [];
        }

        double softBottom = EngineeringBase.Find(column.Profile).Meters;
        if (softBottom > column.BaseDepth.Meters + SoilProfile.DepthTolerance)
        {
            string depth = Numbers.Format(softBottom);
            return [SoftBase(new Text(
                $"The half-space continues {bottom.Label.English}, but layers that are not firm lie under it, down to {depth} m.",
                $"半無限基盤とした{bottom.Label.Japanese}の下には、深さ {depth} m まで堅固でない土層がある。"))];
        }

        return EngineeringBase.Doubts(column.Profile);
    }

    private static Warning SoftBase(Text message) => Warning.Unmet(
        "ground.response.soft-base",
        new Text("The site response stands on firm ground", "地盤応答解析の基盤が十分堅固であること"),
        message,
        new Text(
            "Extend the profile and the column to ground with a ShearWaveVelocity of 300 m/s or more, or give it as the HalfSpace.",
            "地盤モデルをせん断弾性波速度 300 m/s 以上の土層まで延長するか、その土層を HalfSpace に指定すること。"),
        Cite.Pump("4.7"));

    private static string Percent(double fraction) => Numbers.Format(100 * fraction) + " %";
}
