using RiverSeismic.FrameFem;

namespace RiverSeismic.Checks.Gate;

/// <summary>Builds a line of deck beams or a top slab: elastic between the faces of what carries it, and rigid over them.</summary>
internal sealed class Girder
{
    /// <summary>The pieces of a span. Each has a node in its middle for its own weight.</summary>
    public const int Pieces = 4;

    private readonly List<Node> nodes = [];

    public Girder(
        GateFrame frame, Carrier carrier, Text name, MemberSection? section, IReadOnlyList<(Node Joint, double From, double To)> supports)
    {
        nodes.AddRange(supports.Select(support => support.Joint));
        Middle = nodes[0];
        double level = Middle.Y.Meters;
        for (int span = 1; span < supports.Count; span++)
        {
            (double from, double to) = (supports[span - 1].To, supports[span].From);
            Node[] line =
            [
                .. Enumerable.Range(0, (2 * Pieces) + 1).Select(i => frame.AddNode(name, double.Lerp(from, to, i / (2.0 * Pieces)), level)),
            ];
            Beam[] beams = [.. line.Zip(line.Skip(1), (start, end) => frame.AddBeam(start, end, section!.Stiffness(null)))];
            frame.Link(supports[span - 1].Joint, line[0]);
            frame.Link(supports[span].Joint, line[^1]);
            nodes.AddRange(line);
            Middle = span == supports.Count / 2 ? (supports.Count % 2 == 0 ? line[Pieces] : supports[span].Joint) : Middle;

            void AddProbe(Beam beam, double at, double lever)
            {
                double position = (at == 0 ? beam.Start : beam.End).X.Meters + lever;
                var place = Text.Join(name, new Text($"at {Names.Meters(position)}", $"位置 {Names.Meters(position)}"));
                frame.Probes.Add(
                    new Probe(carrier, Station.Span, place, Point2.FromMeters(position, level), section!, beam, at) { Lever = lever });
            }

            bool atAxes = frame.Kind.ProbesAxes && carrier.Member == GateMember.Beam;
            AddProbe(beams[0], 0, atAxes ? supports[span - 1].Joint.X.Meters - from : 0);
            for (int i = 1; i < beams.Length; i++)
            {
                // The forces jump under a load, so each node is read from both sides.
                AddProbe(beams[i - 1], 1, 0);
                AddProbe(beams[i], 0, 0);
            }

            AddProbe(beams[^1], 1, atAxes ? supports[span].Joint.X.Meters - to : 0);
        }
    }

    /// <summary>The node in the middle, at which the displacement of the deck is read.</summary>
    public Node Middle { get; }

    public Node NodeFor(double at) => nodes.MinBy(node => Math.Abs(node.X.Meters - at))!;
}
