using RiverSeismic.FrameFem;
using RiverSeismic.Ground;

namespace RiverSeismic.SoilStructure;

/// <summary>A row of soil elements, which lies in one layer.</summary>
internal sealed record SoilRow(double TopDepth, double BottomDepth, Stratum Stratum);

/// <summary>A soil element, with its corners anticlockwise from the lower left.</summary>
internal sealed record SoilCell(SoilRow Row, Quad Quad, Node[] Corners, double Area);

/// <summary>
/// The plane-strain mesh round a box, from the surface to the engineering base. Soil reaches to the axes of the outer members, and
/// has nodes of its own there. Ask for the nodes that piles need first, then <see cref="Fill"/> it.
/// </summary>
internal sealed class SoilMesh
{
    private const double ClosestRows = 0.04;

    // Elements grow away from the box by this part of their distance from it, at the usual element length of 0.5 m.
    private const double Growth = 0.25;
    private const double UsualElementLength = 0.5;

    // A joint is as stiff as a sheet of its soil this thick, in metres: rigid beside an element, yet easy to converge.
    private const double JointThickness = 0.05;
    private const double JointNormalRatio = 4;

    private static readonly Traced<double> PoissonRatio = Traced.Constant(
        "ν",
        0.45,
        Citation.OwnChoice(new Text("for the layers that give no value", "値が与えられていない土層に適用")),
        new Text("Poisson's ratio of the soil", "地盤のポアソン比"));

    private readonly BoxSetup setup;
    private readonly bool hasBox;
    private readonly double[] columns;
    private readonly Dictionary<(int Column, double Y), Node> nodes = [];
    private readonly List<SoilCell> cells = [];
    private List<double> rows;

    /// <param name="model">The model to build in.</param>
    /// <param name="setup">The box and its ground.</param>
    /// <param name="hasBox">False for the same mesh with soil in the place of the box.</param>
    /// <param name="depth">The depth of the bottom, if that is below the engineering base.</param>
    /// <param name="widest">The width to which the elements beside the box may grow, in metres.</param>
    public SoilMesh(FemModel model, BoxSetup setup, bool hasBox, double? depth = null, double widest = double.PositiveInfinity)
    {
        Model = model;
        this.setup = setup;
        this.hasBox = hasBox;
        Bay box = setup.Geometry.Extent;
        SideGround = Traced
            .Constant(
                "L_S",
                Length.FromMeters(Math.Max(3 * setup.EngineeringBase, box.Width)),
                Citation.OwnChoice(new Text("three times the mesh's depth, or the box's width", "モデル深さの3倍と躯体幅の大きい方")),
                new Text("Ground on each side of the box", "側方地盤の幅"))
            .OrGiven(setup.Options.SideGround);
        double[] beside = [.. Graded(SideGround.SiValue, widest)];
        columns = [.. beside.Select(d => box.Left - d).Reverse(), .. setup.Grid.Columns.Lines, .. beside.Select(d => box.Right + d)];
        rows = [.. setup.Grid.Rows.Lines.Where(y => y < ClosestRows)];
        KeepRow(0);
        rows.Add(-setup.EngineeringBase);
        KeepRow(-(depth ?? setup.EngineeringBase));
    }

    public FemModel Model { get; }

    public Traced<Length> SideGround { get; }

    public IReadOnlyList<SoilCell> Cells => cells;

    /// <summary>From left to right.</summary>
    public IEnumerable<Node> BottomNodes => columns.Select((_, column) => nodes[(column, rows[^1])]);

    /// <summary>From the surface down.</summary>
    public IEnumerable<Node> LeftNodes => rows.Select(y => nodes[(0, y)]);

    /// <summary>From the surface down.</summary>
    public IEnumerable<Node> RightNodes => rows.Select(y => nodes[(columns.Length - 1, y)]);

    private double ElementLength => setup.Options.ElementLength.Meters;

    public static Traced<double> UsualPoissonRatio(BoxOptions options) => PoissonRatio.OrGiven(options.PoissonRatio);

    public static (double Normal, double Shear) JointStiffness(double shearModulus) =>
        (JointNormalRatio * shearModulus / JointThickness, shearModulus / JointThickness);

    public double PoissonRatioOf(SoilRow row) => row.Stratum.Layer.PoissonRatio ?? setup.Options.PoissonRatio ?? PoissonRatio.Value;

    /// <summary>The node for a point under the box, such as a pile's. The mesh gains a row at its depth.</summary>
    public Node NodeNear(Point2 point) => NodeAt(ColumnNear(point.X.Meters), KeepRow(Math.Max(point.Y.Meters, -setup.EngineeringBase)));

    /// <summary>The soil node at the place of a node of the box, or null if no soil is there.</summary>
    public Node? NodeBeside(int boxNode) =>
        nodes.GetValueOrDefault((ColumnNear(setup.Grid.Points[boxNode].X), setup.Grid.Points[boxNode].Y));

    /// <summary>Adds the elements, with one material for each row.</summary>
    /// <param name="materialOf">The soil of a row.</param>
    /// <param name="tallestRow">A further limit on the height of a row at a depth, as waves call for.</param>
    public void Fill(Func<SoilRow, SoilMaterial> materialOf, Func<double, double>? tallestRow = null)
    {
        Bay box = setup.Geometry.Extent;
        foreach (double y in setup.Site.Profile.Strata.Select(stratum => -stratum.Bottom.Meters))
        {
            // Beside the box the rows are those of its walls.
            if (y > -setup.EngineeringBase && (y < box.Bottom || y > box.Top))
            {
                KeepRow(y);
            }
        }

        double Tallest(double y) => y > box.Bottom && y < box.Top
            ? double.PositiveInfinity
            : Math.Min(Math.Min(SizeAt(Math.Max(box.Bottom - y, 0)), 4 * ElementLength), tallestRow?.Invoke(-y) ?? double.PositiveInfinity);
        rows = [.. GridLines.Subdivide([.. rows.Order()], Tallest).Reverse()];
        for (int i = 1; i < rows.Count; i++)
        {
            (double top, double bottom) = (rows[i - 1], rows[i]);
            var row = new SoilRow(Math.Max(0, -top), -bottom, setup.Ground.StratumAt(-(top + bottom) / 2));
            SoilMaterial material = materialOf(row);
            for (int column = 1; column < columns.Length; column++)
            {
                if (!hasBox || IsSoil((columns[column - 1] + columns[column]) / 2, (top + bottom) / 2))
                {
                    Node[] corners = [NodeAt(column - 1, bottom), NodeAt(column, bottom), NodeAt(column, top), NodeAt(column - 1, top)];
                    string name = FormattableString.Invariant($"soil, row {i}, column {column}");
                    Quad quad = Model.AddQuad(name, corners[0], corners[1], corners[2], corners[3], material);
                    cells.Add(new SoilCell(row, quad, corners, (columns[column] - columns[column - 1]) * (top - bottom)));
                }
            }
        }
    }

    public Drawing ToDrawing() => new(
        new Text($"Mesh of {cells.Count} plane-strain elements", $"平面ひずみ要素の分割（{cells.Count}要素）"),
        [
            Shape.Rectangle(ShapeRole.Soil, Point2.FromMeters(columns[0], rows[^1]), Point2.FromMeters(columns[^1], rows[0])),
            .. columns.Select(x => Shape.Line(ShapeRole.Guide, Point2.FromMeters(x, rows[0]), Point2.FromMeters(x, rows[^1]))),
            .. rows.Select(y => Shape.Line(ShapeRole.Guide, Point2.FromMeters(columns[0], y), Point2.FromMeters(columns[^1], y))),
            .. BoxDrawings.Body(setup.Geometry),
        ]);

    private double SizeAt(double distance) => ElementLength * (1 + (Growth * distance / UsualElementLength));

    private IEnumerable<double> Graded(double reach, double widest)
    {
        List<double> distances = [SizeAt(0)];
        while (distances[^1] < reach)
        {
            distances.Add(distances[^1] + Math.Min(widest, SizeAt(distances[^1])));
        }

        return distances.Select(distance => distance * reach / distances[^1]);
    }

    // Over a roof that has no cover, the half of the slab above its axis is no soil.
    private bool IsSoil(double x, double y) =>
        !setup.Geometry.Encloses(x, y)
        && !setup.Geometry.Members.Any(member => member is { IsWall: false, Outward: > 0 }
            && x > member.X && x < member.X + member.Span && y > member.Y && member.FaceDepthAt(x - member.X) <= BoxGeometry.Tolerance);

    private double KeepRow(double y)
    {
        double nearest = rows.MinBy(row => Math.Abs(row - y));
        if (Math.Abs(nearest - y) < ClosestRows)
        {
            return nearest;
        }

        rows.Add(y);
        return y;
    }

    private int ColumnNear(double x) => Enumerable.Range(0, columns.Length).MinBy(column => Math.Abs(columns[column] - x));

    private Node NodeAt(int column, double y)
    {
        if (!nodes.TryGetValue((column, y), out Node? node))
        {
            var point = Point2.FromMeters(columns[column], y);
            nodes[(column, y)] = node = Model.AddNode($"soil at {point}", point);
        }

        return node;
    }
}
