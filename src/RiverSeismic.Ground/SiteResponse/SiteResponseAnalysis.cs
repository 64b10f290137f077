using Microsoft.Extensions.Logging;
using RiverSeismic.Spectra;

namespace RiverSeismic.Ground;

/// <summary>The equivalent-linear response of level ground to vertically travelling shear waves (等価線形化法による一次元地盤応答解析).</summary>
public static partial class SiteResponseAnalysis
{
    // An iteration that reaches this peak strain has run away, and going on would only overflow.
    private const double RunawayStrain = 1;

    private const double MostSublayerSamples = 3e7;

    /// <summary>Iterates each sublayer's modulus and damping until they suit its strain. The result says if they do not.</summary>
    /// <param name="column">The ground.</param>
    /// <param name="record">The input motion.</param>
    /// <param name="location">Where the record applies, and as which wave. Motions below it are found by deconvolution (引き戻し).</param>
    /// <param name="options">The settings.</param>
    /// <param name="progress">Receives the fraction done.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static SiteResponse Run(
        SoilColumn column,
        AccelerationRecord record,
        WaveLocation location,
        SiteResponseOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(column);
        ArgumentNullException.ThrowIfNull(record);
        ArgumentNullException.ThrowIfNull(location);
        options ??= new SiteResponseOptions();
        var faults = new InputFaults("The site response");
        options.Validate(faults);
        Sublayer[] layers = Array.ConvertAll(column.Divide(faults), layer => layer.At(0, options.ComplexModulus));
        faults.Require(
            (double)layers.Length * record.Count <= MostSublayerSamples,
            $"{layers.Length} sublayers times {record.Count} samples is over {MostSublayerSamples:N0}. Shorten or resample the record.");
        faults.ThrowIfAny();

        var solver = new WaveSolver(record, location, options.CutoffFrequency);
        for (int iteration = 1; ; iteration++)
        {
            double[] strains = solver.PeakStrains(layers, cancellationToken);
            double largest = Harmonics.Peak(strains);
            if (!double.IsFinite(largest))
            {
                throw new CalculationException("The ground's response is unbounded. Give the soil damping, or set a cutoff frequency.");
            }

            Sublayer[] next =
                [.. strains.Select((strain, i) => layers[i].At(options.EffectiveStrainRatio * strain, options.ComplexModulus)), layers[^1]];
            double change = layers.Zip(next, (now, then) => now.ChangeTo(then)).Max();
            if (options.Logger is ILogger logger)
            {
                LogIteration(logger, iteration, change, largest);
            }

            if (change <= options.Tolerance || iteration == options.MaxIterations || largest > RunawayStrain)
            {
                var field = new WaveField(layers, solver.WavesAtTops(layers), solver.Length);
                progress?.Report(1);
                return new SiteResponse(
                    column, record, location, options, field, new IterationEnd(iteration, change, strains, solver.Ringing));
            }

            progress?.Report((double)iteration / options.MaxIterations);
            layers = next;
        }
    }

    [LoggerMessage(Level = LogLevel.Debug, Message = "Site response iteration {Iteration}: change {Change}, peak strain {Strain}")]
    private static partial void LogIteration(ILogger logger, int iteration, double change, double strain);
}

/// <summary>How the iteration stood when it stopped.</summary>
internal sealed record IterationEnd(int Iterations, double Change, double[] PeakStrains, double Ringing);
