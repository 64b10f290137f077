using RiverSeismic.FrameFem;
using RiverSeismic.Spectra;
using static RiverSeismic.Checks.Gate.Tests.Gates;

namespace RiverSeismic.Checks.Gate.Tests;

/// <summary>Periods, the response spectrum and the time history, on a gate that is nearly a single mass on a spring.</summary>
public class DynamicTests
{
    private const double DeckWeight = 500;

    private static readonly GivenVibration FixedBase = new()
    {
        FoundationSprings = new FoundationStiffness
        {
            Horizontal = SpringStiffness.FromKilonewtonsPerMeter(1e11),
            Vertical = SpringStiffness.FromKilonewtonsPerMeter(1e11),
            Rotational = RotationalStiffness.FromKilonewtonMetersPerRadian(1e12),
        },
    };

    private static readonly GateStructure TopHeavy = SlenderPier.Dry().WithPier(pier => pier with { Weights = [new(M(0), Kn(0))] }) with
    {
        Columns = SlenderPier.Columns with { Weights = [new(M(7), Kn(0))] },
        Gate = Small.Gate with { Weight = Kn(1e-3) },
    };

    private static readonly GateOptions OnRock = Draft with { GivenFlow = FixedBase, GivenTransverse = FixedBase };

    [Fact]
    public void Both_periods_are_those_of_a_stepped_cantilever()
    {
        const double Modulus = 2.5e7, Deck = 10.4;
        static double Flexibility(double from, double to, double inertia) =>
            (Math.Pow(Deck - from, 3) - Math.Pow(Deck - to, 3)) / (3 * Modulus * inertia);
        var sway = DeckWeight * (Flexibility(0, 7, 8 * Math.Pow(1.1, 3) / 12) + Flexibility(7, 9.5, 2 * 0.9 / 12));

        var vibration = TopHeavy.Run(OnRock).Transverse.Level1[0].Vibration;

        Near.Relative(Math.Tau * Math.Sqrt(sway / 9.8), vibration.Period.SiValue, 1e-3, "eigenvalue");
        Near.Relative(2.01 * Math.Sqrt(sway), vibration.StaticPeriod.SiValue, 1e-3, "static formula");
    }

    [Fact]
    public void An_elastic_pier_shakes_as_its_response_spectrum_says()
    {
        var records = new GateRecords { Level21 = [Noise(0.05)[0]], TimeStep = Duration.FromSeconds(0.0025) };

        var result = TopHeavy.Run(OnRock with { Records = records }).Transverse.Level21.Dynamic[0];

        var spectrum = ResponseSpectrum.Of(records.Level21[0], [result.Static.Vibration.Period.Value]);
        var shear = result.Records[0].ForcesAtPeakShear.Single(forces => forces.Member == GateMember.Pier).Shear;
        Near.Relative(spectrum.RelativeDisplacement[0].Meters, result.Records[0].DeckDisplacement.Peak.Meters, 0.01, "displacement");
        Near.Relative(DeckWeight / 9.8 * spectrum.PseudoAcceleration.SiValues[0], Math.Abs(shear.Kilonewtons), 0.01, "shear");
    }

    [Fact]
    public void A_yielding_pier_carries_no_more_than_its_pushover_strength()
    {
        var result = TopHeavy.Run(OnRock with { Records = new GateRecords { Level22 = Noise(2) } }).Transverse.Level22.Dynamic[0];

        var shears = result.Records.Select(record => record.ForcesAtPeakShear.Single(forces => forces.Member == GateMember.Pier).Shear);

        Assert.All(shears, shear => Near.Relative(result.Static.CapacityCoefficient.Value * DeckWeight, Math.Abs(shear.Kilonewtons), 0.05));
    }

    [Fact]
    public void The_response_spectrum_of_a_single_mass_is_its_weight_times_the_spectrum()
    {
        var result =
            TopHeavy.Run(OnRock with { Level1Method = Level1Method.ResponseSpectrum }).Transverse.Level1.Single(each => each.Sign > 0);
        var motion = new DesignMotion(Draft.Edition, MotionLevel.Level1, Site.GroundType, Site.Zone);

        var foot = result.Forces.First(forces => forces.Member == GateMember.Pier);

        Near.Relative(
            DeckWeight / 9.8 * motion.SpectralAcceleration(result.Vibration.Period).SiValue * 10.4, foot.Moment.KilonewtonMeters, 1e-3);
    }

    [Fact]
    public void The_response_spectrum_also_runs_on_an_elastic_slab_with_fill() =>
        UShaped.Verify(Draft with { Level1Method = Level1Method.ResponseSpectrum }).ThrowUnlessPassed();

    [Fact]
    public void Higher_modes_are_an_unmet_requirement_until_every_level_is_analysed()
    {
        static bool IsUnmet(GateResponse response) => response.Warnings.Any(warning => warning.Id == "gate.higher-modes");
        var modal = Draft with { Level1Method = Level1Method.ResponseSpectrum };
        var records = new GateRecords { Level21 = [Noise(0.1)[0]], Level22 = [Noise(0.1)[0]] };

        Assert.False(IsUnmet(TopHeavy.Run(OnRock)));
        Assert.True(IsUnmet(Small.Run()));
        Assert.True(IsUnmet(Small.Run(Draft with { Records = records })));
        Assert.True(IsUnmet(Small.Run(modal with { Records = records with { Level21 = [] } })));
        Assert.False(IsUnmet(Small.Run(modal with { Records = records })));
    }
}
