using CsCheck;
using static RiverSeismic.Sections.Tests.Examples;

namespace RiverSeismic.Sections.Tests;

public sealed class WorkingStressTests
{
    private static readonly StressCondition Seismic = StressCondition.Seismic;

    [Fact]
    public void A_singly_reinforced_rectangle_has_its_closed_form_stresses()
    {
        var np = 15 * 3000 / 7e5;
        var k = Math.Sqrt((2 * np) + (np * np)) - np;
        var arm = 0.7 * (1 - (k / 3));

        var stresses = Beam().StressesUnder(KnM(300), Force.Zero);

        Near.Relative(0.7 * k, stresses.NeutralAxisDepth.Value.Meters, 1e-9);
        Near.Relative(300e3 / (3000e-6 * arm), stresses.BarTension.SiValue, 1e-9);
        Near.Relative(2 * 300e3 / (0.7 * k * arm), stresses.Concrete.SiValue, 1e-9);
    }

    [Fact]
    public void Pure_axial_load_and_no_load_have_uniform_stresses()
    {
        var section = Beam(2000, 2000);

        Near.Relative(860e3 / 0.86, section.StressesUnder(Torque.Zero, Kn(860)).Concrete.SiValue, 1e-9);
        Near.Relative(100e6, section.StressesUnder(Torque.Zero, Kn(-400)).BarTension.SiValue, 1e-9);
        Assert.Null(section.StressesUnder(Torque.Zero, Kn(-400)).NeutralAxisDepth);
        Assert.All(section.CheckStresses(Torque.Zero, Force.Zero, Seismic), check => Assert.Equal(Verdict.Pass, check.Verdict));
    }

    [Fact]
    public void Any_load_has_stresses_that_scale_with_it_and_mirror_with_its_sign() =>
        Gen.Select(Gen.Double[-2000, 2000], Gen.Double[-5000, 5000], Gen.Int[0, 1]).ForAll(
            500,
            drawn =>
            {
                var (moment, axial, top) = drawn;
                var section = Beam(3000, 800 * top);
                var once = section.StressesUnder(KnM(moment), Kn(axial));
                var twice = section.StressesUnder(KnM(-2 * moment), Kn(2 * axial), SectionFace.Bottom);
                Near.Absolute(2 * once.BarTension.SiValue, twice.BarTension.SiValue, 1e3);
                Near.Absolute(2 * once.Concrete.SiValue, twice.Concrete.SiValue, 1e3);
            });

    [Theory]
    [InlineData(300, 0, "")]
    [InlineData(700, 0, "bar-tension")]
    [InlineData(-300, 0, "concrete bar-tension")]
    [InlineData(0, 8500, "concrete")]
    [InlineData(2500, 12000, "concrete")]
    public void Each_stress_can_fail(double moment, double axial, string failing)
    {
        var checks = Beam().CheckStresses(KnM(moment), Kn(axial), Seismic);

        Assert.Equal(failing, string.Join(' ', checks.Where(check => check.Verdict != Verdict.Pass).Select(check => check.Id)));
    }

    [Fact]
    public void Allowable_stresses_follow_the_condition_and_can_be_given()
    {
        var weak = Concrete.C24 with { AllowableBending = Traced.Given("σ_ca0", Mpa(2)) };
        var checks = new RcSection(Beam().Outline, weak, Beam().Bars).CheckStresses(KnM(300), Force.Zero, Seismic);

        Assert.Equal(
            [180e6, 160e6, 300e6],
            new[] { StressCondition.Normal, StressCondition.NormalInWater, Seismic }.Select(
                each => BarGrade.SD345.AllowableTensionUnder(each).SiValue));
        Assert.Equal((Verdict.Fail, 3e6), (checks[0].Verdict, checks[0].Capacity.SiValue));
        Assert.Equal(Verdict.Fail, Beam(3000, 3000).CheckStresses(KnM(1000), Kn(15000), Seismic)[2].Verdict);
        Assert.Equal(Basis.OwnChoice, Concrete.C18.ShearStrength.Citation.Basis);
        Assert.True(Concrete.C18.ShearStrength.SiValue < Concrete.C21.ShearStrength.SiValue);
    }

    [Fact]
    public void An_unsymmetric_section_is_checked_with_its_neutral_axis_free()
    {
        // Wholly compressed, so that the closed form of unsymmetric bending holds: a right triangle has I_xy = −I / 2.
        var triangle = Outline.Polygon(At(0, 0), At(3000, 0), At(0, 3000));
        var section = new RcSection(triangle, Concrete.C24, [new Bar(At(1000, 1000), Mm2(1e-3), BarGrade.SD345)]);
        var tilted = section.CheckStresses(KnM(-3000), Kn(18000), Seismic)[0];
        var level = Angle().StressesUnder(KnM(500), Force.Zero);
        var checks = Angle().CheckStresses(KnM(500), Force.Zero, Seismic);

        Near.Relative((18e6 / 4.5) + (3e6 * (1 + 0.5) / (0.75 * 2.25)), tilted.Demand.SiValue, 1e-6);
        Assert.True(checks[0].Demand.SiValue > 1.2 * level.Concrete.SiValue);
        Assert.All(checks, check => Assert.Contains("unsymmetric", check.Notes.Single().English, StringComparison.Ordinal));
    }

    [Fact]
    public void The_required_steel_works_at_the_allowable_stress()
    {
        var required = Beam().RequiredSteel(KnM(900), Kn(200), Seismic).Value;

        Near.Relative(300e6, Beam(required.SquareMillimeters).StressesUnder(KnM(900), Kn(200)).BarTension.SiValue, 1e-7);
    }

    [Theory]
    [InlineData(3000, 300, 0, "")]
    [InlineData(600, 150, 0, "bending")]
    [InlineData(600, 50, 0, "")]
    [InlineData(400, 10, 0, "surface")]
    [InlineData(3000, -10, 0, "surface")]
    [InlineData(600, 10, 3000, "axial")]
    [InlineData(3000, 10, 20000, "bending axial")]
    public void Each_minimum_steel_rule_can_fail(double steel, double moment, double axial, string failing)
    {
        var checks = Beam(steel).CheckMinimumSteel(KnM(moment), Kn(axial), Seismic);

        Assert.Equal(failing, string.Join(' ', checks.Where(check => check.Verdict != Verdict.Pass).Select(check => check.Id)));
    }

    [Fact]
    public void A_phc_pile_has_the_stresses_of_the_worked_example()
    {
        var (largest, least) = Phc().StressesUnder(KnM(-1029.9), Kn(-177.51));

        Near.Absolute(23.77, largest.Value.Megapascals, 0.01);
        Near.Absolute(-4.72, least.Value.Megapascals, 0.01);
        Assert.Equal([Verdict.Pass, Verdict.Pass], Phc().CheckStresses(KnM(1029.9), Kn(-177.51), Seismic).Select(check => check.Verdict));
        Assert.Equal(
            [Verdict.Pass, Verdict.Fail],
            Phc().CheckStresses(KnM(1029.9), Kn(-177.51), StressCondition.Normal).Select(check => check.Verdict));
        Assert.Equal([Verdict.Fail, Verdict.Pass], Phc().CheckStresses(KnM(1100), Kn(6000), Seismic).Select(check => check.Verdict));
    }
}
