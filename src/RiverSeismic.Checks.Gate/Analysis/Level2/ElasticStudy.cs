namespace RiverSeismic.Checks.Gate;

/// <summary>What the hinges need from the uncracked frame: the permanent axial forces, and where the seismic loads act.</summary>
internal sealed class ElasticStudy
{
    private readonly MemberForces[] permanent;
    private readonly MemberForces[][] seismic;

    public ElasticStudy(GateContext context, GateLoads loads)
    {
        Frame = new GateFrame(context, loads, new FrameKind { Soil = context.PushoverSoil(loads.Plane) });
        permanent = Frame.Read(context.Solve(Frame, Frame.Permanent()), Shaking.None);
        int[] signs = loads.HasEarthPressure ? [1, -1] : [1];
        seismic = [.. signs.Select(sign => Frame.Read(context.Solve(Frame, Frame.Seismic(new Shaking(sign, 1, 1, 0, 1))), Shaking.None))];
    }

    public GateFrame Frame { get; }

    public MemberForces Permanent(Carrier carrier, Station station) => Find(permanent, carrier, station);

    public double WeightOf(Carrier carrier) =>
        Frame.Loads.All.Where(load => load.Carrier == carrier && load.Name == carrier.Member.ToText()).Sum(load => load.Weight);

    /// <summary>
    /// The moment at the foot over the shear there, which for a lone cantilever is the height of the centre of its seismic loads.
    /// A propped wall may give any ratio, so it is kept above a third of the height.
    /// </summary>
    public double ShearSpan(UprightShape shape)
    {
        double ratio =
            seismic.Select(forces => Find(forces, shape.Carrier, Station.Foot).Si).Min(foot => Math.Abs(foot.Moment / foot.Shear));
        double height = shape.ClearTop - shape.FootLevel;
        return double.IsFinite(ratio) ? Math.Max(ratio, height / 3) : height;
    }

    private static MemberForces Find(MemberForces[] forces, Carrier carrier, Station station) =>
        forces.First(each => each.Probe.Carrier == carrier && each.Probe.Station == station);
}
