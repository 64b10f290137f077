using System.Text.Json;

namespace RiverSeismic;

/// <summary>A part of a stored report that knows its path, so that each fault names its place.</summary>
internal readonly struct JsonItem(JsonElement element, string path, string? fileName)
{
    public bool IsNull => element.ValueKind == JsonValueKind.Null;

    public JsonItem this[string name] => Optional(name) ?? throw Fault($"has no \"{name}\"");

    public JsonItem? Optional(string name)
    {
        Require(JsonValueKind.Object, "an object");
        bool found = element.TryGetProperty(name, out JsonElement child) && child.ValueKind != JsonValueKind.Null;
        return found ? new JsonItem(child, $"{path}.{name}", fileName) : null;
    }

    public List<T> List<T>(Func<JsonItem, T> read)
    {
        Require(JsonValueKind.Array, "a list");
        var items = new List<T>(element.GetArrayLength());
        foreach (JsonElement child in element.EnumerateArray())
        {
            items.Add(read(new JsonItem(child, $"{path}[{items.Count}]", fileName)));
        }

        return items;
    }

    public string String()
    {
        Require(JsonValueKind.String, "text");
        return element.GetString()!;
    }

    public double Number()
    {
        if (element.ValueKind == JsonValueKind.Number && element.TryGetDouble(out double number))
        {
            return number;
        }

        return (element.ValueKind == JsonValueKind.String ? String() : null) switch
        {
            "NaN" => double.NaN,
            "Infinity" => double.PositiveInfinity,
            "-Infinity" => double.NegativeInfinity,
            _ => throw Fault("must be a number"),
        };
    }

    public double FiniteNumber() => double.IsFinite(Number()) ? Number() : throw Fault("must be a finite number");

    public int Integer() =>
        element.ValueKind == JsonValueKind.Number && element.TryGetInt32(out int number) ? number : throw Fault("must be a whole number");

    public bool Boolean() =>
        element.ValueKind is JsonValueKind.True or JsonValueKind.False ? element.GetBoolean() : throw Fault("must be true or false");

    public T Word<T>()
        where T : struct, Enum =>
        JsonWords<T>.Find(String()) ?? throw Fault($"is \"{String()}\"; it must be one of {JsonWords<T>.Listed}");

    public Text Text() => new(this["en"].String(), this["ja"].String());

    public Citation Citation() => new(this["source"].Text(), this["clause"].Text(), this["basis"].Word<Basis>());

    /// <summary>The unit that this object's "unit" and "quantity" name.</summary>
    public Unit Unit()
    {
        string symbol = this["unit"].String();
        string quantity = this["quantity"].String();
        return Units.All.FirstOrDefault(unit => unit.Symbol == symbol && unit.Quantity == quantity)
            ?? throw Fault($"has the unit \"{symbol}\" of {quantity}, which this version of RiverSeismic.Core does not know");
    }

    public FileReadException Fault(string fault) => new($"{path} {fault}.", fileName);

    private void Require(JsonValueKind kind, string what)
    {
        if (element.ValueKind != kind)
        {
            throw Fault($"must be {what}");
        }
    }
}
