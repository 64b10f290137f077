using MathNet.Numerics.LinearAlgebra;

namespace RiverSeismic.Sections;

/// <summary>
/// The cracked elastic section with its neutral axis free to tilt, so that there is no moment about the other axis.
/// Newton's method: the stiffness of the zone that the last plane compresses gives the next plane.
/// </summary>
internal sealed class FreeBending(Outline outline, IReadOnlyList<Bar> bars, double modularRatio, SectionFace compressed)
{
    private const int MostIterations = 100;

    private readonly Profile profile = outline.From(compressed);

    /// <summary>The stress that concrete would have at each point, compression positive; null if the search fails.</summary>
    public Func<Vertex, double>? Solve(double axial, double moment)
    {
        Vector<double> load = Vector<double>.Build.Dense([axial, 0, moment]);
        Vector<double> plane = Vector<double>.Build.Dense([1, 0, 0]);
        for (int i = 0; i < MostIterations; i++)
        {
            Matrix<double> stiffness = Stiffness(plane);
            if (i > 0 && ((stiffness * plane) - load).L2Norm() <= 1e-9 * load.L2Norm())
            {
                return point => At(plane, Local(point));
            }

            plane = stiffness.Solve(load);
        }

        return null;
    }

    private static double At(Vector<double> plane, Vertex point) => plane[0] + (plane[1] * point.X) + (plane[2] * point.Y);

    private static void Add(Matrix<double> stiffness, Vertex point, double area)
    {
        ReadOnlySpan<double> arms = [1, point.X, point.Y];
        for (int i = 0; i < 9; i++)
        {
            stiffness[i / 3, i % 3] += area * arms[i / 3] * arms[i % 3];
        }
    }

    private Vertex Local(Vertex point) =>
        new(profile.OffsetOf(point) - profile.CentroidOffset, profile.CentroidDepth - profile.DepthOf(point));

    private Matrix<double> Stiffness(Vector<double> plane)
    {
        Matrix<double> stiffness = Matrix<double>.Build.Dense(3, 3);
        foreach (Bar bar in bars)
        {
            Add(stiffness, Local(bar.Position), modularRatio * bar.SquareMeters);
        }

        foreach (Ring ring in outline.HoleRings.Append(outline.Boundary))
        {
            List<Vertex> zone = CompressedPart(ring, plane);
            for (int i = 0; i < zone.Count; i++)
            {
                // A fan of triangles from the centroid; the midpoints of a triangle's sides integrate a quadratic exactly.
                (Vertex from, Vertex to) = (zone[i], zone[(i + 1) % zone.Count]);
                double third = ((from.X * to.Y) - (from.Y * to.X)) / (ring == outline.Boundary ? 6 : -6);
                Add(stiffness, from.Toward(default, 0.5), third);
                Add(stiffness, to.Toward(default, 0.5), third);
                Add(stiffness, from.Toward(to, 0.5), third);
            }
        }

        return stiffness;
    }

    private List<Vertex> CompressedPart(Ring ring, Vector<double> plane)
    {
        var zone = new List<Vertex>();
        foreach ((Vertex from, Vertex to) in ring.Edges.Select(edge => (Local(edge.From), Local(edge.To))))
        {
            (double start, double end) = (At(plane, from), At(plane, to));
            if (start > 0)
            {
                zone.Add(from);
            }

            if (start > 0 != end > 0)
            {
                zone.Add(from.Toward(to, start / (start - end)));
            }
        }

        return zone;
    }
}
