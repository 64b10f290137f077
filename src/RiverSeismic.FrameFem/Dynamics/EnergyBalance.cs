namespace RiverSeismic.FrameFem;

/// <summary>Where the earthquake's work went (エネルギー収支), in motion relative to the base motion.</summary>
public sealed class EnergyBalance
{
    internal EnergyBalance(double input, double kinetic, double viscous, double work, double largestInput)
    {
        Input = Energy.FromJoules(input);
        Kinetic = Energy.FromJoules(kinetic);
        Viscous = Energy.FromJoules(viscous);
        Internal = Energy.FromJoules(work);
        Imbalance = largestInput > 0 ? Math.Abs(input - kinetic - viscous - work) / largestInput : 0;
    }

    /// <summary>The work of the base motion's inertia forces and of the free field (入力エネルギー).</summary>
    public Energy Input { get; }

    /// <summary>The kinetic energy at the end (運動エネルギー).</summary>
    public Energy Kinetic { get; }

    /// <summary>What Rayleigh damping, dashpots and viscous boundaries took (粘性減衰エネルギー).</summary>
    public Energy Viscous { get; }

    /// <summary>What the elements stored or lost in hysteresis (ひずみ・履歴エネルギー), less the work of the static loads.</summary>
    public Energy Internal { get; }

    /// <summary>What the three parts leave of the input, over the largest input so far. Numerical damping shows here.</summary>
    public double Imbalance { get; }
}
