using System.Runtime.InteropServices;

namespace RiverSeismic.FrameFem;

/// <summary>
/// A fill-reducing order by greedy elimination on the quotient graph. Degrees are approximated as by Amestoy, Davis and Duff
/// (1996), and the pivot is the vertex of least approximate fill per equation, after Rothberg and Eisenstat (1998).
/// An eliminated vertex lives on as a clique of the vertices that it coupled.
/// </summary>
internal sealed class MinimumFill
{
    private readonly Vertex[] vertices;
    private readonly int[] links;
    private readonly List<int> cliqueMembers = [];
    private readonly List<int> pivots = [];
    private readonly int[] firstWithHash;
    private readonly ScoreQueue queue;
    private int remaining;
    private int stamp;

    private MinimumFill(EquationGraph graph)
    {
        vertices = new Vertex[graph.Count];
        links = [.. graph.Neighbours.Items];
        firstWithHash = new int[graph.Count];
        Array.Fill(firstWithHash, -1);
        remaining = graph.FirstEquations[^1];
        queue = new ScoreQueue(graph.Count, remaining);
        for (int v = 0; v < graph.Count; v++)
        {
            int degree = 0;
            foreach (int other in graph.Neighbours[v])
            {
                degree += graph.Weight(other);
            }

            vertices[v] = new Vertex
            {
                Start = graph.Neighbours.Starts[v],
                Length = graph.Neighbours[v].Length,
                Weight = graph.Weight(v),
                Degree = degree,
                MergedInto = v,
            };
            queue.Add(v, Score(degree, 0, graph.Weight(v)));
        }
    }

    public static EliminationTree Order(EquationGraph graph)
    {
        var order = new MinimumFill(graph);
        while (order.remaining > 0)
        {
            order.Eliminate(order.queue.TakeLowest());
        }

        return order.ToTree(graph);
    }

    // The root keeps the score within the range of a degree.
    private static int Score(int degree, int alreadyCoupled, int weight) =>
        (int)(2 * Math.Sqrt((((double)degree * degree) - ((double)alreadyCoupled * alreadyCoupled)) / weight));

    private void Eliminate(int pivot)
    {
        pivots.Add(pivot);
        remaining -= vertices[pivot].Weight;
        vertices[pivot].Weight = 0;
        FormClique(pivot);
        ReadOnlySpan<int> clique = Members(pivot);
        MeasureOtherCliques(clique);
        foreach (int v in clique)
        {
            UpdateLinks(v, pivot);
        }

        foreach (int v in clique)
        {
            MergeTwins(vertices[v].Hash);
        }

        int size = 0;
        foreach (int v in clique)
        {
            size += vertices[v].Weight;
        }

        vertices[pivot].Degree = size;
        foreach (int v in clique)
        {
            ref Vertex vertex = ref vertices[v];
            if (vertex.Weight > 0)
            {
                vertex.Degree = Math.Min(vertex.Degree + size, remaining) - vertex.Weight;
                queue.Add(v, Score(vertex.Degree, size - vertex.Weight, vertex.Weight));
            }
        }
    }

    private ReadOnlySpan<int> Members(int clique) =>
        CollectionsMarshal.AsSpan(cliqueMembers).Slice(vertices[clique].Start, vertices[clique].Length);

    private void FormClique(int pivot)
    {
        ref Vertex vertex = ref vertices[pivot];
        int start = cliqueMembers.Count;
        stamp++;
        foreach (int clique in links.AsSpan(vertex.Start, vertex.Cliques))
        {
            Enlist(Members(clique));
            vertices[clique].Absorbed = true;
        }

        Enlist(links.AsSpan(vertex.Start + vertex.Cliques, vertex.Length - vertex.Cliques));
        vertex.Start = start;
        vertex.Length = cliqueMembers.Count - start;
    }

    private void Enlist(ReadOnlySpan<int> candidates)
    {
        foreach (int v in candidates)
        {
            if (vertices[v].Weight > 0 && vertices[v].Stamp != stamp)
            {
                vertices[v].Stamp = stamp;
                cliqueMembers.Add(v);
                queue.Remove(v);
            }
        }
    }

    /// <summary>Finds how much of each neighbouring clique lies outside the new one.</summary>
    private void MeasureOtherCliques(ReadOnlySpan<int> newClique)
    {
        foreach (int v in newClique)
        {
            foreach (int c in links.AsSpan(vertices[v].Start, vertices[v].Cliques))
            {
                ref Vertex clique = ref vertices[c];
                clique.Outside = (clique.Stamp == stamp ? clique.Outside : clique.Degree) - vertices[v].Weight;
                clique.Stamp = stamp;
            }
        }
    }

    /// <summary>Drops the links that the new clique replaces, and leaves in Degree the weight of the neighbours outside it.</summary>
    private void UpdateLinks(int v, int pivot)
    {
        ref Vertex vertex = ref vertices[v];
        Span<int> own = links.AsSpan(vertex.Start, vertex.Length);
        int kept = 0;
        int outside = 0;
        uint hash = 0;
        foreach (int c in own[..vertex.Cliques])
        {
            if (!vertices[c].Absorbed && vertices[c].Outside > 0)
            {
                outside += vertices[c].Outside;
                hash += (uint)c;
                own[kept++] = c;
            }
        }

        int cliques = kept;
        foreach (int other in own[vertex.Cliques..])
        {
            if (vertices[other].Weight > 0 && vertices[other].Stamp != stamp)
            {
                outside += vertices[other].Weight;
                hash += (uint)other;
                own[kept++] = other;
            }
        }

        if (kept == 0)
        {
            // Nothing outside the clique: the vertex goes with the pivot at no cost.
            remaining -= vertex.Weight;
            vertex.Weight = 0;
            vertex.MergedInto = pivot;
            return;
        }

        // There is room, because the link that led to the pivot has gone.
        own[kept] = own[cliques];
        own[cliques] = pivot;
        vertex.Cliques = cliques + 1;
        vertex.Length = kept + 1;
        vertex.Degree = Math.Min(vertex.Degree, outside);
        vertex.Hash = (int)(hash % (uint)vertices.Length);
        vertex.NextWithHash = firstWithHash[vertex.Hash];
        firstWithHash[vertex.Hash] = v;
    }

    /// <summary>Merges the vertices of one hash that have the same links.</summary>
    private void MergeTwins(int hash)
    {
        for (int v = firstWithHash[hash]; v >= 0; v = vertices[v].NextWithHash)
        {
            for (int twin = vertices[v].NextWithHash; twin >= 0 && vertices[v].Weight > 0; twin = vertices[twin].NextWithHash)
            {
                if (vertices[twin].Weight > 0 && HaveSameLinks(vertices[v], vertices[twin]))
                {
                    vertices[v].Weight += vertices[twin].Weight;
                    vertices[twin].Weight = 0;
                    vertices[twin].MergedInto = v;
                }
            }
        }

        firstWithHash[hash] = -1;
    }

    private bool HaveSameLinks(in Vertex first, in Vertex second)
    {
        if (first.Length != second.Length)
        {
            return false;
        }

        stamp++;
        foreach (int link in links.AsSpan(first.Start, first.Length))
        {
            vertices[link].Stamp = stamp;
        }

        foreach (int link in links.AsSpan(second.Start, second.Length))
        {
            if (vertices[link].Stamp != stamp)
            {
                return false;
            }
        }

        return true;
    }

    private EliminationTree ToTree(EquationGraph graph)
    {
        int[] groupOf = new int[vertices.Length];
        int[] widths = new int[pivots.Count];
        for (int group = 0; group < pivots.Count; group++)
        {
            groupOf[pivots[group]] = group;
        }

        for (int v = 0; v < vertices.Length; v++)
        {
            int pivot = v;
            while (vertices[pivot].MergedInto != pivot)
            {
                pivot = vertices[pivot].MergedInto;
            }

            groupOf[v] = groupOf[pivot];
            widths[groupOf[v]] += graph.Weight(v);
        }

        int[] parents = new int[pivots.Count];
        int[] borders = new int[pivots.Count];
        for (int group = 0; group < pivots.Count; group++)
        {
            int parent = int.MaxValue;
            foreach (int v in Members(pivots[group]))
            {
                parent = groupOf[v] == group ? parent : Math.Min(parent, groupOf[v]);
            }

            parents[group] = parent == int.MaxValue ? -1 : parent;
            borders[group] = vertices[pivots[group]].Degree;
        }

        return new EliminationTree(groupOf, parents, widths, borders);
    }

    private struct Vertex
    {
        /// <summary>Its links, cliques first; once it is eliminated, the members of its clique.</summary>
        public int Start;
        public int Length;
        public int Cliques;

        /// <summary>The equations that it stands for; zero once it is eliminated or merged.</summary>
        public int Weight;

        /// <summary>A bound on the weight of its neighbours; once it is eliminated, the weight of its clique.</summary>
        public int Degree;
        public int Outside;
        public int Stamp;
        public int Hash;
        public int NextWithHash;
        public int MergedInto;
        public bool Absorbed;
    }
}
