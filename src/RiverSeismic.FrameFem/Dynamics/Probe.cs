namespace RiverSeismic.FrameFem;

/// <summary>What a probe keeps besides its largest and smallest values and their times.</summary>
[Flags]
public enum ProbeDetail
{
    /// <summary>Nothing more, so that thousands of probes cost little.</summary>
    PeaksOnly = 0,

    /// <summary>The value at every step (時刻歴).</summary>
    History = 1,

    /// <summary>The state of the whole model at the largest and at the smallest value.</summary>
    StatesAtPeaks = 2,
}

/// <summary>A value that a time history records (出力項目). Nothing else is kept, so memory does not grow with mesh size times steps.</summary>
public abstract class Probe
{
    private protected Probe(string name, ProbeDetail detail)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Name = name;
        Detail = detail;
    }

    /// <summary>The name that messages use.</summary>
    public string Name { get; }

    internal ProbeDetail Detail { get; }

    /// <summary>Creates a probe of any function of the model's state.</summary>
    /// <param name="name">The name that messages use.</param>
    /// <param name="unit">The unit in which charts show it; <see cref="Units.None"/> for a pure number.</param>
    /// <param name="read">Called once at rest and once after each step. The state is reused after the call, so do not keep it.</param>
    /// <param name="detail">What to keep.</param>
    public static Probe<T> Of<T>(string name, Unit<T> unit, Func<MotionState, T> read, ProbeDetail detail = ProbeDetail.History)
        where T : struct
    {
        ArgumentNullException.ThrowIfNull(unit);
        ArgumentNullException.ThrowIfNull(read);
        return new Probe<T>(name, unit, read, detail);
    }

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>The value in SI units.</summary>
    internal abstract double Read(MotionState state);
}

/// <summary>A probe of the quantity <typeparamref name="T"/>. It is immutable, and may serve many analyses.</summary>
public sealed class Probe<T> : Probe
    where T : struct
{
    private readonly Func<MotionState, T> read;

    internal Probe(string name, Unit<T> unit, Func<MotionState, T> read, ProbeDetail detail)
        : base(name, detail)
    {
        Unit = unit;
        this.read = read;
    }

    internal Unit<T> Unit { get; }

    internal override double Read(MotionState state) => Unit.NumberOf(read(state)) * Unit.SiFactor;
}
