namespace RiverSeismic.FrameFem;

/// <summary>What a joint is doing.</summary>
public enum ContactStatus
{
    /// <summary>Closed, and within its shear strength (固着).</summary>
    Sticking,

    /// <summary>Closed, and at its shear strength (すべり).</summary>
    Slipping,

    /// <summary>Open (剥離).</summary>
    Open,
}

/// <summary>The state of a joint. Along the joint, positive is the normal turned anticlockwise.</summary>
public readonly record struct JointContact
{
    internal const int OutputCount = 5;

    internal JointContact(ReadOnlySpan<double> output, JointLaw law)
    {
        Pressure = Pressure.FromPascals(output[0] + law.InitialPressure.Pascals);
        Shear = Pressure.FromPascals(output[1]);
        Opening = Length.FromMeters(output[2]);
        Slip = Length.FromMeters(output[3]);
        Status = (ContactStatus)(int)output[4];
    }

    /// <summary>The whole pressure, the initial one included. It is never negative.</summary>
    public Pressure Pressure { get; }

    /// <summary>The shear stress, positive where it resists a positive movement of the second node.</summary>
    public Pressure Shear { get; }

    /// <summary>The width of the gap, which is zero while the joint is closed.</summary>
    public Length Opening { get; }

    /// <summary>The movement of the second node along the joint, relative to the first, less its elastic part.</summary>
    public Length Slip { get; }

    /// <summary>Whether the joint sticks, slips or is open.</summary>
    public ContactStatus Status { get; }
}
