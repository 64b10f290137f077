using System.Runtime.CompilerServices;

namespace RiverSeismic.Sections;

/// <summary>Holds the axial force of one section by Newton's method, with bisection where that strays. A step allocates nothing.</summary>
internal sealed class SectionStepper
{
    private const int MostIterations = 200;

    // The force left over is that of this strain on the unloaded section.
    private const double StrainTolerance = 1e-9;
    private const double LargestCorrection = 5e-4;

    private readonly BeamSection section;
    private readonly double tension;
    private readonly double tolerance;
    private readonly double[] deformation = new double[BeamSection.PlaneOrder];
    private readonly double[] forces = new double[BeamSection.PlaneOrder];
    private readonly double[] tangent = new double[BeamSection.PlaneOrder * BeamSection.PlaneOrder];
    private double[] committed;
    private double[] trial;

    public SectionStepper(BeamSection section, double tension)
    {
        this.section = section;
        this.tension = tension;
        committed = new double[section.StateSize];
        trial = new double[section.StateSize];
        section.Update(deformation, committed, trial, forces, tangent);
        tolerance = StrainTolerance * tangent[0];
    }

    public double AxialStrain => deformation[0];

    public double Moment => forces[1];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryStepTo(double curvature)
    {
        // The last tangent predicts the strain, and takes up what was left unbalanced.
        deformation[0] += tangent[0] > 0 ? (tension - forces[0] - (tangent[1] * (curvature - deformation[1]))) / tangent[0] : 0;
        deformation[1] = curvature;
        (double low, double high) = (double.NegativeInfinity, double.PositiveInfinity);
        for (int i = 0; i < MostIterations; i++)
        {
            section.Update(deformation, committed, trial, forces, tangent);
            double unbalanced = tension - forces[0];
            if (Math.Abs(unbalanced) <= tolerance)
            {
                (committed, trial) = (trial, committed);
                return double.IsFinite(Moment);
            }

            (low, high) = unbalanced > 0 ? (AxialStrain, high) : (low, AxialStrain);
            double correction = tangent[0] > 0 ? unbalanced / tangent[0] : Math.CopySign(LargestCorrection, unbalanced);
            double next = AxialStrain + Math.Clamp(correction, -LargestCorrection, LargestCorrection);
            deformation[0] = next > low && next < high ? next : (low + high) / 2;
        }

        return false;
    }
}
