namespace RiverSeismic.FrameFem;

/// <summary>An event of the user's own (限界状態): the first point at which a ratio of demand to capacity reaches 1.</summary>
public sealed class PushoverLimit
{
    /// <summary>Creates the limit.</summary>
    /// <param name="name">The name of the event.</param>
    /// <param name="ratio">Demand over capacity. It is also called on trial states, so it must not keep or count them.</param>
    public PushoverLimit(Text name, Func<ModelState, double> ratio)
    {
        Name = name ?? throw new ArgumentNullException(nameof(name));
        Ratio = ratio ?? throw new ArgumentNullException(nameof(ratio));
    }

    /// <summary>The name of the event.</summary>
    public Text Name { get; }

    /// <summary>Whether the pushover ends here.</summary>
    public bool Stops { get; init; }

    internal Func<ModelState, double> Ratio { get; }
}
