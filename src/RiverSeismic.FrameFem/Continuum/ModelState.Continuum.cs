namespace RiverSeismic.FrameFem;

public sealed partial class ModelState
{
    /// <summary>The mean stress of a quad, its initial stress included. It has no part from viscous damping.</summary>
    public SoilStress Stress(Quad quad)
    {
        (double mean, Vec3 deviator) = StressChange(quad);
        return quad.InitialStress.Plus(mean, deviator);
    }

    /// <summary>The mean strain of a quad, since it was installed.</summary>
    public SoilStrain Strain(Quad quad)
    {
        (double stretch, double shear, double dilatation) = Vec3.Read(Output(quad), 0);
        return new SoilStrain((dilatation + stretch) / 2, (dilatation - stretch) / 2, shear);
    }

    /// <summary>The stresses and the movement of a joint.</summary>
    public JointContact Contact(Joint joint) => new(Output(joint), joint.Law);

    internal (double Mean, Vec3 Deviator) StressChange(Quad quad)
    {
        ReadOnlySpan<double> output = Output(quad);
        double dilatation = output[QuadFields.Dilatation - QuadFields.Stretch];
        return (quad.Material.Bulk * dilatation, 1 / quad.Volume * Vec3.Read(output, QuadFields.StressIntegral - QuadFields.Stretch));
    }
}
