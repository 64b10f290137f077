namespace RiverSeismic.FrameFem;

public sealed partial class FemModel
{
    private static readonly QuadOptions PlainQuad = new();

    /// <summary>Adds a plane-strain element on four nodes, anticlockwise round a convex shape, and lumps its mass on them.</summary>
    public Quad AddQuad(string name, Node first, Node second, Node third, Node fourth, SoilMaterial material, QuadOptions? options = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(material);
        var quad = new Quad(name, [Own(first), Own(second), Own(third), Own(fourth)], material, options ?? PlainQuad);
        Validate(quad);
        for (int corner = 0; corner < 4 && material.MassPerVolume > 0; corner++)
        {
            int slot = quad.CornerNodes[corner].FirstSlot;
            double mass = quad.MassAt(corner);
            Masses.Add(new SlotTerm(slot, mass));
            Masses.Add(new SlotTerm(slot + 1, mass));
        }

        return Add(quad);
    }

    /// <summary>Adds a joint that slips and opens. Between nodes that stand apart, no moment balances its pair of shear forces.</summary>
    /// <param name="name">The name that messages use.</param>
    /// <param name="first">The node on one face.</param>
    /// <param name="second">The node on the other face.</param>
    /// <param name="normal">The direction in which the second node moves away from the first as the joint opens.</param>
    /// <param name="area">The area that the joint stands for.</param>
    /// <param name="law">The stiffness and the strength.</param>
    public Joint AddJoint(string name, Node first, Node second, Direction normal, Area area, JointLaw law)
    {
        var faults = new InputFaults($"Joint \"{Named(name, law)}\"");
        RequireTwo(first, second);
        double initial = law.InitialPressure.Pascals;
        double degrees = law.FrictionAngle.Degrees;
        faults.Require(IsPlane, $"It needs a plane model.");
        faults.Positive(area.SquareMeters, "Its area in m²");
        faults.Positive(law.NormalStiffness.NewtonsPerCubicMeter, "Its normal stiffness in N/m³");
        faults.NotNegative(law.ShearStiffness.NewtonsPerCubicMeter, "Its shear stiffness in N/m³");
        faults.Require(degrees is >= 0 and < 90, $"Its friction angle is {degrees}°; it must be from 0 to below 90°.");
        faults.NotNegative(law.Cohesion.Pascals, "Its cohesion in Pa");
        faults.NotNegative(initial, "Its initial pressure in Pa");
        double limit = law.PressureLimit?.Pascals ?? double.PositiveInfinity;
        faults.Require(limit >= Math.Max(initial, 0), $"Its pressure limit is {limit} Pa; it must be at least its initial pressure.");
        faults.ThrowIfAny();
        return Add(new Joint(name, first, second, Translation(normal), area.SquareMeters, law));
    }

    // A mesh has many quads, so no message is made unless one is needed.
    private void Validate(Quad quad)
    {
        double smallest = Math.Min(Math.Min(quad.CornerArea(0), quad.CornerArea(1)), Math.Min(quad.CornerArea(2), quad.CornerArea(3)));
        bool isConvex = smallest > SamePlace * SamePlace;
        double shear = quad.InitialStress.Deviator.Length;
        if (IsPlane && isConvex && quad.Width > 0 && shear <= quad.Material.Strength && Enum.IsDefined(quad.Integration))
        {
            return;
        }

        var faults = new InputFaults($"Quad \"{quad.Name}\"");
        faults.Require(IsPlane, $"It needs a plane model.");
        faults.Require(isConvex, $"Its nodes {string.Join(", ", quad.Corners)} do not run anticlockwise round a convex shape.");
        faults.Positive(quad.Width, "Its thickness in m");
        faults.Defined(quad.Integration, "Its integration");
        faults.Require(
            shear <= quad.Material.Strength,
            $"Its initial stress has a shear of {shear / 1e3:G4} kN/m², above its strength of {quad.Material.Strength / 1e3:G4} kN/m².");
        faults.ThrowIfAny();
    }
}
