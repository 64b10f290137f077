namespace RiverSeismic.FrameFem;

/// <summary>How far a pushover goes, and what it looks out for.</summary>
public sealed record PushoverOptions
{
    /// <summary>What is raised, and how far.</summary>
    public required PushoverControl Control { get; init; }

    /// <summary>The number of equal steps, at most 1,000,000. Events, and steps that had to be cut, add points between them.</summary>
    public int Steps { get; init; } = 100;

    /// <summary>
    /// The hinges, springs and nonlinear beams whose corners are events; by default every hinge. A corner is a point of a law's
    /// curve of first loading, such as cracking or yield. A fibre section has one in each sign: the first that any fibre reaches.
    /// </summary>
    public IReadOnlyList<Element>? Watched { get; init; }

    /// <summary>Other events, such as a shear capacity or an ultimate rotation.</summary>
    public IReadOnlyList<PushoverLimit> Limits { get; init; } = [];

    /// <summary>Asked after each event, with all the events so far, whether the pushover should end there.</summary>
    public Func<IReadOnlyList<PushoverEvent>, bool>? StopWhen { get; init; }

    /// <summary>Whether the state at every point is kept. Otherwise only the first, the last and those of events are.</summary>
    public bool KeepsStates { get; init; } = true;

    /// <summary>Called at every point of the path. Unless states are kept, the state is valid only during the call.</summary>
    public Action<ModelState>? Observer { get; init; }

    /// <summary>The tolerance and the logger.</summary>
    public SolverOptions Solver { get; init; } = new();

    internal void Validate()
    {
        var faults = new InputFaults("The pushover options");
        faults.Given(Control, "The control");
        faults.Given(Solver, "The solver options");
        faults.InRange(Steps, 1, 1_000_000, "The number of steps");
        faults.Require(Limits is not null && Limits.All(limit => limit is not null), $"A limit is missing.");
        faults.ThrowIfAny();
    }
}
