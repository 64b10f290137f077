using static RiverSeismic.Ground.Tests.FixtureText;
using static RiverSeismic.Ground.Tests.Soils;

namespace RiverSeismic.Ground.Tests;

public class SoilCsvTests
{
    [Theory]
    [InlineData(932, ",", ".")]
    [InlineData(65001, ";", ",")]
    [InlineData(1200, "\t", ".")]
    public void Layers_read_the_same_under_titles_and_among_empty_rows(int codePage, string separator, string mark)
    {
        string text = ("土質定数一覧,,\n,,\n" + Layers.With("\n2,", "\n,,,\n2,") + "合計,,9.75\n※ 架空の値\n")
            .With("4.25", "４．２５").With(",", separator).With(".", mark).With("\n", "\r\n");
        SoilRows<SoilLayer> layers = SoilCsv.ReadLayers(text.Saved(codePage));
        Assert.Equal([SoilKind.Sand, SoilKind.Clay, SoilKind.Gravel], layers.Select(layer => layer.Kind));
        Assert.Equal([2.5, 4.25, 3], layers.Select(layer => layer.Thickness.Meters));
        Assert.Equal([17.5, 16.5, 20], layers.Select(layer => layer.UnitWeight.KilonewtonsPerCubicMeter));
        Assert.Equal([0, 25, null], layers.Select(layer => layer.Grading?.PlasticityIndex));
        Assert.Equal([true, true, false], layers.Select(layer => layer.IsAlluvial));
        Near.Relative(30, layers[1].Cohesion.Value.Kilopascals, 1e-12);
        Assert.Empty(layers.Warnings);
    }

    [Fact]
    public void Units_in_a_row_of_their_own_are_converted_exactly()
    {
        const string Text =
            "Name,Kind,Bottom,Unit weight,Cohesion,αE0,N\n,,cm,tf/m³,(kgf/cm2),kN/㎡,\nFill,sand,150,2,0.5,\"28,000\",50以上\n";
        SoilLayer layer = SoilCsv.ReadLayers(Text.Saved()).Single();
        Assert.Equal(("Fill", 1.5, 50), (layer.Name, layer.Thickness.Meters, layer.NValue));
        Near.Relative(2 * 9.80665, layer.UnitWeight.KilonewtonsPerCubicMeter, 1e-14);
        Near.Relative(49.03325, layer.Cohesion.Value.Kilopascals, 1e-14);
        Near.Relative(28000, layer.DeformationModulus.Value.Kilopascals, 1e-14);
    }

    [Fact]
    public void A_missing_weight_is_marked_and_an_unknown_column_is_reported()
    {
        SoilRows<SoilLayer> layers = SoilCsv.ReadLayers("soil,thickness_m,qu\nclay,2,80\n".Saved());
        Assert.Equal(SoilProperties.UnitWeight, layers[0].Estimated);
        HasWarning(layers.Warnings, "ground.csv.unknown-column", "qu");
    }

    [Fact]
    public void A_footnote_mark_drops_no_layer_and_a_unit_may_be_given_twice()
    {
        SoilRows<SoilLayer> layers = SoilCsv.ReadLayers("土質,層厚(m),Cc\n,m,\n※砂,2,0.4\n※ 推定,,\n".Saved());
        Assert.Equal(2, Assert.Single(layers).Thickness.Meters);
        Assert.Null(layers[0].Cohesion);
        HasWarning(layers.Warnings, "ground.csv.unknown-column", "Cc");
    }

    [Theory]
    [InlineData("16.5", "1.65", 3, "from 9 to 30 kN/m3")]
    [InlineData("4.25", "4,25", 3, "more cells")]
    [InlineData("4.25", "約4", 3, "not a number")]
    [InlineData("4.25", "425cm", 3, "not a number")]
    [InlineData("4.25", "", 3, "neither a thickness")]
    [InlineData("砂礫", "盛土", 4, "no class of soil")]
    [InlineData("洪積", "古い", 4, "沖積 or 洪積")]
    [InlineData("層厚(m)", "層厚(ft)", 1, "not known")]
    [InlineData("Ip", "N", 1, "same property")]
    public void A_fault_names_its_line_and_cause(string old, string replacement, int line, string cause)
    {
        var error = Assert.Throws<FileReadException>(() => SoilCsv.ReadLayers(Layers.With(old, replacement).Saved()));
        Assert.Equal(line, error.Line);
        Assert.Contains(cause, error.Message);
    }

    [Theory]
    [InlineData("soil,top,bottom\nsand,0,2\nclay,3,5", "end at 2 m")]
    [InlineData("soil,thickness,bottom\nsand,2,2\nclay,2,5", "from 2 to 5 m")]
    [InlineData("孔番,土質,深度\nB-1,砂,2\nB-2,砂,5", "B-2")]
    [InlineData("soil,thickness (m)\n,cm\nsand,2", "Give one unit")]
    [InlineData("soil,thickness\n", "no row of data")]
    [InlineData("a,b\n1,2", "層厚")]
    public void A_table_that_is_not_one_column_of_soil_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<FileReadException>(() => SoilCsv.ReadLayers(text.Saved())).Message);

    [Fact]
    public void Samples_and_tests_stand_at_the_middle_of_their_depths()
    {
        SoilRows<LaboratorySample> samples = SoilCsv.ReadSamples(Samples.Saved());
        Assert.Equal([1.3, 3.3, 5.3], samples.Select(sample => Math.Round(sample.Depth.Meters, 9)));
        Assert.Equal([0.02, null, null], samples.Select(sample => sample.Grading.D10?.Millimeters));

        const string Text = "深度,Ｎ値,細粒分含有率\n１．００～１．５０,自沈,12%\n2.25,7,-\n";
        Assert.Equal(
            [(1.25, 0), (2.25, 7)], SoilCsv.ReadPenetrationTests(Text.Saved(932)).Select(test => (test.Depth.Meters, test.NValue)));
        Assert.Equal(12, SoilCsv.ReadSamples(Text.Saved(932)).Single().Grading.FinesPercent);
    }
}
