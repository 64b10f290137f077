namespace RiverSeismic.SoilStructure;

/// <summary>The loads of the state at rest (常時荷重), kind by kind.</summary>
internal sealed class PermanentLoads
{
    private static readonly (double, double) Down = (0, -1);

    private readonly BoxGrid grid;
    private readonly Overburden ground;

    public PermanentLoads(BoxGrid grid, Overburden ground, double atRestCoefficient)
    {
        this.grid = grid;
        this.ground = ground;
        Concrete = WeighConcrete();
        Equipment = WeighEquipment();
        InnerWater = PressWithInnerWater();
        Cover = OnOuterFaces(member => !member.IsWall && member.Outward > 0, ground.Cover);
        Earth = OnOuterFaces(member => member.IsWall, depth => atRestCoefficient * ground.Effective(depth));
        OuterWater = NodalLoads.Sum(
            grid,
            OnOuterFaces(member => member.IsWall || member.Outward < 0, ground.Pore),
            OnOuterFaces(member => !member.IsWall && member.Outward > 0, depth => ground.Pore(Math.Min(depth, 0))));
        Total = NodalLoads.Sum(grid, Concrete, Equipment, InnerWater, Cover, Earth, OuterWater);
    }

    /// <summary>Slabs, walls, haunches and in-plane walls.</summary>
    public NodalLoads Concrete { get; }

    /// <summary>The loads on the slabs.</summary>
    public NodalLoads Equipment { get; }

    public NodalLoads InnerWater { get; }

    /// <summary>The soil and the surcharge over the box, as a total weight.</summary>
    public NodalLoads Cover { get; }

    /// <summary>The effective earth pressure at rest on the walls.</summary>
    public NodalLoads Earth { get; }

    /// <summary>Ground water on the walls and under the base, and any water that stands over the ground.</summary>
    public NodalLoads OuterWater { get; }

    public NodalLoads Total { get; }

    private BoxGeometry Geometry => grid.Geometry;

    /// <summary>Presses on the outer faces of the chosen members, by the depth of each point of the face.</summary>
    public NodalLoads OnOuterFaces(Func<BoxMember, bool> chosen, Func<double, double> pressureAtDepth)
    {
        var loads = new NodalLoads(grid);
        foreach (BoxMember member in Geometry.Members.Where(member => member.IsOuter && chosen(member)))
        {
            (double, double) inward = member.IsWall ? (-member.Outward, 0) : (0, -member.Outward);

            // The surcharge makes the pressure jump at the ground surface.
            (double from, double to) = member.OuterFace;
            double surface = member.IsWall ? Math.Clamp(-member.Y, from, to) : to;
            loads.AddAlong(member, (from, surface), inward, distance => pressureAtDepth(member.FaceDepthAt(distance)));
            loads.AddAlong(member, (surface, to), inward, distance => pressureAtDepth(member.FaceDepthAt(distance)));
        }

        return loads;
    }

    private NodalLoads WeighConcrete()
    {
        var loads = new NodalLoads(grid);
        double unitWeight = Geometry.Box.UnitWeight.NewtonsPerCubicMeter;
        foreach (BoxMember member in Geometry.Members)
        {
            loads.AddAlong(member, member.Solid, Down, distance => unitWeight * member.ThicknessAt(distance));
        }

        foreach (CellGeometry cell in Geometry.Cells)
        {
            double haunch = cell.Cell.Haunch.Meters;
            double panel =
                cell.Cell.InPlaneWall is InPlaneWall wall ? wall.Count * wall.Section.Thickness.Meters / Geometry.BlockLength : 0;
            double weight = unitWeight * ((2 * haunch * haunch) + (panel * cell.Clear.Width * cell.Clear.Height));

            // An in-plane wall spans between the corners, so it loads no slab.
            foreach ((double x, double y) in cell.Axes.Corners)
            {
                loads.Add(grid.NodeAt(x, y), 0, -weight / 4);
            }
        }

        return loads;
    }

    private NodalLoads WeighEquipment()
    {
        var loads = new NodalLoads(grid);
        for (int level = 0; level < Geometry.Slabs.Count; level++)
        {
            foreach (SurfaceLoad load in Geometry.Slabs[level].Loads.OfType<SurfaceLoad>())
            {
                loads.AddOnSlab(level, load.Stretch, Down, load.Intensity.Pascals);
            }

            foreach (PointLoad load in Geometry.Slabs[level].Loads.OfType<PointLoad>())
            {
                double share = load.Weight.Newtons / load.Positions.Count / Geometry.BlockLength;
                foreach (Length foot in load.Positions)
                {
                    loads.AddAt(grid.NodeOnSlab(level, foot.Meters), (foot.Meters, Geometry.Levels[level]), 0, -share);
                }
            }
        }

        return loads;
    }

    private NodalLoads PressWithInnerWater()
    {
        var loads = new NodalLoads(grid);
        foreach (CellGeometry cell in Geometry.Cells.Where(cell => cell.Cell.WaterDepth.Meters > 0))
        {
            Bay clear = cell.Clear;
            double surface = clear.Bottom + cell.Cell.WaterDepth.Meters;
            double PressureAt(double y) => ground.WaterUnitWeight * Math.Max(0, surface - y);
            loads.AddOnSlab(cell.Storey - 1, (clear.Left, clear.Right), Down, PressureAt(clear.Bottom));
            loads.AddOnSlab(cell.Storey, (clear.Left, clear.Right), (0, 1), PressureAt(clear.Top));
            loads.AddAlong(cell.LeftWall, cell.WetStretch, (-1, 0), distance => PressureAt(cell.Axes.Bottom + distance));
            loads.AddAlong(cell.RightWall, cell.WetStretch, (1, 0), distance => PressureAt(cell.Axes.Bottom + distance));
        }

        return loads;
    }
}
