using System.Runtime.CompilerServices;

namespace RiverSeismic.FrameFem;

/// <summary>Linear, isotropic soil or rock (線形弾性).</summary>
public sealed class ElasticSoil : SoilMaterial
{
    /// <summary>Creates the material from G, ν and ρ.</summary>
    public ElasticSoil(Pressure shearModulus, double poissonRatio, Density density)
        : base(shearModulus, poissonRatio, density) => Faults("The elastic soil").ThrowIfAny();

    internal override void WriteConstants(Span<double> constants, SoilStress initial) => constants[0] = Shear;

    internal override ElementBatch CreateBatch(Quad[] quads, LaneWidth lanes) => new QuadBatch<Law>(quads, lanes);

    private readonly struct Law : IShearLaw
    {
        public static int ConstantCount => 1;

        public static int HistoryCount => 0;

        [MethodImpl(Lanes.Inline)]
        public static Deviator<T> Stress<T>(Deviator<T> strain, Pack<T> constants, Pack<T> committed)
            where T : unmanaged, ILanes<T> => constants[0] * strain;

        public static void Advance<T>(Deviator<T> strain, Pack<T> constants, Pack<T> history)
            where T : unmanaged, ILanes<T>
        {
        }

        public static ShearTangent<T> Tangent<T>(Deviator<T> strain, Pack<T> constants, Pack<T> committed)
            where T : unmanaged, ILanes<T> => default(ShearTangent<T>).Plus(constants[0], default, default);
    }
}
