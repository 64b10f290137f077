namespace RiverSeismic.Piles.Tests;

public class CaissonTests
{
    private static readonly Concrete Rigid = Concrete.C24 with { Modulus = Traced.Given("E_c", Pressure.FromGigapascals(1e5)) };
    private static readonly Site StiffClay = SiteOf(Clay(40, 30));

    [Fact]
    public void A_rigid_caisson_in_uniform_soil_matches_hand_equilibrium()
    {
        const double Size = 6;
        const double Depth = 12;
        double plate = 2 * 2800e3 * 30 / 0.3;
        double front = plate * Math.Pow(Size / 0.3, -0.75) * Size;
        double vertical = plate * Math.Pow(Size / 0.3, -0.75) * Size * Size;
        double shear = 0.3 * vertical;

        // A point at depth z moves by δ − θz.
        double xx = (front * Depth) + shear;
        double xa = -((front * Depth * Depth / 2) + (shear * Depth));
        double aa = (front * Math.Pow(Depth, 3) / 3) + (shear * Depth * Depth) + (vertical * Size * Size / 12);
        FoundationSprings springs = FoundationAnalysis.Springs(Caisson(concrete: Rigid), StiffClay, Options, PlanAxis.X, SoilState.Seismic);
        Near.Relative(xx, springs.Horizontal.SiValue, 0.001);
        Near.Relative(xa, springs.HorizontalRotational.SiValue, 0.001);
        Near.Relative(aa, springs.Rotational.SiValue, 0.001);
        Near.Relative(vertical, springs.Vertical.SiValue, 0.001);

        FoundationState state = Run(Caisson(concrete: Rigid), Case(0.1, null), StiffClay).Level1[0].State;
        (double h, double m) = (900e3, 3940e3);
        Near.Relative(((aa * h) - (xa * m)) / ((xx * aa) - (xa * xa)), state.BaseDisplacement.Meters, 0.002);
        Near.Relative(((xx * m) - (xa * h)) / ((xx * aa) - (xa * xa)), state.Rotation.Radians, 0.002);
        Near.Relative((13000e3 / 36) + (vertical / 36 * state.Rotation.Radians * 3), state.Caisson.PeakPressure, 0.002);
    }

    [Fact]
    public void A_weak_body_yields_first()
    {
        Level2Response response = Run(Caisson(BarSize.D13), Case(level2: 2), StiffClay).Level2[0];
        Assert.Equal("the body yields", response.YieldCause.English);
        double yield = Caisson(BarSize.D13).Section.MomentCurvatureAt(
            Kn(9000), new BendingOptions { Compressed = SectionFace.Right }).FirstYield.Moment.SiValue;
        Near.Relative(yield, response.AtYield.Caisson.Moments.Max(), 1e-4);
    }

    [Fact]
    public void Soft_soil_in_front_yields_first_under_a_heavy_caisson()
    {
        Level2Response response =
            Run(Caisson() with { EffectiveWeight = Kn(20000) }, Case(level2: 2), SiteOf(Clay(14.9, 3), Clay(20, 100))).Level2[0];
        Assert.Contains("in front", response.YieldCause.English, StringComparison.Ordinal);
    }

    [Fact]
    public void The_base_of_a_light_caisson_lifts_first()
    {
        Level2Response response = Run(Caisson() with { Length = M(6) }, Case(level2: 2) with { Vertical = Kn(3000) }, OnGravel).Level2[0];
        Assert.Contains("lifts", response.YieldCause.English, StringComparison.Ordinal);
        Near.Relative(0.4, response.AtYield.Caisson.ContactShare, 1e-3);
    }

    [Fact]
    public void The_allowable_ductility_follows_from_the_ultimate_displacement()
    {
        Level2Response response = Run(Caisson(), Case(level2: 2) with { MayYield = true }).Level2[0];
        double ultimate = response.AllowableDuctility.Inputs.Single(input => input.Symbol == "δ_u").SiValue;
        double yield = response.YieldDisplacement.SiValue;
        Assert.Null(response.Failure);
        Assert.InRange(ultimate, yield, 0.02 * 19 * 1.2);
        Near.Relative(1 + ((ultimate - yield) / (1.8 * yield)), response.AllowableDuctility.Value, 1e-9);
        Near.Relative(response.ResponseDisplacement.SiValue, response.AtResponse.Displacement.Meters, 1e-4);
    }

    [Fact]
    public void A_round_caisson_answers_alike_in_opposite_directions()
    {
        CaissonFoundation round = Caisson() with
        {
            Section = new RcSection(
                Outline.Circle(M(6)).WithHole(Outline.Circle(M(4.4))), Concrete.C24, Bar.Circle(M(2.85), 120, BarSize.D32, BarGrade.SD345)),
        };
        FoundationResponse response = FoundationAnalysis.Run(
            round, Firm, [Case(level2: 2), Case(level2: 2) with { Direction = LoadDirection.NegativeY }], Options);
        Assert.Empty(response.Gaps);
        Near.Relative(response.Level2[0].YieldCoefficient.Value, response.Level2[1].YieldCoefficient.Value, 1e-3);
    }
}
