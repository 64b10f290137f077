using System.Runtime.CompilerServices;

namespace RiverSeismic.FrameFem;

/// <summary>Quads of one kind of soil, in packs of <see cref="Lanes.Most"/>. Each has its own shape and constants.</summary>
internal sealed unsafe class QuadBatch<TLaw> : ElementBatch
    where TLaw : struct, IShearLaw
{
    private const int Width = Lanes.Most;
    private const int TriangleFields = 36;

    private readonly LaneWidth lanes;
    private readonly int packs;
    private readonly int slotCount;
    private readonly int[] corners;
    private readonly double[] fields;
    private readonly double[] tangents = new double[TriangleFields * Width];
    private readonly double[] committed;
    private int packOfTangents = -1;

    // The history is advanced only at the next update, so that a tangent after a commit is still that of the last update.
    private bool isAccepted;

    public QuadBatch(Quad[] quads, LaneWidth lanes)
        : base(8, SlotsOf(quads))
    {
        this.lanes = lanes;
        packs = (quads.Length + Width - 1) / Width;
        slotCount = Slots.Max() + 1;
        corners = new int[packs * 4 * Width];
        fields = new double[packs * FieldCount * Width];
        committed = new double[packs * HistoryCount * Width];
        Fill(quads);
    }

    public override bool IsLinear => TLaw.HistoryCount == 0;

    public override int OutputSize => QuadFields.OutputCount;

    private static int FieldCount => QuadFields.Constants + TLaw.ConstantCount;

    private static int HistoryCount => QuadFields.GaussPoints * TLaw.HistoryCount;

    public override void Update(ReadOnlySpan<double> displacements, Span<double> forces)
    {
        packOfTangents = -1;
        fixed (double* u = displacements[..slotCount], f = forces[..slotCount])
        {
            switch (lanes)
            {
                case LaneWidth.Vector512:
                    Update<Lanes512>(u, f);
                    break;
                case LaneWidth.Vector256:
                    Update<Lanes256>(u, f);
                    break;
                default:
                    Update<Lanes128>(u, f);
                    break;
            }
        }

        isAccepted = false;
    }

    [MethodImpl(Lanes.Kernel)]
    public override void Tangent(int element, Span<double> triangle)
    {
        (int pack, int lane) = Math.DivRem(element, Width);
        if (pack != packOfTangents)
        {
            switch (lanes)
            {
                case LaneWidth.Vector512:
                    FindTangents<Lanes512>(pack);
                    break;
                case LaneWidth.Vector256:
                    FindTangents<Lanes256>(pack);
                    break;
                default:
                    FindTangents<Lanes128>(pack);
                    break;
            }
        }

        for (int entry = 0; entry < TriangleFields; entry++)
        {
            triangle[entry] = tangents[(entry * Width) + lane];
        }
    }

    public override void Commit() => isAccepted = true;

    [MethodImpl(Lanes.Kernel)]
    public override void WriteOutput(Span<double> output)
    {
        int count = Count;
        fixed (double* all = fields, start = output[..(count * QuadFields.OutputCount)])
        {
            double* target = start;
            for (uint element = 0; element < count; element++, target += QuadFields.OutputCount)
            {
                double* source = all + (((element / Width * FieldCount) + QuadFields.Stretch) * Width) + (element % Width);
                target[0] = source[0];
                target[1] = source[Width];
                target[2] = source[2 * Width];
                target[3] = source[3 * Width];
                target[4] = source[4 * Width];
                target[5] = source[5 * Width];
            }
        }
    }

    private static int[] SlotsOf(Quad[] quads)
    {
        int[] slots = new int[8 * quads.Length];
        for (int i = 0; i < slots.Length; i += 2)
        {
            slots[i] = quads[i / 8].CornerNodes[i / 2 % 4].FirstSlot;
            slots[i + 1] = slots[i] + 1;
        }

        return slots;
    }

    /// <summary>Spare lanes repeat the last quad without its shape, so that they have no strain and exert no force.</summary>
    private void Fill(Quad[] quads)
    {
        Span<double> own = stackalloc double[FieldCount];
        for (int element = 0; element < packs * Width; element++)
        {
            (int pack, int lane) = Math.DivRem(element, Width);
            Quad quad = quads[Math.Min(element, quads.Length - 1)];
            QuadFields.Write(quad, own);
            for (int field = element < quads.Length ? 0 : QuadFields.Constants; field < own.Length; field++)
            {
                fields[(((pack * FieldCount) + field) * Width) + lane] = own[field];
            }

            for (int corner = 0; corner < 4; corner++)
            {
                corners[(((pack * 4) + corner) * Width) + lane] = quad.CornerNodes[corner].FirstSlot;
            }
        }
    }

    [MethodImpl(Lanes.Kernel)]
    private void Update<T>(double* displacements, double* forces)
        where T : unmanaged, ILanes<T>
    {
        fixed (double* all = fields, before = committed)
        fixed (int* slots = corners)
        {
            for (nint pack = 0; pack < packs; pack++)
            {
                for (int lane = 0; lane < Width; lane += T.Count)
                {
                    var quad = new Pack<T>(all + (pack * FieldCount * Width) + lane);
                    var history = new Pack<T>(before + (pack * HistoryCount * Width) + lane);
                    int* own = slots + (pack * 4 * Width) + lane;
                    if (isAccepted && HistoryCount > 0)
                    {
                        QuadKernel<T, TLaw>.Advance(quad, history);
                    }

                    QuadKernel<T, TLaw>.Deform(quad, own, displacements);
                    QuadKernel<T, TLaw>.Resist(quad, history, own, forces);
                }
            }
        }
    }

    private void FindTangents<T>(int pack)
        where T : unmanaged, ILanes<T>
    {
        fixed (double* all = fields, before = committed, result = tangents)
        {
            for (int lane = 0; lane < Width; lane += T.Count)
            {
                var quad = new Pack<T>(all + (pack * FieldCount * Width) + lane);
                QuadKernel<T, TLaw>.Tangent(quad, new Pack<T>(before + (pack * HistoryCount * Width) + lane), new Pack<T>(result + lane));
            }
        }

        packOfTangents = pack;
    }
}
