using RiverSeismic.Spectra;
using static RiverSeismic.Ground.Tests.Soils;

namespace RiverSeismic.Ground.Tests;

public class UpliftTests
{
    private static readonly BuriedBody Box =
        new() { BaseDepth = M(6), BaseArea = Area.FromSquareMeters(100), Weight = Force.FromKilonewtons(10800) };

    [Fact]
    public void A_body_as_heavy_as_the_soil_it_displaces_just_floats_in_liquefied_ground()
    {
        LiquefactionUplift uplift = Of(SiteOf(1, Sand(20, 1)), Box);
        Near.Relative(1, uplift.SafetyFactor.Value, 1e-12);
        Assert.Null(uplift.Exemption);
    }

    [Theory]
    [InlineData(5, true)]
    [InlineData(5.1, false)]
    public void A_metre_of_embedment_in_clay_exempts(double sand, bool isExempt)
    {
        LiquefactionUplift uplift = Of(SiteOf(1, Sand(sand, 1), Clay(15, 5)), Box);
        Assert.Equal(isExempt, uplift.Exemption is not null);
        Assert.Equal(1, uplift.PorePressureRatio.Value);
    }

    [Fact]
    public void Embedment_does_not_exempt_when_sand_below_liquefies() => Assert.Null(Of(SiteOf(1, Clay(8, 5), Sand(12, 1)), Box).Exemption);

    [Fact]
    public void Clay_alone_is_exempt_and_has_only_hydrostatic_uplift()
    {
        LiquefactionUplift uplift = Of(SiteOf(0, Clay(20, 5)), Box with { StandingWaterDepth = M(2) });
        Assert.NotNull(uplift.Exemption);
        Assert.Equal(0, uplift.ExcessUplift.SiValue);
        Near.Relative(9.8 * 8 * 100, uplift.HydrostaticUplift.Value.Kilonewtons, 1e-12);
    }

    [Fact]
    public void A_mean_that_hides_liquefied_points_is_warned_of() =>
        HasWarning(Of(SiteOf(0, Sand(8, 1), Sand(12, 45)), Box).Warnings, "ground.uplift.weak-point", "6.5, 7.5 m");

    [Fact]
    public void Bad_input_is_listed_at_once()
    {
        var old = LiquefactionAssessment.Of(SiteOf(0, Sand(5, 5)), Edition.Draft2007);
        var error = Assert.Throws<InvalidInputException>(() => LiquefactionUplift.Of(old, Box with { Weight = Force.Zero }));
        Assert.Equal(3, error.Faults.Count);
    }

    [Fact]
    public void The_pore_pressure_ratio_can_be_given()
    {
        var assessment = LiquefactionAssessment.Of(SiteOf(0, Sand(20, 45)), Edition.Revised2024, new() { PorePressureRatio = 0.5 });
        LiquefactionUplift uplift = LiquefactionUplift.Of(assessment, Box);
        Assert.Equal(Origin.Given, uplift.PorePressureRatio.Origin);
        Assert.Equal(Of(assessment.Site, Box).PorePressureRatio.Value, uplift.PorePressureRatio.DerivedSiValue);
        Near.Relative(0.5 * 8.2 * 6 * 100, uplift.ExcessUplift.Value.Kilonewtons, 1e-12);
    }

    [Fact]
    public void A_surcharge_adds_to_the_uplift_and_not_to_the_resistance()
    {
        Site site = SiteOf(1, Sand(20, 1));
        LiquefactionUplift loaded = Of(site, Box with { Surcharge = Pressure.FromKilopascals(30) });
        Near.Relative((18 + (8.2 * 5) + 30) * 100, loaded.ExcessUplift.Value.Kilonewtons, 1e-12);
        Near.Relative(10800.0 / 13800, loaded.SafetyFactor.Value, 1e-12);
        Assert.Equal(Of(site, Box).MeanResistance.Value, loaded.MeanResistance.Value);
        Assert.Contains("surcharge", Refusal(() => Of(site, Box with { Surcharge = Pressure.FromKilopascals(-1) })));
    }

    [Theory]
    [InlineData(3, 15, "F_L,w")]
    [InlineData(25, 8, "F_L,b")]
    public void The_lower_reading_of_the_mean_is_used_and_both_are_shown(double upperBlows, double lowerBlows, string lower)
    {
        var assessment = LiquefactionAssessment.Of(SiteOf(0, Sand(6, upperBlows), Sand(14, lowerBlows)), Edition.Revised2024);
        double MeanFrom(double depth) =>
            assessment.Points.Where(point => point.Depth.Meters > depth).Average(point => point.At(MotionLevel.Level1).Factor.Value);
        var uplift = LiquefactionUplift.Of(assessment, Box);
        double Shown(string symbol) => Traced.WithInputs(uplift.SafetyFactor).Single(value => value.Symbol == symbol).SiValue;

        Near.Relative(MeanFrom(6), Shown("F_L,b"), 1e-12);
        Near.Relative(MeanFrom(0), Shown("F_L,w"), 1e-12);
        Assert.Equal(Shown(lower), uplift.MeanResistance.Value);
        Assert.False(uplift.MeanResistance.Citation.IsConfirmed);
    }

    [Fact]
    public void Dense_sand_of_unknown_age_does_not_raise_the_mean_until_its_age_is_stated()
    {
        SoilLayer[] read = [.. SoilCsv.ReadLayers("name,thickness,N,unit weight,FC\nsand,8,2,18,5\nsand,12,45,18,5".Saved())];
        Assert.Equal(1, Of(SiteOf(0, read), Box).PorePressureRatio.Value);
        Assert.InRange(Of(SiteOf(0, [.. read.Select(layer => layer with { IsAlluvial = true })]), Box).PorePressureRatio.Value, 0, 0.01);
    }

    private static LiquefactionUplift Of(Site site, BuriedBody body) =>
        LiquefactionUplift.Of(LiquefactionAssessment.Of(site, Edition.Revised2024), body);
}
