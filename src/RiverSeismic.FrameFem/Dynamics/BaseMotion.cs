namespace RiverSeismic.FrameFem;

/// <summary>
/// One component of the earthquake (入力地震動). It moves every support and the ground end of every spring and dashpot. Under a
/// viscous base it is the outcrop motion of the rock, 2E. It is straight between its samples, and zero after the last.
/// </summary>
public sealed class BaseMotion
{
    /// <summary>Creates the component from accelerations at an even time step, the first at time zero.</summary>
    public BaseMotion(Direction direction, Series<Acceleration> accelerations, Duration timeStep)
    {
        ArgumentNullException.ThrowIfNull(accelerations);
        var faults = new InputFaults("The base motion");
        faults.Require(direction != default, $"Its direction is missing.");
        faults.Require(accelerations.Count >= 2, $"It has {accelerations.Count} samples; it needs two or more.");
        faults.Positive(timeStep.Seconds, "Its time step in seconds");
        faults.ThrowIfAny();
        Direction = direction;
        Accelerations = accelerations;
        Seconds = timeStep.Seconds;
    }

    /// <summary>The direction of a positive acceleration.</summary>
    public Direction Direction { get; }

    /// <summary>The accelerations.</summary>
    public Series<Acceleration> Accelerations { get; }

    /// <summary>The time between samples.</summary>
    public Duration TimeStep => Duration.FromSeconds(Seconds);

    internal double Seconds { get; }

    internal double End => Seconds * (Accelerations.Count - 1);

    internal double At(double time)
    {
        ReadOnlySpan<double> samples = Accelerations.SiValues;
        double place = time / Seconds;
        if (place > samples.Length - 1 + 1e-6)
        {
            return 0;
        }

        int before = Math.Min((int)place, samples.Length - 2);
        return samples[before] + ((place - before) * (samples[before + 1] - samples[before]));
    }
}
