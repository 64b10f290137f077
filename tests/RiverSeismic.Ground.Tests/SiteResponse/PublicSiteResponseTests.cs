using System.Globalization;
using System.Text.Json.Nodes;
using RiverSeismic.Spectra;
using UnitsNet.Units;

namespace RiverSeismic.Ground.Tests;

/// <summary>The published answers of two other programs.</summary>
public class PublicSiteResponseTests
{
    [SharedDataFact]
    public void The_example_of_SHAKE91()
    {
        var (response, known) = Solve("shake91-example.json", new SiteResponseOptions { EffectiveStrainRatio = 0.5 });
        var surface = response.Motion(WaveLocation.Surface);
        Near.Relative((double)known["surface_pga_m_s2"], surface.Peak.MetersPerSecondSquared, 0.005);
        Near.Absolute((double)known["surface_pga_time_s"], surface.PeakTime.Seconds, 1e-9);
        Compare(
            known["peak_acceleration_at_layer_tops_m_s2"],
            response.Layers.Select(layer => layer.PeakAcceleration).Append(response.PeakBaseAcceleration).Select(peak => peak.Value),
            0.005);
        Compare(known["max_strain_at_layer_middles"], response.Layers.Select(layer => layer.PeakStrain), 0.01);
        Compare(known["max_stress_at_layer_middles_kPa"], response.Layers.Select(layer => layer.PeakStress.Kilopascals), 0.01);
        Compare(known["final_g_over_g0"], response.Layers.Select(layer => layer.ModulusRatio), 0.005);
        Assert.All(Numbers(known["final_damping"]).Zip(response.Layers), pair => Near.Absolute(pair.First, pair.Second.Damping, 0.001));
        CompareSpectrum(known["surface_spectrum"], surface, spectrum => spectrum.AbsoluteAcceleration);
    }

    [SharedDataFact]
    public void The_linear_example_of_DEEPSOIL()
    {
        var (response, known) = Solve("deepsoil-example-2a.json", new SiteResponseOptions { ComplexModulus = ComplexModulus.Hysteretic });
        var surface = response.Motion(WaveLocation.Surface);
        Assert.Equal(1, response.Iterations);
        Near.Relative((double)known["surface_pga_m_s2"], surface.Peak.MetersPerSecondSquared, 0.005);
        Compare(known["max_strain_at_layer_middles"], response.Layers.Select(layer => layer.PeakStrain), 0.01);
        CompareSpectrum(known["surface_pseudo_spectrum"], surface, spectrum => spectrum.PseudoAcceleration);
    }

    private static (SiteResponse Response, JsonNode Known) Solve(string name, SiteResponseOptions options)
    {
        var example = JsonNode.Parse(File.ReadAllText(Repository.Shared("data/site-response/" + name)));
        var layers = example["layers"].AsArray();
        var profile = new SoilProfile(Length.Zero, [.. layers.Select(layer => new SoilLayer
        {
            Kind = SoilKind.Sand,
            Thickness = Length.FromMeters((double)layer["thickness_m"]),
            UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter((double)layer["unit_weight_kN_m3"]),
            ShearWaveVelocity = Speed.FromMetersPerSecond((double)layer["vs_m_s"]),
        })]);
        var column = new SoilColumn(profile, stratum => Curves(example, layers[stratum.Number - 1]))
        {
            MaxSublayerThickness = profile.Depth,
            HalfSpace = new HalfSpace
            {
                ShearWaveVelocity = Speed.FromMetersPerSecond((double)example["half_space"]["vs_m_s"]),
                UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter((double)example["half_space"]["unit_weight_kN_m3"]),
                Damping = (double)example["half_space"]["damping"],
            },
        };
        var response = SiteResponseAnalysis.Run(column, Motion(example["motion"]), WaveLocation.Outcrop(profile.Depth), options);
        Assert.Empty(response.Gaps);
        Assert.Empty(response.Warnings);
        return (response, example["expected"]);
    }

    private static AccelerationRecord Motion(JsonNode motion)
    {
        var options =
            new RecordFileOptions { Unit = AccelerationUnit.StandardGravity, TimeStep = Duration.FromSeconds((double)motion["dt_s"]) };
        var record = RecordFile.Read(Repository.Shared("data/" + (string)motion["file"]), options).Record;
        record = record.Slice(0, (int?)motion["use_first_samples"] ?? record.Count);
        return (double?)motion["scale_to_peak_m_s2"] is double peak
            ? record.ScaleToPeak(Acceleration.FromMetersPerSecondSquared(peak))
            : record;
    }

    private static SoilCurves Curves(JsonNode example, JsonNode layer) => (string)layer["curve"] is string name
        ? SoilCurves.FromTable(
            Numbers(example["curves"][name]["modulus_strain"]).Zip(Numbers(example["curves"][name]["g_over_g0"])),
            Numbers(example["curves"][name]["damping_strain"]).Zip(Numbers(example["curves"][name]["damping"])))
        : SoilCurves.Linear((double)layer["damping"]);

    private static IEnumerable<double> Numbers(JsonNode list) => list.AsArray().Select(item => (double)item);

    private static void Compare(JsonNode known, IEnumerable<double> found, double tolerance)
    {
        Assert.Equal(known.AsArray().Count, found.Count());
        Assert.All(Numbers(known).Zip(found), pair => Near.Relative(pair.First, pair.Second, tolerance, known.GetPropertyName()));
    }

    private static void CompareSpectrum(JsonNode known, AccelerationRecord record, Func<ResponseSpectrum, Series<Acceleration>> pick) =>
        Assert.All(known.AsObject(), point =>
        {
            var spectrum = ResponseSpectrum.Of(record, [Duration.FromSeconds(double.Parse(point.Key, CultureInfo.InvariantCulture))]);
            Near.Relative((double)point.Value, pick(spectrum).SiValues[0], 0.01, $"spectrum at {point.Key} s");
        });
}
