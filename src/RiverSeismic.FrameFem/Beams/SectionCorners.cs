using RiverSeismic.Sections;

namespace RiverSeismic.FrameFem;

/// <summary>What counts as an event in a section: each corner of an uncoupled section's laws, or the first corner of any fibre.</summary>
internal sealed class SectionCorners
{
    public const int MostMeasures = BeamSection.SpaceOrder;

    private const int Tension = 0;
    private const int Compression = 1;

    private readonly FibreReach[]? fibres;

    public SectionCorners(BeamSection section, int order)
    {
        if (section is FibreSection fibreSection)
        {
            fibres = [.. fibreSection.Fibres.Select(fibre =>
                new FibreReach(-fibre.Y.Meters, fibre.Z.Meters, Reach(fibre.Law, 1), Reach(fibre.Law, -1)))];
            Gauges = [new CornerGauge(Tension, [1]), new CornerGauge(Compression, [-1])];
        }
        else if (section is UncoupledSection uncoupled)
        {
            Gauges = [.. uncoupled.Laws.Take(order).SelectMany((law, component) => LawBank.Gauges(law, component))];
        }
    }

    public CornerGauge[] Gauges { get; } = [];

    /// <summary>A deformation, or for fibres the largest strain over its first corner's, with the sign of that strain.</summary>
    public double Measure(ReadOnlySpan<double> strains, int measure)
    {
        if (fibres is null)
        {
            return strains[measure];
        }

        (double axial, double aboutZ, double aboutY) = Vec3.Read(strains, 0);
        double most = double.MinValue;
        foreach (FibreReach fibre in fibres)
        {
            double use = (axial + fibre.ArmZ * aboutZ + fibre.ArmY * aboutY)
                * (measure == Tension ? fibre.PerTension : fibre.PerCompression);
            most = use > most ? use : most;
        }

        return measure == Tension ? most : -most;
    }

    /// <summary>One over the strain of the first corner on one side, or zero if there is none.</summary>
    private static double Reach(UniaxialLaw law, int sign) =>
        sign * law.Corners.Where(corner => sign * corner.Strain > 0).Select(corner => sign / corner.Strain).DefaultIfEmpty().Max();

    private readonly record struct FibreReach(double ArmZ, double ArmY, double PerTension, double PerCompression);
}
