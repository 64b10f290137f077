namespace RiverSeismic.FrameFem;

/// <summary>The rigidities of an elastic Euler-Bernoulli beam (弾性はり要素). It has no shear deformation.</summary>
public sealed record BeamStiffness
{
    /// <summary>Creates the stiffness from EA and EI.</summary>
    public BeamStiffness(Force axial, FlexuralRigidity bending)
    {
        Axial = Force.FromNewtons(axial.Newtons);
        Bending = bending;
    }

    /// <summary>Creates the stiffness from E, A and I.</summary>
    public BeamStiffness(Pressure modulus, Area area, AreaMomentOfInertia inertia)
        : this(modulus * area, FlexuralRigidity.FromNewtonSquareMeters(modulus.Pascals * inertia.MetersToTheFourth))
    {
    }

    /// <summary>EA.</summary>
    public Force Axial { get; }

    /// <summary>EI about the beam's z axis: for bending in the plane of a plane model.</summary>
    public FlexuralRigidity Bending { get; }

    /// <summary>EI about the beam's y axis, which a space model needs.</summary>
    public FlexuralRigidity? BendingY { get; init; }

    /// <summary>GJ, which a space model needs.</summary>
    public FlexuralRigidity? Torsion { get; init; }
}
