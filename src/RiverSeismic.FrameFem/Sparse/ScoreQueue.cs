namespace RiverSeismic.FrameFem;

/// <summary>Vertices by a small whole score, in linked buckets. Among equals the one added last comes first.</summary>
internal sealed class ScoreQueue
{
    private readonly int[] next;
    private readonly int[] previous;
    private readonly int firstBucket;
    private int lowest;

    public ScoreQueue(int vertices, int highestScore)
    {
        // Each bucket is a ring through a head that is numbered after the vertices.
        next = new int[vertices + highestScore + 1];
        for (int i = 0; i < next.Length; i++)
        {
            next[i] = i;
        }

        previous = [.. next];
        firstBucket = vertices;
        lowest = vertices;
    }

    public void Add(int vertex, int score)
    {
        int head = Math.Min(firstBucket + score, next.Length - 1);
        next[vertex] = next[head];
        previous[vertex] = head;
        previous[next[head]] = vertex;
        next[head] = vertex;
        lowest = Math.Min(lowest, head);
    }

    public void Remove(int vertex)
    {
        next[previous[vertex]] = next[vertex];
        previous[next[vertex]] = previous[vertex];
    }

    public int TakeLowest()
    {
        while (next[lowest] == lowest)
        {
            lowest++;
        }

        int vertex = next[lowest];
        Remove(vertex);
        return vertex;
    }
}
