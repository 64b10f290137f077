namespace RiverSeismic.Spectra;

/// <summary>
/// The response spectra of a record (応答スペクトル). Each oscillator starts at rest on the first sample, is solved exactly for an
/// acceleration that is linear between samples, and has its peaks read at the samples.
/// </summary>
public sealed class ResponseSpectrum
{
    private const double ShortestPeriod = 1e-6;
    private const double LongestPeriod = 1e4;

    private readonly Text name;

    private ResponseSpectrum(AccelerationRecord record, double damping, double[] periods, CancellationToken cancellationToken)
    {
        // A period of zero is a rigid body, which moves with the ground; its lane runs a stand-in.
        double step = record.TimeStep.Seconds;
        Oscillator[] oscillators = Array.ConvertAll(periods, period => new Oscillator(period > 0 ? period : 1, damping, step));
        OscillatorPeaks[] peaks = OscillatorBank.Run(oscillators, record.Values.SiValues, cancellationToken);
        var pseudo = new double[periods.Length];
        for (int i = 0; i < periods.Length; i++)
        {
            peaks[i] = periods[i] > 0 ? peaks[i] : new OscillatorPeaks(0, 0, record.Peak.MetersPerSecondSquared);
            pseudo[i] = periods[i] > 0 ? peaks[i].Displacement * Math.Pow(2 * Math.PI / periods[i], 2) : peaks[i].Acceleration;
        }

        name = record.Name;
        Damping = damping;
        Periods = Series.FromSi<Duration>(periods);
        AbsoluteAcceleration = Series.FromSi<Acceleration>(Array.ConvertAll(peaks, peak => peak.Acceleration));
        RelativeVelocity = Series.FromSi<Speed>(Array.ConvertAll(peaks, peak => peak.Velocity));
        RelativeDisplacement = Series.FromSi<Length>(Array.ConvertAll(peaks, peak => peak.Displacement));
        PseudoAcceleration = Series.FromSi<Acceleration>(pseudo);
        PseudoVelocity = Series.FromSi<Speed>([.. pseudo.Select((value, i) => value * periods[i] / (2 * Math.PI))]);
    }

    /// <summary>The damping ratio h.</summary>
    public double Damping { get; }

    /// <summary>The natural periods, in the order given.</summary>
    public Series<Duration> Periods { get; }

    /// <summary>The peak absolute acceleration S_a (絶対加速度応答), which Japanese design spectra give.</summary>
    public Series<Acceleration> AbsoluteAcceleration { get; }

    /// <summary>The peak relative velocity S_v (相対速度応答).</summary>
    public Series<Speed> RelativeVelocity { get; }

    /// <summary>The peak relative displacement S_d (相対変位応答).</summary>
    public Series<Length> RelativeDisplacement { get; }

    /// <summary>ω²·S_d (擬似加速度応答), which PEER publishes.</summary>
    public Series<Acceleration> PseudoAcceleration { get; }

    /// <summary>ω·S_d (擬似速度応答).</summary>
    public Series<Speed> PseudoVelocity { get; }

    /// <summary>Computes the spectra.</summary>
    /// <param name="record">The ground motion.</param>
    /// <param name="periods">The periods; zero gives the peak acceleration. If null, 200 from 0.02 to 10 s.</param>
    /// <param name="damping">The damping ratio, from 0 to below 1.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static ResponseSpectrum Of(
        AccelerationRecord record,
        IEnumerable<Duration>? periods = null,
        double damping = DesignMotion.StandardDamping,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(record);
        double[] seconds = periods is null ? PeriodChart.LogSpaced(0.02, 10, 200) : [.. periods.Select(period => period.Seconds)];
        var faults = new InputFaults("The response spectrum");
        faults.Require(damping is >= 0 and < 1, $"The damping ratio is {damping}; it is a fraction below 1, such as 0.05 for 5 %.");
        faults.Require(seconds.Length > 0, $"No period is given.");
        foreach (double period in seconds.Where(period => period is not (0 or (>= ShortestPeriod and <= LongestPeriod))))
        {
            faults.Add($"A period is {period} s; it must be zero, or from {ShortestPeriod} to {LongestPeriod} s.");
        }

        faults.ThrowIfAny();
        return new ResponseSpectrum(record, damping, seconds, cancellationToken);
    }

    /// <summary>The absolute acceleration as a chart, with any design spectra beside it at the same damping.</summary>
    public Chart ToChart(params DesignMotion[] designMotions)
    {
        int[] shown = [.. Enumerable.Range(0, Periods.Count).Where(i => Periods.SiValues[i] > 0).OrderBy(i => Periods.SiValues[i])];
        Curve Line(Text label, Func<int, Acceleration> valueAt, CurveStyle style) =>
            new(label, shown.Select(i => Periods.SiValues[i]), shown.Select(i => Units.Gal.NumberOf(valueAt(i))), style);
        Curve own = Line(name.English.Length > 0 ? name : new Text("Record", "地震波"), i => AbsoluteAcceleration[i], CurveStyle.Line);
        IEnumerable<Curve> designs =
            designMotions.Select(motion => Line(motion.Title, i => motion.SpectralAcceleration(Periods[i], Damping), CurveStyle.Dashed));
        return new Chart(Title(), PeriodChart.PeriodAxis, PeriodChart.AccelerationAxis, [own, .. designs]);
    }

    /// <summary>The spectra as a table, a row for each period.</summary>
    public Table ToTable() => new(
        Title(),
        Column.Of(new Text("Period", "固有周期"), Units.Second, Periods),
        Column.Of(new Text("Absolute acceleration", "絶対加速度応答"), Units.Gal, AbsoluteAcceleration),
        Column.Of(new Text("Pseudo acceleration", "擬似加速度応答"), Units.Gal, PseudoAcceleration),
        Column.Of(new Text("Relative velocity", "相対速度応答"), Units.CentimeterPerSecond, RelativeVelocity),
        Column.Of(new Text("Relative displacement", "相対変位応答"), Units.Centimeter, RelativeDisplacement));

    /// <summary>Writes all the spectra as CSV, in SI units that the header names.</summary>
    public void WriteCsv(TextWriter writer) => CsvText.Write(
        writer,
        ("period (s)", Periods.SiValues.ToArray()),
        ("damping ratio", [.. Enumerable.Repeat(Damping, Periods.Count)]),
        ("absolute acceleration (m/s2)", AbsoluteAcceleration.SiValues.ToArray()),
        ("pseudo acceleration (m/s2)", PseudoAcceleration.SiValues.ToArray()),
        ("relative velocity (m/s)", RelativeVelocity.SiValues.ToArray()),
        ("pseudo velocity (m/s)", PseudoVelocity.SiValues.ToArray()),
        ("relative displacement (m)", RelativeDisplacement.SiValues.ToArray()));

    /// <inheritdoc cref="WriteCsv"/>
    public void SaveCsv(string path) => CsvText.Save(path, WriteCsv);

    private Text Title() => new($"Response spectrum, h = {Numbers.Format(Damping)}", $"応答スペクトル（h = {Numbers.Format(Damping)}）");
}
