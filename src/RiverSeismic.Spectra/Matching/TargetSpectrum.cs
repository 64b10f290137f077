using MathNet.Numerics.Interpolation;

namespace RiverSeismic.Spectra;

/// <summary>An absolute acceleration spectrum at 5 % damping to which a wave is fitted (目標スペクトル).</summary>
public sealed class TargetSpectrum
{
    private readonly Func<double, double> siValueAt;

    private TargetSpectrum(Text title, MotionLevel? level, double shortest, double longest, Func<double, double> siValueAt)
    {
        Title = title;
        Level = level;
        Shortest = shortest;
        Longest = longest;
        this.siValueAt = siValueAt;
    }

    /// <summary>What the spectrum is, for reports.</summary>
    public Text Title { get; }

    internal MotionLevel? Level { get; }

    internal double Shortest { get; }

    internal double Longest { get; }

    /// <inheritdoc cref="FromDesignMotion"/>
    public static implicit operator TargetSpectrum(DesignMotion motion) => FromDesignMotion(motion);

    /// <summary>The spectrum of a design motion at the ground surface.</summary>
    public static TargetSpectrum FromDesignMotion(DesignMotion motion)
    {
        ArgumentNullException.ThrowIfNull(motion);
        return new TargetSpectrum(
            motion.Title, motion.Level, 0, double.MaxValue, period => motion.SpectralAcceleration(Duration.FromSeconds(period)).SiValue);
    }

    /// <summary>A spectrum through points of rising period, straight between them on logarithmic axes and never extrapolated.</summary>
    public static TargetSpectrum FromTable(Text title, params (Duration Period, Acceleration Value)[] points)
    {
        ArgumentNullException.ThrowIfNull(title);
        (double Period, double Value)[] table = [.. points.Select(point => (point.Period.Seconds, point.Value.MetersPerSecondSquared))];
        var faults = new InputFaults($"The target spectrum \"{title}\"");
        faults.Require(table.Length >= 2, $"It has {table.Length} points; it needs two or more.");
        for (int i = 0; i < table.Length; i++)
        {
            faults.Positive(table[i].Period, $"The period of point {i + 1}");
            faults.Positive(table[i].Value, $"The acceleration of point {i + 1}");
            faults.Require(i == 0 || table[i].Period > table[i - 1].Period, $"The period of point {i + 1} is not above the one before.");
        }

        faults.ThrowIfAny();
        LinearSpline line =
            LinearSpline.InterpolateSorted([.. table.Select(p => Math.Log(p.Period))], [.. table.Select(p => Math.Log(p.Value))]);
        return new TargetSpectrum(title, null, table[0].Period, table[^1].Period, period => Math.Exp(line.Interpolate(Math.Log(period))));
    }

    internal double At(double period) => siValueAt(period);
}
