using CsCheck;
using static RiverSeismic.Sections.Tests.Examples;

namespace RiverSeismic.Sections.Tests;

public sealed class MomentCurvatureTests
{
    private static readonly DesignSection[] Sections =
    [
        Pillar(), Beam(), Beam(6000, 500), Angle(), Phc(), Tube(),
        RcSection.Circle(Mm(1200), Concrete.C24, BarGrade.SD345, 24, BarSize.D25, Mm(150)),
    ];

    private static readonly BendingOptions[] Models = [new(), Confined(false), Confined(true), Confined(true, 0.018)];

    [Fact]
    public void A_singly_reinforced_rectangle_has_its_closed_form_points()
    {
        // The parabola and its level top fill 17/21 of the block, with their centroid at 99/238 of its depth.
        var depth = 3000e-6 * 345 / (17 / 21.0 * 0.85 * 24);

        var relation = Beam().MomentCurvatureAt(Force.Zero, new() { CrackingCountsSteel = false });

        Near.Relative(0.64 / 6 * 0.23e6 * Math.Pow(24, 2 / 3.0), relation.Cracking.Moment.SiValue, 1e-12);
        Near.Relative(3000 * 345 * (0.7 - (99 / 238.0 * depth)), relation.Ultimate.Moment.SiValue, 1e-9);
        Near.Relative(0.0035 / depth, relation.Ultimate.Curvature.SiValue, 1e-9);
        Near.Relative(345 / 2e5, relation.FirstYield.Curvature.SiValue * (0.7 - relation.FirstYield.NeutralAxisDepth.Value.Meters), 1e-9);
    }

    [Fact]
    public void Confined_concrete_follows_its_formulas()
    {
        var hoops = Confinement.FromHoops(BarSize.D19, Mm(150), Mm(764), BarGrade.SD345);
        var (peak, strain, fall) = (24 + (3.8 * 0.2 * 3.45), 0.002 + (0.033 * 0.4 * 3.45 / 24), 11.2 * 576 / 3.45);
        var second = ConcreteModel.ConfinedTypeII(hoops);

        Near.Relative(strain, ConcreteModel.ConfinedTypeI(hoops).UltimateStrain(Concrete.C24).Value, 1e-9);
        Near.Relative(strain + (0.2 * peak / fall), second.UltimateStrain(Concrete.C24).Value, 1e-9);
        Near.Relative(peak, second.Stress(Concrete.C24, strain).Megapascals, 1e-9);
        Near.Relative(0.8 * peak, second.Stress(Concrete.C24, second.UltimateStrain(Concrete.C24).Value).Megapascals, 1e-9);
        Near.Relative(strain, ConcreteModel.ConfinedTypeII(hoops with { MeetsDetailing = false }).UltimateStrain(Concrete.C24).Value, 1e-9);
        Assert.Equal(0.002, ConcreteModel.ConfinedTypeII(Confinement.None).UltimateStrain(Concrete.C24).Value);
        Assert.Equal(0.018, Confinement.FromHoops(BarSize.D25, Mm(100), Mm(500), BarGrade.SD345).VolumetricRatio.Value);
    }

    [Fact]
    public void Every_point_over_the_whole_axial_range_is_in_equilibrium()
    {
        foreach (var (section, options) in Cases())
        {
            var diagram = section.Interaction(options);
            var (least, range) = (diagram.TensionCapacity.Newtons, (diagram.SquashLoad - diagram.TensionCapacity).Newtons);
            for (var i = 0; i < diagram.Points.Count; i++)
            {
                var relation = diagram.Points[i];
                Assert.All(new[] { relation.Cracking, relation.FirstYield, relation.Ultimate }.OfType<SectionPoint>(), point =>
                    Near.Absolute(least + (range * i / 48), point.AxialForce.Newtons, 2e-6 * range));
                Assert.True(relation.FirstYield is null || relation.FirstYield.Curvature.SiValue <= relation.Ultimate.Curvature.SiValue);
            }
        }
    }

    [Fact]
    public void Every_skeleton_is_a_valid_law_that_never_passes_the_ultimate_moment()
    {
        var relations = Cases().SelectMany(each => each.Section.Interaction(each.Options).Points).Where(
            each => each.Ultimate.Moment.SiValue > 1);
        foreach (var relation in relations)
        {
            Assert.All(relation.ToTakedaLaw().Corners, corner => Assert.True(Math.Abs(corner.Stress) <= relation.Ultimate.Moment.SiValue));
            Near.Relative(relation.Ultimate.Moment.SiValue, relation.ToLaw().Backbone(relation.Ultimate.Curvature.SiValue).Stress, 1e-6);
        }
    }

    [Theory]
    [InlineData(10)]
    [InlineData(20)]
    public void The_curve_passes_through_its_points_at_any_step(int steps)
    {
        var relation = Pillar().MomentCurvatureAt(Kn(4000));
        foreach (var point in new[] { relation.FirstYield, relation.Ultimate })
        {
            var curve = Path(steps, point.Curvature.SiValue * (1 - 1e-7)).Select(step => relation.At(Curvature.FromPerMeter(step))).ToArray(
                );

            Assert.All(curve, at => Near.Relative(4000, at.AxialForce.Kilonewtons, 1e-8));
            Near.Relative(point.Moment.SiValue, curve[^1].Moment.SiValue, 1e-6);
        }
    }

    [Fact]
    public void More_steel_never_gives_less_strength() =>
        Gen.Select(Gen.Double[300, 20000], Gen.Double[1.01, 2], Gen.Double[-150, 8000]).ForAll(
        100,
        drawn =>
        {
            var (area, more, axial) = drawn;
            Assert.True(Ultimate(Beam(area * more, area * more), axial) > Ultimate(Beam(area, area), axial));
        });

    [Fact]
    public void Turning_and_moving_a_section_changes_nothing()
    {
        var section = Angle();
        var turned = new RcSection(
            Outline.Polygon([.. section.Outline.Corners.Select(Turn)]),
            Concrete.C24,
            section.Bars.Select(bar => new Bar(Turn(bar.Center), bar.Size, bar.Grade)));

        var before = section.MomentCurvatureAt(Kn(900), Confined(true)).Ultimate;
        var after = turned.MomentCurvatureAt(Kn(900), Confined(true) with { Compressed = SectionFace.Left }).Ultimate;

        Near.Relative(before.Moment.SiValue, after.Moment.SiValue, 1e-8);
        Near.Relative(before.CrossMoment.NewtonMeters, after.CrossMoment.NewtonMeters, 1e-8);

        static Point2 Turn(Point2 at) => Point2.FromMeters(70 - at.Y.Meters, at.X.Meters - 30);
    }

    [Fact]
    public void An_angle_reports_its_moment_about_the_other_axis()
    {
        var relation = Angle().MomentCurvatureAt(Force.Zero);

        // The compressed leg lies to the left of the centroid.
        Assert.InRange(relation.Ultimate.CrossMoment.NewtonMeters / relation.Ultimate.Moment.SiValue, -0.7, -0.2);
        Assert.Equal(5, relation.ToTable().Columns.Count);
        Near.Absolute(0, Pillar().MomentCurvatureAt(Force.Zero).Ultimate.CrossMoment.NewtonMeters, 1e-3);
    }

    [Theory]
    [InlineData(-3)]
    [InlineData(-0.5)]
    [InlineData(0)]
    [InlineData(2)]
    public void Each_point_of_a_fixed_ratio_is_that_of_its_own_axial_force(double axialPerMoment)
    {
        foreach (var section in new DesignSection[] { Beam(3000, 3000), Phc(), Tube() })
        {
            var along = section.MomentCurvatureAlong(KnM(1), Kn(axialPerMoment));
            foreach (var pick in new Func<MomentCurvature, SectionPoint>[] { at => at.Cracking, at => at.FirstYield, at => at.Ultimate })
            {
                if (pick(along) is { } point)
                {
                    Near.Absolute(axialPerMoment * point.Moment.SiValue, point.AxialForce.Newtons, 0.1);
                    Near.Relative(pick(section.MomentCurvatureAt(point.AxialForce)).Moment.SiValue, point.Moment.SiValue, 1e-7);
                }
            }
        }
    }

    [Fact]
    public void Under_strong_tension_the_bars_break_first()
    {
        var relation = Pillar().MomentCurvatureAt(0.9 * Pillar().Interaction().TensionCapacity, Confined(false));

        Assert.Equal(UltimateLimit.SteelStrain, relation.Limit);
        Assert.Null(relation.Cracking);
        Near.Relative(0.18, relation.Ultimate.Curvature.SiValue * (1.38 - relation.Ultimate.NeutralAxisDepth.Value.Meters), 1e-9);
    }

    [Fact]
    public void Above_the_balanced_load_there_is_no_yield_and_no_ductility()
    {
        var relation = Pillar().MomentCurvatureAt(Kn(30000));

        Assert.Null(relation.FirstYield);
        Assert.Equal(relation.Ultimate.Curvature.SiValue, relation.YieldCurvature.SiValue);
        Near.Relative(relation.Ultimate.Moment.SiValue, relation.ToLaw().Backbone(1).Stress, 1e-9);
    }

    [Fact]
    public void A_member_weaker_than_cracking_does_not_rely_on_its_cracking_moment()
    {
        var relation = Beam(bottom: 400).MomentCurvatureAt(Force.Zero);

        Assert.True(relation.IsWeakerThanCracking);
        Assert.Equal(
            [relation.FirstYield.Moment.SiValue, relation.Ultimate.Moment.SiValue], relation.Skeleton.Select(point => point.Stress));
        Assert.False(Beam().MomentCurvatureAt(Force.Zero).IsWeakerThanCracking);
    }

    [Fact]
    public void A_load_past_either_end_of_the_range_is_refused()
    {
        var range = Beam().Interaction();

        Near.Relative((0.85 * 24 * 800) + (345 * 3), range.SquashLoad.Kilonewtons, 1e-9);
        Refused(
            "Beam B1: The axial force is 17400.0 kN; it must be below the squash load, 17355.0 kN",
            () => Beam().MomentCurvatureAt(Kn(17400)));
        Refused("tension capacity, -1035.0 kN", () => Beam().MomentCurvatureAt(Kn(-1040)));
        Refused("squash load", () => Tube().MomentCurvatureAt(Kn(6000)));
        Refused("tension capacity", () => Phc().MomentCurvatureAt(Kn(-6000)));
        Refused("load path", () => Beam().MomentCurvatureAlong(KnM(0), Kn(1)));
        Refused("The curvature", () => Beam().MomentCurvatureAt(Force.Zero).At(Curvature.FromPerMeter(1)));
    }

    [Fact]
    public void A_section_with_no_strength_of_a_sign_has_no_skeleton()
    {
        var relation = Beam().MomentCurvatureAt(Kn(-500), new() { Compressed = SectionFace.Bottom });

        Assert.True(relation.Ultimate.Moment.SiValue < 0);
        Assert.Throws<CalculationException>(() => relation.ToLaw());
    }

    private static double Ultimate(RcSection section, double axial) => section.MomentCurvatureAt(Kn(axial)).Ultimate.Moment.SiValue;

    private static IEnumerable<(DesignSection Section, BendingOptions Options)> Cases() =>
        from section in Sections
        from model in section is RcSection ? Models : [new BendingOptions()]
        from face in new[] { SectionFace.Top, SectionFace.Bottom, SectionFace.Left }
        select (section, model with { Compressed = face });
}
