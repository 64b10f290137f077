namespace RiverSeismic.Ground;

/// <summary>
/// The Ramberg-Osgood model (R-Oモデル): the backbone γ = (τ/G0)·(1 + α·|τ/τ_y|^β) with τ_y = G0·γ_y, and Masing loops,
/// whose damping is h = (2/π)·β/(β + 2)·(1 − G/G0).
/// </summary>
public sealed class RambergOsgoodCurves : SoilCurves
{
    /// <summary>Creates the model from γ_y, α and β.</summary>
    public RambergOsgoodCurves(double referenceStrain, double alpha, double beta, double leastDamping = 0)
    {
        var faults = new InputFaults("The Ramberg-Osgood soil");
        RequireStrain(faults, referenceStrain, "The reference strain");
        faults.Positive(alpha, "α");
        faults.Positive(beta, "β");
        RequireDamping(faults, leastDamping, "The least damping ratio");
        faults.ThrowIfAny();
        ReferenceStrain = referenceStrain;
        Alpha = alpha;
        Beta = beta;
        LeastDamping = leastDamping;
    }

    /// <summary>γ_y = τ_y/G0 (規準ひずみ).</summary>
    public double ReferenceStrain { get; }

    /// <summary>α.</summary>
    public double Alpha { get; }

    /// <summary>β.</summary>
    public double Beta { get; }

    /// <summary>The damping ratio at small strain, where the loops give less.</summary>
    public double LeastDamping { get; }

    /// <summary>The model that passes through one measured point of G/G0 and h.</summary>
    public static RambergOsgoodCurves Fit(double strain, double modulusRatio, double damping)
    {
        var faults = new InputFaults("The Ramberg-Osgood fit");
        RequireStrain(faults, strain, "The strain");
        double loss = 1 - modulusRatio;
        if (faults.Require(modulusRatio is > 0 and < 1, $"G/G0 is {modulusRatio}; it must be above 0 and below 1."))
        {
            double most = 2 * loss / Math.PI;
            faults.Require(
                damping > 0 && damping < most,
                $"The damping ratio is {damping}; at G/G0 = {modulusRatio:G3} Masing loops give above 0 and below {most:G3}.");
        }

        faults.ThrowIfAny();
        double beta = 2 * Math.PI * damping / ((2 * loss) - (Math.PI * damping));
        return new RambergOsgoodCurves(strain * modulusRatio, (1 / modulusRatio) - 1, beta);
    }

    /// <summary>The model that matches test curves at one strain, such as the effective strain of an equivalent-linear run.</summary>
    public static RambergOsgoodCurves Fit(SoilCurves testCurves, double strain)
    {
        ArgumentNullException.ThrowIfNull(testCurves);
        return Fit(strain, testCurves.ModulusRatio(strain), testCurves.Damping(strain));
    }

    /// <inheritdoc/>
    public override double ModulusRatio(double strain)
    {
        // Solves s·(1 + α·s^β) = γ/γ_y for s = τ/τ_y. The left side is convex, so Newton's method falls steadily from above.
        double target = Math.Abs(strain) / ReferenceStrain;
        double stress = Math.Min(target, Math.Pow(target / Alpha, 1 / (1 + Beta)));
        double softening;
        double step;
        do
        {
            softening = Alpha * Math.Pow(stress, Beta);
            step = ((stress * (1 + softening)) - target) / (1 + ((1 + Beta) * softening));
            stress -= step;
        }
        while (step > 1e-14 * stress);

        return 1 / (1 + softening);
    }

    /// <inheritdoc/>
    public override double Damping(double strain) => Math.Max(LeastDamping, 2 / Math.PI * Beta / (Beta + 2) * (1 - ModulusRatio(strain)));
}
