using RiverSeismic.Spectra;

namespace RiverSeismic.Ground;

/// <summary>
/// The response of a soil column (地盤応答). Histories are as long as the input record, unless they would lose a peak.
/// Strain and stress are positive where the soil above is displaced further in the positive direction than the soil below.
/// </summary>
public sealed class SiteResponse : IReportable
{
    private readonly WaveField waves;
    private readonly HistoryWindow window;

    internal SiteResponse(
        SoilColumn column, AccelerationRecord input, WaveLocation location, SiteResponseOptions options, WaveField waves, IterationEnd end)
    {
        this.waves = waves;
        Column = column;
        Input = input;
        InputLocation = location;
        Options = options;
        Iterations = end.Iterations;
        RemainingError = end.Change;
        window = new HistoryWindow(input.Count, waves.Length, IsDeconvolved);
        (double[] accelerations, double[] displacements) = waves.PeaksAtTops(window);
        Layers =
        [
            .. end.PeakStrains.Select((strain, i) =>
                new ResponseLayer(waves.Layers[i], strain, options.EffectiveStrainRatio, accelerations[i], displacements[i])),
        ];
        PeakBaseAcceleration = Acceleration.FromMetersPerSecondSquared(accelerations[^1]);
        Gaps = [.. SiteResponseLimits.Gaps(this)];
        Warnings = [.. input.Warnings, .. column.Profile.Warnings, .. SiteResponseLimits.Warnings(this, end.Ringing)];
    }

    /// <summary>The ground.</summary>
    public SoilColumn Column { get; }

    /// <summary>The input motion.</summary>
    public AccelerationRecord Input { get; }

    /// <summary>Where the input was applied.</summary>
    public WaveLocation InputLocation { get; }

    /// <summary>The settings.</summary>
    public SiteResponseOptions Options { get; }

    /// <summary>The sublayers, from the top down to the half-space.</summary>
    public IReadOnlyList<ResponseLayer> Layers { get; }

    /// <summary>The peak of the within motion at the top of the half-space.</summary>
    public Acceleration PeakBaseAcceleration { get; }

    /// <summary>The number of iterations made.</summary>
    public int Iterations { get; }

    /// <summary>The largest relative change in G or h that one more iteration would make.</summary>
    public double RemainingError { get; }

    /// <summary>Whether <see cref="RemainingError"/> is within the tolerance.</summary>
    public bool IsConverged => RemainingError <= Options.Tolerance;

    /// <summary>Why the result cannot be relied on: no convergence, or strain beyond the method or the curves. Empty if it can.</summary>
    public IReadOnlyList<Text> Gaps { get; }

    /// <summary>What the engineer should know about the result, with the warnings of the input record and of the profile.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    internal Sublayer Base => waves.Layers[^1];

    internal bool IsDeconvolved => InputLocation.Meters < Base.Top - SoilProfile.DepthTolerance;

    /// <summary>By how much the histories start before the input, and end after it.</summary>
    internal (Duration Before, Duration After) Extension =>
        (Input.TimeStep * window.Lead, Input.TimeStep * (window.Count - window.Lead - Input.Count));

    /// <summary>The sublayer at a depth. A boundary belongs to the one below it, and the base to the last.</summary>
    public ResponseLayer LayerAt(Length depth) => Layers[waves.SoilIndexAt(depth.Meters)];

    /// <summary>The acceleration of a wave at any depth, in the column or in the half-space.</summary>
    public AccelerationRecord Motion(WaveLocation location)
    {
        ArgumentNullException.ThrowIfNull(location);
        Text name = Input.Name.English.Length > 0 ? Text.Join(Input.Name, location.ToString()) : location.ToString();
        return new AccelerationRecord(AsSeries<Acceleration>(waves.Motion(location)), Input.TimeStep, name) { Warnings = Input.Warnings };
    }

    /// <summary>The history of shear strain at a depth.</summary>
    public Series<double> Strain(Length depth) => AsSeries<double>(waves.History(GroundQuantity.Strain, depth.Meters));

    /// <summary>The history of shear stress at a depth, with its damping part.</summary>
    public Series<Pressure> ShearStress(Length depth) => AsSeries<Pressure>(waves.History(GroundQuantity.Stress, depth.Meters));

    /// <summary>The history of the displacement at one depth less that at another.</summary>
    public Series<Length> RelativeDisplacement(Length depth, Length reference) =>
        AsSeries<Length>(waves.RelativeDisplacement(depth.Meters, reference.Meters));

    /// <summary>The ground at the instant when two depths, such as a structure's roof and base, are furthest apart (最大相対変位時).</summary>
    public GroundSnapshot AtLargestRelativeDisplacement(Length upper, Length lower)
    {
        var faults = new InputFaults("The largest relative displacement");
        faults.Require(upper < lower, $"The upper depth is {upper.Meters} m; it must be above the lower one, {lower.Meters} m.");
        faults.ThrowIfAny();
        double[] history = window.Cut(waves.RelativeDisplacement(upper.Meters, lower.Meters));
        double peak = Harmonics.Peak(history);
        int sample = history.AsSpan().IndexOfAny(peak, -peak);
        return new GroundSnapshot(waves, window.InSolution(sample), Input.TimeStep * sample, upper, lower);
    }

    /// <summary>For a chapter of a report: the method, the layers, the curves, the profiles of peaks and the surface motion.</summary>
    public IReadOnlyList<Block> ToBlocks() => [.. SiteResponseBlocks.Of(this)];

    /// <inheritdoc/>
    public ReportContent Describe() => new()
    {
        Title = SiteResponseBlocks.Title,
        Chapters = [new Chapter(SiteResponseBlocks.Title, [.. ToBlocks()])],
        Warnings = Warnings,
        Gaps = Gaps,
    };

    private Series<T> AsSeries<T>(double[] history)
        where T : struct => Series.FromSi<T>(window.Cut(history));
}
