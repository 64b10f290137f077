namespace RiverSeismic.FrameFem;

/// <summary>The small movements of one beam as sums over slots, for work that is done once and need not be fast.</summary>
internal static class BeamKinematics
{
    /// <summary>The basic deformations, in the order of <see cref="BasicResponse"/>.</summary>
    public static SlotTerm[][] Deformations(Beam beam)
    {
        SlotTerm[] elongation = Relative(beam, beam.Axes.X);
        return beam.Model!.IsPlane
            ? [elongation, .. EndRotations(beam, beam.Axes.Z)]
            : [elongation, .. EndRotations(beam, beam.Axes.Z), .. EndRotations(beam, beam.Axes.Y), Twist(beam)];
    }

    /// <summary>The lower triangle of the stiffness that an axial force adds: N times the integral of the squared slope.</summary>
    public static double[] GeometricStiffness(Beam beam, double tension)
    {
        int size = 2 * beam.Model!.FreedomsPerNode;
        var triangle = new double[size * (size + 1) / 2];
        Vec3[] axes = beam.Model.IsPlane ? [beam.Axes.Z] : [beam.Axes.Z, beam.Axes.Y];
        foreach (Vec3 axis in axes)
        {
            double[] chord = Dense(beam, ChordTurn(beam, axis));
            double[][] ends = [.. EndRotations(beam, axis).Select(terms => Dense(beam, terms))];
            (double[] a, double[] b) = (ends[0], ends[1]);
            for (int i = 0, entry = 0; i < size; i++)
            {
                for (int j = 0; j <= i; j++)
                {
                    double bowing = (4 * (a[i] * a[j] + b[i] * b[j]) - a[i] * b[j] - b[i] * a[j]) / 30;
                    triangle[entry++] += tension * beam.FlexibleLength * (chord[i] * chord[j] + bowing);
                }
            }
        }

        return triangle;
    }

    private static SlotTerm[] Relative(Beam beam, Vec3 along) => [.. beam.Last.Along(along), .. beam.First.Along(-along)];

    private static SlotTerm[] Twist(Beam beam) => [.. beam.Last.About(beam.Axes.X), .. beam.First.About(-beam.Axes.X)];

    private static SlotTerm[] ChordTurn(Beam beam, Vec3 axis) => Relative(beam, 1 / beam.FlexibleLength * axis.Cross(beam.Axes.X));

    private static SlotTerm[][] EndRotations(Beam beam, Vec3 axis) =>
        [[.. beam.First.About(axis), .. ChordTurn(beam, -axis)], [.. beam.Last.About(axis), .. ChordTurn(beam, -axis)]];

    private static double[] Dense(Beam beam, SlotTerm[] terms)
    {
        int[] slots = [.. beam.First.Slots(Freedom.All), .. beam.Last.Slots(Freedom.All)];
        return [.. slots.Select(slot => terms.Where(term => term.Slot == slot).Sum(term => term.Factor))];
    }
}
