using RiverSeismic.Sections;

namespace RiverSeismic.FrameFem;

/// <summary>The history of many points, each with its own law. Neighbours that share a law object are updated together.</summary>
internal sealed class LawBank
{
    private readonly Run[] runs;
    private double[] committed;
    private double[] trial;

    public LawBank(IReadOnlyList<UniaxialLaw> laws)
    {
        var found = new List<Run>();
        int state = 0;
        for (int first = 0, next = 0; first < laws.Count; first = next)
        {
            while (next < laws.Count && laws[next] == laws[first])
            {
                next++;
            }

            found.Add(new Run(laws[first], first, next - first, state, (next - first) * laws[first].StateSize));
            state += found[^1].StateSize;
        }

        runs = [.. found];
        (committed, trial) = (new double[state], new double[state]);
        (Strains, Stresses) = (new double[laws.Count], new double[laws.Count]);
        Tangents = [.. laws.Select(law => law.InitialTangent)];
    }

    public double[] Strains { get; }

    public double[] Stresses { get; }

    public double[] Tangents { get; }

    /// <summary>One gauge for each sign in which the law has corners.</summary>
    public static IEnumerable<CornerGauge> Gauges(UniaxialLaw law, int measure) =>
        law.Corners.Where(corner => corner.Strain != 0)
            .GroupBy(corner => corner.Strain > 0, corner => corner.Strain)
            .Select(side => new CornerGauge(measure, [.. side.OrderBy(Math.Abs)]));

    public void Update()
    {
        foreach ((UniaxialLaw law, int first, int count, int state, int stateSize) in runs)
        {
            ReadOnlySpan<double> before = committed.AsSpan(state, stateSize);
            Span<double> after = trial.AsSpan(state, stateSize);
            if (count == 1)
            {
                LawResponse response = law.Update(Strains[first], before, after);
                (Stresses[first], Tangents[first]) = (response.Stress, response.Tangent);
            }
            else
            {
                law.UpdateBatch(Strains.AsSpan(first, count), before, after, Stresses.AsSpan(first, count), Tangents.AsSpan(first, count));
            }
        }
    }

    public void Commit() => (committed, trial) = (trial, committed);

    private readonly record struct Run(UniaxialLaw Law, int First, int Count, int State, int StateSize);
}
