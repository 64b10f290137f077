using System.Xml.Linq;

namespace RiverSeismic.Reporting.Tests;

public class LayoutTests
{
    private static readonly Traced A = Traced.Input("a", 2.0);
    private static readonly Traced B = Traced.Input("b", -3.0);
    private static readonly Traced D = Traced.Input("d", Length.FromMeters(4));

    [Fact]
    public void Typeset_values_keep_their_brackets()
    {
        static string Values(Term term) => XElement.Parse(MathPiece.Join(Typesetter.Values.Set(term)).ToElement()).Value;

        Assert.Equal("2−(2+(−3))", Values(A - (A + B)));
        Assert.Equal("2×(−3)", Values(A * B));
        Assert.Equal("(2+2)×2", Values((A + A) * A));
        Assert.Equal("(−3)2", Values(Term.Pow(B, 2)));
        Assert.Equal("(4\u2009m)2", Values(Term.Pow(D, 2)));
        Assert.Equal("−(2+2)", Values(-(A + A)));
    }

    [Fact]
    public void Two_values_under_one_symbol_are_told_apart()
    {
        var pieces = Typesetter.InSymbols((A - Traced.Input("a", 5.0)) * B);

        Assert.Equal("(a(1)−a(2))⋅b", XElement.Parse(MathPiece.Join(pieces).ToElement()).Value);
    }

    [Fact]
    public void A_long_formula_breaks_into_pieces_that_fit_the_page()
    {
        var sum = Term.Sum([.. Enumerable.Repeat(D * A, 60)]);

        var pieces = Typesetter.Values.Set(Term.Sqrt(sum / (sum + D)));

        Assert.All(pieces, piece => Assert.InRange(piece.Width, 0, 45));
        Assert.Equal(120, XElement.Parse(MathPiece.Join(pieces).ToElement()).Descendants("mo").Count(sign => sign.Value == "×"));
    }

    [Theory]
    [InlineData(0.87349, "0.873")]
    [InlineData(1, "1.000")]
    [InlineData(1.00004, "1.00004")]
    [InlineData(0.9996, "0.9996")]
    public void A_ratio_shows_on_which_side_of_one_it_lies(double ratio, string expected) =>
        Assert.Equal(expected, ShownNumbers.Ratio(ratio));

    [Fact]
    public void A_column_lines_up_without_false_precision_or_lost_numbers()
    {
        Assert.Equal(["1.50", "–", "−12.26", "0.00"], ShownNumbers.Column([1.5, null, -12.256789, -1e-15]));
        Assert.Equal(["1", "20"], ShownNumbers.Column([1, 20]));
        Assert.Equal(["2500", "0.0123", "1.5×10⁻⁵"], ShownNumbers.Column([2500, 0.0123, 1.5e-5]));
    }

    [Fact]
    public void Labels_at_one_point_never_overlap()
    {
        var placer = new LabelPlacer(100, 60, []);

        var labels = Enumerable.Range(0, 12).Select(_ => XElement.Parse($"<g>{placer.Place("門柱基部の塑性化", 50, 30)}</g>").Element("text"));

        var baselines = labels.Select(label => (double)label.Attribute("y")).Order().ToList();
        Assert.All(baselines.Zip(baselines.Skip(1)), pair => Assert.True(pair.Second - pair.First > 13));
        Assert.InRange(baselines[^1], 0, placer.Height);
    }

    [Fact]
    public void A_label_steps_off_the_line_that_it_names()
    {
        var placer = new LabelPlacer(300, 100, [(new(150, 0), new(150, 100))]);

        var label = XElement.Parse($"<g>{placer.Place("門柱", 150, 50)}</g>").Element("text");

        Assert.InRange(Math.Abs((double)label.Attribute("x") - 150), 10.5, 20);
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(1, false)]
    [InlineData(3, false)]
    [InlineData(1, true)]
    public void A_chart_of_nothing_or_of_one_value_is_drawn(int count, bool isLogarithmic)
    {
        var axis = new ChartAxis("x", Units.None) { IsLogarithmic = isLogarithmic };
        var flat = Enumerable.Repeat(0.0, count);

        var figure = ChartFigure.Render(new Chart("Flat", axis, axis, new Curve("zero", flat, flat)), Language.English, "f");

        Assert.DoesNotContain("NaN", figure);
        Assert.DoesNotContain("exception", figure, StringComparison.OrdinalIgnoreCase);
    }
}
