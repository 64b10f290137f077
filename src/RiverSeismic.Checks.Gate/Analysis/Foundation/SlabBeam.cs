using RiverSeismic.FrameFem;
using RiverSeismic.Piles;
using RiverSeismic.Sections;

namespace RiverSeismic.Checks.Gate;

/// <summary>Builds an elastic slab (2.9): a beam on the springs of the ground or of the piles, rigid under the piers.</summary>
internal sealed class SlabBeam
{
    /// <summary>The slices of a load over the slab's whole length.</summary>
    public const int LoadSlices = 160;

    private const int Elements = 32;

    // Stations closer than this, in metres, are one.
    private const double Near = 0.02;

    private readonly GateFrame frame;
    private readonly GatePlane plane;
    private readonly (double From, double To)[] piers;
    private readonly double[] stations;
    private readonly Node[] nodes;

    public SlabBeam(GateFrame frame, GateContext context, SoilState soil)
    {
        this.frame = frame;
        plane = frame.Plane;
        piers = [.. Enumerable.Range(0, plane.PierCount).Select(i => RigidZone(context.Support.Foundation.Slab, i))];
        PileLine[] lines = context.Support.Lines(plane.Direction, soil);
        stations = Stations(lines);
        nodes = [.. stations.Select(at => frame.AddNode(GateMember.Slab.ToText(), at, -plane.Slab.Thickness.Meters / 2))];
        AddBeams(context.Sections);
        if (lines.Length == 0)
        {
            AddGround(context.Support.Springs(plane.Direction, soil));
        }

        PileSprings =
            [.. lines.Select(line => (line, frame.Model.AddFoundationSpring("Piles", Beneath(Nearest(line.At), line.At), line.Stiffness)))];
    }

    public IReadOnlyList<(PileLine Line, FoundationSpring Spring)> PileSprings { get; }

    public Node Under(int pier) => nodes[Nearest((piers[pier].From + piers[pier].To) / 2)];

    /// <summary>Shares a load between the two nodes beside it by the lever rule, as the ground's springs are shared.</summary>
    public IEnumerable<(Node Node, Load Load)> Place(Load load)
    {
        int right = Array.FindIndex(stations, at => at >= load.At);
        if (right <= 0)
        {
            return [(right == 0 ? nodes[0] : nodes[^1], load)];
        }

        double share = (load.At - stations[right - 1]) / (stations[right] - stations[right - 1]);
        return
        [
            (nodes[right - 1], load.Times(1 - share) with { At = stations[right - 1] }),
            (nodes[right], load.Times(share) with { At = stations[right] }),
        ];
    }

    private (double From, double To) RigidZone(Slab slab, int pier)
    {
        if (plane.PierCount > 1)
        {
            return plane.PierFaces(pier, plane.Direction);
        }

        (double centre, double size) =
            ((slab.PierCenter ?? default).Along(plane.Direction), (plane.IsFlow ? slab.PierLength : slab.PierWidth)!.Value.Meters);
        return (centre - (size / 2), centre + (size / 2));
    }

    private int Nearest(double at) => Enumerable.Range(0, stations.Length).MinBy(i => Math.Abs(stations[i] - at));

    private double[] Stations(PileLine[] lines)
    {
        double half = plane.SlabLength / 2;
        var fixedPoints = new List<double>();
        double[] wanted = [-half, half, .. piers.SelectMany(zone => new[] { zone.From, zone.To }), .. lines.Select(line => line.At)];
        foreach (double at in wanted)
        {
            if (fixedPoints.TrueForAll(other => Math.Abs(other - at) > Near))
            {
                fixedPoints.Add(at);
            }
        }

        fixedPoints.Sort();
        IEnumerable<double> Between(double from, double to)
        {
            int count = (int)Math.Ceiling(((to - from) / plane.SlabLength * Elements) - 1e-9);
            return Enumerable.Range(0, count).Select(i => double.Lerp(from, to, (double)i / count));
        }

        return [.. fixedPoints.Zip(fixedPoints.Skip(1), Between).SelectMany(run => run), half];
    }

    private void AddBeams(SectionCatalogue sections)
    {
        double thickness = plane.Slab.Thickness.Meters;
        for (int i = 1; i < nodes.Length; i++)
        {
            double middle = (stations[i - 1] + stations[i]) / 2;
            double clear = piers.Min(zone => Math.Max(zone.From - middle, middle - zone.To));
            if (clear < 0)
            {
                frame.Link(nodes[i - 1], nodes[i]);
                continue;
            }

            int side = Math.Sign(middle - (plane.PierCount == 1 ? plane.PierAt(0) : 0)) < 0 ? -1 : 1;
            MemberSection section = sections.Slab(plane, side);

            // The whole breadth is stiff, although only the effective width is counted as strong.
            double widening = plane.SlabBreadth / section.Section.Outline.Depth(SectionFace.Right).Meters;
            BeamStiffness own = section.Stiffness(null);
            Beam beam = frame.AddBeam(nodes[i - 1], nodes[i], new BeamStiffness(own.Axial * widening, own.Bending * widening));

            // Shear is checked from half the thickness outside a face.
            bool checksShear = clear + ((stations[i] - stations[i - 1]) / 2) >= thickness / 2;
            foreach (int end in (int[])[0, 1])
            {
                string place = Names.Meters(stations[i - 1 + end]);
                Text name = Text.Join(GateMember.Slab.ToText(), new Text($"at {place}", $"位置 {place}"));
                var location = Point2.FromMeters(stations[i - 1 + end], -thickness / 2);
                frame.Probes.Add(new Probe(Carrier.Slab, Station.Span, name, location, section, beam, end) { ChecksShear = checksShear });
            }
        }
    }

    private void AddGround(FoundationSprings springs)
    {
        for (int i = 0; i < nodes.Length; i++)
        {
            double area = plane.SlabBreadth * (stations[Math.Min(i + 1, nodes.Length - 1)] - stations[Math.Max(i - 1, 0)]) / 2;
            double vertical = area * springs.BaseModulus!.SiValue;
            UniaxialLaw law = frame.Kind.Lifts ? GapLaw.CompressionOnly(vertical) : new ElasticLaw(vertical);
            Node under = Beneath(i, stations[i]);
            frame.Model.AddGroundSpring("Ground", under, Direction.Y, law);
            frame.Model.AddGroundSpring(
                "Friction", under, Direction.X, SpringStiffness.FromNewtonsPerMeter(area * springs.BaseShearModulus!.SiValue));
        }
    }

    private Node Beneath(int station, double at)
    {
        Node under = frame.AddNode("Base", at, -plane.Slab.Thickness.Meters);
        frame.Model.AddRigidLink(nodes[station], under);
        return under;
    }
}
