namespace RiverSeismic;

/// <summary>A response that can describe its conditions, loads and analysis to a report.</summary>
public interface IReportable
{
    /// <summary>The content that goes into the report beside the checks.</summary>
    ReportContent Describe();
}

/// <summary>What a response contributes to a report.</summary>
public sealed record ReportContent
{
    /// <summary>What was verified.</summary>
    public required Text Title { get; init; }

    /// <summary>The standard that was really applied, with its edition.</summary>
    public Text? Edition { get; init; }

    /// <summary>The parts and conditions that a pass says nothing of, a phrase each. The report's first page lists them.</summary>
    public IReadOnlyList<Text> NotVerified { get; init; } = [];

    /// <summary>The conditions, loads and analysis results, in reading order.</summary>
    public IReadOnlyList<Chapter> Chapters { get; init; } = [];

    /// <summary>
    /// What the engineer should know before signing. An unmet requirement keeps the report from passing, whatever the rules.
    /// </summary>
    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    /// <summary>The parts of the analysis that did not finish. Any one keeps the report from passing, whatever the rules.</summary>
    public IReadOnlyList<Text> Gaps { get; init; } = [];
}
