namespace RiverSeismic.Sections;

/// <summary>A steel pipe pile or structural tube (鋼管), less its corrosion allowance. Local buckling is not considered.</summary>
public sealed class SteelPipeSection : DesignSection
{
    private const double ModulusOverShearModulus = 2.6;

    /// <summary>Creates the section.</summary>
    /// <param name="diameter">The outer diameter as made.</param>
    /// <param name="thickness">The wall thickness as made.</param>
    /// <param name="grade">The steel.</param>
    /// <param name="outerCorrosion">The corrosion allowance of the outer surface (腐食しろ); for a pile usually 1 mm.</param>
    /// <param name="innerCorrosion">The corrosion allowance of the inner surface.</param>
    /// <param name="name">The name in errors and reports.</param>
    public SteelPipeSection(
        Length diameter,
        Length thickness,
        SteelGrade grade,
        Length outerCorrosion,
        Length innerCorrosion = default,
        string name = "Steel pipe")
        : base(name)
    {
        var faults = new InputFaults(name);
        faults.Positive(diameter, "The diameter");
        faults.Require(
            thickness.Meters > 0 && thickness < diameter / 2,
            $"The wall is {thickness} thick; it must be above zero and below the radius.");
        faults.Given(grade, "The grade");
        faults.NotNegative(outerCorrosion, "The outer corrosion allowance");
        faults.NotNegative(innerCorrosion, "The inner corrosion allowance");
        double wall = thickness.Meters - outerCorrosion.Meters - innerCorrosion.Meters;
        faults.Require(wall > 1e-9 || thickness.Meters <= 0, $"The corrosion allowances leave nothing of the {thickness} wall.");
        faults.ThrowIfAny();

        (Diameter, Thickness, Grade) = (diameter, thickness, grade);
        double outer = diameter.Meters - (2 * outerCorrosion.Meters);
        NetDiameter = Traced.Input("D", Length.FromMillimeters(outer * 1e3), new Text("Outer diameter after corrosion", "腐食後の外径"));
        NetThickness = Traced.Input("t", Length.FromMillimeters(wall * 1e3), new Text("Wall thickness after corrosion", "腐食後の板厚"));
        Outline = Outline.Annulus(outer, outer - (2 * wall));
        Citation source = SectionCitations.Geometry;
        Term inner = NetDiameter - (2 * NetThickness);
        NetArea = Traced.Formula("A", Math.PI * NetThickness * (NetDiameter - NetThickness), Units.SquareMeter, source, new("Area", "断面積"));
        NetSecondMoment = Traced.Formula(
            "I",
            Math.PI * (Term.Pow(NetDiameter, 4) - Term.Pow(inner, 4)) / 64,
            Units.MeterToTheFourth,
            source,
            new("Second moment", "断面二次モーメント"));
        SectionModulus = Traced.Formula("Z", 2 * NetSecondMoment / NetDiameter, Units.CubicMeter, source, new("Section modulus", "断面係数"));
        PlasticModulus = Traced.Formula(
            "Z_p", (Term.Pow(NetDiameter, 3) - Term.Pow(inner, 3)) / 6, Units.CubicMeter, source, new("Plastic modulus", "塑性断面係数"));
        SquashLoad = Traced.Formula("N_0", grade.YieldStrength * NetArea, Units.Kilonewton, source, new("Squash load", "降伏軸力"));
    }

    /// <summary>The outer diameter as made.</summary>
    public Length Diameter { get; }

    /// <summary>The wall thickness as made.</summary>
    public Length Thickness { get; }

    /// <summary>The steel.</summary>
    public SteelGrade Grade { get; }

    /// <summary>The outer diameter after corrosion.</summary>
    public Traced<Length> NetDiameter { get; }

    /// <summary>The wall thickness after corrosion.</summary>
    public Traced<Length> NetThickness { get; }

    /// <summary>The area after corrosion.</summary>
    public Traced<Area> NetArea { get; }

    /// <summary>The second moment of area after corrosion.</summary>
    public Traced<AreaMomentOfInertia> NetSecondMoment { get; }

    /// <summary>The elastic section modulus Z (断面係数) after corrosion.</summary>
    public Traced<Volume> SectionModulus { get; }

    /// <summary>The plastic section modulus Z_p (塑性断面係数) after corrosion.</summary>
    public Traced<Volume> PlasticModulus { get; }

    /// <summary>The axial force N_0 at which the whole section yields.</summary>
    public Traced<Force> SquashLoad { get; }

    /// <summary>The torsional stiffness GJ, with Poisson's ratio 0.3.</summary>
    public FlexuralRigidity TorsionalRigidity => Rigidity() * (2 / ModulusOverShearModulus);

    /// <inheritdoc/>
    public override Outline Outline { get; }

    /// <inheritdoc/>
    public override Pressure Modulus => Grade.Modulus;

    /// <inheritdoc/>
    public override Area Area => NetArea;

    /// <inheritdoc/>
    public override FlexuralRigidity Rigidity(SectionFace compressed = SectionFace.Top) =>
        FlexuralRigidity.FromNewtonSquareMeters(Grade.Modulus.SiValue * NetSecondMoment.SiValue);

    /// <inheritdoc/>
    public override IReadOnlyList<Check> CheckStresses(
        Torque moment, Force axialForce, StressCondition condition, SectionFace compressed = SectionFace.Top)
    {
        ArgumentNullException.ThrowIfNull(condition);
        Term edge = (Term.Abs(TraceAxial(axialForce)) / NetArea) + (Term.Abs(TraceMoment(moment)) / SectionModulus);
        Traced<Pressure> stress = Stresses.Formula("σ", edge, SectionCitations.Elasticity, new Text("Largest normal stress", "縁応力度"));
        Traced<Pressure> allowable = condition.Raise("σ_a", Grade.AllowableStress, new Text("Allowable stress", "許容応力度"));
        Check check = Check.AtMost(stress, allowable).At("steel", new Text("steel", "鋼管")).Citing(SectionCitations.Allowables);
        return [WithinSquashLoad(WithinTensionCapacity(check, axialForce), axialForce)];
    }

    /// <summary>Checks the largest shear stress of the wall, which is twice the mean.</summary>
    public Check CheckShearStress(Force shear, StressCondition condition)
    {
        ArgumentNullException.ThrowIfNull(condition);
        Term peak = 2 * Term.Abs(Traced.Input("S", shear, new Text("Shear force", "せん断力"))) / NetArea;
        Traced<Pressure> stress = Stresses.Formula("τ", peak, SectionCitations.Elasticity, new Text("Largest shear stress", "最大せん断応力度"));
        Traced<Pressure> allowable = condition.Raise("τ_a", Grade.AllowableShear, new Text("Allowable shear stress", "許容せん断応力度"));
        return Check.AtMost(stress, allowable).Citing(SectionCitations.Allowables);
    }

    /// <summary>The tube as one ring of bilinear fibres at mid-wall, for plane and space frames.</summary>
    /// <param name="hardeningRatio">The slope after yield over the modulus.</param>
    /// <param name="fibreCount">The number of fibres, from 8 to 1024.</param>
    public FibreSection ToFibreSection(double hardeningRatio = 0.01, int fibreCount = 24)
    {
        var faults = new InputFaults(Name);
        faults.InRange(fibreCount, 8, 1024, "The number of fibres");
        faults.ThrowIfAny();
        var law = new BilinearLaw(Grade.Modulus.SiValue, Grade.YieldStrength.SiValue, hardeningRatio);
        Length radius = Length.FromMeters((NetDiameter.SiValue - NetThickness.SiValue) / 2);
        IEnumerable<Fibre> fibres = Enumerable.Range(0, fibreCount)
            .Select(i => double.SinCosPi(((2.0 * i) + 1) / fibreCount))
            .Select(turn => new Fibre(law, Area / fibreCount, radius * turn.CosPi, radius * turn.SinPi));
        return new FibreSection(fibres, TorsionalRigidity);
    }

    private protected override BendingModel CreateBending(BendingOptions options) => new PipeBending(this);

    private protected override IEnumerable<Shape> Shapes() => Outline.Shapes(ShapeRole.Steel);

    private protected override string Callout() =>
        FormattableString.Invariant($"φ{Diameter.Millimeters:0.#} × t{Thickness.Millimeters:0.#} ({Grade})");
}
