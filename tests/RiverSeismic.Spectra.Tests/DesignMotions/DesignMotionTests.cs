namespace RiverSeismic.Spectra.Tests;

public class DesignMotionTests
{
    [Fact]
    public void Given_values_stand_beside_the_standard_ones()
    {
        const MotionLevel Level = MotionLevel.Level22;
        var curve = new StandardCurve
        {
            RiseFactor = 1,
            RiseExponent = 1,
            PlateauStart = Duration.FromSeconds(0.1),
            Plateau = 0.1,
            PlateauEnd = Duration.FromSeconds(1),
            FallFactor = 0.1,
            FallExponent = 1,
        };
        var flat = new Dictionary<MotionLevel, StandardCurve> { [Level] = curve };
        var options = new MotionOptions
        {
            ZoneFactors = new Dictionary<MotionLevel, double> { [Level] = 0.9 },
            CoefficientCurves = flat,
            SpectrumCurves = flat,
            LeastElasticCoefficients = new Dictionary<MotionLevel, double> { [Level] = 0 },
        };
        var motion = new DesignMotion(Edition.Revised2024, Level, GroundType.II, SeismicZone.A2, options);
        var period = Duration.FromSeconds(0.5);
        Assert.Equal(1, motion.ZoneFactor.DerivedSiValue);
        Assert.Equal(1.75, motion.StandardCoefficient(period).DerivedSiValue);
        Near.Relative(17.5, motion.StandardAcceleration(period).DerivedSiValue.Value, 1e-12);
        Assert.Equal(0.6, Traced.WithInputs(motion.ElasticCoefficient(period)).Single(value => value.Symbol == "k_min").DerivedSiValue);
    }

    private static readonly Duration Half = Duration.FromSeconds(0.5);

    [Fact]
    public void Every_curve_meets_its_plateau_and_each_coefficient_plateau_is_that_of_its_spectrum()
    {
        var all = from edition in Enum.GetValues<Edition>()
                  from level in Enum.GetValues<MotionLevel>()
                  from type in Enum.GetValues<GroundType>()
                  select new DesignMotion(edition, level, type, SeismicZone.A2);
        Assert.All(all, motion =>
        {
            var shape = StandardTables.Spectrum(motion.Edition, motion.Level, motion.GroundType);
            Duration[] corners = [shape.PlateauStart * (1 - 1e-9), shape.PlateauEnd * (1 + 1e-9)];
            foreach (var period in corners.Where(period => period.Seconds > 0))
            {
                Near.Absolute(shape.Plateau, Units.Gal.NumberOf(motion.StandardAcceleration(period)), 0.6);
                Near.Relative(shape.Plateau / 1000, motion.StandardCoefficient(period).SiValue, 4e-3);
            }
        });
    }

    [Fact]
    public void The_editions_differ_at_level_2_1()
    {
        var draft = new DesignMotion(Edition.Draft2007, MotionLevel.Level21, GroundType.II, SeismicZone.B1);
        var revised = new DesignMotion(Edition.Revised2024, MotionLevel.Level21, GroundType.II, SeismicZone.B1);
        Assert.Equal((0.72, 0.30), (draft.ElasticCoefficient(Half).Value, draft.GroundCoefficient().Value));
        Assert.Equal((1.56, 0.54), (revised.ElasticCoefficient(Half).Value, revised.GroundCoefficient().Value));
        Assert.Contains("2024 edition", Assert.Throws<InvalidInputException>(() => draft.BaseVelocity(Half)).Message);
    }

    [Fact]
    public void Coefficients_round_half_up_once_and_keep_their_lower_limits()
    {
        var motion = Of(MotionLevel.Level22, SeismicZone.B2);
        Assert.Equal(0.60, motion.GroundCoefficient().Value);
        Assert.Equal(0.60, motion.GroundCoefficient(Length.FromMeters(-3)).Value);
        Assert.Equal(0.74, motion.Coefficient(Half, 0.5).Value);
        Assert.Equal(0.34, motion.Coefficient(Half, 0.1).Value);
        Assert.Equal(0.6, motion.ElasticCoefficient(Duration.FromSeconds(5)).Value);
        Assert.Equal(0.1, Of(MotionLevel.Level1, SeismicZone.C).Coefficient(Duration.FromSeconds(5)).Value);
        Near.Relative(0.85 * 0.15, Of(MotionLevel.Level1, SeismicZone.B2).LiquefactionCoefficient().Value, 1e-12);
    }

    [Fact]
    public void A_branch_that_no_source_confirms_says_so()
    {
        var motion = Of(MotionLevel.Level22, SeismicZone.A2);
        Assert.True(motion.StandardCoefficient(Half).Citation.IsConfirmed);
        Assert.Equal(Basis.NotChecked, motion.StandardCoefficient(Duration.FromSeconds(2)).Citation.Basis);
    }

    [Fact]
    public void A_given_zone_factor_is_used_and_marked()
    {
        var options = new MotionOptions { ZoneFactors = new Dictionary<MotionLevel, double> { [MotionLevel.Level22] = 1.2 } };
        var motion = new DesignMotion(Edition.Revised2024, MotionLevel.Level22, GroundType.II, SeismicZone.C, options);
        Assert.Equal(Origin.Given, motion.ZoneFactor.Origin);
        Near.Relative(21, motion.SpectralAcceleration(Half).SiValue, 1e-12);
        Near.Relative(2100, motion.ToChart(Half).Curves[1].Y[0], 1e-12);
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        var motion = Of(MotionLevel.Level22, SeismicZone.A2);
        Assert.Equal(4, Assert.Throws<InvalidInputException>(() => new DesignMotion(default, default, default, default)).Faults.Count);
        Assert.All(
            new Func<object>[]
            {
                () => motion.SpectralAcceleration(Duration.Zero), () => motion.SpectralAcceleration(Half, 5),
                () => motion.Coefficient(Half, double.NaN), () => motion.GroundCoefficient(Length.FromMeters(70)),
                () => Of(MotionLevel.Level1, SeismicZone.A2).Coefficient(Half, 0.5),
            },
            request => Assert.Throws<InvalidInputException>(request));
    }

    private static DesignMotion Of(MotionLevel level, SeismicZone zone) => new(Edition.Revised2024, level, GroundType.II, zone);
}
