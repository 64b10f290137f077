using System.Text.Json;
using System.Text.Json.Nodes;

namespace RiverSeismic.Verification;

/// <summary>
/// The figures of one source. Each match is asserted, and written to <c>artifacts/verification</c> in the figure's unit.
/// </summary>
internal sealed class Figures
{
    // A figure exactly on the edge of its tolerance must not fail on the last bits of a double.
    private const double RoundOff = 1e-12;

    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

    private readonly string name;
    private readonly Dictionary<string, Figure> figures;
    private readonly SortedDictionary<string, JsonNode> computed = new(StringComparer.Ordinal);

    private Figures(string name)
    {
        this.name = name;
        figures = File.ReadLines(Repository.Fixture(name + ".tsv")).Skip(1).Select(Figure.Parse).ToDictionary(figure => figure.Id);
    }

    public static Figures WeirSuperstructure { get; } = new("weir-superstructure");

    public static Figures WeirFoundation { get; } = new("weir-foundation");

    public static Figures PumpStation { get; } = new("pump-station");

    public static Figures IntakePit { get; } = new("intake-pit");

    public static Figures SabouDam { get; } = new("sabou-dam");

    public Figure this[string id] => figures.TryGetValue(id, out var figure) ? figure : throw new KeyNotFoundException($"{name}: {id}");

    public bool Contains(string id) => figures.ContainsKey(id);

    public void Match(string id, double value) => Match(id, JsonValue.Create(value));

    public void Match(string id, bool value) => Match(id, JsonValue.Create(value));

    public void Match(string id, string value) => Match(id, JsonValue.Create(value));

    public void Match(string id, IEnumerable<double> values) => Match(id, new JsonArray([.. values.Select(v => JsonValue.Create(v))]));

    /// <summary>For a figure whose formula has no real value, in the source as here.</summary>
    public void MatchNoValue(string id)
    {
        Record(id, null);
        Assert.True(this[id].Expected is null, $"{id}: expected {this[id].Expected}, found no value");
    }

    private static void Compare(string id, JsonNode expected, JsonNode actual, double tolerance)
    {
        if (expected is JsonArray list)
        {
            Assert.True(actual is JsonArray found && found.Count == list.Count, $"{id}: expected {list.Count} values");
            for (var i = 0; i < list.Count; i++)
            {
                Compare($"{id}[{i}]", list[i], actual[i], tolerance);
            }
        }
        else if (expected.GetValueKind() == JsonValueKind.Number)
        {
            var target = expected.GetValue<double>();
            Near.Absolute(target, actual.GetValue<double>(), tolerance + (RoundOff * Math.Abs(target)), id);
        }
        else
        {
            Assert.True(JsonNode.DeepEquals(expected, actual), $"{id}: expected {expected}, found {actual}");
        }
    }

    private void Match(string id, JsonNode value)
    {
        var figure = this[id];
        Assert.True(figure.Expected is not null && figure.Tolerance is not null, $"{id} has nothing to test against");
        Record(id, value);
        Compare(id, figure.Expected, value, figure.Tolerance.Value);
        if (figure.ToleranceToRecomputed is double tighter)
        {
            Compare(id + " (recomputed)", figure.Recomputed, value, tighter);
        }
    }

    private void Record(string id, JsonNode value)
    {
        var folder = Directory.CreateDirectory(Path.Combine(Repository.Root, "artifacts", "verification"));
        lock (computed)
        {
            computed[id] = value;
            File.WriteAllText(Path.Combine(folder.FullName, name + ".json"), JsonSerializer.Serialize(computed, Indented));
        }
    }
}
