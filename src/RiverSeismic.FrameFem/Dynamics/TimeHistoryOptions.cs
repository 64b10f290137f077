using Microsoft.Extensions.Logging;

namespace RiverSeismic.FrameFem;

/// <summary>The earthquake, the damping and the method of a time history, and what it records (動的解析の条件).</summary>
public sealed record TimeHistoryOptions
{
    private const int MostSteps = 10_000_000;

    /// <summary>The components of the earthquake, which act together: one or more.</summary>
    public required IReadOnlyList<BaseMotion> Motions { get; init; }

    /// <summary>
    /// The damping of every mass and element, except joints, which would otherwise carry force while open.
    /// A hinge or spring that stands in for a rigid one should be left out with <see cref="ElementDamping"/>.
    /// </summary>
    public required RayleighDamping Damping { get; init; }

    /// <summary>Gives an element its own damping (要素別Rayleigh減衰), on its stiffness and its own mass, or null for the usual.</summary>
    public Func<Element, RayleighDamping?>? ElementDamping { get; init; }

    /// <summary>The static stages that come first (初期応力解析). Their loads, and the elements at work in the last, stay.</summary>
    public IReadOnlyList<LoadCase> Stages { get; init; } = [];

    /// <summary>The time step, which is by default, and at most, the shortest step of the motions.</summary>
    public Duration? TimeStep { get; init; }

    /// <summary>How long to go on: by default to the last sample of the motions. Add time to let a residual displacement settle.</summary>
    public Duration? Duration { get; init; }

    /// <summary>The values to record.</summary>
    public IReadOnlyList<Probe> Probes { get; init; } = [];

    /// <summary>The times at whose nearest step the whole state is kept.</summary>
    public IReadOnlyList<Duration> SnapshotTimes { get; init; } = [];

    /// <summary>Newmark's γ, from 0.5 to 1. Above 0.5 it damps high frequencies, at the cost of accuracy.</summary>
    public double Gamma { get; init; } = 0.5;

    /// <summary>Newmark's β, from γ/2 to 1, so that every time step is stable.</summary>
    public double Beta { get; init; } = 0.25;

    /// <summary>
    /// The size of the unbalanced forces that counts as equilibrium (収束判定), over that of the masses times the peak base
    /// acceleration. It is from 1e-10 to 1e-2.
    /// </summary>
    public double Tolerance { get; init; } = 1e-3;

    /// <summary>Receives the steps that were cut, and the reason for a failure.</summary>
    public ILogger? Logger { get; init; }

    internal double StepSeconds => TimeStep?.Seconds ?? Motions.Min(motion => motion.Seconds);

    internal int StepCount => (int)Math.Ceiling(Math.Min((Seconds / StepSeconds) - 1e-6, int.MaxValue));

    private double Seconds => Duration?.Seconds ?? Motions.Max(motion => motion.End);

    internal RayleighDamping DampingOf(Element element) =>
        ElementDamping?.Invoke(element) ?? (element is Joint ? RayleighDamping.None : Damping);

    internal void Validate()
    {
        var faults = new InputFaults("The time history");
        faults.Given(Damping, "The damping");
        faults.Require(Stages?.All(stage => stage is not null) == true, $"A static stage is missing.");
        faults.Require(Probes?.All(probe => probe is not null) == true, $"A probe is missing.");
        faults.Given(SnapshotTimes, "The list of snapshot times");
        faults.InRange(Gamma, 0.5, 1, "Newmark's γ");
        faults.InRange(Beta, Gamma / 2, 1, "Newmark's β");
        faults.InRange(Tolerance, 1e-10, 1e-2, "The tolerance");
        if (faults.Require(Motions is { Count: > 0 } && Motions.All(motion => motion is not null), $"A base motion is missing.")
            && (faults.Positive(StepSeconds, "The time step in seconds") & faults.Positive(Seconds, "The duration in seconds")))
        {
            double shortest = Motions.Min(motion => motion.Seconds);
            faults.Require(
                StepSeconds <= shortest * (1 + 1e-9),
                $"The time step is {StepSeconds} s; it must not skip samples of the motion, which are {shortest} s apart.");
            faults.InRange(StepCount, 1, MostSteps, "The number of steps");
            foreach (Duration time in SnapshotTimes ?? [])
            {
                faults.InRange(time.Seconds, 0, Seconds * (1 + 1e-12), "A snapshot time in seconds");
            }
        }

        faults.ThrowIfAny();
    }
}
