using MathNet.Numerics.RootFinding;

namespace RiverSeismic.Piles;

/// <summary>
/// The bearing capacity factors of a strip under a load inclined at θ (荷重の傾斜を考慮した支持力係数). The specifications give them as
/// charts. N_c and N_q here are the slip-line solution for weightless soil, and N_γ is Hansen's with Meyerhof's inclination factor.
/// </summary>
internal readonly record struct BearingFactors(double Cohesion, double Surcharge, double Weight)
{
    // The slip-line formulas are 0/0 at φ = 0, and at this angle they are within 0.003 % of their limit.
    private const double LeastFriction = 1e-5;

    public static BearingFactors For(double frictionAngle, double tanInclination)
    {
        double phi = Math.Max(frictionAngle, LeastFriction);
        double theta = Math.Atan(tanInclination);
        double weight = 1.5 * (SurchargeFactor(phi, 0) - 1) * Math.Tan(frictionAngle) * Math.Pow(Math.Max(0, 1 - (theta / phi)), 2);
        return new BearingFactors(CohesionFactor(phi, tanInclination), theta <= phi ? SurchargeFactor(phi, theta) : 0, weight);
    }

    private static double SurchargeFactor(double phi, double inclination)
    {
        double fan = Math.Asin(Math.Min(1, Math.Sin(inclination) / Math.Sin(phi)));
        double wedge = Math.Cos(inclination) * (Math.Cos(inclination) + (Math.Sin(phi) * Math.Cos(fan))) / (1 - Math.Sin(phi));
        return wedge * Math.Exp((Math.PI - inclination - fan) * Math.Tan(phi));
    }

    // Cohesion acts as an all-round pressure c·cot φ, which makes the load on the equivalent sand less inclined than the real one.
    private static double CohesionFactor(double phi, double tanInclination)
    {
        double tanPhi = Math.Tan(phi);
        double FactorAt(double share) => (SurchargeFactor(phi, share * phi) - 1) / tanPhi;
        double Excess(double share) => (Math.Tan(share * phi) * (FactorAt(share) + (1 / tanPhi))) - (tanInclination * FactorAt(share));

        if (tanInclination == 0)
        {
            return FactorAt(0);
        }

        // Under a steeper load the base slides before any wedge forms.
        return Excess(1) <= 0 ? 1 / (tanInclination - tanPhi) : FactorAt(Brent.FindRoot(Excess, 0, 1, 1e-7, 200));
    }
}
