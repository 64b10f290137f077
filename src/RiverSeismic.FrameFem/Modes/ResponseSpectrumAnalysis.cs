namespace RiverSeismic.FrameFem;

/// <summary>Modal response-spectrum analysis (応答スペクトル法).</summary>
public static class ResponseSpectrumAnalysis
{
    // Forces that differ from those of the initial stiffness by more than this come from a law that is not linear about zero.
    private const double LargestResidual = 1e-3;

    /// <summary>Finds the peak response of each mode to ground motion along one direction.</summary>
    /// <param name="modes">The modes. The result says what part of the mass they cover.</param>
    /// <param name="direction">The direction of the ground motion.</param>
    /// <param name="spectrum">The spectral acceleration for a period, at the damping of the model.</param>
    /// <param name="dampingRatio">The damping by which close modes are correlated. Zero gives the root of the sum of squares.</param>
    public static ResponseSpectrumResult Run(
        ModalResult modes, Direction direction, Func<Duration, Acceleration> spectrum, double dampingRatio = 0.05)
    {
        ArgumentNullException.ThrowIfNull(modes);
        ArgumentNullException.ThrowIfNull(spectrum);
        var faults = new InputFaults("The response-spectrum analysis");
        faults.InRange(dampingRatio, 0, 1, "The damping ratio");
        faults.Require(modes.FreeMass(direction).Kilograms > 0, $"The model has no mass that moves along {direction}.");
        faults.Require(
            modes.Modes.All(mode => mode.Shape.Residual <= LargestResidual),
            $"An element is not linear about its unloaded state, as a gap or concrete without tension is not; give it an elastic law.");
        var peaks = new List<ModelState>();
        foreach (NaturalMode mode in modes.Modes)
        {
            double acceleration = spectrum(mode.Period).MetersPerSecondSquared;
            faults.NotNegative(acceleration, FormattableString.Invariant($"The spectrum at {mode.Period.Seconds:G4} s, in m/s²,"));
            peaks.Add(mode.Shape.Copy(mode.ParticipationFactor(direction) * acceleration * Math.Pow(mode.Period.Seconds / Math.Tau, 2)));
        }

        faults.ThrowIfAny();
        double[] periods = [.. modes.Modes.Select(mode => mode.Period.Seconds)];
        double[][] correlations =
            [.. periods.Select(first => periods.Select(second => Correlation(first / second, dampingRatio)).ToArray())];
        return new ResponseSpectrumResult(peaks.AsReadOnly(), correlations, modes.Modes.Sum(mode => mode.MassRatio(direction)));
    }

    /// <summary>The correlation of two modes with equal damping under white noise (Der Kiureghian, 1981).</summary>
    private static double Correlation(double ratio, double damping) =>
        Math.Abs(ratio - 1) < 1e-9
            ? 1
            : 8 * damping * damping * (1 + ratio) * Math.Pow(ratio, 1.5)
                / (Math.Pow(1 - ratio * ratio, 2) + 4 * damping * damping * ratio * Math.Pow(1 + ratio, 2));
}
