using RiverSeismic.Spectra;
using static RiverSeismic.Ground.Tests.Soils;

namespace RiverSeismic.Ground.Tests;

public class SoilProfileTests
{
    [Fact]
    public void Overburden_is_summed_by_layer_above_and_below_the_water()
    {
        SoilLayer clay = Clay(4, 3) with { UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(16) };
        var profile = new SoilProfile(M(2), Sand(3, 10), clay);
        Near.Relative((18 * 2) + 8.2 + (6.2 * 2), profile.EffectiveStressAt(M(5)).Value.Kilopascals, 1e-12);
        Near.Relative((18 * 3) + (16 * 2), profile.TotalStressAt(M(5)).Value.Kilopascals, 1e-12);
    }

    [Fact]
    public void A_boundary_belongs_to_the_layer_below_despite_round_off()
    {
        var profile = new SoilProfile(M(0), Sand(0.1, 1), Sand(0.2, 2), Sand(1, 3));
        Assert.Equal(3, profile.StratumAt(M(0.3)).Number);
        Assert.Equal(3, profile.StratumAt(M(1.3)).Number);
        Assert.Contains("1.31 m", Refusal(() => profile.StratumAt(M(1.31))));
    }

    [Fact]
    public void Zero_velocity_zero_thickness_and_NaN_are_refused_together_by_layer()
    {
        var error = Assert.Throws<InvalidInputException>(
            () => new SoilProfile(M(1), Measured(2, 0), Sand(0, 5) with { Name = "As1" }, Sand(1, double.NaN)));
        Assert.Collection(
            error.Faults,
            fault => Assert.Contains("layer 1: the shear wave velocity", fault),
            fault => Assert.Contains("layer 2 (As1): the thickness", fault),
            fault => Assert.Contains("layer 3: the N value", fault));
    }

    [Theory]
    [InlineData(9.99, GroundType.I)]
    [InlineData(10, GroundType.II)]
    [InlineData(29.99, GroundType.II)]
    [InlineData(30, GroundType.III)]
    public void The_ground_type_changes_exactly_at_its_limits(double thickness, GroundType expected) =>
        Assert.Equal(expected, SiteOf(0, Measured(thickness, 200), Measured(5, 300)).GroundType);

    [Fact]
    public void A_firm_lens_is_not_the_base()
    {
        GroundClassification ground = SiteOf(0, Clay(5, 2), Sand(2, 50), Clay(6, 4), Sand(3, 50), Clay(2, 25)).Classification;
        Assert.Equal(13, ground.BaseDepth.SiValue);
        Assert.Empty(ground.Warnings);
    }

    [Fact]
    public void A_profile_that_ends_in_soft_ground_is_warned_of() =>
        HasWarning(SiteOf(0, Clay(5, 2)).Classification.Warnings, "ground.base-not-reached", "5 m");

    [Fact]
    public void A_layer_without_velocity_or_N_is_named() =>
        Assert.Contains("layer 2", Refusal(() => SiteOf(0, Clay(5, 2), Sand(1, null), Sand(2, 50)).Classification));

    [Fact]
    public void The_soil_table_marks_estimates_and_leaves_unknowns_empty()
    {
        Table table = SiteOf(0, Clay(5, 8), Measured(3, 400)).ToBlocks().OfType<Table>().Single();
        Assert.Equal(["αE0, Vs", ""], table.Columns[^1].Texts.Select(text => text.English));
        Assert.Equal([22400, null], table.Columns.Single(column => column.Heading.English == "αE0").Numbers);
    }

    [Fact]
    public void A_base_that_rests_on_an_estimated_n_value_is_warned_of()
    {
        SoilLayer untested = Clay(8, 50) with { Estimated = SoilProperties.NValue };
        Site site = SiteOf(0, Sand(3, 10), Sand(2, 50), untested, Sand(5, 50));
        HasWarning(site.Classification.Warnings, "ground.base-on-estimate", "layer 3");
        Assert.Empty(SiteOf(0, Sand(3, 10), Sand(2, 50), Clay(8, 50), Sand(5, 50)).Classification.Warnings);
    }
}
