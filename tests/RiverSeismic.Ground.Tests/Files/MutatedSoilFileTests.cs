using System.Text.RegularExpressions;
using CsCheck;
using static RiverSeismic.Ground.Tests.FixtureText;

namespace RiverSeismic.Ground.Tests;

/// <summary>Whatever is done to a file, a reader gives a result or its own exception.</summary>
public partial class MutatedSoilFileTests
{
    private const int Files = 600;

    private static readonly string[] Values =
    [
        "", "0", "-1", "1e308", "1e-320", "NaN", "∞", "99999", "0.0000001", "1,5", "\"", "１２", "-", "自沈", "NP", "3~1", "~", "(", "砂", "岩",
        "\n", ",", "<a>", "&#0;", "&#xD800;", "ﾞ", "層厚", "合計",
    ];

    [Fact]
    public void Borehole_logs() => Mutate(Log, stream =>
    {
        BoreholeLog log = BoreholeLog.Read(stream);
        try
        {
            Assert.True(GroundClassification.Of(log.ToProfile(new() { UnclassedKind = SoilKind.Sand })).Period.Value.Seconds >= 0);
        }
        catch (InvalidInputException error)
        {
            Assert.NotEmpty(error.Faults);
        }
    });

    [Fact]
    public void Layer_tables() =>
        Mutate(Layers, stream => Assert.True(new SoilProfile(Length.FromKilometers(99), SoilCsv.ReadLayers(stream)).Depth.Meters > 0));

    [Fact]
    public void Sample_tables() =>
        Mutate(Samples, stream => Assert.All(SoilCsv.ReadSamples(stream), sample => Assert.True(sample.Depth.Meters >= 0)));

    [Fact]
    public void Test_tables() => Mutate(
        Samples.With("Fines content (%)", "N"),
        stream => Assert.All(SoilCsv.ReadPenetrationTests(stream), test => Assert.True(test.NValue >= 0)));

    private static void Mutate(string text, Action<Stream> read)
    {
        var random = new PCG(1, 2024);
        int Below(int limit) => (int)random.Next((uint)limit);
        int refused = 0;
        for (int i = 0; i < Files; i++)
        {
            string edited = Value().Replace(text, match => Below(25) == 0 ? Values[Below(Values.Length)] : match.Value);
            List<byte> bytes = [.. edited.Saved(i % 2 == 0 ? 932 : 65001).ToArray()];
            int at = Below(bytes.Count);
            switch (Below(6))
            {
                case 0:
                    bytes[at] = (byte)Below(256);
                    break;
                case 1:
                    bytes.RemoveRange(at, Below(bytes.Count - at + 1));
                    break;
                case 2:
                    bytes.InsertRange(Below(bytes.Count), bytes.GetRange(at, Below(bytes.Count - at)));
                    break;
            }

            try
            {
                read(new MemoryStream([.. bytes]));
            }
            catch (FileReadException)
            {
                refused++;
            }
        }

        // Both outcomes must occur often, or the mutations test nothing.
        Assert.InRange(refused, Files / 10, Files * 9 / 10);
    }

    [GeneratedRegex(@"(?<=[>,])[^<>,\n]+(?=</|,|\n)")]
    private static partial Regex Value();
}
