using RiverSeismic.FrameFem;

namespace RiverSeismic.Checks.Gate;

/// <summary>A plastic hinge in a model, with the section whose axial force it follows.</summary>
internal sealed record PlacedHinge(Hinge Element, HingeLaw Law, Probe Probe);

/// <summary>Builds a pier or a leg of columns: elastic pieces between rigid hinge zones (figures A1.1 and A2.1).</summary>
internal sealed class Upright
{
    private const int PierPieces = 5;
    private const int ColumnPieces = 2;
    private const double ReleasedStiffness = 0.01;

    // In metres. A level closer than this to a section that is checked needs no section of its own.
    private const double LeastPiece = 0.05;

    // Appendix 1 asks for a stiffness after yield that is very small but not zero.
    private const double Hardening = 1e-6;

    private readonly GateFrame frame;
    private readonly UprightShape shape;
    private readonly HingeModel mode;
    private readonly List<(double Top, Node Middle)> pieces = [];
    private readonly double lowestCarried;
    private readonly double highestCarried;

    public Upright(GateFrame frame, UprightShape shape, Node foot, Node head)
    {
        this.frame = frame;
        this.shape = shape;
        (Foot, Head) = (foot, head);
        mode = shape.Carrier.Member == GateMember.Pier ? frame.Kind.Piers : frame.Kind.Columns;
        UprightHinges? hinges = mode == HingeModel.None ? null : frame.Kind.Hinges![shape.Carrier];
        double footZone = hinges?.Foot.Length ?? 0;
        double headZone = hinges?.Head?.Length ?? 0;

        // Without a hinge, the rigid zone of a joint begins a quarter of the member's depth inside the beam.
        double intoJoint = shape.IsFramed && hinges is null
            ? Math.Min(shape.FootSection.Depth / 4, (shape.HeadLevel - shape.ClearTop) / 2)
            : 0;
        (double from, double to) = (shape.FootLevel + footZone, shape.ClearTop + intoJoint - headZone);
        lowestCarried = shape.FootLevel + (footZone / 2);
        highestCarried = to + (headZone / 2);

        Node first = NodeAt(from);
        Node last = AddPieces(first, from, to, hinges, out Beam lowest, out Beam highest);
        Load[] beneath = shape.Carrier.Member == GateMember.Pier && hinges is not null
            ? [.. frame.Loads.All.Where(load => load.Carrier == shape.Carrier && load.Level < lowestCarried)]
            : [];
        MemberSection footSection = hinges?.Foot.Section ?? shape.FootSection;
        Probe footProbe = ProbeAt(Station.Foot, new Text("foot", "下端"), lowestCarried, footSection, lowest, 0);
        footProbe = footProbe with { Lever = -footZone / 2, Beneath = beneath, WeightBeneath = beneath.Sum(load => load.Weight) };
        frame.Probes.Add(footProbe);
        Join(foot, first, hinges?.Foot, footProbe);
        MemberSection headSection = hinges?.Head?.Section ?? shape.SectionAt(shape.ClearTop);
        Probe headProbe = ProbeAt(Station.Head, new Text("head", "上端"), highestCarried, headSection, highest, 1);
        headProbe = headProbe with { Lever = headZone / 2 };
        if (shape.IsFramed)
        {
            frame.Probes.Add(headProbe);
        }

        Join(last, head, hinges?.Head, headProbe);
    }

    public Node Foot { get; }

    public Node Head { get; }

    /// <summary>The node that takes a load at a level: the middle of its piece, so that the forces between pieces are exact.</summary>
    public Node NodeFor(double level) =>
        level < lowestCarried ? Foot
        : level >= highestCarried ? Head
        : pieces.FirstOrDefault(piece => level < piece.Top, pieces[^1]).Middle;

    private Node NodeAt(double level) => frame.AddNode(shape.Name, shape.At, level);

    private Node AddPieces(Node first, double from, double to, UprightHinges? hinges, out Beam lowest, out Beam highest)
    {
        double longest = (to - from) / (shape.Carrier.Member == GateMember.Pier ? PierPieces : ColumnPieces);
        double margin = (to - from) / 1000;
        double[] breaks = [from, .. shape.CutOffLevels.Where(level => level > from + margin && level < to - margin), to];
        double? underGate = GateLevel(breaks);
        breaks = underGate is double gate ? [.. breaks.Append(gate).Order()] : breaks;
        MemberSection footSection = hinges?.Foot.Section ?? shape.FootSection;
        double? rigidity = hinges?.Rigidity;
        var beams = new List<Beam>();
        Node below = first;
        foreach ((double start, double end) in breaks.Zip(breaks.Skip(1)))
        {
            MemberSection section = shape.SectionAt(start + margin);
            BeamStiffness stiffness = section.Stiffness(rigidity ?? (mode == HingeModel.None ? shape.GivenLevel1Rigidity : null));
            int count = (int)Math.Ceiling(((end - start) / longest) - 1e-9);
            for (int i = 0; i < count; i++)
            {
                (double bottom, double top) = (double.Lerp(start, end, (double)i / count), double.Lerp(start, end, (i + 1.0) / count));
                (Node middle, Node above) = (NodeAt((bottom + top) / 2), NodeAt(top));
                Beam lower = frame.AddBeam(below, middle, stiffness);
                beams.AddRange([lower, frame.AddBeam(middle, above, stiffness)]);
                pieces.Add((top, middle));
                below = above;
                if (i == 0 && start == underGate)
                {
                    frame.Probes.Add(ProbeAt(Station.Span, Place("raised gate", "ゲート重心", bottom), bottom, section, lower, 0));
                }
                else if (i == 0 && (start > from || section != footSection))
                {
                    frame.Probes.Add(ProbeAt(Station.CutOff, Place("cut-off", "段落し部", bottom), bottom, section, lower, 0));
                }
                else if (i > 0 && shape.IsProbedThroughout)
                {
                    frame.Probes.Add(ProbeAt(Station.Span, Place("level", "高さ", bottom), bottom, section, lower, 0));
                }
            }
        }

        (lowest, highest) = (beams[0], beams[^1]);
        return below;
    }

    /// <summary>A heavy gate may bend the leg of a portal more at its own level than at either end.</summary>
    private double? GateLevel(double[] breaks)
    {
        GateLeaf gate = frame.Plane.Structure.Gate;
        double level = frame.Loads.Position == GatePosition.Open ? gate.OpenCentre : gate.ClosedCentre;
        bool isClear = level > breaks[0] && level < breaks[^1] && breaks.All(other => Math.Abs(other - level) > LeastPiece);
        return isClear && shape is { IsFramed: true, Carrier.Member: GateMember.Column } ? level : null;
    }

    private static Text Place(string english, string japanese, double level) =>
        new($"{english} {Names.Meters(level)}", $"{japanese} {Names.Meters(level)}");

    private Probe ProbeAt(Station station, Text place, double level, MemberSection section, Beam beam, double at) =>
        new(shape.Carrier, station, Text.Join(shape.Name, place), Point2.FromMeters(shape.At, level), section, beam, at);

    private void Join(Node below, Node above, HingeLaw? law, Probe probe)
    {
        FemModel model = frame.Model;
        if (law is null)
        {
            frame.Link(below, above);
            return;
        }

        double level = probe.Location.Y.Meters;
        (Node lower, Node upper) = (NodeAt(level), NodeAt(level));
        frame.Link(below, lower);
        frame.Link(above, upper);
        var stiffness =
            RotationalStiffness.FromNewtonMetersPerRadian(law.Stiffness * (mode == HingeModel.Released ? ReleasedStiffness : 1));

        // A hinge that turns clockwise, which is negative, compresses the positive side.
        Hinge hinge = mode != HingeModel.Plastic
            ? model.AddHinge(probe.Name.English, lower, upper, stiffness)
            : model.AddHinge(probe.Name.English, lower, upper, new AxialForceHinge
            {
                Member = probe.Beam,
                Stiffness = stiffness,
                YieldMoment = axial => YieldMoment(axial, -1),
                NegativeYieldMoment = axial => YieldMoment(axial, 1),
                HardeningRatio = Hardening,
            });
        frame.Hinges.Add(new PlacedHinge(hinge, law, probe));

        Torque YieldMoment(Force inMember, int sign)
        {
            double axial = inMember.Newtons + probe.WeightBeneath;
            return Torque.FromNewtonMeters(law.YieldMoment(frame.Kind.PassesAxialLimits ? law.Within(axial) : axial, sign));
        }
    }
}
