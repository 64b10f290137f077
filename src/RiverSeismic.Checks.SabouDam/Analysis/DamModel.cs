using RiverSeismic.FrameFem;
using RiverSeismic.Sections;

namespace RiverSeismic.Checks.SabouDam;

/// <summary>The finite-element model of a frame, or of what is left of it without one member.</summary>
internal sealed class DamModel
{
    private readonly Dictionary<string, Node> nodes = [];
    private readonly Dictionary<SteelPipeSection, FibreSection> sections = [];

    // Null for an elastic model.
    private readonly SabouDamOptions? pushover;

    private DamModel(DamFrame frame, DamMember? lost, SabouDamOptions? pushover)
    {
        this.pushover = pushover;
        Frame = frame;
        Lost = lost;
        Kinematics kinematics = pushover?.Kinematics ?? Kinematics.SmallDisplacements;
        Fem = frame.IsPlane ? FemModel.Plane(kinematics) : FemModel.Space(kinematics);
        Meshes = [.. frame.Members.Where(member => !ReferenceEquals(member, lost)).Select(AddMember)];
    }

    public DamFrame Frame { get; }

    public DamMember? Lost { get; }

    public FemModel Fem { get; }

    public IReadOnlyList<MemberMesh> Meshes { get; }

    public static DamModel Elastic(DamFrame frame, DamMember? lost = null) => new(frame, lost, null);

    public static DamModel OfFibres(DamFrame frame, DamMember? lost, SabouDamOptions options) => new(frame, lost, options);

    /// <summary>The node, or null if it went with the lost member.</summary>
    public Node? Find(DamNode node) => nodes.GetValueOrDefault(node.Name);

    public Direction Along(Vector vector) => Frame.IsPlane ? Direction.Of(vector.X, vector.Z) : Direction.Of(vector.X, vector.Y, vector.Z);

    private Node AddNode(string name, Vector at) => Frame.IsPlane
        ? Fem.AddNode(name, Length.FromMeters(at.X), Length.FromMeters(at.Z))
        : Fem.AddNode(name, Length.FromMeters(at.X), Length.FromMeters(at.Y), Length.FromMeters(at.Z));

    private Node NodeAt(DamNode node)
    {
        if (Find(node) is Node known)
        {
            return known;
        }

        Node added = nodes[node.Name] = AddNode(node.Name, node.Position);
        if (node.Support != DamSupport.None)
        {
            Fem.Fix(added, node.Support == DamSupport.Fixed ? Freedom.All : Freedom.Translations);
        }

        return added;
    }

    private MemberMesh AddMember(DamMember member)
    {
        DamNode[] ends = Frame.EndsOf(member);
        Vector chord = Frame.ChordOf(member);
        double[] fractions = pushover is null
            ? MemberMesh.Even(member, chord.Size)
            : MemberMesh.Graded(member, chord.Size, pushover.Ultimate.Gauge, pushover.MeshRefinement);
        Vector bow = Bow(chord);
        var beams = new Beam[fractions.Length - 1];
        Node from = NodeAt(ends[0]);
        for (int i = 0; i < beams.Length; i++)
        {
            bool isLast = i == beams.Length - 1;
            double reach = fractions[i + 1];
            Vector place = ends[0].Position + (reach * chord) + (double.SinPi(reach) * bow);
            Node to = isLast ? NodeAt(ends[1]) : AddNode($"within {member.Name}", place);
            DamJoint? joint = i == 0 ? member.StartJoint : isLast ? member.EndJoint : null;
            var pins = new BeamOptions { PinnedStart = i == 0 && member.PinnedStart, PinnedEnd = isLast && member.PinnedEnd };
            beams[i] = AddElement(member, (from, to), joint, (reach - fractions[i]) * chord.Size, pins);
            from = to;
        }

        return new MemberMesh(member, chord.Size, fractions, beams);
    }

    private Beam AddElement(DamMember member, (Node From, Node To) ends, DamJoint? joint, double length, BeamOptions pins)
    {
        SteelPipeSection tube = member.Tube;
        if (pushover is null)
        {
            FlexuralRigidity bending = joint is null ? tube.Rigidity() : JointElement.Rigidity(joint, tube, length);
            var stiffness = new BeamStiffness(tube.Modulus * tube.Area, bending) { BendingY = bending, Torsion = tube.TorsionalRigidity };
            return Fem.AddBeam(member.Name, ends.From, ends.To, stiffness, pins);
        }

        if (!sections.TryGetValue(tube, out FibreSection? section))
        {
            section = sections[tube] = tube.ToFibreSection(pushover.Constants.SteelHardening);
        }

        return Fem.AddBeam(member.Name, ends.From, ends.To, joint is null ? section : JointElement.Section(joint, tube, length), pins);
    }

    /// <summary>The offset of a member's middle: downstream or down, as the loads bend it, and in space as much to the side.</summary>
    private Vector Bow(Vector chord)
    {
        if (pushover?.Kinematics != Kinematics.Corotational)
        {
            return default;
        }

        Vector axis = chord.Unit;
        Vector Square(Vector vector) => axis.Cross(vector.Cross(axis));
        Vector first = Square(Math.Abs(axis.X) < 0.9 ? Vector.Downstream : Vector.Down).Unit;
        Vector side = Frame.IsPlane ? default : axis.Cross(first);
        return pushover.Constants.InitialBow.SiValue * chord.Size * (first + side);
    }
}
