using CsCheck;
using RiverSeismic.Spectra;
using static RiverSeismic.Ground.Tests.Soils;

namespace RiverSeismic.Ground.Tests;

public class FirstModeTests
{
    [Fact]
    public void Given_values_stand_beside_the_derived_ones()
    {
        var options = new FirstModeOptions
        {
            SeismicVelocities = new Dictionary<int, Speed> { [1] = Speed.FromMetersPerSecond(100) },
            DampingRatios = new Dictionary<int, double> { [1] = 0.1 },
            VelocitySpectrum = _ => Speed.FromMetersPerSecond(2),
        };
        var response = FirstModeResponse.Of(SiteOf(0, Measured(25, 200), Base(5)), MotionLevel.Level22, options);
        double Derived(string stem) => Traced.WithInputs(response.SurfaceDisplacement)
            .Single(value => value.Origin == Origin.Given && value.Symbol.StartsWith(stem, StringComparison.Ordinal)).DerivedSiValue.Value;
        Near.Relative(0.4 * 200, Derived("V_SD"), 1e-12);
        Near.Relative(0.2 * (1 - 0.25), Derived("h_e"), 1e-12);
        Near.Relative(1.2, Derived("S_V"), 1e-12);
    }

    [Fact]
    public void A_uniform_layer_moves_as_a_quarter_cosine_however_it_is_divided()
    {
        var response = FirstModeResponse.Of(SiteOf(0, Measured(3, 150), Measured(0.01, 150), Measured(11.99, 150)), MotionLevel.Level21);
        Near.Relative(4 * 15 / (0.4 * 150), response.Period.SiValue, 1e-9);
        Near.Relative(4 / Math.PI, response.ParticipationFactor.Value, 1e-9);
        Near.Relative(response.SurfaceDisplacement.SiValue / 2, response.DisplacementAt(M(10)).SiValue, 1e-9);
    }

    [Fact]
    public void Any_column_has_no_node_above_its_base_and_its_shear_balances_its_inertia() =>
        Gen.Select(Gen.Double[0.2, 15], Gen.Double[40, 900], Measured).Array[1, 6].ForAll(
            25,
            layers =>
            {
                const int Steps = 400;
                Site site = SiteOf(0, layers);
                var response = FirstModeResponse.Of(site, MotionLevel.Level22, new() { StructureDepth = site.Profile.Depth });
                double step = site.Profile.Depth.Meters / Steps;
                double[] u = [.. Enumerable.Range(0, Steps).Select(i => response.DisplacementAt(M((i + 0.5) * step)).SiValue)];
                Assert.All(u.Zip(u.Skip(1).Append(0)), pair => Assert.True(pair.First > pair.Second));
                double inertia = 18000 / 9.8 * Math.Pow(2 * Math.PI / response.Period.SiValue, 2) * u.Sum() * step;
                Near.Relative(inertia, response.ShearStressAt(site.Profile.Depth).SiValue, 2e-3);
            });

    [Fact]
    public void Piles_lower_the_base_and_never_raise_it()
    {
        Site site = SiteOf(0, Measured(10, 150), Measured(10, 400));
        FirstModeResponse With(double tip) => FirstModeResponse.Of(site, MotionLevel.Level1, new() { StructureDepth = M(tip) });
        Assert.Equal(10, With(6).BaseDepth.SiValue);
        Assert.Equal(0, With(6).DisplacementAt(M(12)).SiValue);
        Assert.Equal(14, With(14).BaseDepth.SiValue);
        Assert.True(With(14).DisplacementAt(M(12)).SiValue > 0);
        Assert.Contains("21 m", Refusal(() => With(21)));
    }

    [Fact]
    public void Given_velocity_and_damping_are_used()
    {
        var options = new FirstModeOptions
        {
            SeismicVelocities = new Dictionary<int, Speed> { [1] = Speed.FromMetersPerSecond(100) },
            DampingRatios = new Dictionary<int, double> { [1] = 0.11 },
        };
        var response = FirstModeResponse.Of(SiteOf(0, Clay(10, 8)), MotionLevel.Level22, options);
        Near.Relative(0.4, response.Period.SiValue, 1e-9);
        Near.Relative(0.11, response.Damping.Value, 1e-9);
        Near.Relative(18000 / 9.8 * 100 * 100, response.ShearModulusAt(M(5)).SiValue, 1e-9);
    }

    [Fact]
    public void A_site_on_rock_is_refused_with_advice() =>
        Assert.Contains("depth of the structure", Refusal(() => FirstModeResponse.Of(SiteOf(0, Measured(5, 600)), MotionLevel.Level1)));

    [Fact]
    public void Doubtful_velocities_are_warned_of_and_the_charts_reach_the_base()
    {
        var response = FirstModeResponse.Of(SiteOf(0, Clay(5, 0), Sand(2, 50), Clay(3, 4), Sand(3, 50)), MotionLevel.Level21);
        HasWarning(response.Warnings, "ground.first-mode.velocity-from-zero-n", "layer 1");
        HasWarning(response.Warnings, "ground.first-mode.firm-layer-softened", "layer 2");
        Assert.Equal([10, 10], response.ToBlocks().OfType<Chart>().Select(chart => chart.Curves[0].Y[^1]));
    }
}
