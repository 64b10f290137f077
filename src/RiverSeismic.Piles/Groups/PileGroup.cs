using RiverSeismic.Ground;

namespace RiverSeismic.Piles;

/// <summary>The piles of one foundation in their ground. It works out each capacity, spring and soil resistance once.</summary>
internal sealed class PileGroup(
    IReadOnlyList<PilePlacement> piles, double headDepth, double surfaceDepth, Site site, FoundationOptions options)
{
    private readonly Dictionary<PlanAxis, PileRow[]> rows = [];
    private readonly Dictionary<(Pile, double), SunkPile> types = [];
    private readonly Dictionary<SoilState, DesignGround> grounds = [];
    private readonly Dictionary<(SunkPile, SoilState), PileCapacity> capacities = [];
    private readonly Dictionary<(SunkPile, SoilState), PileSprings> springs = [];
    private readonly Dictionary<(SunkPile, SoilState, double?, bool), SoilResistance[]> soils = [];
    private readonly Traced<double>? closeFactor = CloseSpacing.Factor(piles, options);

    public FoundationOptions Options => options;

    /// <summary>Each type of pile, once for each batter.</summary>
    public IEnumerable<SunkPile> Types => Rows(PlanAxis.X).Select(TypeOf).Distinct();

    public IReadOnlyList<PileRow> Rows(PlanAxis axis) => Once(rows, axis, () => PileRow.Of(piles, axis));

    public SunkPile TypeOf(PileRow row) => Once(
        types,
        (row.Pile, Math.Round(row.Verticality, 6)),
        () => new SunkPile(row.Pile, headDepth, row.Verticality, site, options) { GroupFactor = closeFactor });

    public DesignGround Ground(SoilState state) => Once(grounds, state, () => new DesignGround(site, options, state, surfaceDepth));

    public PileCapacity Capacity(SunkPile pile, SoilState state) =>
        Once(capacities, (pile, state), () => new(pile, Ground(state), options));

    public PileSprings Springs(SunkPile pile, SoilState state) => Once(springs, (pile, state), () => new(pile, Ground(state), options));

    /// <summary>Whether no other row shields this one from the soil on a side.</summary>
    public bool IsFront(PileRow row, LoadDirection side) =>
        Rows(side.Axis()).All(other => side.Sign() * (other.Position - row.Position) < row.Pile.Diameter.Meters / 2);

    /// <summary>The soil that resists the movement of a row toward a side, with its limits.</summary>
    public SoilResistance[] Soil(PileRow row, LoadDirection side, SoilState state)
    {
        (SunkPile pile, bool isFront) = (TypeOf(row), IsFront(row, side));
        return Once(
            soils, (pile, state, row.Spacing, isFront), () => SoilResistance.AlongPile(pile, Ground(state), options, row.Spacing, isFront));
    }

    /// <summary>The share of a vertical load that one pile of a row takes when the slab settles evenly.</summary>
    public double ShareOf(PileRow row, PlanAxis axis) =>
        TypeOf(row).AxialSpring.SiValue / Rows(axis).Sum(other => other.Count * TypeOf(other).AxialSpring.SiValue);

    /// <summary>
    /// The axial force for M-φ: the permanent one on the pushed side of the group's centroid, and none on the pulled side.
    /// </summary>
    public double BendingAxialForce(PileRow row, LoadDirection push, double permanent)
    {
        double centroid = Rows(push.Axis()).Sum(other => other.Count * other.Position) / piles.Count;
        return push.Sign() * (row.Position - centroid) > -1e-6 ? permanent : Math.Min(0, permanent);
    }

    public IEnumerable<Warning> Warnings(SoilState state)
    {
        IEnumerable<Warning> warnings = Types.SelectMany(pile => Capacity(pile, state).Warnings).Distinct();
        warnings = warnings.Concat(Detailing.Warnings(Types.SelectMany(pile => pile.Pile.Segments, (_, segment) => segment.Confinement)));
        return closeFactor is null ? warnings : warnings.Append(CloseSpacing.Requirement);
    }

    // A response is read from many threads, and its report asks for some of these late.
    private TValue Once<TKey, TValue>(Dictionary<TKey, TValue> known, TKey key, Func<TValue> create)
        where TKey : notnull
    {
        lock (rows)
        {
            return known.TryGetValue(key, out TValue? value) ? value : known[key] = create();
        }
    }
}
