using RiverSeismic.FrameFem;
using RiverSeismic.Piles;
using RiverSeismic.Sections;

namespace RiverSeismic.SoilStructure;

/// <summary>The face between a box and its mesh: smooth under the static loads, and then bonded or able to slip and open.</summary>
internal sealed class BoxInterface
{
    // Joints that open and slip are this much softer than a bond: as a sheet of soil 0.1 m thick. Stiffer ones chatter.
    private const double JointSoftening = 0.2;

    private readonly FemModel model;
    private readonly BoxSetup setup;
    private readonly Face[] faces;

    public BoxInterface(DynamicGround ground, BoxFrame frame, SoilMesh mesh)
    {
        (model, setup) = (mesh.Model, ground.Setup);
        faces =
        [
            .. from patch in new GroundSprings(setup, needsModuli: false).Patches
               let soil = mesh.NodeBeside(patch.Node)
               where soil is not null
               let modulus = ground.LawAt(patch.Depth).InitialModulus
               select new Face(patch, frame.Nodes[patch.Node], soil, SoilMesh.JointStiffness(modulus)),
        ];
    }

    private IEnumerable<Face> Base => faces.Where(face => face.Patch.IsBase);

    private bool Slips => setup.Options.SlipsAndSeparates;

    /// <summary>Presses on the base as the undisturbed ground did. The walls and the roof have that among their permanent loads.</summary>
    public void PressBase(LoadCase stage)
    {
        foreach (Face face in Base)
        {
            stage.AddForce(face.Box, Direction.Y, Force.FromNewtons(face.Patch.Area * face.Patch.Pressure));
        }
    }

    /// <summary>Adds contact that takes no shear, and that starts from the pressures of the undisturbed ground.</summary>
    public Element[] AddSmooth() => Array.ConvertAll(faces, face => face.Smooth = Slips
        ? AddJoint(face, face.Patch.Pressure, shearStiffness: 0)
        : AddSpring(face, face.Normal, face.Stiffness.Normal));

    /// <summary>Adds the contact of the shaking, which goes on from the pressures of a static state.</summary>
    public Element[] AddRough(ModelState settled) => Slips
        ? Array.ConvertAll(faces, face => face.Across = AddJoint(face, SmoothPressure(face, settled), face.Stiffness.Shear))
        : AddBonded();

    public Element[] AddBonded() =>
    [
        .. faces.SelectMany(face => new[]
        {
            face.Across = AddSpring(face, face.Normal, face.Stiffness.Normal),
            face.Along = AddSpring(face, Direction.Of(-face.Patch.Normal.Y, face.Patch.Normal.X), face.Stiffness.Shear),
        }),
    ];

    /// <summary>What the whole block puts on the ground under its base.</summary>
    public BaseLoads ReadBase(ModelState state)
    {
        BoxGeometry geometry = setup.Geometry;
        (double vertical, double horizontal, double moment, double centre) = (0, 0, 0, geometry.BaseCentre);
        foreach (Face face in Base)
        {
            (double up, double right) = ForceOn(face, state);
            (double x, double y) = setup.Grid.Points[face.Patch.Node];
            vertical += up;
            horizontal -= right;
            moment += (up * (x - centre)) - (right * (y + geometry.BaseDepth));
        }

        return new BaseLoads
        {
            Vertical = Force.FromNewtons(vertical * geometry.BlockLength),
            Horizontal = Force.FromNewtons(horizontal * geometry.BlockLength),
            Moment = Torque.FromNewtonMeters(moment * geometry.BlockLength),
        };
    }

    private static double SmoothPressure(Face face, ModelState state) => face.Smooth is Joint joint
        ? Math.Max(0, state.Contact(joint).Pressure.Pascals)
        : face.Patch.Pressure - (state.Force((Spring)face.Smooth!).Newtons / face.Patch.Area);

    private static (double Up, double Right) ForceOn(Face face, ModelState state)
    {
        double area = face.Patch.Area;
        if (face.Across is Joint joint)
        {
            JointContact contact = state.Contact(joint);
            return (area * contact.Pressure.Pascals, area * contact.Shear.Pascals);
        }

        double settled = area * SmoothPressure(face, state);
        return face.Across is Spring across ? (settled - state.Force(across).Newtons, state.Force(face.Along!).Newtons) : (settled, 0);
    }

    private string NameOf(Face face) => FormattableString.Invariant($"contact {model.Elements.Count} at {face.Box}");

    private Spring AddSpring(Face face, Direction direction, double modulus) =>
        model.AddSpring(NameOf(face), face.Box, face.Soil, direction, new ElasticLaw(modulus * face.Patch.Area));

    private Joint AddJoint(Face face, double pressure, double shearStiffness) =>
        model.AddJoint(NameOf(face), face.Box, face.Soil, face.Normal, Area.FromSquareMeters(face.Patch.Area), new JointLaw
        {
            NormalStiffness = SubgradeModulus.FromNewtonsPerCubicMeter(JointSoftening * face.Stiffness.Normal),
            ShearStiffness = SubgradeModulus.FromNewtonsPerCubicMeter(JointSoftening * shearStiffness),
            Cohesion = Pressure.FromPascals(face.Patch.Cohesion),
            FrictionAngle = Angle.FromRadians(Math.Atan(face.Patch.Friction)),
            InitialPressure = Pressure.FromPascals(pressure),
        });

    private sealed record Face(ContactPatch Patch, Node Box, Node Soil, (double Normal, double Shear) Stiffness)
    {
        public Direction Normal => Direction.Of(Patch.Normal.X, Patch.Normal.Y);

        public Element? Smooth { get; set; }

        public Element? Across { get; set; }

        public Spring? Along { get; set; }
    }
}
