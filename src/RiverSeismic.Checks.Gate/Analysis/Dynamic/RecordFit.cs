using RiverSeismic.FrameFem;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>Whether records can stand for a design motion: enough different ones, as strong as it at every period that matters.</summary>
internal sealed class RecordFit
{
    public const int LeastRecords = 3;

    /// <summary>In seconds. A stiffer mode follows the ground, and is judged at this period.</summary>
    public const double RigidPeriod = 0.05;

    // Below the usual range of a spectrum match, only a mode with a large share of the mass is judged at its own period.
    private const double UsualShortestPeriod = 0.1;
    private const double LeastMass = 0.05;
    private const double LargeMass = 0.2;

    // Yielding lengthens the first period. No spectrum is matched beyond the longest.
    private const double Lengthening = 2;
    private const double UsualLongestPeriod = 5;
    private const int PeriodsPerOctave = 8;

    // In a record's mean, a peak makes up for a dip only within the usual tolerance of a fit.
    private const double MostCounted = 1.1;
    private const double CopyCorrelation = 0.99;

    public static readonly Citation Comparison = Citation.OwnChoice(new Text(
        "records are held to the design spectrum from the shortest main mode to twice the first period; "
            + "a strong one does not make up for a weak one",
        "入力地震動は主要な最短周期から1次固有周期の2倍までの範囲で設計スペクトルと比較し、大きい波形で小さい波形を補わない"));

    /// <summary>A dip at one period is allowed more than a record that is weak throughout.</summary>
    public static readonly Traced<double> MeanLimit =
        Traced.Constant("R_m,min", 0.95, Comparison, new Text("Least mean ratio that is accepted", "設計スペクトルに対する平均比の下限"));

    public RecordFit(IReadOnlyList<AccelerationRecord> records, Vibration vibration, DesignMotion motion)
    {
        Periods = PeriodsThatMatter(vibration);
        double[][] spectra = [.. records.Select(record => ResponseSpectrum.Of(record, Periods).AbsoluteAcceleration.SiValues.ToArray())];
        double[] design = [.. Periods.Select(period => motion.SpectralAcceleration(period).SiValue)];

        // A strong record must not make up for a weak one: the strength of the hinges caps its forces, and so their mean.
        (Duration at, double least) = Periods
            .Select((period, i) => (Period: period, Ratio: spectra.Average(spectrum => Math.Min(spectrum[i] / design[i], 1))))
            .MinBy(each => each.Ratio);
        WeakestPeriod = at;
        double mean = spectra.Min(spectrum => spectrum.Zip(design, (found, wanted) => Math.Min(found / wanted, MostCounted)).Average());
        MeanRatio = Traced.Computed("R_m", mean, Comparison, new Text("Mean ratio of the weakest record", "最も小さい波形の設計スペクトルに対する平均比"));
        LeastRatio = Traced.Computed("R_S", least, Comparison, new Text("Least ratio to the design spectrum", "設計スペクトルに対する比の最小値"));
        DifferentRecords = records.Where((record, i) => !records.Take(i).Any(earlier => IsCopy(record, earlier))).Count();
    }

    /// <summary>The periods at which the spectra are compared, shortest first.</summary>
    public IReadOnlyList<Duration> Periods { get; }

    public Traced<double> LeastRatio { get; }

    public Traced<double> MeanRatio { get; }

    /// <summary>Whether they reach the design spectrum by the usual limits.</summary>
    public bool Matches => LeastRatio.SiValue >= GateRecords.UsualSpectrumRatio && MeanRatio.SiValue >= MeanLimit.SiValue;

    public Duration WeakestPeriod { get; }

    public int DifferentRecords { get; }

    public Text Finding
    {
        get
        {
            static string Seconds(Duration period) => Numbers.Format(Math.Round(period.Seconds, 3));
            (string from, string to, string at) = (Seconds(Periods[0]), Seconds(Periods[^1]), Seconds(WeakestPeriod));
            static string Percent(Traced ratio) => Numbers.Format(Math.Floor(100 * ratio.SiValue));
            return new Text(
                $"From {from} to {to} s the records are weakest at {at} s, where they reach {Percent(LeastRatio)} % of the design "
                    + $"spectrum. Over all those periods, the weakest record averages {Percent(MeanRatio)} %.",
                $"周期 {from}～{to} s における入力地震動の設計スペクトルに対する比は、{at} s で最小の {Percent(LeastRatio)} % である。"
                    + $"最も小さい波形の平均比は {Percent(MeanRatio)} % である。");
        }
    }

    public static Duration[] PeriodsThatMatter(Vibration vibration)
    {
        double first = Math.Max(vibration.FirstMode.Period.Seconds, RigidPeriod);
        double[] ofModes =
        [
            .. from mode in vibration.Modes.Modes
               let mass = Math.Max(mode.MassRatio(Direction.X), vibration.Frame.ShareAboveSlab(mode))
               where mass >= LeastMass
               select Math.Max(mode.Period.Seconds, mass >= LargeMass ? RigidPeriod : UsualShortestPeriod),
            first,
        ];
        double shortest = ofModes.Min();
        double longest = Math.Max(ofModes.Max(), Math.Min(Lengthening * first, UsualLongestPeriod));
        int steps = Math.Max(1, (int)Math.Ceiling(PeriodsPerOctave * Math.Log2(longest / shortest)));
        IEnumerable<double> between =
            Enumerable.Range(0, steps + 1).Select(i => shortest * Math.Pow(longest / shortest, (double)i / steps));
        return [.. between.Concat(ofModes).Distinct().Order().Select(seconds => Duration.FromSeconds(seconds))];
    }

    /// <summary>A record that is scaled, reversed in sign or cut short is still the same record.</summary>
    private static bool IsCopy(AccelerationRecord one, AccelerationRecord other)
    {
        (double product, double first, double second) = (0, 0, 0);
        for (int i = 0; i < Math.Min(one.Count, other.Count); i++)
        {
            (double a, double b) = (one.Values.SiValues[i], other.Values.SiValues[i]);
            product += a * b;
            first += a * a;
            second += b * b;
        }

        return Math.Abs(product) > CopyCorrelation * Math.Sqrt(first * second);
    }
}
