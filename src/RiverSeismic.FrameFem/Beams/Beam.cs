using RiverSeismic.Sections;

namespace RiverSeismic.FrameFem;

/// <summary>A straight beam (はり要素). Its x axis runs from start to end; in a plane model y is x turned anticlockwise.</summary>
public sealed class Beam : Element
{
    internal Beam(string name, Node start, Node end)
        : base(name)
    {
        Start = start;
        End = end;
        Span = (end.Position - start.Position).Length;
    }

    /// <summary>The start node.</summary>
    public Node Start { get; }

    /// <summary>The end node.</summary>
    public Node End { get; }

    /// <summary>The length from node to node, rigid zones included. Positions along the beam are fractions of it.</summary>
    public Length Length => Length.FromMeters(Span);

    /// <summary>The direction of the beam's x axis.</summary>
    public Direction LocalX => new(Axes.X);

    /// <summary>The direction of the beam's y axis.</summary>
    public Direction LocalY => new(Axes.Y);

    /// <summary>The positions of the Gauss points, at which a nonlinear beam follows its section. An elastic beam has none.</summary>
    public IReadOnlyList<double> IntegrationPoints =>
        Section is null ? [] : [.. Rule.Positions.Select(position => (FlexibleFrom + position * FlexibleLength) / Span)];

    /// <summary>The hinges that stand for <see cref="BeamOptions.StartJoint"/> and <see cref="BeamOptions.EndJoint"/>.</summary>
    public IReadOnlyList<Hinge> Joints { get; internal set; } = [];

    internal double Span { get; }

    internal Triad Axes { get; init; }

    /// <summary>The node at the start of the flexible part: the start node, or an inner one.</summary>
    internal Node First { get; init; } = null!;

    /// <summary>The node at the end of the flexible part.</summary>
    internal Node Last { get; init; } = null!;

    internal double FlexibleFrom { get; init; }

    internal double FlexibleLength { get; init; }

    /// <summary>EA, EIz, EIy and GJ of an elastic beam.</summary>
    internal double[] Rigidities { get; init; } = [];

    internal BeamSection? Section { get; init; }

    internal GaussRule Rule { get; init; } = null!;

    internal double HalfMass { get; init; }

    internal override object BatchKey => Section is null ? typeof(BeamStiffness) : (Rule, Section is FibreSection);

    internal override IReadOnlyList<Node> Nodes => [Start, End];

    internal double DistanceAt(double fraction) =>
        fraction is >= 0 and <= 1
            ? fraction * Span
            : throw new InvalidInputException(FormattableString.Invariant($"Position {fraction} on beam \"{Name}\" must be from 0 to 1."));

    internal override double MassAt(int index) => HalfMass;

    internal override ElementBatch CreateBatch(IReadOnlyList<Element> elements)
    {
        Beam[] beams = [.. elements.Cast<Beam>()];
        int size = Model!.FreedomsPerNode;
        BasicResponse response = Section switch
        {
            null => new ElasticResponse(beams, size),
            FibreSection => new FibreResponse(beams, size),
            _ => new SectionResponse(beams, size),
        };
        return (Model.IsPlane, Model.Kinematics) switch
        {
            (true, _) => new PlaneBeamBatch(beams, response, Model.Kinematics == Kinematics.Corotational),
            (false, Kinematics.Corotational) => new CorotationalSpaceBeamBatch(beams, response),
            _ => new SpaceBeamBatch(beams, response),
        };
    }
}
