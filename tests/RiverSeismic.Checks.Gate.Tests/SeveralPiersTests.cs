using RiverSeismic.Sections;
using static RiverSeismic.Checks.Gate.Tests.Gates;

namespace RiverSeismic.Checks.Gate.Tests;

/// <summary>What each of the piers on one slab must be checked for.</summary>
public class SeveralPiersTests
{
    [Fact]
    public void A_pier_that_yields_second_needs_its_own_ductility()
    {
        // Columns this light do not drag the second wall to yield, so the pushover never sees it.
        var gate = Walls(Hinge(1600, 0.05), Hinge(3700, 0.00101)) with
        {
            Columns = UShaped.Columns with { Section = Ringed(0.6, 0.6, BarSize.D19, 0.15) },
            Deck = UShaped.Deck with { Weight = Kn(50) },
            Attachments = [],
        };

        var response = gate.Run();

        var report = GateRules.Standard.Evaluate(response);
        Assert.All(response.Transverse.Level22.Cases, first =>
        {
            Assert.Equal(GateOutcome.D, first.Outcome);
            Assert.True(first.Coefficient.Value < first.CapacityCoefficient.Value, first.ToString());
        });
        report.Is(Verdict.Fail, "gate.capacity.transverse.l2-2");
        Assert.Contains(report["gate.capacity.transverse.l2-2"].Notes, note => note.English.Contains("Pier 2", StringComparison.Ordinal));
    }

    [Fact]
    public void A_pier_that_yields_second_may_be_left_leaning_farther()
    {
        var response = Walls(Hinge(3000, 0.05), Hinge(1500, 0.05, yield: 0.004)).Run();

        var check = GateRules.Standard.Evaluate(response)["gate.residual.transverse.l2-2"];
        var first = response.Transverse.Level22.Cases.Max(result => result.Ductility.ResidualDisplacement.SiValue);
        Assert.True(check.Demand.SiValue > 1.05 * first, $"{check} {first}");
        Assert.Equal(check.Demand.SiValue, response.Transverse.Level22.ResidualDisplacement.SiValue);
    }

    [Fact]
    public void A_twin_that_yields_second_has_the_displacements_that_the_pushover_gives_the_first()
    {
        var result = Walls(Hinge(3000, 0.02), Hinge(3000, 0.02)).Run().Flow.Level22.Cases[0];

        var twin = Assert.Single(result.Design.LaterPiers);
        Near.Relative(result.CapacityCoefficient.Value, twin.CapacityCoefficient.Value, 0.005);
        Near.Relative(result.Ductility.YieldDisplacement.SiValue, twin.Ductility.YieldDisplacement.SiValue, 0.005);
        Near.Relative(result.Ductility.UltimateDisplacement.SiValue, twin.Ductility.UltimateDisplacement.SiValue, 0.005);
    }

    [Fact]
    public void A_pier_that_stays_elastic_needs_no_ductility() => Assert.All(
        Walls(Hinge(3000, 0.05), Hinge(30000, 0.0011)).Run().Transverse.Level22.Cases, each => Assert.Empty(each.Design.LaterPiers));

    [Fact]
    public void A_shared_slab_resists_punching_on_the_sides_that_lie_within_it()
    {
        // The section around a wall of 8 m by 1.2 m is 9.5 m by 2.7 m. Its outer side lies at 5.95 m.
        var wide = UShaped.Verify()["gate.punching.flow.l2"];
        var narrow = UShaped.WithSlab(_ => Slab(9, 11, 1.5)).Verify()["gate.punching.flow.l2"];

        static double[] Sides(Check check) =>
            [.. Traced.WithInputs(check.Capacity).Where(value => value.Symbol is "b_−X" or "b_+X" or "b_−Y" or "b_+Y")
                .Select(value => Math.Round(value.SiValue, 6)).Order()];
        Assert.Equal([2.7, 2.7, 9.5, 9.5], Sides(wide));
        Assert.Equal([9.0], Sides(narrow));
        Near.Relative(wide.Capacity.SiValue * 9 / 24.4, narrow.Capacity.SiValue, 1e-6);
        var weight = (24.5 * 8 * 1.2 * 5) + (24.5 * 0.81 * 4) + 350 + (24.5 * 1.5 * 9.5 * 2.7);
        Assert.InRange(wide.Demand.SiValue / 1e3, weight, 1.6 * weight);
    }

    [Fact]
    public void Heavy_piers_punch_through_a_thin_shared_slab()
    {
        var slab = Slab(10, 12, 0.5);
        var gate = UShaped.WithSlab(_ => slab with { Overhangs = [.. slab.Overhangs.Select(side => side with { Stirrups = null })] }) with
        {
            Attachments = [new() { Name = "Hoist", Weight = Kn(8000), Level = M(10.5) }],
            Performance = GatePerformance.Performance1,
        };

        gate.Verify().Is(Verdict.Fail, "gate.punching.transverse.l1");
    }

    // With the increase, 30 N/mm² concrete allows 2.85 N/mm² at most, and these stirrups with the concrete about 6.5.
    [Theory]
    [InlineData(40, 20000, Verdict.Pass)]
    [InlineData(40, 60000, Verdict.Incomplete)]
    [InlineData(30, 60000, Verdict.Fail)]
    [InlineData(40, 160000, Verdict.Fail)]
    public void Punching_of_a_shared_slab_asks_for_an_upper_limit_that_is_not_known(double strength, double kilonewtons, Verdict verdict)
    {
        var slab = Slab(10, 12, 0.5);
        var stirrups = new Stirrups(5, BarSize.D25, M(0.125), Steel);
        var gate = UShaped.WithSlab(_ => slab with
        {
            Concrete = new Concrete(Pressure.FromMegapascals(strength)),
            Overhangs = [.. slab.Overhangs.Select(side => side with { Stirrups = stirrups })],
        }) with
        {
            Attachments = [new() { Name = "Hoist", Weight = Kn(kilonewtons), Level = M(10.5) }],
            Performance = GatePerformance.Performance1,
        };

        var report = gate.Verify();

        report.Is(verdict, "gate.punching.flow.l1");
        Assert.Equal(verdict == Verdict.Incomplete, report["gate.punching.flow.l1"].IsUnmetRequirement);
    }

    private static GateStructure Walls(MemberConstants first, MemberConstants second) => UShaped.Dry() with
    {
        Backfill = null,
        Piers =
        [
            UShaped.Piers[0] with { GivenFlow = first, GivenTransverse = first },
            UShaped.Piers[1] with { GivenFlow = second, GivenTransverse = second },
        ],
    };

    private static MemberConstants Hinge(double kilonewtonMeters, double ultimate, double yield = 0.001) => new()
    {
        Foot = new HingeConstants
        {
            YieldMoment = Torque.FromKilonewtonMeters(kilonewtonMeters),
            YieldRotation = Angle.FromRadians(yield),
            UltimateRotation = Angle.FromRadians(ultimate),
        },
    };
}
