namespace RiverSeismic.Ground.Tests;

public class SoilCurvesTests
{
    private static readonly SoilCurves Table = SoilCurves.FromTable([(1e-5, 1), (1e-3, 0.4)], [(1e-5, 0.02), (1e-3, 0.14), (1e-2, 0.2)]);

    [Theory]
    [InlineData(0, 1, 0.02)]
    [InlineData(1e-4, 0.7, 0.08)]
    [InlineData(-1e-4, 0.7, 0.08)]
    [InlineData(0.5, 0.4, 0.2)]
    public void A_table_is_straight_over_log_strain_and_level_past_its_ends(double strain, double ratio, double damping)
    {
        Near.Absolute(ratio, Table.ModulusRatio(strain), 1e-12);
        Near.Absolute(damping, Table.Damping(strain), 1e-12);
    }

    [Fact]
    public void Hardin_Drnevich_soil_is_half_way_at_its_reference_strain()
    {
        var soil = SoilCurves.HardinDrnevich(8e-4, 0.22, 0.02);
        Assert.Equal((0.5, 0.11, 0.02), (soil.ModulusRatio(8e-4), soil.Damping(8e-4), soil.Damping(0)));
    }

    [Fact]
    public void Ramberg_Osgood_soil_passes_through_the_point_it_was_fitted_at()
    {
        var soil = RambergOsgoodCurves.Fit(Table, 1e-3);
        Near.Relative(0.4, soil.ModulusRatio(1e-3), 1e-12);
        Near.Relative(0.14, soil.Damping(1e-3), 1e-12);
        Assert.Equal(1, soil.ModulusRatio(0));
    }

    [Fact]
    public void Ramberg_Osgood_damping_is_the_area_of_its_Masing_loop()
    {
        const double Amplitude = 4e-3;
        var soil = new RambergOsgoodCurves(6.2e-4, 5.16, 1.28);
        var strains = Enumerable.Range(0, 4000).Select(i => (i + 0.5) * Amplitude / 4000);
        var underBackbone = strains.Average(strain => strain * soil.ModulusRatio(strain)) * Amplitude;
        var underSecant = soil.ModulusRatio(Amplitude) * Amplitude * Amplitude / 2;
        Near.Relative(8 * (underBackbone - underSecant) / (4 * Math.PI * underSecant), soil.Damping(Amplitude), 1e-5);
    }

    [Fact]
    public void Per_cent_for_a_fraction_and_points_out_of_order_are_refused()
    {
        var error = Assert.Throws<InvalidInputException>(() => SoilCurves.FromTable([(1e-3, 1), (1e-4, 0.5)], [(1e-4, 0.02), (1e-3, 14)]));
        Assert.Collection(
            error.Faults, fault => Assert.Contains("not above the one before", fault), fault => Assert.Contains("per cent", fault));
        Assert.Contains("Masing", Assert.Throws<InvalidInputException>(() => RambergOsgoodCurves.Fit(1e-4, 0.95, 0.05)).Message);
    }
}
