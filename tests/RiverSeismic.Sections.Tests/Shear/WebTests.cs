using static RiverSeismic.Sections.Tests.Examples;

namespace RiverSeismic.Sections.Tests;

public sealed class WebTests
{
    [Theory]
    [InlineData(SectionFace.Top)]
    [InlineData(SectionFace.Bottom)]
    public void A_narrow_projection_and_its_bars_add_no_depth(SectionFace compressed)
    {
        ShearSection web = Stepped(400).Web(compressed);

        Near.Relative(1000, web.Width.Millimeters, 1e-9);
        Near.Relative(2900, web.EffectiveDepth.Millimeters, 1e-9);
        Near.Relative(5 * 506.7, web.TensionSteel.SquareMillimeters, 1e-9);
    }

    [Theory]
    [InlineData(SectionFace.Top, 2975)]
    [InlineData(SectionFace.Bottom, 3100)]
    public void A_notch_near_a_face_narrows_the_web(SectionFace compressed, double depth)
    {
        ShearSection web = Stepped(800).Web(compressed);

        Near.Relative(800, web.Width.Millimeters, 1e-9);
        Near.Relative(depth, web.EffectiveDepth.Millimeters, 1e-9);
    }

    [Fact]
    public void A_compressed_nose_adds_no_depth()
    {
        var outline = Outline.Polygon(At(-900, 0), At(900, 0), At(900, 6000), At(0, 7200), At(-900, 6000));
        var pier = new RcSection(outline, Concrete.C24, Row(100, 800, 9));

        Near.Relative(5900, pier.Web(SectionFace.Top).EffectiveDepth.Millimeters, 1e-9);
    }

    [Fact]
    public void Round_ends_shorten_the_web_along_a_wall_and_not_across_it()
    {
        var outline = Outline.Oval(Mm(8000), Mm(1800));
        var pier = new RcSection(outline, Concrete.C24, Bar.Around(outline, Mm(100), Mm(150), BarSize.D29, BarGrade.SD345));

        Assert.InRange(pier.Web(SectionFace.Right).EffectiveDepth.Millimeters, 6600, 8000 - 900 - 100);
        Assert.InRange(pier.Web(SectionFace.Top).EffectiveDepth.Millimeters, 1680, 1700);
    }

    [Fact]
    public void Side_bars_are_not_tension_steel()
    {
        RcSection wall = Pillar(1200, 6000);
        int inFace = wall.Bars.Count(bar => bar.Center.Y.Millimeters < -2879);

        Near.Relative(inFace * 642.4, wall.Web(SectionFace.Top).TensionSteel.SquareMillimeters, 1e-9);
    }

    private static IReadOnlyList<Bar> Row(double y, double half, int count) =>
        Bar.Line(At(-half, y), At(half, y), count, BarSize.D25, BarGrade.SD345);

    /// <summary>1000 by 3000, with a further 200 of this width below it.</summary>
    private static RcSection Stepped(double width)
    {
        double half = width / 2;
        var outline = Outline.Polygon(
            At(-half, -200), At(half, -200), At(half, 0), At(500, 0), At(500, 3000), At(-500, 3000), At(-500, 0), At(-half, 0));
        return new RcSection(outline, Concrete.C24, [.. Row(2900, 400, 5), .. Row(100, 400, 5), .. Row(-100, 100, 3)]);
    }
}
