using RiverSeismic.Spectra;

namespace RiverSeismic.Piles;

/// <summary>The response of a foundation to all its load cases. <see cref="FoundationRules"/> turns it into checks.</summary>
public sealed class FoundationResponse : IReportable
{
    private static readonly Warning FlexibleSlab = new("foundation.slab.flexible", new Text(
        "The slab is not shown to be rigid, and the foundation as a whole was analysed with a rigid one. "
        + "Under a flexible slab the reactions near the piers are larger.",
        "床版は剛体と確認されていないが、基礎全体は床版を剛体として解析している。剛体でない床版では堰柱付近の反力がより大きくなる。"));

    internal FoundationResponse(
        Foundation foundation,
        Support support,
        IReadOnlyList<Findings> findings,
        IReadOnlyList<Level1Response> level1,
        IReadOnlyList<Level2Response> level2,
        Traced<double>? slabRigidity)
    {
        Foundation = foundation;
        Support = support;
        Findings = findings;
        Level1 = level1;
        Level2 = level2;
        SlabRigidity = slabRigidity;
        Gaps = [.. findings.Select(run => run.Failure).OfType<Text>().Distinct()];
        Warning[] warnings =
        [
            .. support.Warnings(),
            .. level2.SelectMany(response => response.Warnings),
            .. Options.Liquefaction!.Warnings,
            .. slabRigidity?.SiValue <= 1 || foundation is CaissonFoundation ? [] : new[] { FlexibleSlab },
            .. MissingDirections(findings),
        ];
        Warnings = [.. warnings.Distinct()];
    }

    /// <summary>The foundation that was analysed.</summary>
    public Foundation Foundation { get; }

    /// <summary>The options, with the liquefaction assessment that was used.</summary>
    public FoundationOptions Options => Support.Options;

    /// <summary>The level 1 responses, by load case and then by state of the ground.</summary>
    public IReadOnlyList<Level1Response> Level1 { get; }

    /// <summary>The level 2 responses, in the same order.</summary>
    public IReadOnlyList<Level2Response> Level2 { get; }

    /// <summary>The largest βλ of the slab's overhangs (剛体判定), or null for a caisson and for a slab without a pier.</summary>
    public Traced<double>? SlabRigidity { get; }

    /// <summary>The analyses that did not finish. Any one keeps a report from passing.</summary>
    public IReadOnlyList<Text> Gaps { get; }

    /// <summary>What the engineer should know before signing.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    internal Support Support { get; }

    internal IReadOnlyList<Findings> Findings { get; }

    /// <inheritdoc/>
    public ReportContent Describe() => new()
    {
        Title = new Text("Seismic verification of the foundation", "基礎の耐震性能照査"),
        Edition = Options.Edition.ToText(),
        Chapters = [.. FoundationChapters.Of(this)],
        Warnings = Warnings,
        Gaps = Gaps,
    };

    private static IEnumerable<Warning> MissingDirections(IReadOnlyList<Findings> findings)
    {
        string missing = string.Join(
            ", ", Enum.GetValues<LoadDirection>().Except(findings.Select(run => run.Case.Direction)).Select(side => side.Label()));
        if (missing.Length > 0)
        {
            yield return new Warning("foundation.direction.missing", new Text(
                $"No load case acts toward {missing}, so the foundation is not verified that way.",
                $"{missing} 方向の荷重ケースがなく、その方向の照査は行っていない。"));
        }
    }
}
