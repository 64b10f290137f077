namespace RiverSeismic.Checks.SabouDam;

/// <summary>The results of <see cref="SabouDamAnalysis.Run"/>.</summary>
public sealed class SabouDamResponse : IReportable
{
    internal SabouDamResponse(
        SteelSabouDam dam, DebrisLoad load, SabouDamOptions options, List<ElasticCase> primary, DamPushover[] pushovers,
        DamPushover[] losses)
    {
        Dam = dam;
        Load = load;
        Options = options;
        Primary = primary;
        Stresses = [.. primary.SelectMany(loading => loading.Stresses)];
        Pushovers = [.. pushovers];
        MemberLosses = [.. losses];
        Stability = dam.Base is not DamBase slab ? [] :
        [
            .. from loading in primary
               where loading.Situation != DesignSituation.Temperature
               select new BaseStability(dam.Frame, slab, load, loading, options.Constants),
        ];
    }

    /// <summary>The dam.</summary>
    public SteelSabouDam Dam { get; }

    /// <summary>The loads of the debris flow.</summary>
    public DebrisLoad Load { get; }

    /// <summary>Every member in every case of the primary design.</summary>
    public IReadOnlyList<MemberStress> Stresses { get; }

    /// <summary>The pushovers of the whole frame, one for each direction. The first is head-on.</summary>
    public IReadOnlyList<DamPushover> Pushovers { get; }

    /// <summary>The pushover under the head-on flow.</summary>
    public DamPushover HeadOn => Pushovers[0];

    /// <summary>The direction with the least F_max / F_n, or one that could not be assessed.</summary>
    public DamPushover WorstDirection => Pushovers.MinBy(pushover => pushover.Assessment?.LargestElasticFactor.SiValue ?? -1)!;

    /// <summary>The pushovers without each member in turn. It is empty unless the options ask for them.</summary>
    public IReadOnlyList<DamPushover> MemberLosses { get; }

    internal SabouDamOptions Options { get; }

    internal IReadOnlyList<ElasticCase> Primary { get; }

    internal IReadOnlyList<BaseStability> Stability { get; }

    /// <inheritdoc/>
    public ReportContent Describe() => new()
    {
        Title = new Text($"Verification of {Dam.Name.English}", $"{Dam.Name.Japanese}の照査"),
        Edition = DamScope.Edition,
        NotVerified = [.. DamScope.NotVerified(this)],
        Chapters = [.. ConditionChapters.Of(this), PrimaryChapter.Of(this), .. SecondaryChapters.Of(this)],
        Warnings = [.. DamWarnings.Of(this)],
        Gaps = [.. DamCautions.Gaps(this)],
    };
}
