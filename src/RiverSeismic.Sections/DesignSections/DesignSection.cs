namespace RiverSeismic.Sections;

/// <summary>
/// A cross-section as its drawing shows it: <see cref="RcSection"/>, <see cref="PhcSection"/> or <see cref="SteelPipeSection"/>.
/// Axial force is positive in compression, and acts at the centroid of the outline.
/// </summary>
public abstract partial class DesignSection
{
    private protected DesignSection(string name)
    {
        Name = name;
        PlainBending = new Lazy<BendingModel>(() => CreateBending(new BendingOptions()));
    }

    /// <summary>The name in errors and reports.</summary>
    public string Name { get; }

    /// <summary>The shape of the concrete, or of the steel that is left after corrosion.</summary>
    public abstract Outline Outline { get; }

    /// <summary>Young's modulus of the main material.</summary>
    public abstract Pressure Modulus { get; }

    /// <summary>The area of the outline.</summary>
    public virtual Area Area => Outline.Area;

    /// <summary>The elastic stiffness EI of the outline, without bars.</summary>
    public virtual FlexuralRigidity Rigidity(SectionFace compressed = SectionFace.Top) =>
        FlexuralRigidity.FromNewtonSquareMeters(Modulus.Pascals * Outline.From(compressed).SecondMoment);

    /// <summary>The moment-curvature relation under a constant axial force.</summary>
    /// <exception cref="InvalidInputException">The force is past the squash load or the tension capacity.</exception>
    public MomentCurvature MomentCurvatureAt(Force axialForce, BendingOptions? options = null)
    {
        BendingModel model = Bend(options);
        (double least, double most) = model.AxialRange;
        double axial = axialForce.Newtons;
        var faults = new InputFaults(Name);
        faults.Require(axial < most, $"The axial force is {axial / 1e3:F1} kN; it must be below the squash load, {most / 1e3:F1} kN.");
        faults.Require(
            axial > least, $"The axial force is {axial / 1e3:F1} kN; it must be above the tension capacity, {least / 1e3:F1} kN.");
        faults.ThrowIfAny();
        return model.Follow(new LoadPath(axial, 0));
    }

    /// <summary>The moment-curvature relation as moment and axial force grow from zero in a fixed ratio (M/N一定).</summary>
    /// <param name="moment">The moment at any point of the path, as a magnitude.</param>
    /// <param name="axialForce">The axial force at that point.</param>
    /// <param name="options">The compressed face and the other choices.</param>
    /// <exception cref="CalculationException">The path is so near to pure axial load that it bends the section the other way.</exception>
    public MomentCurvature MomentCurvatureAlong(Torque moment, Force axialForce, BendingOptions? options = null)
    {
        var faults = new InputFaults(Name);
        faults.Positive(moment, "The moment of the load path");
        faults.ThrowIfAny();
        return Bend(options).Follow(new LoadPath(0, axialForce.Newtons / moment.NewtonMeters));
    }

    /// <summary>The range of axial force, and the bending strength over it.</summary>
    public InteractionDiagram Interaction(BendingOptions? options = null) => new(Bend(options));

    /// <summary>
    /// Checks the working stresses against the allowable ones (応力度照査). Each check is named as a case, such as <c>bar-tension</c>.
    /// A force that reaches the tension capacity or the squash load fails, whatever the stresses.
    /// </summary>
    /// <param name="moment">Positive if it compresses the face <paramref name="compressed"/>.</param>
    /// <param name="axialForce">Positive in compression.</param>
    /// <param name="condition">The load combination.</param>
    /// <param name="compressed">The face that a positive moment compresses.</param>
    public abstract IReadOnlyList<Check> CheckStresses(
        Torque moment, Force axialForce, StressCondition condition, SectionFace compressed = SectionFace.Top);

    /// <summary>The section to scale, with its steel and main sizes.</summary>
    public Drawing ToDrawing(Text? title = null)
    {
        Vertex[] corners = Outline.Boundary.Vertices;
        (double left, double right) = (corners.Min(at => at.X), corners.Max(at => at.X));
        (double bottom, double top) = (corners.Min(at => at.Y), corners.Max(at => at.Y));
        double gap = 0.08 * Math.Max(right - left, top - bottom);
        return new Drawing(
            title ?? Name,
            [
                .. Shapes(),
                Shape.Line(ShapeRole.Guide, Point2.FromMeters(left, top + gap), Point2.FromMeters(right, top + gap)),
                Shape.Label(Millimeters(right - left), Point2.FromMeters((left + right) / 2, top + gap)),
                Shape.Line(ShapeRole.Guide, Point2.FromMeters(right + gap, bottom), Point2.FromMeters(right + gap, top)),
                Shape.Label(Millimeters(top - bottom), Point2.FromMeters(right + gap, (bottom + top) / 2)),
                Shape.Label(Callout(), Point2.FromMeters((left + right) / 2, bottom - gap)),
            ]);

        static string Millimeters(double meters) => FormattableString.Invariant($"{meters * 1000:F0} mm");
    }

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    private protected static Traced<Torque> TraceMoment(Torque moment) => Traced.Input("M", moment, new Text("Bending moment", "曲げモーメント"));

    private protected static Traced<Force> TraceAxial(Force force) => Traced.Input("N", force, new Text("Axial force", "軸力"));

    private protected abstract BendingModel CreateBending(BendingOptions options);

    private protected abstract IEnumerable<Shape> Shapes();

    private protected abstract string Callout();

    private BendingModel Bend(BendingOptions? options) => options is { Concrete: null }
        ? throw new InvalidInputException($"{Name}: The concrete model is missing.")
        : CreateBending(options ?? new BendingOptions());
}
