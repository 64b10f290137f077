using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RiverSeismic.Sections;

/// <summary>The resultants of a fibre section and the upper half of its tangent.</summary>
internal struct FibreSums
{
    public double N, Mz, My, EA, ESz, ESy, EIz, EIzy, EIy;
}

/// <summary>Fibres that share a law, in flat arrays. Copies of the last fibre with no area pad them to whole vectors.</summary>
internal sealed class FibreGroup
{
    /// <summary>Keeps the work space on the stack and in the first-level cache.</summary>
    public const int MostFibres = 128;

    private const int Padding = 8;

    private readonly UniaxialLaw law;
    private readonly double[] areas;
    private readonly double[] armsZ;
    private readonly double[] armsY;

    private FibreGroup(Fibre[] fibres)
    {
        int count = (fibres.Length + Padding - 1) / Padding * Padding;
        law = fibres[0].Law;
        (areas, armsZ, armsY) = (new double[count], new double[count], new double[count]);
        for (int i = 0; i < count; i++)
        {
            Fibre fibre = fibres[Math.Min(i, fibres.Length - 1)];
            areas[i] = i < fibres.Length ? fibre.Area.SquareMeters : 0;
            armsZ[i] = -fibre.Y.Meters;
            armsY[i] = fibre.Z.Meters;
        }

        StateSize = count * law.StateSize;
    }

    public int StateSize { get; }

    public static FibreGroup Of(Fibre[] fibres) => new(fibres);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ReadOnlySpan<double> deformation, ReadOnlySpan<double> committed, Span<double> trial, ref FibreSums sums, int widest)
    {
        if (widest >= Lanes512.Count)
        {
            Add<Lanes512>(deformation, committed, trial, ref sums);
        }
        else if (widest >= Lanes256.Count)
        {
            Add<Lanes256>(deformation, committed, trial, ref sums);
        }
        else
        {
            Add<OneLane>(deformation, committed, trial, ref sums);
        }
    }

    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add<T>(ReadOnlySpan<double> deformation, ReadOnlySpan<double> committed, Span<double> trial, ref FibreSums sums)
        where T : struct, ILanes<T>
    {
        int count = areas.Length;
        bool inSpace = deformation.Length == BeamSection.SpaceOrder;
        Span<double> work = stackalloc double[3 * MostFibres];
        Span<double> strains = work[..count];
        Span<double> stresses = work.Slice(count, count);
        Span<double> tangents = work.Slice(2 * count, count);

        T axial = T.All(deformation[0]);
        T curvatureZ = T.All(deformation[1]);
        T curvatureY = T.All(inSpace ? deformation[2] : 0);
        ref double armZ = ref MemoryMarshal.GetArrayDataReference(armsZ);
        ref double armY = ref MemoryMarshal.GetArrayDataReference(armsY);
        for (int i = 0; i < count; i += T.Count)
        {
            (axial + (curvatureZ * T.Load(in armZ, i)) + (curvatureY * T.Load(in armY, i))).Store(ref work[0], i);
        }

        law.UpdateBatch(strains, committed, trial, stresses, tangents);
        AddPlane<T>(ref stresses[0], ref tangents[0], ref sums);
        if (inSpace)
        {
            AddAcross<T>(ref stresses[0], ref tangents[0], ref sums);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddPlane<T>(ref double stresses, ref double tangents, ref FibreSums sums)
        where T : struct, ILanes<T>
    {
        T n = default, mz = default, ea = default, esz = default, eiz = default;
        ref double firstArea = ref MemoryMarshal.GetArrayDataReference(areas);
        ref double firstArm = ref MemoryMarshal.GetArrayDataReference(armsZ);
        for (int i = 0; i < areas.Length; i += T.Count)
        {
            T area = T.Load(in firstArea, i);
            T arm = T.Load(in firstArm, i);
            T force = T.Load(in stresses, i) * area;
            T stiffness = T.Load(in tangents, i) * area;
            n += force;
            mz += force * arm;
            ea += stiffness;
            esz += stiffness * arm;
            eiz += stiffness * arm * arm;
        }

        sums.N += n.Sum();
        sums.Mz += mz.Sum();
        sums.EA += ea.Sum();
        sums.ESz += esz.Sum();
        sums.EIz += eiz.Sum();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddAcross<T>(ref double stresses, ref double tangents, ref FibreSums sums)
        where T : struct, ILanes<T>
    {
        T my = default, esy = default, eizy = default, eiy = default;
        for (int i = 0; i < areas.Length; i += T.Count)
        {
            T arm = T.Load(in MemoryMarshal.GetArrayDataReference(armsY), i);
            T areaMoment = T.Load(in MemoryMarshal.GetArrayDataReference(areas), i) * arm;
            T stiffnessMoment = T.Load(in tangents, i) * areaMoment;
            my += T.Load(in stresses, i) * areaMoment;
            esy += stiffnessMoment;
            eizy += stiffnessMoment * T.Load(in MemoryMarshal.GetArrayDataReference(armsZ), i);
            eiy += stiffnessMoment * arm;
        }

        sums.My += my.Sum();
        sums.ESy += esy.Sum();
        sums.EIzy += eizy.Sum();
        sums.EIy += eiy.Sum();
    }
}
