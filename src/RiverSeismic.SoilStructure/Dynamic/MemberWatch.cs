namespace RiverSeismic.SoilStructure;

/// <summary>Follows one member through a time history: what marks its worst instants, how far it bends, and its end loops.</summary>
internal sealed class MemberWatch
{
    private readonly MemberGrid grid;
    private readonly MemberSkeleton?[] skeletons;
    private readonly MemberStretch[] stretches;
    private readonly int[] stretchOf;
    private readonly bool[] showsShear;
    private readonly (PeakForces Positive, PeakForces Negative)[] peaks;
    private readonly double[] lever;

    // For both ends of each element, the largest curvature of each sign over that of yield.
    private readonly (double Positive, double Negative)[] ductility;

    public MemberWatch(MemberGrid grid, MemberLaws laws)
    {
        this.grid = grid;
        BoxMember member = grid.Member;
        int[] elements = [.. Enumerable.Range(grid.First, grid.Last - grid.First)];
        MemberStretch[] each = Array.ConvertAll(elements, element => MemberStretch.At(member, grid.MiddleOf(element)));
        stretches = [.. each.Distinct()];
        stretchOf = Array.ConvertAll(each, stretch => Array.IndexOf(stretches, stretch));
        skeletons = Array.ConvertAll(elements, element => laws.SkeletonAt(member, grid.MiddleOf(element)));
        lever = Array.ConvertAll(each, stretch => stretch.Section.Thickness.Meters / 3);

        // Shear is checked from half a thickness off each face, so what happens nearer to a joint must not choose the instant.
        double from = member.ClearFrom + (member.ThicknessAt(member.ClearFrom) / 2);
        double to = member.ClearTo - (member.ThicknessAt(member.ClearTo) / 2);
        showsShear =
            Array.ConvertAll(elements, element => from >= to || (grid.Distances[element + 1] > from && grid.Distances[element] < to));
        var none = new PeakForces(double.NegativeInfinity, 0);
        peaks = Array.ConvertAll(stretches, _ => (none, none));
        ductility = new (double, double)[2 * elements.Length];
    }

    public BoxMember Member => grid.Member;

    /// <summary>How many values <see cref="Observe"/> writes: the two extremes of the axial force, and six for each stretch.</summary>
    public int MeasureCount => 2 + (6 * stretches.Length);

    public IEnumerable<KeyValuePair<MemberStretch, (PeakForces Positive, PeakForces Negative)>> Peaks =>
        stretches.Zip(peaks, KeyValuePair.Create);

    /// <summary>The curvature and the moment at each step, at the Gauss points next to the two ends.</summary>
    public List<(float Curvature, float Moment)>[] EndLoops { get; } = [[], []];

    /// <summary>Both ends of each element. An elastic member has none.</summary>
    public IEnumerable<SectionYield> YieldMap => ductility
        .Select((ratios, i) => (Ratios: ratios, Distance: grid.Distances[grid.First + ((i + 1) / 2)], Skeleton: skeletons[i / 2]))
        .Where(end => end.Skeleton is not null)
        .Select(end => new SectionYield(Member, end.Distance, end.Ratios, end.Skeleton!));

    /// <summary>Takes in one step, and raises each measure to what it is now, if that is more.</summary>
    public void Observe(ElementValues[] elements, Span<double> measures)
    {
        for (int i = 0; i < elements.Length; i++)
        {
            ElementValues values = elements[i];
            Span<double> own = measures.Slice(2 + (6 * stretchOf[i]), 6);
            Raise(measures, values.Axial);
            if (showsShear[i])
            {
                Raise(own, (values.EndMoment - values.StartMoment) / grid.LengthOf(grid.First + i));
            }

            ObserveEnd(2 * i, values.Axial, values.StartMoment, values.StartCurvature, own);
            ObserveEnd((2 * i) + 1, values.Axial, values.EndMoment, values.EndCurvature, own);
        }

        if (skeletons[0] is not null)
        {
            EndLoops[0].Add(((float)elements[0].StartCurvature, (float)AtGaussPoint(elements[0].StartMoment, elements[0].EndMoment)));
            EndLoops[1].Add(((float)elements[^1].EndCurvature, (float)AtGaussPoint(elements[^1].EndMoment, elements[^1].StartMoment)));
        }
    }

    /// <summary>Raises two measures: the largest of a value, and the largest of its negative.</summary>
    public static void Raise(Span<double> pair, double value)
    {
        pair[0] = Math.Max(pair[0], value);
        pair[1] = Math.Max(pair[1], -value);
    }

    private static double AtGaussPoint(double near, double far) => double.Lerp(near, far, 0.5 - (0.5 / Math.Sqrt(3)));

    // The moment peaks at the end of an element, beyond its Gauss point, so it may show yield first.
    private static double Ductility(SkeletonSide side, double moment, double curvature) =>
        Math.Max(curvature, side.LeastCurvature(Math.Max(0, moment))) / side.Yield.Strain;

    private void ObserveEnd(int end, double axial, double moment, double curvature, Span<double> measures)
    {
        int element = end / 2;
        ref (PeakForces Positive, PeakForces Negative) peak = ref peaks[stretchOf[element]];
        peak.Positive = moment > peak.Positive.Moment ? new PeakForces(moment, axial) : peak.Positive;
        peak.Negative = -moment > peak.Negative.Moment ? new PeakForces(-moment, axial) : peak.Negative;
        if (skeletons[element] is MemberSkeleton skeleton)
        {
            (double positive, double negative) =
                (Ductility(skeleton.Positive, moment, curvature), Ductility(skeleton.Negative, -moment, -curvature));
            ductility[end] = (Math.Max(ductility[end].Positive, positive), Math.Max(ductility[end].Negative, negative));
            measures[2] = Math.Max(measures[2], positive);
            measures[3] = Math.Max(measures[3], negative);
            return;
        }

        // The moment governs the stress in the concrete, and the moment about its compression that in the bars.
        Raise(measures[2..], moment);
        measures[4] = Math.Max(measures[4], moment - (axial * lever[element]));
        measures[5] = Math.Max(measures[5], -moment - (axial * lever[element]));
    }
}
