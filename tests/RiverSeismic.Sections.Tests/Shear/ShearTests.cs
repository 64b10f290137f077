using CsCheck;
using static RiverSeismic.Sections.Tests.Examples;

namespace RiverSeismic.Sections.Tests;

public sealed class ShearTests
{
    private static readonly Stirrups Hoops = new(2, BarSize.D16, Mm(200), BarGrade.SD345);
    private static readonly ShearSection Plain = Beam(3500).Web(SectionFace.Top);

    [Fact]
    public void The_capacity_is_that_of_the_formula()
    {
        var capacity = Plain.WithAdded(Hoops).Capacity(ShearOptions.TypeII);

        Near.Relative(0.8 * 1.0 * 1.2 * 0.35 * 1000 * 700, capacity.Concrete.SiValue, 1e-9);
        Near.Relative(397.2 * 345 * 700 / (1.15 * 200), capacity.Stirrups.SiValue, 1e-9);
        Assert.Equal(Verdict.Pass, capacity.Verify(Traced.Input("S", Kn(650))).Verdict);
        Assert.Equal(Verdict.Fail, capacity.Verify(Traced.Input("S", Kn(-655))).Verdict);
    }

    [Theory]
    [InlineData(700, 4.0, 0.4)]
    [InlineData(1225, 2.05, 0.7)]
    [InlineData(3000, 1, 1)]
    public void A_short_span_raises_the_concrete_and_lowers_the_stirrups(double span, double raised, double lowered)
    {
        var web = Plain.WithAdded(Hoops);
        var deep = web.Capacity(new() { ShearSpan = Mm(span) });

        Near.Relative(raised, deep.Concrete.SiValue / web.Capacity().Concrete.SiValue, 1e-9);
        Near.Relative(lowered, deep.Stirrups.SiValue / web.Capacity().Stirrups.SiValue, 1e-9);
    }

    [Theory]
    [InlineData(400, 0, Verdict.Pass)]
    [InlineData(410, 0, Verdict.Fail)]
    [InlineData(765, 2, Verdict.Pass)]
    [InlineData(-772, 2, Verdict.Fail)]
    [InlineData(1780, 20, Verdict.Pass)]
    [InlineData(1790, 20, Verdict.Fail)]
    public void Stirrups_carry_what_the_concrete_cannot_up_to_the_upper_limit(double shear, int legs, Verdict verdict)
    {
        var web = legs == 0 ? Plain : Plain.WithAdded(new Stirrups(legs, BarSize.D16, Mm(200), BarGrade.SD345));

        Assert.Equal(verdict, web.CheckStress(Kn(shear), StressCondition.Seismic).Verdict);
    }

    // τ_a1 = 0.67 and the table's last τ_a2 = 2.85 N/mm², on 0.7 m². Ten legs add 2.59 N/mm².
    [Theory]
    [InlineData(1990, null, Verdict.Pass)]
    [InlineData(2000, null, Verdict.Incomplete)]
    [InlineData(2280, null, Verdict.Incomplete)]
    [InlineData(2290, null, Verdict.Fail)]
    [InlineData(2090, 2.0, Verdict.Pass)]
    [InlineData(2110, 2.0, Verdict.Fail)]
    [InlineData(2000, 1.9, Verdict.Fail)]
    public void The_upper_limit_of_strong_concrete_is_asked_for_where_it_decides(double shear, double? given, Verdict verdict)
    {
        Concrete concrete = given is double limit
            ? Concrete.C40 with { AllowableShearWithStirrups = Traced.Given("τ_a20", Mpa(limit)) }
            : Concrete.C40;
        ShearSection web = (Plain with { Concrete = concrete }).WithAdded(new Stirrups(10, BarSize.D16, Mm(200), BarGrade.SD345));
        Check check = web.CheckStress(Kn(shear), StressCondition.Seismic);

        Assert.Equal(verdict, check.Verdict);
        Assert.Equal(verdict == Verdict.Incomplete, check.IsUnmetRequirement);
        Assert.Equal(check.IsUnmetRequirement, check.Notes.Any(note => note.English.Contains("Give Concrete.", StringComparison.Ordinal)));
    }

    [Fact]
    public void The_upper_limit_is_known_up_to_the_end_of_its_table_and_not_for_a_phc_pile()
    {
        var heavy = new Stirrups(20, BarSize.D16, Mm(100), BarGrade.SD345);
        ShearSection tabulated = (Plain with { Concrete = Concrete.C30 }).WithAdded(heavy);

        Assert.Equal(Verdict.Fail, tabulated.CheckStress(Kn(2000), StressCondition.Seismic).Verdict);
        Assert.True(Phc().Web(heavy).CheckStress(Kn(600), StressCondition.Seismic).IsUnmetRequirement);
    }

    [Theory]
    [InlineData(500, 500)]
    [InlineData(650, 700 / 1.15)]
    public void Only_the_stirrups_within_a_given_height_count(double height, double counted)
    {
        ShearCapacity capacity = Plain.WithAdded(Hoops).Capacity(new() { MemberHeight = Mm(height) });

        Near.Relative(397.2 * 345 * counted / 200, capacity.Stirrups.SiValue, 1e-9);
        Assert.Equal(Plain.Capacity().Concrete.SiValue, capacity.Concrete.SiValue);
        Assert.Equal(Basis.NotChecked, capacity.Stirrups.Inputs.Single(input => input.Symbol == "d_s").Citation.Basis);
        Refused("height", () => Plain.Capacity(new() { MemberHeight = Mm(0) }));
    }

    [Fact]
    public void The_least_added_steel_passes_and_less_does_not() => Gen.Select(Gen.Double[700, 2200], Gen.Double[0.3, 1]).ForAll(
        100,
        drawn =>
        {
            var (shear, effectiveness) = drawn;
            var web = Plain.WithAdded(Hoops);
            var area = web.LeastAddedArea(Kn(-shear), Added(Mm2(1)), ShearOptions.TypeI).Value;
            Assert.True(VerdictWith(area) == Verdict.Pass && VerdictWith(0.999 * area) == Verdict.Fail);

            Stirrups Added(Area each) => new(each, Mm(300), BarGrade.SD295) { Effectiveness = effectiveness };

            Verdict VerdictWith(Area each) =>
                web.WithAdded(Added(each)).Capacity(ShearOptions.TypeI).Verify(Traced.Input("S", Kn(shear))).Verdict;
        });

    [Fact]
    public void No_stirrups_help_a_web_that_crushes()
    {
        var heavy = Plain.WithAdded(new Stirrups(40, BarSize.D25, Mm(100), BarGrade.SD345));

        Assert.Equal(0, Plain.LeastAddedArea(Kn(100), Hoops).SiValue);
        Assert.Null(Plain.LeastAddedArea(Kn(2300), Hoops));
        Assert.Equal(Verdict.Fail, heavy.Capacity().Verify(Traced.Input("S", Kn(2300))).Verdict);
    }

    [Fact]
    public void The_web_leaves_out_projections_and_side_bars_and_counts_a_second_row()
    {
        var twoRows = RcSection.WallStrip(Mm(800), Concrete.C24, BarGrade.SD345,
            new[] { 100, 250 }.Select(cover => BarRow.AtSpacing(SectionFace.Bottom, BarSize.D22, Mm(125), Mm(cover))));
        var round = RcSection.Circle(Mm(1000), Concrete.C24, BarGrade.SD345, 16, BarSize.D22, Mm(150)).Web(SectionFace.Left);

        Near.Relative(500, Angle().Web(SectionFace.Top).Width.Millimeters, 1e-9);
        Near.Relative(1380, Pillar().Web(SectionFace.Top).EffectiveDepth.Millimeters, 1e-9);
        Near.Relative(625, twoRows.Web(SectionFace.Top).EffectiveDepth.Millimeters, 1e-9);
        Near.Relative(886.2, round.Width.Millimeters, 1e-4);
        Near.Relative(443.1 + (0.9003 * 350), round.EffectiveDepth.Millimeters, 1e-4);
    }

    [Fact]
    public void Bad_webs_are_refused()
    {
        Refused("no bars on the side opposite", () => Beam().Web(SectionFace.Bottom));
        Refused("has 2 faults", () => (Plain with { Width = default }).Capacity(new() { CyclicFactor = 8 }));
        Refused("effectiveness", () => Plain.WithAdded(new Stirrups(Mm2(100), Mm(100), BarGrade.SD345) { Effectiveness = 2 }).Capacity());
        Refused("The spacing", () => new Stirrups(2, BarSize.D13, default, BarGrade.SD345));
        Refused("needs a shear span", () => Plain.Capacity(new() { DeepBeamFactor = 2 }));
    }

    [Fact]
    public void High_strength_hoops_count_only_up_to_their_limit()
    {
        ShearSection Web(BarGrade grade) => Plain.WithAdded(new Stirrups(2, BarSize.D16, Mm(200), grade));
        double Strain(BarGrade grade) =>
            ConcreteModel.ConfinedTypeII(new Confinement(0.01, grade) { MeetsDetailing = true }).UltimateStrain(Concrete.C24).Value;
        BarGrade approved = BarGrade.SD490 with { HoopYieldLimit = Traced.Given("σ_sy,max", Mpa(490)) };
        double usual = Web(BarGrade.SD345).Capacity().Stirrups.SiValue;

        Near.Relative(usual, Web(BarGrade.SD490).Capacity().Stirrups.SiValue, 1e-12);
        Near.Relative(usual * 490 / 345, Web(approved).Capacity().Stirrups.SiValue, 1e-12);
        Near.Relative(Strain(BarGrade.SD345), Strain(BarGrade.SD490), 1e-12);
        Assert.Equal(Verdict.Fail, Web(BarGrade.SD490).CheckStress(Kn(800), StressCondition.Seismic).Verdict);
        Assert.Equal(Verdict.Pass, Web(approved).CheckStress(Kn(800), StressCondition.Seismic).Verdict);
    }
}
