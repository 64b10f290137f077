using static RiverSeismic.Sections.Tests.Examples;

namespace RiverSeismic.Sections.Tests;

public sealed class OutlineTests
{
    [Fact]
    public void A_triangle_has_its_closed_form_properties_in_either_order()
    {
        Point2[] corners = [At(1000, 2000), At(4000, 2000), At(1000, 8000)];
        foreach (var outline in new[] { Outline.Polygon(corners), Outline.Polygon([.. Enumerable.Reverse(corners)]) })
        {
            Near.Relative(9, outline.Area.SquareMeters, 1e-12);
            Near.Relative(2, outline.Centroid.X.Meters, 1e-12);
            Near.Relative(4, outline.Centroid.Y.Meters, 1e-12);
            Near.Relative(3 * 216 / 36.0, outline.SecondMoment(SectionFace.Bottom).MetersToTheFourth, 1e-12);
            Near.Relative(6 * 27 / 36.0, outline.SecondMoment(SectionFace.Left).MetersToTheFourth, 1e-12);
        }
    }

    [Fact]
    public void A_hole_is_taken_out()
    {
        var box = Outline.Rectangle(Mm(2000), Mm(4000)).WithHole(Outline.Rectangle(Mm(1000), Mm(1000)).Moved(Mm(0), Mm(700)));

        Near.Relative(7, box.Area.SquareMeters, 1e-12);
        Near.Relative(-0.1, box.Centroid.Y.Meters, 1e-12);
        Near.Relative((128 / 12.0) + (8 * 0.01) - (1 / 12.0) - 0.64, box.SecondMoment(SectionFace.Top).MetersToTheFourth, 1e-12);
    }

    [Fact]
    public void Round_shapes_are_close_to_exact()
    {
        Near.Relative(Math.PI / 4, Outline.Circle(Mm(2000)).SecondMoment(SectionFace.Right).MetersToTheFourth, 3e-4);
        Near.Relative(8 + Math.PI, Outline.Oval(Mm(6000), Mm(2000)).Area.SquareMeters, 1e-4);
        Near.Relative(6, Outline.Oval(Mm(6000), Mm(2000)).Depth(SectionFace.Left).Meters, 1e-12);
    }

    [Fact]
    public void Bars_around_an_outline_keep_their_cover_and_fill_the_corners()
    {
        var bars = Bar.Around(Outline.Rectangle(Mm(1200), Mm(800)), Mm(100), Mm(200), BarSize.D19, BarGrade.SD345);
        var oval = Outline.Oval(Mm(6000), Mm(2000));

        Assert.Equal(16, bars.Count);
        Assert.Equal(4, bars.Count(bar => Math.Abs(bar.Center.X.Meters * bar.Center.Y.Meters) > 0.1499));
        Assert.All(Bar.Around(oval, Mm(150), Mm(125), BarSize.D32, BarGrade.SD345), bar =>
            Near.Absolute(0.85, double.Hypot(Math.Max(0, Math.Abs(bar.Center.X.Meters) - 2), bar.Center.Y.Meters), 2e-4));
    }

    [Fact]
    public void Rows_give_the_areas_that_drawings_mean()
    {
        var strip = RcSection.WallStrip(
            Mm(600), Concrete.C24, BarGrade.SD345, [BarRow.AtSpacing(SectionFace.Top, BarSize.D25, Mm(150), Mm(100))]);
        var column = RcSection.Rectangle(Mm(1000), Mm(1000), Concrete.C24, BarGrade.SD345,
            Enum.GetValues<SectionFace>().Select(
                face => BarRow.Of(face, face is SectionFace.Top or SectionFace.Bottom ? 5 : 3, BarSize.D22, Mm(100))));

        Near.Relative(506.7 / 0.15, strip.SteelArea.SquareMillimeters, 1e-12);
        Near.Relative(
            column.MomentCurvatureAt(Kn(500)).Ultimate.Moment.SiValue,
            column.MomentCurvatureAt(Kn(500), new() { Compressed = SectionFace.Left }).Ultimate.Moment.SiValue,
            1e-9);
        Assert.All(
            BarSize.All, size => Near.Relative(Math.PI / 4 * Math.Pow(size.Diameter.Millimeters, 2), size.Area.SquareMillimeters, 1e-3));
    }

    [Fact]
    public void Impossible_shapes_are_refused()
    {
        var square = Outline.Rectangle(Mm(1000), Mm(1000));
        var hole = Outline.Circle(Mm(400));

        Refused("has 2 faults", () => Outline.Rectangle(Mm(-1), default));
        Refused("at least 3", () => Outline.Polygon());
        Refused("cross", () => Outline.Polygon(At(0, 0), At(1000, 1000), At(1000, 0), At(0, 500)));
        Refused("no area", () => Outline.Polygon(At(0, 0), At(1000, 0), At(2000, 0)));
        Refused("Hole 1 does not lie wholly inside", () => square.WithHole(hole.Moved(Mm(400), Mm(0))));
        Refused("Hole 2 overlaps", () => square.WithHole(hole).WithHole(Outline.Circle(Mm(100))));
        Refused("must be Top", () => square.Depth((SectionFace)7));
    }
}
