namespace RiverSeismic.FrameFem;

/// <summary>
/// Shortens a step to its first event. The path usually has a kink there, so the search extrapolates from two points before the
/// event, which is exact where the laws are piecewise linear. It aims just short of 1, since a ratio may stay at 1 for good.
/// </summary>
internal sealed class EventSearch(EquilibriumPath path, EventWatch watch, double tolerance)
{
    private const int MostTrials = 60;

    private readonly double window = Math.Max(1e-7, tolerance);
    private readonly double[] guess = new double[path.Committed.Length];
    private readonly Point earlier = new(path.Committed.Length, watch.Count);
    private readonly Point low = new(path.Committed.Length, watch.Count);
    private readonly Point high = new(path.Committed.Length, watch.Count);
    private readonly double[] ratios = new double[watch.Count];
    private readonly double[] committedRatios = new double[watch.Count];

    /// <summary>Whether an event has been reached in the state that was last measured.</summary>
    public bool HasEvent => Largest >= 1 - window;

    /// <summary>How far ahead the next event lies if the ratios go on as in the last step, or infinity.</summary>
    public double StepToNextEvent { get; private set; } = double.PositiveInfinity;

    private double Largest { get; set; }

    private double Aim => 1 - 0.6 * window;

    /// <summary>Notes that a step failed, so that it is not proposed again.</summary>
    public void Doubt(double step) => StepToNextEvent = step == StepToNextEvent ? double.PositiveInfinity : StepToNextEvent;

    /// <summary>Finds the ratios in the path's trial state.</summary>
    public void Measure()
    {
        watch.Measure(path, ratios);
        Largest = 0;
        foreach (double ratio in ratios)
        {
            Largest = Math.Max(Largest, ratio);
        }
    }

    /// <summary>Takes the state that was last measured as committed, and records its events if it was captured for them.</summary>
    public void Accept(double step, ModelState? state, List<PushoverEvent> events)
    {
        StepToNextEvent = double.PositiveInfinity;
        for (int i = 0; i < ratios.Length && step > 0 && !HasEvent; i++)
        {
            if (ratios[i] > committedRatios[i] && double.IsFinite(committedRatios[i]))
            {
                StepToNextEvent = Math.Min(StepToNextEvent, step * (Aim - ratios[i]) / (ratios[i] - committedRatios[i]));
            }
        }

        if (state is not null && HasEvent)
        {
            watch.Fire(state, 1 - 2 * window, ratios, events);
        }

        ratios.CopyTo(committedRatios, 0);
    }

    /// <summary>Moves the path's converged trial back to the first event of the step, if any. False if equilibrium was lost.</summary>
    public bool Shorten(ref double step)
    {
        Measure();
        if (Largest <= 1 - window / 4)
        {
            return true;
        }

        low.Set(0, path.Committed, committedRatios);
        high.Set(step, path.Trial, ratios);
        earlier.Step = double.NaN;
        for (int trial = 0, overshoots = 0; trial < MostTrials && high.Step - low.Step > 1e-10; trial++)
        {
            double next = NextStep(overshoots, trial);
            if (!SolveAt(next))
            {
                return false;
            }

            if (Largest > 1 - window / 4)
            {
                high.Set(next, path.Trial, ratios);
                overshoots++;
            }
            else if (HasEvent)
            {
                step = next;
                return true;
            }
            else
            {
                earlier.Set(low.Step, low.Unknowns, low.Ratios);
                low.Set(next, path.Trial, ratios);
                overshoots = 0;
            }
        }

        // The ratio jumps here, so the event is the first point beyond the jump.
        step = high.Step;
        bool converged = path.TryFrom(high.Unknowns);
        if (converged)
        {
            Measure();
        }

        return converged;
    }

    private bool SolveAt(double step)
    {
        Point other = double.IsNaN(earlier.Step) || step - low.Step > 1e3 * (low.Step - earlier.Step) ? high : earlier;
        VectorMath.Combine(other.Unknowns, -1, low.Unknowns, guess);
        VectorMath.Combine(low.Unknowns, (step - low.Step) / (other.Step - low.Step), guess, guess);
        if (!path.TryFrom(guess))
        {
            return false;
        }

        Measure();
        return true;
    }

    private double NextStep(int overshoots, int trial)
    {
        double extrapolated = Crossing(earlier);
        double next = overshoots == 0 && IsInside(extrapolated) ? extrapolated : Crossing(high);
        if (!IsInside(next) || (trial > 8 && trial % 2 == 0))
        {
            return (low.Step + high.Step) / 2;
        }

        // After an overshoot the next point should fall short, to give the extrapolation its second point.
        return low.Step + (next - low.Step) * (overshoots == 0 ? 1 : overshoots == 1 ? 0.9 : 0.4);
    }

    private bool IsInside(double step) => step > low.Step && step < high.Step;

    /// <summary>The least step at which a ratio that ends too high meets the aim, along the line through another point.</summary>
    private double Crossing(Point other)
    {
        double first = double.PositiveInfinity;
        for (int i = 0; i < ratios.Length; i++)
        {
            double slope = (other.Ratios[i] - low.Ratios[i]) / (other.Step - low.Step);
            if (high.Ratios[i] >= 1 - window && slope > 0)
            {
                first = Math.Min(first, low.Step + (Aim - low.Ratios[i]) / slope);
            }
        }

        return first;
    }

    private sealed class Point(int length, int count)
    {
        public double Step { get; set; }

        public double[] Unknowns { get; } = new double[length];

        public double[] Ratios { get; } = new double[count];

        public void Set(double step, ReadOnlySpan<double> unknowns, ReadOnlySpan<double> ratios)
        {
            Step = step;
            unknowns.CopyTo(Unknowns);
            ratios.CopyTo(Ratios);
        }
    }
}
