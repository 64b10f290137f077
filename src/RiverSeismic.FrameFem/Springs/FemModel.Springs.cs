using RiverSeismic.Sections;

namespace RiverSeismic.FrameFem;

public sealed partial class FemModel
{
    /// <summary>Adds a spring from a node to the ground (地盤ばね), with a force-displacement law.</summary>
    public Spring AddGroundSpring(string name, Node node, Direction direction, UniaxialLaw law) =>
        NewSpring(name, null, node, direction, law);

    /// <summary>Adds an elastic spring from a node to the ground.</summary>
    public Spring AddGroundSpring(string name, Node node, Direction direction, SpringStiffness stiffness) =>
        AddGroundSpring(name, node, direction, Elastic(name, stiffness.NewtonsPerMeter));

    /// <summary>
    /// Adds a spring between two nodes. Along <see cref="Direction.Between"/> it is a truss bar, with tension positive.
    /// Across the line between nodes that stand apart, it carries no moment to balance its pair of forces.
    /// </summary>
    public Spring AddSpring(string name, Node start, Node end, Direction direction, UniaxialLaw law)
    {
        RequireTwo(start, end);
        if (Kinematics == Kinematics.Corotational && (end.Position - start.Position).Length > SamePlace)
        {
            throw new InvalidInputException($"Spring \"{name}\" has a length but cannot turn; use a pinned beam in a corotational model.");
        }

        return NewSpring(name, start, end, direction, law);
    }

    /// <summary>Adds an elastic spring between two nodes.</summary>
    public Spring AddSpring(string name, Node start, Node end, Direction direction, SpringStiffness stiffness) =>
        AddSpring(name, start, end, direction, Elastic(name, stiffness.NewtonsPerMeter));

    /// <summary>Adds a rotational spring from a node to the ground, with a moment-rotation law. A space model needs its axis.</summary>
    public Hinge AddGroundHinge(string name, Node node, UniaxialLaw law, Direction? axis = null) =>
        Add(new Hinge(Named(name, law), null, Own(node), Axis(axis), law));

    /// <summary>Adds an elastic rotational spring from a node to the ground.</summary>
    public Hinge AddGroundHinge(string name, Node node, RotationalStiffness stiffness, Direction? axis = null) =>
        AddGroundHinge(name, node, Elastic(name, stiffness.NewtonMetersPerRadian), axis);

    /// <summary>Joins two nodes at one place by a hinge with a moment-rotation law. All their other freedoms are tied.</summary>
    public Hinge AddHinge(string name, Node start, Node end, UniaxialLaw law, Direction? axis = null) =>
        Join(new Hinge(Named(name, law), Own(start), Own(end), Axis(axis), law), Axis(axis));

    /// <summary>Joins two nodes at one place by an elastic hinge.</summary>
    public Hinge AddHinge(string name, Node start, Node end, RotationalStiffness stiffness, Direction? axis = null) =>
        AddHinge(name, start, end, Elastic(name, stiffness.NewtonMetersPerRadian), axis);

    /// <summary>Joins two nodes at one place by a hinge whose yield moment follows the axial force.</summary>
    public Hinge AddHinge(string name, Node start, Node end, AxialForceHinge law, Direction? axis = null)
    {
        var faults = new InputFaults($"Hinge \"{Named(name, law)}\"");
        faults.Require(law.Member?.Model == this, $"Its member is missing, or belongs to another model.");
        faults.Given(law.YieldMoment, "Its yield moment");
        faults.Positive(law.Stiffness, "Its stiffness");
        faults.Require(law.HardeningRatio is >= 0 and < 1, $"Its hardening ratio is {law.HardeningRatio}; it must be from 0 to below 1.");
        faults.ThrowIfAny();
        return Join(
            new Hinge(name, Own(start), Own(end), Axis(axis), new ElasticLaw(law.Stiffness.NewtonMetersPerRadian), law), Axis(axis));
    }

    /// <summary>Adds a coupled elastic spring from a node of a plane model to the ground.</summary>
    public FoundationSpring AddFoundationSpring(string name, Node node, FoundationStiffness stiffness)
    {
        var faults = new InputFaults($"Foundation spring \"{Named(name, stiffness)}\"");
        (double xx, double yy) = (stiffness.Horizontal.NewtonsPerMeter, stiffness.Vertical.NewtonsPerMeter);
        (double xy, double rr) = (stiffness.HorizontalVertical.NewtonsPerMeter, stiffness.Rotational.NewtonMetersPerRadian);
        (double xr, double yr) = (stiffness.HorizontalRotational.Newtons, stiffness.VerticalRotational.Newtons);
        double determinant = xx * yy * rr + 2 * xy * xr * yr - xx * yr * yr - yy * xr * xr - rr * xy * xy;
        faults.Require(IsPlane, $"It needs a plane model.");
        faults.Require(
            Math.Min(xx, Math.Min(yy, rr)) >= 0 && xy * xy <= xx * yy && xr * xr <= xx * rr && yr * yr <= yy * rr && determinant >= 0,
            $"A stiffness is negative, or a coupling term is too large for the stiffnesses that it couples.");
        faults.ThrowIfAny();
        return Add(new FoundationSpring(name, Own(node), [xx, xy, yy, xr, yr, rr]));
    }

    private static ElasticLaw Elastic(string name, double stiffness) =>
        stiffness >= 0 ? new ElasticLaw(stiffness) : throw new InvalidInputException($"The stiffness of \"{name}\" is negative.");

    private static string Named(string name, object law)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        return law is not null ? name : throw new InvalidInputException($"The law of \"{name}\" is missing.");
    }

    private Spring NewSpring(string name, Node? start, Node end, Direction direction, UniaxialLaw law)
    {
        var spring = new Spring(Named(name, law), start, Own(end), Translation(direction), law, TakeSlots(1));
        FixedSlots.Add(spring.GroundSlot);
        return Add(spring);
    }

    private Hinge Join(Hinge hinge, Vec3 axis)
    {
        (Node start, Node end) = (hinge.Nodes[0], hinge.Nodes[1]);
        if ((end.Position - start.Position).Length > SamePlace)
        {
            throw new InvalidInputException(
                $"Hinge \"{hinge.Name}\" joins \"{start.Name}\" and \"{end.Name}\", which are not at one place.");
        }

        Tie(start, end, Freedom.Translations);
        if (!IsPlane)
        {
            Triad axes = BeamAxes(axis, null);
            TieRotation(start, end, axes.Y);
            TieRotation(start, end, axes.Z);
        }

        return Add(hinge);
    }
}
