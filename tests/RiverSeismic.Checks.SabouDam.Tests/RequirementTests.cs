using System.Reflection;
using RiverSeismic.FrameFem;
using static RiverSeismic.Checks.SabouDam.Tests.Dams;

namespace RiverSeismic.Checks.SabouDam.Tests;

public class RequirementTests
{
    private static readonly SteelSabouDam Plane = Lattice() with { Base = Slab with { Length = M(10), Width = M(2) } };
    private static readonly SteelSabouDam Space = Lattice(frames: 2) with { Base = Slab with { Length = M(10), Width = M(4) } };

    [Fact]
    public void A_pass_lists_what_was_omitted_and_what_it_says_nothing_of()
    {
        CheckReport report = Verify(Plane);

        Assert.Equal(Verdict.Pass, report.Verdict);
        Assert.Equal(
            ["sabou.joint", "sabou.capacity.maximum.worst-direction", "sabou.capacity.yield.worst-direction", "sabou.member-loss"],
            report.Checks.Where(check => check.Verdict == Verdict.Omitted).Select(check => check.Id));
        Assert.Contains("not a standard", report.Edition.English, StringComparison.Ordinal);
        Assert.Superset(
            new HashSet<string> { "Oblique flow", "Joints and welds", "The loss of a member" },
            report.NotVerified.Select(phrase => phrase.English).ToHashSet());
    }

    [Fact]
    public void What_was_analysed_is_not_listed_as_unverified()
    {
        CheckReport report = Verify(Space, options: Options with { Directions = [new FlowDirection(Angle.FromDegrees(5), M(0))] });
        string[] phrases = [.. report.NotVerified.Select(phrase => phrase.English)];

        Assert.DoesNotContain("Oblique flow", phrases);
        Assert.Contains("Eccentric flow", phrases);
        Assert.Equal(Verdict.Pass, report["sabou.capacity.maximum.worst-direction"].Verdict);
    }

    [Fact]
    public void The_capacity_check_alone_says_that_it_presupposes_the_primary_design()
    {
        CheckReport report = SabouDamRules.Capacity.Evaluate(SabouDamAnalysis.Push(Plane, Flow, Options).Assessment);

        Assert.Contains(report.NotVerified, phrase => phrase.English.Contains("primary design", StringComparison.Ordinal));
    }

    [Fact]
    public void Leaving_out_the_permanent_loads_is_unmet() => AssertOnlyUnmet(
        Verify(Plane, options: Options with { HoldsPermanentLoads = false }), "HoldsPermanentLoads", "sabou.no-permanent-loads");

    [Fact]
    public void A_drift_that_the_tubes_may_not_survive_is_unmet() => AssertOnlyUnmet(
        Verify(Plane, options: Options with { Ultimate = UltimateCriterion.Drift(0.02) }), "CompressiveStrain", "sabou.drift-only");

    [Fact]
    public void A_missing_boulder_is_unmet() =>
        AssertOnlyUnmet(Verify(Plane, Flow with { BoulderDiameter = null }), "BoulderDiameter", "sabou.boulder");

    [Fact]
    public void A_missing_base_is_unmet() => AssertOnlyUnmet(
        Verify(Plane with { Base = null }),
        "SteelSabouDam.Base",
        "sabou.stability.overturning",
        "sabou.stability.sliding",
        "sabou.stability.bearing");

    [Fact]
    public void A_base_wider_than_its_load_leaves_the_stability_of_a_space_frame_unmet()
    {
        string[] ids =
        [
            .. from rule in new[] { "overturning", "sliding", "bearing" }
               from situation in new[] { "debris-flow", "filled" }
               select $"sabou.stability.{rule}.{situation}",
        ];

        Assert.Equal(Verdict.Pass, Verify(Space).Verdict);
        AssertOnlyUnmet(Verify(Space with { Base = Space.Base with { Width = M(4.5) } }), "DamBase.Width", ids);
        Assert.False(Verify(Plane with { Base = Space.Base })[ids[0]].IsUnmetRequirement);
    }

    [Fact]
    public void A_load_on_part_of_the_width_is_unmet()
    {
        IEnumerable<DamMember> members = Space.Frame.Members.Select(member => member with { LoadedWidth = member.LoadedWidth * 0.4 });
        CheckReport report = Verify(Space with { Frame = new DamFrame(Space.Frame.Nodes, members) });

        Assert.True(report["sabou.loaded-width"].IsUnmetRequirement);
        Assert.DoesNotContain(Verify(Space).Checks, check => check.Id == "sabou.loaded-width");
    }

    [Fact]
    public void Assumptions_leave_the_pass_standing()
    {
        SabouDamOptions options = Options with { Kinematics = Kinematics.SmallDisplacements };
        CheckReport report = Verify(Plane, options: options);
        var known = new SabouDamConstants { EarthPressureCoefficient = Traced.Given("C_e", 0.3) };

        Assert.Equal(Verdict.Pass, report.Verdict);
        Assert.Equal(
            ["sabou.unchecked", "sabou.plane", "sabou.small-displacements", "sabou.sediment-coefficient", "sabou.own-demand"],
            report.Warnings.Where(warning => warning.Kind == WarningKind.Assumption).Select(warning => warning.Id));
        Assert.DoesNotContain(
            Verify(Plane, options: options with { Constants = known }).Warnings, warning => warning.Id == "sabou.sediment-coefficient");
    }

    [Fact]
    public void Given_values_stand_beside_the_derived_ones()
    {
        IEnumerable<DamMember> members = Plane.Frame.Members.Select(member => member with { BucklingLength = M(1) });
        SabouDamOptions options = Options with
        {
            Ultimate = UltimateCriterion.CompressiveStrain(M(0.4), limit: 0.02),
            Constants = new SabouDamConstants { EarthPressureCoefficient = Traced.Given("C_e", 0.4) },
        };
        DebrisFlow flow = Flow with { BedSlope = Angle.FromDegrees(30) };
        CheckReport report = Verify(Plane with { Frame = new DamFrame(Plane.Frame.Nodes, members) }, flow, options);
        double? Derived(string symbol) => report.GivenValues.First(value => value.Symbol == symbol).DerivedSiValue;

        Near.Relative(17e3 / 9.8 * 25, Derived("F").Value, 1e-9);
        Near.Relative(Math.Sqrt(0.5) / 0.1, Derived("U").Value, 1e-9);
        Near.Relative(0.44 * 14 / 400, Derived("ε_u").Value, 1e-9);
        Assert.Equal(0.3, Derived("C_e"));
        Assert.Equal(4, Derived("α_e"));
        Assert.True(Derived("l") >= 2.5);
        Assert.Null(Derived("D_d"));
    }

    [Fact]
    public void A_given_elastic_force_stands_beside_the_papers_multiple()
    {
        SabouDamOptions options = Options with { Capacity = new() { ElasticForce = KnPerM(100) } };
        CapacityAssessment result = SabouDamAnalysis.Push(Plane, Flow, options).Assessment;

        Near.Relative(4 * result.Curve.InitialCapacity.SiValue, result.ElasticForce.DerivedSiValue.Value, 1e-12);
    }

    [Fact]
    public void Every_constant_survives_being_set_beside_its_default()
    {
        foreach (PropertyInfo property in typeof(SabouDamConstants).GetProperties())
        {
            var constants = new SabouDamConstants();
            dynamic usual = property.GetValue(constants);
            property.SetValue(constants, Traced.Given("given", usual.Value, null));
            var kept = (Traced)property.GetValue(constants.BesideDefaults());

            Assert.Equal(("given", ((Traced)usual).SiValue), (kept.Symbol, kept.DerivedSiValue));
        }
    }

    private static void AssertOnlyUnmet(CheckReport report, string remedy, params string[] ids)
    {
        Assert.Equal(Verdict.Incomplete, report.Verdict);
        Assert.Equal(ids, report.Checks.Where(check => check.IsUnmetRequirement).Select(check => check.Id));
        Assert.All(ids, id => Assert.Contains(report[id].Notes, note => note.English.Contains(remedy, StringComparison.Ordinal)));
        Assert.Equal(Verdict.Pass, ids.Aggregate(report, (open, id) => open.Close(id, "Verified in another report.")).Verdict);
    }
}
