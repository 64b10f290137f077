using System.Text.Json;
using RiverSeismic.Peer;
using Xunit.Abstractions;

namespace RiverSeismic.Verification;

/// <summary>The engine against OpenSees 3.8.0. The fixtures hold a thinned copy of its answers, for the smaller meshes.</summary>
public sealed class PeerTests(ITestOutputHelper output)
{
    public static TheoryData<string> Cases => [.. Read().Select(peerCase => peerCase.Id)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void MatchesOpenSees(string id)
    {
        PeerCase peerCase = Read().Single(found => found.Id == id);
        (double error, string worst) = peerCase.Run().Compare(peerCase.Expected);
        output.WriteLine(FormattableString.Invariant($"{id}: {error:P4} in {worst}"));
        Near.Absolute(0, error, PeerCase.Acceptance, $"error in {worst}");
    }

    [Theory]
    [InlineData("""{ "curve": [1, 2, 4.4], "steps": 3 }""", 0.4 / 4.4)]
    [InlineData("""{ "periods": [4, 1.25] }""", 0.2)]
    [InlineData("""{ "peak": { "max": 8 } }""", 0.25)]
    [InlineData("""{ "curve": { "stride": 3, "values": [5] } }""", 0.2)]
    [InlineData("""{ "curve": [1, 2] }""", double.PositiveInfinity)]
    [InlineData("""{ "absent": 1 }""", double.PositiveInfinity)]
    [InlineData("""{ "curve": [1, 2, 4], "broken": [1, 1] }""", double.PositiveInfinity)]
    public void ErrorFollowsTheAcceptanceRule(string expected, double error)
    {
        var outputs = new PeerOutputs();
        outputs.Add("curve", [1, 2, 4]);
        outputs.AddEach("periods", [4, 1]);
        outputs.Add("peak.max", 10);
        outputs.Add("broken", [1, double.NaN]);
        Assert.Equal(error, outputs.Compare(JsonSerializer.Deserialize<JsonElement>(expected)).Error, 12);
    }

    private static IEnumerable<PeerCase> Read() => PeerCase.ReadAll(Repository.Fixture("peer"));
}
