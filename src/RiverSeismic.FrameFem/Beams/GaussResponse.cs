using RiverSeismic.Sections;

namespace RiverSeismic.FrameFem;

/// <summary>Displacement-based beams: constant axial strain and twist, linear curvature, and a section at each Gauss point.</summary>
internal abstract class GaussResponse(Beam[] beams, int size) : BasicResponse(beams.Length, size)
{
    private readonly Dictionary<BeamSection, SectionCorners> cornersOfSection = [];
    private readonly SectionCorners?[] cornersOfBeam = new SectionCorners[beams.Length];

    public override bool IsLinear => false;

    /// <summary>The number of deformations of a section.</summary>
    public int Order { get; } = size == 3 ? BeamSection.PlaneOrder : BeamSection.SpaceOrder;

    public Station[] Stations { get; } =
        [.. beams[0].Rule.Positions.Zip(beams[0].Rule.Weights, (at, weight) => new Station(6 * at - 4, 6 * at - 2, weight))];

    public double[] InverseLengths { get; } = Array.ConvertAll(beams, beam => 1 / beam.FlexibleLength);

    public override IEnumerable<CornerGauge> Gauges(int beam)
    {
        BeamSection section = beams[beam].Section!;
        if (!cornersOfSection.TryGetValue(section, out SectionCorners? corners))
        {
            cornersOfSection[section] = corners = new SectionCorners(section, Order);
        }

        cornersOfBeam[beam] = corners;
        IReadOnlyList<double> positions = beams[beam].IntegrationPoints;
        return
            from point in Enumerable.Range(0, Stations.Length)
            from gauge in corners.Gauges
            let first = (beam * Stations.Length + point) * SectionCorners.MostMeasures
            select new CornerGauge(first + gauge.Measure, gauge.Corners, positions[point]);
    }

    public override double Measure(int index)
    {
        (int section, int measure) = Math.DivRem(index, SectionCorners.MostMeasures);
        (int beam, int point) = Math.DivRem(section, Stations.Length);
        ReadOnlySpan<double> v = Deformations.AsSpan(beam * Size, Size);
        (Station at, double perLength) = (Stations[point], InverseLengths[beam]);
        (double aboutY, double twist) = Size > 3 ? (at.Start * v[3] + at.End * v[4], v[5]) : default;
        ReadOnlySpan<double> strains =
            [perLength * v[0], perLength * (at.Start * v[1] + at.End * v[2]), perLength * aboutY, perLength * twist];
        return cornersOfBeam[beam]!.Measure(strains, measure);
    }

    /// <summary>Integrates one beam's section tangents. Entry e of point p is at p × pointStride + e × entryStride.</summary>
    public void Integrate(int beam, ReadOnlySpan<double> tangents, int pointStride, int entryStride, Span<double> matrix)
    {
        (int size, int order) = (Size, Order);
        for (int row = 0; row < order; row++)
        {
            for (int column = 0; column <= row; column++)
            {
                (double plain, double a, double b, double aa, double ab, double bb) = (0, 0, 0, 0, 0, 0);
                int at = (row * order + column) * entryStride;
                foreach (Station station in Stations)
                {
                    double term = station.Weight * InverseLengths[beam] * tangents[at];
                    (double start, double end) = (term * station.Start, term * station.End);
                    (plain, a, b) = (plain + term, a + start, b + end);
                    (aa, ab, bb) = (aa + start * station.Start, ab + start * station.End, bb + end * station.End);
                    at += pointStride;
                }

                // A curvature goes with two end rotations; the axial strain and the twist with one deformation each.
                (int i, int j) = (Math.Max(0, 2 * row - 1), Math.Max(0, 2 * column - 1));
                (bool rowBends, bool columnBends) = (row is 1 or 2, column is 1 or 2);
                Set(matrix, size, i, j, rowBends && columnBends ? aa : rowBends || columnBends ? a : plain);
                if (rowBends)
                {
                    Set(matrix, size, i + 1, j, columnBends ? ab : b);
                }

                if (columnBends)
                {
                    Set(matrix, size, i, j + 1, rowBends ? ab : b);
                }

                if (rowBends && columnBends)
                {
                    Set(matrix, size, i + 1, j + 1, bb);
                }
            }
        }
    }

    private static void Set(Span<double> matrix, int size, int i, int j, double value) =>
        matrix[i * size + j] = matrix[j * size + i] = value;
}

/// <summary>A Gauss point: length × curvature for a unit rotation of each end, and its weight.</summary>
internal readonly record struct Station(double Start, double End, double Weight);
