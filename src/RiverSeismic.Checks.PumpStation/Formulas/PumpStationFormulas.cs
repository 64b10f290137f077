using RiverSeismic.SoilStructure;

namespace RiverSeismic.Checks.PumpStation;

/// <summary>
/// The formulas and limits of chapter 5 of the 2024 pump-station guideline. Each can be called on numbers from another program.
/// </summary>
public static class PumpStationFormulas
{
    private static readonly Text ErectionStandard = new("MLIT Construction Control Standard for Mechanical Works (draft)", "機械工事施工管理基準（案）");

    private static readonly Citation RigidShafts = Citation.OwnChoice(new Text(
        "each shaft is carried rigidly from its floor to the coupling (5.5.1(1)1))", "各軸を床から軸継手まで剛体として延長する（5.5.1(1)1)）"));

    /// <summary>The limit on storey drift, 1/100 (層間変形角の制限値).</summary>
    public static Traced<double> DriftLimit { get; } =
        Traced.Constant("γ_a", 0.01, Cite.Clause("5.5.1(1)3)"), new Text("Limit on storey drift", "層間変形角の制限値"));

    /// <summary>The safety factor α on the curvature after yield, 1.5.</summary>
    public static Traced<double> DuctilitySafetyFactor { get; } =
        Traced.Constant("α", 1.5, Cite.Equation("5.5.3"), new Text("Safety factor", "安全係数"));

    /// <summary>The erection tolerance of a coupling's offset, 0.05 mm (芯ずれの管理基準値).</summary>
    public static Traced<Length> OffsetLimit { get; } = Traced
        .Constant(
            "δ_a",
            Length.FromMillimeters(0.05),
            new Citation(ErectionStandard, "3", Basis.Secondary),
            new Text("Limit on the offset", "芯ずれの制限値"))
        .ShownIn(Units.Millimeter);

    /// <summary>The erection tolerance of a coupling's run-out, 0.10 mm (面振れの管理基準値).</summary>
    public static Traced<Length> RunOutLimit { get; } = Traced
        .Constant(
            "s_a",
            Length.FromMillimeters(0.10),
            new Citation(ErectionStandard, "3", Basis.NotChecked),
            new Text("Limit on the run-out", "面振れの制限値"))
        .ShownIn(Units.Millimeter);

    /// <summary>The storey drift γ = (d_2² − d_1²) / (4 b h) from the diagonals of a deformed storey (層間変形角).</summary>
    public static Traced<double> Drift(
        Traced<Length> shorterDiagonal, Traced<Length> longerDiagonal, Traced<Length> width, Traced<Length> height) =>
        StoreyDrift.FromDiagonals(shorterDiagonal, longerDiagonal, width, height);

    /// <summary>The curvature ductility μ = |φ| / |φ_y| (曲率塑性率).</summary>
    public static Traced<double> CurvatureDuctility(Traced<Curvature> curvature, Traced<Curvature> yieldCurvature) => Traced.Formula(
        "μ", Term.Abs(curvature / yieldCurvature), Units.None, Cite.Clause("5.5.1(2)2)"), new Text("Curvature ductility", "曲率塑性率"));

    /// <summary>The limit μ_a = 1 + (φ_u − φ_y) / (α φ_y) on the curvature ductility (曲率塑性率の制限値).</summary>
    /// <param name="yieldCurvature">φ_y, above zero.</param>
    /// <param name="ultimateCurvature">φ_u, not below φ_y.</param>
    /// <param name="safetyFactor">α, or null for <see cref="DuctilitySafetyFactor"/>.</param>
    public static Traced<double> AllowableDuctility(
        Traced<Curvature> yieldCurvature, Traced<Curvature> ultimateCurvature, Traced<double>? safetyFactor = null)
    {
        safetyFactor ??= DuctilitySafetyFactor;
        var faults = new InputFaults("The allowable ductility");
        faults.Positive(yieldCurvature.SiValue, "the yield curvature (1/m)");
        faults.Require(
            ultimateCurvature.SiValue >= yieldCurvature.SiValue,
            $"the ultimate curvature is {ultimateCurvature.SiValue} 1/m; it must be at least that of yield, {yieldCurvature.SiValue} 1/m.");
        faults.InRange(safetyFactor.SiValue, 1, 100, "the safety factor");
        faults.ThrowIfAny();
        return Traced.Formula(
            "μ_a",
            1 + ((ultimateCurvature - yieldCurvature) / (safetyFactor * yieldCurvature)),
            Units.None,
            Cite.Equation("5.5.3"),
            new Text("Limit on the curvature ductility", "曲率塑性率の制限値"));
    }

    /// <summary>The offset of a coupling (芯ずれ): the gap between the two shafts, each carried rigidly from its floor.</summary>
    /// <param name="sway">How far the upper floor moves to the right of the lower one.</param>
    /// <param name="lowerRotation">The anticlockwise rotation of the lower floor at the shaft.</param>
    /// <param name="upperRotation">The same of the upper floor.</param>
    /// <param name="aboveLower">The height of the coupling above the lower floor.</param>
    /// <param name="belowUpper">Its depth below the upper floor.</param>
    public static Traced<Length> CouplingOffset(
        Traced<Length> sway,
        Traced<Angle> lowerRotation,
        Traced<Angle> upperRotation,
        Traced<Length> aboveLower,
        Traced<Length> belowUpper) =>
        Traced.Formula(
            "δ",
            Term.Abs(sway + (upperRotation * belowUpper) + (lowerRotation * aboveLower)),
            Units.Millimeter,
            RigidShafts,
            new Text("Offset of the coupling", "軸継手の芯ずれ"));

    /// <summary>The run-out of a coupling's faces (面振れ): the rotation of one floor against the other, times the diameter.</summary>
    public static Traced<Length> CouplingRunOut(Traced<Angle> lowerRotation, Traced<Angle> upperRotation, Traced<Length> diameter) =>
        Traced.Formula(
            "s",
            Term.Abs(upperRotation - lowerRotation) * diameter,
            Units.Millimeter,
            RigidShafts,
            new Text("Run-out of the coupling", "軸継手の面振れ"));

    /// <summary>The pull on one pile when the ground liquefies: the factored uplift less the resistance, shared equally.</summary>
    public static Traced<Force> PilePull(
        Traced<double> safetyFactor,
        Traced<Force> hydrostaticUplift,
        Traced<Force> excessUplift,
        Traced<Force> resistance,
        Traced<double> pileCount) =>
        Traced.Formula(
            "P_t",
            Term.Max(Term.Of(0, Units.Kilonewton), ((safetyFactor * (hydrostaticUplift + excessUplift)) - resistance) / pileCount),
            Units.Kilonewton,
            Citation.OwnChoice(new Text(
                "the piles share equally what the weight lacks of the safety against floating (6.4.3)",
                "浮上がりの所要安全率に対する不足分を全杭で均等に負担する（6.4.3）")),
            new Text("Pull on one pile", "杭1本当たりの引抜き力"));
}
