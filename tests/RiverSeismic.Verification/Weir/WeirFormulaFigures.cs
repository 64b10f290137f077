using RiverSeismic.Checks.Gate;
using RiverSeismic.Spectra;

namespace RiverSeismic.Verification;

/// <summary>The gate formulas called alone, on the Note's printed values.</summary>
public class WeirFormulaFigures
{
    private static readonly Figures Note = Figures.WeirSuperstructure;

    [Theory]
    [InlineData("flow", MotionLevel.Level21, 0.335, 0.016, 0.071, 1.13, 0.85)]
    [InlineData("flow", MotionLevel.Level22, 0.335, 0.016, 0.071, 1.13, 1.56)]
    [InlineData("transverse", MotionLevel.Level21, 0.712, 0.011, 0.145, 0.44, 0.85)]
    [InlineData("transverse", MotionLevel.Level22, 0.712, 0.011, 0.145, 0.44, 1.75)]
    public void From_the_printed_displacements(
        string name, MotionLevel level, double period, double yield, double ultimate, double capacity, double elastic)
    {
        var id = $"{name}.{level.ToId()[1..]}";
        var motion = new DesignMotion(Edition.Draft2007, level, GroundType.II, SeismicZone.A2);
        var allowable =
            GateFormulas.AllowableDuctility(M(yield), M(ultimate), GateFormulas.SafetyFactor(GatePerformance.Performance2, level));
        var factor = GateFormulas.StructureFactor(allowable);
        var response = GateFormulas.ResponseDuctility(Traced.Input("k", elastic), Traced.Input("k_ha", capacity));
        var drift = GateFormulas.ResidualDisplacement(response, M(yield));

        Note.Match($"{id}.kh0", motion.StandardCoefficient(Duration.FromSeconds(period)).Value);
        Note.Match($"{id}.from-printed.mu_a", allowable.Value);
        Note.Match($"{id}.from-printed.c_s", factor.Value);
        Note.Match($"{id}.from-printed.kh_before_floor", factor.Value * elastic);
        Note.Match($"{id}.from-printed.mu_r", response.Value);
        Note.Match(
            $"{id}.from-printed.delta_R_m", (name == "flow" ? drift : GateFormulas.ResidualAtDeck(drift, M(20), M(11.35))).Value.Meters);
    }

    [Theory]
    [InlineData("flow", 0.665, 10587, 1.157e-3, 10223, 1.150e-3)]
    [InlineData("transverse", 0.69, 9407, 1.175e-3, 9060, 1.161e-3)]
    public void Yield_rigidity_of_a_leg(
        string name, double length, double footMoment, double footRotation, double headMoment, double headRotation)
    {
        static (Traced<Torque>, Traced<Angle>) Hinge(double moment, double rotation) =>
            (Traced.Input("M_y", Torque.FromKilonewtonMeters(moment)), Traced.Input("θ_y", Angle.FromRadians(rotation)));

        var rigidity = GateFormulas.YieldRigidity(2, M(length), Hinge(footMoment, footRotation), Hinge(headMoment, headRotation));

        Note.Match($"{name}.column.EIy", rigidity.Value.KilonewtonSquareMeters);
    }

    [Theory]
    [InlineData("flow.A", 1.31, 2.3, 1.3)]
    [InlineData("flow.B", 1.21, 2.35, 1.2)]
    [InlineData("flow.C", 1.21, 8.2, 1.1)]
    [InlineData("flow.D", 1.8, 3.97, 1.79)]
    [InlineData("flow.E", 1.005, 1.95, 1.0)]
    [InlineData("flow.F", 1.105, 2.6, 1.1)]
    [InlineData("flow.G", 1.4, 10.3, 1.38)]
    [InlineData("transverse.A", 39.0, 5.17, 38.98)]
    [InlineData("transverse.B", 41.4, 5.65, 41.3)]
    [InlineData("transverse.C", 21.9, 8.2, 21.88)]
    [InlineData("transverse.D", 21.4, 10.2, 21.38)]
    [InlineData("transverse.E", 21.25, 5.1, 21.1)]
    [InlineData("transverse.F", 21.4, 6.1, 21.2)]
    [InlineData("transverse.G", 19.7, 13.79, 19.68)]
    [InlineData("transverse.H", 7.9, 4.26, 7.6)]
    public void Gates_of_appendix_3(string name, double guideWidth, double height, double gateWidth)
    {
        var guide = new GateGuide { GuideWidth = M(guideWidth), RollerSpacing = M(height), GateWidth = M(gateWidth) };
        var direction = name.StartsWith("flow", StringComparison.Ordinal) ? GateDirection.Flow : GateDirection.Transverse;

        Note.Match($"gate.{name}.exact", GateClearance.Exact(guide, direction).Value.Radians);
        if (GateClearance.ByGuideline(guide) is { } angle)
        {
            Note.Match($"gate.{name}.guideline", angle.Value.Radians);
        }
        else
        {
            Note.MatchNoValue($"gate.{name}.guideline");
        }
    }

    private static Traced<Length> M(double meters) => Traced.Input("x", Length.FromMeters(meters));
}
