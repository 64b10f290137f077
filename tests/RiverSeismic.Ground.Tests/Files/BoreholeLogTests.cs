using System.Globalization;
using System.Text.Json.Nodes;
using static RiverSeismic.Ground.Tests.FixtureText;
using static RiverSeismic.Ground.Tests.Soils;

namespace RiverSeismic.Ground.Tests;

public class BoreholeLogTests
{
    [Theory]
    [InlineData(932, "\r\n")]
    [InlineData(932, "\r\r\n")]
    [InlineData(65001, "\r")]
    [InlineData(1200, "\n")]
    public void A_log_reads_the_same_whatever_it_declares_and_in_any_culture(int codePage, string lineEnd)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("fr-FR");
        try
        {
            BoreholeLog log = BoreholeLog.Read(("\n" + Log).With("\n", lineEnd).Saved(codePage));
            Assert.Equal("架空-1㈱髙", log.Name);
            Assert.Equal(-0.75, log.Elevation.Value.Meters);
            Assert.Equal([2, 4, 4.4, 7], log.Layers.Select(layer => layer.Bottom.Meters));
            Assert.Equal([SoilKind.Clay, SoilKind.Sand, SoilKind.Clay, SoilKind.Gravel], log.Layers.Select(layer => layer.Kind));
            Assert.Equal([0, 7, 3, 1500, null], log.Tests.Select(test => test.NValue));
            Assert.Equal([1.8, 1.2], log.WaterDepths.Select(depth => depth.Meters));
            Assert.Empty(log.Warnings);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void Version_4_counts_millimetres_and_a_file_in_the_wrong_unit_is_warned_of()
    {
        BoreholeLog log = BoreholeLog.Read(Log.With("\"2.10\"", "\"4.00\"").With(">1.80<", ">-99.99<").Saved());
        Assert.Equal(70, log.Tests[1].NValue);
        Assert.Equal(1.2, log.WaterDepths.Single().Meters);
        HasWarning(log.Warnings, "ground.log.penetration-unit");
    }

    [Theory]
    [InlineData(">4.40<", ">3.40<", "above its top")]
    [InlineData(">07<", ">7回<", "not a usable number")]
    [InlineData(">2.15<", ">-2.15<", "0 or more")]
    [InlineData(">砂礫<", ">砂&礫<", "broken")]
    public void A_fault_names_its_line(string old, string replacement, string cause)
    {
        var error = Assert.Throws<FileReadException>(() => BoreholeLog.Read(Log.With(old, replacement).Saved()));
        Assert.Equal(Log.LineOf(old), error.Line);
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void A_file_cut_at_any_line_is_refused()
    {
        string[] lines = Log.TrimEnd().Split('\n');
        for (int count = 0; count < lines.Length; count++)
        {
            Assert.Throws<FileReadException>(() => BoreholeLog.Read(string.Join('\n', lines.Take(count)).Saved(932)));
        }
    }

    [Fact]
    public void No_entity_is_resolved()
    {
        string ownFile = new Uri(Repository.Fixture("layers.csv")).AbsoluteUri;
        foreach (string entity in new[] { "\"砂\"", $"SYSTEM \"{ownFile}\"" })
        {
            string text = Log.With("SYSTEM \"BED0210.DTD\"", $"[<!ENTITY soil {entity}>]").With(">砂礫<", ">&soil;<");
            Assert.Contains("soil", Assert.Throws<FileReadException>(() => BoreholeLog.Read(text.Saved())).Message);
        }
    }

    [Fact]
    public void A_broken_character_in_a_remark_costs_only_a_warning()
    {
        byte[] bytes = Log.With("＜注＞", "@ ").Saved(932).ToArray();
        bytes[bytes.AsSpan().IndexOf("@ "u8)] = 0x85;
        HasWarning(BoreholeLog.Read(new MemoryStream(bytes)).Warnings, "ground.log.broken-characters");
    }

    [Fact]
    public void The_profile_marks_its_estimates_and_says_what_it_assumed()
    {
        SoilProfile profile = BoreholeLog.Read(Log.Saved()).ToProfile();
        Assert.Equal([0, 5, 3, 50], profile.Layers.Select(layer => layer.NValue));
        Assert.Equal([true, true, false, false], profile.Layers.Select(layer => layer.IsAlluvial));
        Near.Relative(120, profile.Layers[0].ShearWaveVelocity.Value.MetersPerSecond, 1e-12);
        Assert.False(profile.Strata[0].Estimated.HasFlag(SoilProperties.ShearWaveVelocity));
        Assert.True(
            profile.Strata[2].Estimated.HasFlag(SoilProperties.NValue | SoilProperties.UnitWeight | SoilProperties.ShearWaveVelocity));
        Assert.Equal(1.2, profile.WaterTableDepth.Meters);
        IReadOnlyList<Warning> warnings = GroundClassification.Of(profile).Warnings;
        HasWarning(warnings, "ground.log.n-value-borrowed", "layer 3");
        HasWarning(warnings, "ground.log.water-table", "1.8, 1.2");
        Assert.Contains(
            "fines content",
            Refusal(() => LiquefactionAssessment.Of(new Site(Spectra.SeismicZone.A2, profile), Spectra.Edition.Revised2024)));
    }

    [Fact]
    public void An_unclassed_name_and_a_dry_hole_are_never_assumed_silently()
    {
        BoreholeLog log = BoreholeLog.Read(Log.With("砂質シルト", "").With(">1.80<", "><").With(">1.20<", "><").Saved());
        Assert.Collection(
            Assert.Throws<InvalidInputException>(() => log.ToProfile()).Faults,
            fault => Assert.Contains("no water level", fault),
            fault => Assert.Contains("layer 1 (盛土)", fault));
        var options = new LogProfileOptions { WaterTableDepth = M(3), UnclassedKind = SoilKind.Sand };
        HasWarning(log.ToProfile(options).Warnings, "ground.soil-name.unclassed", "盛土");
        Assert.Equal(
            SoilKind.Gravel,
            log.ToProfile(options with { Kinds = new Dictionary<int, SoilKind> { [1] = SoilKind.Gravel } }).Layers[0].Kind);
    }

    [Fact]
    public void An_adjusted_property_is_no_longer_an_estimate()
    {
        SoilProfile profile = BoreholeLog.Read(Log.Saved()).ToProfile(
            new() { Adjust = (logged, layer) => logged.Number == 3 ? layer with { NValue = 9 } : layer });
        Assert.Equal(SoilProperties.UnitWeight, profile.Layers[2].Estimated);
        Assert.DoesNotContain(profile.Warnings, warning => warning.Id == "ground.log.n-value-borrowed");
    }

    [SharedDataFact]
    public void The_public_logs_give_their_known_answers()
    {
        var known = JsonNode.Parse(File.ReadAllText(Repository.Shared("data/expected.json"))).AsObject()
            .Where(entry => entry.Key.StartsWith("boreholes/", StringComparison.Ordinal))
            .ToList();
        Assert.NotEmpty(known);
        foreach ((string path, JsonNode expected) in known)
        {
            IEnumerable<double> List(string key) => expected[key].AsArray().Select(value => (double)value);
            BoreholeLog log = BoreholeLog.Read(Repository.Shared("data/" + path));
            Assert.Equal((string)expected["version"], log.FormatVersion);
            Assert.Equal((double)expected["elevation_m"], log.Elevation.Value.Meters);
            Assert.Equal(expected["layer_names"].AsArray().Select(name => (string)name), log.Layers.Select(layer => layer.Name));
            Assert.Equal(List("layer_bottoms_m"), log.Layers.Select(layer => layer.Bottom.Meters));
            Assert.Equal(List("water_readings_m"), log.WaterDepths.Select(depth => depth.Meters));
            Assert.Equal(List("spt_depths_m"), log.Tests.Select(test => test.StartDepth.Meters));
            Assert.Equal(List("spt_penetration_mm"), log.Tests.Select(test => test.Penetration.Value.Millimeters));
            Assert.Equal(List("n_values"), log.Tests.Select(test => Numbers.RoundHalfUp(test.NValue.Value, 2)));
            Assert.Equal(log.Tests.Count, log.ToProfile(new() { UnclassedKind = SoilKind.Sand }).PenetrationTests.Count);
        }
    }
}
