using System.Text.Json;

namespace RiverSeismic.Peer;

/// <summary>What a case computed, by the names of its file. A nested output has a dotted name, such as racking.max.</summary>
internal sealed class PeerOutputs
{
    // These describe how the peer ran, and are not answers.
    private static readonly string[] Remarks = ["equations", "steps", "every"];

    private readonly Dictionary<string, (double[] Values, bool EachAlone)> outputs = [];

    /// <summary>Adds a single value, whose error is measured against itself.</summary>
    public void Add(string name, double value) => outputs.Add(name, ([value], true));

    /// <summary>Adds an array, whose error is measured against its largest expected value.</summary>
    public void Add(string name, IEnumerable<double> values) => outputs.Add(name, ([.. values], false));

    /// <summary>Adds an array in which each value's error is measured against that value, as periods are.</summary>
    public void AddEach(string name, IEnumerable<double> values) => outputs.Add(name, ([.. values], true));

    /// <summary>The largest error as a fraction, and its output. What is missing, of the wrong length or NaN is infinitely wrong.</summary>
    public (double Error, string Output) Compare(JsonElement expected) => Errors(expected, "").MaxBy(found => found.Error);

    private static double Ratio(double difference, double scale) =>
        difference == 0 ? 0 : double.IsNaN(difference) ? double.PositiveInfinity : Math.Abs(difference / scale);

    private IEnumerable<(double Error, string Output)> Errors(JsonElement expected, string name) => expected.ValueKind switch
    {
        JsonValueKind.Number => [(Error(name, [expected.GetDouble()], 1), name)],
        JsonValueKind.Array => [(Error(name, PeerParameters.Numbers(expected), 1), name)],

        // A fixture keeps only the last value of every so many.
        _ when expected.TryGetProperty("stride", out JsonElement stride) =>
            [(Error(name, PeerParameters.Numbers(expected.GetProperty("values")), stride.GetInt32()), name)],
        _ => expected.EnumerateObject()
            .Where(entry => name.Length > 0 || !Remarks.Contains(entry.Name))
            .SelectMany(entry => Errors(entry.Value, name.Length > 0 ? $"{name}.{entry.Name}" : entry.Name)),
    };

    private double Error(string name, double[] expected, int stride)
    {
        if (!outputs.TryGetValue(name, out (double[] Values, bool EachAlone) found) || found.Values.Length / stride != expected.Length)
        {
            return double.PositiveInfinity;
        }

        double largest = expected.Select(Math.Abs).DefaultIfEmpty().Max();
        return expected
            .Select((value, i) => Ratio(found.Values[((i + 1) * stride) - 1] - value, found.EachAlone ? value : largest))
            .DefaultIfEmpty()
            .Max();
    }
}
