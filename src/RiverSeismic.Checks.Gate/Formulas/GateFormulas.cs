using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>The formulas of the ductility method (地震時保有水平耐力法) for gates and weirs. Each can be called alone.</summary>
public static class GateFormulas
{
    /// <summary>The natural period T = 2.01 √δ (固有周期), from the displacement under the weights applied sideways.</summary>
    public static Traced<Duration> Period(Traced<Length> displacement) => Traced.Formula(
        "T",
        (2.01 * Term.Sqrt(displacement.In(Units.Meter))).WithUnit(Units.Second),
        Units.Second,
        Clauses.Equation("2.5.1"),
        new Text("Natural period by the static formula", "固有周期（静的な算定式）"));

    /// <summary>The plastic hinge length L_p = 0.2 h − 0.1 D, kept between 0.1 D and 0.5 D (塑性ヒンジ長).</summary>
    public static Traced<Length> HingeLength(Traced<Length> shearSpan, Traced<Length> depth) => Traced.Formula(
        "L_p",
        Term.Min(Term.Max((0.2 * shearSpan) - (0.1 * depth), 0.1 * depth), 0.5 * depth),
        Units.Meter,
        Clauses.AppendixEquation("2.1"),
        new Text("Plastic hinge length", "塑性ヒンジ長"));

    /// <summary>The rigidity EI_y between the two hinges of columns that stand behind one another (降伏剛性).</summary>
    public static Traced<FlexuralRigidity> YieldRigidity(
        int count, Traced<Length> hingeLength, params (Traced<Torque> Moment, Traced<Angle> Rotation)[] hinges)
    {
        Term[] secants = [.. hinges.Select(hinge => hinge.Moment / (hinge.Rotation / hingeLength))];
        var title = new Text("Yield rigidity", "降伏剛性");
        return Traced.Formula(
            "EI_y", count * Term.Sum(secants) / secants.Length, Units.KilonewtonSquareMeter, Clauses.Section("3.2.4"), title);
    }

    /// <summary>The yield displacement δ_y of a frame (降伏変位), scaled from its first hinge to its mechanism.</summary>
    public static Traced<Length> YieldDisplacement(Traced<Length> atFirstYield, Traced<double> firstYield, Traced<double> ultimate) =>
        Traced.Formula(
            "δ_y",
            atFirstYield * ultimate / firstYield,
            Units.Meter,
            Clauses.AppendixEquation("1.1"),
            new Text("Yield displacement", "降伏変位"));

    /// <summary>The safety factor α on the plastic displacement, for a level 2 motion and performance 2 or 3.</summary>
    public static Traced<double> SafetyFactor(GatePerformance performance, MotionLevel motion)
    {
        double factor = (performance, motion) switch
        {
            (GatePerformance.Performance2, MotionLevel.Level21) => 3.0,
            (GatePerformance.Performance2, MotionLevel.Level22) => 1.5,
            (GatePerformance.Performance3, MotionLevel.Level21) => 2.4,
            (GatePerformance.Performance3, MotionLevel.Level22) => 1.2,
            _ => throw new InvalidInputException(
                $"α is defined for performance 2 or 3 under level 2, not for {performance} under {motion}."),
        };
        return Traced.Constant("α", factor, Clauses.Table("2.7.1"), new Text("Safety factor", "安全係数"));
    }

    /// <summary>The allowable ductility μ_a of a member that fails in flexure (許容塑性率).</summary>
    public static Traced<double> AllowableDuctility(Traced<Length> yield, Traced<Length> ultimate, Traced<double> safetyFactor) =>
        Traced.Formula(
            "μ_a",
            1 + ((ultimate - yield) / (safetyFactor * yield)),
            Units.None,
            Clauses.Equation("2.7.3"),
            new Text("Allowable ductility", "許容塑性率"));

    /// <summary>The structure factor c_S, by the equal-energy rule (構造物特性補正係数).</summary>
    public static Traced<double> StructureFactor(Traced<double> allowableDuctility) => Traced.Formula(
        "c_S",
        1 / Term.Sqrt((2 * allowableDuctility) - 1),
        Units.None,
        Clauses.Equation("2.7.2"),
        new Text("Structure factor", "構造物特性補正係数"));

    /// <summary>The response ductility μ_r (最大応答塑性率), from c_Z k_h0 and k_ha.</summary>
    public static Traced<double> ResponseDuctility(Traced<double> elasticCoefficient, Traced<double> capacityCoefficient) =>
        Traced.Formula(
            "μ_r",
            (Term.Pow(elasticCoefficient / capacityCoefficient, 2) + 1) / 2,
            Units.None,
            Clauses.Equation("2.7.9"),
            new Text("Response ductility", "最大応答塑性率"));

    /// <summary>
    /// The residual displacement δ_R (残留変位) of reinforced concrete, whose post-yield stiffness is nil. It is zero below yield.
    /// </summary>
    public static Traced<Length> ResidualDisplacement(Traced<double> responseDuctility, Traced<Length> yield)
    {
        Citation clause = Clauses.Equation("2.7.8");
        Traced<double> factor = Traced.Constant("c_R", 0.6, clause, new Text("Residual displacement factor", "残留変位補正係数"));
        Term residual = factor * Term.Max(responseDuctility - 1, 0) * yield;
        return Traced.Formula("δ_R", residual, Units.Meter, clause, new Text("Residual displacement", "残留変位"));
    }

    /// <summary>The residual displacement at the deck, when all above a yielded pier tilts with it.</summary>
    public static Traced<Length> ResidualAtDeck(Traced<Length> atPierTop, Traced<Length> deckLevel, Traced<Length> pierHeight) =>
        Traced.Formula(
            "δ_RH",
            atPierTop * deckLevel / pierHeight,
            Units.Meter,
            Clauses.AppendixEquation("2.12"),
            new Text("Residual displacement at the deck", "上部構造の慣性力作用位置における残留変位"));

    /// <summary>
    /// The allowable residual displacement δ_Ra (許容残留変位): 1/100 of the height, or less where the gate would jam first.
    /// </summary>
    public static Traced<Length> AllowableResidual(Traced<Length> height, params Traced<Angle>[] gateAngles)
    {
        Citation clause = Clauses.Section("2.7");
        var repairTitle = new Text("Residual angle that can be repaired", "修復性から定まる許容残留変形角");
        Traced<Angle> repairable = Traced.Constant("θ_Ra2", Angle.FromRadians(0.01), clause, repairTitle);
        Term allowable = Term.Min([.. gateAngles, repairable]) * height;
        return Traced.Formula("δ_Ra", allowable, Units.Meter, clause, new Text("Allowable residual displacement", "許容残留変位"));
    }

    /// <summary>The coefficient k_hp that a yielding column or pier can pass to the foundation, rounded to two decimals.</summary>
    public static Traced<double> FoundationCoefficient(Traced<double> ultimateCoefficient)
    {
        Citation clause = Clauses.Equation("2.8.2");
        Traced<double> factor = Traced.Constant("c_dF", 1.1, clause, new Text("Overstrength factor", "基礎の照査に用いる補正係数"));
        var title = new Text("Coefficient for the foundation", "基礎の照査に用いる水平震度");
        return Traced.Formula("k_hp", Term.Round(factor * ultimateCoefficient, 2), Units.None, clause, title);
    }
}
