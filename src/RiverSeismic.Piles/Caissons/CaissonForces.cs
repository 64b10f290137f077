namespace RiverSeismic.Piles;

/// <summary>The forces in a caisson, in SI units. A positive moment compresses the positive side.</summary>
/// <param name="Distances">The distance of each node below the top slab.</param>
/// <param name="Moments">The moment at each node.</param>
/// <param name="Shears">The shear in each element.</param>
/// <param name="BaseShear">The horizontal force on the base.</param>
/// <param name="PeakPressure">The pressure under the edge of the base.</param>
/// <param name="ContactShare">The share of the base that is in contact.</param>
internal sealed record CaissonForces(
    double[] Distances, double[] Moments, double[] Shears, double BaseShear, double PeakPressure, double ContactShare)
{
    public double PeakShear => Shears.Aggregate(0.0, (peak, shear) => Math.Max(peak, Math.Abs(shear)));
}
