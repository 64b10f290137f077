namespace RiverSeismic.SoilStructure;

/// <summary>A box under its permanent loads, which is where every seismic case starts.</summary>
internal sealed class RestingBox
{
    private readonly Dictionary<(BoxMember, BoxSection), MemberSkeleton> skeletons = [];

    /// <param name="setup">The box.</param>
    /// <param name="elastic">The elastic solution, whose axial forces set the M-φ curves; null to solve the elastic box.</param>
    /// <param name="cancellationToken">Stops the analysis.</param>
    public RestingBox(BoxSetup setup, RestingBox? elastic, CancellationToken cancellationToken)
    {
        Setup = setup;
        IsNonlinear = elastic is not null;
        Failure = elastic?.Failure;
        try
        {
            foreach (MemberResponse member in elastic?.State?.Members ?? [])
            {
                foreach (IGrouping<BoxSection, StripForces> zone in member.Sections.GroupBy(forces => forces.Section))
                {
                    skeletons[(member.Member, zone.Key)] = zone.Key.SkeletonAt((zone.Min(at => at.N) + zone.Max(at => at.N)) / 2);
                }
            }

            if (Failure is null)
            {
                var model = new BoxModel(this);
                model.AddFoundation(Piles.SoilState.Seismic);
                (State, BasePressures, Failure) = model.SolveAtRest(cancellationToken);
            }
        }
        catch (RiverSeismicException error) when (error is CalculationException || IsNonlinear)
        {
            Failure = error.Message;
        }
    }

    public BoxSetup Setup { get; }

    public bool IsNonlinear { get; }

    /// <summary>Null if the analysis failed.</summary>
    public BoxState? State { get; }

    public Text? Failure { get; }

    /// <summary>The effective pressure under each node of a base on the ground.</summary>
    public IReadOnlyDictionary<int, double> BasePressures { get; } = new Dictionary<int, double>();

    public MemberSkeleton? SkeletonAt(BoxMember member, double distance) =>
        IsNonlinear ? skeletons[(member, member.SectionAt(distance))] : null;
}
