namespace RiverSeismic.FrameFem;

/// <summary>The path of a pushover and its events. Every state in it is in equilibrium.</summary>
public sealed partial class PushoverResult
{
    internal PushoverResult(PushoverOutcome outcome, Text? failure, IReadOnlyList<ModelState> states, IReadOnlyList<PushoverEvent> events)
    {
        Outcome = outcome;
        Failure = failure;
        States = states;
        Events = events;
    }

    /// <summary>Why the pushover ended.</summary>
    public PushoverOutcome Outcome { get; }

    /// <summary>Where and why no equilibrium was found, or null.</summary>
    public Text? Failure { get; }

    /// <summary>The points of the path, starting under the held stages alone. It is empty if the model could not carry those.</summary>
    public IReadOnlyList<ModelState> States { get; }

    /// <summary>The events, in the order in which they happened.</summary>
    public IReadOnlyList<PushoverEvent> Events { get; }

    /// <summary>
    /// In a corotational model, the first point seen to be unstable while the load was still rising, or null. The model would have
    /// buckled off the path before it (分岐座屈), so the path beyond overstates the capacity: give the model an imperfection.
    /// </summary>
    public ModelState? Bifurcation { get; internal init; }

    /// <summary>The last point of the path.</summary>
    /// <exception cref="CalculationException">The model could not carry the held stages.</exception>
    public ModelState Last => States.Count > 0 ? States[^1] : throw new CalculationException(Failure!.English);

    /// <summary>The first of the kept states at which the load factor has its largest size.</summary>
    /// <exception cref="CalculationException">The model could not carry the held stages.</exception>
    public ModelState Peak
    {
        get
        {
            // Along a plateau the load factor wanders by the solver's error.
            double nearlyLargest = (1 - 1e-6) * States.Append(Last).Max(state => Math.Abs(state.LoadFactor));
            return States.First(state => Math.Abs(state.LoadFactor) >= nearlyLargest);
        }
    }

    /// <summary>The event of a limit, or null if it was not reached.</summary>
    public PushoverEvent? Find(PushoverLimit limit)
    {
        ArgumentNullException.ThrowIfNull(limit);
        return Events.FirstOrDefault(found => found.Limit == limit);
    }

    /// <summary>The first event at which a watched element reached a corner in either sign, or null if it did not.</summary>
    public PushoverEvent? Find(Element element, int corner = 1)
    {
        ArgumentNullException.ThrowIfNull(element);
        return Watched.Contains(element)
            ? Events.FirstOrDefault(found => found.Element == element && found.Corner == corner)
            : throw new InvalidInputException($"Element \"{element.Name}\" was not watched, so its corners are not known.");
    }

    internal IReadOnlySet<Element> Watched { get; init; } = new HashSet<Element>();
}
