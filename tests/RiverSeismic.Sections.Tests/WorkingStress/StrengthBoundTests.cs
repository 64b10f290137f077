using static RiverSeismic.Sections.Tests.Examples;

namespace RiverSeismic.Sections.Tests;

public sealed class StrengthBoundTests
{
    private static readonly StressCondition Doubled = StressCondition.Seismic with { Increase = 2 };
    private static readonly PhcSection ClassA = new(Mm(600), Mm(90), PhcClass.A, Mm2(770), Mm(255));

    [Theory]
    [InlineData(0.99, Verdict.Pass, "σ_t")]
    [InlineData(1.03, Verdict.Fail, "N_t")]
    [InlineData(1.2, Verdict.Fail, "σ_t")]
    public void A_phc_pile_fails_past_its_tension_capacity(double share, Verdict verdict, string demand)
    {
        IReadOnlyList<Check> checks = ClassA.CheckStresses(Torque.Zero, Kn(-770 * 1.275 * share), StressCondition.Seismic);

        Assert.Equal(["concrete", "concrete-tension"], checks.Select(check => check.Id));
        Assert.Equal([Verdict.Pass, verdict], checks.Select(check => check.Verdict));
        Assert.Equal(demand, checks[1].Demand.Symbol);
    }

    [Theory]
    [InlineData(0.99, Verdict.Pass)]
    [InlineData(-1.01, Verdict.Fail)]
    public void A_phc_pile_fails_past_its_ultimate_moment(double share, Verdict verdict)
    {
        var lenient = new PhcSection(Mm(600), Mm(90), Mpa(4), Mm2(770), Mm(255), new() { AllowableSeismicTension = Mpa(20) });
        Torque ultimate = lenient.MomentCurvatureAt(Kn(-500)).Ultimate.Moment;

        Assert.Equal(verdict, lenient.CheckStresses(ultimate * share, Kn(-500), StressCondition.Seismic)[1].Verdict);
    }

    [Theory]
    [InlineData(0.99, Verdict.Pass)]
    [InlineData(1.01, Verdict.Fail)]
    public void No_allowable_stress_admits_a_force_past_the_axial_range(double share, Verdict verdict)
    {
        Concrete lenient = Concrete.C24 with
        {
            AllowableBending = Traced.Given("σ_ca0", Mpa(40)),
            AllowableAxial = Traced.Given("σ_cna", Mpa(40)),
        };
        var column = new RcSection(Pillar().Outline, lenient, Pillar().Bars);
        var phc = new PhcSection(Mm(600), Mm(90), Mpa(4), Mm2(770), Mm(255), new() { Concrete = lenient });
        foreach (DesignSection section in new DesignSection[] { column, phc, Tube() })
        {
            InteractionDiagram range = section.Interaction();
            IReadOnlyList<Check> pulled = section.CheckStresses(Torque.Zero, range.TensionCapacity * share, Doubled);
            IReadOnlyList<Check> pushed = section.CheckStresses(Torque.Zero, range.SquashLoad * share, Doubled);

            Assert.Equal(verdict, pulled[section == column || section == phc ? 1 : 0].Verdict);
            Assert.Equal(verdict, pushed[0].Verdict);
        }
    }

    [Theory]
    [InlineData(-1e5)]
    [InlineData(1e6)]
    public void A_force_far_past_the_range_is_a_failure_and_no_exception(double axial) => Assert.All(
        new DesignSection[] { Beam(), Angle(), Pillar(), Phc(), Tube() },
        section => Assert.Contains(section.CheckStresses(KnM(10), Kn(axial), Doubled), check => check.Verdict == Verdict.Fail));
}
