namespace RiverSeismic.Spectra;

/// <summary>A wave that fits a target spectrum (スペクトル適合波), with the evidence that it does.</summary>
public sealed class MatchedRecord
{
    private readonly MatchingOptions options;
    private readonly Text origin;
    private readonly double[] targets;

    internal MatchedRecord(AccelerationRecord record, TargetSpectrum target, MatchingOptions options, Text origin)
    {
        this.options = options;
        this.origin = origin;
        double[] periods = options.Periods();
        targets = Array.ConvertAll(periods, target.At);
        Record = record;
        Target = target;
        Spectrum = ResponseSpectrum.Of(record, Series.FromSi<Duration>(periods));
        double[] ratios = [.. targets.Select((value, i) => Spectrum.AbsoluteAcceleration.SiValues[i] / value)];
        LeastRatio = ratios.Min();
        GreatestRatio = ratios.Max();
    }

    /// <summary>The wave.</summary>
    public AccelerationRecord Record { get; }

    /// <summary>The spectrum that it was fitted to.</summary>
    public TargetSpectrum Target { get; }

    /// <summary>The wave's spectra at 5 % damping, over the fitted periods.</summary>
    public ResponseSpectrum Spectrum { get; }

    /// <summary>The least ratio of the wave's spectrum to the target.</summary>
    public double LeastRatio { get; }

    /// <summary>The greatest ratio of the wave's spectrum to the target.</summary>
    public double GreatestRatio { get; }

    // A twentieth of the tolerance is kept for the periods between those that were looked at.
    internal bool IsWithinTolerance => Math.Max(1 - LeastRatio, GreatestRatio - 1) <= 0.95 * options.Tolerance;

    /// <summary>For a report: where the wave comes from, how well it fits, its history, and its spectrum on the target.</summary>
    public IReadOnlyList<Block> ToBlocks()
    {
        Chart own = Spectrum.ToChart();
        var target = new Curve(Target.Title, own.Curves[0].X, targets.Select(value => value / Units.Gal.SiFactor), CurveStyle.Dashed);
        Text fit = DescribeFit();
        return
        [
            new Paragraph(new Text($"{origin.English} {fit.English}", origin.Japanese + fit.Japanese)),
            Record.ToChart(),
            new Chart(own.Title, own.X, own.Y, own.Curves[0], target),
        ];
    }

    internal MatchedRecord Accepted(IProgress<double>? progress)
    {
        if (!IsWithinTolerance)
        {
            throw new CalculationException(
                $"The wave does not fit \"{Target.Title}\" within {Numbers.Format(100 * options.Tolerance)} %. {DescribeFit()} "
                + "Try a longer wave, a narrower range of periods or a wider tolerance.");
        }

        progress?.Report(1);
        return this;
    }

    private Text DescribeFit()
    {
        (string shortest, string longest) = (Numbers.Format(options.ShortestPeriod.Seconds), Numbers.Format(options.LongestPeriod.Seconds));
        (string least, string greatest) = (Numbers.Format(LeastRatio), Numbers.Format(GreatestRatio));
        return new Text(
            $"From {shortest} to {longest} s its spectrum is {least} to {greatest} times the target.",
            $"周期 {shortest}～{longest} s における目標スペクトルとの比は {least}～{greatest} である。");
    }
}
