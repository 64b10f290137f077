namespace RiverSeismic.Sections;

/// <summary>The hollow section of a prestressed spun concrete pile (PHC杭). Concrete filled into it carries nothing.</summary>
/// <remarks>
/// For a filled length with a spiral, bend it with <see cref="ConcreteModel.ConfinedTypeII"/>; the limit stays at the face.
/// </remarks>
public sealed class PhcSection : DesignSection
{
    private const int Wires = 72;
    private const double StrainAtStrength = 0.015;

    private readonly SteelLayer[] steel;

    /// <summary>Creates the section of a class of JIS A 5373. The steel is from the maker's catalogue.</summary>
    /// <param name="diameter">The outer diameter.</param>
    /// <param name="thickness">The wall thickness.</param>
    /// <param name="pileClass">The class.</param>
    /// <param name="steelArea">The area of all the prestressing steel.</param>
    /// <param name="steelRadius">The radius of the circle on which it lies.</param>
    public PhcSection(Length diameter, Length thickness, PhcClass pileClass, Area steelArea, Length steelRadius)
        : this(diameter, thickness, PrestressOf(pileClass), steelArea, steelRadius, new PhcMaterials(), $"PHC-{pileClass}")
    {
    }

    /// <summary>Creates a section of any effective prestress σ_ce (有効プレストレス) and materials.</summary>
    public PhcSection(
        Length diameter,
        Length thickness,
        Pressure prestress,
        Area steelArea,
        Length steelRadius,
        PhcMaterials materials,
        string name = "PHC pile")
        : base(name)
    {
        ArgumentNullException.ThrowIfNull(materials);
        var faults = new InputFaults(name);
        faults.Positive(diameter, "The diameter");
        faults.Require(
            thickness.Meters > 0 && thickness < diameter / 2,
            $"The wall is {thickness} thick; it must be above zero and below the radius.");
        faults.Positive(prestress, "The prestress");
        faults.Positive(steelArea, "The steel area");
        faults.Require(
            steelRadius < diameter / 2 && steelRadius > (diameter / 2) - thickness,
            $"The steel radius is {steelRadius}, which is outside the wall.");
        faults.Given(materials.Concrete, "The concrete");
        faults.Positive(materials.SteelModulus, "The steel's modulus");
        faults.InRange(materials.SteelYield / materials.SteelModulus, 1e-4, 0.99 * StrainAtStrength, "The steel's yield strain");
        faults.Require(materials.SteelStrength >= materials.SteelYield, $"The steel's strength is below its yield strength.");
        faults.InRange(materials.SteelBreakingStrain, StrainAtStrength, 1, "The steel's breaking strain");
        faults.NotNegative(materials.AllowableSeismicTension ?? Pressure.Zero, "The allowable tension");
        faults.ThrowIfAny();

        (Diameter, Thickness, SteelArea, SteelRadius, Materials) = (diameter, thickness, steelArea, steelRadius, materials);
        Prestress = Stresses.Input("σ_ce", prestress, new Text("Effective prestress", "有効プレストレス"));
        Outline = Outline.Annulus(diameter.Meters, diameter.Meters - (2 * thickness.Meters));
        double steelStress = prestress.Pascals * (Area / steelArea);
        var curve = new SteelCurve(
            materials.SteelModulus.Pascals,
            materials.SteelYield.Pascals,
            materials.SteelStrength.Pascals,
            StrainAtStrength,
            materials.SteelBreakingStrain)
        {
            Prestrain = (steelStress / materials.SteelModulus.Pascals) + (prestress / Modulus),
        };
        faults.Require(
            curve.Prestrain < curve.YieldStrain,
            $"The prestress needs {steelStress / 1e6:F0} N/mm² in the steel, which would yield; check its area.");
        faults.ThrowIfAny();
        steel = [.. Enumerable.Range(0, (Wires / 2) + 1).Select(i => new SteelLayer(
            (diameter.Meters / 2) - (steelRadius.Meters * double.CosPi(2.0 * i / Wires)),
            0,
            steelArea.SquareMeters / Wires * (i is 0 or Wires / 2 ? 1 : 2),
            curve))];
    }

    /// <summary>The outer diameter.</summary>
    public Length Diameter { get; }

    /// <summary>The wall thickness.</summary>
    public Length Thickness { get; }

    /// <summary>The effective prestress σ_ce.</summary>
    public Traced<Pressure> Prestress { get; }

    /// <summary>The area of the prestressing steel.</summary>
    public Area SteelArea { get; }

    /// <summary>The radius on which the steel lies.</summary>
    public Length SteelRadius { get; }

    /// <summary>The materials.</summary>
    public PhcMaterials Materials { get; }

    /// <inheritdoc/>
    public override Outline Outline { get; }

    /// <inheritdoc/>
    public override Pressure Modulus => Materials.Concrete.Modulus;

    /// <inheritdoc/>
    public override Area Area => Area.FromSquareMeters(Math.PI * Thickness.Meters * (Diameter.Meters - Thickness.Meters));

    /// <inheritdoc/>
    public override FlexuralRigidity Rigidity(SectionFace compressed = SectionFace.Top) => FlexuralRigidity.FromNewtonSquareMeters(
        Modulus.Pascals * Math.PI / 64 * (Math.Pow(Diameter.Meters, 4) - Math.Pow(Diameter.Meters - (2 * Thickness.Meters), 4)));

    /// <summary>The largest and the least stress of the uncracked concrete, prestress included. Compression is positive.</summary>
    public (Traced<Pressure> Largest, Traced<Pressure> Least) StressesUnder(Torque moment, Force axialForce)
    {
        double weight = (Materials.SteelModulus / Modulus) - 1;
        var section = new UncrackedSection(Outline.From(SectionFace.Top), steel, _ => weight, Materials.Concrete);
        Term uniform = Prestress + (TraceAxial(axialForce) / section.Area);
        Term bending = Term.Abs(TraceMoment(moment)) / section.SectionModulus;
        return (
            Stresses.Formula("σ_c", uniform + bending, SectionCitations.PhcStress, new Text("Stress at the compressed face", "圧縮縁の応力度")),
            Stresses.Formula("σ_c′", uniform - bending, SectionCitations.PhcStress, new Text("Stress at the tension face", "引張縁の応力度")));
    }

    /// <inheritdoc/>
    public override IReadOnlyList<Check> CheckStresses(
        Torque moment, Force axialForce, StressCondition condition, SectionFace compressed = SectionFace.Top)
    {
        ArgumentNullException.ThrowIfNull(condition);
        Citation source = SectionCitations.PhcStress;
        (Traced<Pressure> largest, Traced<Pressure> least) = StressesUnder(moment, axialForce);
        Traced<Pressure> tension = Stresses.Formula("σ_t", -least, source, new Text("Tensile stress", "引張応力度"));
        var title = new Text("Allowable tensile stress", "許容曲げ引張応力度");
        double tabulated = Prestress.SiValue switch { >= 7.8e6 => 5, >= 3.9e6 => 3, _ => 0 };
        Traced<Pressure> allowed = condition.IsSeismic && Materials.AllowableSeismicTension is { } given
            ? Traced.Given("σ_ta", given, title).InPlaceOf(Stresses.FromMegapascals(tabulated))
            : Stresses.Constant("σ_ta", condition.IsSeismic ? tabulated : 0, source, title);
        Traced<Pressure> compression = condition.Raise(
            "σ_ca", Materials.Concrete.AllowableBending, new("Allowable bending stress", "許容曲げ圧縮応力度"));
        Check pushed = Check.AtMost(largest, compression).At("concrete", new Text("compression", "圧縮")).Citing(source);
        Check pulled = Check.AtMost(tension, allowed).At("concrete-tension", new Text("tension", "引張")).Citing(source);

        // The uncracked concrete may be allowed more tension than the steel can take over once it cracks.
        pulled = WithinTensionCapacity(pulled, axialForce);
        return [WithinSquashLoad(pushed, axialForce), least.SiValue < 0 ? WithinUltimateMoment(pulled, moment, axialForce) : pulled];
    }

    /// <summary>The box of equal area (等積箱形) that carries shear, with its spiral if that counts: two legs to a turn.</summary>
    public ShearSection Web(params Stirrups[] spiral) => ShearSection.Derive(
        Name,
        Thickness * Math.Sqrt(Math.PI),
        (Diameter * (Math.Sqrt(Math.PI) / 4)) + (SteelRadius * ShearSection.QuarterArcCentroid),
        SteelArea / 2,
        Materials.Concrete,
        spiral);

    /// <summary>The shear capacity, with the factor for axial compression and without those for depth and steel.</summary>
    /// <param name="axialForce">The axial force under dead load.</param>
    /// <param name="ultimateMoment">The ultimate moment at that force.</param>
    /// <param name="spiral">The spiral, if it counts: two legs to a turn.</param>
    public ShearCapacity ShearCapacity(Force axialForce, Torque ultimateMoment, params Stirrups[] spiral) =>
        Web(spiral).Capacity(new() { AxialFactor = ShearFormulas.AxialFactor(this, axialForce, ultimateMoment), HasSizeFactors = false });

    private protected override BendingModel CreateBending(BendingOptions options)
    {
        Profile profile = Outline.From(options.Compressed);
        Concrete concrete = Materials.Concrete;
        return new ConcreteBending(
            Name,
            new PlaneSection(profile, options.Concrete.CurveOf(concrete), steel, options.SteelDisplacesConcrete),
            UncrackedSection.For(profile, steel, concrete, options, Prestress),
            limitAtSteel: false,
            [Prestress, Stresses.Input("σ_py", Materials.SteelYield, new Text("Yield strength of the prestressing steel", "PC鋼材の降伏点"))]);
    }

    private protected override IEnumerable<Shape> Shapes() => Outline.Shapes(ShapeRole.Concrete).Append(Shape.Line(
        ShapeRole.Steel,
        [.. Enumerable.Range(0, Wires + 1).Select(
            i => new Point2(SteelRadius * double.CosPi(2.0 * i / Wires), SteelRadius * double.SinPi(2.0 * i / Wires)))]));

    private protected override string Callout() =>
        FormattableString.Invariant($"t = {Thickness.Millimeters:F0} mm, A_p = {SteelArea.SquareMillimeters:F0} mm², {Prestress}");

    private static Pressure PrestressOf(PhcClass pileClass) => Enum.IsDefined(pileClass)
        ? Stresses.FromMegapascals((int)pileClass)
        : throw new InvalidInputException($"PHC pile: The class is {pileClass}; it must be A, B or C.");
}
