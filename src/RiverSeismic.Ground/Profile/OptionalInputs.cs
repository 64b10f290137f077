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
}
