using RiverSeismic.FrameFem;
using RiverSeismic.Sections;

namespace RiverSeismic.Checks.SabouDam;

/// <summary>
/// A joint as a short element. Two hinges at right angles would be up to √2 too strong under oblique bending; a ring of fibres is
/// equally strong in every direction.
/// </summary>
internal static class JointElement
{
    /// <summary>The share of its strength at which a ring begins to yield.</summary>
    public const double FirstYield = Math.PI / 4;

    private const int RingFibres = 24;

    // Enough to keep the tangent regular, and too little to add strength.
    private const double Hardening = 1e-5;

    /// <summary>The rigidity of a length of tube in series with the joint.</summary>
    public static FlexuralRigidity Rigidity(DamJoint joint, SteelPipeSection tube, double length) =>
        FlexuralRigidity.FromNewtonSquareMeters(
            1 / ((1 / (joint.Stiffness.NewtonMetersPerRadian * length)) + (1 / tube.Rigidity().NewtonSquareMeters)));

    /// <summary>The ring carries the moment. An elastic core carries the axial force, which therefore leaves the strength alone.</summary>
    public static FibreSection Section(DamJoint joint, SteelPipeSection tube, double length)
    {
        double modulus = tube.Modulus.Pascals;
        Length radius = tube.NetDiameter.Value / 2;
        double ringArea = 2 * Rigidity(joint, tube, length).NewtonSquareMeters / (modulus * radius.Meters * radius.Meters);
        (double Sin, double Cos)[] turns = [.. Enumerable.Range(0, RingFibres).Select(i => double.SinCosPi(((2.0 * i) + 1) / RingFibres))];
        double leverArm = radius.Meters * turns.Average(turn => Math.Abs(turn.Cos));
        var bolt = new BilinearLaw(modulus, joint.Strength.NewtonMeters / (ringArea * leverArm), Hardening);
        Area boltArea = Area.FromSquareMeters(ringArea / RingFibres);
        IEnumerable<Fibre> ring = turns.Select(turn => new Fibre(bolt, boltArea, radius * turn.Cos, radius * turn.Sin));
        return new FibreSection([.. ring, new Fibre(new ElasticLaw(modulus), tube.Area, Length.Zero)], tube.TorsionalRigidity);
    }
}
