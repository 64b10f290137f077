namespace RiverSeismic.Sections;

/// <summary>The moment-curvature relation of a section for one sign (M-φ関係). Its points are roots, and depend on no step size.</summary>
public sealed class MomentCurvature
{
    // How far a level end of the skeleton is drawn, as a multiple of the curvature at which it starts.
    private const double LevelRun = 10;

    private readonly BendingModel model;
    private readonly LoadPath path;

    internal MomentCurvature(
        BendingModel model, LoadPath path, SectionPoint? cracking, SectionPoint? firstYield, SectionPoint ultimate, UltimateLimit limit)
    {
        this.model = model;
        this.path = path;
        Cracking = cracking;
        FirstYield = firstYield;
        Ultimate = ultimate;
        Limit = limit;
    }

    /// <summary>Cracking (ひび割れ). Null for steel, where tension alone cracks the section, and on a path that never cracks it.</summary>
    public SectionPoint? Cracking { get; }

    /// <summary>First yield of the outermost tension steel (初降伏). Null where the concrete reaches its limit first.</summary>
    public SectionPoint? FirstYield { get; }

    /// <summary>The ultimate state (終局). Near the ends of its axial range, the moment of a section may be zero or less.</summary>
    public SectionPoint Ultimate { get; }

    /// <summary>What sets the ultimate state.</summary>
    public UltimateLimit Limit { get; }

    /// <summary>Whether the ultimate moment is below the cracking moment, as in an existing member with few bars.</summary>
    public bool IsWeakerThanCracking => Cracking is not null && Ultimate.Moment.SiValue < Cracking.Moment.SiValue;

    /// <summary>
    /// The yield curvature of the elastic-perfectly plastic idealisation, φ_y = φ_y0 M_u / M_y0 (降伏曲率), and φ_u at most.
    /// Without first yield it is φ_u: the section then has no ductility.
    /// </summary>
    public Traced<Curvature> YieldCurvature => Traced.Formula(
        "φ_y",
        FirstYield is { } first ? Term.Min(first.Curvature * Ultimate.Moment / first.Moment, Ultimate.Curvature) : Ultimate.Curvature,
        Units.CurvaturePerMeter,
        SectionCitations.LimitStates,
        new Text("Yield curvature", "降伏曲率"));

    /// <summary>
    /// The corners of the idealised curve (骨格曲線): cracking, first yield and ultimate, never falling and never stiffening. A cracking
    /// point that does not lie below yield is left out, so the strength of uncracked concrete is not relied on. The curve ends level
    /// where there is no rise from yield to the ultimate point.
    /// </summary>
    /// <exception cref="CalculationException">The section has no bending strength of this sign at this axial force.</exception>
    public IReadOnlyList<LawPoint> Skeleton
    {
        get
        {
            LawPoint last = Ultimate.Point;
            if (!(last.Stress > 0 && last.Strain > 0))
            {
                throw new CalculationException(
                    $"{model.Name}: there is no bending strength of this sign at this axial force; {Ultimate.Moment}.");
            }

            LawPoint yield = FirstYield?.Point ?? last;
            if (Limit == UltimateLimit.FullPlasticity || yield.Stress >= last.Stress || Secant(yield) <= Secant(last))
            {
                yield = new LawPoint(YieldCurvature.SiValue, last.Stress);
                last = last.Strain > yield.Strain * (1 + 1e-9) ? last : new LawPoint(LevelRun * yield.Strain, last.Stress);
            }

            return Cracking?.Point is { } crack && crack.Strain < yield.Strain && Secant(crack) > Secant(yield)
                && Slope(crack, yield) > Slope(yield, last)
                ? [crack, yield, last]
                : [yield, last];
        }
    }

    /// <summary>The state of the section, with no tension in its concrete, at a curvature up to the ultimate one.</summary>
    public SectionPoint At(Curvature curvature)
    {
        var faults = new InputFaults(model.Name);
        double most = Limit == UltimateLimit.FullPlasticity ? double.MaxValue : Ultimate.Curvature.SiValue;
        faults.Require(
            curvature.PerMeter > 0 && curvature.PerMeter <= most, $"The curvature is {curvature}; it must be above 0, up to {most:G6}.");
        faults.ThrowIfAny();
        return curvature.PerMeter > most * (1 - 1e-9) ? Ultimate : model.At(path, curvature.PerMeter);
    }

    /// <summary>The skeleton as a law that unloads by Masing's rule. Its last slope continues past the ultimate point.</summary>
    /// <param name="negative">The relation for the other sign; null for a symmetric law.</param>
    public MultilinearLaw ToLaw(MomentCurvature? negative = null) => new(Skeleton, negative?.Skeleton);

    /// <summary>The skeleton as a stiffness-degrading law for time histories.</summary>
    /// <param name="negative">The relation for the other sign; null for a symmetric law.</param>
    /// <param name="lastSlopeRatio">The slope after yield over the first slope, such as 0.001; null to aim at the ultimate point.</param>
    public TakedaLaw ToTakedaLaw(MomentCurvature? negative = null, double? lastSlopeRatio = null)
    {
        return new TakedaLaw(Side(Skeleton), negative is null ? null : Side(negative.Skeleton));

        IEnumerable<LawPoint> Side(IReadOnlyList<LawPoint> points)
        {
            (LawPoint yield, LawPoint last) = (points[^2], points[^1]);
            return lastSlopeRatio is { } ratio
                ? [.. points.SkipLast(1), new(last.Strain, yield.Stress + (ratio * Secant(points[0]) * (last.Strain - yield.Strain)))]
                : points;
        }
    }

    /// <summary>The skeleton and its points as a chart.</summary>
    public Chart ToChart(Text? title = null)
    {
        LawPoint[] line = [default, .. Skeleton];
        IEnumerable<Curve> markers = NamedPoints.Select(
            named => Curve.Marker(named.Name, named.At.Point.Strain, named.At.Point.Stress / 1e3));
        return new Chart(
            title ?? new Text($"{model.Name}: moment and curvature", $"{model.Name}：M-φ関係"),
            new ChartAxis(new Text("Curvature φ", "曲率 φ"), Units.CurvaturePerMeter),
            new ChartAxis(new Text("Moment M", "曲げモーメント M"), Units.KilonewtonMeter),
            [new Curve(new Text("Skeleton", "骨格曲線"), line.Select(at => at.Strain), line.Select(at => at.Stress / 1e3)), .. markers]);
    }

    /// <summary>The points as a table; for an unsymmetric section, with the moment about the other axis.</summary>
    public Table ToTable(Text? title = null)
    {
        List<Column> columns =
        [
            Column.Of(new Text("State", "状態"), NamedPoints.Select(named => named.Name)),
            Column.Of("N", Units.Kilonewton, NamedPoints.Select(named => Force.FromNewtons(Math.Round(named.At.AxialForce.Newtons)))),
            Column.Of("M", Units.KilonewtonMeter, NamedPoints.Select(named => named.At.Moment.Value)),
            Column.Of("φ", Units.CurvaturePerMeter, NamedPoints.Select(named => named.At.Curvature.Value)),
        ];
        if (Math.Abs(Ultimate.CrossMoment.NewtonMeters) > 1e-3 * Math.Abs(Ultimate.Moment.SiValue))
        {
            IEnumerable<Torque?> across = NamedPoints.Select(named => named.At == Cracking ? (Torque?)null : named.At.CrossMoment);
            columns.Add(Column.Of(new Text("M about the other axis", "直交軸まわりの M"), Units.KilonewtonMeter, across));
        }

        return new Table(title ?? new Text($"{model.Name}: points of the M-φ relation", $"{model.Name}：M-φ関係の特性点"), [.. columns]);
    }

    internal static Text CrackingName { get; } = new("Cracking", "ひび割れ");

    internal static Text YieldName { get; } = new("First yield", "初降伏");

    internal Text UltimateName => Limit == UltimateLimit.FullPlasticity ? new("Fully plastic", "全塑性") : new("Ultimate", "終局");

    private IEnumerable<(Text Name, SectionPoint At)> NamedPoints =>
        new (Text Name, SectionPoint? At)[] { (CrackingName, Cracking), (YieldName, FirstYield), (UltimateName, Ultimate) }
            .Where(named => named.At is not null)
            .Select(named => (named.Name, named.At!));

    private static double Secant(LawPoint point) => point.Stress / point.Strain;

    private static double Slope(LawPoint from, LawPoint to) => (to.Stress - from.Stress) / (to.Strain - from.Strain);
}
