using static RiverSeismic.Sections.Tests.Examples;

namespace RiverSeismic.Sections.Tests;

public sealed class RcSectionTests
{
    private static readonly Outline Hollow = Outline.Rectangle(Mm(1000), Mm(1000)).WithHole(Outline.Circle(Mm(400)));

    [Theory]
    [InlineData(600, 0)]
    [InlineData(495, 0)]
    [InlineData(0, 100)]
    public void A_bar_outside_its_concrete_is_named(double x, double y) => Refused(
        $"Pier P1: Bar 2 at {At(x, y)} lies outside the concrete",
        () => new RcSection(Hollow, Concrete.C24, [D29(400, 400), D29(x, y)], "Pier P1"));

    [Fact]
    public void Other_bad_sections_are_refused()
    {
        Refused("has 2 faults", () => new RcSection(Hollow, null, []));
        Refused("lies on another bar", () => new RcSection(Hollow, Concrete.C24, [D29(400, 400), D29(400, 400)]));
        Refused(
            "wrong unit", () => new RcSection(Hollow, Concrete.C24, [new Bar(At(400, 0), Area.FromSquareMeters(3000), BarGrade.SD345)]));
        Refused("The cover of row 1", () =>
            RcSection.WallStrip(Mm(500), Concrete.C24, BarGrade.SD345, [BarRow.AtSpacing(SectionFace.Top, BarSize.D19, Mm(125), Mm(600))]));
        Refused("design strength", () => new Concrete(Pressure.FromKilopascals(24)));
        Refused("above zero", () => Concrete.C24 with { Modulus = Traced.Given("E_c", Pressure.Zero) });
        Refused("must be one of D6", () => BarSize.Parse("D30"));
        Refused("does not enclose", () => Pillar().WithJacket(Outline.Rectangle(Mm(2000), Mm(1000)), Concrete.C24, []));
    }

    [Fact]
    public void A_jacket_adds_strength_and_takes_the_weaker_concrete()
    {
        var outer = Outline.Rectangle(Mm(1700), Mm(2000));
        var bars = Bar.Around(outer, Mm(100), Mm(200), BarSize.D25, BarGrade.SD390);

        var jacketed = Pillar().WithJacket(outer, Concrete.C30, bars);
        var first = jacketed.MomentCurvatureAt(Kn(2000)).FirstYield;

        Assert.Same(Concrete.C24, jacketed.Concrete);
        Assert.True(first.Moment.SiValue > 2 * Pillar().MomentCurvatureAt(Kn(2000)).FirstYield.Moment.SiValue);
        Near.Relative(390 / 2e5, first.Curvature.SiValue * (1.9 - first.NeutralAxisDepth.Value.Meters), 1e-9);
    }

    [Fact]
    public void Old_bars_inside_a_jacket_keep_their_own_allowable_stress()
    {
        var old = RcSection.WallStrip(Mm(800), Concrete.C18, BarGrade.SR235, [BarRow.OfArea(SectionFace.Bottom, Mm2(2000), Mm(100))]);
        var jacketed = old.WithJacket(
            Outline.Rectangle(Mm(1000), Mm(1000)), Concrete.C24, [new Bar(At(0, -400), Mm2(2000), BarGrade.SD490)]);

        Assert.Equal(210e6, jacketed.CheckStresses(KnM(500), Force.Zero, StressCondition.Seismic)[1].Capacity.SiValue);
    }

    [Fact]
    public void Report_blocks_show_the_bars_and_the_points()
    {
        var section = Pillar();
        var relation = section.MomentCurvatureAt(Kn(2000));
        var drawing = section.ToDrawing();
        var interaction = section.Interaction().ToChart(null, (Kn(2000), KnM(1500)));

        Assert.Equal(section.Bars.Count, drawing.Shapes.Count(shape => shape.Kind == ShapeKind.Circle));
        Assert.Equal(["1200 mm", "1500 mm", "28-D29 (SD345)"], drawing.Shapes.Select(shape => shape.Text?.English).OfType<string>());
        Assert.Equal(["Skeleton", "Cracking", "First yield", "Ultimate"], relation.ToChart().Curves.Select(curve => curve.Name.English));
        Near.Relative(relation.Ultimate.Moment.Value.KilonewtonMeters, relation.ToChart().Curves[0].Y[^1], 1e-12);
        Assert.Equal((1500, 2000), (interaction.Curves[^1].X[0], interaction.Curves[^1].Y[0]));
        Assert.All(
            new DesignSection[] { Phc(), Tube() }, pipe => Assert.Contains(pipe.ToDrawing().Shapes, shape => shape.Role == ShapeRole.Void));
    }

    [Fact]
    public void A_result_traces_back_to_its_unchecked_constants()
    {
        var traced = Traced.WithInputs(Pillar().MomentCurvatureAt(Kn(2000), Confined(true)).Ultimate.Curvature);

        Assert.Equal(Basis.NotChecked, traced.Single(value => value.Symbol == "E_des").Citation.Basis);
        Assert.Contains(traced, value => value.Symbol == "σ_ck");
    }

    private static Bar D29(double x, double y) => new(At(x, y), BarSize.D29, BarGrade.SD345);
}
