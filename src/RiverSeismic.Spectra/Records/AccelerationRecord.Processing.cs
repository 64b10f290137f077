namespace RiverSeismic.Spectra;

public sealed partial class AccelerationRecord
{
    /// <summary>The velocity, integrated from rest with no correction.</summary>
    public Series<Speed> Velocity() => Series.FromSi<Speed>(Kinematics.Integrate(Values.SiValues, TimeStep.Seconds).Velocity);

    /// <summary>The displacement, integrated from rest with no correction.</summary>
    public Series<Length> Displacement() => Series.FromSi<Length>(Kinematics.Integrate(Values.SiValues, TimeStep.Seconds).Displacement);

    /// <summary>The record times a factor. A factor of −1 reverses its direction.</summary>
    public AccelerationRecord Scale(double factor)
    {
        Require(double.IsFinite(factor), $"The scale factor is {factor}; it must be a finite number.");
        return With(Array.ConvertAll(Values.SiValues.ToArray(), value => value * factor));
    }

    /// <summary>The record scaled to a peak acceleration (振幅調整).</summary>
    public AccelerationRecord ScaleToPeak(Acceleration peak)
    {
        Require(peak.MetersPerSecondSquared > 0, $"The peak asked for is {peak.MetersPerSecondSquared} m/s²; it must be above zero.");
        Require(Peak.MetersPerSecondSquared > 0, $"Every sample is zero, so no factor gives it a peak.");
        return Scale(peak / Peak).Carrying(Warnings.Select(UnitDoubt.AfterScalingToPeak));
    }

    /// <summary>A run of the samples, which starts again at time zero.</summary>
    public AccelerationRecord Slice(int start, int count)
    {
        Require(
            start >= 0 && count >= 2 && count <= Count - start, $"{count} samples from index {start} are not two or more of its {Count}.");
        return With(Values.SiValues.Slice(start, count));
    }

    /// <summary>The record with zeros after it, in which a structure or the ground can ring out.</summary>
    public AccelerationRecord Pad(Duration quiet)
    {
        double added = Math.Round(quiet / TimeStep);
        Require(
            added >= 0 && Count + added <= MostSamples,
            $"The padding is {quiet.Seconds} s; it must add 0 to {MostSamples - Count} samples.");
        return With([.. Values.SiValues, .. new double[(int)added]]);
    }

    /// <summary>The record at another time step, by band-limited interpolation. What the new step cannot carry is removed.</summary>
    public AccelerationRecord Resample(Duration timeStep)
    {
        double stride = timeStep / TimeStep;
        double count = Math.Floor(((Count - 1) / stride) + 1e-9) + 1;
        Require(
            stride > 0 && count is >= 2 and <= MostSamples, $"A step of {timeStep.Seconds} s does not give 2 to {MostSamples} samples.");
        Series<Acceleration> values = Series.FromSi<Acceleration>(Resampling.Apply(Values.SiValues, stride, (int)count));
        return new AccelerationRecord(values, timeStep, Name) { Warnings = Warnings };
    }

    /// <summary>The record less its mean.</summary>
    public AccelerationRecord RemoveMean()
    {
        double[] values = Values.SiValues.ToArray();
        double mean = values.Average();
        return With(Array.ConvertAll(values, value => value - mean));
    }

    /// <summary>The record less the straight line that makes its velocity and displacement end at zero (基線補正).</summary>
    public AccelerationRecord CorrectBaseline()
    {
        double[] values = Values.SiValues.ToArray();
        Kinematics.RemoveDrift(values, [.. Enumerable.Repeat(1.0, Count)]);
        return With(values);
    }

    /// <summary>The record without its long periods: fourth-order Butterworth, no phase shift, gain ½ at the corner.</summary>
    public AccelerationRecord HighPass(Frequency corner) => Filter(corner, hertz => corner.Hertz / hertz);

    /// <summary>The record without its short periods: fourth-order Butterworth, no phase shift, gain ½ at the corner.</summary>
    public AccelerationRecord LowPass(Frequency corner) => Filter(corner, hertz => hertz / corner.Hertz);

    /// <summary>Writes time and acceleration as CSV. The header names the units, so the file reads back as it is.</summary>
    public void WriteCsv(TextWriter writer) => CsvText.Write(
        writer,
        ("time (s)", [.. Enumerable.Range(0, Count).Select(i => i * TimeStep.Seconds)]),
        ("acceleration (m/s2)", Values.SiValues.ToArray()));

    /// <inheritdoc cref="WriteCsv"/>
    public void SaveCsv(string path) => CsvText.Save(path, WriteCsv);

    private AccelerationRecord Filter(Frequency corner, Func<double, double> ratioAtHertz)
    {
        double highest = 0.5 / TimeStep.Seconds;
        Require(corner.Hertz > 0 && corner.Hertz < highest, $"The corner is {corner.Hertz} Hz; it must be above 0 and below {highest} Hz.");
        var filter = new FrequencyFilter(Count, TimeStep.Seconds);
        return With(filter.Apply(Values.SiValues, hertz => FrequencyFilter.Butterworth(ratioAtHertz(hertz))));
    }

    private void Require(bool condition, FormattableString fault)
    {
        var faults = new InputFaults(SubjectOf(Name));
        faults.Require(condition, fault);
        faults.ThrowIfAny();
    }
}
