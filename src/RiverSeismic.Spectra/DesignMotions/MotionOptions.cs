using System.Collections.Immutable;

namespace RiverSeismic.Spectra;

/// <summary>Values that replace the built-in ones, by motion level. A report lists them as given (直接入力).</summary>
public sealed record MotionOptions
{
    /// <summary>Zone factors c_Z, such as a prefecture's own.</summary>
    public IReadOnlyDictionary<MotionLevel, double> ZoneFactors { get; init; } = ImmutableDictionary<MotionLevel, double>.Empty;

    /// <summary>Curves of the standard seismic coefficient k_h0.</summary>
    public IReadOnlyDictionary<MotionLevel, StandardCurve> CoefficientCurves { get; init; } =
        ImmutableDictionary<MotionLevel, StandardCurve>.Empty;

    /// <summary>Standard acceleration spectra S_0, in cm/s².</summary>
    public IReadOnlyDictionary<MotionLevel, StandardCurve> SpectrumCurves { get; init; } =
        ImmutableDictionary<MotionLevel, StandardCurve>.Empty;

    /// <summary>Lower limits of c_Z·k_h0. Zero removes the limit.</summary>
    public IReadOnlyDictionary<MotionLevel, double> LeastElasticCoefficients { get; init; } =
        ImmutableDictionary<MotionLevel, double>.Empty;

    internal MotionOptions ValidatedCopy(InputFaults faults) => new()
    {
        ZoneFactors = Copy(ZoneFactors, nameof(ZoneFactors), faults, (factor, name) => faults.Positive(factor, name)),
        CoefficientCurves = Copy(CoefficientCurves, nameof(CoefficientCurves), faults, (curve, name) => curve.Validate(faults, name)),
        SpectrumCurves = Copy(SpectrumCurves, nameof(SpectrumCurves), faults, (curve, name) => curve.Validate(faults, name)),
        LeastElasticCoefficients =
            Copy(LeastElasticCoefficients, nameof(LeastElasticCoefficients), faults, (least, name) => faults.NotNegative(least, name)),
    };

    private static Dictionary<MotionLevel, T> Copy<T>(
        IReadOnlyDictionary<MotionLevel, T> values, string name, InputFaults faults, Action<T, string> validate)
    {
        Dictionary<MotionLevel, T> copy = faults.Given(values, name) ? new(values) : [];
        foreach ((MotionLevel level, T value) in copy)
        {
            if (faults.Given(value, $"{name}[{level}]"))
            {
                validate(value, $"{name}[{level}]");
            }
        }

        return copy;
    }
}
