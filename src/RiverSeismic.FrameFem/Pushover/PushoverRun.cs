namespace RiverSeismic.FrameFem;

/// <summary>One pushover in progress. Distances along the control are counted in whole steps.</summary>
internal sealed class PushoverRun
{
    // An arc-length path that is this many times longer than planned is not heading for its target.
    private const int LongestArc = 50;

    // A path that still turns sharply after this many cuts has a corner.
    private const int CutsAtCorner = 7;

    // A short step after a corner shows how far off the next one is.
    private const int CutsAfterCorner = 4;

    // Far enough, in steps, to be past a corner that has been located.
    private const double JustAhead = 1e-3;

    private const int StabilityChecks = 20;

    private readonly Structure structure;
    private readonly PushoverOptions options;
    private readonly EquilibriumPath path;
    private readonly EventWatch watch;
    private readonly EventSearch search;
    private readonly double[]? weights;
    private readonly double[] difference;
    private readonly List<ModelState> states = [];
    private readonly List<PushoverEvent> events = [];
    private double origin;
    private double position;
    private double nextStabilityCheck;
    private double arcLength;
    private double loadSense;
    private bool isAtCorner;
    private int cuts;
    private bool isLastKept;
    private ModelState? bifurcation;
    private PushoverOutcome? outcome;
    private Text? failure;

    public PushoverRun(Structure structure, PushoverOptions options, CancellationToken cancellationToken)
    {
        this.structure = structure;
        this.options = options;
        path = new EquilibriumPath(structure, options.Solver, cancellationToken);
        watch = new EventWatch(structure, options);
        search = new EventSearch(path, watch, options.Solver.Tolerance);
        difference = new double[structure.EquationCount + 1];
        if (options.Control.Node is not null)
        {
            weights = options.Control.Weights(structure);
            VectorMath.Scale(weights, options.Steps / options.Control.Target);
        }

        Start();
    }

    public PushoverResult Finish(IProgress<double>? progress)
    {
        for (double reported = 0; Advance();)
        {
            if (progress is not null && Travel(path.Committed) / options.Steps is double done && done >= reported + 0.01)
            {
                progress.Report(reported = Math.Min(done, 1));
            }
        }

        if (!isLastKept && states.Count > 0)
        {
            states.Add(path.Capture());
        }

        progress?.Report(1);
        return new PushoverResult(outcome!.Value, failure, states.AsReadOnly(), events.AsReadOnly())
        {
            Bifurcation = bifurcation,
            Watched = watch.Watched,
        };
    }

    /// <summary>Goes on to the next point of the path, and says whether there is more to do.</summary>
    public bool Advance()
    {
        while (outcome is null)
        {
            double step = Math.Min(Math.ScaleB(1, -cuts), Math.Floor(position + 1e-9) + 1 - position);

            // What makes a step fail, or an arc go astray, is often an event, such as the last hinge of a mechanism.
            step = (cuts > 0 || arcLength > 0) && search.StepToNextEvent < step ? search.StepToNextEvent : step;
            if ((arcLength > 0 ? TryArc(ref step) : path.TryStep(step, cuts)) && search.Shorten(ref step))
            {
                Accept(step);
                cuts = arcLength > 0 && isAtCorner ? CutsAfterCorner : Math.Max(0, cuts - 1);
                break;
            }

            search.Doubt(step);
            if (++cuts > EquilibriumPath.MostCuts)
            {
                Fail(path.Fail());
            }
        }

        return outcome is null;
    }

    private void Start()
    {
        while (structure.Stage < structure.Loads.Length - 2)
        {
            if (path.ApplyStage() is Text reason)
            {
                Fail(reason);
                return;
            }
        }

        path.BeginStage();
        CompiledLoad pattern = structure.Loads[^1];
        if (!pattern.MovesSupports && !pattern.Forces.Any(force => force != 0))
        {
            throw new InvalidInputException($"The pattern \"{pattern.Name}\" has no load.");
        }

        if (weights is null)
        {
            path.ControlLoad(options.Control.Target / options.Steps);
        }
        else if (!path.ControlSum(weights))
        {
            throw new InvalidInputException(
                $"The pattern \"{pattern.Name}\" does not move node \"{options.Control.Node}\" along {options.Control.Direction}.");
        }

        origin = weights is null ? 0 : VectorMath.Dot(weights, path.Committed);
        arcLength = options.Control.FollowsArc ? VectorMath.Norm(path.Rate[..^1]) : 0;
        loadSense = path.LoadTrend();
        path.Retreat();
        search.Measure();
        Record(0, mustKeep: true);
    }

    /// <summary>How many steps' worth of its target the control has made.</summary>
    private double Travel(ReadOnlySpan<double> unknowns) => arcLength > 0 ? VectorMath.Dot(weights, unknowns) - origin : position;

    private bool TryArc(ref double step)
    {
        if (isAtCorner)
        {
            path.TurnCorner(JustAhead, arcLength);
            isAtCorner = false;
        }

        path.ControlHeading(arcLength);
        bool converged = path.TryStep(step, cuts) && (cuts >= CutsAtCorner || IsNearHeading(step));
        if (!converged && cuts == CutsAtCorner)
        {
            path.TurnCorner(step, arcLength);
            step *= 8;
            converged = path.TryStep(step, cuts);
        }

        if (!converged || Travel(path.Trial) <= options.Steps)
        {
            return converged;
        }

        // The last step ends on the target, under displacement control.
        double before = Travel(path.Committed);
        step = options.Steps - before;
        VectorMath.Combine(path.Trial, -1, path.Committed, difference);
        VectorMath.Combine(path.Committed, step / (Travel(path.Trial) - before), difference, difference);
        path.KeepSum(weights);
        return path.TryFrom(difference);
    }

    /// <summary>A step that ends far to the side of its heading may have jumped to another branch.</summary>
    private bool IsNearHeading(double step)
    {
        VectorMath.Combine(path.Trial, -1, path.Committed, difference);
        return VectorMath.Norm(difference.AsSpan(..^1)) <= 1.5 * step * arcLength;
    }

    private void Accept(double step)
    {
        position += step;
        bool isDone = Travel(path.Trial) >= options.Steps - 1e-7;
        if (structure.Model.Kinematics == Kinematics.Corotational && weights is not null && (position >= nextStabilityCheck || isDone))
        {
            CheckStability(step);
        }

        path.Commit(step);
        isAtCorner = search.HasEvent;
        Record(step, mustKeep: false);
        if (isDone)
        {
            outcome ??= PushoverOutcome.Completed;
        }
        else if (outcome is null && position > (double)LongestArc * options.Steps)
        {
            Fail(new Text(
                $"The path is {LongestArc} times as long as planned, and node \"{options.Control.Node}\" has not reached its target.",
                $"経路長が予定の{LongestArc}倍に達しても、節点「{options.Control.Node}」が目標変位に達しません。"));
        }
    }

    /// <summary>
    /// Past a peak the tangent is unstable and the load falls along it. Where the load would still rise, the path has forked.
    /// </summary>
    private void CheckStability(double step)
    {
        nextStabilityCheck = position + (double)options.Steps / StabilityChecks - step / 2;
        bool rises = loadSense * (path.Trial[^1] - path.Committed[^1]) > 0;
        if (bifurcation is null && rises && !path.IsStable() && path.LoadTrend() == loadSense)
        {
            bifurcation = path.Capture();
        }
    }

    private void Record(double step, bool mustKeep)
    {
        isLastKept = mustKeep || options.KeepsStates || search.HasEvent;
        ModelState? kept = isLastKept ? path.Capture() : null;
        if (kept is not null)
        {
            states.Add(kept);
        }

        int known = events.Count;
        search.Accept(step, kept, events);
        options.Observer?.Invoke(kept ?? path.View());
        if (events.Count > known && ShouldStop())
        {
            outcome = PushoverOutcome.Stopped;
        }
    }

    private bool ShouldStop() => events.Exists(found => found.Limit is { Stops: true }) || options.StopWhen?.Invoke([.. events]) == true;

    private void Fail(Text reason) => (outcome, failure) = (PushoverOutcome.NoEquilibrium, reason);
}
