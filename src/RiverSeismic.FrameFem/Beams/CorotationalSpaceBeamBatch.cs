using System.Runtime.CompilerServices;

namespace RiverSeismic.FrameFem;

/// <summary>Beams in space, each in a frame that follows its chord and the mean twist of its ends (Battini and Pacoste, 2002).</summary>
internal sealed class CorotationalSpaceBeamBatch : SpaceBeamBatch
{
    private readonly Triad[] initialAxes;
    private readonly double[] initialLengths;
    private readonly BeamEnd[] ends;
    private readonly NodeTurns turns;
    private bool isConservative;

    public CorotationalSpaceBeamBatch(Beam[] beams, BasicResponse response)
        : base(beams, response)
    {
        initialAxes = [.. Frames];
        initialLengths = [.. beams.Select(beam => beam.FlexibleLength)];
        int[] slots = [.. beams.SelectMany(beam => new[] { beam.First.FirstSlot, beam.Last.FirstSlot })];
        int[] nodes = [.. slots.Distinct().Order()];
        ends = [.. slots.Select(slot => new BeamEnd { Node = Array.BinarySearch(nodes, slot) })];
        turns = new NodeTurns(nodes);
    }

    public override bool IsLinear => false;

    /// <summary>
    /// A moment about a fixed axis makes the tangent unsymmetric, and its symmetric part would show buckling that is not there.
    /// </summary>
    public override void Bind(Structure structure) => isConservative = !structure.Loads.Any(load => load.HasMoments);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Update(ReadOnlySpan<double> displacements, Span<double> forces)
    {
        // Short loops let the processor overlap the roots and divisions of one beam with the work of the next.
        turns.Update(displacements);
        TurnEnds();
        FollowChords(displacements);
        MeasureEnds();
        Response.Update();
        for (int beam = 0; beam < Frames.Length; beam++)
        {
            Resist(beam, forces);
        }
    }

    public override void Commit()
    {
        base.Commit();
        turns.Commit();
    }

    /// <summary>
    /// The end force and the end moments turn with the frame. Terms of the order of the ends' own rotations are left out.
    /// </summary>
    protected override void AddGeometricStiffness(int beam, Span<double> matrix)
    {
        Vec3 local = EndForce(beam);
        Vec3 axis = Frames[beam].X;
        Vec3 shear = Frames[beam].ToGlobal(local with { X = 0 });
        for (int i = 0; i < 3; i++)
        {
            for (int j = 0; j < 3; j++)
            {
                double across = (i == j ? 1 : 0) - axis[i] * axis[j];
                matrix[9 * i + j] += (local.X * across - axis[i] * shear[j] - shear[i] * axis[j]) * InverseLengths[beam];
            }
        }

        if (isConservative)
        {
            AddMomentStiffness(beam, matrix);
        }
    }

    /// <summary>Adds a bᵀ + b aᵀ, where each vector stands in one group of three freedoms.</summary>
    private static void AddPair(Span<double> matrix, int groupOfA, Vec3 a, int groupOfB, Vec3 b)
    {
        ReadOnlySpan<double> left = [a.X, a.Y, a.Z];
        ReadOnlySpan<double> right = [b.X, b.Y, b.Z];
        for (int i = 0; i < 3; i++)
        {
            for (int j = 0; j < 3; j++)
            {
                (int row, int column) = (3 * groupOfA + i, 3 * groupOfB + j);
                matrix[9 * row + column] += left[i] * right[j];
                matrix[9 * column + row] += left[i] * right[j];
            }
        }
    }

    /// <summary>The moment that does work on a spin, from the one that does work on the rotation vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vec3 SpinMoment(Vec3 rotation, Vec3 moment)
    {
        Vec3 turned = rotation.Cross(moment);
        return moment + 0.5 * turned + 1.0 / 12 * rotation.Cross(turned);
    }

    /// <summary>
    /// The second-order work of the end moments m, when the ends spin by w and the frame by ψ: −½ Σ ψ·(w × m) + ½ ψx Σ (mz ψy − my ψz).
    /// It matters in lateral-torsional buckling, and where sections have yielded.
    /// </summary>
    private void AddMomentStiffness(int beam, Span<double> matrix)
    {
        ReadOnlySpan<double> q = Response.Forces.AsSpan(6 * beam, 6);
        Triad frame = Frames[beam];
        (Vec3 start, Vec3 end) = (frame.ToGlobal(new Vec3(-q[5], q[3], q[1])), frame.ToGlobal(new Vec3(q[5], q[4], q[2])));

        // ψx is the mean spin of the ends about the chord; ψy and ψz come from their relative translation.
        (Vec3 halfAxis, Vec3 aboutY, Vec3 aboutZ) = (0.5 * frame.X, -InverseLengths[beam] * frame.Z, InverseLengths[beam] * frame.Y);
        Vec3 swing = 0.5 * ((q[1] + q[2]) * aboutY - (q[3] + q[4]) * aboutZ);
        for (int group = 1; group <= 2; group++)
        {
            Vec3 moment = -0.5 * (group == 1 ? start : end);
            AddPair(matrix, 0, swing, group, halfAxis);
            AddPair(matrix, 0, aboutY, group, moment.Cross(frame.Y));
            AddPair(matrix, 0, aboutZ, group, moment.Cross(frame.Z));
            AddPair(matrix, 1, halfAxis, group, moment.Cross(frame.X));
            AddPair(matrix, 2, halfAxis, group, moment.Cross(frame.X));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TurnEnds()
    {
        for (int i = 0; i < ends.Length; i++)
        {
            ref BeamEnd end = ref ends[i];
            ref readonly Triad turned = ref turns[end.Node];
            ref readonly Triad initial = ref initialAxes[i >> 1];
            end.Y = turned.ToGlobal(initial.Y);
            end.Z = turned.ToGlobal(initial.Z);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FollowChords(ReadOnlySpan<double> displacements)
    {
        for (int beam = 0; beam < initialLengths.Length; beam++)
        {
            Vec3 shift = Vec3.Read(displacements, Slots[12 * beam + 6]) - Vec3.Read(displacements, Slots[12 * beam]);
            Vec3 initial = initialLengths[beam] * initialAxes[beam].X;
            Vec3 chord = initial + shift;
            double length = chord.Length;
            Vec3 z = chord.Cross(ends[2 * beam].Y + ends[2 * beam + 1].Y).Normalised();
            Vec3 x = (InverseLengths[beam] = 1 / length) * chord;
            Frames[beam] = new Triad(x, z.Cross(x), z);
            Response.Deformations[6 * beam] = shift.Dot(chord + initial) / (length + initialLengths[beam]);
        }
    }

    /// <summary>Finds the rotation vectors that take each beam's frame to the triads of its ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MeasureEnds()
    {
        for (int i = 0; i < ends.Length; i++)
        {
            ref BeamEnd end = ref ends[i];
            ref readonly Triad frame = ref Frames[i >> 1];
            Vec3 y = end.LocalY = frame.ToLocal(end.Y);
            Vec3 z = frame.ToLocal(end.Z);
            Vec3 x = y.Cross(z);
            Vec3 sine = 0.5 * new Vec3(y.Z - z.Y, z.X - x.Z, x.Y - y.X);
            double square = sine.Dot(sine);
            double cosine = 0.5 * (x.X + y.Y + z.Z - 1);
            double angleOverSine = square < 1e-3 && cosine > 0
                ? 1 + square * (1.0 / 6 + square * (3.0 / 40 + square * (5.0 / 112)))
                : Math.Atan2(Math.Sqrt(square), cosine) / Math.Sqrt(square);
            end.Local = angleOverSine * sine;
        }

        for (int beam = 0; beam < initialLengths.Length; beam++)
        {
            SetDeformations(beam, Response.Deformations[6 * beam], ends[2 * beam].Local, ends[2 * beam + 1].Local);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Resist(int beam, Span<double> forces)
    {
        ReadOnlySpan<double> q = Response.Forces.AsSpan(6 * beam, 6);
        ref BeamEnd first = ref ends[2 * beam];
        ref BeamEnd last = ref ends[2 * beam + 1];
        Vec3 startMoment = SpinMoment(first.Local, new Vec3(-q[5], q[3], q[1]));
        Vec3 endMoment = SpinMoment(last.Local, new Vec3(q[5], q[4], q[2]));
        Vec3 sum = startMoment + endMoment;

        // What is left about the chord does work on the frame's twist, which the y axes of the two ends define.
        double twist = sum.X / (first.LocalY.Y + last.LocalY.Y);
        startMoment -= twist * new Vec3(first.LocalY.Y, -first.LocalY.X, 0);
        endMoment -= twist * new Vec3(last.LocalY.Y, -last.LocalY.X, 0);
        sum = InverseLengths[beam] * (startMoment + endMoment);
        AddForces(beam, new Vec3(q[0], -sum.Z, sum.Y), startMoment, endMoment, forces);
    }

    private struct BeamEnd
    {
        public int Node;
        public Vec3 Y;
        public Vec3 Z;
        public Vec3 Local;
        public Vec3 LocalY;
    }
}
