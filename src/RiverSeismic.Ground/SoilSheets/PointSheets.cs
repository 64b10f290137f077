namespace RiverSeismic.Ground;

/// <summary>Reads the tables that have a row for each depth: laboratory results and penetration tests.</summary>
internal static class PointSheets
{
    private static readonly SheetColumn[] Depths = [SheetColumn.Depth, SheetColumn.Top, SheetColumn.Bottom];

    public static SoilRows<LaboratorySample> ReadSamples(TextFile file)
    {
        var sheet = new Sheet(file, Depths, [SheetColumn.Fines, SheetColumn.Plasticity, SheetColumn.D50, SheetColumn.D10]);
        var samples = new List<LaboratorySample>();
        foreach (TextRow row in sheet.Rows())
        {
            Length depth = MiddleOf(sheet, row);
            if (GradingOf(sheet, row) is Grading grading)
            {
                sheet.Validate(row, faults => grading.Validate(faults, "the sample"));
                samples.Add(new LaboratorySample { Depth = depth, Grading = grading });
            }
        }

        return new SoilRows<LaboratorySample>(samples, sheet.Warnings);
    }

    public static SoilRows<PenetrationTest> ReadTests(TextFile file)
    {
        var sheet = new Sheet(file, Depths, [SheetColumn.NValue]);
        var tests = new List<PenetrationTest>();
        foreach (TextRow row in sheet.Rows())
        {
            Length depth = MiddleOf(sheet, row);
            if (sheet.Number(row, SheetColumn.NValue) is double blows)
            {
                tests.Add(new PenetrationTest { Depth = depth, NValue = blows });
            }
        }

        return new SoilRows<PenetrationTest>(tests, sheet.Warnings);
    }

    public static Grading? GradingOf(Sheet sheet, TextRow row)
    {
        Length? Size(SheetColumn column) => sheet.Number(row, column) is double size ? Length.FromMillimeters(size) : null;
        var grading = new Grading
        {
            FinesPercent = sheet.Number(row, SheetColumn.Fines),
            PlasticityIndex = sheet.Number(row, SheetColumn.Plasticity),
            D50 = Size(SheetColumn.D50),
            D10 = Size(SheetColumn.D10),
        };
        return grading is { FinesPercent: null, PlasticityIndex: null, D50: null, D10: null } ? null : grading;
    }

    /// <summary>The depths of a row, from two columns or from a cell such as 3.00～3.70. One depth alone counts as the bottom.</summary>
    public static (double? Top, double? Bottom) SpanOf(Sheet sheet, TextRow row)
    {
        string? depth = sheet.Text(row, SheetColumn.Depth);
        string[] ends = depth is null ? [] : Spelling.Fold(depth).Split(['~', '-'], 3);
        return ends is [{ Length: > 0 } from, { Length: > 0 } to] && char.IsAsciiDigit(from[0]) && !from.EndsWith('e')
            ? (sheet.Number(row, SheetColumn.Depth, from), sheet.Number(row, SheetColumn.Depth, to))
            : (sheet.Number(row, SheetColumn.Top), sheet.Number(row, SheetColumn.Bottom) ?? sheet.Number(row, SheetColumn.Depth));
    }

    private static Length MiddleOf(Sheet sheet, TextRow row)
    {
        (double? top, double? bottom) = SpanOf(sheet, row);
        if (top > bottom)
        {
            throw sheet.Fault(row, "The row's top is below its bottom.");
        }

        // A depth given beside a top alone is the middle already.
        bool isMiddle = sheet.Has(SheetColumn.Top) && !sheet.Has(SheetColumn.Bottom);
        double? middle = isMiddle ? bottom ?? top : new[] { top, bottom }.Average();
        return Length.FromMeters(middle ?? throw sheet.Fault(row, "The row has no depth."));
    }
}
