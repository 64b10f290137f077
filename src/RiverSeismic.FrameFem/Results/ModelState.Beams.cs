namespace RiverSeismic.FrameFem;

public sealed partial class ModelState
{
    /// <summary>The forces at a fraction of a beam's length, by statics from its end forces and the loads along it.</summary>
    /// <remarks>At a point load they are the forces just after it. In a corotational model the axes turn with the chord.</remarks>
    public SectionForces Forces(Beam beam, double at)
    {
        ReadOnlySpan<double> output = Output(beam);
        double distance = beam.DistanceAt(at);
        Wrench before = BeamStatics.FromBasicForces(beam, output[..(output.Length / 2)], distance) + FromLoads(beam, distance);
        return new SectionForces(before.Force with { X = -before.Force.X }, -before.Moment);
    }

    /// <summary>The curvature (曲率) about z, with the sign of the moment. It is zero in a rigid zone.</summary>
    /// <remarks>A nonlinear beam's curvature is linear along it, and meets its section's law at the integration points.</remarks>
    public Curvature Curvature(Beam beam, double at) => CurvatureAbout(beam, at, aboutY: false);

    /// <summary>The curvature about y, with the sign of the moment about y. It is zero in a plane model.</summary>
    public Curvature CurvatureY(Beam beam, double at) => CurvatureAbout(beam, at, aboutY: true);

    /// <summary>The mean strain of the axis of a beam's flexible part, positive in tension.</summary>
    public double AxialStrain(Beam beam) => Deformations(beam)[0] / beam.FlexibleLength;

    internal ReadOnlySpan<double> Deformations(Beam beam) => Output(beam)[Model.FreedomsPerNode..];

    /// <summary>The loads along a beam in the stages so far, without their factors.</summary>
    internal IEnumerable<MemberLoad> LoadsOn(Beam beam) => Layout.Loads.Take(Stage + 1).SelectMany(stage => stage.MemberLoads[beam]);

    private Wrench FromLoads(Beam beam, double distance)
    {
        Wrench sum = default;
        for (int stage = 0; stage <= Stage; stage++)
        {
            foreach (MemberLoad load in Layout.Loads[stage].MemberLoads[beam])
            {
                sum += (stage < Stage ? 1 : LoadFactor) * BeamStatics.FromLoad(beam, load, distance);
            }
        }

        return sum;
    }

    private Curvature CurvatureAbout(Beam beam, double at, bool aboutY)
    {
        const double Rounding = 1e-9;
        ReadOnlySpan<double> deformations = Deformations(beam);
        double x = (beam.DistanceAt(at) - beam.FlexibleFrom) / beam.FlexibleLength;
        if (x < -Rounding || x > 1 + Rounding || (aboutY && Model.IsPlane))
        {
            return default;
        }

        if (beam.Section is null)
        {
            SectionForces forces = Forces(beam, at);
            double moment = (aboutY ? forces.MomentY : forces.Moment).NewtonMeters;
            return RiverSeismic.Curvature.FromPerMeter(moment / beam.Rigidities[aboutY ? 2 : 1]);
        }

        int first = aboutY ? 3 : 1;
        double turn = (6 * x - 4) * deformations[first] + (6 * x - 2) * deformations[first + 1];
        return RiverSeismic.Curvature.FromPerMeter(turn / beam.FlexibleLength);
    }
}
