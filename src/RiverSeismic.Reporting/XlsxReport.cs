using ClosedXML.Excel;

namespace RiverSeismic.Reporting;

/// <summary>The report as an Excel workbook: the checks, every traced formula as a live cell formula, every table and curve.</summary>
public static class XlsxReport
{
    /// <summary>Writes the workbook. If the write fails, an earlier file at the path stays whole.</summary>
    public static void Save(CheckReport report, string path, Language language)
    {
        ArgumentNullException.ThrowIfNull(report);
        WholeFile.Write(path, stream => Write(report, stream, language));
    }

    /// <summary>The workbook as the bytes of an xlsx file.</summary>
    public static byte[] Render(CheckReport report, Language language)
    {
        ArgumentNullException.ThrowIfNull(report);
        using var stream = new MemoryStream();
        Write(report, stream, language);
        return stream.ToArray();
    }

    private static void Write(CheckReport report, Stream stream, Language language)
    {
        using var workbook = new XLWorkbook();
        var summary = new Sheet(workbook, Words.Summary, language);
        var checks = new Sheet(workbook, Words.Checks, language);
        var calculation = new CalculationSheet(new Sheet(workbook, Words.Calculation, language), new DistinctValues(report.Values));
        calculation.Write();
        CheckSheet.Write(checks, report, calculation);
        SummarySheet.Write(summary, report);
        DataSheets.Write(workbook, report, summary, language);

        // Stored results let previews and Excel's protected view show numbers before any recalculation.
        workbook.SaveAs(stream, new SaveOptions { EvaluateFormulasBeforeSaving = true });
    }
}
