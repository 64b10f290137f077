using RiverSeismic.FrameFem;
using RiverSeismic.Ground;
using RiverSeismic.Piles;

namespace RiverSeismic.SoilStructure;

/// <summary>A box with its masses and piles in a mesh of soil. It serves one analysis: the modes, or one shaking.</summary>
internal sealed class DynamicModel
{
    private const int ModesSearched = 8;
    private const double LargestDrainedPoissonRatio = 0.49;

    private readonly DynamicGround ground;
    private readonly Dictionary<Element, double> damping = [];

    public DynamicModel(DynamicGround ground, MemberLaws laws)
    {
        this.ground = ground;
        Laws = laws;
        Frame = new BoxFrame(Model, Setup, laws.SkeletonAt);
        foreach ((MemberGrid member, IReadOnlyList<Beam> beams) in Setup.Grid.Members.Zip(Frame.Beams))
        {
            for (int i = 0; i < beams.Count; i++)
            {
                damping[beams[i]] =
                    ground.Constants.MemberDamping.Value * laws.DampedPart(member.Member, member.MiddleOf(member.First + i));
            }
        }

        Damp(Frame.Braces.Concat(BoxMasses.Add(Model, Frame, Setup)), ground.Constants.MemberDamping.Value);
        Mesh = ground.NewMesh(Model, hasBox: true);
        if (Setup.Geometry.Box.Foundation is BoxOnPiles)
        {
            int before = Model.Elements.Count;
            Piles = new BoxPiles(Model, Frame, Setup, laws.IsLevel2, SoilState.Seismic, Mesh, hasMass: true);

            // Their springs have none, since it would go on resisting after the soil has yielded.
            Damp(Model.Elements.Skip(before).OfType<Beam>(), ground.Constants.SoilDamping.Value);
        }

        ground.Fill(Mesh);
        foreach (SoilCell cell in Mesh.Cells)
        {
            damping[cell.Quad] = ground.LawOf(cell.Row).Damping;
        }

        Interface = new BoxInterface(ground, Frame, Mesh);
    }

    public FemModel Model { get; } = FemModel.Plane();

    public BoxSetup Setup => ground.Setup;

    public MemberLaws Laws { get; }

    public BoxFrame Frame { get; }

    public SoilMesh Mesh { get; }

    public BoxPiles? Piles { get; }

    public BoxInterface Interface { get; }

    /// <summary>The viscous damping ratio of each element that has any.</summary>
    public IReadOnlyDictionary<Element, double> Damping => damping;

    /// <summary>
    /// The main horizontal mode with the initial stiffness, the sides on level rollers and the box bonded. The ground is fixed from
    /// the engineering base down: more of the half-space would lower the frequency, and so raise the damping.
    /// </summary>
    public Frequency FirstFrequency(CancellationToken cancellationToken)
    {
        Interface.AddBonded();
        Node[] held =
            [.. Mesh.Cells.SelectMany(cell => cell.Corners).Distinct().Where(node => -node.Y.Meters > Setup.EngineeringBase - 1e-6)];
        foreach (Node node in held)
        {
            Model.Fix(node, Freedom.X | Freedom.Y);
        }

        foreach (Node node in Mesh.LeftNodes.Concat(Mesh.RightNodes).Except(held))
        {
            Model.Fix(node, Freedom.Y);
        }

        return Frequency.FromHertz(1 / ModalAnalysis.Run(Model, ModesSearched, cancellationToken).Dominant(Direction.X).Period.Seconds);
    }

    /// <summary>
    /// Finds the state at rest and adds the vertical coefficient, both with a smooth interface, and then makes the interface rough.
    /// The ground starts from its K0 stresses, which balance its weight, so only what the box changes is solved for.
    /// </summary>
    /// <param name="downward">The vertical coefficient, positive downward.</param>
    /// <param name="cancellationToken">Stops the analysis.</param>
    /// <exception cref="CalculationException">The static loads find no equilibrium.</exception>
    public (LoadCase[] Stages, BoxState AtRest) Settle(double downward, CancellationToken cancellationToken)
    {
        ground.AddViscousBoundaries(Mesh);
        Element[] smooth = Interface.AddSmooth();
        var weight = new LoadCase("self weight") { Steps = 2 };
        Setup.Permanent.Total.ApplyTo(weight, Frame.Nodes);
        Interface.PressBase(weight);
        LoadCase vertical = new LoadCase("vertical coefficient") { Steps = 2 }
            .Freeze([.. AddDrainedSoil()])
            .Install([.. Mesh.Cells.Select(cell => cell.Quad)])
            .Install([.. Frame.Braces])
            .AddInertia(-Direction.Y, Acceleration.FromMetersPerSecondSquared(downward * BoxSetup.Gravity));
        StaticResult settled = StaticAnalysis.Run(Model, [weight, vertical], null, null, cancellationToken);
        ModelState final = settled.Final;
        ModelState resting = settled.Stages[0];
        BoxState atRest = Read("rest", new Text("at rest", "常時"), resting, Frame.ReadNodes(resting));
        if (atRest.BaseLoads?.Vertical.Newtons <= 0)
        {
            throw new CalculationException("The box floats: the water under it lifts more than it weighs.");
        }

        LoadCase contact = new LoadCase("contact") { Steps = 1 }.Freeze(smooth).Install(Interface.AddRough(final));
        return ([weight, vertical, contact], atRest);
    }

    public BoxState Read(string id, Text title, ModelState state, Movement[] atRest)
    {
        FrameValues values = Frame.Read(state);
        return new BoxState(id, title)
        {
            Members = Frame.Results.Members(values, atRest),
            Storeys = Frame.Results.Storeys(values),
            InPlaneWalls = Frame.Results.InPlaneWalls(values),
            BaseLoads = Piles is null ? Interface.ReadBase(state) : null,
            Piles = Piles?.Read(state),
        };
    }

    private void Damp(IEnumerable<Element> elements, double ratio)
    {
        foreach (Element element in elements)
        {
            damping[element] = ratio;
        }
    }

    // Under self weight the soil is elastic and drained, with the Poisson's ratio that gives K0. Rock keeps its own.
    private List<Element> AddDrainedSoil()
    {
        double atRest = Setup.AtRestCoefficient.Value;
        double drained = Math.Min(atRest / (1 + atRest), LargestDrainedPoissonRatio);
        var quads = new List<Element>(Mesh.Cells.Count);
        foreach (IGrouping<LayerLaw, SoilCell> layer in Mesh.Cells.GroupBy(cell => ground.LawOf(cell.Row)))
        {
            double poisson = layer.Key.Stratum.Layer is { Kind: SoilKind.Rock, PoissonRatio: double own } ? own : drained;
            var soil = new ElasticSoil(Pressure.FromPascals(layer.Key.InitialModulus), poisson, Density.Zero);
            quads.AddRange(layer.Select(cell =>
                Model.AddQuad(cell.Quad.Name + ", drained", cell.Corners[0], cell.Corners[1], cell.Corners[2], cell.Corners[3], soil)));
        }

        return quads;
    }
}
