using RiverSeismic.Piles;
using RiverSeismic.Sections;
using static RiverSeismic.Checks.Gate.Tests.Gates;

namespace RiverSeismic.Checks.Gate.Tests;

/// <summary>The elastic slab against the rigid one and the closed form, and a gate on a caisson.</summary>
public class FoundationTests
{
    private static readonly GateOptions Elastic = Draft with { ForcesElasticSlab = true };

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_very_stiff_elastic_slab_gives_the_rigid_periods(bool onPiles)
    {
        var gate = Stiff(onPiles ? Small.OnPiles() : Small);

        var (rigid, elastic) = (gate.Run(), gate.Run(Elastic));

        Assert.True(elastic.HasElasticSlab && !rigid.HasElasticSlab);
        Near.Relative(rigid.Flow.Level1[0].Vibration.Period.SiValue, elastic.Flow.Level1[0].Vibration.Period.SiValue, 2e-3, "flow");
        Near.Relative(
            rigid.Transverse.Level1[0].Vibration.Period.SiValue, elastic.Transverse.Level1[0].Vibration.Period.SiValue, 2e-3, "transverse");
    }

    [Fact]
    public void A_very_stiff_elastic_slab_gives_the_rigid_pile_reactions()
    {
        var report = Stiff(Small.OnPiles()).Verify(Elastic);

        Near.Relative(report["foundation.pile.bearing.flow"].Demand.SiValue, report["gate.pile-reaction.flow"].Demand.SiValue, 1e-3);
    }

    [Fact]
    public void A_very_stiff_elastic_slab_has_the_moment_of_a_straight_base_pressure()
    {
        // Only the pier's loads bend the slab. Its own inertia and its share of the friction act half a thickness apart.
        var response = Stiff(Weightless(Small).WithSlab(_ => Slab(8, 10, 1.8))).Run(Elastic);
        var result = response.Transverse.Level1.Single(each => each.Sign > 0);
        var loads = response.Foundation.Level1.First(each => each.Case.Direction == LoadDirection.PositiveY).State.Loads;
        const double Width = 10, Reach = 4.1;
        var mean = (loads.Vertical.Kilonewtons / Width) - (24.5 * 8 * 1.8);
        var slope = loads.Moment.KilonewtonMeters * 12 / Math.Pow(Width, 3);
        var friction = loads.Horizontal.Kilonewtons / Width * Reach * 0.9;
        var expected = ((mean + (slope * 0.9)) * Reach * Reach / 2) + (slope * Math.Pow(Reach, 3) / 3) - friction;

        // The friction under half an element beside the face acts on the pier's side of it, which is worth about 0.5 %.
        Near.Relative(expected, FaceMoment(result, 0.9), 0.01);
    }

    [Fact]
    public void A_long_slab_on_springs_matches_the_beam_on_an_elastic_foundation()
    {
        // Each side is a semi-infinite beam whose end cannot turn: its force is k y / β, and its moment that force over 2β.
        var gate = Weightless(Small).WithSlab(_ => Slab(8, 36, 1.5));
        var response = gate.Run();
        var options = new FoundationOptions { Edition = Draft.Edition };
        var spring =
            8 * FoundationAnalysis.Springs(gate.Foundation, Site, options, PlanAxis.Y, SoilState.Seismic).BaseModulus.SiValue / 1e3;
        var beta = Math.Pow(spring / (4 * 2.5e7 * 8 * Math.Pow(1.5, 3) / 12), 0.25);
        var load = response.Transverse.Level1[0].Forces.Single(each => each.Member == GateMember.Pier).Axial.Kilonewtons;
        var settlement = load / spring / (1.8 + (2 / beta));

        var permanent = response.Transverse.Level1.Average(result => FaceMoment(result, 0.9));

        Assert.True(response.HasElasticSlab && beta * 17 > Math.PI);
        Near.Relative(spring * settlement / (2 * beta * beta), permanent, 0.02);
    }

    [Fact]
    public void An_elastic_slab_is_punched_no_less_than_a_rigid_one()
    {
        var (rigid, elastic) = (Small.OnPiles().Verify(), Small.OnPiles().Verify(Elastic));

        Near.Relative(rigid["foundation.slab.punching-stress.flow"].Ratio.Value, elastic["gate.punching.flow.l1"].Ratio.Value, 1e-9);
        Near.Relative(rigid["foundation.slab.punching.transverse"].Ratio.Value, elastic["gate.punching.transverse.l2"].Ratio.Value, 1e-9);
    }

    [Fact]
    public void Piers_on_a_very_stiff_shared_slab_act_as_if_fixed()
    {
        // Without fill, a symmetric U on a rigid slab shares the inertia equally between its walls.
        var gate = Stiff(UShaped with { Backfill = null });
        var cases = gate.Run().Transverse.Level1;
        double[] Feet(int sign) => [.. cases.Single(each => each.Sign == sign).Forces
            .Where(each => each.Member == GateMember.Pier && each.Location.Y.Meters == 0).Select(each => each.Shear.Kilonewtons)];
        var weight = 700 + (2 * ((24.5 * 0.81 * 4) + (24.5 * 8 * 1.2 * 5) + 200 + (7 / 12.0 * 9.8 * 8 * 5)));

        Assert.All(Feet(1).Zip(Feet(-1)), foot => Near.Relative(cases[0].Coefficient.Value * weight, foot.First - foot.Second, 1e-3));
    }

    [Fact]
    public void A_slab_that_lifts_at_level_2_is_checked_at_the_moment_at_which_it_rocks()
    {
        var gate = Weightless(Small).WithSlab(_ => Slab(8, 5, 1.8));
        var response = gate.Run(Elastic);
        Assert.Empty(response.Gaps);
        var weight = response.Foundation.Level1[0].Case.Vertical.Kilonewtons;

        var shear = GateRules.Standard.Evaluate(response)["gate.shear.slab.transverse.l2-2"].Demand.SiValue / 1e3;

        // The whole weight stands on the edge, less the slab's own weight outside the section.
        Assert.InRange(shear, weight - (24.5 * 8 * 1.8 * 0.8), weight);
    }

    [Fact]
    public void A_gate_on_a_caisson_is_verified_with_its_foundation()
    {
        var caisson = new CaissonFoundation
        {
            Slab = Slab(9, 6, 1.8),
            Length = M(10),
            Section = Ringed(9, 6, BarSize.D38, 0.15),
            EffectiveWeight = Kn(6000),
            HoopsX = new Stirrups(8, BarSize.D25, M(0.15), Steel),
            HoopsY = new Stirrups(8, BarSize.D25, M(0.15), Steel),
        };

        var report = (Small with { Foundation = caisson }).Verify();

        report.Is(Verdict.Pass, "foundation.yield.flow");
        Assert.Equal("foundation.caisson.not-checked", Assert.Single(report.Checks, check => check.Verdict == Verdict.Incomplete).Id);
    }

    [Fact]
    public void No_single_pier_stands_for_several_on_a_caisson()
    {
        var slab = Slab(10, 12, 1.8) with { PierLength = M(8), PierWidth = M(10.4) };
        var section = Ringed(10, 12, BarSize.D38, 0.15);
        var caisson = new CaissonFoundation { Slab = slab, Length = M(10), Section = section, EffectiveWeight = Kn(9000) };

        var report = (UShaped with { Foundation = caisson }).Verify();

        Assert.Contains("Verify the top slab separately", report["foundation.slab.not-checked"].ToString());
        report.Is(Verdict.Omitted, "foundation.slab.bending");
    }

    private static GateStructure Stiff(GateStructure gate) => gate.WithSlab(slab => slab with
    {
        Concrete = new Concrete(Pressure.FromMegapascals(24)) { Modulus = Traced.Given("E_c", Pressure.FromGigapascals(25e3)) },
    });

    /// <summary>No water, and a gate too light to matter.</summary>
    private static GateStructure Weightless(GateStructure gate) => gate.Dry() with { Gate = gate.Gate with { Weight = Kn(1e-3) } };

    private static double FaceMoment(Level1Case result, double face) =>
        result.Forces.First(
            each => each.Member == GateMember.Slab && Math.Abs(each.Location.X.Meters - face) < 1e-6).Moment.KilonewtonMeters;
}
