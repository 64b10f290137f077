using RiverSeismic.Sections;

namespace RiverSeismic.Checks.SabouDam;

/// <summary>What ends the capacity curve (終局限界の定義). It decides the ductility, and the paper does not state its own.</summary>
/// <remarks>
/// Strains and rotations are taken over a gauge length, wherever along a member they are greatest, so that they do not depend on
/// the mesh. Those two criteria also end the curve where a tube tears, yields in shear and torsion, or buckles as a strut. Every
/// criterion ends it where a joint breaks, at <see cref="GreatestDrift"/>, and at <see cref="ResidualStrength"/>.
/// </remarks>
public sealed record UltimateCriterion
{
    private const double ShortestGauge = 0.02;

    private UltimateCriterion()
    {
    }

    /// <summary>The crest displacement over the height at which the curve ends, if nothing has ended it before: by default 10 %.</summary>
    public double GreatestDrift { get; init; } = 0.1;

    /// <summary>The share of its peak to which the force may fall: by default 80 %.</summary>
    public double ResidualStrength { get; init; } = 0.8;

    /// <summary>The gauge length in metres, or null if the tubes are not watched.</summary>
    internal double? Gauge { get; private init; }

    internal bool LimitsRotation { get; private init; }

    private double? GivenLimit { get; init; }

    /// <summary>The wall of a tube reaches its limit compressive strain (圧縮限界ひずみ), as a mean over the gauge length.</summary>
    /// <param name="gaugeLength">The length of a local buckle. A longer one allows more ductility.</param>
    /// <param name="limit">The strain, in place of <see cref="SabouDamFormulas.LimitStrain"/>.</param>
    public static UltimateCriterion CompressiveStrain(Length gaugeLength, double? limit = null) =>
        new() { Gauge = gaugeLength.Meters, GivenLimit = limit };

    /// <summary>A tube bends through its limit rotation (限界回転角) within the gauge length, or its axis reaches the limit strain.</summary>
    /// <param name="gaugeLength">The length of a hinge. A shorter one misses some of the rotation, and allows more ductility.</param>
    /// <param name="limit">The rotation, in place of <see cref="SabouDamFormulas.LimitRotation"/>.</param>
    public static UltimateCriterion HingeRotation(Length gaugeLength, Angle? limit = null) =>
        new() { Gauge = gaugeLength.Meters, GivenLimit = limit?.Radians, LimitsRotation = true };

    /// <summary>The crest moves by a share of the height (限界変位率). That the tubes survive it is then an unmet requirement.</summary>
    public static UltimateCriterion Drift(double ratio) => new() { GreatestDrift = ratio };

    /// <summary>The criterion in words.</summary>
    public override string ToString() => Describe().English;

    internal Text Describe()
    {
        string gauge = Numbers.Format((Gauge ?? 0) * 1e3);
        string drift = Numbers.Format(GreatestDrift * 100);
        return Gauge is null ? new Text($"a drift of {drift} %", $"変位率 {drift} %")
            : LimitsRotation ? new Text($"hinge rotation within {gauge} mm", $"区間長 {gauge} mm の回転角")
            : new Text($"mean compressive strain over {gauge} mm", $"区間長 {gauge} mm の平均圧縮ひずみ");
    }

    internal Traced<double> StrainLimit(SteelPipeSection tube, SabouDamConstants constants) =>
        SabouDamFormulas.LimitStrain(tube, constants).Or(LimitsRotation ? null : GivenLimit);

    internal Traced<Angle> RotationLimit(SteelPipeSection tube, SabouDamConstants constants) =>
        SabouDamFormulas.LimitRotation(tube, constants).Or(LimitsRotation && GivenLimit is double given ? Angle.FromRadians(given) : null);

    internal void Validate(InputFaults faults)
    {
        faults.InRange(GreatestDrift, 1e-4, 0.5, "The greatest drift");
        faults.InRange(ResidualStrength, 0.1, 0.99, "The residual strength");
        faults.InRange(Gauge ?? 1, ShortestGauge, 5, "The gauge length, in m,");
        faults.InRange(GivenLimit ?? 0.1, 1e-4, 0.5, LimitsRotation ? "The limit rotation, in rad," : "The limit strain");
    }
}
