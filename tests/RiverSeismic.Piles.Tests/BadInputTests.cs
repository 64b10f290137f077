namespace RiverSeismic.Piles.Tests;

public class BadInputTests
{
    private static readonly PileFoundation Sound = OnPiles(SteelPile());

    [Fact]
    public void A_pile_longer_than_the_profile_is_named_once()
    {
        string fault = Assert.Single(Refused(OnPiles(SteelPile(40))).Faults);
        Assert.Contains("pile 1 (pipe) reaches a depth of 43 m, and the soil profile ends at 34 m", fault, StringComparison.Ordinal);
    }

    [Fact]
    public void All_faults_are_told_at_once()
    {
        PileFoundation bad = Sound with
        {
            Slab = Sound.Slab with { Thickness = M(-1), Embedment = M(5), Overhangs = [], PierLength = M(12) },
            Piles = [.. Sound.Piles, Sound.Piles[0], Sound.Piles[0] with { Position = Point2.FromMeters(4.4, 1.5) }, null],
        };
        var error = Assert.Throws<InvalidInputException>(() => Run(bad, Case(double.NaN), null, Options with { DampingFactor = 3 }));
        Assert.All(
            [
                "thickness",
                "embedment",
                "pier reaches",
                "pile 10 at (-3, -3) m overlaps pile 1",
                "pile 11",
                "pile 12 is missing",
                "damping",
                "level 1 coefficient",
            ],
            words => Assert.Contains(words, error.Message, StringComparison.Ordinal));
    }

    [Fact]
    public void Impossible_piles_are_named()
    {
        PileSegment square = new()
        {
            Length = M(16),
            Section =
                RcSection.Rectangle(M(0.8), M(0.8), Concrete.C24, BarGrade.SD345, [BarRow.Of(SectionFace.Top, 4, BarSize.D25, Mm(100))]),
        };
        Says("not round", OnPiles(SteelPile() with { Segments = [square] }));
        Says("one diameter", OnPiles(SteelPile() with { Segments = [.. SteelPile().Segments, .. BoredPile().Segments] }));
        Says("one or more segments", OnPiles(SteelPile() with { Segments = [] }));
        Says("give the spring", OnPiles(SteelPile(5)));
        Says("\"pipe\" ends in layer 1", OnPiles(SteelPile(9)));
        Says("the method", OnPiles(SteelPile() with { Method = 0 }));
        Says("batter along X", Sound with { Piles = [Sound.Piles[0] with { BatterX = Angle.FromDegrees(50) }] });
        Says("there is no pile", Sound with { Piles = [] });
    }

    [Fact]
    public void A_load_past_the_squash_load_names_the_segment()
    {
        var error = Assert.Throws<InvalidInputException>(() => Run(Sound, Case() with { Vertical = Kn(90000) }));
        Assert.Contains("pipe, segment 1", error.Message, StringComparison.Ordinal);
        Assert.Contains("squash load", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Missing_soil_properties_name_their_layer()
    {
        var error =
            Assert.Throws<InvalidInputException>(() => Run(Sound, Case(), SiteOf(Clay(14, 8), Gravel(20) with { FrictionAngle = null })));
        Assert.Contains("layer 2", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Slabs_caissons_and_bases_are_checked_too()
    {
        Says("the caisson's base is at a depth of 43 m", Caisson() with { Length = M(40) });
        Says("does not cover", Caisson() with { Slab = SlabOf(5, 5) });
        Says("the slab's base is at a depth of 50 m", Spread() with { Slab = SlabOf() with { BaseDepth = M(50) } });
        Says("two overhangs", Spread() with { Slab = SlabOf() with { Overhangs = [.. SlabOf().Overhangs, SlabOf().Overhangs[0]] } });
        Says("the cover is 200 mm", Spread() with { Slab = SlabOf() with { Thickness = M(0.3) } });
        Says("the friction under the base", Spread() with { Contact = new BaseContact { Friction = double.NaN } });
    }

    [Fact]
    public void Loads_and_options_must_fit()
    {
        Assert.Throws<InvalidInputException>(() => FoundationAnalysis.Run(Sound, Firm, [], Options));
        Assert.Throws<InvalidInputException>(() => Run(Sound, Case() with { Inertia = [] }));
        Assert.Throws<InvalidInputException>(() => Run(Sound, Case() with { Level2GroundCoefficient = null }));
        Assert.Throws<InvalidInputException>(
            () => Run(Sound, Case(), Firm, Options with { Liquefaction = LiquefactionAssessment.Of(OnGravel, Edition.Draft2007) }));
    }

    private static InvalidInputException Refused(Foundation foundation) =>
        Assert.Throws<InvalidInputException>(() => Run(foundation, Case()));

    private static void Says(string words, Foundation foundation) =>
        Assert.Contains(words, Refused(foundation).Message, StringComparison.Ordinal);
}
