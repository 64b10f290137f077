namespace RiverSeismic.SoilStructure;

/// <summary>A rectangle between member axes, in metres, with y the height above the ground surface.</summary>
internal readonly record struct Bay(double Left, double Right, double Bottom, double Top)
{
    public double Width => Right - Left;

    public double Height => Top - Bottom;

    /// <summary>Anticlockwise from the lower left.</summary>
    public (double X, double Y)[] Corners => [(Left, Bottom), (Right, Bottom), (Right, Top), (Left, Top)];

    public bool Contains(double x, double y) => x > Left && x < Right && y > Bottom && y < Top;
}

/// <summary>A cell between the axes of its members and between their faces.</summary>
internal sealed record CellGeometry(int Storey, int Number, BoxCell Cell, Bay Axes, Bay Clear, BoxMember LeftWall, BoxMember RightWall)
{
    public bool IsFull => Cell.WaterDepth.Meters >= Clear.Height - BoxGeometry.Tolerance;

    /// <summary>The stretch of either wall that the water touches.</summary>
    public (double From, double To) WetStretch =>
        (Clear.Bottom - Axes.Bottom, Clear.Bottom - Axes.Bottom + Math.Min(Cell.WaterDepth.Meters, Clear.Height));
}

/// <summary>The members, cells and outline of a valid box.</summary>
internal sealed class BoxGeometry
{
    /// <summary>Positions closer than this, in metres, are one.</summary>
    public const double Tolerance = 1e-4;

    private const double Probe = 10 * Tolerance;

    public BoxGeometry(BuriedBox box)
    {
        box.Validate();
        Box = box;
        Slabs = [box.BaseSlab, .. box.Storeys.Select(storey => storey.Slab)];
        var levels = new List<double> { -box.BaseDepth.Meters + (box.BaseSlab.Section.Thickness.Meters / 2) };
        foreach (BoxStorey storey in box.Storeys)
        {
            levels.Add(levels[^1] + storey.Height.Meters);
        }

        Levels = levels;
        Storeys = [.. box.Storeys.Select((storey, i) =>
            new Bay(storey.Walls[0].Position.Meters, storey.Walls[^1].Position.Meters, levels[i], levels[i + 1]))];
        Spans = [.. Slabs.Select((_, level) => SpansOf(level))];
        Walls = [.. box.Storeys.Select((_, storey) => WallsOf(storey))];
        Members = [.. Spans[0], .. Walls.SelectMany((walls, i) => walls.Concat(Spans[i + 1]))];
        Cells = [.. box.Storeys.SelectMany((storey, i) => Enumerable.Range(0, storey.Walls.Count - 1).Select(j => CellOf(i, j)))];
    }

    public BuriedBox Box { get; }

    /// <summary>The slabs from the base up.</summary>
    public IReadOnlyList<BoxSlab> Slabs { get; }

    /// <summary>The height of each slab's axis.</summary>
    public IReadOnlyList<double> Levels { get; }

    public IReadOnlyList<Bay> Storeys { get; }

    /// <summary>The members of each slab.</summary>
    public IReadOnlyList<IReadOnlyList<BoxMember>> Spans { get; }

    /// <summary>The members of each storey.</summary>
    public IReadOnlyList<IReadOnlyList<BoxMember>> Walls { get; }

    public IReadOnlyList<BoxMember> Members { get; }

    public IReadOnlyList<CellGeometry> Cells { get; }

    public double BlockLength => Box.BlockLength.Meters;

    public double BaseDepth => Box.BaseDepth.Meters;

    /// <summary>The depth of the top of the highest slab. It is negative if the box stands out of the ground.</summary>
    public double RoofDepth => -(Levels[^1] + (Slabs[^1].Section.Thickness.Meters / 2));

    public double BaseWidth => BaseEdges.Right - BaseEdges.Left;

    public double BaseCentre => (BaseEdges.Left + BaseEdges.Right) / 2;

    public Bay Extent => new(Storeys.Min(storey => storey.Left), Storeys.Max(storey => storey.Right), Levels[0], Levels[^1]);

    /// <summary>The positions of the two edges of the base.</summary>
    public (double Left, double Right) BaseEdges =>
        (Spans[0][0].X + Spans[0][0].OuterFace.From, Spans[0][^1].X + Spans[0][^1].OuterFace.To);

    /// <summary>Whether a point that is on no axis lies within the outline of the axes.</summary>
    public bool Encloses(double x, double y) => Storeys.Any(storey => storey.Contains(x, y));

    private static BoxCell CellAt(BoxStorey storey, int index) => storey.Cells.ElementAtOrDefault(index) ?? new BoxCell();

    private List<BoxMember> SpansOf(int level)
    {
        double[] joints = [.. StoreysAt(level).SelectMany(storey => storey.Walls).Select(wall => wall.Position.Meters).Order()];
        joints = [.. joints.Where((x, i) => i == 0 || x - joints[i - 1] > Tolerance)];
        BoxSlab slab = Slabs[level];
        double y = Levels[level];
        var spans = new List<BoxMember>();
        for (int i = 1; i < joints.Length; i++)
        {
            (double left, double right) = (joints[i - 1], joints[i]);
            double length = right - left;
            (double start, double end) = (HalfWallAt(level, left), HalfWallAt(level, right));
            int outward = Side(Encloses(left + Probe, y - Probe), Encloses(left + Probe, y + Probe));
            Text name = joints.Length == 2 ? slab.Name : new Text($"{slab.Name.English}, span {i}", $"{slab.Name.Japanese} 第{i}径間");
            spans.Add(new BoxMember($"slab{level}.span{i}", name, slab, (left, y), length)
            {
                Outward = outward,
                ClearFrom = start,
                ClearTo = length - end,
                Flexible = (
                    RigidLength(start, slab.SectionAt(left + Probe), HaunchAt(left + Probe, level)),
                    length - RigidLength(end, slab.SectionAt(right - Probe), HaunchAt(right - Probe, level))),
                OuterFace = (
                    -start * Corner(left - Probe, y, 0, outward),
                    length + (end * Corner(right + Probe, y, 0, outward))),
                Solid = (i == 1 ? -start : 0, i == joints.Length - 1 ? length + end : length),
            });
        }

        return spans;
    }

    private List<BoxMember> WallsOf(int storeyIndex)
    {
        BoxStorey storey = Box.Storeys[storeyIndex];
        Bay bay = Storeys[storeyIndex];
        return [.. storey.Walls.Select((wall, i) =>
        {
            double x = wall.Position.Meters;
            (double start, double end) = (HalfSlabAt(storeyIndex, x), HalfSlabAt(storeyIndex + 1, x));
            int outward = i == 0 ? -1 : i == storey.Walls.Count - 1 ? 1 : 0;
            double haunch = Math.Max(CellAt(storey, i - 1).Haunch.Meters, CellAt(storey, i).Haunch.Meters);
            return new BoxMember($"storey{storeyIndex + 1}.wall{i + 1}", wall.Name, wall, (x, bay.Bottom), bay.Height)
            {
                Outward = outward,
                ClearFrom = start,
                ClearTo = bay.Height - end,
                Flexible = (
                    RigidLength(start, wall.SectionAt(Probe), haunch),
                    bay.Height - RigidLength(end, wall.SectionAt(bay.Height - Probe), haunch)),
                OuterFace = (
                    -start * Corner(x, bay.Bottom - Probe, outward, 0),
                    bay.Height + (end * Corner(x, bay.Top + Probe, outward, 0))),
                Solid = (start, bay.Height - end),
            };
        })];
    }

    private CellGeometry CellOf(int storey, int index)
    {
        (BoxMember left, BoxMember right) = (Walls[storey][index], Walls[storey][index + 1]);
        Bay axes = Storeys[storey] with { Left = left.X, Right = right.X };
        double middle = (left.X + right.X) / 2;
        var clear = new Bay(
            left.X + (left.ThicknessAt(axes.Height / 2) / 2),
            right.X - (right.ThicknessAt(axes.Height / 2) / 2),
            axes.Bottom + HalfSlabAt(storey, middle),
            axes.Top - HalfSlabAt(storey + 1, middle));
        return new CellGeometry(storey + 1, index + 1, CellAt(Box.Storeys[storey], index), axes, clear, left, right);
    }

    private static int Side(bool insideBefore, bool insideAfter) => insideBefore == insideAfter ? 0 : insideBefore ? 1 : -1;

    // Looks just past the end of an outer member: +1 where the outline turns inward, −1 where it turns outward, 0 where it runs on.
    private int Corner(double x, double y, int outwardX, int outwardY) =>
        !Encloses(x - (outwardX * Probe), y - (outwardY * Probe)) ? 1 : Encloses(x + (outwardX * Probe), y + (outwardY * Probe)) ? -1 : 0;

    // The zone ends a quarter of the member's depth inside the face, or where a haunch makes the member 1.5 times as deep.
    // It never passes the face, so that the section there is always checked.
    private double RigidLength(double face, BoxSection section, double haunch)
    {
        double depth = section.Thickness.Meters;
        return Box.HasRigidZones ? Math.Clamp(face + Math.Max(-depth / 4, haunch - (depth / 2)), 0, face) : 0;
    }

    private IEnumerable<BoxStorey> StoreysAt(int level) => Box.Storeys.Where((_, i) => i == level - 1 || i == level);

    private double HaunchAt(double x, int level) => StoreysAt(level)
        .Max(storey => CellAt(storey, storey.Walls.Count(wall => wall.Position.Meters < x) - 1).Haunch.Meters);

    private double HalfSlabAt(int level, double x) =>
        Math.Max(Slabs[level].SectionAt(x - Probe).Thickness.Meters, Slabs[level].SectionAt(x + Probe).Thickness.Meters) / 2;

    private double HalfWallAt(int level, double x) => Box.Storeys
        .SelectMany((storey, i) => storey.Walls
            .Where(wall => (i == level - 1 || i == level) && Math.Abs(wall.Position.Meters - x) <= Tolerance)
            .Select(wall => wall.SectionAt(i == level ? Probe : storey.Height.Meters - Probe).Thickness.Meters / 2))
        .Max();
}
