namespace RiverSeismic.FrameFem;

/// <summary>The chosen elements of a model, projected on the page.</summary>
internal sealed class FrameSketch
{
    private const int Segments = 8;

    private readonly FemModel model;
    private readonly Vec3 right = Vec3.UnitX;
    private readonly Vec3 up = Vec3.UnitY;
    private readonly (Node Master, Node Slave)[] links;

    public FrameSketch(FemModel model, FrameDrawingOptions? options)
    {
        ArgumentNullException.ThrowIfNull(model);
        this.model = model;
        Options = options ?? new FrameDrawingOptions();
        Elements = [.. (Options.Elements ?? model.Elements).Select(model.Own)];
        var faults = new InputFaults("The drawing");
        faults.Require(Elements.Length > 0, $"It has no elements.");
        faults.Positive(Options.Magnification ?? 1, "The magnification");
        faults.NotNegative(Options.Labels, "The number of labels");
        faults.ThrowIfAny();
        if (!model.IsPlane)
        {
            Vec3 toViewer = model.Translation(Options.ViewFrom ?? Direction.Of(-0.45, -1, 0.35));
            Vec3 level = Vec3.UnitZ.Cross(toViewer);
            right = level.Length > 1e-6 ? level.Normalised() : Vec3.UnitX;
            up = toViewer.Cross(right);
        }

        HashSet<Node> nodes = [.. Elements.SelectMany(element => element.Nodes)];
        links = [.. model.RigidLinks.Where(link => Options.Elements is null || nodes.IsSupersetOf([link.Master, link.Slave]))];
        nodes.UnionWith(links.SelectMany(link => new[] { link.Master, link.Slave }));
        Nodes = [.. model.Nodes.Where(nodes.Contains)];
        double extent = Enumerable.Range(0, 3).Max(axis => Nodes.Max(node => node.Position[axis]) - Nodes.Min(node => node.Position[axis]));
        Size = extent > 0 ? extent : 1;
    }

    public FrameDrawingOptions Options { get; }

    public Element[] Elements { get; }

    public Node[] Nodes { get; }

    /// <summary>The largest extent along an axis, in metres.</summary>
    public double Size { get; }

    public Point2 Project(Vec3 point) => Point2.FromMeters(point.Dot(right), point.Dot(up));

    /// <summary>The members, mesh lines and links, as built.</summary>
    public IEnumerable<Shape> Outline(ShapeRole role) =>
    [
        .. links.Select(link => Line(role, link.Master.Position, link.Slave.Position)),
        .. Elements.Where(element => element.HasExtent).Select(element =>
            Line(
                RoleOf(element, element.Nodes.Count > 2 ? ShapeRole.Guide : role),
                Closed([.. element.Nodes.Select(node => node.Position)]))),
    ];

    /// <summary>Hinges as dots, springs to the ground as zigzags, and supports as triangles.</summary>
    public IEnumerable<Shape> Symbols()
    {
        double size = 0.02 * Size;
        HashSet<int> fixedSlots = [.. model.FixedSlots];
        bool isMesh = Elements.Any(element => element.Nodes.Count > 2);
        foreach (Node node in Nodes.Where(node => !isMesh && node.Slots(Freedom.Translations).All(fixedSlots.Contains)))
        {
            (Vec3 foot, Vec3 half) = (node.Position - size * up, 0.7 * size * right);
            yield return Shape.Polygon(ShapeRole.Steel, Project(node.Position), Project(foot - half), Project(foot + half));
        }

        foreach (Element element in Elements.Where(element => !element.HasExtent))
        {
            Vec3 at = element.Nodes[^1].Position;
            yield return element switch
            {
                Spring spring => Zigzag(RoleOf(element, ShapeRole.Guide), at, -2 * size * spring.Direction),
                FoundationSpring => Zigzag(RoleOf(element, ShapeRole.Member), at, -3 * size * up),
                _ => Shape.Marker(RoleOf(element, element is Hinge ? ShapeRole.Member : ShapeRole.Guide), Project(at)),
            };
        }
    }

    /// <summary>The members, mesh lines, links and coloured hinges, displaced.</summary>
    public IEnumerable<Shape> Deformed(ModelState state, double scale)
    {
        Vec3 Moved(Node node) => node.Position + scale * state.Translation(node);
        foreach ((Node master, Node slave) in links)
        {
            yield return Line(ShapeRole.Deformed, Moved(master), Moved(slave));
        }

        foreach (Element element in Elements.Where(element => element.HasExtent))
        {
            Vec3[] points = element is Beam beam
                ? [Moved(beam.Start), .. Bent(beam, state, scale, Moved(beam.First), Moved(beam.Last)), Moved(beam.End)]
                : Closed([.. element.Nodes.Select(Moved)]);
            yield return Line(RoleOf(element, element.Nodes.Count > 2 ? ShapeRole.Guide : ShapeRole.Deformed), points);
        }

        foreach (Element element in Elements.Where(element => !element.HasExtent))
        {
            if (Options.RoleOf?.Invoke(element) is ShapeRole role)
            {
                yield return Shape.Marker(role, Project(Moved(element.Nodes[^1])));
            }
        }
    }

    /// <summary>The largest movement of a node, or of the middle of a beam from its chord.</summary>
    public double LargestMovement(ModelState state) => Math.Max(
        Nodes.Max(node => state.Translation(node).Length),
        Elements.OfType<Beam>().Select(beam => Deflection(beam, state, 0.5).Length).DefaultIfEmpty().Max());

    private static Vec3[] Closed(Vec3[] points) => points.Length > 2 ? [.. points, points[0]] : points;

    /// <summary>The cubic deflection from the chord, in the beam's axes, at a fraction of the flexible part.</summary>
    private static Vec3 Deflection(Beam beam, ModelState state, double x)
    {
        ReadOnlySpan<double> v = state.Deformations(beam);
        (double start, double end) = (beam.FlexibleLength * x * (1 - x) * (1 - x), -beam.FlexibleLength * x * x * (1 - x));
        return new Vec3(0, start * v[1] + end * v[2], v.Length > 3 ? -(start * v[3] + end * v[4]) : 0);
    }

    private IEnumerable<Vec3> Bent(Beam beam, ModelState state, double scale, Vec3 first, Vec3 last)
    {
        Triad axes = beam.Axes;
        if (model.Kinematics == Kinematics.Corotational && axes.Z.Cross(last - first) is { Length: > 0 } across)
        {
            (Vec3 x, Vec3 y) = ((last - first).Normalised(), across.Normalised());
            axes = new Triad(x, y, x.Cross(y));
        }

        int segments = beam.Span > Size / 20 ? Segments : 1;
        return Enumerable.Range(0, segments + 1)
            .Select(i => (double)i / segments)
            .Select(x => first + x * (last - first) + scale * axes.ToGlobal(Deflection(beam, state, x)));
    }

    private ShapeRole RoleOf(Element element, ShapeRole usual) => Options.RoleOf?.Invoke(element) ?? usual;

    private Shape Line(ShapeRole role, params Vec3[] points) => Shape.Line(role, [.. points.Select(Project)]);

    private Shape Zigzag(ShapeRole role, Vec3 from, Vec3 reach)
    {
        Vec3 side = 0.12 * reach.Cross(right.Cross(up));
        return Line(
            role, from, from + 0.25 * reach, from + 0.35 * reach + side, from + 0.55 * reach - side, from + 0.75 * reach + side,
            from + 0.85 * reach, from + reach);
    }
}
