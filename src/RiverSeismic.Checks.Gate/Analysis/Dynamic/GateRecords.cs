using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>
/// The ground motions of a time history (入力地震動). Each is applied as it is, in both directions and both signs, so it must already
/// fit the site's design spectrum. A motion needs three or more different records for a pass.
/// </summary>
public sealed record GateRecords
{
    internal const double UsualSpectrumRatio = 0.85;

    private const double UsualDamping = 0.05;

    /// <summary>The records for level 2-1.</summary>
    public IReadOnlyList<AccelerationRecord> Level21 { get; init; } = [];

    /// <summary>The records for level 2-2.</summary>
    public IReadOnlyList<AccelerationRecord> Level22 { get; init; } = [];

    /// <summary>The ratio of Rayleigh damping at the two main modes (減衰定数): 0.05. It may be given alone, for fitted waves.</summary>
    public double? DampingRatio { get; init; }

    /// <summary>
    /// The share of the design spectrum that the records must reach at every period that matters, or their checks are incomplete.
    /// It can be lowered for motions that were made for the site. Where 2.5 requires the time history, weaker records then leave the
    /// unmet requirement <c>gate.records</c>, to be closed with the reason.
    /// </summary>
    public double LeastSpectrumRatio { get; init; } = UsualSpectrumRatio;

    /// <summary>The longest time step. A record that is sampled more finely keeps its own, and a stiff gate gets a shorter one.</summary>
    public Duration TimeStep { get; init; } = Duration.FromSeconds(0.01);

    internal IReadOnlyList<AccelerationRecord> For(MotionLevel motion) => motion == MotionLevel.Level21 ? Level21 : Level22;

    internal Traced<double> Damping()
    {
        var title = new Text("Damping ratio", "減衰定数");
        Citation choice = Citation.OwnChoice(new Text("Rayleigh damping at the two main modes", "主要な2つのモードによるレーリー減衰"));
        return DampingRatio is double given
            ? Traced.Given("h", given, title).InPlaceOf(UsualDamping)
            : Traced.Constant("h", UsualDamping, choice, title);
    }

    internal void Validate(InputFaults faults)
    {
        if (faults.Given(Level21, "The list of level 2-1 records") & faults.Given(Level22, "The list of level 2-2 records"))
        {
            faults.Require(Level21.Count + Level22.Count > 0 || DampingRatio is not null, $"There is no record for the time history.");
            faults.Require(Level21.Concat(Level22).All(record => record is not null), $"A record is missing.");
        }

        faults.InRange(LeastSpectrumRatio, 0, 1, "The least share of the design spectrum");
        faults.InRange(DampingRatio ?? 0, 0, 0.5, "The damping ratio");
        faults.InRange(TimeStep.Seconds, 1e-4, 0.02, "The time step in seconds");
    }
}
