namespace RiverSeismic.Checks.SabouDam;

/// <summary>How a node is held by the base.</summary>
public enum DamSupport
{
    /// <summary>Not held.</summary>
    None,

    /// <summary>A foot cast into the base (固定).</summary>
    Fixed,

    /// <summary>A foot that turns freely (ピン).</summary>
    Pinned,
}

/// <summary>A point at which the axes of members meet (格点).</summary>
public sealed record DamNode
{
    /// <summary>Creates a node: x runs downstream, y across the valley toward the left bank, and z up.</summary>
    public DamNode(string name, Length x, Length y, Length z)
    {
        Name = name;
        Position = new Vector(x.Meters, y.Meters, z.Meters);
    }

    /// <summary>The name by which members refer to the node.</summary>
    public string Name { get; }

    /// <summary>The distance downstream.</summary>
    public Length X => Length.FromMeters(Position.X);

    /// <summary>The distance across the valley.</summary>
    public Length Y => Length.FromMeters(Position.Y);

    /// <summary>The height.</summary>
    public Length Z => Length.FromMeters(Position.Z);

    /// <summary>How the base holds the node.</summary>
    public DamSupport Support { get; init; }

    internal Vector Position { get; }
}
