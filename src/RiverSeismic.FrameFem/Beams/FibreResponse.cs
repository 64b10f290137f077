using System.Runtime.CompilerServices;
using RiverSeismic.Sections;

namespace RiverSeismic.FrameFem;

/// <summary>Fibre beams. Most sections of a steel frame never yield, and their fibres are not visited until they might.</summary>
internal sealed class FibreResponse : GaussResponse
{
    private readonly Member[] members;
    private readonly double[] tangents;

    // Where each point's history starts, or -1 while it has always been within its elastic range.
    private readonly int[] stateStarts;
    private double[] committed;
    private double[] trial;
    private int stateUsed;

    public FibreResponse(Beam[] beams, int size)
        : base(beams, size)
    {
        Dictionary<BeamSection, Member> known = beams.Select(beam => beam.Section!).Distinct().ToDictionary(
            section => section, section => new Member((FibreSection)section, new ElasticRange((FibreSection)section, Order)));
        members = Array.ConvertAll(beams, beam => known[beam.Section!]);
        stateStarts = new int[beams.Length * Stations.Length];
        Array.Fill(stateStarts, -1);
        tangents = new double[stateStarts.Length * Order * Order];
        for (int point = 0; point < stateStarts.Length; point++)
        {
            members[point / Stations.Length].Range.Tangent.CopyTo(tangents, point * Order * Order);
        }

        int stateSize = members.Sum(member => member.Section.StateSize) * Stations.Length;
        (committed, trial) = (new double[stateSize], new double[stateSize]);
    }

    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Update()
    {
        Span<double> work = stackalloc double[2 * BeamSection.SpaceOrder];
        (Station[] stations, int size) = (Stations, Size);
        for (int beam = 0, point = 0; beam < members.Length; beam++)
        {
            ReadOnlySpan<double> v = Deformations.AsSpan(beam * size, size);
            (ElasticRange range, double perLength) = (members[beam].Range, InverseLengths[beam]);
            (double axial, double startZ, double endZ) = (perLength * v[0], perLength * v[1], perLength * v[2]);
            (double startY, double endY) = v.Length > 5 ? (perLength * v[3], perLength * v[4]) : (0, 0);
            (double n, double firstZ, double lastZ, double firstY, double lastY) = (0, 0, 0, 0, 0);
            foreach (ref readonly Station at in stations.AsSpan())
            {
                (double aboutZ, double aboutY) = (at.Start * startZ + at.End * endZ, at.Start * startY + at.End * endY);
                Vec3 forces = at.Weight * (stateStarts[point] < 0 && range.Contains(axial, aboutZ, aboutY)
                    ? Elastic(range.Tangent, axial, aboutZ, aboutY)
                    : FromFibres(members[beam].Section, point, new Vec3(axial, aboutZ, aboutY), work));
                n += forces.X;
                (firstZ, lastZ) = (firstZ + at.Start * forces.Y, lastZ + at.End * forces.Y);
                (firstY, lastY) = (firstY + at.Start * forces.Z, lastY + at.End * forces.Z);
                point++;
            }

            Span<double> q = Forces.AsSpan(beam * size, size);
            (q[0], q[1], q[2]) = (n, firstZ, lastZ);
            if (q.Length > 5)
            {
                (q[3], q[4], q[5]) = (firstY, lastY, range.Tangent[^1] * perLength * v[5]);
            }
        }
    }

    public override void Tangent(int beam, Span<double> matrix) =>
        Integrate(beam, tangents.AsSpan(beam * Stations.Length * Order * Order), Order * Order, 1, matrix);

    public override void Commit() => (committed, trial) = (trial, committed);

    /// <summary>The axial force and the moments about z and y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vec3 Elastic(double[] k, double axial, double aboutZ, double aboutY) =>
        k.Length > 10
            ? new Vec3(
                k[0] * axial + k[1] * aboutZ + k[2] * aboutY,
                k[4] * axial + k[5] * aboutZ + k[6] * aboutY,
                k[8] * axial + k[9] * aboutZ + k[10] * aboutY)
            : new Vec3(k[0] * axial + k[1] * aboutZ, k[2] * axial + k[3] * aboutZ, 0);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Vec3 FromFibres(FibreSection section, int point, Vec3 strains, Span<double> work)
    {
        (int order, int stateSize) = (Order, section.StateSize);
        if (stateStarts[point] < 0)
        {
            stateStarts[point] = stateUsed;
            stateUsed += stateSize;
        }

        (work[0], work[1], work[2], work[3], work[6]) = (strains.X, strains.Y, strains.Z, 0, 0);
        section.Update(
            work[..order],
            committed.AsSpan(stateStarts[point], stateSize),
            trial.AsSpan(stateStarts[point], stateSize),
            work.Slice(BeamSection.SpaceOrder, order),
            tangents.AsSpan(point * order * order, order * order));
        return Vec3.Read(work, BeamSection.SpaceOrder);
    }

    private readonly record struct Member(FibreSection Section, ElasticRange Range);
}
