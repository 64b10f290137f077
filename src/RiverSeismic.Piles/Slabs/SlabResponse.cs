namespace RiverSeismic.Piles;

/// <summary>The forces in a rigid slab under one set of reactions, with their checks (床版の断面力).</summary>
public sealed class SlabResponse
{
    internal SlabResponse(IReadOnlyList<SlabBending> bending, IReadOnlyList<SlabShear> shear, Check punching)
    {
        Bending = bending;
        Shear = shear;
        Punching = punching;
    }

    /// <summary>The bending at the pier's face, for each overhang along the load.</summary>
    public IReadOnlyList<SlabBending> Bending { get; }

    /// <summary>The shear as a beam, at half the thickness from the pier and at each row of piles.</summary>
    public IReadOnlyList<SlabShear> Shear { get; }

    /// <summary>Punching around the pier (押抜きせん断).</summary>
    public Check Punching { get; }
}

/// <summary>The bending of an overhang at the pier's face.</summary>
public sealed class SlabBending
{
    internal SlabBending(LoadDirection side, Traced<Torque> moment) => (Side, Moment) = (side, moment);

    /// <summary>The side of the overhang.</summary>
    public LoadDirection Side { get; }

    /// <summary>The moment on the whole width, positive with tension at the bottom.</summary>
    public Traced<Torque> Moment { get; }

    /// <summary>The width that resists it (有効幅), or null if no bars are given for the tension face.</summary>
    public Traced<Length>? EffectiveWidth { get; internal init; }

    /// <summary>The checks of a strip 1 m wide: the stresses at level 1, and the yield moment at level 2.</summary>
    public IReadOnlyList<Check> Checks { get; internal init; } = [];

    /// <summary>The checks of the minimum steel, at level 1.</summary>
    public IReadOnlyList<Check> MinimumSteel { get; internal init; } = [];
}

/// <summary>The shear at one section of an overhang.</summary>
public sealed class SlabShear
{
    internal SlabShear(LoadDirection side, Length fromEdge, ForcePerLength shear, Check check) =>
        (Side, FromEdge, Shear, Check) = (side, fromEdge, shear, check);

    /// <summary>The side of the overhang.</summary>
    public LoadDirection Side { get; }

    /// <summary>The distance of the section from the slab's edge.</summary>
    public Length FromEdge { get; }

    /// <summary>The shear per width, positive when the part beyond the section is pushed up.</summary>
    public ForcePerLength Shear { get; }

    /// <summary>The check of a strip 1 m wide: the stress at level 1, and the capacity at level 2.</summary>
    public Check Check { get; }
}
