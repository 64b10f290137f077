namespace RiverSeismic.FrameFem;

/// <summary>
/// The symmetric stiffness of a foundation at one node of a plane model (基礎の連成ばね), in the model's axes: x to the right, y up,
/// rotation anticlockwise.
/// </summary>
public sealed record FoundationStiffness
{
    /// <summary>The force in x for a unit movement in x.</summary>
    public required SpringStiffness Horizontal { get; init; }

    /// <summary>The force in y for a unit movement in y.</summary>
    public required SpringStiffness Vertical { get; init; }

    /// <summary>The moment for a unit rotation.</summary>
    public required RotationalStiffness Rotational { get; init; }

    /// <summary>The force in x for a rotation of one radian. It is positive where the ground resists below the node, as piles do.</summary>
    public Force HorizontalRotational { get; init; }

    /// <summary>The force in y for a rotation of one radian. It is positive where the support is stiffer on the side of +x.</summary>
    public Force VerticalRotational { get; init; }

    /// <summary>The force in x for a unit movement in y.</summary>
    public SpringStiffness HorizontalVertical { get; init; }
}
