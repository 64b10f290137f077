using System.Runtime.CompilerServices;

namespace RiverSeismic.FrameFem;

/// <summary>Beams in a plane, with small displacements or in a frame that turns with the chord.</summary>
internal sealed class PlaneBeamBatch : BeamBatch
{
    private readonly bool isCorotational;
    private readonly Chord[] initial;
    private readonly Chord[] chords;

    public PlaneBeamBatch(Beam[] beams, BasicResponse response, bool isCorotational)
        : base(beams, response)
    {
        this.isCorotational = isCorotational;
        initial = [.. beams.Select(beam => new Chord(beam.Axes.X.X, beam.Axes.X.Y, 1 / beam.FlexibleLength))];
        chords = [.. initial];
    }

    public override bool IsLinear => Response.IsLinear && !isCorotational;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Update(ReadOnlySpan<double> displacements, Span<double> forces)
    {
        (int[] slots, Chord[] all) = (Slots, chords);
        for (int beam = 0; beam < all.Length; beam++)
        {
            ReadOnlySpan<double> start = displacements.Slice(slots[6 * beam], 3);
            ReadOnlySpan<double> end = displacements.Slice(slots[6 * beam + 3], 3);
            (double dx, double dy) = (end[0] - start[0], end[1] - start[1]);
            Chord chord = all[beam];
            (double elongation, double turn) = isCorotational
                ? Follow(beam, dx, dy, (start[2] + end[2]) / 2)
                : (chord.Cos * dx + chord.Sin * dy, (chord.Cos * dy - chord.Sin * dx) * chord.InverseLength);
            Span<double> v = Response.Deformations.AsSpan(3 * beam, 3);
            (v[0], v[1], v[2]) = (elongation, start[2] - turn, end[2] - turn);
        }

        Response.Update();
        for (int beam = 0; beam < all.Length; beam++)
        {
            ReadOnlySpan<double> q = Response.Forces.AsSpan(3 * beam, 3);
            Chord chord = all[beam];
            double shear = (q[1] + q[2]) * chord.InverseLength;
            (double fx, double fy) = (chord.Cos * q[0] + chord.Sin * shear, chord.Sin * q[0] - chord.Cos * shear);
            new Vec3(-fx, -fy, q[1]).AddTo(forces, slots[6 * beam]);
            new Vec3(fx, fy, q[2]).AddTo(forces, slots[6 * beam + 3]);
        }
    }

    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Tangent(int element, Span<double> triangle)
    {
        Span<double> k = stackalloc double[9];
        Response.Tangent(element, k);
        (double c, double s, double perLength) = chords[element];

        // The stiffness against the relative translation of the ends, along and across the chord, and its coupling to each rotation.
        (double along, double mixed) = (k[0], -(k[1] + k[2]) * perLength);
        (double acrossStart, double acrossEnd) = (-(k[4] + k[5]) * perLength, -(k[5] + k[8]) * perLength);
        double across = -(acrossStart + acrossEnd) * perLength;
        if (isCorotational)
        {
            ReadOnlySpan<double> q = Response.Forces.AsSpan(3 * element, 3);
            across += q[0] * perLength;
            mixed += (q[1] + q[2]) * perLength * perLength;
        }

        double xx = c * c * along - 2 * c * s * mixed + s * s * across;
        double xy = c * s * (along - across) + (c * c - s * s) * mixed;
        double yy = s * s * along + 2 * c * s * mixed + c * c * across;
        (double xStart, double yStart) = (c * k[1] - s * acrossStart, s * k[1] + c * acrossStart);
        (double xEnd, double yEnd) = (c * k[2] - s * acrossEnd, s * k[2] + c * acrossEnd);
        ReadOnlySpan<double> lower =
        [
            xx,
            xy, yy,
            -xStart, -yStart, k[4],
            -xx, -xy, xStart, xx,
            -xy, -yy, yStart, xy, yy,
            -xEnd, -yEnd, k[5], xEnd, yEnd, k[8],
        ];
        lower.CopyTo(triangle);
    }

    /// <summary>Moves the chord to the displaced ends. Its turn is taken within half a circle of the ends' own rotation.</summary>
    private (double Elongation, double Turn) Follow(int beam, double dx, double dy, double meanRotation)
    {
        (double c, double s, double perLength) = initial[beam];
        (double length, double along, double across) = (1 / perLength, c * dx + s * dy, c * dy - s * dx);
        double growth = along * (2 * length + along) + across * across;
        double current = Math.Sqrt(length * length + growth);
        chords[beam] = new Chord((c * length + dx) / current, (s * length + dy) / current, 1 / current);
        double turn = Math.Atan2(across, length + along);
        return (growth / (current + length), turn + Math.Tau * Math.Round((meanRotation - turn) / Math.Tau));
    }

    private readonly record struct Chord(double Cos, double Sin, double InverseLength);
}
