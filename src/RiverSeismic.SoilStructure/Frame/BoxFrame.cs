using RiverSeismic.FrameFem;

namespace RiverSeismic.SoilStructure;

/// <summary>
/// The members of one metre of a box, in a plane model: beams on the axes, rigid zones, and in-plane walls as crossed braces.
/// </summary>
internal sealed class BoxFrame
{
    private readonly Beam[][] beams;
    private readonly (Spring Rising, Spring Falling, double Cosine)[] panels;

    /// <param name="model">The model to build in.</param>
    /// <param name="setup">The box.</param>
    /// <param name="skeletonAt">The M-φ curve of a member at a distance, or null where it is elastic.</param>
    public BoxFrame(FemModel model, BoxSetup setup, Func<BoxMember, double, MemberSkeleton?> skeletonAt)
    {
        BoxGrid grid = setup.Grid;
        Nodes = [.. grid.Points.Select(at => model.AddNode($"box at {Point2.FromMeters(at.X, at.Y)}", Point2.FromMeters(at.X, at.Y)))];
        beams = [.. grid.Members.Select(member => AddMember(model, member, skeletonAt))];
        panels = [.. grid.Geometry.Cells.Where(cell => cell.Cell.InPlaneWall is not null).Select(cell => AddPanel(model, setup, cell))];
        Results = new FrameResults(grid, skeletonAt, setup.HingeLengthRatio.Value);
    }

    /// <summary>In the order of the grid's points.</summary>
    public IReadOnlyList<Node> Nodes { get; }

    /// <summary>For each member, its beams between the rigid zones.</summary>
    public IReadOnlyList<IReadOnlyList<Beam>> Beams => beams;

    /// <summary>Install these with the earthquake, so that they relieve no member of its permanent load.</summary>
    public IEnumerable<Element> Braces => panels.SelectMany(panel => new[] { panel.Rising, panel.Falling });

    public FrameResults Results { get; }

    public Movement[] ReadNodes(ModelState state) =>
    [
        .. Nodes.Select(node => new Movement(
            state.Displacement(node, Direction.X).Meters, state.Displacement(node, Direction.Y).Meters, state.Rotation(node).Radians)),
    ];

    /// <summary>Reads a state in which the braces are installed.</summary>
    public FrameValues Read(ModelState state) => new(
        ReadNodes(state),
        [.. beams.Select(member => member.Select(beam => Read(state, beam)).ToArray())],
        [.. panels.Select(panel => (state.Force(panel.Rising).Newtons - state.Force(panel.Falling).Newtons) * panel.Cosine)]);

    private static ElementValues Read(ModelState state, Beam beam)
    {
        (SectionForces start, SectionForces end) = (state.Forces(beam, 0), state.Forces(beam, 1));
        IReadOnlyList<double> points = beam.IntegrationPoints;
        return new ElementValues(
            -start.Axial.Newtons,
            start.Moment.NewtonMeters,
            end.Moment.NewtonMeters,
            points.Count > 0 ? state.Curvature(beam, points[0]).PerMeter : 0,
            points.Count > 0 ? state.Curvature(beam, points[^1]).PerMeter : 0);
    }

    private Beam[] AddMember(FemModel model, MemberGrid member, Func<BoxMember, double, MemberSkeleton?> skeletonAt)
    {
        Node[] nodes = [.. member.Nodes.Select(node => Nodes[node])];
        for (int i = 1; i < nodes.Length - 1; i++)
        {
            if (i <= member.First || i >= member.Last)
            {
                model.AddRigidLink(i <= member.First ? nodes[0] : nodes[^1], nodes[i]);
            }
        }

        return [.. Enumerable.Range(member.First, member.Last - member.First).Select(element =>
        {
            string name = FormattableString.Invariant($"{member.Member}, element {element + 1}");
            BoxSection section = member.Member.SectionAt(member.MiddleOf(element));
            var elastic = new BeamStiffness(
                Force.FromNewtons(section.AxialRigidity), FlexuralRigidity.FromNewtonSquareMeters(section.BendingRigidity));
            return skeletonAt(member.Member, member.MiddleOf(element)) is MemberSkeleton skeleton
                ? model.AddBeam(name, nodes[element], nodes[element + 1], skeleton.Section)
                : model.AddBeam(name, nodes[element], nodes[element + 1], elastic);
        })];
    }

    // Two braces of stiffness k resist a sway with 2 k cos²θ, which is set equal to the panel's G t b / h.
    private (Spring, Spring, double) AddPanel(FemModel model, BoxSetup setup, CellGeometry cell)
    {
        InPlaneWall wall = cell.Cell.InPlaneWall!;
        Bay bay = cell.Axes;
        double thickness = wall.Count * wall.Section.Thickness.Meters / setup.Geometry.BlockLength;
        double racking = setup.InPlaneWallFactor.Value * wall.Section.ShearModulus * thickness * bay.Width / bay.Height;
        double cosine = bay.Width / double.Hypot(bay.Width, bay.Height);
        var stiffness = SpringStiffness.FromNewtonsPerMeter(racking / (2 * cosine * cosine));
        Node[] corners = [.. bay.Corners.Select(corner => Nodes[setup.Grid.NodeAt(corner.X, corner.Y)])];
        Spring Brace(Node lower, Node upper) => model.AddSpring(
            FormattableString.Invariant($"in-plane wall of storey {cell.Storey}, cell {cell.Number}, from {lower}"),
            lower,
            upper,
            Direction.Between(lower, upper),
            stiffness);
        return (Brace(corners[0], corners[2]), Brace(corners[1], corners[3]), cosine);
    }
}
