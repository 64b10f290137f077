namespace RiverSeismic;

/// <summary>A calculation has no answer: a mechanism, a root that does not exist, a result that is not a number.</summary>
public sealed class CalculationException : RiverSeismicException
{
    /// <summary>Creates the error.</summary>
    public CalculationException(string message, Exception? innerException = null)
        : base(message, innerException)
    {
    }
}
