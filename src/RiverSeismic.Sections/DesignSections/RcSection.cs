namespace RiverSeismic.Sections;

/// <summary>A reinforced concrete section (鉄筋コンクリート断面): any outline, with bars anywhere in it.</summary>
public sealed partial class RcSection : DesignSection
{
    private const string DefaultName = "RC section";
    private const int MostFaultsListed = 5;

    private readonly SteelLayer[]?[] layers = new SteelLayer[]?[4];
    private readonly BarGrade[] grades;

    /// <summary>Creates a section. Every bar must lie wholly inside the concrete.</summary>
    public RcSection(Outline outline, Concrete concrete, IEnumerable<Bar> bars, string name = DefaultName)
        : base(name ?? DefaultName)
    {
        Bars = [.. bars ?? []];
        var faults = new InputFaults(Name);
        faults.Given(concrete, "The concrete");
        if (faults.Given(outline, "The outline") & faults.Require(Bars.Count > 0, $"There are no bars; at least one is needed."))
        {
            ValidateBars(outline, Bars, faults);
        }

        faults.ThrowIfAny();
        Outline = outline;
        Concrete = concrete;
        grades = [.. Bars.Select(bar => bar.Grade).Distinct(ReferenceEqualityComparer.Instance).Cast<BarGrade>()];
    }

    /// <inheritdoc/>
    public override Outline Outline { get; }

    /// <summary>The concrete.</summary>
    public Concrete Concrete { get; }

    /// <summary>The longitudinal bars.</summary>
    public IReadOnlyList<Bar> Bars { get; }

    /// <summary>The area of all the bars.</summary>
    public Area SteelArea => Area.FromSquareMillimeters(Bars.Sum(bar => bar.SquareMeters) * 1e6);

    /// <inheritdoc/>
    public override Pressure Modulus => Concrete.Modulus;

    /// <summary>
    /// A rectangle, <paramref name="width"/> along x and <paramref name="depth"/> along y, with rows of bars along its faces.
    /// </summary>
    public static RcSection Rectangle(
        Length width, Length depth, Concrete concrete, BarGrade grade, IEnumerable<BarRow> rows, string name = DefaultName)
    {
        var faults = new InputFaults(name);
        faults.Positive(width, "The width");
        faults.Positive(depth, "The depth");
        faults.Given(grade, "The bar grade");
        faults.ThrowIfAny();
        Bar[] bars = [.. (rows ?? []).SelectMany((row, i) =>
            faults.Given(row, $"Row {i + 1}") ? row.Place(width.Meters, depth.Meters, grade, faults, i + 1) : [])];
        faults.ThrowIfAny();
        return new RcSection(Outline.Rectangle(width, depth), concrete, bars, name);
    }

    /// <summary>A strip of wall or slab 1 m wide. Its two surfaces are the top and the bottom.</summary>
    public static RcSection WallStrip(
        Length thickness, Concrete concrete, BarGrade grade, IEnumerable<BarRow> rows, string name = DefaultName) =>
        Rectangle(Length.FromMeters(1), thickness, concrete, grade, rows, name);

    /// <summary>A circle with one ring of bars, such as a cast-in-place pile. The cover runs to the centres of the bars.</summary>
    public static RcSection Circle(
        Length diameter, Concrete concrete, BarGrade grade, int count, BarSize size, Length cover, string name = DefaultName)
    {
        var faults = new InputFaults(name);
        faults.Positive(diameter, "The diameter");
        faults.Positive(count, "The bar count");
        faults.Require(cover.Meters > 0 && cover < diameter / 2, $"The cover is {cover}; it must be above zero and below the radius.");
        faults.ThrowIfAny();
        return new RcSection(Outline.Circle(diameter), concrete, Bar.Circle((diameter / 2) - cover, count, size, grade), name);
    }

    /// <summary>The same section under another name.</summary>
    public RcSection Named(string name) => new(Outline, Concrete, Bars, name);

    /// <summary>The section with only the bars beyond the centroid from a face (単鉄筋), as beams and slabs are often checked.</summary>
    public RcSection WithTensionBarsOnly(SectionFace compressed)
    {
        Profile profile = Outline.From(compressed);
        return new(Outline, Concrete, Bars.Where(bar => profile.DepthOf(bar.Position) > profile.CentroidDepth + 1e-9), Name);
    }

    /// <summary>
    /// The section inside a reinforced concrete jacket (RC巻立て). Old and new act as one, unstressed at first, and the weaker of the
    /// two concretes stands for both.
    /// </summary>
    /// <param name="outer">The new outline, which must enclose the old one.</param>
    /// <param name="concrete">The concrete of the jacket.</param>
    /// <param name="anchoredBars">The new bars. Leave out those that are not anchored beyond this section.</param>
    public RcSection WithJacket(Outline outer, Concrete concrete, IEnumerable<Bar> anchoredBars)
    {
        var faults = new InputFaults(Name);
        faults.Given(concrete, "The jacket's concrete");
        if (faults.Given(outer, "The jacket's outline"))
        {
            faults.Require(outer.HoleRings.Length == 0, $"The jacket's outline has holes; give its outer boundary alone.");
            faults.Require(
                Outline.Boundary.Edges.SelectMany(edge => new[] { edge.From, edge.From.Toward(edge.To, 0.5) })
                    .All(at => outer.Boundary.Contains(at) || outer.Boundary.DistanceTo(at) < 1e-6),
                $"The jacket's outline does not enclose the section.");
        }

        faults.ThrowIfAny();
        Concrete weaker = concrete.Strength.SiValue < Concrete.Strength.SiValue ? concrete : Concrete;
        return new RcSection(Outline.WithBoundaryOf(outer), weaker, Bars.Concat(anchoredBars ?? []), Name);
    }

    /// <summary>
    /// The section as layers of fibres for a plane frame, with its top on the side of positive y and its centroid on the axis.
    /// </summary>
    /// <param name="concreteLaw">The law of the concrete.</param>
    /// <param name="hardeningRatio">The slope of the bars after yield, over their modulus.</param>
    /// <param name="layerCount">The number of equally thick layers of concrete.</param>
    public FibreSection ToFibreSection(UniaxialLaw concreteLaw, double hardeningRatio = 0, int layerCount = 50)
    {
        var faults = new InputFaults(Name);
        faults.InRange(layerCount, 2, 10000, "The number of layers");
        faults.ThrowIfAny();
        Profile profile = Outline.From(SectionFace.Top);
        IEnumerable<Fibre> concrete = Enumerable.Range(0, layerCount)
            .Select(i => profile.Slice(profile.Depth * i / layerCount, profile.Depth * (i + 1) / layerCount))
            .Select(slice => At(concreteLaw, slice.Area, slice.Depth));
        IEnumerable<Fibre> steel = LayersFrom(SectionFace.Top).GroupBy(layer => layer.Curve).SelectMany(same =>
        {
            var law = new BilinearLaw(same.Key.Modulus, same.Key.Yield, hardeningRatio);
            return same.Select(layer => At(law, layer.Area, layer.Depth));
        });
        return new FibreSection(concrete.Concat(steel));

        Fibre At(UniaxialLaw law, double area, double depth) =>
            new(law, Area.FromSquareMeters(area), Length.FromMeters(profile.CentroidDepth - depth));
    }

    private protected override BendingModel CreateBending(BendingOptions options) => CreateBending(options, steelFactor: 1);

    private protected override IEnumerable<Shape> Shapes() => Outline.Shapes(ShapeRole.Concrete).Concat(Bars.Select(bar =>
        Shape.Circle(ShapeRole.Steel, bar.Center, bar.Size?.Diameter ?? Length.FromMeters(Math.Sqrt(4 * bar.SquareMeters / Math.PI)))));

    private protected override string Callout() => string.Join(", ", Bars.GroupBy(bar => (bar.Size, bar.Grade.Name)).Select(same =>
    {
        double area = same.Sum(bar => bar.SquareMeters) * 1e6;
        return same.Key.Size is { } size
            ? FormattableString.Invariant($"{area / size.Area.SquareMillimeters:0.##}-{size} ({same.Key.Name})")
            : FormattableString.Invariant($"{area:F0} mm² ({same.Key.Name})");
    }));

    private static void ValidateBars(Outline outline, IReadOnlyList<Bar> bars, InputFaults faults)
    {
        var taken = new HashSet<(double X, double Y)>();
        int found = 0;
        for (int i = 0; i < bars.Count; i++)
        {
            Bar? bar = bars[i];
            string? fault = bar switch
            {
                null => "is missing",
                { SquareMeters: <= 0 } => $"at {bar.Center} has no area; it must be above zero",
                _ when !outline.Holds(bar.Position, (bar.Size?.Diameter.Meters ?? 0) / 2) => $"at {bar.Center} lies outside the concrete",
                { Size: not null } when !taken.Add((Math.Round(bar.Position.X, 4), Math.Round(bar.Position.Y, 4))) =>
                    $"at {bar.Center} lies on another bar",
                _ => null,
            };
            if (fault is not null && ++found <= MostFaultsListed)
            {
                faults.Add($"Bar {i + 1} {fault}.");
            }
        }

        faults.Require(found <= MostFaultsListed, $"{found - MostFaultsListed} more bars have such faults.");
        double share = bars.Sum(bar => bar?.SquareMeters ?? 0) / outline.Area.SquareMeters;
        faults.Require(share <= 0.2, $"The bars take {100 * share:F0} % of the section; more than 20 % points to a wrong unit.");
    }

    private ConcreteBending CreateBending(BendingOptions options, double steelFactor)
    {
        Profile profile = Outline.From(options.Compressed);
        ConcreteCurve curve = options.Concrete.CurveOf(Concrete);
        var section = new PlaneSection(profile, curve, LayersFrom(options.Compressed), options.SteelDisplacesConcrete);
        section = steelFactor == 1 ? section : section.WithSteelTimes(steelFactor);
        return new ConcreteBending(
            Name,
            section,
            UncrackedSection.For(profile, section.Steel, Concrete, options),
            limitAtSteel: curve.IsConfined,
            grades.SelectMany(grade => new[] { grade.YieldStrength, grade.Modulus }));
    }

    private SteelLayer[] LayersFrom(SectionFace face)
    {
        Profile profile = Outline.From(face);
        return layers[(int)face] ??= [.. Bars
            .GroupBy(bar => (Depth: Math.Round(profile.DepthOf(bar.Position), 9), Curve: SteelCurve.Of(bar.Grade)))
            .Select(same =>
            {
                double area = same.Sum(bar => bar.SquareMeters);
                double offset = same.Sum(bar => bar.SquareMeters * profile.OffsetOf(bar.Position)) / area;
                return new SteelLayer(same.Key.Depth, offset, area, same.Key.Curve);
            })];
    }
}
