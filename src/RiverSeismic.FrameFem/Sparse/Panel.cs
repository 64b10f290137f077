using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Four = System.Runtime.Intrinsics.Vector256<double>;

namespace RiverSeismic.FrameFem;

/// <summary>
/// The columns of -L of one supernode, laid out in the order in which a solution reads them: strips of four columns (two for a
/// narrow last strip), each a run of tiles of four rows from the diagonal down. A solution is bound by memory, not by arithmetic,
/// so one vector width serves every processor, and the terms may be stored as double or as float.
/// </summary>
internal static unsafe class Panel
{
    private const int Tile = Supernodes.Tile;

    public static int Columns(int remaining) => remaining > 2 ? Tile : 2;

    public static long Length(int width, int height)
    {
        long length = 0;
        for (int first = 0; first < width; first += Tile)
        {
            length += Columns(width - first) * (height - first);
        }

        return length;
    }

    /// <summary>Applies the supernode's part of L⁻¹ to x, and returns the start of the next panel.</summary>
    [MethodImpl(Lanes.Inline)]
    public static T* Forward<T>(T* panel, int width, int* rows, int height, double* x, double* local)
        where T : unmanaged
    {
        Gather(x, rows, height, local);
        Four* end = (Four*)(local + height);
        T* tile = panel;
        Four* own = (Four*)local;
        for (int remaining = width; remaining > 0; remaining -= Tile, own++)
        {
            tile = remaining > 2 ? ForwardFour(tile, own, end) : ForwardTwo(tile, own, end);
        }

        for (nint k = 0; k < height; k += Tile)
        {
            x[rows[k]] = local[k];
            x[rows[k + 1]] = local[k + 1];
            x[rows[k + 2]] = local[k + 2];
            x[rows[k + 3]] = local[k + 3];
        }

        return tile;
    }

    /// <summary>Applies the supernode's part of L⁻ᵀ to x, and returns the end of the panel before.</summary>
    [MethodImpl(Lanes.Inline)]
    public static T* Backward<T>(T* panelEnd, int width, int* rows, int height, double* x, double* local)
        where T : unmanaged
    {
        Gather(x, rows, height, local);
        Four* last = (Four*)(local + height) - 1;
        T* tile = panelEnd;
        for (int first = (width - 1) & -Tile; first >= 0; first -= Tile)
        {
            Four* own = (Four*)(local + first);
            tile = width - first > 2 ? BackwardFour(tile, own, last) : BackwardTwo(tile, own, last);
        }

        double* solved = x + rows[0];
        for (nint k = 0; k < width; k++)
        {
            solved[k] = local[k];
        }

        return tile;
    }

    [MethodImpl(Lanes.Inline)]
    private static void Gather(double* x, int* rows, int height, double* local)
    {
        for (nint k = 0; k < height; k += Tile)
        {
            *(Lanes256*)(local + k) = Lanes256.Gather(x, rows + k);
        }
    }

    [MethodImpl(Lanes.Inline)]
    private static T* ForwardFour<T>(T* tile, Four* own, Four* end)
        where T : unmanaged
    {
        double* y = (double*)own;
        double y0 = y[0];
        double y1 = y[1] + (Term(tile, 1) * y0);
        double y2 = y[2] + (Term(tile, 2) * y0) + (Term(tile, 6) * y1);
        double y3 = y[3] + (Term(tile, 3) * y0) + (Term(tile, 7) * y1) + (Term(tile, 11) * y2);
        y[1] = y1;
        y[2] = y2;
        y[3] = y3;
        Four x0 = Vector256.Create(y0), x1 = Vector256.Create(y1), x2 = Vector256.Create(y2), x3 = Vector256.Create(y3);
        for (tile += 4 * Tile, own++; own < end; tile += 4 * Tile, own++)
        {
            Four sum = Lanes.MultiplyAdd(Column(tile, 1), x1, Lanes.MultiplyAdd(Column(tile, 0), x0, *own));
            *own = Lanes.MultiplyAdd(Column(tile, 3), x3, Lanes.MultiplyAdd(Column(tile, 2), x2, sum));
        }

        return tile;
    }

    [MethodImpl(Lanes.Inline)]
    private static T* ForwardTwo<T>(T* tile, Four* own, Four* end)
        where T : unmanaged
    {
        double* y = (double*)own;
        double y0 = y[0];
        double y1 = y[1] + (Term(tile, 1) * y0);
        y[1] = y1;
        y[2] += (Term(tile, 2) * y0) + (Term(tile, 6) * y1);
        y[3] += (Term(tile, 3) * y0) + (Term(tile, 7) * y1);
        Four x0 = Vector256.Create(y0), x1 = Vector256.Create(y1);
        for (tile += 2 * Tile, own++; own < end; tile += 2 * Tile, own++)
        {
            *own = Lanes.MultiplyAdd(Column(tile, 1), x1, Lanes.MultiplyAdd(Column(tile, 0), x0, *own));
        }

        return tile;
    }

    [MethodImpl(Lanes.Inline)]
    private static T* BackwardFour<T>(T* tile, Four* own, Four* known)
        where T : unmanaged
    {
        Four sum0 = Four.Zero, sum1 = Four.Zero, sum2 = Four.Zero, sum3 = Four.Zero;
        for (tile -= 4 * Tile; known > own; tile -= 4 * Tile, known--)
        {
            Four x = *known;
            sum3 = Lanes.MultiplyAdd(Column(tile, 3), x, sum3);
            sum2 = Lanes.MultiplyAdd(Column(tile, 2), x, sum2);
            sum1 = Lanes.MultiplyAdd(Column(tile, 1), x, sum1);
            sum0 = Lanes.MultiplyAdd(Column(tile, 0), x, sum0);
        }

        double* y = (double*)own;
        double y3 = y[3] + Sum(sum3);
        double y2 = y[2] + Sum(sum2) + (Term(tile, 11) * y3);
        double y1 = y[1] + Sum(sum1) + (Term(tile, 7) * y3) + (Term(tile, 6) * y2);
        double y0 = y[0] + Sum(sum0) + (Term(tile, 3) * y3) + (Term(tile, 2) * y2) + (Term(tile, 1) * y1);
        *own = Vector256.Create(y0, y1, y2, y3);
        return tile;
    }

    [MethodImpl(Lanes.Inline)]
    private static T* BackwardTwo<T>(T* tile, Four* own, Four* known)
        where T : unmanaged
    {
        Four sum0 = Four.Zero, sum1 = Four.Zero;
        for (tile -= 2 * Tile; known > own; tile -= 2 * Tile, known--)
        {
            sum1 = Lanes.MultiplyAdd(Column(tile, 1), *known, sum1);
            sum0 = Lanes.MultiplyAdd(Column(tile, 0), *known, sum0);
        }

        double* y = (double*)own;
        double y1 = y[1] + (Term(tile, 7) * y[3]) + (Term(tile, 6) * y[2]) + Sum(sum1);
        double y0 = y[0] + (Term(tile, 3) * y[3]) + (Term(tile, 2) * y[2]) + Sum(sum0) + (Term(tile, 1) * y1);
        *own = Vector256.Create(y0, y1, y[2], y[3]);
        return tile;
    }

    [MethodImpl(Lanes.Inline)]
    private static double Term<T>(T* tile, int index)
        where T : unmanaged => typeof(T) == typeof(double) ? ((double*)tile)[index] : ((float*)tile)[index];

    [MethodImpl(Lanes.Inline)]
    private static Four Column<T>(T* tile, int column)
        where T : unmanaged
    {
        if (typeof(T) == typeof(double))
        {
            return ((Four*)tile)[column];
        }

        Vector128<float> terms = ((Vector128<float>*)tile)[column];
        return Avx.IsSupported
            ? Avx.ConvertToVector256Double(terms)
            : Vector256.Create(Vector128.WidenLower(terms), Vector128.WidenUpper(terms));
    }

    [MethodImpl(Lanes.Inline)]
    private static double Sum(Four value)
    {
        Vector128<double> halves = value.GetLower() + value.GetUpper();
        return halves[0] + halves[1];
    }
}
