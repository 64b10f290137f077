namespace RiverSeismic.FrameFem;

/// <summary>The point at which an element first reached a corner of its law, or a limit was first reached.</summary>
/// <remarks>What the held stages have already passed is an event at a load factor of zero.</remarks>
public sealed class PushoverEvent
{
    internal PushoverEvent(Text name, ModelState state)
    {
        Name = name;
        State = state;
    }

    /// <summary>The name of the limit, or of the element and its corner.</summary>
    public Text Name { get; }

    /// <summary>The state at the event.</summary>
    public ModelState State { get; }

    /// <summary>The limit, or null for a corner.</summary>
    public PushoverLimit? Limit { get; internal init; }

    /// <summary>The element, or null for a limit.</summary>
    public Element? Element { get; internal init; }

    /// <summary>Which corner, counted from the origin: 1 and 2 for cracking and yield of a trilinear law. Zero for a limit.</summary>
    public int Corner { get; internal init; }

    /// <summary>Whether the corner lies on the positive side of the law.</summary>
    public bool IsPositive { get; internal init; }

    /// <summary>The integration point of a beam at which the corner was reached, as a fraction of its length.</summary>
    public double Position { get; internal init; }

    /// <summary>The name and the load factor.</summary>
    public override string ToString() => $"{Name} at a load factor of {Numbers.Format(State.LoadFactor)}";
}
