using RiverSeismic.FrameFem;
using RiverSeismic.Sections;

namespace RiverSeismic.Checks.SabouDam;

/// <summary>The sizes of the forces in a tube, in N and N·m: at one section, or the greatest of each along a member.</summary>
internal readonly record struct TubeForces(double Tension, double Compression, double Moment, double Shear, double Torque)
{
    public double Axial => Math.Max(Tension, Compression);

    /// <summary>The forces at a section. A member that would expand by a strain was loaded by the thrust which stands for that.</summary>
    public static TubeForces At(ModelState state, Beam beam, double at, double thrust = 0)
    {
        SectionForces forces = state.Forces(beam, at);
        double axial = forces.Axial.Newtons - thrust;
        return new TubeForces(
            Math.Max(0, axial),
            Math.Max(0, -axial),
            double.Hypot(forces.Moment.NewtonMeters, forces.MomentY.NewtonMeters),
            double.Hypot(forces.Shear.Newtons, forces.ShearZ.Newtons),
            Math.Abs(forces.Torsion.NewtonMeters));
    }

    public static TubeForces Envelope(ModelState state, MemberMesh mesh, double thrust = 0)
    {
        const int Stations = 8;
        TubeForces most = default;
        foreach (Beam beam in mesh.Beams)
        {
            for (int station = 0; station <= Stations; station++)
            {
                TubeForces here = At(state, beam, (double)station / Stations, thrust);
                most = new TubeForces(
                    Math.Max(most.Tension, here.Tension),
                    Math.Max(most.Compression, here.Compression),
                    Math.Max(most.Moment, here.Moment),
                    Math.Max(most.Shear, here.Shear),
                    Math.Max(most.Torque, here.Torque));
            }
        }

        return most;
    }

    /// <summary>The stress at the outer edge over the yield stress.</summary>
    public double YieldRatio(SteelPipeSection tube) =>
        ((Axial / tube.NetArea.SiValue) + (Moment / tube.SectionModulus.SiValue)) / tube.Grade.YieldStrength.SiValue;

    /// <summary>The shear and the torque, each over the value that yields the whole wall.</summary>
    public double PlasticShearRatio(SteelPipeSection tube) =>
        ((Math.PI / 2 * Shear / tube.NetArea.SiValue) + (Torque / (2 * tube.SectionModulus.SiValue)))
        / (tube.Grade.YieldStrength.SiValue / Math.Sqrt(3));
}
