namespace RiverSeismic.Piles;

/// <summary>
/// The reactions under a rigid slab that is loaded along one axis. Positions are distances from the centre, outward on a side.
/// </summary>
internal abstract class SlabSupport
{
    /// <summary>The upward force at and beyond a position, and its moment about the slab's centre.</summary>
    public abstract (double Force, double Moment) Beyond(int side, double position);

    /// <summary>The sagging moment of the couples and horizontal forces beyond a position, about the mid-depth of a thickness.</summary>
    public virtual double CouplesBeyond(int side, double position, double thickness) => 0;

    /// <summary>The positions at which shear is checked, besides that at half the thickness from the pier.</summary>
    public virtual IEnumerable<double> Stations(int side) => [];

    /// <summary>The upward force outside a rectangle, along and across the axis. What pulls down is not counted.</summary>
    public abstract double Outside((double From, double To) along, (double From, double To) across);
}

/// <summary>One reaction on a slab: upward, along the axis, and an anticlockwise couple.</summary>
internal readonly record struct PointReaction(double Along, double Across, double Up, double Horizontal, double Couple);

/// <summary>The reactions of piles, or of the wall of a caisson in short lengths.</summary>
internal sealed class PointSupports(IReadOnlyList<PointReaction> points, bool arePiles) : SlabSupport
{
    private const double Slack = 1e-6;

    public static PointSupports Of(IEnumerable<PileForces> rows, PlanAxis axis) => new(
        [
            .. from row in rows
               let head = row.OnHead
               from pile in row.Row.Members
               select new PointReaction(row.Row.Position, pile.Along(axis.Across()), head.Down, -head.Along, row.Diagram.Moments[0]),
        ],
        arePiles: true);

    public override (double Force, double Moment) Beyond(int side, double position) =>
        (From(side, position).Sum(point => point.Up), From(side, position).Sum(point => point.Up * side * point.Along));

    public override double CouplesBeyond(int side, double position, double thickness) =>
        side * From(side, position).Sum(point => point.Couple + (point.Horizontal * thickness / 2));

    public override IEnumerable<double> Stations(int side) => arePiles ? points.Select(point => side * point.Along).Distinct() : [];

    public override double Outside((double From, double To) along, (double From, double To) across) => points
        .Where(point => point.Along < along.From + Slack || point.Along > along.To - Slack
            || point.Across < across.From + Slack || point.Across > across.To - Slack)
        .Sum(point => Math.Max(0, point.Up));

    private IEnumerable<PointReaction> From(int side, double position) => points.Where(point => side * point.Along >= position - Slack);
}

/// <summary>The pressure of the ground under a slab of the given breadth.</summary>
internal sealed class GroundSupport(BasePressure pressure, double breadth) : SlabSupport
{
    public override (double Force, double Moment) Beyond(int side, double position)
    {
        (double force, double moment) = side > 0
            ? pressure.Between(position, double.PositiveInfinity)
            : pressure.Between(double.NegativeInfinity, -position);
        return (force, side * moment);
    }

    public override double Outside((double From, double To) along, (double From, double To) across) =>
        pressure.Between(pressure.Start, pressure.End).Force
        - (pressure.Between(along.From, along.To).Force * (across.To - across.From) / breadth);
}
