using RiverSeismic.Spectra;

namespace RiverSeismic.Ground;

/// <summary>The engineering base of a profile, the period T_G of the ground above it, and the ground type (地盤種別の判定).</summary>
/// <remarks>
/// Unless the profile sets it, the base is the top of the firm layers with which the profile ends. A layer is firm from
/// V_s = 300 m/s; without a given velocity, from N = 25 in clay and N = 50 in other soils, or if it is rock with no N value.
/// </remarks>
public sealed class GroundClassification
{
    internal const double FirmVelocity = 300;

    internal GroundClassification(Traced<Length> baseDepth, Traced<Duration> period, IReadOnlyList<Warning> warnings)
    {
        BaseDepth = baseDepth;
        Period = period;
        Warnings = warnings;
    }

    /// <summary>The depth of the engineering base (耐震性能照査上の基盤面).</summary>
    public Traced<Length> BaseDepth { get; }

    /// <summary>The ground's natural period at small strain, T_G (地盤の基本固有周期).</summary>
    public Traced<Duration> Period { get; }

    /// <summary>Type I below 0.2 s, type III from 0.6 s, and type II between.</summary>
    public GroundType Type => Numbers.RoundHalfUp(Period.SiValue, 9) switch
    {
        < 0.2 => GroundType.I,
        < 0.6 => GroundType.II,
        _ => GroundType.III,
    };

    /// <summary>What the engineer should know, such as that the profile ends above firm ground.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    /// <summary>Classifies a profile.</summary>
    /// <exception cref="InvalidInputException">A layer above the base has neither a shear wave velocity nor an N value.</exception>
    public static GroundClassification Of(SoilProfile profile)
    {
        ArgumentNullException.ThrowIfNull(profile);
        var title = new Text("Depth of the engineering base", "耐震性能照査上の基盤面の深さ");
        Length found = profile.Strata.LastOrDefault(stratum => !IsFirm(stratum.Layer))?.Bottom ?? Length.Zero;
        Traced<Length> baseDepth = profile.EngineeringBaseDepth is Length given
            ? Traced.Given("z_B", given, title)
            : Traced.Computed("z_B", found, Cite.Pump("4.7"), title);
        return new GroundClassification(baseDepth, PeriodAbove(profile, baseDepth), [.. profile.Warnings, .. WarningsOn(profile, found)]);
    }

    /// <summary>The strata above a depth, each with the thickness that lies above it. All have a shear wave velocity.</summary>
    internal static List<(Stratum Stratum, Traced<Length> Thickness)> ColumnAbove(SoilProfile profile, Length depth)
    {
        var faults = new InputFaults("The ground above the engineering base");
        var column = new List<(Stratum, Traced<Length>)>();
        foreach (Stratum stratum in profile.Strata.TakeWhile(stratum => stratum.TopMeters < depth.Meters - SoilProfile.DepthTolerance))
        {
            faults.Require(
                stratum.Layer.ShearWaveVelocity is not null || stratum.Layer.NValue is not null,
                $"{stratum.Label} has neither a shear wave velocity nor an N value.");
            Length thickness = Length.FromMeters(Math.Min(stratum.BottomMeters, depth.Meters) - stratum.TopMeters);
            column.Add((stratum, Traced.Input(stratum.Symbol("H_"), thickness, stratum.Title(new Text("thickness", "層厚")))));
        }

        faults.ThrowIfAny();
        return column;
    }

    private static bool IsFirm(SoilLayer layer) => layer switch
    {
        { ShearWaveVelocity: Speed velocity } => velocity.MetersPerSecond >= FirmVelocity,
        { NValue: double blows } => blows >= SoilEstimates.FirmNValue(layer.Kind),
        _ => layer.Kind == SoilKind.Rock,
    };

    private static Traced<Duration> PeriodAbove(SoilProfile profile, Traced<Length> baseDepth)
    {
        Term[] times = [.. ColumnAbove(profile, baseDepth).Select(part => part.Thickness / part.Stratum.ShearWaveVelocity())];
        return Traced
            .Formula(
                "T_G",
                times.Length == 0 ? 0 : 4 * Term.Sum(times),
                Units.Second,
                Cite.PumpEquation("4.5.1"),
                new Text("Natural period of the ground", "地盤の基本固有周期"))
            .WithNote(new Text("Over the layers above the engineering base", "基盤面より上の土層について算出"), baseDepth);
    }

    private static IEnumerable<Warning> WarningsOn(SoilProfile profile, Length found)
    {
        if (profile.EngineeringBaseDepth is null && !IsFirm(profile.Layers[^1]))
        {
            string depth = Numbers.Format(found.Meters);
            yield return new Warning("ground.base-not-reached", new Text(
                $"The profile ends at {depth} m, above firm ground. Its bottom is taken as the engineering base, so the ground's "
                + "period may be too short and the ground type too firm. Extend the profile or set the base.",
                $"地盤モデルは深さ {depth} m で終わり、堅固な土層に達していない。下端を基盤面としたため、固有周期を短く、"
                + "地盤種別を硬く評価しているおそれがある。土層を追加するか基盤面を指定すること。"));
        }
        else if (profile.EngineeringBaseDepth is Length given && given.Meters < found.Meters - SoilProfile.DepthTolerance)
        {
            string depth = Numbers.Format(found.Meters);
            yield return new Warning("ground.soft-below-base", new Text(
                $"Layers that are not firm reach down to {depth} m, below the engineering base that was given.",
                $"指定された基盤面より下の深さ {depth} m まで、堅固でない土層がある。"));
        }

        // Tests lie a metre apart, so a thinner layer may miss them by chance.
        Text[] assumed =
        [
            .. from stratum in profile.Strata
               where stratum.TopMeters >= found.Meters - SoilProfile.DepthTolerance && stratum.Layer.Thickness.Meters > 1.5
               where stratum.Layer.ShearWaveVelocity is null && stratum.Layer.Estimated.HasFlag(SoilProperties.NValue)
               select stratum.Label,
        ];
        if (profile.EngineeringBaseDepth is null && assumed.Length > 0)
        {
            Text layers = Text.Join(assumed);
            yield return new Warning("ground.base-on-estimate", new Text(
                $"Only an estimated N value makes {layers.English} firm. The engineering base may be deeper, and the ground type softer.",
                $"{layers.Japanese}は推定N値のみにより堅固な土層とした。基盤面がより深く、地盤種別がより軟質であるおそれがある。"));
        }
    }
}
