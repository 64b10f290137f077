namespace RiverSeismic.Checks.SabouDam;

/// <summary>
/// A curve of force on a metre of width against crest displacement (耐力-変位関係), and the values that the capacity check reads from it.
/// </summary>
public sealed class CapacityCurve
{
    // A curve this close to its first slope, as a share of its displacement, has not yielded enough for a second line.
    private const double Straight = 1e-3;

    // How far below the first yield rounding may put the corner of an elastic-plastic curve.
    private const double Rounding = 1e-3;

    private static readonly Text InitialTitle = new("Initial capacity, at first yield", "初期耐力");
    private static readonly Text YieldTitle = new("Yield capacity", "降伏耐力");
    private static readonly Text MaximumTitle = new("Maximum capacity", "最大保有耐力");
    private static readonly Text YieldDisplacementTitle = new("Yield displacement", "降伏変位");
    private static readonly Text UltimateTitle = new("Ultimate displacement", "終局変位");
    private static readonly Text FirstSlopeTitle = new("First slope", "1次勾配");

    private static readonly Citation EqualArea = Cite.Choice(
        "two lines of the curve's area: the first through its first yield, the second to its ultimate point; F_y is at most F_max",
        "初降伏点を通る直線と終局点に至る直線で等面積にバイリニア化する（F_y は F_max 以下）");

    private static readonly Citation NoDuctility = Cite.Choice(
        "no ductility is counted on a curve that two lines do not fit", "バイリニア化できない曲線では塑性変形を見込まない");

    private CapacityCurve(
        (Traced<ForcePerLength> Initial, Traced<ForcePerLength> Yield, Traced<ForcePerLength> Maximum, Traced<ForcePerLength> Last) forces,
        (Traced<Length> Yield, Traced<Length> Ultimate) displacements,
        double? hardeningRatio,
        (double[] Displacements, double[] Forces) points)
    {
        (InitialCapacity, YieldCapacity, MaximumCapacity, UltimateForce) = forces;
        YieldDisplacement = displacements.Yield.ShownIn(Units.Millimeter);
        UltimateDisplacement = displacements.Ultimate.ShownIn(Units.Millimeter);
        Displacements = Series.FromSi<Length>(points.Displacements);
        Forces = Series.FromSi<ForcePerLength>(points.Forces);

        Citation source = Cite.Equation(2);
        Term second = UltimateDisplacement.SiValue > YieldDisplacement.SiValue
            ? (UltimateForce - YieldCapacity) / (UltimateDisplacement - YieldDisplacement)
            : Term.Of(0, Units.KilonewtonPerSquareMeter);
        FirstSlope = Traced.Formula("K_1", YieldCapacity / YieldDisplacement, Units.KilonewtonPerSquareMeter, source, FirstSlopeTitle);
        SecondSlope = Traced.Formula("K_2", second, Units.KilonewtonPerSquareMeter, source, new("Second slope", "2次勾配"));
        HardeningRatio = SabouDamFormulas.HardeningRatio(FirstSlope, SecondSlope).Or(hardeningRatio);
    }

    /// <summary>The displacements of the curve's points, up to the ultimate one.</summary>
    public Series<Length> Displacements { get; }

    /// <summary>The forces of the curve's points.</summary>
    public Series<ForcePerLength> Forces { get; }

    /// <summary>F_0 (初期耐力): the greatest force under which every member is elastic.</summary>
    public Traced<ForcePerLength> InitialCapacity { get; }

    /// <summary>F_y (降伏耐力): the corner of the two lines.</summary>
    public Traced<ForcePerLength> YieldCapacity { get; }

    /// <summary>F_max (最大保有耐力): the greatest force up to the ultimate displacement.</summary>
    public Traced<ForcePerLength> MaximumCapacity { get; }

    /// <summary>δ_y (降伏変位).</summary>
    public Traced<Length> YieldDisplacement { get; }

    /// <summary>δ_u (終局変位).</summary>
    public Traced<Length> UltimateDisplacement { get; }

    /// <summary>The slope K_1 of the first line (1次勾配): a force per width, over a displacement.</summary>
    public Traced<Pressure> FirstSlope { get; }

    /// <summary>The slope K_2 of the second line (2次勾配).</summary>
    public Traced<Pressure> SecondSlope { get; }

    /// <summary>r (硬化係数), which is negative if the curve falls.</summary>
    public Traced<double> HardeningRatio { get; }

    internal Traced<ForcePerLength> UltimateForce { get; }

    /// <summary>A curve whose values have been read already.</summary>
    /// <param name="initialCapacity">F_0.</param>
    /// <param name="yieldCapacity">F_y.</param>
    /// <param name="maximumCapacity">F_max.</param>
    /// <param name="yieldDisplacement">δ_y.</param>
    /// <param name="ultimateDisplacement">δ_u.</param>
    /// <param name="hardeningRatio">r. By default it is that of a line from the yield point to F_max at δ_u.</param>
    public static CapacityCurve FromValues(
        ForcePerLength initialCapacity, ForcePerLength yieldCapacity, ForcePerLength maximumCapacity, Length yieldDisplacement,
        Length ultimateDisplacement, double? hardeningRatio = null)
    {
        var faults = new InputFaults("The capacity curve");
        faults.Positive(initialCapacity, "F_0");
        faults.Positive(yieldDisplacement, "δ_y");
        faults.Require(yieldCapacity >= initialCapacity, $"F_y is {yieldCapacity}; it must be at least F_0, {initialCapacity}.");
        faults.Require(maximumCapacity >= yieldCapacity, $"F_max is {maximumCapacity}; it must be at least F_y, {yieldCapacity}.");
        faults.Require(
            ultimateDisplacement.Meters >= yieldDisplacement.Meters,
            $"δ_u is {ultimateDisplacement}; it must be at least δ_y, {yieldDisplacement}.");
        faults.InRange(hardeningRatio ?? 0, -1, 1, "The hardening ratio");
        faults.ThrowIfAny();
        faults.Require(
            maximumCapacity / yieldCapacity <= ultimateDisplacement / yieldDisplacement,
            $"The curve is steeper after yield than before it.");
        faults.Require(
            1 + ((hardeningRatio ?? 0) * ((ultimateDisplacement / yieldDisplacement) - 1)) >= 0,
            $"The hardening ratio is {hardeningRatio}; the curve would fall below zero before δ_u.");
        faults.ThrowIfAny();

        Traced<ForcePerLength> maximum = Traced.Given("F_max", maximumCapacity, MaximumTitle);
        return new CapacityCurve(
            (Traced.Given("F_0", initialCapacity, InitialTitle), Traced.Given("F_y", yieldCapacity, YieldTitle), maximum, maximum),
            (Traced.Given("δ_y", yieldDisplacement, YieldDisplacementTitle), Traced.Given("δ_u", ultimateDisplacement, UltimateTitle)),
            hardeningRatio,
            ([0, yieldDisplacement.Meters, ultimateDisplacement.Meters],
                [0, yieldCapacity.NewtonsPerMeter, maximumCapacity.NewtonsPerMeter]));
    }

    /// <summary>
    /// Reads a curve from another program. Two lines enclose the same area as the curve: the first runs from the origin through the
    /// first yield, and the second ends at the ultimate point.
    /// </summary>
    /// <param name="displacements">Rising displacements. The origin may be left out.</param>
    /// <param name="forces">The force at each.</param>
    /// <param name="initialCapacity">F_0, at which the first member yields. A curve does not show it.</param>
    /// <param name="ultimateDisplacement">δ_u, at which your ultimate criterion is met. The curve beyond it is ignored.</param>
    public static CapacityCurve FromPoints(
        IEnumerable<Length> displacements, IEnumerable<ForcePerLength> forces, ForcePerLength initialCapacity, Length ultimateDisplacement)
    {
        ArgumentNullException.ThrowIfNull(displacements);
        ArgumentNullException.ThrowIfNull(forces);
        var points = CurvePoints.UpTo(
            [.. displacements.Select(value => value.Meters)], [.. forces.Select(value => value.NewtonsPerMeter)],
            ultimateDisplacement.Meters);
        var faults = new InputFaults("The capacity curve");
        faults.Require(
            initialCapacity.NewtonsPerMeter > 0 && initialCapacity.NewtonsPerMeter <= points.Peak,
            $"F_0 is {initialCapacity}; it must be above zero and at most the peak of {points.Peak / 1e3:0.###} kN/m.");
        faults.ThrowIfAny();
        return Read(points, Traced.Given("F_0", initialCapacity, InitialTitle), Traced.Given("δ_u", ultimateDisplacement, UltimateTitle));
    }

    internal static CapacityCurve Read(CurvePoints points, double firstYield, Citation criterion, IEnumerable<Traced> limits)
    {
        Citation elastic = Cite.Paper("2.1, the greatest elastic force", "2.1 最大弾性耐力");
        return Read(
            points,
            Traced.Computed("F_0", ForcePerLength.FromNewtonsPerMeter(firstYield), elastic, InitialTitle),
            Traced.Computed("δ_u", Length.FromMeters(points.Displacements[^1]), criterion, UltimateTitle, [.. limits]));
    }

    private static CapacityCurve Read(CurvePoints points, Traced<ForcePerLength> initial, Traced<Length> ultimate)
    {
        Citation onCurve = Cite.Paper("2.3, read from the curve", "2.3 耐力-変位関係から読み取る");
        Traced<T> OnCurve<T>(string symbol, T value, Text title)
            where T : struct => Traced.Computed(symbol, value, onCurve, title);
        ultimate = ultimate.ShownIn(Units.Millimeter);
        Traced<ForcePerLength> maximum = OnCurve("F_max", ForcePerLength.FromNewtonsPerMeter(points.Peak), MaximumTitle);
        Traced<ForcePerLength> last =
            OnCurve("F_u", ForcePerLength.FromNewtonsPerMeter(points.Forces[^1]), new("Ultimate force", "終局時の耐力"));
        Traced<Force> area = OnCurve("W", Force.FromNewtons(points.Area), new("Area under the curve", "曲線下の面積"));
        Traced<Length> first = OnCurve("δ_0", Length.FromMeters(points.DisplacementAt(initial.SiValue)), new("First yield", "初降伏変位"))
            .ShownIn(Units.Millimeter);

        Term plastic = ultimate - (last * first / initial);
        Term corner = Term.Min(maximum, ((2 * area) - (last * ultimate)) / plastic);
        bool fits = plastic.SiValue > Straight * ultimate.SiValue
            && corner.SiValue >= (1 - Rounding) * initial.SiValue
            && (corner * first / initial).SiValue < ultimate.SiValue;
        Citation rule = fits ? EqualArea : NoDuctility;
        Traced<ForcePerLength> yield = Traced.Formula("F_y", fits ? corner : maximum, Units.KilonewtonPerMeter, rule, YieldTitle);
        Traced<Length> yieldDisplacement =
            Traced.Formula("δ_y", fits ? yield * first / initial : ultimate, Units.Millimeter, rule, YieldDisplacementTitle);
        return new CapacityCurve(
            (initial, yield, maximum, last), (yieldDisplacement, ultimate), null, (points.Displacements, points.Forces));
    }
}
