using System.Text.Json;

namespace RiverSeismic.Peer;

/// <summary>The parameters of a problem, as its file gives them.</summary>
internal sealed class PeerParameters(JsonElement values)
{
    public double this[string name] => Find(name).GetDouble();

    public int Count(string name) => (int)Math.Round(this[name]);

    public double[] Row(string name) => Numbers(Find(name));

    public double[][] Table(string name) => [.. Find(name).EnumerateArray().Select(Numbers)];

    /// <summary>Every parameter as a name=value argument of the OpenSees model, in which a table is one flat list.</summary>
    public IEnumerable<string> AsArguments() => values.EnumerateObject().Select(entry => $"{entry.Name}={Flat(entry.Value)}");

    public static double[] Numbers(JsonElement array) => [.. array.EnumerateArray().Select(number => number.GetDouble())];

    private static string Flat(JsonElement value) =>
        value.ValueKind == JsonValueKind.Array ? string.Join(' ', value.EnumerateArray().Select(Flat)) : value.ToString();

    private JsonElement Find(string name) =>
        values.TryGetProperty(name, out JsonElement value) ? value : throw new InvalidDataException($"The parameter {name} is missing.");
}
