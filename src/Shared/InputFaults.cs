using System.Globalization;
using System.Numerics;

namespace RiverSeismic;

/// <summary>Collects all the faults of one input, so that they are reported at once. Each package compiles its own copy.</summary>
internal sealed class InputFaults(string subject)
{
    private readonly List<string> faults = [];

    public bool Any => faults.Count > 0;

    public void Add(FormattableString fault) => faults.Add(fault.ToString(CultureInfo.InvariantCulture));

    /// <summary>Records the fault unless the condition holds, and returns the condition.</summary>
    public bool Require(bool condition, FormattableString fault)
    {
        if (!condition)
        {
            Add(fault);
        }

        return condition;
    }

    public bool Given(object? value, string item) => Require(value is not null, $"{item} is missing.");

    public bool Defined<T>(T value, string item)
        where T : struct, Enum => Require(Enum.IsDefined(value), $"{item} is {value}; it must be one of {Names<T>()}.");

    public bool Positive<T>(T value, string item)
        where T : INumber<T> => Require(value > T.Zero && T.IsFinite(value), $"{item} is {value}; it must be above zero.");

    public bool Positive(IQuantity value, string item) => Require((double)value.Value > 0, $"{item} is {value}; it must be above zero.");

    public bool NotNegative<T>(T value, string item)
        where T : INumber<T> => Require(value >= T.Zero && T.IsFinite(value), $"{item} is {value}; it must be zero or more.");

    public bool NotNegative(IQuantity value, string item) =>
        Require((double)value.Value >= 0, $"{item} is {value}; it must be zero or more.");

    public bool InRange(double value, double least, double most, string item) =>
        Require(value >= least && value <= most, $"{item} is {value}; it must be from {least} to {most}.");

    /// <summary>Runs the validation of a part, and keeps its faults with the rest.</summary>
    public void Include(Action validatePart)
    {
        try
        {
            validatePart();
        }
        catch (InvalidInputException error)
        {
            faults.AddRange(error.Faults);
        }
    }

    public void ThrowIfAny()
    {
        if (Any)
        {
            throw new InvalidInputException(subject, faults);
        }
    }

    private static string Names<T>()
        where T : struct, Enum => string.Join(", ", Enum.GetNames<T>());
}
