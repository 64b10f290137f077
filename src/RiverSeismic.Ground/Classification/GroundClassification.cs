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

    private GroundClassification(SoilProfile profile, Traced<Length> baseDepth)
    {
        BaseDepth = baseDepth;
        Period = PeriodAbove(profile, baseDepth);
        Warnings = [.. profile.Warnings, .. EngineeringBase.Doubts(profile).Select(ForType), .. EngineeringBase.Assumptions(profile)];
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

    /// <summary>The profile's warnings, and those of the base. Whatever rests on the ground type must report them.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    /// <summary>Classifies a profile.</summary>
    /// <exception cref="InvalidInputException">A layer above the base has neither a shear wave velocity nor an N value.</exception>
    public static GroundClassification Of(SoilProfile profile)
    {
        ArgumentNullException.ThrowIfNull(profile);
        var title = new Text("Depth of the engineering base", "耐震性能照査上の基盤面の深さ");
        Traced<Length> found = Traced.Computed("z_B", EngineeringBase.Find(profile), Cite.Pump("4.7"), title);
        return new GroundClassification(
            profile, profile.EngineeringBaseDepth is Length given ? Traced.Given("z_B", given, title).InPlaceOf(found) : found);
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

    // A deeper base only lengthens the period, so it cannot change type III. What needs the base itself raises the doubt again.
    private Warning ForType(Warning doubt) => Type == GroundType.III
        ? Warning.Note(doubt.Id, new Text(
            $"{doubt.Message.English} The ground is of type III either way.", $"{doubt.Message.Japanese}いずれの場合も地盤種別はIII種である。"))
        : doubt;
}
