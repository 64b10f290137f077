using System.Runtime.CompilerServices;

namespace RiverSeismic.FrameFem;

/// <summary>
/// The Ramberg-Osgood model (R-Oモデル): the backbone γ = (τ/G0)·(1 + α·|τ/τ_y|^β) with τ_y = G0·γ_y, and Masing loops that
/// remember every reversal. It softens alike under shear in any direction, measured from the stress at which it is installed.
/// </summary>
/// <remarks>
/// The soil is a set of von Mises elements in parallel (Iwan, 1967), which yield at 46 shear strains up to 0.1. The backbone is
/// straight between those strains, and goes on straight beyond the last.
/// </remarks>
public sealed class RambergOsgoodSoil : SoilMaterial
{
    private const int Surfaces = 46;
    private const double DenseFrom = 1e-5;

    // Three to a doubling from DenseFrom on, and one below it, where soil is nearly linear. The last only sets the final slope.
    private static readonly double[] YieldStrains =
        [.. Enumerable.Range(-5, Surfaces + 1).Select(i => DenseFrom * Math.Pow(2, i < 0 ? i : i / 3.0))];

    private readonly double[] slopes = new double[Surfaces + 1];

    /// <summary>Creates the material from G0, ν, ρ, γ_y, α and β.</summary>
    public RambergOsgoodSoil(Pressure shearModulus, double poissonRatio, Density density, double referenceStrain, double alpha, double beta)
        : base(shearModulus, poissonRatio, density)
    {
        InputFaults faults = Faults("The Ramberg-Osgood soil");
        faults.InRange(referenceStrain, DenseFrom, 0.1, "The reference strain");
        faults.Positive(alpha, "α");
        faults.Positive(beta, "β");
        faults.ThrowIfAny();
        ReferenceStrain = referenceStrain;
        Alpha = alpha;
        Beta = beta;

        slopes[0] = Shear;
        double[] stresses = Array.ConvertAll(YieldStrains, Backbone);
        for (int i = 1; i <= Surfaces; i++)
        {
            slopes[i] = (stresses[i] - stresses[i - 1]) / (YieldStrains[i] - YieldStrains[i - 1]);
        }
    }

    /// <summary>γ_y = τ_y/G0 (規準ひずみ).</summary>
    public double ReferenceStrain { get; }

    /// <summary>α.</summary>
    public double Alpha { get; }

    /// <summary>β.</summary>
    public double Beta { get; }

    internal override void WriteConstants(Span<double> constants, SoilStress initial)
    {
        slopes.CopyTo(constants);
        constants[Surfaces + 1] = 0;
    }

    internal override ElementBatch CreateBatch(Quad[] quads, LaneWidth lanes) => new QuadBatch<Law>(quads, lanes);

    private double Backbone(double strain)
    {
        // In s = τ/τ_y the backbone is convex, so Newton's method needs only a start that is too large.
        double goal = strain / ReferenceStrain;
        double s = Math.Min(goal, Math.Pow(goal / Alpha, 1 / (1 + Beta)));
        for (double before = double.MaxValue; s < before * (1 - 1e-14);)
        {
            double power = Alpha * Math.Pow(s, Beta);
            before = s;
            s = (goal + (Beta * power * s)) / (1 + power + (Beta * power));
        }

        return Shear * ReferenceStrain * s;
    }

    /// <summary>The constants are the slopes of the backbone; the history is the plastic strain of each surface.</summary>
    private readonly struct Law : IShearLaw
    {
        // Not a constant: how many surfaces any trial has reached. The rest have no plastic strain, and act as one spring.
        private const int Reached = Surfaces + 1;

        public static int ConstantCount => Surfaces + 2;

        public static int HistoryCount => 3 * Surfaces;

        [MethodImpl(Lanes.Kernel)]
        public static Deviator<T> Stress<T>(Deviator<T> strain, Pack<T> constants, Pack<T> committed)
            where T : unmanaged, ILanes<T>
        {
            double[] radii = YieldStrains;
            int reached = (int)constants.First(Reached);
            while (reached < Surfaces && T.AnyAbove(strain.Square(), T.All(radii[reached] * radii[reached])))
            {
                constants[Reached] = T.All(++reached);
            }

            Deviator<T> stress = constants[reached] * strain;
            for (int i = 0; i < reached; i++)
            {
                Deviator<T> elastic = strain - committed.Deviator(3 * i);
                stress += (constants[i] - constants[i + 1]) * Kept(elastic.Square(), T.All(radii[i])) * elastic;
            }

            return stress;
        }

        [MethodImpl(Lanes.Kernel)]
        public static void Advance<T>(Deviator<T> strain, Pack<T> constants, Pack<T> history)
            where T : unmanaged, ILanes<T>
        {
            double[] radii = YieldStrains;
            for (int i = 0, reached = (int)constants.First(Reached); i < reached; i++)
            {
                Deviator<T> elastic = strain - history.Deviator(3 * i);
                if (T.AnyAbove(elastic.Square(), T.All(radii[i] * radii[i])))
                {
                    history.Set(3 * i, strain - (Kept(elastic.Square(), T.All(radii[i])) * elastic));
                }
            }
        }

        [MethodImpl(Lanes.Kernel)]
        public static ShearTangent<T> Tangent<T>(Deviator<T> strain, Pack<T> constants, Pack<T> committed)
            where T : unmanaged, ILanes<T>
        {
            int reached = (int)constants.First(Reached);
            ShearTangent<T> tangent = default(ShearTangent<T>).Plus(constants[reached], default, default);
            double[] radii = YieldStrains;
            for (int i = 0; i < reached; i++)
            {
                T radius = T.All(radii[i]);
                Deviator<T> elastic = strain - committed.Deviator(3 * i);
                T square = elastic.Square();
                T modulus = (constants[i] - constants[i + 1]) * Kept(square, radius);
                tangent = tangent.Plus(modulus, T.IfAbove(square, radius * radius, modulus / square, default), elastic);
            }

            return tangent;
        }

        /// <summary>The part of a trial strain that is left after its return to a surface.</summary>
        [MethodImpl(Lanes.Inline)]
        private static T Kept<T>(T square, T radius)
            where T : unmanaged, ILanes<T> =>
            T.AnyAbove(square, radius * radius) ? T.IfAbove(square, radius * radius, radius / T.Sqrt(square), T.All(1)) : T.All(1);
    }
}
