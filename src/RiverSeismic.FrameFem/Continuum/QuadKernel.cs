using System.Runtime.CompilerServices;
using static RiverSeismic.FrameFem.QuadFields;

namespace RiverSeismic.FrameFem;

/// <summary>The forces and the stiffness of as many quads as a vector has lanes.</summary>
internal static unsafe class QuadKernel<T, TLaw>
    where T : unmanaged, ILanes<T>
    where TLaw : struct, IShearLaw
{
    /// <summary>Finds the mean strains and the hourglass amplitudes. The corners are slots, <see cref="Lanes.Most"/> to a corner.</summary>
    [MethodImpl(Lanes.Kernel)]
    public static void Deform(Pack<T> quad, int* corners, double* displacements)
    {
        T.GatherPairs(displacements, corners, out T u0, out T v0);
        T.GatherPairs(displacements, corners + Lanes.Most, out T u1, out T v1);
        T.GatherPairs(displacements, corners + (2 * Lanes.Most), out T u2, out T v2);
        T.GatherPairs(displacements, corners + (3 * Lanes.Most), out T u3, out T v3);
        T ux = T.MultiplyAdd(quad[FirstX], u0 - u2, quad[SecondX] * (u1 - u3));
        T uy = T.MultiplyAdd(quad[FirstY], u0 - u2, quad[SecondY] * (u1 - u3));
        T vx = T.MultiplyAdd(quad[FirstX], v0 - v2, quad[SecondX] * (v1 - v3));
        T vy = T.MultiplyAdd(quad[FirstY], v0 - v2, quad[SecondY] * (v1 - v3));
        quad[Stretch] = ux - vy;
        quad[Shear] = uy + vx;
        quad[Dilatation] = ux + vy;
        quad[HourglassX] = (T.All(0.25) * (u0 - u1 + (u2 - u3))) - T.MultiplyAdd(quad[TaperX], ux, quad[TaperY] * uy);
        quad[HourglassY] = (T.All(0.25) * (v0 - v1 + (v2 - v3))) - T.MultiplyAdd(quad[TaperX], vx, quad[TaperY] * vy);
    }

    /// <summary>Integrates the stresses, and adds the forces on the corners.</summary>
    [MethodImpl(Lanes.Kernel)]
    public static void Resist(Pack<T> quad, Pack<T> committed, int* corners, double* forces)
    {
        Deviator<T> integral = default;
        T hourglassX = default;
        T hourglassY = default;
        for (int point = 0; point < GaussPoints; point++)
        {
            Pack<T> at = quad.From(Points + (point * PerPoint));
            Deviator<T> strain = Strain(quad, at, out T localDilatation);
            Deviator<T> stress = at[2] * TLaw.Stress(strain, quad.From(Constants), committed.From(point * TLaw.HistoryCount));
            T mean = T.MultiplyAdd(stress.Spread, T.All(InverseRootThree), at[2] * quad[LocalBulk] * localDilatation);
            integral += stress;
            hourglassX = T.MultiplyAdd(mean + stress.Stretch, at[0], T.MultiplyAdd(stress.Shear, at[1], hourglassX));
            hourglassY = T.MultiplyAdd(mean - stress.Stretch, at[1], T.MultiplyAdd(stress.Shear, at[0], hourglassY));
        }

        quad.Set(StressIntegral, integral);
        Distribute(quad, hourglassX, hourglassY, corners, forces);
    }

    /// <summary>Brings the history to the strains of the last update.</summary>
    [MethodImpl(Lanes.Kernel)]
    public static void Advance(Pack<T> quad, Pack<T> history)
    {
        for (int point = 0; point < GaussPoints; point++)
        {
            Deviator<T> strain = Strain(quad, quad.From(Points + (point * PerPoint)), out _);
            TLaw.Advance(strain, quad.From(Constants), history.From(point * TLaw.HistoryCount));
        }
    }

    /// <summary>Writes the lower triangle of the tangent at the last update, by rows.</summary>
    [SkipLocalsInit]
    [MethodImpl(Lanes.Kernel)]
    public static void Tangent(Pack<T> quad, Pack<T> committed, Pack<T> triangle)
    {
        T* meanGradients = stackalloc T[8];
        T* gradients = stackalloc T[8];
        Deviator<T>* strains = stackalloc Deviator<T>[8];
        for (int i = 0; i < 4; i++)
        {
            meanGradients[i] = quad[FirstX + i];
            meanGradients[i + 4] = default(T) - quad[FirstX + i];
        }

        T volume = quad[Points + 2] + quad[Points + PerPoint + 2] + quad[Points + (2 * PerPoint) + 2] + quad[Points + (3 * PerPoint) + 2];
        T meanStiffness = quad[VolumeStiffness] - (quad[LocalBulk] * volume);
        for (int i = 0, entry = 0; i < 8; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                triangle[entry++] = meanStiffness * meanGradients[i] * meanGradients[j];
            }
        }

        for (int point = 0; point < GaussPoints; point++)
        {
            Pack<T> at = quad.From(Points + (point * PerPoint));
            UnitStrains(quad, at, meanGradients, gradients, strains);
            ShearTangent<T> moduli = TLaw.Tangent(Strain(quad, at, out _), quad.From(Constants), committed.From(point * TLaw.HistoryCount));
            for (int i = 0, entry = 0; i < 8; i++)
            {
                Deviator<T> stress = at[2] * moduli.Times(strains[i]);
                T pressure = at[2] * quad[LocalBulk] * gradients[i];
                for (int j = 0; j <= i; j++)
                {
                    triangle[entry++] += T.MultiplyAdd(pressure, gradients[j], stress.Dot(strains[j]));
                }
            }
        }
    }

    [MethodImpl(Lanes.Inline)]
    private static Deviator<T> Strain(Pack<T> quad, Pack<T> at, out T localDilatation)
    {
        T xx = quad[HourglassX] * at[0];
        T yy = quad[HourglassY] * at[1];
        T shear = T.MultiplyAdd(quad[HourglassX], at[1], T.MultiplyAdd(quad[HourglassY], at[0], quad[Shear]));
        localDilatation = xx + yy;
        return new Deviator<T>(quad[Stretch] + (xx - yy), shear, T.All(InverseRootThree) * (quad[Dilatation] + localDilatation));
    }

    /// <summary>The dilatation and the deviator at a Gauss point for a unit displacement of each freedom.</summary>
    [MethodImpl(Lanes.Kernel)]
    private static void UnitStrains(Pack<T> quad, Pack<T> at, T* meanGradients, T* gradients, Deviator<T>* strains)
    {
        for (int i = 0; i < 8; i += 2)
        {
            T share = T.All(i % 4 == 0 ? 0.25 : -0.25) - T.MultiplyAdd(quad[TaperX], meanGradients[i], quad[TaperY] * meanGradients[i + 1]);
            T x = gradients[i] = T.MultiplyAdd(share, at[0], meanGradients[i]);
            T y = gradients[i + 1] = T.MultiplyAdd(share, at[1], meanGradients[i + 1]);
            strains[i] = new Deviator<T>(x, y, T.All(InverseRootThree) * x);
            strains[i + 1] = new Deviator<T>(default(T) - y, x, T.All(InverseRootThree) * y);
        }
    }

    [MethodImpl(Lanes.Kernel)]
    private static void Distribute(Pack<T> quad, T hourglassX, T hourglassY, int* corners, double* forces)
    {
        Deviator<T> integral = quad.Deviator(StressIntegral);
        T mean = T.MultiplyAdd(integral.Spread, T.All(InverseRootThree), quad[VolumeStiffness] * quad[Dilatation]);
        T xx = mean + integral.Stretch - (quad[TaperX] * hourglassX);
        T xy = integral.Shear - (quad[TaperY] * hourglassX);
        T yx = integral.Shear - (quad[TaperX] * hourglassY);
        T yy = mean - integral.Stretch - (quad[TaperY] * hourglassY);
        T firstX = T.MultiplyAdd(quad[FirstX], xx, quad[FirstY] * xy);
        T firstY = T.MultiplyAdd(quad[FirstX], yx, quad[FirstY] * yy);
        T secondX = T.MultiplyAdd(quad[SecondX], xx, quad[SecondY] * xy);
        T secondY = T.MultiplyAdd(quad[SecondX], yx, quad[SecondY] * yy);
        T x = T.All(0.25) * hourglassX;
        T y = T.All(0.25) * hourglassY;
        T.AddPairs(forces, corners, x + firstX, y + firstY);
        T.AddPairs(forces, corners + Lanes.Most, secondX - x, secondY - y);
        T.AddPairs(forces, corners + (2 * Lanes.Most), x - firstX, y - firstY);
        T.AddPairs(forces, corners + (3 * Lanes.Most), default(T) - secondX - x, default(T) - secondY - y);
    }
}
