using RiverSeismic.FrameFem;

namespace RiverSeismic.Piles;

/// <summary>The nonlinear model of a rigid slab on piles, for a push in one direction (figure 3.2.33).</summary>
internal sealed class GroupModel : SlabModel
{
    public GroupModel(PileGroup group, Slab slab, FoundationLoadCase loadCase, SoilState state)
        : base(loadCase.DisplacementHeight.Meters)
    {
        (LoadDirection push, PlanAxis axis) = (loadCase.Direction, loadCase.Direction.Axis());
        Piles = new PileAssembly(group, state, 1);
        double Permanent(PileRow row) => loadCase.Vertical.Newtons * group.ShareOf(row, axis);

        // The heads of vertical piles all sway and turn alike, so rows of one type, soil and M-φ share one chain.
        var bundles = group.Rows(axis).GroupBy(row => (
            Pile: group.TypeOf(row),
            Soil: group.Soil(row, push, state),
            Axial: group.BendingAxialForce(row, push, Permanent(row)),
            row.Batter,
            At: row.Batter == 0 ? 0 : row.Position));
        foreach (var bundle in bundles)
        {
            (SunkPile pile, SoilResistance[] soil, double axial, double batter, double at) = bundle.Key;
            var mesh = new PileMesh(pile.Pile, group.Options.ElementLength.Meters);
            var layout =
                new ChainLayout(pile, mesh, batter, bundle.Sum(row => row.Count), soil, soil) { AxialForce = axial, Retraces = true };
            string name = bundle.First().Name;
            var chain = new PileChain(Model, name, Attach(Center, name, at, 0), layout);
            foreach (PileRow row in bundle)
            {
                Piles.Add(Model, row, Attach(Center, row.Name + ", head", row.Position, 0), chain, Permanent(row));
            }
        }

        double depth = slab.BaseDepth.Meters;
        SlabSoil = SoilResistance.InFront(group.Ground(state), slab.Size(axis.Across()), depth - slab.FrontHeight, depth);
        AddSlabFront(slab, SlabSoil, slab.Extent(axis.Across()), 1);
        Criteria =
        [
            new(
                "M/M_y",
                new("Moment ratio of the last pile to yield", "最後に降伏する杭の曲げモーメント比"),
                new("all piles yield", "全ての杭が降伏"),
                Piles.BodyRatio),
            new(
                "P_N/P_NU",
                new("Push ratio of the worst row", "押込み支持力比"),
                new("a row reaches its limit of push", "一列の杭が押込み支持力の上限値に到達"),
                Piles.PushRatio),
        ];
    }

    public PileAssembly Piles { get; }

    public IReadOnlyList<SoilResistance> SlabSoil { get; }

    public override IReadOnlyList<YieldCriterion> Criteria { get; }

    protected override PileForces[] ReadPiles(ModelState state) => Piles.Read(state);
}
