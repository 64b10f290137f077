namespace RiverSeismic.Spectra;

/// <summary>Over which periods, and how closely, a wave must fit its target (適合条件).</summary>
public sealed record MatchingOptions
{
    private const int PeriodsPerOctave = 120;

    /// <summary>The shortest period fitted, at least four time steps: 0.1 s unless it is set.</summary>
    public Duration ShortestPeriod { get; init; } = Duration.FromSeconds(0.1);

    /// <summary>The longest period fitted, at most half the wave's duration: 5 s unless it is set.</summary>
    public Duration LongestPeriod { get; init; } = Duration.FromSeconds(5);

    /// <summary>How far the wave's spectrum may lie from the target, as a fraction: 0.1 unless it is set.</summary>
    public double Tolerance { get; init; } = 0.1;

    internal void Validate(InputFaults faults, TargetSpectrum target, double step, double duration)
    {
        double shortest = ShortestPeriod.Seconds;
        double longest = LongestPeriod.Seconds;
        faults.InRange(Tolerance, 0.01, 0.5, "The tolerance");
        faults.Require(longest > shortest, $"The longest period is {longest} s; it must be above the shortest, {shortest} s.");
        faults.Require(
            shortest >= 4 * step,
            $"The shortest period is {shortest} s; it must be at least four time steps of {step} s. Use a finer step.");
        faults.Require(
            longest <= duration / 2,
            $"The longest period is {longest} s; it must be at most half the duration of {duration} s. Use a longer wave.");
        faults.Require(
            shortest <= 0 || (shortest >= target.Shortest && longest <= target.Longest),
            $"The target covers {target.Shortest} to {target.Longest} s, which is less than {shortest} to {longest} s.");
    }

    /// <summary>Periods over the whole range, evenly spaced on a logarithmic axis.</summary>
    internal double[] Periods() => PeriodChart.LogSpaced(
        ShortestPeriod.Seconds, LongestPeriod.Seconds, 1 + (int)Math.Ceiling(PeriodsPerOctave * Math.Log2(LongestPeriod / ShortestPeriod)));
}
