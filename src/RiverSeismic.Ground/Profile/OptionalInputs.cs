namespace RiverSeismic.Ground;

internal static class OptionalInputs
{
    public static void PositiveIfGiven(this InputFaults faults, IQuantity? value, string item)
    {
        if (value is not null)
        {
            faults.Positive(value, item);
        }
    }

    public static void InRangeIfGiven(this InputFaults faults, double? value, double least, double most, string item)
    {
        if (value is double given)
        {
            faults.InRange(given, least, most, item);
        }
    }

    /// <summary>Validates and copies values that are keyed by layer number.</summary>
    public static Dictionary<int, T> ByLayer<T>(
        this InputFaults faults, IReadOnlyDictionary<int, T> values, SoilProfile profile, string name, Action<T, string> validate)
    {
        Dictionary<int, T> copy = faults.Given(values, name) ? new(values) : [];
        int count = profile.Layers.Count;
        foreach ((int number, T value) in copy)
        {
            faults.Require(number >= 1 && number <= count, $"{name} names layer {number}; the layers are numbered from 1 to {count}.");
            validate(value, $"{name}[{number}]");
        }

        return copy;
    }
}
