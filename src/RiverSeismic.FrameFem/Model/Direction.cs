namespace RiverSeismic.FrameFem;

/// <summary>A direction in global axes, of unit length. The default value points nowhere and is refused.</summary>
public readonly record struct Direction
{
    internal Direction(Vec3 unit) => Vector = unit;

    /// <summary>Along +x: to the right in a plane model.</summary>
    public static Direction X => new(Vec3.UnitX);

    /// <summary>Along +y: up in a plane model.</summary>
    public static Direction Y => new(Vec3.UnitY);

    /// <summary>Along +z: toward the viewer of a plane model.</summary>
    public static Direction Z => new(Vec3.UnitZ);

    internal Vec3 Vector { get; }

    /// <summary>The opposite direction.</summary>
    public static Direction operator -(Direction direction) => new(-direction.Vector);

    /// <summary>The direction of a vector of any length above zero.</summary>
    public static Direction Of(double x, double y, double z = 0)
    {
        var vector = new Vec3(x, y, z);
        return vector.Length > 0 && double.IsFinite(vector.Length)
            ? new Direction(vector.Normalised())
            : throw new InvalidInputException(FormattableString.Invariant($"The vector ({x}, {y}, {z}) has no direction."));
    }

    /// <summary>The direction from one node to another.</summary>
    public static Direction Between(Node from, Node to)
    {
        ArgumentNullException.ThrowIfNull(from);
        ArgumentNullException.ThrowIfNull(to);
        Vec3 chord = to.Position - from.Position;
        return Of(chord.X, chord.Y, chord.Z);
    }

    /// <summary>The components, the same in every culture.</summary>
    public override string ToString() => FormattableString.Invariant($"({Vector.X + 0:G4}, {Vector.Y + 0:G4}, {Vector.Z + 0:G4})");
}
