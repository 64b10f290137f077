using System.Globalization;
using System.Text.Json.Nodes;
using UnitsNet.Units;

namespace RiverSeismic.Spectra.Tests;

public class PublicRecordTests
{
    [SharedDataFact]
    public void Every_public_record_gives_its_known_answers()
    {
        var records = JsonNode.Parse(File.ReadAllText(Repository.Shared("data/expected.json"))).AsObject()
            .Where(entry => entry.Value["samples"] is not null)
            .ToList();
        Assert.NotEmpty(records);
        Assert.All(records, entry => AssertKnownAnswers(entry.Key, entry.Value));
    }

    [SharedDataTheory]
    [InlineData("peer/NIS090.AT2", MotionLevel.Level22, GroundType.I)]
    [InlineData("peer/IELC180.AT2", MotionLevel.Level1, GroundType.III)]
    public void A_real_record_can_be_fitted_to_a_design_spectrum(string name, MotionLevel level, GroundType type)
    {
        var record = RecordFile.Read(Repository.Shared("data/motions/" + name)).Record;
        var fitted = SpectrumMatching.Fit(record, new DesignMotion(Edition.Revised2024, level, type, SeismicZone.A2));
        Assert.InRange(fitted.LeastRatio, 0.9, 1);
        Assert.InRange(fitted.GreatestRatio, 1, 1.1);
        Assert.InRange(fitted.Record.PeakTime.Seconds, 1, 15);
    }

    private static void AssertKnownAnswers(string path, JsonNode known)
    {
        var file = RecordFile.Read(Repository.Shared("data/" + path), new RecordFileOptions
        {
            Unit = (string)known["read_as"]?["unit"] switch
            {
                null => null,
                "g" => AccelerationUnit.StandardGravity,
                "gal" => AccelerationUnit.CentimeterPerSecondSquared,
                _ => AccelerationUnit.MeterPerSecondSquared,
            },
            TimeStep = (double?)known["read_as"]?["dt_s"] is double step ? Duration.FromSeconds(step) : null,
        });
        var record = file.Record;
        Assert.Empty(file.Warnings);
        Assert.Equal(((int)known["samples"], (double)known["dt_s"]), (record.Count, record.TimeStep.Seconds));
        Near.Relative((double)known["peak_m_s2"], record.Peak.MetersPerSecondSquared, 1e-5, "peak");
        Near.Absolute((double?)known["peak_time_s"] ?? record.PeakTime.Seconds, record.PeakTime.Seconds, 1e-9, "time of the peak");
        foreach (var (name, peak) in Entries(known["component_peaks_m_s2"]))
        {
            Near.Relative(peak, file.Components.Single(each => each.Name.English == name).Peak.MetersPerSecondSquared, 1e-5, name);
        }

        foreach (var (period, value) in Entries(known["spectrum"]))
        {
            Near.Relative(value, Spectrum(record, period).AbsoluteAcceleration.SiValues[0], 1e-4, $"S_a({period})");
        }

        foreach (var (period, value) in Entries(known["published_pseudo_spectrum"]))
        {
            Near.Relative(value, Spectrum(record, period).PseudoAcceleration.SiValues[0], 0.005, $"pseudo S_a({period})");
        }

        foreach (var point in known["published_peak_displacements"]?.AsArray() ?? [])
        {
            var spectrum = ResponseSpectrum.Of(record, Waves.Seconds((double)point["period_s"]), (double)point["damping"]);
            Near.Relative((double)point["displacement_m"], spectrum.RelativeDisplacement.SiValues[0], 0.005, "S_d");
        }
    }

    private static ResponseSpectrum Spectrum(AccelerationRecord record, string period) =>
        ResponseSpectrum.Of(record, Waves.Seconds(double.Parse(period, CultureInfo.InvariantCulture)));

    private static IEnumerable<(string Key, double Value)> Entries(JsonNode node) =>
        node?.AsObject().Select(entry => (entry.Key, (double)entry.Value)) ?? [];
}
