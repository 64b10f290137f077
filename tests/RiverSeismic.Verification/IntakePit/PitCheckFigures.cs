using RiverSeismic.Checks.IntakePit;
using RiverSeismic.Ground;
using RiverSeismic.Samples;
using RiverSeismic.Sections;
using RiverSeismic.SoilStructure;

namespace RiverSeismic.Verification;

/// <summary>Tables 3.2-2, 5-2 and 5-3 of the intake-pit example, from its printed displacements and forces.</summary>
public class PitCheckFigures
{
    private static readonly Length Sway = Length.FromCentimeters(6.53);

    private static Figures Pit => Figures.IntakePit;

    [Theory]
    [InlineData(1, 1.2, 28.65, 3.97, 615, 394, 392, null, false)]
    [InlineData(2, 1.5, 19.86, 3.97, 518, 738, 329, 4.58, false)]
    [InlineData(3, 1.5, 50.67, 10.13, 1187, 1870, 996, 4.06, false)]
    [InlineData(4, 1.2, 38.71, 3.97, -1009, 844, 190, null, false)]
    [InlineData(5, 1.2, 50.67, 3.97, 2066, 1240, 461, null, true)]
    [InlineData(6, 1.0, 19.86, 3.97, -224, 1102, 296, null, false)]
    [InlineData(7, 1.5, 64.24, 10.13, 1659, 1713, 1813, 1.63, false)]
    public void Shear(
        int number, double depth, double bars, double links, double moment, double axial, double shear, double? span, bool cycled)
    {
        var section = Section(depth, bars, links) with
        {
            Moment = Torque.FromKilonewtonMeters(moment),
            Axial = Force.FromKilonewtons(axial),
            ShearSpan = span is double a ? M(a) : null,
            HasYieldedBothWays = cycled,
        };
        var capacity = IntakePitFormulas.ShearCapacity(section);
        void Match(string id, double value) => Pit.Match($"shear.section{number}.{id}", value);
        double Step(string symbol) => Input(capacity.Total, symbol);

        Match("p_pct", 100 * Step("p_w"));
        Match("pwb_pct", 100 * Input(IntakePitFormulas.ShearCapacity(section with { ShearSpan = M(depth) }).Total, "p_wb"));
        Match("f_vcd_MPa", Step("f_vcd") / 1e6);
        Match("beta_d", Step("β_d"));
        Match("beta_p", Step("β_p"));
        Match("beta_n", Step("β_n"));
        Match("z_cm", 100 * Step("z"));
        Match("Vcd_kN", capacity.Beam.Concrete.Value.Kilonewtons);
        Match("Vsd_kN", capacity.Beam.Stirrups.Value.Kilonewtons);
        Match("Vyd_bar_kN", capacity.Beam.Total.Value.Kilonewtons);
        Match("Vyd_kN", capacity.Total.Value.Kilonewtons);

        // The printed shear has the analysis factor in it.
        Match("ratio", capacity.Verify(Force.FromKilonewtons(shear / 1.05)).Ratio.Value);
        if (cycled)
        {
            Match("gamma_b_steel", Step("γ_bs,y"));
        }

        if (capacity.DeepBeam is { } deep)
        {
            Match("a_over_d", Step("λ_a"));
            Match("beta_a_bar", Step("β_a"));
            Match("f_vcd_deep_MPa", Step("f_vcd,d") / 1e6);
            Match("beta_a_deep", Step("β_a,d"));
            Match("phi", Step("φ"));
            Match("Vcd_deep_kN", deep.Concrete.Value.Kilonewtons);
            Match("Vsd_deep_kN", deep.Stirrups.Value.Kilonewtons);
            Match("Vyd_deep_kN", deep.Total.Value.Kilonewtons);
        }
    }

    [Fact]
    public void Shear_of_the_top_slab_whose_forces_are_lost()
    {
        var capacity = IntakePitFormulas.ShearCapacity(Section(1.0, 28.65, 3.97));

        Pit.Match("shear.section8.Vcd_kN", capacity.Beam.Concrete.Value.Kilonewtons);
        Pit.Match("shear.section8.Vsd_kN", capacity.Beam.Stirrups.Value.Kilonewtons);
        Pit.Match("shear.section8.Vyd_kN", capacity.Total.Value.Kilonewtons);
    }

    [Theory]
    [InlineData("partition", 1.2, 0.46, 0.33)]
    [InlineData("side_wall", 1.5, 0.36, 0.26)]
    public void Limit_drift(string name, double thickness, double percent, double stress)
    {
        var limit = Limit(thickness, percent, stress);

        Pit.Match($"drift.{name}.K", limit.SizeFactor.Value);
        Pit.Match($"drift.{name}.gamma_air_gr", [limit.Unloaded.Value, limit.Loaded.Value]);
        Pit.Match($"drift.{name}.R", limit.Limit.Value);
    }

    [Fact]
    public void Drift_check()
    {
        var check = Limit(1.5, 0.36, 0.26).Verify(Sway);

        Pit.Match("drift.theta", Input(check.Demand, "θ"));
        Pit.Match("drift.theta_d", Input(check.Demand, "θ_d"));
        Pit.Match("drift.ratio", check.Ratio.Value);
    }

    [Fact]
    public void Equivalent_unit_weights()
    {
        static double Water(double across) => IntakePitFormulas.FullCellPressure(
            Traced.Input("K", 1.0), Traced.Input("γ_w", SpecificWeight.FromKilonewtonsPerCubicMeter(10)), Traced.Input("B", M(across)))
                .Value.Kilopascals;
        static double Weight(double thickness, double water, double wetPart, double equipment) => IntakePitFormulas.EquivalentUnitWeight(
            Traced.Input("γ_c", ExamplePit.Block.Box.UnitWeight),
            Traced.Input("t", M(thickness)),
            Traced.Input("p", Pressure.FromKilopascals(water)),
            Traced.Input("r", wetPart),
            Traced.Input("q", Pressure.FromKilopascals(equipment))).Value.KilonewtonsPerCubicMeter;
        (double middle, double bottom) = (Weight(1.0, Water(11.95), 5 / 6.2, 10), Weight(1.5, Water(11.95), 5 / 6.2, 0));

        Pit.Match("added_mass.partition", Weight(1.2, 2 * Water(5.0), 11.95 / 13.2, 0));
        Pit.Match("added_mass.side_wall", Weight(1.5, Water(5.05), 11.95 / 13.2, 0));
        Pit.Match("added_mass.top_slab", Weight(1.0, 0, 0, 10));
        Pit.Match("added_mass.middle_slab", middle);
        Pit.Match("added_mass.base_slab", bottom);
        Pit.Match("added_mass.slab_water_sum", (middle - 34) + (1.5 * (bottom - 24)));
    }

    [Fact]
    public void Properties_of_the_sample()
    {
        var box = ExamplePit.Block.Box;
        BoxSection[] sections = [box.Storeys[0].Slab.Section, box.Storeys[1].Walls[0].Section, box.BaseSlab.Section];
        var sand = ExamplePit.Site.Profile.Strata[1];
        var curves = ExamplePit.Options(null).SoilCurves(sand);

        Pit.Match("I", sections.Select(section => section.Strip.Outline.SecondMoment(SectionFace.Top).MetersToTheFourth));
        Assert.All(ExamplePit.Site.Profile.Strata, layer => Pit.Match($"G0.layer{layer.Number}", layer.ShearModulus().Value.Kilopascals));
        Pit.Match("response.tau_on_backbone", sand.ShearModulus().Value.Kilopascals * curves.ModulusRatio(5.94e-3) * 5.94e-3);
    }

    private static Length M(double meters) => Length.FromMeters(meters);

    private static double Input(Traced value, string symbol) => Traced.WithInputs(value).Single(input => input.Symbol == symbol).SiValue;

    private static PitLimitDrift Limit(double thickness, double percent, double stress) => IntakePitFormulas.LimitDrift(new PitWall
    {
        Thickness = M(thickness),
        ClearHeight = M(11.95),
        Height = M(13.2),
        SteelRatio = Ratio.FromPercent(percent),
        ConcreteStrength = Pressure.FromMegapascals(24),
        YieldStrength = Pressure.FromMegapascals(345),
        AxialStress = Pressure.FromMegapascals(stress),
    });

    private static PitShearSection Section(double thickness, double bars, double links) => new()
    {
        Web = new ShearSection
        {
            Width = M(1),
            EffectiveDepth = M(thickness - 0.1),
            TensionSteel = Area.FromSquareCentimeters(bars),
            Concrete = Concrete.C24,
            Stirrups = [new Stirrups(Area.FromSquareCentimeters(links), M(0.2), BarGrade.SD345)],
        },
        Thickness = M(thickness),
        Moment = Torque.Zero,
        Axial = Force.Zero,
        HasYieldedBothWays = false,
    };
}
