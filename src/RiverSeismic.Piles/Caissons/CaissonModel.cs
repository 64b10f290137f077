using RiverSeismic.FrameFem;
using RiverSeismic.Sections;

namespace RiverSeismic.Piles;

/// <summary>How much of a caisson's model is nonlinear.</summary>
internal enum CaissonStage
{
    /// <summary>Nothing: for its springs.</summary>
    Elastic,

    /// <summary>The soil in front yields and the base lifts.</summary>
    Level1,

    /// <summary>The body, and the soil under the base, yield as well.</summary>
    Level2,
}

/// <summary>A caisson as a beam on springs, with a rigid top slab and a rigid base.</summary>
internal sealed class CaissonModel : SlabModel
{
    private const int BaseStrips = 40;

    // The shares of the embedment and of the base at which the ground counts as yielded (2.8).
    private const double YieldShare = 0.6;

    private readonly CaissonFoundation caisson;
    private readonly double[] distances;
    private readonly Node[] nodes;
    private readonly Beam[] beams;
    private readonly double[] yieldSways;
    private readonly Spring baseShear;

    public CaissonModel(
        CaissonFoundation caisson,
        CaissonGround soil,
        PlanAxis axis,
        CaissonStage stage,
        FoundationLoadCase? loadCase,
        FoundationOptions options)
        : base(loadCase?.DisplacementHeight.Meters ?? 0)
    {
        this.caisson = caisson;
        Soil = soil;
        Face = axis == PlanAxis.X ? SectionFace.Right : SectionFace.Top;
        int count = Math.Max(20, (int)Math.Ceiling(caisson.Length.Meters / options.ElementLength.Meters));
        distances = [.. Enumerable.Range(0, count + 1).Select(i => caisson.Length.Meters * i / count)];
        nodes =
            [Center, .. distances.Skip(1).Select(at => Model.AddNode($"caisson, {Numbers.Format(at)} m down", Point2.FromMeters(0, -at)))];

        Bending Bend(SectionFace face) => Bending.Of(caisson.Section, loadCase!.Vertical.Newtons, caisson.Confinement, face, "the caisson");
        Bendings = stage == CaissonStage.Level2 ? [Bend(Face), Bend(Opposite)] : [];
        Force axial = caisson.Section.Modulus * caisson.Section.Area;
        UncoupledSection? section = Bendings.Count == 0 ? null : Laws.Member(axial.Newtons, Bendings[0], Bendings[1], 1, retraces: true);
        var elastic = new BeamStiffness(axial, caisson.Section.Rigidity(Face));
        beams =
        [
            .. nodes.Zip(nodes.Skip(1), (top, bottom) =>
                section is null ? Model.AddBeam(bottom.Name, top, bottom, elastic) : Model.AddBeam(bottom.Name, top, bottom, section)),
        ];

        double limitFactor = stage == CaissonStage.Level1 ? 1 / Limits.CaissonPassiveFactor(options).SiValue : 1;
        AddSlabFront(caisson.Slab, soil.Front, soil.Breadth.SiValue, limitFactor);
        yieldSways = [.. Enumerable.Range(0, nodes.Length).Select(node => AddFront(node, limitFactor))];
        baseShear = AddBase(stage, loadCase);
        Criteria =
        [
            new("M/M_y", new("Moment ratio of the body", "本体の曲げモーメント比"), new("the body yields", "ケーソン本体が降伏"), BodyRatio),
            new(
                "L_p/0.6L_e",
                new Text("Plastic length of the soil in front, over its limit", "前面地盤の塑性化領域の比"),
                new Text("the soil in front is plastic over 60 % of the embedment", "前面地盤の塑性化が根入れ長の60%に到達"),
                state => PlasticShare(state) / YieldShare),
            new(
                "A_u/0.6A",
                new Text("Lifted area of the base, over its limit", "底面の浮上がり面積の比"),
                new Text("60 % of the base lifts", "底面の浮上がりが60%に到達"),
                state => (1 - Contact(state).Share) / YieldShare),
        ];
    }

    public CaissonGround Soil { get; }

    /// <summary>The face that a positive moment compresses.</summary>
    public SectionFace Face { get; }

    public SectionFace Opposite => Face == SectionFace.Right ? SectionFace.Left : SectionFace.Bottom;

    /// <summary>The M-φ relations for positive and negative moments. They are there at level 2 only.</summary>
    public IReadOnlyList<Bending> Bendings { get; }

    public override IReadOnlyList<YieldCriterion> Criteria { get; }

    public override LoadCase Load(string name, BaseLoads loads, int steps, bool isPermanent)
    {
        LoadCase load = base.Load(name, loads, steps, isPermanent);
        return isPermanent ? load.AddForce(nodes[^1], -Direction.Y, caisson.EffectiveWeight) : load;
    }

    /// <summary>The largest ratio of curvature to the ultimate one.</summary>
    public double UltimateRatio(ModelState state) => beams
        .SelectMany(beam => new[] { state.Curvature(beam, 0).PerMeter, state.Curvature(beam, 1).PerMeter })
        .Aggregate(
            0.0, (most, found) => Math.Max(most, Math.Abs(found) / Bendings[found >= 0 ? 0 : 1].Relation.Ultimate.Curvature.SiValue));

    protected override CaissonForces ReadCaisson(ModelState state)
    {
        (double share, double settlement) = Contact(state);
        return new CaissonForces(
            distances,
            [.. beams.Select(beam => state.Forces(beam, 0).Moment.NewtonMeters), state.Forces(beams[^1], 1).Moment.NewtonMeters],
            [.. beams.Select(beam => state.Forces(beam, 0).Shear.Newtons)],
            state.Force(baseShear).Newtons,
            settlement * Soil.Vertical.SiValue,
            share);
    }

    /// <summary>Adds the soil in front of a node, and gives the sway at which it yields: infinity where there is none.</summary>
    private double AddFront(int node, double limitFactor)
    {
        (double depth, double half) = (caisson.Slab.BaseDepth.Meters + distances[node], distances[1] / 2);
        (double stiffness, double limit) = SoilResistance.Lump(Soil.Front, node == 0 ? depth : depth - half, depth + half);
        if (!(stiffness > 0 && limit > 0))
        {
            return double.PositiveInfinity;
        }

        (stiffness, limit) = (stiffness * Soil.Breadth.SiValue, limit * Soil.Breadth.SiValue * limitFactor);
        Model.AddGroundSpring(nodes[node].Name + ", front", nodes[node], Direction.X, Laws.Spring(stiffness, limit, limit, retraces: true));
        return limit / stiffness;
    }

    private Spring AddBase(CaissonStage stage, FoundationLoadCase? loadCase)
    {
        (double length, double area) = (Soil.BaseLength.SiValue, Soil.Area(1).SiValue);
        double stiffness = Soil.Vertical.SiValue * area / BaseStrips;
        if (stiffness <= 0)
        {
            throw new CalculationException($"Under the caisson, {Soil.Bearing.Label} has no stiffness {Soil.Ground.State.Label()}.");
        }

        double bearing = stage == CaissonStage.Level2 ? Soil.UltimateBearing().SiValue * area / BaseStrips : double.PositiveInfinity;
        UniaxialLaw strip = stage == CaissonStage.Elastic ? new ElasticLaw(stiffness) : GapLaw.CompressionOnly(stiffness, bearing);
        for (int i = 0; i < BaseStrips; i++)
        {
            string name = FormattableString.Invariant($"caisson base, strip {i + 1}");
            Model.AddGroundSpring(
                name, Attach(nodes[^1], name, length * (((i + 0.5) / BaseStrips) - 0.5), -distances[^1]), Direction.Y, strip);
        }

        // The adhesion acts on the 40 % of the base that is still in contact at yield.
        double sliding = stage == CaissonStage.Level2
            ? Math.Max(
                1, caisson.Contact.ShearResistance(Soil.Bearing, Soil.OnBase(loadCase!.Level2Loads(0)), Soil.Area(1 - YieldShare)).SiValue)
            : double.PositiveInfinity;
        return Model.AddGroundSpring(
            "caisson base, shear", nodes[^1], Direction.X, Laws.Spring(Soil.Shear.SiValue * area, sliding, sliding, true));
    }

    private double BodyRatio(ModelState state)
    {
        double Ratio(double moment) => Math.Abs(moment) / Bendings[moment >= 0 ? 0 : 1].Yield.Moment.SiValue;
        return beams.Aggregate(
            Ratio(state.Forces(beams[^1], 1).Moment.NewtonMeters),
            (most, beam) => Math.Max(most, Ratio(state.Forces(beam, 0).Moment.NewtonMeters)));
    }

    /// <summary>
    /// The share of the resisting length over which the soil is at its limit. It is interpolated, so that it has no steps.
    /// </summary>
    private double PlasticShare(ModelState state)
    {
        double Use(int node) => Math.Abs(state.Displacement(nodes[node], Direction.X).Meters) / yieldSways[node];
        (double plastic, double resisting) = (0, 0);
        for (int i = 0; i < beams.Length; i++)
        {
            if (double.IsFinite(yieldSways[i]) && double.IsFinite(yieldSways[i + 1]))
            {
                (double low, double high) = (Math.Min(Use(i), Use(i + 1)), Math.Max(Use(i), Use(i + 1)));
                plastic += low >= 1 ? 1 : high <= 1 ? 0 : (high - 1) / (high - low);
                resisting++;
            }
        }

        return resisting > 0 ? plastic / resisting : 0;
    }

    /// <summary>The share of the base in contact, and the settlement of its lower edge.</summary>
    private (double Share, double Settlement) Contact(ModelState state)
    {
        double tilt = Math.Abs(state.Rotation(nodes[^1]).Radians) * Soil.BaseLength.SiValue;
        double settlement = -state.Displacement(nodes[^1], Direction.Y).Meters + (tilt / 2);
        return (settlement <= 0 ? 0 : settlement >= tilt ? 1 : settlement / tilt, settlement);
    }
}
