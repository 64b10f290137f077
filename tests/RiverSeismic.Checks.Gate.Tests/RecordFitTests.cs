using RiverSeismic.Samples;
using RiverSeismic.Spectra;
using static RiverSeismic.Checks.Gate.Tests.Gates;

namespace RiverSeismic.Checks.Gate.Tests;

/// <summary>Which records can stand for a design motion, on a gate whose two main periods are about 0.2 and 0.11 s.</summary>
public class RecordFitTests
{
    private const string Rotation = "gate.dynamic.rotation.column.transverse.l2-2";

    private static readonly DesignMotion Motion = new(Edition.Revised2024, MotionLevel.Level22, GroundType.I, SeismicZone.A2);

    private static readonly AccelerationRecord[] Waves =
        [.. Enumerable.Range(1, 3).Select(seed => ArtificialWave.Create(Motion, new() { Seed = seed }).Record)];

    private static readonly Dictionary<string, (Func<AccelerationRecord[]> Records, string Cause)> Unfit = new()
    {
        ["two records"] = (() => Waves[..2], "three or more different records"),
        ["a copy, scaled and reversed"] = (() => [Waves[0], Waves[1], Waves[0].Scale(-1.05)], "three or more different records"),
        ["all too weak"] = (() => [.. Waves.Select(wave => wave.Scale(0.7))], "of the design spectrum"),
        ["one strong for two weak"] = (() => [Waves[0].Scale(1.8), Waves[1].Scale(0.6), Waves[2].Scale(0.6)], "of the design spectrum"),
        ["nothing at the second mode"] = (() => [.. Waves.Select(wave => wave.LowPass(Frequency.FromHertz(7)))], "weakest at 0.1"),
        ["nothing once it yields"] = (() => [.. Waves.Select(wave => wave.HighPass(Frequency.FromHertz(3.3)))], "weakest at 0.4"),
        ["sines at the first period"] = (() => [Sine(0.18), Sine(0.19), Sine(0.2)], "of the design spectrum"),
    };

    public static TheoryData<string> Faults => [.. Unfit.Keys];

    [Fact]
    public void Three_fitted_waves_are_accepted() => Verify(new() { Level22 = Waves }).Statically().ThrowUnlessPassed();

    [Theory]
    [MemberData(nameof(Faults))]
    public void Records_that_cannot_stand_for_the_motion_confirm_nothing(string fault)
    {
        var check = Verify(new() { Level22 = Unfit[fault].Records() })[Rotation];

        Assert.Equal((Verdict.Incomplete, false), (check.Verdict, check.IsUnmetRequirement));
        Assert.Contains(Unfit[fault].Cause, check.ToString());
    }

    [Fact]
    public void Weak_records_that_a_lowered_limit_lets_by_are_an_unmet_requirement()
    {
        var report = Verify(new() { Level22 = [.. Waves.Select(wave => wave.Scale(0.7))], LeastSpectrumRatio = 0 }).Statically();

        report.Is(Verdict.Pass, Rotation);
        Assert.Equal("gate.records", Assert.Single(report.UnmetRequirements).Id);
        Assert.Equal(Verdict.Pass, report.Close("gate.records", "Made for the site.").Verdict);
    }

    [Theory]
    [InlineData(0.9, 0.9)]
    [InlineData(0.7, 1.1)]
    public void A_record_that_is_a_little_weak_at_every_period_is_an_unmet_requirement(double first, double others)
    {
        var report = Verify(new() { Level22 = [Waves[0].Scale(first), Waves[1].Scale(others), Waves[2].Scale(others)] }).Statically();

        Assert.Equal("gate.records", Assert.Single(report.Checks, check => check.Verdict == Verdict.Incomplete).Id);
    }

    [Fact]
    public void A_records_own_warnings_reach_the_report()
    {
        var warning = Warning.Assumption("record.maybe-truncated", "It may be cut short.");
        var doubted = new AccelerationRecord(Waves[0].Values, Waves[0].TimeStep) { Warnings = [warning] };

        Assert.Contains(warning, Verify(new() { Level22 = [doubted] }).Warnings);
    }

    private static AccelerationRecord Sine(double period) => new(
        Series.FromSi<Acceleration>(
            [.. Enumerable.Range(0, 800).Select(i => 1.6 * double.SinPi(i / 799.0) * double.SinPi(0.02 * i / period))]),
        Duration.FromSeconds(0.01));

    private static CheckReport Verify(GateRecords records) => GateRules.Standard.Evaluate(GateAnalysis.Run(
        SmallGate.Structure, SmallGate.Site, SmallGate.Options with { Records = records, SkipsAutomaticDynamicAnalysis = true }));
}
