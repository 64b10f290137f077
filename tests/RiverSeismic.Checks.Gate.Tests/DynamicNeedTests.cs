using RiverSeismic.Piles;
using RiverSeismic.Samples;
using RiverSeismic.Sections;
using RiverSeismic.Spectra;
using static RiverSeismic.Checks.Gate.Tests.Gates;

namespace RiverSeismic.Checks.Gate.Tests;

/// <summary>When clause 2.5 requires a dynamic verification, and what is then done without being asked.</summary>
public class DynamicNeedTests
{
    private static readonly GateOptions Static = SmallGate.Options with { SkipsAutomaticDynamicAnalysis = true };
    private static readonly Lazy<GateResponse> ByDefault = new(() => Run(SmallGate.Structure, SmallGate.Options));

    /// <summary>A light column on a stout pier, which the pier's own sway whips.</summary>
    private static readonly GateStructure Whipped = SmallGate.Structure with
    {
        Columns = SmallGate.Structure.Columns with
        {
            Section = Ringed(1, 1, BarSize.D29, 0.15),
            FlowHoops = Hooped(4, 0),
            TransverseHoops = Hooped(4, 0),
        },
    };

    [Fact]
    public void With_heavy_higher_modes_and_no_records_waves_are_fitted_and_run_and_the_report_says_so()
    {
        var report = GateRules.Standard.Evaluate(ByDefault.Value);

        report.ThrowUnlessPassed();
        Assert.Empty(report.ClosedRequirements);
        report.Is(Verdict.Pass, "gate.dynamic.rotation.column.flow.l2-1");
        report.Is(Verdict.Pass, "gate.dynamic.rotation.column.transverse.l2-2");
        Assert.All(ByDefault.Value.Transverse.Level22.Dynamic, result => Assert.Equal(3, result.Records.Count));
        Assert.Contains(report.Warnings, warning => warning is { Id: "gate.fitted-waves", Kind: WarningKind.Assumption });
        Assert.Contains(report.UnconfirmedValues, value => value is { Symbol: "m_h,lim", SiValue: 0.4, Citation.Basis: Basis.OwnChoice });
    }

    [Fact]
    public void A_gate_that_passes_the_static_method_fails_its_time_history()
    {
        var (statically, whole) = (Verify(Whipped, Static), Verify(Whipped, SmallGate.Options));

        Assert.Equal(
            "gate.higher-modes", Assert.Single(statically.Checks, check => check.Verdict is Verdict.Fail or Verdict.Incomplete).Id);
        Assert.Equal((Verdict.Fail, "gate.dynamic.rotation.column.transverse.l2-1"), (whole.Verdict, whole.Governing.Id));
    }

    [Fact]
    public void Level_1_takes_the_worse_of_the_coefficient_and_the_response_spectrum()
    {
        var gate =
            Small with { Performance = GatePerformance.Performance1, Columns = Small.Columns with { Height = M(7) }, Attachments = [] };
        var always = Whole with { HigherModeMassRatio = 0 };
        var (uniform, modal) = (gate.Verify(), gate.Verify(Draft with { Level1Method = Level1Method.ResponseSpectrum }));

        var checks =
            gate.Verify(always).Checks.Where(check => check.Id.StartsWith("gate.shear-stress", StringComparison.Ordinal)).ToArray();

        Assert.Contains(checks, check => modal[check.Id].Ratio > 1.05 * uniform[check.Id].Ratio);
        Assert.Contains(checks, check => modal[check.Id].Ratio < 0.95 * uniform[check.Id].Ratio);
        Assert.All(checks, check => Assert.Equal(Math.Max(uniform[check.Id].Ratio.Value, modal[check.Id].Ratio.Value), check.Ratio));
    }

    [Fact]
    public void The_foundation_takes_the_moment_that_the_response_spectrum_puts_on_it()
    {
        var result = ByDefault.Value.Transverse.Level1.Single(each => each.Sign > 0);
        var foot = result.SpectrumForces.First(forces => forces.Member == GateMember.Pier);
        var loads = ByDefault.Value.Foundation.Level1.First(each => each.Case.Direction == LoadDirection.PositiveY).Case;

        // The slab is 2 m thick.
        var moment = loads.Inertia.Where(part => !part.MovesWithGround)
            .Sum(part => part.Level1Coefficient.Value * part.Weight.Newtons * (part.Height.Meters - 2));

        Assert.True(foot.Moment > 1.1 * result.Forces.First(forces => forces.Member == GateMember.Pier).Moment);
        Near.Relative(foot.Moment.NewtonMeters, moment, 1e-6);
    }

    [Fact]
    public void The_foundation_takes_the_peaks_of_a_time_history_that_exceed_the_static_forces()
    {
        var gate = Small.OnPiles();
        var response = gate.Run(Draft with { Records = new GateRecords { Level22 = Noise(4) } });
        var history = response.Flow.Level22.Dynamic.Single(each => each.Static.Sign > 0);
        var peak = history.Records.Average(
            record => Math.Abs(record.ForcesAtPeakShear.Single(forces => forces.Member == GateMember.Pier).Shear.Newtons));

        double[] Shears(GateResponse of) => [.. of.Foundation.Level2.Select(each => each.Case)
            .Where(each => each.Direction == LoadDirection.PositiveX)
            .Select(each => each.Inertia.Where(part => !part.MovesWithGround)
                .Sum(part => part.Weight.Newtons * (part.Level2Coefficient ?? part.Level2Cap ?? each.Level2Coefficient.Value)))];

        Assert.True(Shears(gate.Run()).Max() < 0.8 * peak);

        // The peak holds the permanent thrust of the water, which is 3 % of it.
        Assert.InRange(Shears(response).Max(), 0.95 * peak, 1.3 * peak);
    }

    [Fact]
    public void The_whip_of_the_deck_loads_the_foundation_but_does_not_set_its_ductility()
    {
        var stout = SmallGate.WithColumn(M(1.6), BarSize.D38);

        var response = Run(stout, SmallGate.Options with { HigherModeMassRatio = 0 });

        var raised = response.Foundation.Level2.Select(each => each.Case).First(each => each.Inertia[0].Level2Coefficient is not null);
        var body = raised.Inertia.Where(part => !part.MovesWithGround).ToArray();
        var force = body.Sum(part => part.Weight.Newtons * (part.Level2Coefficient ?? part.Level2Cap.Value));
        Near.Relative(force / body.Sum(part => part.Weight.Newtons), raised.Level2Coefficient.Value, 1e-9);
    }

    [Theory]
    [InlineData(true, false, 2.6, true)]
    [InlineData(true, false, 1.5, false)]
    [InlineData(false, true, 2.6, true)]
    [InlineData(true, true, 2.6, false)]
    public void A_stronger_motion_must_be_given_in_the_form_that_each_method_reads(
        bool asCoefficient, bool asSpectrum, double plateau, bool isUnmet)
    {
        Dictionary<MotionLevel, StandardCurve> Curve(bool isGiven, double value) => !isGiven ? [] : new()
        {
            [MotionLevel.Level22] = new()
            {
                RiseFactor = value / Math.Pow(0.3, 2 / 3.0),
                RiseExponent = 2 / 3.0,
                PlateauStart = Duration.FromSeconds(0.3),
                Plateau = value,
                PlateauEnd = Duration.FromSeconds(0.7),
                FallFactor = 0.7 * value,
                FallExponent = 1,
            },
        };
        var motion =
            new MotionOptions { CoefficientCurves = Curve(asCoefficient, plateau), SpectrumCurves = Curve(asSpectrum, 1e3 * plateau) };
        var records = asCoefficient ? new GateRecords { Level22 = [Noise(0.1)[0]] } : null;

        var report = Verify(SmallGate.Structure, Static with { Motion = motion, Records = records });

        Assert.Equal(isUnmet, report.UnmetRequirements.Any(check => check.Id == "gate.given-motion"));
    }

    [Fact]
    public void Turning_it_off_leaves_one_requirement_that_a_reason_closes()
    {
        var response = Run(SmallGate.Structure, Static);

        var report = GateRules.Standard.Evaluate(response);

        Assert.Empty(response.Flow.Level22.Dynamic);
        Assert.Empty(response.Flow.Level1[0].SpectrumForces);
        Assert.Equal("gate.higher-modes", Assert.Single(report.UnmetRequirements).Id);
        Assert.Equal((Verdict.Incomplete, Verdict.Pass), (report.Verdict, report.Close("gate.higher-modes", "Run elsewhere.").Verdict));
    }

    [Theory]
    [InlineData(1.49, false)]
    [InlineData(1.5, true)]
    public void A_long_period_requires_it_too(double seconds, bool isNeeded)
    {
        var given = new GivenVibration { Level2Period = Duration.FromSeconds(seconds) };

        var response = Small.Run(Draft with { GivenFlow = given, HigherModeMassRatio = 1 });

        Assert.Equal((isNeeded, false), (response.Flow.NeedsDynamicAnalysis, response.Transverse.NeedsDynamicAnalysis));
        Assert.Equal(
            isNeeded, response.Warnings.Any(warning => warning is { Id: "gate.higher-modes", Kind: WarningKind.UnmetRequirement }));
    }

    [Fact]
    public void A_slender_tower_has_a_long_period_of_its_own()
    {
        var tower = Small.Dry().WithPier(pier => pier with { Weights = [new(M(0), Kn(0))] }) with
        {
            Columns = Small.Columns with { Height = M(14) },
            Attachments = [],
            Gate = Small.Gate with { Weight = Kn(1) },
        };

        var transverse = tower.Run().Transverse;

        Assert.True(transverse.Need.Share.Value < 0.4 && transverse.Level22.Governing.Vibration.Period.SiValue > 1.5);
        Assert.True(transverse.NeedsDynamicAnalysis);
    }

    [Fact]
    public void A_given_limit_that_spares_the_time_history_is_shown_beside_the_usual_one()
    {
        var report = Verify(SmallGate.Structure, SmallGate.Options with { HigherModeMassRatio = 0.95 });

        report.Is(Verdict.Omitted, "gate.dynamic.rotation");
        Assert.Contains(report.GivenValues, value => value is { Symbol: "m_h,lim", SiValue: 0.95, DerivedSiValue: 0.4 });
        Assert.Contains(report.Warnings, warning => warning is { Id: "gate.dynamic-limits", Kind: WarningKind.Assumption });
    }

    [Fact]
    public void A_motion_without_records_gets_fitted_waves_beside_one_that_has_them()
    {
        var given = ByDefault.Value.Flow.Level21.Dynamic[0].Records.Select(each => each.Record.Scale(1.1)).ToArray();

        var flow = Run(SmallGate.Structure, SmallGate.Options with { Records = new() { Level21 = given } }).Flow;

        Assert.Equal(given, flow.Level21.Dynamic[0].Records.Select(each => each.Record));
        Assert.Equal(3, flow.Level22.Dynamic[0].Records.Count);
    }

    [Theory]
    [InlineData(Edition.Draft2007, GroundType.I)]
    [InlineData(Edition.Draft2007, GroundType.III)]
    [InlineData(Edition.Revised2024, GroundType.II)]
    [InlineData(Edition.Revised2024, GroundType.III)]
    public void The_fitted_waves_reach_the_spectrum_at_every_period_that_can_matter(Edition edition, GroundType ground) =>
        Assert.All([MotionLevel.Level21, MotionLevel.Level22], level =>
        {
            var motion = new DesignMotion(edition, level, ground, SeismicZone.B2);
            Duration[] periods = [.. Enumerable.Range(0, 61).Select(i => Duration.FromSeconds(0.05 * Math.Pow(100, i / 60.0)))];

            Assert.All(FittedWaves.For(motion, default), wave => Assert.All(
                ResponseSpectrum.Of(wave, periods).AbsoluteAcceleration.Zip(periods),
                found => Assert.True(found.First > 0.89 * motion.SpectralAcceleration(found.Second).Value)));
        });

    private static GateResponse Run(GateStructure gate, GateOptions options) => GateAnalysis.Run(gate, SmallGate.Site, options);

    private static CheckReport Verify(GateStructure gate, GateOptions options) => GateRules.Standard.Evaluate(Run(gate, options));
}
