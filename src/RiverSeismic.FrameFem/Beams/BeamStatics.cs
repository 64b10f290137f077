namespace RiverSeismic.FrameFem;

/// <summary>A force and a moment in a beam's axes.</summary>
internal readonly record struct Wrench(Vec3 Force, Vec3 Moment)
{
    public static Wrench operator +(Wrench a, Wrench b) => new(a.Force + b.Force, a.Moment + b.Moment);

    public static Wrench operator *(double factor, Wrench a) => new(factor * a.Force, factor * a.Moment);

    /// <summary>The same action, about a point that lies the given distance further along the beam.</summary>
    public Wrench Moved(double distance) => new(Force, Moment - distance * Vec3.UnitX.Cross(Force));
}

/// <summary>Loads along a beam: what they put on its nodes, and the forces that statics then gives at any section.</summary>
internal static class BeamStatics
{
    /// <summary>Adds the nodal loads that do the same work as a member load. What lies on a rigid zone goes to that zone's node.</summary>
    public static void AddNodalLoads(Beam beam, MemberLoad load, double[] nodal)
    {
        (double from, double to) = (beam.FlexibleFrom, beam.FlexibleFrom + beam.FlexibleLength);
        Add(beam, beam.Start, Resultant(load.Between(double.NegativeInfinity, from), 0), nodal);
        Add(beam, beam.End, Resultant(load.Between(to, double.PositiveInfinity), beam.Span), nodal);
        foreach (PointLoad point in load.Between(from, to))
        {
            Wrench start = StartShare(beam, point);
            Add(beam, beam.First, start, nodal);
            Add(beam, beam.Last, new Wrench(point.Force, point.Moment).Moved(to - point.At) + -1 * start.Moved(to - from), nodal);
        }
    }

    /// <summary>All that acts on the part before a section, about that section, from the beam's basic forces.</summary>
    public static Wrench FromBasicForces(Beam beam, ReadOnlySpan<double> q, double at)
    {
        (double startY, double endY, double torque) = q.Length > 3 ? (q[3], q[4], q[5]) : default;
        var force = new Vec3(-q[0], (q[1] + q[2]) / beam.FlexibleLength, -(startY + endY) / beam.FlexibleLength);
        return new Wrench(force, new Vec3(-torque, startY, q[1])).Moved(at - beam.FlexibleFrom);
    }

    /// <summary>The same from a member load, with the beam's ends held. A point load at the section counts as before it.</summary>
    public static Wrench FromLoad(Beam beam, MemberLoad load, double at)
    {
        double from = beam.FlexibleFrom;
        double reach = at < beam.Span ? at : Math.BitDecrement(beam.Span);
        Wrench sum = Resultant(load.Between(from, reach), at) + -1 * Resultant(load.Between(reach, from), at);
        foreach (PointLoad point in load.Between(from, from + beam.FlexibleLength))
        {
            sum += -1 * StartShare(beam, point).Moved(at - from);
        }

        return sum;
    }

    private static Wrench Resultant(IEnumerable<PointLoad> points, double about) =>
        points.Aggregate(default(Wrench), (sum, point) => sum + new Wrench(point.Force, point.Moment).Moved(about - point.At));

    /// <summary>The part of a point load that the Hermite shape functions give to the start of the flexible part.</summary>
    private static Wrench StartShare(Beam beam, PointLoad point)
    {
        double length = beam.FlexibleLength;
        double x = (point.At - beam.FlexibleFrom) / length;
        (double shift, double shiftSlope) = (1 - x * x * (3 - 2 * x), 6 * x * (x - 1) / length);
        (double turn, double turnSlope) = (length * x * (1 - x) * (1 - x), (1 - x) * (1 - 3 * x));
        (Vec3 f, Vec3 m) = (point.Force, point.Moment);
        return new Wrench(
            new Vec3((1 - x) * f.X, shift * f.Y + shiftSlope * m.Z, shift * f.Z - shiftSlope * m.Y),
            new Vec3((1 - x) * m.X, -turn * f.Z + turnSlope * m.Y, turn * f.Y + turnSlope * m.Z));
    }

    private static void Add(Beam beam, Node node, Wrench load, double[] nodal)
    {
        foreach (SlotTerm term in node.Along(beam.Axes.ToGlobal(load.Force)).Concat(node.About(beam.Axes.ToGlobal(load.Moment))))
        {
            nodal[term.Slot] += term.Factor;
        }
    }
}
