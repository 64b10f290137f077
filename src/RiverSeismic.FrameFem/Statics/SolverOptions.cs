using Microsoft.Extensions.Logging;

namespace RiverSeismic.FrameFem;

/// <summary>How closely a static or pushover analysis finds equilibrium (収束判定).</summary>
public sealed record SolverOptions
{
    /// <summary>The largest <see cref="ModelState.Residual"/> that counts as equilibrium, from 1e-12 to 1e-3.</summary>
    /// <remarks>Where very stiff members leave a larger rounding error, that error is accepted, up to 1e-5.</remarks>
    public double Tolerance { get; init; } = 1e-8;

    /// <summary>Receives the steps that were cut, and the reason for a failure.</summary>
    public ILogger? Logger { get; init; }

    internal SolverOptions Validated()
    {
        var faults = new InputFaults("The solver options");
        faults.InRange(Tolerance, 1e-12, 1e-3, "The tolerance");
        faults.ThrowIfAny();
        return this;
    }
}
