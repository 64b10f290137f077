namespace RiverSeismic.Piles;

/// <summary>The response of a foundation to all its load cases. <see cref="FoundationRules"/> turns it into checks.</summary>
public sealed class FoundationResponse : IReportable
{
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
            .. support.Site.Classification.Warnings,
            .. Options.Liquefaction!.Warnings,
            .. support.Warnings(),
            .. level2.SelectMany(response => response.Warnings),
            .. findings.Select(run => run.Soil).Distinct().SelectMany(support.NotesOn),
            .. FoundationScope.Warnings(this),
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

    /// <summary>What the engineer should know before signing, of the foundation and of its ground.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    internal Support Support { get; }

    internal IReadOnlyList<Findings> Findings { get; }

    /// <inheritdoc/>
    public ReportContent Describe() => new()
    {
        Title = new Text("Seismic verification of the foundation", "基礎の耐震性能照査"),
        Edition = FoundationScope.Standard(Options.Edition),
        NotVerified = [.. FoundationScope.NotVerified(this)],
        Chapters = [.. FoundationChapters.Of(this)],
        Warnings = Warnings,
        Gaps = Gaps,
    };
}
