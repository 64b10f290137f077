namespace RiverSeismic.FrameFem;

/// <summary>Peak responses by the complete quadratic combination (CQC法). They have no sign, and do not happen at one time.</summary>
public sealed class ResponseSpectrumResult
{
    private readonly double[][] correlations;

    internal ResponseSpectrumResult(IReadOnlyList<ModelState> modalPeaks, double[][] correlations, double massRatio)
    {
        this.correlations = correlations;
        ModalPeaks = modalPeaks;
        MassRatio = massRatio;
    }

    /// <summary>The peak response of each mode, with its sign.</summary>
    public IReadOnlyList<ModelState> ModalPeaks { get; }

    /// <summary>The part of the free mass that the modes cover. The response of the rest is left out.</summary>
    public double MassRatio { get; }

    /// <summary>The peak of any response that is linear in the state, such as a drift or a base shear.</summary>
    public double Combine(Func<ModelState, double> response)
    {
        ArgumentNullException.ThrowIfNull(response);
        double[] peaks = [.. ModalPeaks.Select(response)];
        return Math.Sqrt(Math.Max(0, peaks.Select((peak, i) => peak * VectorMath.Dot(correlations[i], peaks)).Sum()));
    }

    /// <summary>The peak displacement of a node relative to the ground.</summary>
    public Length Displacement(Node node, Direction direction) =>
        Length.FromMeters(Combine(state => state.Displacement(node, direction).Meters));

    /// <summary>The peak of each force at a fraction of a beam's length.</summary>
    public SectionForces Forces(Beam beam, double at)
    {
        double Peak(Func<SectionForces, double> part) => Combine(state => part(state.Forces(beam, at)));
        return new SectionForces(
            new Vec3(Peak(forces => forces.Axial.Newtons), Peak(forces => forces.Shear.Newtons), Peak(forces => forces.ShearZ.Newtons)),
            new Vec3(
                Peak(forces => forces.Torsion.NewtonMeters),
                Peak(forces => forces.MomentY.NewtonMeters),
                Peak(forces => forces.Moment.NewtonMeters)));
    }
}
