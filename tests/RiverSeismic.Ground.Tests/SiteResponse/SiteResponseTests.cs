using RiverSeismic.Spectra;

namespace RiverSeismic.Ground.Tests;

public class SiteResponseTests
{
    private static readonly SoilCurves Sand = SoilCurves.HardinDrnevich(1e-3, 0.2, 0.02);
    private static readonly SoilColumn Layered = ColumnOf(Sand, 500, (6, 140), (8, 190), (10, 260));
    private static readonly WaveLocation Rock = WaveLocation.Outcrop(Meters(24));
    private static readonly AccelerationRecord Quake = Shaking(1.5);
    private static readonly Lazy<SiteResponse> Solved = new(() => SiteResponseAnalysis.Run(Layered, Quake, Rock));

    [Theory]
    [InlineData(400)]
    [InlineData(3000)]
    public void One_undamped_layer_amplifies_the_within_motion_by_one_over_the_cosine_whatever_the_rock(double rock)
    {
        var response =
            SiteResponseAnalysis.Run(ColumnOf(SoilCurves.Linear(0), rock, (20, 200)), Tone(1.5), WaveLocation.Outcrop(Meters(20)));
        var angle = 2 * Math.PI * 1.5 * 20 / 200;
        var surface = response.Motion(WaveLocation.Surface).Peak;
        Near.Relative(1 / Math.Cos(angle), surface / response.Motion(WaveLocation.Within(Meters(20))).Peak, 3e-3);
        Near.Relative(1 / double.Hypot(Math.Cos(angle), 200 / rock * Math.Sin(angle)), surface / response.Input.Peak, 0.015);
    }

    [Fact]
    public void In_uniform_ground_the_surface_repeats_the_outcrop_motion_after_the_travel_time()
    {
        var response = SiteResponseAnalysis.Run(ColumnOf(SoilCurves.Linear(0), 200, (20, 200)), Quake, WaveLocation.Outcrop(Meters(20)));
        AssertSame(Quake.Slice(0, 900), response.Motion(WaveLocation.Surface).Slice(10, 900), 1e-9);
        AssertSame(Quake.Slice(0, 900).Scale(0.5), response.Motion(WaveLocation.Upgoing(Meters(10))).Slice(5, 900), 1e-9);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(9.3)]
    public void Deconvolution_from_any_depth_returns_the_base_motion(double depth)
    {
        var options = new SiteResponseOptions { Tolerance = 1e-4, CutoffFrequency = Frequency.FromHertz(15) };
        var recorded = WaveLocation.Within(Meters(depth));
        var up = SiteResponseAnalysis.Run(Layered, Quake.Pad(Duration.FromSeconds(5)), Rock, options);
        var down = SiteResponseAnalysis.Run(Layered, up.Motion(recorded), recorded, options);
        Assert.Empty(down.Gaps);
        AssertSame(up.Motion(Rock), down.Motion(Rock), 0.01 * Quake.Peak.MetersPerSecondSquared);
    }

    [Fact]
    public void Converged_layers_lie_on_their_curves_at_the_effective_strain_and_not_at_the_peak()
    {
        Assert.True(Solved.Value.IsConverged);
        Assert.Empty(Solved.Value.Gaps);
        Assert.Empty(Solved.Value.Warnings);
        Assert.Contains(Solved.Value.Layers, layer => layer.ModulusRatio < 0.7);
        Assert.All(Solved.Value.Layers, layer =>
        {
            Assert.Equal(0.65 * layer.PeakStrain, layer.EffectiveStrain);
            Near.Relative(Sand.ModulusRatio(layer.EffectiveStrain), layer.ModulusRatio, 0.005);
            Near.Relative(Sand.Damping(layer.EffectiveStrain), layer.Damping, 0.005);
            Near.Relative(layer.PeakStrain, Solved.Value.Strain((layer.Top + layer.Bottom) / 2).Peak, 1e-9);
            Near.Relative(layer.PeakDisplacement.Meters, Solved.Value.RelativeDisplacement(layer.Top, Meters(24)).Peak.Meters, 1e-9);
        });
    }

    [Fact]
    public void The_snapshot_is_the_worst_instant_and_a_static_column_under_its_accelerations_returns_it()
    {
        var snapshot = Solved.Value.AtLargestRelativeDisplacement(Meters(2), Meters(12));
        var history = Solved.Value.RelativeDisplacement(Meters(2), Meters(12));
        var sample = (int)Math.Round(snapshot.Time / Quake.TimeStep);
        Near.Relative(history.Peak.Meters, Math.Abs(snapshot.RelativeDisplacement.Meters), 1e-9);
        Near.Relative(history.SiValues[sample], snapshot.RelativeDisplacement.Meters, 1e-9);
        Near.Relative(Solved.Value.ShearStress(Meters(7)).SiValues[sample], snapshot.ShearStressAt(Meters(7)).Pascals, 1e-9);

        double stress = 0;
        double sway = 0;
        for (var depth = 0.125; depth < 24; depth += 0.25)
        {
            var added =
                -Solved.Value.LayerAt(Meters(depth)).Density.KilogramsPerCubicMeter * snapshot.AccelerationAt(Meters(depth)).Value * 0.25;
            sway += (stress + (added / 2)) / snapshot.ModulusAt(Meters(depth)).Pascals * 0.25;
            stress += added;
        }

        Near.Relative(snapshot.ShearStressAt(Meters(24)).Pascals, stress, 1e-3);
        Near.Relative(snapshot.DisplacementAt(Length.Zero).Meters, sway, 0.01);
    }

    [Fact]
    public void A_slow_push_strains_the_ground_as_statics_says()
    {
        var push = Record(4000, time => Math.Pow(Math.Sin(Math.PI * time / 40), 2));
        var response = SiteResponseAnalysis.Run(ColumnOf(SoilCurves.Linear(0), 800, (20, 200)), push, WaveLocation.Outcrop(Meters(20)));
        Near.Relative(-10.0 / (200 * 200), response.Strain(Meters(10)).SiValues[2000], 1e-3);
        Near.Relative(-20.0 * 20 / (2 * 200 * 200), response.RelativeDisplacement(Length.Zero, Meters(20)).SiValues[2000], 1e-3);
    }

    [Fact]
    public void Strong_shaking_of_soft_ground_in_two_iterations_is_flagged_with_the_remaining_error()
    {
        var response = SiteResponseAnalysis.Run(ColumnOf(Sand, 500, (24, 70)), Shaking(6), Rock, new() { MaxIterations = 2 });
        Assert.False(response.IsConverged);
        Assert.True(response.RemainingError > 0.05);
        Assert.Contains(
            $"2 iterations: G or h still changes by {Numbers.Format(100 * response.RemainingError)} %", response.Gaps[0].English);
        Assert.Equal(response.Gaps, response.Describe().Gaps);
    }

    [Fact]
    public void Strain_beyond_the_method_or_the_curves_is_a_gap()
    {
        var table = SoilCurves.FromTable([(1e-6, 1), (1e-4, 0.8)], [(1e-6, 0.02), (1e-4, 0.05)]);
        var response = SiteResponseAnalysis.Run(ColumnOf(table, 500, (24, 80)), Shaking(12), Rock);
        Assert.True(response.IsConverged);
        Assert.Collection(
            response.Gaps,
            gap => Assert.Contains("beyond the equivalent-linear method's range of 1 %", gap.English),
            gap => Assert.Contains("past the end of its curves at 0.01 %", gap.English));
    }

    [Fact]
    public void A_surface_motion_that_the_soil_cannot_deliver_is_flagged()
    {
        var response = SiteResponseAnalysis.Run(ColumnOf(Sand, 500, (60, 80)), Shaking(8), WaveLocation.Surface);
        Assert.NotEmpty(response.Gaps);
        Assert.Contains(response.Warnings, warning => warning.Id == "ground.response.deconvolution");
        Assert.NotEmpty(response.ToBlocks());
    }

    [Fact]
    public void Undamped_ground_on_a_rigid_base_is_said_to_ring()
    {
        var response = SiteResponseAnalysis.Run(ColumnOf(SoilCurves.Linear(0), 500, (24, 130)), Quake, WaveLocation.Within(Meters(24)));
        Assert.Contains(response.Warnings, warning => warning.Id == "ground.response.ringing");
    }

    [Fact]
    public void The_base_can_be_raised_and_then_the_layer_there_is_the_half_space()
    {
        var profile = new SoilProfile(Length.Zero, [.. Layered.Profile.Layers, LayerOf(30, 500)]);
        var response = SiteResponseAnalysis.Run(new SoilColumn(profile, _ => Sand) { BaseDepth = Meters(24) }, Quake, Rock);
        AssertSame(Solved.Value.Motion(WaveLocation.Surface), response.Motion(WaveLocation.Surface), 0.01);
    }

    [Fact]
    public void Bad_input_is_refused_by_name()
    {
        Assert.Contains(
            "layer 2: the shear wave", Assert.Throws<InvalidInputException>(() => ColumnOf(Sand, 500, (5, 100), (5, 0))).Message);
        Assert.Contains("layer 1: the thickness", Assert.Throws<InvalidInputException>(() => ColumnOf(Sand, 500, (0, 100))).Message);
        var error = Assert.Throws<InvalidInputException>(() => SiteResponseAnalysis.Run(ColumnOf(null, 0, (24, 100)), Quake, Rock));
        Assert.Collection(
            error.Faults, fault => Assert.Contains("layer 1 has no curves", fault), fault => Assert.Contains("half-space", fault));
        Assert.Throws<InvalidInputException>(() => SiteResponseAnalysis.Run(Layered, Quake, Rock, new() { EffectiveStrainRatio = 65 }));
        Assert.Throws<InvalidInputException>(() => Solved.Value.Strain(Meters(25)));
        Assert.Throws<InvalidInputException>(() => Solved.Value.AtLargestRelativeDisplacement(Meters(9), Meters(3)));
        Assert.Throws<OperationCanceledException>(() => SiteResponseAnalysis.Run(Layered, Quake, Rock, cancellationToken: new(true)));
    }

    [Fact]
    public void The_report_has_a_row_for_each_sublayer_and_profiles_over_depth()
    {
        Block[] blocks = [.. Solved.Value.ToBlocks(), .. Solved.Value.AtLargestRelativeDisplacement(Meters(2), Meters(12)).ToBlocks()];
        Assert.Equal(Solved.Value.Layers.Count, blocks.OfType<Table>().Last().RowCount);
        Assert.Equal(6, blocks.OfType<Chart>().Count(chart => chart.Y.IsReversed && chart.Curves[0].Y[^1] > 23.99));
    }

    [Theory]
    [InlineData(7.8, 40)]
    [InlineData(0.1, 0)]
    public void A_pulse_at_either_end_of_the_record_keeps_its_peaks(double pulseTime, double inputDepth)
    {
        AccelerationRecord Pulse(int count, double at) => Record(count, time => Math.Exp(-Math.Pow((time - at) / 0.03, 2)));
        SiteResponse Run(AccelerationRecord record) => SiteResponseAnalysis.Run(
            ColumnOf(SoilCurves.Linear(0.03), 600, (40, 160)), record, WaveLocation.Outcrop(Meters(inputDepth)));
        SiteResponse cut = Run(Pulse(800, pulseTime));
        SiteResponse whole = Run(Pulse(1600, 5));

        foreach (Length depth in new[] { Meters(0), Meters(13.3), Meters(39) })
        {
            foreach (WaveLocation wave in new[] { WaveLocation.Within(depth), WaveLocation.Outcrop(depth + Meters(30)) })
            {
                Near.Relative(whole.Motion(wave).Peak.MetersPerSecondSquared, cut.Motion(wave).Peak.MetersPerSecondSquared, 1e-3);
            }

            Length below = depth + Meters(1);
            Near.Relative(whole.Strain(below).Peak, cut.Strain(below).Peak, 1e-3);
            Near.Relative(whole.ShearStress(below).Peak.Pascals, cut.ShearStress(below).Peak.Pascals, 1e-3);
        }

        GroundSnapshot instant = cut.AtLargestRelativeDisplacement(Meters(0), Meters(20));
        Length inHistory = cut.RelativeDisplacement(Meters(0), Meters(20))[(int)Math.Round(instant.Time.Seconds / 0.01)];
        Near.Relative(whole.RelativeDisplacement(Meters(0), Meters(20)).Peak.Meters, Math.Abs(inHistory.Meters), 1e-3);
        Near.Relative(inHistory.Meters, instant.RelativeDisplacement.Meters, 1e-9);
        Soils.HasWarning(cut.Warnings, "ground.response.extended");
        Assert.Equal(1600, whole.Motion(WaveLocation.Surface).Count);
        Assert.Empty(whole.Warnings);
    }

    [Theory]
    [InlineData(40)]
    [InlineData(0)]
    public void Shaking_that_outlasts_the_record_extends_no_history_while_the_peaks_lie_within(double inputDepth)
    {
        // Strongest in the middle, and still at half of that at both ends.
        AccelerationRecord record = Record(800, time => (1 + Math.Exp(-Math.Pow(time - 4, 2))) * Math.Sin(2 * Math.PI * time));
        SiteResponse response = SiteResponseAnalysis.Run(
            ColumnOf(SoilCurves.Linear(0.03), 600, (40, 160)), record, WaveLocation.Outcrop(Meters(inputDepth)));

        AccelerationRecord surface = response.Motion(WaveLocation.Surface);
        Near.Relative(response.Layers[0].PeakAcceleration.MetersPerSecondSquared, surface.Peak.MetersPerSecondSquared, 1e-9);
        int[] counts =
        [
            surface.Count,
            response.Motion(WaveLocation.Outcrop(Meters(40))).Count,
            response.Strain(Meters(0)).Count,
            response.Strain(Meters(13.3)).Count,
            response.RelativeDisplacement(Meters(0), Meters(20)).Count,
        ];
        Assert.All(counts, count => Assert.Equal(800, count));
        Assert.DoesNotContain(response.Warnings, warning => warning.Id == "ground.response.extended");
    }

    [Theory]
    [InlineData(299, true)]
    [InlineData(300, false)]
    public void The_half_space_must_be_firm_whether_it_is_given_or_not(double velocity, bool isUnmet)
    {
        var profile = new SoilProfile(Length.Zero, LayerOf(24, 200), LayerOf(5, velocity));
        foreach (SoilColumn column in new[] { ColumnOf(Sand, velocity, (24, 200)), new(profile, _ => Sand) { BaseDepth = Meters(24) } })
        {
            Assert.Equal(isUnmet ? ["ground.response.soft-base"] : [], Soils.Unmet(SiteResponseAnalysis.Run(column, Quake, Rock).Warnings));
        }
    }

    [Fact]
    public void A_firm_bed_over_soft_ground_is_no_half_space()
    {
        var profile = new SoilProfile(Length.Zero, LayerOf(24, 200), LayerOf(2, 400), LayerOf(9, 150), LayerOf(5, 400));
        SiteResponse response = SiteResponseAnalysis.Run(new SoilColumn(profile, _ => Sand) { BaseDepth = Meters(24) }, Quake, Rock);
        Assert.Equal(["ground.response.soft-base"], Soils.Unmet(response.Warnings));
    }

    [Fact]
    public void The_warnings_of_the_input_pass_to_the_response_and_its_motions()
    {
        Warning doubt = Warning.Assumption("record.maybe-truncated", "cut short");
        var record = new AccelerationRecord(Quake.Values, Quake.TimeStep) { Warnings = [doubt] };
        SiteResponse response = SiteResponseAnalysis.Run(Layered, record, Rock);
        Assert.Contains(doubt, response.Describe().Warnings);
        Assert.Equal([doubt], response.Motion(WaveLocation.Surface).Warnings);
    }

    private static Length Meters(double value) => Length.FromMeters(value);

    private static SoilLayer LayerOf(double thickness, double velocity) => new()
    {
        Kind = SoilKind.Sand,
        Thickness = Meters(thickness),
        UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(18),
        ShearWaveVelocity = Speed.FromMetersPerSecond(velocity),
    };

    private static SoilColumn ColumnOf(SoilCurves curves, double rock, params (double Thickness, double Velocity)[] layers) =>
        new(new SoilProfile(Length.Zero, [.. layers.Select(layer => LayerOf(layer.Thickness, layer.Velocity))]), _ => curves)
        {
            HalfSpace = new HalfSpace
            {
                ShearWaveVelocity = Speed.FromMetersPerSecond(rock),
                UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(18),
                Damping = curves == Sand ? 0.02 : 0,
            },
        };

    private static AccelerationRecord Record(int count, Func<double, double> atTime) =>
        new(Series.FromSi<Acceleration>([.. Enumerable.Range(0, count).Select(i => atTime(i * 0.01))]), Duration.FromSeconds(0.01));

    private static AccelerationRecord Tone(double hertz) =>
        Record(6000, time => Math.Sin(2 * Math.PI * hertz * time) * Math.Pow(Math.Sin(Math.PI * time / 60), 2));

    private static AccelerationRecord Shaking(double peak) =>
        Record(1000, time => Math.Pow(Math.Sin(Math.PI * time / 10), 4) * (Math.Sin(5 * time) + Math.Sin(9.7 * time) + Math.Cos(23 * time)))
            .ScaleToPeak(Acceleration.FromMetersPerSecondSquared(peak));

    private static void AssertSame(AccelerationRecord expected, AccelerationRecord actual, double tolerance)
    {
        Assert.Equal(expected.Count, actual.Count);
        for (var i = 0; i < expected.Count; i++)
        {
            Near.Absolute(expected.Values.SiValues[i], actual.Values.SiValues[i], tolerance, $"sample {i}");
        }
    }
}
