using System.Globalization;
using System.Text;

namespace RiverSeismic;

/// <summary>Checks and reports as plain English text, for consoles and test output.</summary>
internal static class ReportText
{
    public static string Line(Check check)
    {
        var line = new StringBuilder(check.Id.Length > 0 ? $"{check.Id}: {Word(check)}" : Word(check));
        if (check is { Demand: Traced demand, Capacity: Traced capacity })
        {
            line.Append(", ").Append(demand.Symbol).Append(" = ").Append(capacity.Unit.Format(demand.SiValue));
            line.Append(" against ").Append(capacity.Symbol).Append(" = ").Append(capacity.Unit.Format(capacity.SiValue));
        }

        if (check.Ratio is not null)
        {
            line.Append(" (ratio ").Append(Ratio(check)).Append(')');
        }

        return check.Notes.Count == 0 ? line.ToString() : $"{line}. {string.Join(' ', check.Notes.Select(AsSentence))}";
    }

    public static string Failures(CheckReport report)
    {
        List<Check> faulty = [.. report.Checks.Where(check => check.Verdict is Verdict.Fail or Verdict.Incomplete)];
        var text = new StringBuilder($"{report.Title}: {Word(report.Verdict)}. ");
        text.Append(faulty.Count == 0 ? "No check was made." : $"{faulty.Count} of {report.Checks.Count} checks did not pass.");
        foreach (Check check in faulty)
        {
            text.Append("\n- ").Append(Line(check));
            text.Append("\n    ").Append(check.Title).Append(check.Citation is null ? "" : $" [{check.Citation}]");
            foreach (Traced value in check.Values.Where(value => value.Expression is not null))
            {
                text.Append("\n    ").Append(value);
            }
        }

        return text.ToString();
    }

    public static string Table(CheckReport report)
    {
        Check? governing = report.Governing;
        List<string[]> rows = [["Check", "Demand", "Capacity", "Ratio", "Verdict"]];
        rows.AddRange(report.Checks.Select(check => new[]
        {
            check.Id,
            check is { Demand: Traced demand, Capacity: Traced capacity } ? capacity.Unit.Format(demand.SiValue) : "",
            check.Capacity?.Unit.Format(check.Capacity.SiValue) ?? "",
            Ratio(check),
            Word(check) + (check == governing ? "  <- governs" : ""),
        }));

        var text = new StringBuilder(report.Edition is null ? $"{report.Title}\n\n" : $"{report.Title}\n{report.Edition}\n\n");
        text.Append(Align(rows));
        List(text, "Not verified", report.NotVerified.Select(item => item.English));
        List(text, "Unmet requirements", report.UnmetRequirements.Select(Line));
        List(text, "Closed by the engineer", report.ClosedRequirements.Select(check => $"{check.Id}: {check.ClosingReason}"));
        List(text, "Incomplete", report.Checks.Where(IsInDoubt).Select(Line));
        List(text, "Assumptions that may err on the unsafe side", Messages(report, WarningKind.Assumption));
        List(text, "Warnings", Messages(report, WarningKind.Unstated));
        List(text, "Notes", Messages(report, WarningKind.Note));
        List(text, "Given in place of derived values", report.GivenValues.Select(GivenLine));
        text.Append("\nVerdict: ").Append(Word(report.Verdict)).Append(ClosedCount(report)).Append('\n');
        return governing is null ? text.ToString() : $"{text}Governing check: {governing.Title}\n  {Line(governing)}\n";
    }

    /// <summary>Lays rows out in columns: the first and the last to the left, numbers between them to the right.</summary>
    public static string Align(IReadOnlyList<string[]> rows)
    {
        int last = rows[0].Length - 1;
        int[] widths = [.. Enumerable.Range(0, last).Select(column => rows.Max(row => row[column].Length))];
        string Pad(string cell, int column) =>
            column == last ? cell : column == 0 ? cell.PadRight(widths[0]) : cell.PadLeft(widths[column]);
        return string.Concat(rows.Select(row => string.Join("  ", row.Select(Pad)).TrimEnd() + "\n"));
    }

    public static string Word(Verdict verdict) => verdict switch
    {
        Verdict.Pass => "pass",
        Verdict.Omitted => "omitted",
        Verdict.Fail => "FAIL",
        _ => "INCOMPLETE",
    };

    public static string Ratio(Check? check) => check?.Ratio?.ToString("0.000", CultureInfo.InvariantCulture) ?? "";

    public static string Word(Check check) => check.ClosingReason is null ? Word(check.Verdict) : "closed";

    private static bool IsInDoubt(Check check) => check is { Verdict: Verdict.Incomplete, IsUnmetRequirement: false };

    private static IEnumerable<string> Messages(CheckReport report, WarningKind kind) =>
        report.Warnings.Where(warning => warning.Kind == kind).Select(warning => warning.Message.English);

    private static string GivenLine(Traced value)
    {
        string derived = value.DerivedSiValue is double number ? $" (derived: {value.Unit.Format(number)})" : "";
        return $"{value}{derived}  {value.Title}".TrimEnd();
    }

    private static string ClosedCount(CheckReport report) => report.ClosedRequirements.Count switch
    {
        0 => "",
        1 => ", with 1 requirement closed by the engineer",
        int count => FormattableString.Invariant($", with {count} requirements closed by the engineer"),
    };

    private static string AsSentence(Text note) => note.English.EndsWith('.') ? note.English : note.English + ".";

    private static void List(StringBuilder text, string heading, IEnumerable<string> items)
    {
        string body = string.Concat(items.Select(item => $"- {item}\n"));
        if (body.Length > 0)
        {
            text.Append('\n').Append(heading).Append(":\n").Append(body);
        }
    }
}
