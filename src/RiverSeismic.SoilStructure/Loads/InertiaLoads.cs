using RiverSeismic.Ground;
using RiverSeismic.Spectra;

namespace RiverSeismic.SoilStructure;

/// <summary>
/// The horizontal inertia of a box (慣性力, 地震時動水圧) under a signed seismic coefficient that varies with depth.
/// With a coefficient of 1 the horizontal forces are the weights that shake.
/// </summary>
internal sealed class InertiaLoads(BoxGrid grid, PermanentLoads permanent, Overburden ground, Func<double, double> coefficientAtDepth)
{
    private static readonly (double, double) Right = (1, 0);

    public NodalLoads Concrete() => OfWeights(permanent.Concrete, y => -y);

    /// <summary>The soil over the box, for the methods that do not model the ground. It takes the coefficient at half its depth.</summary>
    public NodalLoads Cover() => OfWeights(permanent.Cover, y => -y / 2);

    /// <param name="level">The level whose given forces replace weight times coefficient, or null to use none of them.</param>
    /// <param name="sign">The direction of the given forces.</param>
    public NodalLoads Equipment(MotionLevel? level, int sign)
    {
        var loads = new NodalLoads(grid);
        BoxGeometry geometry = grid.Geometry;
        for (int slab = 0; slab < geometry.Slabs.Count; slab++)
        {
            double y = geometry.Levels[slab];
            foreach (SurfaceLoad load in geometry.Slabs[slab].Loads.OfType<SurfaceLoad>())
            {
                loads.AddOnSlab(slab, load.Stretch, Right, coefficientAtDepth(-y) * load.Intensity.Pascals);
            }

            foreach (PointLoad load in geometry.Slabs[slab].Loads.OfType<PointLoad>())
            {
                Force? given = level is null ? null : level == MotionLevel.Level1 ? load.Level1Force : load.Level2Force;
                double force = sign * given?.Newtons ?? coefficientAtDepth(-y - load.CenterHeight.Meters) * load.Weight.Newtons;
                AddOverturning(loads, slab, load, force / geometry.BlockLength);
            }
        }

        return loads;
    }

    /// <summary>
    /// Westergaard's pressure on the outer walls in open water and on both walls of a cell with a free surface; half the water on each
    /// wall of a full cell.
    /// </summary>
    public NodalLoads Water(bool usesTankFactor)
    {
        NodalLoads loads = OpenWater();
        foreach (CellGeometry cell in grid.Geometry.Cells.Where(cell => cell.Cell.WaterDepth.Meters > 0))
        {
            double depth = cell.Cell.WaterDepth.Meters;
            double factor = usesTankFactor && !cell.IsFull ? TankFactor(cell).Value : 1;

            // Equation C6.3.27 at the floor, from which the pressure falls as the root of the depth.
            double atFloor = factor * FloorPressure(cell, Traced.Input("k_hS", 1.0)).SiValue;
            double PressureAt(double distance)
            {
                double y = cell.Axes.Bottom + distance;
                double shape = cell.IsFull
                    ? ground.WaterUnitWeight * cell.Clear.Width / 2
                    : atFloor * Math.Sqrt(Math.Max(0, cell.Clear.Bottom + depth - y) / depth);
                return coefficientAtDepth(-y) * shape;
            }

            loads.AddAlong(cell.LeftWall, cell.WetStretch, Right, PressureAt);
            loads.AddAlong(cell.RightWall, cell.WetStretch, Right, PressureAt);
        }

        return loads;
    }

    public Traced<Pressure> FloorPressure(CellGeometry cell, Traced<double> coefficient) => AtBottom(WaterDepth(cell), coefficient);

    /// <summary>The hydrodynamic pressure of the open water at the ground surface.</summary>
    public Traced<Pressure> BedPressure(Traced<double> coefficient) =>
        AtBottom(Traced.Input("H", grid.Geometry.Box.OpenWaterDepth, new Text("Depth of the open water", "外水の水深")), coefficient);

    public static Traced<double> TankFactor(CellGeometry cell) => WaterPressure.TankFactor(
        Traced.Input("B", Length.FromMeters(cell.Clear.Width), new Text("Width of the tank", "水槽の幅")), WaterDepth(cell));

    private static Traced<Length> WaterDepth(CellGeometry cell) => Traced.Input("H", cell.Cell.WaterDepth, new Text("Water depth", "水深"));

    private Traced<Pressure> AtBottom(Traced<Length> depth, Traced<double> coefficient) => WaterPressure.Westergaard(
        coefficient, depth, depth, Traced.Input("γ_w", ground.Profile.WaterUnitWeight, new Text("Unit weight of water", "水の単位体積重量")));

    // The water pushes the wall behind and draws the wall in front, so both act along the inertia (6.3.5).
    private NodalLoads OpenWater()
    {
        var loads = new NodalLoads(grid);
        double depth = ground.OpenWater;
        if (depth <= 0)
        {
            return loads;
        }

        double atBed = BedPressure(Traced.Input("k_hS", 1.0)).SiValue;
        foreach (BoxMember wall in grid.Geometry.Members.Where(member => member.IsWall && member.IsOuter))
        {
            (double, double) wet = (Math.Max(wall.OuterFace.From, -wall.Y), Math.Min(wall.OuterFace.To, depth - wall.Y));
            double PressureAt(double y) => coefficientAtDepth(-y) * atBed * Math.Sqrt(Math.Max(0, depth - y) / depth);
            loads.AddAlong(wall, wet, Right, distance => PressureAt(wall.Y + distance));
        }

        return loads;
    }

    private NodalLoads OfWeights(NodalLoads weights, Func<double, double> depthOf)
    {
        var loads = new NodalLoads(grid);
        for (int node = 0; node < grid.Points.Count; node++)
        {
            loads.Add(node, -weights.Vertical[node] * coefficientAtDepth(depthOf(grid.Points[node].Y)), 0);
        }

        return loads;
    }

    private void AddOverturning(NodalLoads loads, int slab, PointLoad load, double force)
    {
        double[] feet = [.. load.Positions.Select(foot => foot.Meters)];
        double centre = feet.Average();
        double spread = feet.Sum(x => (x - centre) * (x - centre));
        double overturning = -force * load.CenterHeight.Meters;
        bool isCouple = spread > BoxGeometry.Tolerance;
        foreach (double x in feet)
        {
            int node = grid.NodeOnSlab(slab, x);
            loads.AddAt(node, (x, grid.Geometry.Levels[slab]), force / feet.Length, isCouple ? overturning * (x - centre) / spread : 0);
            loads.Add(node, 0, 0, isCouple ? 0 : overturning / feet.Length);
        }
    }
}
