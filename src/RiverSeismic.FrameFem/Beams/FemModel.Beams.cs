using RiverSeismic.Sections;

namespace RiverSeismic.FrameFem;

public sealed partial class FemModel
{
    // Nodes nearer than this, in metres, stand at one place.
    internal const double SamePlace = 1e-6;

    // Two copies of this many numbers take 3.2 GB.
    private const long MostHistory = 200_000_000;

    private static readonly BeamOptions PlainBeam = new();

    private long historySize;

    /// <summary>Adds an elastic beam.</summary>
    public Beam AddBeam(string name, Node start, Node end, BeamStiffness stiffness, BeamOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(stiffness);
        var faults = new InputFaults($"Beam \"{name}\"");
        double[] rigidities =
        [
            stiffness.Axial.Newtons, stiffness.Bending.NewtonSquareMeters,
            stiffness.BendingY?.NewtonSquareMeters ?? 0, stiffness.Torsion?.NewtonSquareMeters ?? 0,
        ];
        string[] names = IsPlane ? ["EA", "EI"] : ["EA", "EI about z", "EI about y", "GJ"];
        for (int i = 0; i < names.Length; i++)
        {
            faults.Positive(rigidities[i], names[i]);
        }

        return AddBeam(name, (start, end), (rigidities, null), options ?? PlainBeam, faults);
    }

    /// <summary>
    /// Adds a nonlinear beam: an M-φ member with an <see cref="UncoupledSection"/>, or a fibre member with a <see cref="FibreSection"/>.
    /// Its curvature is linear along it, so divide a member where it yields. Beams that share one section object run faster.
    /// </summary>
    public Beam AddBeam(string name, Node start, Node end, BeamSection section, BeamOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(section);
        var faults = new InputFaults($"Beam \"{name}\"");
        faults.Require(IsPlane || section.IsSpatial, $"Its section has no torsional stiffness, which a space model needs.");
        long history = historySize + (long)section.StateSize * (options ?? PlainBeam).IntegrationPoints;
        faults.Require(history <= MostHistory, $"With it the sections would pass the limit of {MostHistory} history values.");
        Beam beam = AddBeam(name, (start, end), ([], section), options ?? PlainBeam, faults);
        historySize = history;
        return beam;
    }

    private Beam AddBeam(
        string name, (Node Start, Node End) ends, (double[] Rigidities, BeamSection? Section) body, BeamOptions options, InputFaults faults)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Vec3 chord = Own(ends.End).Position - Own(ends.Start).Position;
        (double from, double back) = (options.RigidStart.Meters, options.RigidEnd.Meters);
        Triad axes = BeamAxes(chord, options.LocalY);
        Validate(options, chord.Length, axes, faults);

        var joints = new List<Hinge>();
        Node first = BeamEnd($"{name}, start", ends.Start, from * axes.X, axes, options.PinnedStart, options.StartJoint, joints);
        Node last = BeamEnd($"{name}, end", ends.End, -back * axes.X, axes, options.PinnedEnd, options.EndJoint, joints);
        double halfMass = options.MassPerLength.KilogramsPerMeter * chord.Length / 2;
        if (halfMass > 0)
        {
            AddInertia(ends.Start, halfMass, Freedom.Translations, Freedom.Translations);
            AddInertia(ends.End, halfMass, Freedom.Translations, Freedom.Translations);
        }

        return Add(new Beam(name, ends.Start, ends.End)
        {
            Axes = axes,
            First = first,
            Last = last,
            FlexibleFrom = from,
            FlexibleLength = chord.Length - from - back,
            Rigidities = body.Rigidities,
            Section = body.Section,
            Rule = GaussRule.Of(options.IntegrationPoints),
            HalfMass = halfMass,
            Joints = joints.AsReadOnly(),
        });
    }

    private static Triad BeamAxes(Vec3 chord, Direction? localY)
    {
        Vec3 x = chord.Normalised();
        Vec3 level = Vec3.UnitZ.Cross(x);
        Vec3 normal = x.Cross(localY?.Vector ?? (level.Length > 1e-6 ? level : Vec3.UnitY));
        Vec3 z = normal.Length > 1e-7 ? normal.Normalised() : default;
        return new Triad(x, z.Cross(x), z);
    }

    private void Validate(BeamOptions options, double length, Triad axes, InputFaults faults)
    {
        double rigid = options.RigidStart.Meters + options.RigidEnd.Meters;
        if (faults.Require(length > SamePlace, $"Its two nodes stand at one place."))
        {
            faults.Require(length - rigid > SamePlace, $"Its rigid zones take {rigid} m of its {length} m, and leave no flexible part.");
            faults.Require(axes.Z != default, $"Its local y lies along it.");
        }

        faults.NotNegative(options.RigidStart.Meters, "The rigid zone at its start, in m,");
        faults.NotNegative(options.RigidEnd.Meters, "The rigid zone at its end, in m,");
        faults.NotNegative(options.MassPerLength.KilogramsPerMeter, "Its mass, in kg/m,");
        faults.InRange(options.IntegrationPoints, GaussRule.FewestPoints, GaussRule.MostPoints, "The number of integration points");
        faults.Require(!IsPlane || options.LocalY is null, $"Its local y cannot be chosen in a plane model.");
        faults.Require(
            !(options.PinnedStart && options.StartJoint is not null) && !(options.PinnedEnd && options.EndJoint is not null),
            $"One end has both a pin and a joint.");
        faults.ThrowIfAny();
    }

    /// <summary>
    /// The node at which the flexible part ends. A rigid zone, a pin or a joint needs an inner node, held by constraints.
    /// </summary>
    private Node BeamEnd(string name, Node node, Vec3 offset, Triad axes, bool isPinned, UniaxialLaw? joint, List<Hinge> joints)
    {
        bool turnsFreely = isPinned || joint is not null;
        if (offset == default && !turnsFreely)
        {
            return node;
        }

        Node inner = AddInnerNode(name, node.Position + offset);
        LinkTranslations(node, inner);
        if (!turnsFreely)
        {
            Tie(node, inner, Freedom.Rotations);
        }
        else if (!IsPlane)
        {
            TieRotation(node, inner, axes.X);
        }

        if (joint is not null)
        {
            joints.Add(Add(new Hinge($"{name} joint", node, inner, axes.Z, joint)));
            if (!IsPlane)
            {
                joints.Add(Add(new Hinge($"{name} joint about y", node, inner, axes.Y, joint)));
            }
        }

        return inner;
    }
}
