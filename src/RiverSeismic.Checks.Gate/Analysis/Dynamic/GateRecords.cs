using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>
/// The ground motions of a time history (入力地震動). Each is applied as it is, in both directions and both signs, so it must already
/// fit the site's design spectrum. A motion needs three or more records for a pass.
/// </summary>
public sealed record GateRecords
{
    /// <summary>The records for level 2-1.</summary>
    public IReadOnlyList<AccelerationRecord> Level21 { get; init; } = [];

    /// <summary>The records for level 2-2.</summary>
    public IReadOnlyList<AccelerationRecord> Level22 { get; init; } = [];

    /// <summary>The ratio of Rayleigh damping at the two main modes (減衰定数): 0.05.</summary>
    public double? DampingRatio { get; init; }

    /// <summary>
    /// The share of the design spectrum that the records' mean spectrum must reach at the natural period, or their checks are
    /// incomplete. Set it to zero for motions that were made for the site and are not meant to fit.
    /// </summary>
    public double LeastSpectrumRatio { get; init; } = 0.85;

    /// <summary>The longest time step. A record that is sampled more finely keeps its own.</summary>
    public Duration TimeStep { get; init; } = Duration.FromSeconds(0.01);

    internal IReadOnlyList<AccelerationRecord> For(MotionLevel motion) => motion == MotionLevel.Level21 ? Level21 : Level22;

    internal Traced<double> Damping()
    {
        var title = new Text("Damping ratio", "減衰定数");
        Citation choice = Citation.OwnChoice(new Text("Rayleigh damping at the two main modes", "主要な2つのモードによるレーリー減衰"));
        return DampingRatio is double given ? Traced.Given("h", given, title) : Traced.Constant("h", 0.05, choice, title);
    }

    internal void Validate(InputFaults faults)
    {
        if (faults.Given(Level21, "The list of level 2-1 records") & faults.Given(Level22, "The list of level 2-2 records"))
        {
            faults.Require(Level21.Count + Level22.Count > 0, $"There is no record for the time history.");
            faults.Require(Level21.Concat(Level22).All(record => record is not null), $"A record is missing.");
        }

        faults.InRange(LeastSpectrumRatio, 0, 1, "The least share of the design spectrum");
        faults.InRange(DampingRatio ?? 0, 0, 0.5, "The damping ratio");
        faults.InRange(TimeStep.Seconds, 1e-4, 0.02, "The time step in seconds");
    }
}
