using System.Runtime.CompilerServices;
using RiverSeismic.Sections;

namespace RiverSeismic.FrameFem;

/// <summary>The Gauss points of all the beams that share one section. Component c of point i is at c × count + i.</summary>
internal sealed class SectionRun
{
    private readonly GaussResponse owner;
    private readonly BeamSection section;
    private readonly int count;
    private readonly double[] strains;
    private readonly double[] resultants;
    private readonly double[] tangents;
    private double[] committed;
    private double[] trial;

    public SectionRun(GaussResponse owner, BeamSection section, int[] members)
    {
        this.owner = owner;
        this.section = section;
        Members = members;
        count = members.Length * owner.Stations.Length;
        (strains, resultants) = (new double[owner.Order * count], new double[owner.Order * count]);
        tangents = new double[owner.Order * owner.Order * count];
        (committed, trial) = (new double[section.StateSize * count], new double[section.StateSize * count]);
    }

    /// <summary>The places of the beams in their batch.</summary>
    public int[] Members { get; }

    public void Update()
    {
        bool inSpace = owner.Order == BeamSection.SpaceOrder;
        Spread(0, 0, 1, 1);
        if (inSpace)
        {
            Spread(5, 3, 3, 2);
        }

        section.UpdateBatch(count, strains, committed, trial, resultants, tangents);
        Gather(0, 0, 1, 1);
        if (inSpace)
        {
            Gather(5, 3, 3, 2);
        }
    }

    public void Commit() => (committed, trial) = (trial, committed);

    public void Tangent(int member, Span<double> matrix) =>
        owner.Integrate(Members[member], tangents.AsSpan(member * owner.Stations.Length), 1, count, matrix);

    /// <summary>Turns one basic deformation into a uniform component, and a pair of end rotations into a curvature.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Spread(int uniformBasic, int uniformComponent, int bendingBasic, int bendingComponent)
    {
        Span<double> uniform = strains.AsSpan(uniformComponent * count, count);
        Span<double> bending = strains.AsSpan(bendingComponent * count, count);
        (double[] deformations, double[] inverseLengths) = (owner.Deformations, owner.InverseLengths);
        (Station[] stations, int size, int at) = (owner.Stations, owner.Size, 0);
        foreach (int beam in Members)
        {
            double perLength = inverseLengths[beam];
            double strain = perLength * deformations[beam * size + uniformBasic];
            double start = perLength * deformations[beam * size + bendingBasic];
            double end = perLength * deformations[beam * size + bendingBasic + 1];
            foreach (ref readonly Station station in stations.AsSpan())
            {
                uniform[at] = strain;
                bending[at++] = station.Start * start + station.End * end;
            }
        }
    }

    /// <summary>Integrates the same two components into basic forces.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(int uniformBasic, int uniformComponent, int bendingBasic, int bendingComponent)
    {
        ReadOnlySpan<double> uniform = resultants.AsSpan(uniformComponent * count, count);
        ReadOnlySpan<double> bending = resultants.AsSpan(bendingComponent * count, count);
        (double[] forces, Station[] stations, int size, int at) = (owner.Forces, owner.Stations, owner.Size, 0);
        foreach (int beam in Members)
        {
            (double sum, double start, double end) = (0, 0, 0);
            foreach (ref readonly Station station in stations.AsSpan())
            {
                sum += station.Weight * uniform[at];
                double moment = station.Weight * bending[at++];
                start += station.Start * moment;
                end += station.End * moment;
            }

            forces[beam * size + uniformBasic] = sum;
            forces[beam * size + bendingBasic] = start;
            forces[beam * size + bendingBasic + 1] = end;
        }
    }
}
