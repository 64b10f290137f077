using RiverSeismic.Ground;
using RiverSeismic.Sections;

namespace RiverSeismic.Piles;

/// <summary>The rectangular slab of a foundation (堰柱床版, フーチング), centred on the origin of the plan.</summary>
public sealed record Slab
{
    private readonly IReadOnlyList<SlabOverhang> overhangs = [];

    /// <summary>The size along X.</summary>
    public required Length Length { get; init; }

    /// <summary>The size along Y.</summary>
    public required Length Width { get; init; }

    /// <summary>The thickness. An overhang may have its own.</summary>
    public required Length Thickness { get; init; }

    /// <summary>The depth of the base below the top of the soil profile.</summary>
    public required Length BaseDepth { get; init; }

    /// <summary>
    /// The height of the design ground surface (設計上の地盤面) above the base. No soil above the base counts unless it is given.
    /// </summary>
    public Length Embedment { get; init; }

    /// <summary>
    /// Whether the soil in front of the slab is firm and lasting, so that it resists (前面地盤の水平抵抗). With piles, at level 2 only.
    /// </summary>
    public bool CountsFrontSoil { get; init; }

    /// <summary>The concrete.</summary>
    public required Concrete Concrete { get; init; }

    /// <summary>The unit weight: 24.5 kN/m³ unless it is set.</summary>
    public SpecificWeight UnitWeight { get; init; } = SpecificWeight.FromKilonewtonsPerCubicMeter(24.5);

    /// <summary>The size of the pier along X, which the checks of the slab need.</summary>
    public Length? PierLength { get; init; }

    /// <summary>The size of the pier along Y.</summary>
    public Length? PierWidth { get; init; }

    /// <summary>The centre of the pier in plan. If null, that of the slab.</summary>
    public Point2? PierCenter { get; init; }

    /// <summary>The bars of the parts that reach out from the pier, at most one for each side.</summary>
    public IReadOnlyList<SlabOverhang> Overhangs
    {
        get => overhangs;
        init => overhangs = value is null ? [] : [.. value];
    }

    /// <summary>How far the piles reach into the slab (杭の埋込み長): 100 mm unless it is set.</summary>
    public Length PileEmbedment { get; init; } = Length.FromMillimeters(100);

    internal bool HasPier => PierLength is not null && PierWidth is not null;

    internal double SurfaceDepth => BaseDepth.Meters - Embedment.Meters;

    /// <summary>The height over which the soil in front resists (m).</summary>
    internal double FrontHeight => CountsFrontSoil ? Math.Min(Embedment.Meters, Thickness.Meters) : 0;

    internal static void ValidateDepth(InputFaults faults, string item, Length depth, Length embedment, SoilProfile profile)
    {
        faults.Require(
            depth.Meters >= 0 && depth.Meters < profile.Depth.Meters,
            $"{item} is at a depth of {depth.Meters:0.###} m; it must be within the soil profile, 0 to {profile.Depth.Meters:0.###} m.");
        faults.Require(
            embedment.Meters >= 0 && embedment.Meters <= Math.Max(0, depth.Meters) + DesignGround.Slack,
            $"the embedment of {item} is {embedment.Meters:0.###} m; it must be from zero to the depth of {item}.");
    }

    internal Traced<Length> Size(PlanAxis axis) => axis == PlanAxis.X
        ? Traced.Input("B_x", Length, new Text("Slab length", "床版の長さ"))
        : Traced.Input("B_y", Width, new Text("Slab width", "床版の幅"));

    internal double Extent(PlanAxis axis) => (axis == PlanAxis.X ? Length : Width).Meters;

    internal double PierExtent(PlanAxis axis) => (axis == PlanAxis.X ? PierLength : PierWidth)?.Meters
        ?? throw new InvalidInputException("The slab: the pier's length and width are needed and missing.");

    /// <summary>The distance of the pier's face from the slab's centre, outward on a side.</summary>
    internal double Face(LoadDirection side)
    {
        Point2 center = PierCenter ?? default;
        return (side.Sign() * (side.Axis() == PlanAxis.X ? center.X : center.Y).Meters) + (PierExtent(side.Axis()) / 2);
    }

    internal double Reach(LoadDirection side) => (Extent(side.Axis()) / 2) - Face(side);

    internal SlabOverhang? OverhangOn(LoadDirection side) => Overhangs.FirstOrDefault(overhang => overhang.Side == side);

    internal double ThicknessOn(LoadDirection side) => (OverhangOn(side)?.Thickness ?? Thickness).Meters;

    internal void Validate(InputFaults faults, SoilProfile profile)
    {
        bool isSized = faults.Positive(Length, "the slab's length") & faults.Positive(Width, "the slab's width");
        faults.Positive(Thickness, "the slab's thickness");
        faults.Given(Concrete, "the slab's concrete");
        faults.Positive(UnitWeight, "the slab's unit weight");
        faults.NotNegative(PileEmbedment, "the piles' embedment in the slab");
        ValidateDepth(faults, "the slab's base", BaseDepth, Embedment, profile);
        faults.Require(!CountsFrontSoil || Embedment.Meters > 0, $"the soil in front of the slab is counted, and the embedment is zero.");
        faults.Require(PierLength is null == PierWidth is null, $"the pier needs both its length and its width.");
        isSized &= faults.PositiveIfGiven(PierLength, "the pier's length");
        isSized &= faults.PositiveIfGiven(PierWidth, "the pier's width");
        if (isSized && HasPier)
        {
            foreach (LoadDirection side in Enum.GetValues<LoadDirection>())
            {
                faults.Require(Reach(side) > -1e-6, $"the pier reaches {-Reach(side):0.###} m past the slab on the side {side.Label()}.");
            }
        }

        var sides = new HashSet<LoadDirection>();
        foreach (SlabOverhang overhang in Overhangs.Where(overhang => faults.Given(overhang, "an overhang of the slab")))
        {
            faults.Require(sides.Add(overhang.Side), $"two overhangs are on the side {overhang.Side}.");
            overhang.Validate(faults, this);
        }

        double thinnest = Overhangs.Select(overhang => overhang?.Thickness ?? Thickness).Append(Thickness).Min(size => size.Meters);
        faults.Require(
            thinnest <= 0 || PileEmbedment.Meters < thinnest, $"the piles reach {PileEmbedment} into the slab, which is through it.");
    }
}
