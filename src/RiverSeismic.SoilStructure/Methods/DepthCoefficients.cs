using RiverSeismic.Spectra;

namespace RiverSeismic.SoilStructure;

/// <summary>The seismic coefficient of one motion, reduced with depth (6.3.6, 6.3.7), and the inertia that it gives.</summary>
internal sealed class DepthCoefficients(BoxSetup setup, MotionLevel level)
{
    private readonly Dictionary<double, double> known = [];

    public DesignMotion Motion { get; } = setup.Motion(level);

    public InertiaLoads Inertia(int sign) => new(setup.Grid, setup.Permanent, setup.Ground, depth => sign * At(depth));

    public IEnumerable<Block> Describe()
    {
        yield return new Calculation(
            new Text("Seismic coefficient at each slab", "各版位置の水平震度"),
            [.. setup.Geometry.Slabs.Zip(setup.Geometry.Levels, (slab, y) => Traced(-y).WithNote(slab.Name)).Reverse()]);

        InertiaLoads inertia = Inertia(1);
        if (setup.Ground.OpenWater > 0 && setup.Geometry.RoofDepth < 0)
        {
            yield return new Calculation(
                new Text("Hydrodynamic pressure of the open water at the ground surface", "地表面位置の外水の地震時動水圧"),
                inertia.BedPressure(Traced(0)));
        }

        CellGeometry[] tanks = [.. setup.Geometry.Cells.Where(cell => cell.Cell.WaterDepth.Meters > 0 && !cell.IsFull)];
        if (tanks.Length > 0)
        {
            yield return new Calculation(
                new Text("Hydrodynamic pressure at the floor of each tank", "各水槽の底面位置の地震時動水圧"),
                [.. tanks.DistinctBy(cell => (cell.Storey, cell.Cell.WaterDepth.Meters, cell.Clear.Width)).SelectMany(cell =>
                    new Traced[] { inertia.FloorPressure(cell, Traced(-cell.Clear.Bottom)) }
                        .Concat(setup.Options.UsesTankFactor ? [InertiaLoads.TankFactor(cell)] : []))]);
        }
    }

    private Traced<double> Traced(double depth) => Motion.GroundCoefficient(Length.FromMeters(Math.Max(0, depth)));

    private double At(double depth)
    {
        lock (known)
        {
            return known.TryGetValue(depth, out double coefficient) ? coefficient : known[depth] = Traced(depth).Value;
        }
    }
}
