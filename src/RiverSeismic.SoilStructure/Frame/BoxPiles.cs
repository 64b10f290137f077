using RiverSeismic.FrameFem;
using RiverSeismic.Ground;
using RiverSeismic.Piles;

namespace RiverSeismic.SoilStructure;

/// <summary>One metre's share of the piles of a box, fixed to the underside of its base slab and on distributed springs (6.2).</summary>
internal sealed class BoxPiles
{
    private readonly List<Node> heads = [];
    private readonly bool isNonlinear;
    private readonly Node[] freeField;

    /// <param name="model">The model to build in.</param>
    /// <param name="frame">The box in that model.</param>
    /// <param name="setup">The box.</param>
    /// <param name="isNonlinear">Whether piles and soil yield, as at level 2.</param>
    /// <param name="soil">The state of the ground.</param>
    /// <param name="mesh">The mesh that holds the springs, not yet filled; or null for springs to the ground.</param>
    /// <param name="hasMass">Whether the piles have their mass, for a dynamic analysis.</param>
    public BoxPiles(FemModel model, BoxFrame frame, BoxSetup setup, bool isNonlinear, SoilState soil, SoilMesh? mesh, bool hasMass = false)
    {
        this.isNonlinear = isNonlinear;
        BoxGeometry geometry = setup.Geometry;
        IReadOnlyList<PilePlacement> piles = PilesOf(geometry.Box);
        FoundationOptions options =
            setup.FoundationOptions(needsLiquefaction: soil is SoilState.LiquefiedLevel1 or SoilState.LiquefiedLevel2);
        Node HeadAt(Length position)
        {
            Node head = model.AddNode(
                FormattableString.Invariant($"pile head {heads.Count + 1} at {position.Meters} m"), position, -geometry.Box.BaseDepth);
            model.AddRigidLink(frame.Nodes[setup.Grid.NodeOnSlab(0, position.Meters)], head);
            heads.Add(head);
            return head;
        }

        Embedded = EmbeddedPiles.Add(model, piles, setup.Site, options, Embedding(geometry, soil, HeadAt) with
        {
            IsNonlinear = isNonlinear,
            PermanentLoad = Force.FromNewtons(-setup.Permanent.Total.Vertical.Sum() * geometry.BlockLength / piles.Count),
            GroundAt = mesh is null ? null : mesh.NodeNear,
            HasMass = hasMass,
        });
        double[] edges =
            mesh is null ? [] : [geometry.Extent.Left - mesh.SideGround.SiValue, geometry.Extent.Right + mesh.SideGround.SiValue];
        freeField = [.. edges.Select(x => mesh!.NodeNear(Point2.FromMeters(x, -geometry.BaseDepth)))];
    }

    public EmbeddedPiles Embedded { get; }

    /// <summary>How far the deepest tip is below the base. It is zero for a box with no piles.</summary>
    public static double Reach(BuriedBox box) =>
        PilesOf(box).Select(pile => pile.Pile.Length.Meters * Verticality(pile)).DefaultIfEmpty().Max();

    /// <summary>Refuses piles that do not fit their site.</summary>
    public static void Validate(BoxGeometry geometry, Site site, FoundationOptions options)
    {
        if (geometry.Box.Foundation is BoxOnPiles onPiles)
        {
            FemModel scratch = FemModel.Plane();
            Node HeadAt(Length position) =>
                scratch.AddNode(FormattableString.Invariant($"head {scratch.Nodes.Count}"), position, Length.Zero);
            EmbeddedPiles.Add(scratch, onPiles.Piles, site, options, Embedding(geometry, SoilState.Seismic, HeadAt));
        }
    }

    public static IEnumerable<Shape> Outlines(BoxGeometry geometry) => PilesOf(geometry.Box)
        .DistinctBy(pile => (pile.Position.X.Meters, pile.BatterX.Radians, pile.Pile))
        .Select(pile =>
        {
            double radius = pile.Pile.Segments[0].Section.Outline.Depth(Sections.SectionFace.Top).Meters / 2;
            double drop = pile.Pile.Length.Meters * Verticality(pile);
            (double head, double tip) = (pile.Position.X.Meters, pile.Position.X.Meters + (drop * Math.Tan(pile.BatterX.Radians)));
            (double top, double bottom) = (-geometry.BaseDepth, -geometry.BaseDepth - drop);
            return Shape.Polygon(
                ShapeRole.Steel,
                Point2.FromMeters(head - radius, top),
                Point2.FromMeters(head + radius, top),
                Point2.FromMeters(tip + radius, bottom),
                Point2.FromMeters(tip - radius, bottom));
        });

    /// <summary>Moves the ground ends of the springs. The displacement must be zero at the depth of the base.</summary>
    public void DisplaceGround(LoadCase stage, Func<double, double> displacementAtDepth) =>
        Embedded.DisplaceGround(stage, depth => Length.FromMeters(displacementAtDepth(depth.Meters)));

    public BoxPileResponse Read(ModelState state)
    {
        double ground = freeField.Select(edge => state.Displacement(edge, Direction.X).Meters).DefaultIfEmpty().Average();
        double displacement = heads.Select(head => state.Displacement(head, Direction.X).Meters - ground).MaxBy(Math.Abs);
        return new BoxPileResponse(Embedded, state, Length.FromMeters(displacement), isNonlinear);
    }

    private static IReadOnlyList<PilePlacement> PilesOf(BuriedBox box) => (box.Foundation as BoxOnPiles)?.Piles ?? [];

    private static double Verticality(PilePlacement pile) =>
        1 / Math.Sqrt(1 + Math.Pow(Math.Tan(pile.BatterX.Radians), 2) + Math.Pow(Math.Tan(pile.BatterY.Radians), 2));

    private static PileEmbedding Embedding(BoxGeometry geometry, SoilState soil, Func<Length, Node> headAt) => new()
    {
        Axis = PlanAxis.X,
        HeadDepth = geometry.Box.BaseDepth,
        Embedment = geometry.Box.BaseDepth,
        Soil = soil,
        HeadAt = headAt,
        Share = 1 / geometry.BlockLength,
    };
}
