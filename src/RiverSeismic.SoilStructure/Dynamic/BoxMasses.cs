using RiverSeismic.FrameFem;

namespace RiverSeismic.SoilStructure;

/// <summary>The masses of one metre of a box: its concrete, its loads and its added water (付加質量).</summary>
internal static class BoxMasses
{
    // A load on two struts sways at this frequency, in hertz, which is rigid to an earthquake.
    private const double RigidFrequency = 50;

    // A centre of gravity lower than this, in metres, is on the slab.
    private const double LeastHeight = 0.05;

    /// <summary>Adds the masses, and returns the struts that hold loads above their slabs.</summary>
    public static IReadOnlyList<Spring> Add(FemModel model, BoxFrame frame, BoxSetup setup)
    {
        (BoxGrid grid, PermanentLoads permanent) = (setup.Grid, setup.Permanent);
        double[] onWalls = new InertiaLoads(grid, permanent, setup.Ground, _ => 1).Water(setup.Options.UsesTankFactor).Horizontal;
        double[] onSlabs = WaterOnSlabs(setup).Vertical;
        double along = setup.Options.Dynamic.AddsWaterToMemberWeight ? 1 : 0;
        var spread = new NodalLoads(grid);
        var struts = new List<Spring>();
        for (int level = 0; level < setup.Geometry.Slabs.Count; level++)
        {
            foreach (SurfaceLoad load in setup.Geometry.Slabs[level].Loads.OfType<SurfaceLoad>())
            {
                spread.AddOnSlab(level, load.Stretch, (1, 0), load.Intensity.Pascals);
            }

            foreach (PointLoad load in setup.Geometry.Slabs[level].Loads.OfType<PointLoad>().Where(load => load.Weight.Newtons > 0))
            {
                Node[] feet = [.. load.Positions.Select(foot => frame.Nodes[grid.NodeOnSlab(level, foot.Meters)]).OrderBy(node => node.X)];
                struts.AddRange(AddSwayingMass(model, load, feet, load.Weight.Newtons / setup.Geometry.BlockLength));
            }
        }

        for (int i = 0; i < frame.Nodes.Count; i++)
        {
            double concrete = -permanent.Concrete.Vertical[i];
            AddWeight(model, frame.Nodes[i], concrete + spread.Horizontal[i] + onWalls[i] + (along * onSlabs[i]), Freedom.X);
            AddWeight(model, frame.Nodes[i], concrete - permanent.Equipment.Vertical[i] + onSlabs[i] + (along * onWalls[i]), Freedom.Y);
        }

        return struts;
    }

    // The floor and the ceiling of a full cell share its water. Under a free surface the floor has it all.
    private static NodalLoads WaterOnSlabs(BoxSetup setup)
    {
        var weights = new NodalLoads(setup.Grid);
        foreach (CellGeometry cell in setup.Geometry.Cells)
        {
            double weight = setup.Ground.WaterUnitWeight * (cell.WetStretch.To - cell.WetStretch.From);
            double onCeiling = cell.IsFull ? weight / 2 : 0;
            weights.AddOnSlab(cell.Storey - 1, (cell.Clear.Left, cell.Clear.Right), (0, 1), weight - onCeiling);
            weights.AddOnSlab(cell.Storey, (cell.Clear.Left, cell.Clear.Right), (0, 1), onCeiling);
        }

        return weights;
    }

    // Struts from the two outer feet are statically determinate, so they overturn the slab without stiffening it.
    private static Spring[] AddSwayingMass(FemModel model, PointLoad load, Node[] feet, double weight)
    {
        double height = load.CenterHeight.Meters;
        if (Math.Abs(height) < LeastHeight)
        {
            Array.ForEach(feet, foot => AddWeight(model, foot, weight / feet.Length, Freedom.X));
            return [];
        }

        (Node left, Node right) = (feet[0], feet[^1]);
        string name = FormattableString.Invariant($"centre of {load.Name.English}, node {model.Nodes.Count}");
        Node centre = model.AddNode(name, (left.X + right.X) / 2, left.Y + load.CenterHeight);
        AddWeight(model, centre, weight, Freedom.X);
        if (left == right)
        {
            model.AddRigidLink(left, centre);
            return [];
        }

        double half = (right.X - left.X).Meters / 2;
        double cosine = half / double.Hypot(half, height);
        double sway = weight / BoxSetup.Gravity * Math.Pow(Math.Tau * RigidFrequency, 2);
        var stiffness = SpringStiffness.FromNewtonsPerMeter(sway / (2 * cosine * cosine));
        return
        [
            model.AddSpring(name + ", left strut", left, centre, Direction.Between(left, centre), stiffness),
            model.AddSpring(name + ", right strut", right, centre, Direction.Between(right, centre), stiffness),
        ];
    }

    private static void AddWeight(FemModel model, Node node, double weight, Freedom freedom)
    {
        if (weight > 0)
        {
            model.AddMass(node, Mass.FromKilograms(weight / BoxSetup.Gravity), freedom);
        }
    }
}
