namespace RiverSeismic;

/// <summary>Thrown by <see cref="CheckReport.ThrowUnlessPassed"/>. Its message lists the checks that did not pass.</summary>
public sealed class ChecksNotPassedException : RiverSeismicException
{
    internal ChecksNotPassedException(CheckReport report)
        : base(ReportText.Failures(report)) => Report = report;

    /// <summary>The whole report.</summary>
    public CheckReport Report { get; }
}
