namespace RiverSeismic.Sections;

/// <summary>The shape of confining hoops, which sets the factors α and β (断面補正係数).</summary>
public enum HoopShape
{
    /// <summary>Rectangular, hollow or oval: α = 0.2 and β = 0.4.</summary>
    Rectangular,

    /// <summary>Circular: α = β = 1.</summary>
    Circular,
}

/// <summary>The hoops that confine concrete (横拘束筋), for one direction of bending.</summary>
public sealed record Confinement
{
    private const double MostRatio = 0.018;

    private static readonly Text RatioTitle = new("Volumetric ratio of hoops", "横拘束筋の体積比");

    private readonly HoopDetailing detailing;
    private readonly bool? statedDetailing;
    private readonly Traced<double> alpha;
    private readonly Traced<double> beta;

    /// <summary>Creates confinement from the volumetric ratio ρ_s, from 0 to 0.018. A ratio shows nothing of the detailing.</summary>
    public Confinement(double volumetricRatio, BarGrade grade, HoopShape shape = HoopShape.Rectangular)
        : this(Traced.Input("ρ_s", volumetricRatio, RatioTitle), grade, shape, HoopDetailing.Unknown)
    {
    }

    private Confinement(Traced<double> ratio, BarGrade grade, HoopShape shape, HoopDetailing detailing)
    {
        var faults = new InputFaults("Confinement");
        faults.InRange(ratio.SiValue, 0, MostRatio, "The volumetric ratio");
        faults.Given(grade, "The grade");
        faults.Defined(shape, "The shape");
        faults.ThrowIfAny();
        VolumetricRatio = ratio;
        Grade = grade;
        this.detailing = detailing;
        alpha = Traced.Constant("α", shape == HoopShape.Circular ? 1 : 0.2, SectionCitations.Confinement, new("Shape factor", "断面補正係数"));
        beta = Traced.Constant("β", shape == HoopShape.Circular ? 1 : 0.4, SectionCitations.Confinement, new("Shape factor", "断面補正係数"));
    }

    /// <summary>No hoops that count: the concrete peaks at its design strength, and is at its limit at a strain of 0.002.</summary>
    public static Confinement None { get; } = new(0, BarGrade.SD345);

    /// <summary>The volumetric ratio ρ_s.</summary>
    public Traced<double> VolumetricRatio { get; }

    /// <summary>The grade of the hoops.</summary>
    public BarGrade Grade { get; }

    /// <summary>The factor α on the gain in strength.</summary>
    public Traced<double> Alpha
    {
        get => alpha;
        init => alpha = Stresses.Beside(alpha, value, si => si);
    }

    /// <summary>The factor β on the gain in strain.</summary>
    public Traced<double> Beta
    {
        get => beta;
        init => beta = Stresses.Beside(beta, value, si => si);
    }

    /// <summary>
    /// Whether the hoops meet the detailing rules (構造細目). If not, the strain at the peak is the limit for both motion types.
    /// </summary>
    /// <remarks>
    /// Unless it is set, it holds only for <see cref="FromHoops"/> with deformed bars of D13 or more, 150 mm apart at most, and, unless
    /// they are circular, an effective length of 1 m at most. Hooks and laps cannot be seen from these.
    /// </remarks>
    public bool MeetsDetailing
    {
        get => statedDetailing ?? detailing.IsMet;
        init => statedDetailing = value;
    }

    /// <summary>Whether <see cref="MeetsDetailing"/> was set by the user, and not inferred from the hoops.</summary>
    public bool IsDetailingStated => statedDetailing is not null;

    /// <summary>Confinement by hoops of one size: ρ_s = 4 A_h / (s d), and 0.018 at most.</summary>
    /// <param name="size">The size of one hoop bar.</param>
    /// <param name="spacing">The spacing s along the member.</param>
    /// <param name="effectiveLength">The longest side d of a cell that hoops and ties enclose, or the core's diameter (有効長).</param>
    /// <param name="grade">The grade.</param>
    /// <param name="shape">The shape.</param>
    public static Confinement FromHoops(
        BarSize size, Length spacing, Length effectiveLength, BarGrade grade, HoopShape shape = HoopShape.Rectangular)
    {
        var faults = new InputFaults("Confinement");
        faults.Given(size, "The bar size");
        faults.Given(grade, "The grade");
        faults.Positive(spacing, "The spacing");
        faults.Positive(effectiveLength, "The effective length");
        faults.ThrowIfAny();
        Term area = Traced.Input("A_h", size.Area, new Text("Area of a hoop bar", "横拘束筋1本の断面積"));
        Term pitch = Traced.Input("s", spacing, new Text("Spacing of hoops", "横拘束筋の間隔"));
        Term length = Traced.Input("d_h", effectiveLength, new Text("Effective length of hoops", "横拘束筋の有効長"));
        Term ratio = Term.Min(4 * area / (pitch * length), MostRatio);
        return new Confinement(
            Traced.Formula("ρ_s", ratio, Units.None, SectionCitations.Confinement, RatioTitle),
            grade,
            shape,
            HoopDetailing.Of(size, spacing, effectiveLength, grade, shape));
    }

    internal Traced<double> ExplainDetailing(Traced<double> ultimateStrain) => detailing.Explain(ultimateStrain, statedDetailing);
}
