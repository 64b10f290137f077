namespace RiverSeismic;

/// <summary>The base of every error that RiverSeismic raises on purpose. Its message is written for an engineer.</summary>
public abstract class RiverSeismicException : Exception
{
    /// <summary>Creates the error.</summary>
    protected RiverSeismicException(string message, Exception? innerException = null)
        : base(message, innerException)
    {
    }
}
