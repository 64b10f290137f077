namespace RiverSeismic.FrameFem;

/// <summary>
/// The level ground beyond a viscous side: a column of the adjoining quads' soil, which is shaken by itself. The mesh takes its
/// stresses and is damped toward its velocities, and has no effect on it.
/// </summary>
internal sealed class FreeField
{
    // The column is cheap, and its errors act on the whole side.
    private const double Tightening = 0.01;

    private readonly Node[] edge;
    private readonly Node[] column;
    private readonly Layer[] layers;
    private readonly Structure structure;
    private ModelState? state;

    public FreeField(Shaking mesh, Node[] edge)
    {
        this.edge = edge;
        Quad[] adjoining = mesh.QuadsAlong(edge, "The viscous side");
        var model = FemModel.Plane();
        double width = edge[1].Position.Y - edge[0].Position.Y;
        column = Array.ConvertAll(edge, node => model.AddNode($"free field beside {node.Name}", new Vec3(0, node.Position.Y, 0)));
        Node[] far = Array.ConvertAll(column, node => model.AddNode(node.Name, node.Position with { X = width }));
        layers = new Layer[adjoining.Length];
        for (int i = 0; i < layers.Length; i++)
        {
            Quad beside = adjoining[i];
            var options = new QuadOptions { InitialStress = beside.InitialStress };
            Quad own = model.AddQuad(beside.Name, column[i], far[i], far[i + 1], column[i + 1], beside.Material, options);
            model.Tie(column[i + 1], far[i + 1], Freedom.Translations);
            layers[i] = new Layer(beside, own, edge[i].Position, edge[i + 1].Position, mesh.DampingOf(beside).Beta);
        }

        model.Tie(column[0], far[0], Freedom.Translations);
        Support(mesh, model, far[0]);
        structure = new Structure(model, [], isShaken: true);
        TimeHistoryOptions tighter = mesh.Options with { Tolerance = Math.Max(Tightening * mesh.Options.Tolerance, 1e-10) };
        Stepper = new TimeStepper(new Shaking(structure, tighter, quad => mesh.DampingOf(adjoining[quad.Index])));
    }

    public TimeStepper Stepper { get; }

    /// <summary>Adds the dashpots between the mesh and the column to a nodal vector of the mesh.</summary>
    public void AddDashpots(double[] nodal)
    {
        for (int i = 0; i < layers.Length; i++)
        {
            layers[i].Impedance.AddTo(nodal, edge[i].FirstSlot);
            layers[i].Impedance.AddTo(nodal, edge[i + 1].FirstSlot);
        }
    }

    /// <summary>Starts from the strains that the static stages left in the adjoining quads, so that both soften alike.</summary>
    public void Start(ModelState mesh)
    {
        double[] nodal = new double[structure.Mass.Length];
        Vec3 shift = default;
        for (int i = 0; i < layers.Length; i++)
        {
            SoilStrain strain = mesh.Strain(layers[i].Beside);
            shift += layers[i].Height * new Vec3(strain.Xy, strain.Yy, 0);
            shift.AddTo(nodal, layers[i].Own.CornerNodes[2].FirstSlot);
            shift.AddTo(nodal, layers[i].Own.CornerNodes[3].FirstSlot);
        }

        structure.Update([.. Enumerable.Range(0, structure.EquationCount).Select(i => nodal[structure.Constraints.SlotOf(i)])]);
        structure.Commit();
        state = Stepper.Start();
        foreach (Layer layer in layers)
        {
            layer.AtRest = Stress(layer);
        }
    }

    /// <summary>Adds what the column's trial state puts on the side to a nodal vector of the mesh.</summary>
    public void AddForces(double[] nodal)
    {
        structure.Capture(0, state);
        Vec3 below = Velocity(column[0]);
        for (int i = 0; i < layers.Length; i++)
        {
            Layer layer = layers[i];
            Vec3 above = Velocity(column[i + 1]);
            Vec3 rate = layer.Beta / layer.Height * (above - below);
            SoilMaterial soil = layer.Own.Material;
            var viscous = new Vec3((soil.ConstrainedModulus - (2 * soil.Shear)) * rate.Y, soil.Shear * rate.X, 0);
            Vec3 traction = layer.Outward * layer.HalfArea * (Stress(layer) - layer.AtRest + viscous);
            (traction + layer.Drag(below)).AddTo(nodal, edge[i].FirstSlot);
            (traction + layer.Drag(above)).AddTo(nodal, edge[i + 1].FirstSlot);
            below = above;
        }
    }

    private void Support(Shaking mesh, FemModel model, Node farFoot)
    {
        var faults = new InputFaults("The viscous side");
        ViscousBase? rock = mesh.Structure.Model.ViscousBases.Find(viscousBase => viscousBase.Nodes.Contains(edge[0]));
        bool isFixed = mesh.IsFixed(edge[0], Freedom.X) && mesh.IsFixed(edge[0], Freedom.Y);
        faults.Require(isFixed || rock is not null, $"Its lowest node, \"{edge[0].Name}\", is neither fixed nor on a viscous base.");
        Node? held = edge.Skip(1).FirstOrDefault(node => mesh.IsFixed(node, Freedom.X));
        faults.Require(held is null, $"Node \"{held?.Name}\" is fixed in x, so the side could not move with the free field.");
        Layer? light = Array.Find(layers, layer => layer.Own.Material.MassPerVolume == 0);
        faults.Require(light is null, $"Quad \"{light?.Beside.Name}\" has no density, which the free field needs.");
        faults.ThrowIfAny();
        if (rock is not null)
        {
            model.AddViscousBase(rock with { Nodes = [column[0], farFoot] });
        }

        if (mesh.IsFixed(edge[0], Freedom.Y))
        {
            model.Fix(column[0], isFixed ? Freedom.Translations : Freedom.Y);
        }
    }

    private Vec3 Velocity(Node node) => Stepper.Problem.Translation(node, Stepper.Problem.TrialVelocities);

    /// <summary>σx and τxy.</summary>
    private Vec3 Stress(Layer layer)
    {
        (double mean, Vec3 deviator) = state!.StressChange(layer.Own);
        return new Vec3(mean + deviator.X + (deviator.Z * QuadFields.InverseRootThree), deviator.Y, 0);
    }

    private sealed class Layer
    {
        public Layer(Quad beside, Quad own, Vec3 bottom, Vec3 top, double beta)
        {
            SoilMaterial soil = beside.Material;
            (Beside, Own, Beta) = (beside, own, beta);
            Height = top.Y - bottom.Y;
            HalfArea = Height * beside.Width / 2;
            Outward = Math.Sign(bottom.X - beside.CornerNodes.Average(node => node.Position.X));
            Impedance = HalfArea * Math.Sqrt(soil.MassPerVolume) * new Vec3(Math.Sqrt(soil.ConstrainedModulus), Math.Sqrt(soil.Shear), 0);
        }

        public Quad Beside { get; }

        public Quad Own { get; }

        public double Beta { get; }

        public double Height { get; }

        public double HalfArea { get; }

        /// <summary>The x component of the side's outward normal.</summary>
        public double Outward { get; }

        /// <summary>The dashpots in x and y at each of the layer's two nodes.</summary>
        public Vec3 Impedance { get; }

        public Vec3 AtRest { get; set; }

        public Vec3 Drag(Vec3 velocity) => new(Impedance.X * velocity.X, Impedance.Y * velocity.Y, 0);
    }
}
