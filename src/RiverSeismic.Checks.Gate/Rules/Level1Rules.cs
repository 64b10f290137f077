using RiverSeismic.FrameFem;
using RiverSeismic.Piles;
using RiverSeismic.Sections;

namespace RiverSeismic.Checks.Gate;

/// <summary>The allowable-stress checks at level 1 (2.2).</summary>
internal static class Level1Rules
{
    private static readonly Text NoElasticSlabOnPiles = new("There is no elastic slab on piles.", "杭に支持された弾性床版ではない。");

    public static IEnumerable<Rule<GateResponse>> All =>
    [
        Rule.ForEach<GateResponse>("gate.stress", response => OnSections(response, Stresses))
            .Titled("Level 1: stress of concrete and bars", "レベル1 曲げ応力度").Citing(Clauses.Frame),
        Rule.ForEach<GateResponse>("gate.shear-stress", response => OnSections(response, ShearStress))
            .Titled("Level 1: shear stress", "レベル1 せん断応力度").Citing(Clauses.Frame),
        Rule.ForEach<GateResponse>("gate.minimum-steel", response => OnSections(response, MinimumSteel))
            .Titled("Level 1: minimum steel", "レベル1 最小鉄筋量").Citing(Clauses.Section("3.2.3")),
        Rule.ForEach<GateResponse>("gate.pile-reaction", response => ForEachDirection(response, result => PileReactions(response, result)))
            .Titled("Level 1: pile reactions under the elastic slab", "レベル1 弾性床版の杭反力").Citing(Clauses.Section("2.9"))
            .When(response => response is { HasElasticSlab: true, Structure.Foundation: PileFoundation }, NoElasticSlabOnPiles),
    ];

    private static IEnumerable<Check> ForEachDirection(GateResponse response, Func<Level1Case, IEnumerable<Candidate>> candidates) =>
        from direction in response.Directions
        from check in Worst.ByMember(direction.Level1.SelectMany(candidates)).DefaultIfEmpty(Check.Incomplete(Worst.NoAnswer))
        select check.At(direction.Direction.ToId(), direction.Direction.ToText())
            .UnlessComplete(direction.Level1.Count == 2 * direction.Loads.Count);

    private static IEnumerable<Check> OnSections(GateResponse response, Func<MemberForces, IEnumerable<Check>> checks) =>
        ForEachDirection(response, result => result.AllForces.SelectMany(forces =>
            checks(forces).Select(check => new Candidate(forces.Member, check, forces.Name, result.Name))));

    private static IReadOnlyList<Check> Stresses(MemberForces forces) => forces.Probe.Section.Section.CheckStresses(
        forces.Moment / forces.Count, forces.Axial / forces.Count, StressCondition.Seismic, forces.Probe.Section.Face);

    private static IReadOnlyList<Check> MinimumSteel(MemberForces forces) => forces.Probe.Section.Section.CheckMinimumSteel(
        forces.Moment / forces.Count, forces.Axial / forces.Count, StressCondition.Seismic, forces.Probe.Section.Face);

    private static IEnumerable<Check> ShearStress(MemberForces forces)
    {
        MemberSection section = forces.Probe.Section;
        return forces.Probe.ChecksShear
            ? [section.Web(forces.Si.Sign).CheckStress(forces.Shear / forces.Count, StressCondition.Seismic, section.Hoops.ShearSpan)]
            : [];
    }

    /// <summary>A slab that bends loads the piles under its piers more than a rigid one does.</summary>
    private static IEnumerable<Candidate> PileReactions(GateResponse response, Level1Case result)
    {
        foreach (FrameState state in result.FoundationStates)
        {
            var capacities = new Dictionary<Pile, PileCapacity>();
            foreach ((PileLine line, FoundationSpring spring) in state.Frame.ElasticSlab!.PileSprings)
            {
                double push = -state.State.Force(spring, Direction.Y).Newtons;
                double stiffness = line.Piles.Sum(placed => line.AxialSprings[placed.Pile]);
                foreach (PilePlacement placed in line.Piles.DistinctBy(each => (each.Pile, each.BatterX.Radians, each.BatterY.Radians)))
                {
                    if (!capacities.TryGetValue(placed.Pile, out PileCapacity? capacity))
                    {
                        Length depth = response.Structure.Foundation.Slab.BaseDepth;
                        capacities[placed.Pile] = capacity = PileCapacity.Of(
                            placed.Pile, depth, response.Site, response.Support.Options, state.Frame.Kind.Soil!.Value);
                    }

                    double slope = double.Hypot(Math.Tan(placed.BatterX.Radians), Math.Tan(placed.BatterY.Radians));
                    Force axial = Force.FromNewtons(Math.Abs(push) * line.AxialSprings[placed.Pile] / stiffness * double.Hypot(1, slope));
                    Traced<Force> reaction =
                        Traced.Computed("P_N", axial, Clauses.Section("2.9"), new Text("Reaction of one pile", "杭1本の軸方向反力"));
                    Check check = Check.AtMost(reaction, push >= 0 ? capacity.AllowableBearing : capacity.AllowablePullOut);
                    string at = Names.Meters(line.At);
                    yield return new Candidate(null, check, new Text($"piles at {at}", $"位置 {at} の杭列"), result.Name);
                }
            }
        }
    }
}
