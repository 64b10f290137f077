using RiverSeismic.Ground;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.PumpStation;

/// <summary>The response spectrum of one motion against the design spectrum, at each period that matters to a buried station.</summary>
internal sealed class SpectrumFit
{
    private const double ShortestPeriod = 0.1;

    // The range ends at twice the period of the softened ground, kept between these, in seconds.
    private const double LeastEnd = 2;
    private const double FurthestEnd = 5;

    // At 5 % damping a spectrum has no trough narrower than this spacing.
    private const int PeriodsPerOctave = 24;

    private static readonly Citation Comparison = Citation.OwnChoice(new Text(
        "the spectra are compared at each period from 0.1 s to twice that of the softened ground, which is taken as 2 to 5 s",
        "0.1 s から剛性低下後の地盤の固有周期の2倍（2～5 s の範囲）までの各周期でスペクトルを比較する"));

    private readonly DesignMotion target;
    private readonly double[] periods;
    private readonly double[] found;
    private readonly double[] design;

    public SpectrumFit(AccelerationRecord motion, DesignMotion target, SiteResponse ground)
    {
        this.target = target;
        double octaves = Math.Log2(Math.Clamp(2 * PeriodOf(ground), LeastEnd, FurthestEnd) / ShortestPeriod);
        int steps = (int)Math.Ceiling(PeriodsPerOctave * octaves);
        periods = [.. Enumerable.Range(0, steps + 1).Select(i => ShortestPeriod * Math.Pow(2, octaves * i / steps))];
        Duration[] durations = Array.ConvertAll(periods, period => Duration.FromSeconds(period));
        found = [.. ResponseSpectrum.Of(motion, durations).AbsoluteAcceleration.SiValues];
        design = Array.ConvertAll(durations, period => target.SpectralAcceleration(period).SiValue);

        int weakest = Enumerable.Range(0, periods.Length).MinBy(i => found[i] / design[i]);
        Period = Traced.Computed("T", durations[weakest], Comparison, new Text("Period of the least ratio", "比が最小となる周期"));
        LeastRatio = Traced.Computed(
            "R_S", found[weakest] / design[weakest], Comparison, new Text("Least ratio to the design spectrum", "設計スペクトルに対する比の最小値"));
    }

    public Traced<double> LeastRatio { get; }

    /// <summary>Where the ratio is least.</summary>
    public Traced<Duration> Period { get; }

    /// <summary>The least ratio and its period, as a phrase.</summary>
    public Text Weakest
    {
        get
        {
            (string ratio, string period) = (Numbers.Format(LeastRatio.Value), Numbers.Format(Math.Round(Period.SiValue, 2)));
            return new Text($"{ratio} times the design spectrum at {period} s", $"周期 {period} s で設計スペクトルの {ratio} 倍");
        }
    }

    public Chart ToChart(Text title)
    {
        Chart axes = target.ToChart();
        static IEnumerable<double> InGal(double[] values) => values.Select(value => 100 * value);
        return new Chart(
            title,
            axes.X,
            axes.Y,
            new Curve(new Text("Analysis", "解析値"), periods, InGal(found)),
            new Curve(new Text("Design spectrum", "設計スペクトル"), periods, InGal(design), CurveStyle.Dashed));
    }

    private static double PeriodOf(SiteResponse ground) => 4 * ground.Layers.Sum(layer =>
        (layer.Bottom - layer.Top).Meters / Math.Sqrt(layer.Modulus.Pascals / layer.Stratum.Density().SiValue));
}
