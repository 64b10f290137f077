using System.Runtime.CompilerServices;

namespace RiverSeismic.FrameFem;

/// <summary>
/// Von Mises plasticity with associated flow and linear isotropic hardening (ミーゼス型弾塑性). The strength does not depend on the
/// pressure, as in undrained clay. An initial stress counts toward yield.
/// </summary>
public sealed class J2Soil : SoilMaterial
{
    /// <summary>Creates the material.</summary>
    /// <param name="shearModulus">G.</param>
    /// <param name="poissonRatio">ν.</param>
    /// <param name="density">ρ.</param>
    /// <param name="shearStrength">The yield stress in simple shear.</param>
    /// <param name="hardeningRatio">The growth of that stress with plastic shear strain, over G. The uniaxial H is 3 G times this.</param>
    public J2Soil(Pressure shearModulus, double poissonRatio, Density density, Pressure shearStrength, double hardeningRatio = 0)
        : base(shearModulus, poissonRatio, density)
    {
        Strength = shearStrength.Pascals;
        HardeningRatio = hardeningRatio;
        InputFaults faults = Faults("The J2 soil");
        faults.Positive(Strength, "The shear strength in Pa");
        faults.NotNegative(hardeningRatio, "The hardening ratio");
        faults.ThrowIfAny();
    }

    /// <summary>The yield stress in simple shear (せん断強度).</summary>
    public Pressure ShearStrength => Pressure.FromPascals(Strength);

    /// <summary>The growth of the yield stress with plastic shear strain, over G.</summary>
    public double HardeningRatio { get; }

    internal override double Strength { get; }

    internal override void WriteConstants(Span<double> constants, SoilStress initial)
    {
        Vec3 strain = 1 / Shear * initial.Deviator;
        ReadOnlySpan<double> all = [Shear, Strength / Shear, 1 / (1 + HardeningRatio), strain.X, strain.Y, strain.Z];
        all.CopyTo(constants);
    }

    internal override ElementBatch CreateBatch(Quad[] quads, LaneWidth lanes) => new QuadBatch<Law>(quads, lanes);

    /// <summary>Radial return, with stresses divided by G. The history is the plastic strain and the growth of the yield radius.</summary>
    private readonly struct Law : IShearLaw
    {
        private const int Modulus = 0;
        private const int Radius = 1;
        private const int PlasticShare = 2;
        private const int InitialStrain = 3;
        private const int Growth = 3;

        public static int ConstantCount => 6;

        public static int HistoryCount => 4;

        [MethodImpl(Lanes.Inline)]
        public static Deviator<T> Stress<T>(Deviator<T> strain, Pack<T> constants, Pack<T> committed)
            where T : unmanaged, ILanes<T>
        {
            Deviator<T> change = strain - committed.Deviator(0);
            Deviator<T> elastic = change + constants.Deviator(InitialStrain);
            T radius = constants[Radius] + committed[Growth];
            T square = elastic.Square();
            if (T.AnyAbove(square, radius * radius))
            {
                T size = T.Sqrt(square);
                change -= T.IfAbove(size, radius, constants[PlasticShare] * (size - radius) / size, default) * elastic;
            }

            return constants[Modulus] * change;
        }

        [MethodImpl(Lanes.Inline)]
        public static void Advance<T>(Deviator<T> strain, Pack<T> constants, Pack<T> history)
            where T : unmanaged, ILanes<T>
        {
            Deviator<T> elastic = strain - history.Deviator(0) + constants.Deviator(InitialStrain);
            T radius = constants[Radius] + history[Growth];
            T square = elastic.Square();
            if (T.AnyAbove(square, radius * radius))
            {
                T size = T.Sqrt(square);
                T excess = T.IfAbove(size, radius, size - radius, default);
                T flow = excess * constants[PlasticShare];
                history.Set(0, history.Deviator(0) + (flow / (radius + excess) * elastic));
                history[Growth] += excess - flow;
            }
        }

        public static ShearTangent<T> Tangent<T>(Deviator<T> strain, Pack<T> constants, Pack<T> committed)
            where T : unmanaged, ILanes<T>
        {
            Deviator<T> elastic = strain - committed.Deviator(0) + constants.Deviator(InitialStrain);
            T radius = constants[Radius] + committed[Growth];
            T size = T.Sqrt(elastic.Square());
            T lost = constants[Modulus] * constants[PlasticShare];
            T across = T.IfAbove(size, radius, lost * (size - radius) / size, default);
            T along = T.IfAbove(size, radius, (lost - across) / (size * size), default);
            return default(ShearTangent<T>).Plus(constants[Modulus] - across, along, elastic);
        }
    }
}
