namespace RiverSeismic.Piles;

/// <summary>
/// The division of a pile into elements. A node stands at each change of section, and none is tied to a layer's boundary.
/// </summary>
internal sealed class PileMesh
{
    // A node that is asked for this close to another (m) would make a sliver of an element.
    private const double Closest = 0.02;

    /// <param name="pile">The pile.</param>
    /// <param name="longest">The longest element (m).</param>
    /// <param name="wanted">Distances from the head at which the caller wants nodes.</param>
    public PileMesh(Pile pile, double longest, params IEnumerable<double> wanted)
    {
        List<double> stations = [0];
        List<int> segments = [];
        double[] extra = [.. wanted.Order()];
        for (int segment = 0; segment < pile.Segments.Count; segment++)
        {
            double end = stations[^1] + pile.Segments[segment].Length.Meters;
            foreach (double stop in extra.Where(distance => distance < end - Closest).Append(end))
            {
                double start = stations[^1];
                int parts = stop < end && stop - start < Closest ? 0 : Math.Max(1, (int)Math.Ceiling(((stop - start) / longest) - 1e-9));
                for (int part = 1; part <= parts; part++)
                {
                    stations.Add(start + ((stop - start) * part / parts));
                    segments.Add(segment);
                }
            }
        }

        Stations = [.. stations];
        Segments = [.. segments];
    }

    /// <summary>The distance of each node from the head.</summary>
    public double[] Stations { get; }

    /// <summary>The segment of each element.</summary>
    public int[] Segments { get; }

    /// <summary>The stretch of pile whose soil a node carries.</summary>
    public (double From, double To) Tributary(int node) =>
        ((Stations[Math.Max(node - 1, 0)] + Stations[node]) / 2, (Stations[node] + Stations[Math.Min(node + 1, Segments.Length)]) / 2);
}
