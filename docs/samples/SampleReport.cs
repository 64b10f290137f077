using RiverSeismic.Reporting;

namespace RiverSeismic.Samples;

/// <summary>The end of every verification sample: the table on the console, and the files.</summary>
internal static class SampleReport
{
    public static void Publish(CheckReport report, string name, Arguments arguments)
    {
        Console.WriteLine(report);
        string stem = Path.Combine(arguments.OutputFolder, name);
        JsonReport.Save(report, stem + ".json");
        HtmlReport.Save(report, stem + ".ja.html", Language.Japanese);
        HtmlReport.Save(report, stem + ".en.html", Language.English);
        XlsxReport.Save(report, stem + ".xlsx", Language.Japanese);
        Console.WriteLine($"Wrote {stem}.json, .ja.html, .en.html and .xlsx");
    }
}
