namespace RiverSeismic.Piles;

/// <summary>An axis of the plan. For a gate, X is the flow direction (水流方向) and Y is across it (水流直角方向).</summary>
public enum PlanAxis
{
    /// <summary>Along the slab's length.</summary>
    X = 1,

    /// <summary>Along the slab's width.</summary>
    Y,
}

/// <summary>A direction in plan: that in which inertia acts, or the side of the slab that lies that way.</summary>
public enum LoadDirection
{
    /// <summary>Toward +X.</summary>
    PositiveX = 1,

    /// <summary>Toward −X.</summary>
    NegativeX,

    /// <summary>Toward +Y.</summary>
    PositiveY,

    /// <summary>Toward −Y.</summary>
    NegativeY,
}

internal static class PlanDirections
{
    public static PlanAxis Axis(this LoadDirection direction) =>
        direction is LoadDirection.PositiveX or LoadDirection.NegativeX ? PlanAxis.X : PlanAxis.Y;

    public static int Sign(this LoadDirection direction) => direction is LoadDirection.PositiveX or LoadDirection.PositiveY ? 1 : -1;

    public static PlanAxis Across(this PlanAxis axis) => axis == PlanAxis.X ? PlanAxis.Y : PlanAxis.X;

    public static LoadDirection Toward(this PlanAxis axis, int sign) => (axis, sign > 0) switch
    {
        (PlanAxis.X, true) => LoadDirection.PositiveX,
        (PlanAxis.X, false) => LoadDirection.NegativeX,
        (_, true) => LoadDirection.PositiveY,
        _ => LoadDirection.NegativeY,
    };

    public static string Label(this LoadDirection direction) => (direction.Sign() > 0 ? "+" : "−") + direction.Axis();
}
