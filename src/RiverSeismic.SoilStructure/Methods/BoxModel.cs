using RiverSeismic.FrameFem;
using RiverSeismic.Piles;
using RiverSeismic.Sections;

namespace RiverSeismic.SoilStructure;

/// <summary>
/// The model of one static case, in two stages. At rest the box stands on its foundation alone, under given earth and water
/// pressures. The ground round it is installed for the earthquake, and starts from those pressures.
/// </summary>
internal sealed class BoxModel
{
    // The seismic modulus of the ground is twice that under permanent loads.
    private const double RestingModulusRatio = 0.5;

    // A force within this part of its limit has reached it.
    private const double AtLimit = 1 - 1e-6;

    // Friction converges linearly, so each further digit is dear, and these are more than a check can use.
    private static readonly SolverOptions Convergence = new() { Tolerance = 1e-6 };

    private readonly RestingBox rest;
    private readonly LoadCase atRest = new("at rest") { Steps = 1 };
    private readonly List<(ContactPatch Patch, Spring Normal, Spring Shear)> restingBase = [];
    private readonly List<(ContactPatch Patch, Func<ModelState, (double Up, double Right)> Force)> seismicBase = [];
    private readonly List<(double Area, Func<ModelState, bool> IsAtStrength)> faces = [];
    private BoxPiles? piles;

    public BoxModel(RestingBox rest)
    {
        this.rest = rest;
        Earthquake = new LoadCase("earthquake") { Steps = rest.IsNonlinear ? 12 : 2 };
        Frame = new BoxFrame(Model, Setup, rest.SkeletonAt);
        Setup.Permanent.Total.ApplyTo(atRest, Frame.Nodes);
        Earthquake.Install([.. Frame.Braces]);
    }

    public FemModel Model { get; } = FemModel.Plane();

    public BoxFrame Frame { get; }

    /// <summary>The second stage.</summary>
    public LoadCase Earthquake { get; }

    private BoxSetup Setup => rest.Setup;

    /// <summary>Adds the piles, or the springs that carry a spread base at rest.</summary>
    /// <param name="soil">The state of the ground round the piles.</param>
    /// <param name="mesh">The mesh that holds the piles' springs, or null for springs to the ground.</param>
    public void AddFoundation(SoilState soil, SoilMesh? mesh = null)
    {
        if (Setup.Geometry.Box.Foundation is BoxOnPiles)
        {
            piles = new BoxPiles(Model, Frame, Setup, rest.IsNonlinear, soil, mesh);
            return;
        }

        foreach (ContactPatch patch in Setup.BaseSprings.Patches)
        {
            Node node = Frame.Nodes[patch.Node];
            double stiffness = RestingModulusRatio * patch.Modulus * patch.Area;
            UniaxialLaw bearing = Setup.Options.SlipsAndSeparates ? GapLaw.CompressionOnly(stiffness) : new ElasticLaw(stiffness);
            Spring normal = Model.AddGroundSpring($"ground under {node}", node, Direction.Y, bearing);
            Spring shear = Model.AddGroundSpring(
                $"ground along {node}", node, Direction.X, new ElasticLaw(Setup.BaseSprings.ShearRatio.Value * stiffness));
            restingBase.Add((patch, normal, shear));
            Earthquake.Freeze(normal, shear);
        }
    }

    public void DisplacePiles(Func<double, double> displacementAtDepth) => piles?.DisplaceGround(Earthquake, displacementAtDepth);

    public void Shake(NodalLoads loads) => loads.ApplyTo(Earthquake, Frame.Nodes);

    /// <summary>Adds the springs of a patch, whose ground moves to the right and holds a shear stress.</summary>
    public void AddSprings(ContactPatch patch, double shearRatio, double displacement, double shearStress)
    {
        double shearModulus = shearRatio * patch.Modulus;
        if (shearModulus <= 0)
        {
            return;
        }

        // The stress of the free field goes through the shear spring as a further movement, so that slip limits their sum.
        // It acts with the displacement on the roof, against it on the base, up the right wall and down the left.
        double lead = shearStress / shearModulus;
        Node node = Frame.Nodes[patch.Node];
        if (patch.IsRoof)
        {
            // The cover rides on the roof, so its pressure does not change.
            double limit = Setup.Options.SlipsAndSeparates
                ? patch.Area * (patch.Cohesion + (patch.Friction * patch.Pressure))
                : double.PositiveInfinity;
            Spring cover = Model.AddGroundSpring(
                $"cover on {node}", node, Direction.X, new ElasticPlasticLaw(shearModulus * patch.Area, -limit, limit));
            Earthquake.Install(cover).DisplaceGround(cover, Length.FromMeters(displacement + lead));
            faces.Add((patch.Area, state => Math.Abs(state.Force(cover).Newtons) >= AtLimit * limit));
            return;
        }

        Node ground = Model.AddNode(FormattableString.Invariant($"ground {Model.Nodes.Count} at {node}"), node.X, node.Y);
        Model.Fix(ground);
        AddContact(patch, ground, patch.Modulus, shearModulus);
        Earthquake.Displace(ground, Direction.X, Length.FromMeters(displacement + (patch.Normal.Y * lead)));
        Earthquake.Displace(ground, Direction.Y, Length.FromMeters(patch.Normal.X * lead));
    }

    /// <summary>Joins a patch to a node of the ground, from the start of the earthquake.</summary>
    public void AddContact(ContactPatch patch, Node ground, double normalModulus, double shearModulus)
    {
        Node node = Frame.Nodes[patch.Node];
        string name = FormattableString.Invariant($"contact {Model.Elements.Count} at {node}");
        var normal = Direction.Of(patch.Normal.X, patch.Normal.Y);
        Func<ModelState, (double, double)> onBase;
        if (Setup.Options.SlipsAndSeparates)
        {
            double initial = patch.IsBase ? Math.Max(0, rest.BasePressures[patch.Node]) : patch.Pressure;
            Joint joint = Model.AddJoint(name, node, ground, normal, Area.FromSquareMeters(patch.Area), new JointLaw
            {
                NormalStiffness = SubgradeModulus.FromNewtonsPerCubicMeter(normalModulus),
                ShearStiffness = SubgradeModulus.FromNewtonsPerCubicMeter(shearModulus),
                Cohesion = Pressure.FromPascals(patch.Cohesion),
                FrictionAngle = Angle.FromRadians(Math.Atan(patch.Friction)),
                InitialPressure = Pressure.FromPascals(initial),
                PressureLimit = patch.PressureLimit is double limit ? Pressure.FromPascals(limit) : null,
            });
            Earthquake.Install(joint);
            faces.Add((patch.Area, state => IsAtStrength(patch, state.Contact(joint))));
            onBase = state =>
                (patch.Area * (state.Contact(joint).Pressure.Pascals - initial), patch.Area * state.Contact(joint).Shear.Pascals);
        }
        else
        {
            var along = Direction.Of(-patch.Normal.Y, patch.Normal.X);
            Spring across = Model.AddSpring(name + ", normal", node, ground, normal, new ElasticLaw(normalModulus * patch.Area));
            Spring shear = Model.AddSpring(name + ", shear", node, ground, along, new ElasticLaw(shearModulus * patch.Area));
            Earthquake.Install(across, shear);
            onBase = state => (-state.Force(across).Newtons, state.Force(shear).Newtons);
        }

        if (patch.IsBase)
        {
            seismicBase.Add((patch, onBase));
        }
    }

    public (BoxState? State, IReadOnlyDictionary<int, double> BasePressures, Text? Failure) SolveAtRest(CancellationToken cancellationToken)
    {
        // A second stage keeps the braces out of the first.
        LoadCase bracing = new LoadCase("in-plane walls") { Steps = 1 }.Install([.. Frame.Braces]);
        StaticResult result = StaticAnalysis.Run(Model, [atRest, bracing], Convergence, null, cancellationToken);
        if (!result.Converged)
        {
            return (null, new Dictionary<int, double>(), result.Failure);
        }

        ModelState state = result.Final;
        return (
            Read("rest", new Text("at rest", "常時"), state, state, isLiquefied: false),
            restingBase.DistinctBy(spring => spring.Patch.Node)
                .ToDictionary(spring => spring.Patch.Node, spring => -state.Force(spring.Normal).Newtons / spring.Patch.Area),
            null);
    }

    public (BoxState? State, Text? Failure) Solve(StaticCase seismicCase, CancellationToken cancellationToken)
    {
        StaticResult result = StaticAnalysis.Run(Model, [atRest, Earthquake], Convergence, null, cancellationToken);
        return result.Converged
            ? (Read(seismicCase.Id, seismicCase.Title, result.Final, result.Stages[0], seismicCase.IsLiquefied), null)
            : (null, result.Failure);
    }

    private static bool IsAtStrength(ContactPatch patch, JointContact contact) =>
        contact.Status == ContactStatus.Slipping || contact.Pressure.Pascals >= AtLimit * patch.PressureLimit;

    private BoxState Read(string id, Text title, ModelState state, ModelState resting, bool isLiquefied)
    {
        FrameValues values = Frame.Read(state);
        return new BoxState(id, title)
        {
            Members = Frame.Results.Members(values, Frame.ReadNodes(resting)),
            Storeys = Frame.Results.Storeys(values),
            InPlaneWalls = Frame.Results.InPlaneWalls(values),
            BaseLoads = piles is null ? ReadBase(state) : null,
            Piles = piles?.Read(state),
            IsLiquefied = isLiquefied,
            SlippingShare = faces.Count == 0
                ? 0
                : faces.Where(face => face.IsAtStrength(state)).Sum(face => face.Area) / faces.Sum(face => face.Area),
        };
    }

    private BaseLoads ReadBase(ModelState state)
    {
        BoxGeometry geometry = Setup.Geometry;
        (double vertical, double horizontal, double moment) = (0, 0, 0);
        foreach ((ContactPatch patch, (double up, double right)) in restingBase
            .Select(spring => (spring.Patch, (-state.Force(spring.Normal).Newtons, -state.Force(spring.Shear).Newtons)))
            .Concat(seismicBase.Select(contact => (contact.Patch, contact.Force(state)))))
        {
            (double x, double y) = Setup.Grid.Points[patch.Node];
            vertical += up;
            horizontal -= right;
            moment += (up * (x - geometry.BaseCentre)) - (right * (y + geometry.BaseDepth));
        }

        return new BaseLoads
        {
            Vertical = Force.FromNewtons(vertical * geometry.BlockLength),
            Horizontal = Force.FromNewtons(horizontal * geometry.BlockLength),
            Moment = Torque.FromNewtonMeters(moment * geometry.BlockLength),
        };
    }
}
