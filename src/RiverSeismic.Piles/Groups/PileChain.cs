using RiverSeismic.FrameFem;
using RiverSeismic.Sections;

namespace RiverSeismic.Piles;

/// <summary>What a <see cref="PileChain"/> is made of.</summary>
/// <param name="Pile">The type of pile.</param>
/// <param name="Mesh">Its nodes.</param>
/// <param name="Batter">Its angle from the vertical.</param>
/// <param name="Count">The number of piles that the chain stands for.</param>
/// <param name="Ahead">The soil that resists a movement toward the positive side.</param>
/// <param name="Behind">The soil that resists the opposite movement.</param>
internal sealed record ChainLayout(
    SunkPile Pile, PileMesh Mesh, double Batter, double Count, IReadOnlyList<SoilResistance> Ahead, IReadOnlyList<SoilResistance> Behind)
{
    /// <summary>The axial force of one pile for its M-φ relations, or null for an elastic pile.</summary>
    public double? AxialForce { get; init; }

    public bool Retraces { get; init; }

    public bool HasMass { get; init; }

    /// <summary>The node that holds the far end of a spring at a point, or null for fixed ground.</summary>
    public Func<Point2, Node>? GroundAt { get; init; }
}

/// <summary>
/// Like piles that bend as one, as beams on springs in a plane model. The tip is pinned across the pile and free along it:
/// the axial force passes through a spring at the head, not through the beams.
/// </summary>
internal sealed class PileChain
{
    private const double StandardGravity = 9.80665;

    private readonly Beam[] beams;
    private readonly Spring?[] springs;
    private readonly Node tip;

    public PileChain(FemModel model, string name, Node head, ChainLayout layout)
    {
        Layout = layout;
        (PileMesh mesh, SunkPile pile) = (layout.Mesh, layout.Pile);
        (double sin, double cos) = Math.SinCos(layout.Batter);
        Bendings = layout.AxialForce is double axial ? [.. pile.Bodies.Select(body => body.BendingAt(axial))] : [];
        UncoupledSection[] sections =
            [
                .. Bendings.Select(
                    (bending, i) => Laws.Member(pile.Bodies[i].AxialRigidity.SiValue, bending, bending, layout.Count, layout.Retraces)),
            ];
        beams = new Beam[mesh.Segments.Length];
        springs = new Spring?[mesh.Stations.Length];
        tip = head;
        for (int i = 0; i < springs.Length; i++)
        {
            double distance = mesh.Stations[i];
            string place = FormattableString.Invariant($"{name}, {distance:0.###} m down");
            if (i > 0)
            {
                Node next = model.AddNode(place, Point2.FromMeters(head.X.Meters + (distance * sin), head.Y.Meters - (distance * cos)));
                beams[i - 1] = AddBeam(model, place, tip, next, mesh.Segments[i - 1], sections);
                tip = next;
            }

            if ((i == beams.Length ? TipLaw() : SoilLaw(i)) is UniaxialLaw law)
            {
                springs[i] = AddSpring(model, place, tip, tip, Direction.Of(cos, sin), law);
            }
        }
    }

    public ChainLayout Layout { get; }

    /// <summary>The M-φ relation of each segment. An elastic chain has none.</summary>
    public IReadOnlyList<Bending> Bendings { get; }

    /// <summary>The springs across the pile, each with its depth.</summary>
    public IEnumerable<(Spring Spring, double Depth)> Springs =>
        from i in Enumerable.Range(0, springs.Length)
        where springs[i] is not null
        select (springs[i], Layout.Pile.DepthAt(Layout.Mesh.Stations[i]));

    /// <summary>Adds a spring along the pile, from a head to the ground at the tip. Its force is positive in compression.</summary>
    public Spring AddAxialSpring(FemModel model, string name, Node head, UniaxialLaw law) =>
        AddSpring(model, name, head, tip, Direction.Of(Math.Sin(Layout.Batter), -Math.Cos(Layout.Batter)), law);

    /// <summary>The forces in one pile.</summary>
    public PileDiagram Read(ModelState state)
    {
        var moments = new double[springs.Length];
        var shears = new double[springs.Length];
        for (int i = 0; i < beams.Length; i++)
        {
            SectionForces forces = state.Forces(beams[i], 0);
            double shear = forces.Shear.Newtons / Layout.Count;
            moments[i] = forces.Moment.NewtonMeters / Layout.Count;

            // The soil at a node stands for both half elements beside it.
            shears[i] += i == 0 ? shear : shear / 2;
            shears[i + 1] += i + 1 == beams.Length ? shear : shear / 2;
        }

        shears[0] += springs[0] is Spring atHead ? state.Force(atHead).Newtons / Layout.Count : 0;
        return new PileDiagram(Layout.Mesh, moments, shears);
    }

    /// <summary>The largest ratio of moment to yield moment along the pile.</summary>
    public double YieldRatio(ModelState state)
    {
        double ratio = 0;
        for (int i = 0; i < beams.Length; i++)
        {
            // Where the section changes, the weaker side counts.
            double above = Bendings[Layout.Mesh.Segments[Math.Max(i - 1, 0)]].Yield.Moment.SiValue;
            double yield = Math.Min(above, Bendings[Layout.Mesh.Segments[i]].Yield.Moment.SiValue);
            ratio = Math.Max(ratio, Math.Abs(state.Forces(beams[i], 0).Moment.NewtonMeters) / (yield * Layout.Count));
        }

        return ratio;
    }

    /// <summary>The largest curvature in each segment.</summary>
    public double[] PeakCurvatures(ModelState state)
    {
        var peaks = new double[Layout.Pile.Bodies.Count];
        for (int i = 0; i < beams.Length; i++)
        {
            double atEnds = Math.Max(Math.Abs(state.Curvature(beams[i], 0).PerMeter), Math.Abs(state.Curvature(beams[i], 1).PerMeter));
            int segment = Layout.Mesh.Segments[i];
            MomentCurvature relation = Bendings[segment].Relation;
            double plastic = relation.Ultimate.Curvature.SiValue;
            bool isHinge = relation.Limit == UltimateLimit.FullPlasticity && atEnds > plastic;
            peaks[segment] = Math.Max(peaks[segment], isHinge ? plastic + HingeCurvature(state, i) : atEnds);
        }

        return peaks;
    }

    /// <summary>
    /// The plastic rotation near an element, spread over half a diameter. On a level M-φ branch it gathers at one integration point,
    /// where the curvature would grow without bound as the elements shrink.
    /// </summary>
    private double HingeCurvature(ModelState state, int element)
    {
        (double[] stations, double hinge) = (Layout.Mesh.Stations, Layout.Pile.Diameter.SiValue / 2);
        double start = stations[element] + (beams[element].IntegrationPoints[0] * beams[element].Length.Meters);
        double rotation = 0;
        for (int i = element; i < beams.Length && (i == element || stations[i] < start + hinge); i++)
        {
            double plastic = Bendings[Layout.Mesh.Segments[i]].Relation.Ultimate.Curvature.SiValue;
            IReadOnlyList<double> points = beams[i].IntegrationPoints;
            foreach (double at in points.Where(at => i == element || stations[i] + (at * beams[i].Length.Meters) <= start + hinge))
            {
                rotation += Math.Max(0, Math.Abs(state.Curvature(beams[i], at).PerMeter) - plastic) * beams[i].Length.Meters / points.Count;
            }
        }

        return rotation / hinge;
    }

    private Beam AddBeam(FemModel model, string name, Node start, Node end, int segment, UncoupledSection[] sections)
    {
        PileBody body = Layout.Pile.Bodies[segment];
        BeamOptions? options = Layout.HasMass
            ? new BeamOptions
            {
                MassPerLength = LinearDensity.FromKilogramsPerMeter(body.Area * body.UnitWeight * Layout.Count / StandardGravity),
            }
            : null;
        if (sections.Length > 0)
        {
            return model.AddBeam(name, start, end, sections[segment], options);
        }

        var stiffness = new BeamStiffness(
            Force.FromNewtons(body.AxialRigidity.SiValue * Layout.Count),
            FlexuralRigidity.FromNewtonSquareMeters(body.FlexuralRigidity * Layout.Count));
        return model.AddBeam(name, start, end, stiffness, options);
    }

    private Spring AddSpring(FemModel model, string name, Node node, Node heldAt, Direction direction, UniaxialLaw law) =>
        Layout.GroundAt is null
            ? model.AddGroundSpring(name, node, direction, law)
            : model.AddSpring(name, Layout.GroundAt(new Point2(heldAt.X, heldAt.Y)), node, direction, law);

    private UniaxialLaw? SoilLaw(int node)
    {
        (double from, double to) = Layout.Mesh.Tributary(node);
        (double top, double bottom) = (Layout.Pile.DepthAt(from), Layout.Pile.DepthAt(to));
        double width = Layout.Pile.Diameter.SiValue * Layout.Count / Layout.Pile.Verticality;
        (double stiffness, double ahead) = SoilResistance.Lump(Layout.Ahead, top, bottom);
        double behind = SoilResistance.Lump(Layout.Behind, top, bottom).Limit;
        return stiffness > 0 && ahead > 0 ? Laws.Spring(stiffness * width, ahead * width, behind * width, Layout.Retraces) : null;
    }

    // The pin is a spring as stiff as the last beam's own terms, so that it may be inclined, moved with the ground or tied to a mesh.
    private ElasticLaw TipLaw()
    {
        double length = Math.Min(Layout.Mesh.Stations[^1] - Layout.Mesh.Stations[^2], 0.1);
        return new ElasticLaw(Layout.Pile.Bodies[^1].FlexuralRigidity * Layout.Count / Math.Pow(length, 3));
    }
}
