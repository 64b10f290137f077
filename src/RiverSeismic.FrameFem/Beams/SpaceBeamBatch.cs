using System.Runtime.CompilerServices;

namespace RiverSeismic.FrameFem;

/// <summary>Beams in space, with small displacements.</summary>
internal class SpaceBeamBatch(Beam[] beams, BasicResponse response) : BeamBatch(beams, response)
{
    public override bool IsLinear => Response.IsLinear;

    protected Triad[] Frames { get; } = [.. beams.Select(beam => beam.Axes)];

    protected double[] InverseLengths { get; } = [.. beams.Select(beam => 1 / beam.FlexibleLength)];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Update(ReadOnlySpan<double> displacements, Span<double> forces)
    {
        for (int beam = 0; beam < Frames.Length; beam++)
        {
            ReadOnlySpan<double> start = displacements.Slice(Slots[12 * beam], 6);
            ReadOnlySpan<double> end = displacements.Slice(Slots[12 * beam + 6], 6);
            ref readonly Triad frame = ref Frames[beam];
            Vec3 shift = frame.ToLocal(Vec3.Read(end, 0) - Vec3.Read(start, 0));
            var turn = new Vec3(0, -shift.Z * InverseLengths[beam], shift.Y * InverseLengths[beam]);
            SetDeformations(beam, shift.X, frame.ToLocal(Vec3.Read(start, 3)) - turn, frame.ToLocal(Vec3.Read(end, 3)) - turn);
        }

        Response.Update();
        for (int beam = 0; beam < Frames.Length; beam++)
        {
            ReadOnlySpan<double> q = Response.Forces.AsSpan(6 * beam, 6);
            AddForces(beam, EndForce(beam), new Vec3(-q[5], q[3], q[1]), new Vec3(q[5], q[4], q[2]), forces);
        }
    }

    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Tangent(int element, Span<double> triangle)
    {
        Span<double> basic = stackalloc double[36];
        Span<double> product = stackalloc double[6 * 9];
        Span<double> reduced = stackalloc double[9 * 9];
        Response.Tangent(element, basic);

        // Bᵀ k B on nine freedoms: the translation of the end relative to the start, and the rotations of the two ends.
        for (int row = 0; row < 6; row++)
        {
            Transform(element, basic, 6 * row, 1, product.Slice(9 * row, 9));
        }

        for (int column = 0; column < 9; column++)
        {
            Transform(element, product, column, 9, reduced.Slice(9 * column, 9));
        }

        AddGeometricStiffness(element, reduced);
        ReadOnlySpan<int> place = [0, 1, 2, 3, 4, 5, 0, 1, 2, 6, 7, 8];
        for (int i = 0, entry = 0; i < 12; i++)
        {
            ReadOnlySpan<double> row = reduced.Slice(9 * place[i], 9);
            for (int j = 0; j <= i; j++)
            {
                triangle[entry++] = i >= 3 && j < 3 ? -row[place[j]] : row[place[j]];
            }
        }
    }

    /// <summary>Adds to the 9 × 9 matrix whose first three freedoms are the relative translation of the ends.</summary>
    protected virtual void AddGeometricStiffness(int beam, Span<double> matrix)
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void SetDeformations(int beam, double elongation, Vec3 start, Vec3 end)
    {
        Span<double> v = Response.Deformations.AsSpan(6 * beam, 6);
        (v[0], v[1], v[2], v[3], v[4], v[5]) = (elongation, start.Z, end.Z, start.Y, end.Y, end.X - start.X);
    }

    /// <summary>The resisting force at the end node, in the beam's axes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected Vec3 EndForce(int beam)
    {
        ReadOnlySpan<double> q = Response.Forces.AsSpan(6 * beam, 6);
        return new Vec3(q[0], -(q[1] + q[2]) * InverseLengths[beam], (q[3] + q[4]) * InverseLengths[beam]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void AddForces(int beam, Vec3 endForce, Vec3 startMoment, Vec3 endMoment, Span<double> forces)
    {
        ref readonly Triad frame = ref Frames[beam];
        Span<double> start = forces.Slice(Slots[12 * beam], 6);
        Span<double> end = forces.Slice(Slots[12 * beam + 6], 6);
        Vec3 force = frame.ToGlobal(endForce);
        (-force).AddTo(start, 0);
        frame.ToGlobal(startMoment).AddTo(start, 3);
        force.AddTo(end, 0);
        frame.ToGlobal(endMoment).AddTo(end, 3);
    }

    /// <summary>Writes Bᵀ q for six basic forces that stand at a stride.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Transform(int beam, ReadOnlySpan<double> q, int first, int stride, Span<double> result)
    {
        ref readonly Triad frame = ref Frames[beam];
        (double axial, double startZ, double endZ) = (q[first], q[first + stride], q[first + 2 * stride]);
        (double startY, double endY, double torque) = (q[first + 3 * stride], q[first + 4 * stride], q[first + 5 * stride]);
        double perLength = InverseLengths[beam];
        (result[0], result[1], result[2]) = frame.ToGlobal(new Vec3(axial, -(startZ + endZ) * perLength, (startY + endY) * perLength));
        (result[3], result[4], result[5]) = frame.ToGlobal(new Vec3(-torque, startY, startZ));
        (result[6], result[7], result[8]) = frame.ToGlobal(new Vec3(torque, endY, endZ));
    }
}
