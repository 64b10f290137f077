using System.Runtime.CompilerServices;
using RiverSeismic.Sections;

namespace RiverSeismic.FrameFem;

/// <summary>The Gauss points of all the beams that share one section. Component c of point i is at c × count + i.</summary>
internal sealed class SectionRun
{
    private readonly BeamSection section;
    private readonly int basicSize;
    private readonly int order;
    private readonly int count;
    private readonly Station[] stations;
    private readonly double[] inverseLengths;
    private readonly double[] strains;
    private readonly double[] resultants;
    private readonly double[] tangents;
    private double[] committed;
    private double[] trial;
    private SectionCorners? corners;

    public SectionRun(Beam[] beams, int[] members, int basicSize)
    {
        GaussRule rule = beams[0].Rule;
        Members = members;
        this.basicSize = basicSize;
        section = beams[members[0]].Section!;
        order = basicSize == 3 ? BeamSection.PlaneOrder : BeamSection.SpaceOrder;
        count = members.Length * rule.Count;
        stations = [.. rule.Positions.Zip(rule.Weights, (position, weight) => new Station(6 * position - 4, 6 * position - 2, weight))];
        inverseLengths = [.. members.Select(beam => 1 / beams[beam].FlexibleLength)];
        (strains, resultants, tangents) = (new double[order * count], new double[order * count], new double[order * order * count]);
        (committed, trial) = (new double[section.StateSize * count], new double[section.StateSize * count]);
    }

    /// <summary>The places of the beams in their batch.</summary>
    public int[] Members { get; }

    public SectionCorners Corners => corners ??= new SectionCorners(section, order);

    public void Update(double[] deformations, double[] forces)
    {
        Spread(deformations, 0, 0);
        SpreadBending(deformations, 1, 1);
        if (order == BeamSection.SpaceOrder)
        {
            SpreadBending(deformations, 3, 2);
            Spread(deformations, 5, 3);
        }

        section.UpdateBatch(count, strains, committed, trial, resultants, tangents);
        Integrate(forces, 0, 0);
        IntegrateBending(forces, 1, 1);
        if (order == BeamSection.SpaceOrder)
        {
            IntegrateBending(forces, 3, 2);
            Integrate(forces, 5, 3);
        }
    }

    public void Commit() => (committed, trial) = (trial, committed);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Tangent(int member, Span<double> matrix)
    {
        ReadOnlySpan<int> componentOf = [0, 1, 1, 2, 2, 3];
        int size = basicSize;
        matrix.Clear();
        for (int point = 0; point < stations.Length; point++)
        {
            Station station = stations[point];
            ReadOnlySpan<double> shape = [1, station.Start, station.End, station.Start, station.End, 1];
            int at = member * stations.Length + point;
            for (int i = 0; i < size; i++)
            {
                double weight = station.Weight * inverseLengths[member] * shape[i];
                for (int j = 0; j <= i; j++)
                {
                    double sum = matrix[i * size + j] + weight * shape[j] * tangents[(componentOf[i] * order + componentOf[j]) * count + at];
                    matrix[i * size + j] = matrix[j * size + i] = sum;
                }
            }
        }
    }

    public double Measure(int member, int point, int measure) => Corners.Measure(strains, member * stations.Length + point, count, measure);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Spread(double[] deformations, int basic, int component)
    {
        Span<double> target = strains.AsSpan(component * count, count);
        (int[] members, int points, int size) = (Members, stations.Length, basicSize);
        for (int member = 0, at = 0; member < members.Length; member++)
        {
            double strain = deformations[members[member] * size + basic] * inverseLengths[member];
            for (int point = 0; point < points; point++)
            {
                target[at++] = strain;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SpreadBending(double[] deformations, int basic, int component)
    {
        Span<double> target = strains.AsSpan(component * count, count);
        (int[] members, Station[] along, int size) = (Members, stations, basicSize);
        for (int member = 0, at = 0; member < members.Length; member++)
        {
            int first = members[member] * size + basic;
            (double start, double end) = (deformations[first] * inverseLengths[member], deformations[first + 1] * inverseLengths[member]);
            foreach (Station station in along)
            {
                target[at++] = station.Start * start + station.End * end;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Integrate(double[] forces, int basic, int component)
    {
        ReadOnlySpan<double> source = resultants.AsSpan(component * count, count);
        (int[] members, Station[] along, int size) = (Members, stations, basicSize);
        for (int member = 0, at = 0; member < members.Length; member++)
        {
            double sum = 0;
            foreach (Station station in along)
            {
                sum += station.Weight * source[at++];
            }

            forces[members[member] * size + basic] = sum;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void IntegrateBending(double[] forces, int basic, int component)
    {
        ReadOnlySpan<double> source = resultants.AsSpan(component * count, count);
        (int[] members, Station[] along, int size) = (Members, stations, basicSize);
        for (int member = 0, at = 0; member < members.Length; member++)
        {
            (double start, double end) = (0, 0);
            foreach (Station station in along)
            {
                double moment = station.Weight * source[at++];
                start += station.Start * moment;
                end += station.End * moment;
            }

            int first = members[member] * size + basic;
            (forces[first], forces[first + 1]) = (start, end);
        }
    }

    /// <summary>A Gauss point: length × curvature for a unit rotation of each end, and its weight.</summary>
    private readonly record struct Station(double Start, double End, double Weight);
}
