using RiverSeismic.FrameFem;
using RiverSeismic.Ground;
using RiverSeismic.Piles;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>The piles that stand in one line across the plane, as one spring at their heads.</summary>
internal sealed record PileLine(
    double At, IReadOnlyList<PilePlacement> Piles, FoundationStiffness Stiffness, Dictionary<Pile, double> AxialSprings);

/// <summary>The foundation as the frame sees it: whether its slab is rigid (2.9), and its springs.</summary>
internal sealed class SlabSupport
{
    private readonly Site site;
    private readonly Dictionary<(GateDirection, SoilState), FoundationSprings> springs = [];
    private readonly Dictionary<(GateDirection, SoilState), PileLine[]> lines = [];

    public SlabSupport(GateStructure structure, Site site, GateOptions options)
    {
        this.site = site;
        FoundationOptions given = options.Foundation ?? new FoundationOptions { Edition = options.Edition };
        Liquefaction = given.Liquefaction
            ?? LiquefactionAssessment.Of(site, options.Edition, new LiquefactionOptions { Motion = options.Motion ?? new() });
        Options = given with { Liquefaction = Liquefaction, RequiresLevel2 = structure.Performance != GatePerformance.Performance1 };
        Foundation = structure.Foundation with { Slab = WithFill(WithPier(structure), structure) };
        if (Foundation is not CaissonFoundation)
        {
            Rigidity = structure.Piers.Count > 1
                ? null
                : Enum.GetValues<PlanAxis>().Select(axis => FoundationAnalysis.SlabRigidity(Foundation, site, Options, axis)!)
                    .MaxBy(each => each.SiValue);
            IsElastic = options.ForcesElasticSlab || !(Rigidity?.SiValue <= 1);
        }

        Options = Options with { ChecksSlab = Options.ChecksSlab && !IsElastic, CallerChecksElasticSlab = IsElastic };
        var faults = new InputFaults("The gate options");
        bool hasGivenSprings = options.GivenFlow?.FoundationSprings is not null || options.GivenTransverse?.FoundationSprings is not null;
        faults.Require(!IsElastic || !hasGivenSprings, $"Foundation springs are given for a rigid slab, but this slab is elastic.");
        faults.Require(IsElastic || !options.ForcesElasticSlab, $"The slab of a caisson cannot be made elastic.");
        faults.ThrowIfAny();
    }

    public Foundation Foundation { get; }

    public FoundationOptions Options { get; }

    public LiquefactionAssessment Liquefaction { get; }

    /// <summary>βλ, where the slab carries one pier.</summary>
    public Traced<double>? Rigidity { get; }

    public bool IsElastic { get; }

    /// <summary>Ground that liquefies is also taken as if it did not (2.8).</summary>
    public SoilState[] SoilStates(MotionLevel level) => !Liquefaction.Reduces(level)
        ? [SoilState.Seismic]
        : [SoilState.Seismic, level == MotionLevel.Level1 ? SoilState.LiquefiedLevel1 : SoilState.LiquefiedLevel2];

    public FoundationSprings Springs(GateDirection direction, SoilState soil) =>
        springs.TryGetValue((direction, soil), out FoundationSprings? found)
        ? found
        : springs[(direction, soil)] = FoundationAnalysis.Springs(Foundation, site, Options, direction.ToAxis(), soil);

    public PileLine[] Lines(GateDirection direction, SoilState soil)
    {
        if (Foundation is not PileFoundation group)
        {
            return [];
        }

        if (!lines.TryGetValue((direction, soil), out PileLine[]? found))
        {
            lines[(direction, soil)] = found =
                [.. group.Piles.GroupBy(pile => Math.Round(pile.Position.Along(direction), 3)).OrderBy(line => line.Key).Select(LineOf)];
        }

        return found;

        // A line that is moved to the centre of the slab gives its springs about its own heads.
        PileLine LineOf(IGrouping<double, PilePlacement> line)
        {
            PilePlacement[] centred = [.. line.Select(pile => pile with
            {
                Position = direction == GateDirection.Flow
                    ? new Point2(Length.Zero, pile.Position.Y)
                    : new Point2(pile.Position.X, Length.Zero),
            })];
            Dictionary<Pile, double> axial = line.Select(placed => placed.Pile).Distinct()
                .ToDictionary(pile => pile, pile => SpringsOf([new PilePlacement { Pile = pile, Position = default }]).Vertical.SiValue);
            return new PileLine(line.Key, [.. line], SpringsOf(centred).Stiffness, axial);
        }

        FoundationSprings SpringsOf(PilePlacement[] piles) =>
            FoundationAnalysis.Springs(group with { Piles = piles }, site, Options, direction.ToAxis(), soil);
    }

    /// <summary>The fill bends the heel of a rigid slab down, unless the slab gives a surcharge of its own there.</summary>
    private static Slab WithFill(Slab slab, GateStructure structure)
    {
        if (structure.Backfill is not GateBackfill fill)
        {
            return slab;
        }

        double wet = Math.Max(fill.WaterLevel.Meters, 0);
        double weight = fill.Surcharge.Pascals + (fill.UnitWeight.NewtonsPerCubicMeter * (fill.Level.Meters - wet))
            + ((fill.Saturated - structure.Water.UnitWeight).NewtonsPerCubicMeter * wet);
        bool IsHeel(SlabOverhang part) => part.Surcharge.Pascals == 0
            && ((int[])[-1, 1]).Any(side => fill.IsOn(side) && part.Side == GateDirection.Transverse.ToLoad(side));
        return slab with
        {
            Overhangs = [.. slab.Overhangs.Select(part => IsHeel(part) ? part with { Surcharge = Pressure.FromPascals(weight) } : part)],
        };
    }

    /// <summary>A lone pier stands on the slab as the rectangle of its own area and thickness, unless the slab says otherwise.</summary>
    private static Slab WithPier(GateStructure structure)
    {
        Slab slab = structure.Foundation.Slab;
        if (structure.Piers is not [Pier pier])
        {
            // The checks of a rigid slab know one pier, and no single rectangle stands for several.
            return slab with { PierLength = null, PierWidth = null, PierCenter = null };
        }

        if (slab.PierLength is not null)
        {
            return slab with { PierCenter = slab.PierCenter ?? pier.Position };
        }

        Footprint plan = Footprint.Of(pier.Section);
        (double length, double width) = (2 * Math.Min(-plan.Left, plan.Right), 2 * Math.Min(-plan.Bottom, plan.Top));
        double shrink = Math.Min(plan.Area / (length * width), 1);
        return slab with
        {
            PierLength = Length.FromMeters(length > width ? shrink * length : length),
            PierWidth = Length.FromMeters(length > width ? width : shrink * width),
            PierCenter = pier.Position,
        };
    }
}
