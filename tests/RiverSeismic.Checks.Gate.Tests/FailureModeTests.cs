using RiverSeismic.Sections;
using static RiverSeismic.Checks.Gate.Tests.Gates;

namespace RiverSeismic.Checks.Gate.Tests;

/// <summary>Each of the six outcomes of figure 2.6.3, from the bars to the verdict.</summary>
public class FailureModeTests
{
    [Theory]
    [InlineData(GateOutcome.A, 0.3)]
    [InlineData(GateOutcome.B, 0.8)]
    [InlineData(GateOutcome.C, 1.3)]
    public void The_hoops_of_the_columns_decide_how_they_fail(GateOutcome outcome, double concreteShare)
    {
        var ductile = Small.Run().Flow.Level21.Governing;
        var hoops = HoopsLeaving(concreteShare, ductile, Small.Columns.Section, Small.Columns.FlowHoops, SectionFace.Right);

        var response = (Small with { Columns = Small.Columns with { FlowHoops = hoops } }).Run();

        AssertOutcome(outcome, response.Flow.Level21.Governing, ductile, GateRules.Standard.Evaluate(response)["gate.residual.flow.l2-1"]);
    }

    [Theory]
    [InlineData(GateOutcome.D, 0.3)]
    [InlineData(GateOutcome.E, 0.8)]
    [InlineData(GateOutcome.F, 1.3)]
    public void The_hoops_of_the_pier_decide_how_it_fails(GateOutcome outcome, double concreteShare)
    {
        // Gate slots leave only a part of the pier's length as its web.
        var slotted = SlenderPier.WithPier(pier => pier with { TransverseHoops = pier.TransverseHoops with { Width = M(2) } });
        var ductile = slotted.Run().Transverse.Level21.Governing;
        var hoops = HoopsLeaving(concreteShare, ductile, slotted.Piers[0].Section, slotted.Piers[0].TransverseHoops, SectionFace.Top);

        var response = slotted.WithPier(pier => pier with { TransverseHoops = hoops }).Run();

        AssertOutcome(
            outcome,
            response.Transverse.Level21.Governing,
            ductile,
            GateRules.Standard.Evaluate(response)["gate.residual.transverse.l2-1"]);
    }

    [Fact]
    public void A_shear_failure_is_at_the_coefficient_at_which_the_shear_reaches_its_capacity()
    {
        var gate = Small with { Columns = Small.Columns with { FlowHoops = new Hoops() } };

        var response = gate.Run();

        var shear = response.Flow.Level22.Governing.ForcesAtCapacity.Where(each => each.Member == GateMember.Column)
            .Max(each => Math.Abs(each.Shear.Newtons));
        Near.Relative(gate.Columns.Section.Web(SectionFace.Right).Capacity().Total.SiValue, shear, 1e-4);
        Assert.Throws<CalculationException>(() => response.Flow.Level22.ResidualDisplacement);
    }

    [Fact]
    public void A_single_column_yields_when_the_moment_of_the_inertia_reaches_its_strength()
    {
        // Across the flow the two columns are cantilevers: 700 kN of deck and house, and their own weight.
        var result = Small.Run().Transverse.Level21.Governing;
        var own = 24.5 * 0.81 * 4;
        var moment = (250 * 4.7) + (100 * 6.5) + (own * 2);
        var bending = new BendingOptions { Concrete = ConcreteModel.ConfinedTypeI(Small.Columns.TransverseHoops.Confinement) };
        var strength = Small.Columns.Section.MomentCurvatureAt(Kn(350 + own), bending).Ultimate.Moment.Value.KilonewtonMeters;

        Assert.Equal(GateOutcome.A, result.Outcome);
        Near.Relative(strength / moment, result.CapacityCoefficient.Value, 0.01);
    }

    [Fact]
    public void A_portal_balances_its_inertia_with_the_moments_of_its_four_hinges()
    {
        var result = Small.Run().Flow.Level21.Governing;
        var hinges = result.ForcesAtCapacity.Where(each => each.Member == GateMember.Column).ToArray();
        var lever = (hinges[1].Location.Y - hinges[0].Location.Y).Meters;
        var swaying = 700 + (24.5 * 0.81 * 4);

        Assert.Equal(4, result.Yields.Count);
        Near.Relative(hinges.Sum(each => Math.Abs(each.Moment.KilonewtonMeters)) / lever, result.CapacityCoefficient.Value * swaying, 0.01);
    }

    [Fact]
    public void Capacities_that_are_close_give_a_warning()
    {
        var own = Small.Run().Transverse.Level21.Governing;
        var pier = own.Hinges.Single(hinge => hinge.Member == GateMember.Pier);
        var scale = 1.04 * own.CapacityCoefficient.Value / own.OtherCapacityCoefficient.Value;
        var given = new HingeConstants { YieldMoment = scale * pier.YieldMoment.Value, YieldRotation = pier.YieldRotation };

        var close = Small.WithPier(each => each with { GivenTransverse = new() { Foot = given } }).Run();

        Assert.Contains(close.Warnings, warning => warning.Id == "gate.close-capacities");
        Assert.DoesNotContain(Small.Run().Warnings, warning => warning.Id == "gate.close-capacities");
    }

    /// <summary>Hoops that carry the shear at flexural capacity, less a share of what the concrete carries without reversals.</summary>
    private static Hoops HoopsLeaving(double share, Level2Case ductile, RcSection section, Hoops old, SectionFace face)
    {
        var shear = ductile.ForcesAtCapacity.Where(each => each.Member == ductile.YieldingMember)
            .Max(each => Math.Abs(each.Shear.Newtons) / each.Count);
        var web = section.Web(face, [.. old.Stirrups]);
        var capacity = (web with { Width = old.Width ?? web.Width }).Capacity();
        var area = old.Stirrups[0].Area * ((shear - (share * capacity.Concrete.SiValue)) / capacity.Stirrups.SiValue);
        return new Hoops(new Stirrups(area, old.Stirrups[0].Spacing, Steel)) { Confinement = old.Confinement, Width = old.Width };
    }

    private static void AssertOutcome(GateOutcome outcome, Level2Case result, Level2Case ductile, Check residual)
    {
        Assert.Equal(outcome, result.Outcome);
        var isFlexural = outcome is GateOutcome.A or GateOutcome.D;
        Assert.Equal(isFlexural, result.Coefficient.Value < result.ElasticCoefficient.Value);
        Assert.Equal(isFlexural ? Verdict.Pass : Verdict.Omitted, residual.Verdict);
        Assert.Equal(
            outcome is GateOutcome.C or GateOutcome.F, result.CapacityCoefficient.Value < 0.999 * ductile.CapacityCoefficient.Value);
    }
}
