namespace RiverSeismic.FrameFem;

/// <summary>The forces at one section of a beam (断面力), in the beam's axes.</summary>
public readonly record struct SectionForces
{
    private readonly Vec3 force;
    private readonly Vec3 moment;

    internal SectionForces(Vec3 force, Vec3 moment)
    {
        this.force = force;
        this.moment = moment;
    }

    /// <summary>The axial force (軸力), positive in tension.</summary>
    public Force Axial => Force.FromNewtons(force.X);

    /// <summary>The shear (せん断力) along y: the rate at which <see cref="Moment"/> grows along the beam.</summary>
    public Force Shear => Force.FromNewtons(force.Y);

    /// <summary>The moment (曲げモーメント) about z. It is positive where it compresses the side of +y, as sagging does.</summary>
    public Torque Moment => Torque.FromNewtonMeters(moment.Z);

    /// <summary>The shear along z: the rate at which <see cref="MomentY"/> falls along the beam. Zero in a plane model.</summary>
    public Force ShearZ => Force.FromNewtons(force.Z);

    /// <summary>The moment about y, positive where it stretches the side of +z. Zero in a plane model.</summary>
    public Torque MomentY => Torque.FromNewtonMeters(moment.Y);

    /// <summary>The torque (ねじりモーメント), positive where the twist grows along the beam. Zero in a plane model.</summary>
    public Torque Torsion => Torque.FromNewtonMeters(moment.X);
}
