using System.Runtime.CompilerServices;

namespace RiverSeismic.FrameFem;

/// <summary>
/// Beams in space, each in a frame that follows its chord and the mean twist of its ends (Battini and Pacoste, 2002). The change
/// of a node's rotations over a step is one turn about fixed axes, applied to the triad that the last step left.
/// </summary>
internal sealed class CorotationalSpaceBeamBatch : SpaceBeamBatch
{
    private readonly Vec3[] initialChords;
    private readonly double[] initialLengths;
    private BeamEnd[] committed;
    private BeamEnd[] trial;

    public CorotationalSpaceBeamBatch(Beam[] beams, BasicResponse response)
        : base(beams, response)
    {
        initialChords = [.. beams.Select(beam => beam.FlexibleLength * beam.Axes.X)];
        initialLengths = [.. beams.Select(beam => beam.FlexibleLength)];
        committed = [.. beams.SelectMany(beam => Enumerable.Repeat(new BeamEnd { Y = beam.Axes.Y, Z = beam.Axes.Z }, 2))];
        trial = [.. committed];
    }

    public override bool IsLinear => false;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Update(ReadOnlySpan<double> displacements, Span<double> forces)
    {
        for (int beam = 0; beam < Frames.Length; beam++)
        {
            Deform(beam, displacements.Slice(Slots[12 * beam], 6), displacements.Slice(Slots[12 * beam + 6], 6));
        }

        Response.Update();
        for (int beam = 0; beam < Frames.Length; beam++)
        {
            Resist(beam, forces);
        }
    }

    public override void Commit()
    {
        base.Commit();
        (committed, trial) = (trial, committed);
    }

    /// <summary>The end force turns with the chord. The smaller terms, in which end moments turn, are left to the iteration.</summary>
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
    }

    /// <summary>Rodrigues' formula, from the committed triad of one end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Turn(in BeamEnd from, Vec3 rotations, ref BeamEnd to)
    {
        Vec3 spin = rotations - from.Rotations;
        double square = spin.Dot(spin);
        double sine = 1 - square * (1.0 / 6 - square * (1.0 / 120));
        double versine = 0.5 - square * (1.0 / 24 - square * (1.0 / 720));
        if (square > 1e-4)
        {
            double angle = Math.Sqrt(square);
            (sine, versine) = (Math.Sin(angle) / angle, (1 - Math.Cos(angle)) / square);
        }

        (Vec3 swingY, Vec3 swingZ) = (spin.Cross(from.Y), spin.Cross(from.Z));
        to.Y = from.Y + sine * swingY + versine * spin.Cross(swingY);
        to.Z = from.Z + sine * swingZ + versine * spin.Cross(swingZ);
        to.Rotations = rotations;
    }

    /// <summary>Finds the rotation vector that takes the beam's frame to the triad of one end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Measure(in Triad frame, ref BeamEnd end)
    {
        (Vec3 y, Vec3 z) = (frame.ToLocal(end.Y), frame.ToLocal(end.Z));
        Vec3 x = y.Cross(z);
        Vec3 sine = 0.5 * new Vec3(y.Z - z.Y, z.X - x.Z, x.Y - y.X);
        double square = sine.Dot(sine);
        double cosine = (x.X + y.Y + z.Z - 1) / 2;
        double angleOverSine = square < 1e-3 && cosine > 0
            ? 1 + square * (1.0 / 6 + square * (3.0 / 40 + square * (5.0 / 112)))
            : Math.Atan2(Math.Sqrt(square), cosine) / Math.Sqrt(square);
        end.Local = angleOverSine * sine;
        end.LocalY = y;
    }

    /// <summary>The moment that does work on a spin, from the one that does work on the rotation vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vec3 SpinMoment(Vec3 rotation, Vec3 moment)
    {
        Vec3 turned = rotation.Cross(moment);
        return moment + 0.5 * turned + 1.0 / 12 * rotation.Cross(turned);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Deform(int beam, ReadOnlySpan<double> start, ReadOnlySpan<double> end)
    {
        ref BeamEnd first = ref trial[2 * beam];
        ref BeamEnd last = ref trial[2 * beam + 1];
        Turn(committed[2 * beam], Vec3.Read(start, 3), ref first);
        Turn(committed[2 * beam + 1], Vec3.Read(end, 3), ref last);

        Vec3 shift = Vec3.Read(end, 0) - Vec3.Read(start, 0);
        Vec3 chord = initialChords[beam] + shift;
        double length = chord.Length;
        InverseLengths[beam] = 1 / length;
        Vec3 x = InverseLengths[beam] * chord;
        Vec3 z = x.Cross(first.Y + last.Y).Normalised();
        Frames[beam] = new Triad(x, z.Cross(x), z);
        Measure(Frames[beam], ref first);
        Measure(Frames[beam], ref last);
        SetDeformations(beam, shift.Dot(chord + initialChords[beam]) / (length + initialLengths[beam]), first.Local, last.Local);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Resist(int beam, Span<double> forces)
    {
        ReadOnlySpan<double> q = Response.Forces.AsSpan(6 * beam, 6);
        ref BeamEnd first = ref trial[2 * beam];
        ref BeamEnd last = ref trial[2 * beam + 1];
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
        public Vec3 Rotations;
        public Vec3 Y;
        public Vec3 Z;
        public Vec3 Local;
        public Vec3 LocalY;
    }
}
