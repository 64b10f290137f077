namespace RiverSeismic.Piles;

/// <summary>The test of whether a slab acts as a rigid body (剛体判定).</summary>
public static class SlabFormulas
{
    private static readonly Citation Source = Cite.Weir("3.2.3(3)");

    /// <summary>The piles' axial springs spread over the slab's plan, k_p (換算地盤反力係数).</summary>
    public static Traced<SubgradeModulus> PileModulus(Traced<SpringStiffness> sumOfSprings, Traced<Length> length, Traced<Length> width) =>
        Traced.Formula(
            "k_p",
            sumOfSprings / (length * width),
            Units.SubgradeKilonewtonPerCubicMeter,
            Source,
            new("Equivalent subgrade reaction", "換算地盤反力係数"));

    /// <summary>βλ, with β = (3k / (E h³))^(1/4). The slab is rigid if it is 1 or less.</summary>
    /// <param name="subgrade">k_p for piles, and k_V under a spread base.</param>
    /// <param name="modulus">Young's modulus of the slab.</param>
    /// <param name="thickness">The thickness h.</param>
    /// <param name="overhang">The equivalent overhang λ (換算突出長).</param>
    public static Traced<double> Rigidity(
        Traced<SubgradeModulus> subgrade, Traced<Pressure> modulus, Traced<Length> thickness, Traced<Length> overhang)
    {
        var faults = new InputFaults("The rigidity test");
        faults.NotNegative(subgrade.SiValue, "the subgrade reaction");
        faults.Positive(modulus.Value, "Young's modulus");
        faults.Positive(thickness.Value, "the thickness");
        faults.NotNegative(overhang.Value, "the overhang");
        faults.ThrowIfAny();
        Term beta = Traced.Formula(
            "β",
            Term.Pow(3 * subgrade / (modulus * Term.Pow(thickness, 3)), 0.25),
            Units.InverseMeter,
            Source,
            new("Characteristic value", "特性値"));
        return Traced.Formula("βλ", beta * overhang, Units.None, Source, new Text("Flexibility of the slab", "床版の剛体判定値"));
    }
}
