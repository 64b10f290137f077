using static RiverSeismic.Sections.Tests.Examples;

namespace RiverSeismic.Sections.Tests;

public sealed class WebTests
{
    [Theory]
    [InlineData(SectionFace.Top, 400)]
    [InlineData(SectionFace.Bottom, 400)]
    [InlineData(SectionFace.Top, 800)]
    [InlineData(SectionFace.Bottom, 800)]
    public void A_projection_and_its_bars_add_no_depth(SectionFace compressed, double width)
    {
        ShearSection web = Stepped(width).Web(compressed);

        Near.Relative(1000, web.Width.Millimeters, 1e-9);
        Near.Relative(2900, web.EffectiveDepth.Millimeters, 1e-9);
        Near.Relative(5 * 506.7, web.TensionSteel.SquareMillimeters, 1e-9);
    }

    [Theory]
    [InlineData(1000, 440, 100, false)]
    [InlineData(1000, 440, 120, false)]
    [InlineData(1000, 440, 500, false)]
    [InlineData(1000, 900, 500, false)]
    [InlineData(1000, 440, 1200, false)]
    [InlineData(1000, 440, 300, true)]
    [InlineData(2000, 800, 300, true)]
    [InlineData(2000, 800, 500, true)]
    [InlineData(2000, 800, 900, true)]
    [InlineData(2000, 1200, 500, true)]
    public void A_rib_neither_raises_nor_halves_the_capacity(double width, double ribWidth, double ribDepth, bool hasBars)
    {
        Outline plain = Tee(width, 1000);
        Outline ribbed = Tee(width, 1000, ribWidth, ribDepth);
        var hoops = new Stirrups(4, BarSize.D16, Mm(150), BarGrade.SD345);
        foreach (SectionFace face in new[] { SectionFace.Top, SectionFace.Bottom })
        {
            ShearSection without = new RcSection(plain, Concrete.C24, Around(plain)).Web(face, hoops);
            ShearSection web = new RcSection(ribbed, Concrete.C24, Around(hasBars ? ribbed : plain)).Web(face, hoops);

            Near.Relative(width, web.Width.Millimeters, 1e-9);
            Assert.InRange(web.EffectiveDepth / without.EffectiveDepth, 0.97, 1 + 1e-9);

            // Where the bars go round the rib, the body has fewer of its own.
            Assert.InRange(web.Capacity().Total.SiValue / without.Capacity().Total.SiValue, hasBars ? 0.9 : 1 - 1e-9, 1 + 1e-9);
        }
    }

    [Fact]
    public void A_wide_rib_outside_the_main_bars_adds_no_depth()
    {
        Bar[] bars = [.. Row(900, 400, 7), .. Row(100, 400, 7), .. Row(-400, 350, 3)];
        var section = new RcSection(Tee(1000, 1000, 900, 500), Concrete.C24, bars);

        AssertWeb(1000, 900, section.Web(SectionFace.Top));
        AssertWeb(1000, 900, section.Web(SectionFace.Bottom));
    }

    [Fact]
    public void Haunched_ribs_on_both_faces_are_left_out()
    {
        (double X, double Y)[] quarter = [(1000, 500), (500, 500), (300, 700), (300, 1100)];
        (double X, double Y)[] half = [.. quarter, .. quarter.Select(at => (-at.X, at.Y)).Reverse()];
        var outline = Outline.Polygon([.. half.Select(at => At(at.X, at.Y)), .. half.Select(at => At(-at.X, -at.Y))]);
        var section = new RcSection(outline, Concrete.C24, [.. Row(1000, 200, 3), .. Row(400, 900, 9), .. Row(-400, 900, 9)]);

        AssertWeb(2000, 900, section.Web(SectionFace.Top));
        AssertWeb(2000, 900, section.Web(SectionFace.Bottom));
    }

    [Theory]
    [InlineData(300, 900, true, 1120)]
    [InlineData(600, 600, true, ((12 * 520) + (5 * 1120)) / 17.0)]
    [InlineData(800, 400, false, 1120)]
    public void The_stem_of_a_T_beam_is_its_web(double flange, double stem, bool hasLowerSlabBars, double depth)
    {
        Bar[] bars = [.. Row(flange - 80, 1400, 12), .. hasLowerSlabBars ? Row(80, 1400, 12) : [], .. Row(80 - stem, 200, 5)];
        var beam = new RcSection(Tee(3000, flange, 600, stem), Concrete.C24, bars);

        AssertWeb(600, depth, beam.Web(SectionFace.Top));
        Near.Relative(600, beam.Web(SectionFace.Bottom).Width.Millimeters, 1e-9);
    }

    [Theory]
    [InlineData(150)]
    [InlineData(500)]
    public void A_slot_narrows_the_web_and_leaves_its_depth(double slot)
    {
        var outline = Outline.Polygon(
            At(-4000, 0), At(-500, 0), At(-500, slot), At(500, slot), At(500, 0), At(4000, 0), At(4000, 2000), At(-4000, 2000));
        var pier = new RcSection(outline, Concrete.C24, Around(outline));

        Near.Relative(7000, pier.Web(SectionFace.Top).Width.Millimeters, 1e-9);
        Assert.InRange(pier.Web(SectionFace.Top).EffectiveDepth.Millimeters, 1800, 1900);
        Assert.InRange(pier.Web(SectionFace.Bottom).EffectiveDepth.Millimeters, 1880, 1900);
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

    private static void AssertWeb(double width, double depth, ShearSection web)
    {
        Near.Relative(width, web.Width.Millimeters, 1e-9);
        Near.Relative(depth, web.EffectiveDepth.Millimeters, 1e-9);
    }

    private static IReadOnlyList<Bar> Around(Outline outline) => Bar.Around(outline, Mm(100), Mm(150), BarSize.D29, BarGrade.SD345);

    /// <summary>A rectangle above y = 0, and a narrower one below it.</summary>
    private static Outline Tee(double width, double depth, double stemWidth = 0, double stemDepth = 0)
    {
        (double half, double stem) = (width / 2, stemWidth / 2);
        Point2[] below = stemDepth > 0 ? [At(-stem, 0), At(-stem, -stemDepth), At(stem, -stemDepth), At(stem, 0)] : [];
        return Outline.Polygon([.. below, At(half, 0), At(half, depth), At(-half, depth), At(-half, 0)]);
    }

    private static IReadOnlyList<Bar> Row(double y, double half, int count) =>
        Bar.Line(At(-half, y), At(half, y), count, BarSize.D25, BarGrade.SD345);

    /// <summary>1000 by 3000, with a further 200 of this width below it.</summary>
    private static RcSection Stepped(double width) =>
        new(Tee(1000, 3000, width, 200), Concrete.C24, [.. Row(2900, 400, 5), .. Row(100, 400, 5), .. Row(-100, 100, 3)]);
}
