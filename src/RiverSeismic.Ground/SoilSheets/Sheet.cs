using System.Text.RegularExpressions;

namespace RiverSeismic.Ground;

/// <summary>A table within a CSV file: its heading row, found below any titles, and the rows of data below that.</summary>
internal sealed partial class Sheet
{
    private const int RowsSearched = 100;
    private const int MostColumns = 500;

    private readonly TextFile file;
    private readonly TextRow heading;
    private readonly Dictionary<SheetColumn, (int Index, string Unit, double Factor)> columns = [];
    private readonly List<Text> unknown = [];
    private readonly int firstDataLine;

    /// <summary>Finds the first row that has a column of each of the needed groups.</summary>
    public Sheet(TextFile file, params SheetColumn[][] needed)
    {
        this.file = file;
        TextRow[] top = [.. file.Rows().Take(RowsSearched)];
        int index = Array.FindIndex(top, row => needed.All(row.Cells.Take(MostColumns).Select(ColumnOf).ToHashSet().Overlaps));
        string wanted = string.Join("; and ", needed.Select(group => string.Join(" or ", group.Select(column => column.Name))));
        heading = index >= 0 ? top[index] : throw file.Fault($"No heading row was found. It must name, in Japanese or English: {wanted}.");

        // Symbols and units often have rows of their own, in which no cell is a number.
        TextRow[] more = [.. top.Skip(index + 1).Take(2).TakeWhile(ContinuesHeading)];
        firstDataLine = (more.LastOrDefault() ?? heading).Line + 1;
        for (int i = 0; i < Math.Min(heading.Cells.Count, MostColumns); i++)
        {
            AddColumn(i, string.Join(' ', more.Select(row => row[i])));
        }
    }

    public IEnumerable<Warning> Warnings =>
        SoilNameWarnings.About(unknown, new Text("These columns were not understood and are not used", "次の列は解釈できないため用いていない"))
            .Select(message => Warning.Assumption("ground.csv.unknown-column", message));

    public bool Has(SheetColumn column) => columns.ContainsKey(column);

    /// <summary>The rows of data, without notes, totals and repeated headings. There is at least one.</summary>
    public IEnumerable<TextRow> Rows()
    {
        string? borehole = null;
        bool any = false;
        foreach (TextRow row in file.Rows().Where(IsData))
        {
            if (row.Cells.Skip(heading.Cells.Count).Any(cell => cell.Length > 0))
            {
                throw Fault(
                    row, $"The row has more cells than the {heading.Cells.Count} headings. Look for a comma within a name or a number.");
            }

            borehole ??= Text(row, SheetColumn.Borehole);
            if (Text(row, SheetColumn.Borehole) is string other && other != borehole)
            {
                throw Fault(row, $"The table holds boreholes {TextFile.Quote(borehole)} and {TextFile.Quote(other)}. Save one to a file.");
            }

            any = true;
            yield return row;
        }

        if (!any)
        {
            throw Fault(heading, "There is no row of data below the headings.");
        }
    }

    public string? Text(TextRow row, SheetColumn column) =>
        columns.TryGetValue(column, out (int Index, string, double) place) && !EmptyCell.Is(row[place.Index]) ? row[place.Index] : null;

    /// <summary>A number in the column's first unit, or null for an empty cell.</summary>
    public double? Number(TextRow row, SheetColumn column) => Text(row, column) is string text ? Number(row, column, text) : null;

    public double Number(TextRow row, SheetColumn column, string text)
    {
        (int index, string unit, double factor) = columns[column];
        string found = $"{TextFile.Quote(heading[index])} is {TextFile.Quote(text)}";
        double value = factor * (Parse(text, column, factor, row.Separator) ?? throw Fault(row, $"{found}, which is not a number."));
        string range = $"{Numbers.Format(column.Least / factor)} to {Numbers.Format(column.Most / factor)} {unit}".TrimEnd();
        string advice = column.HasUnits ? " If its unit is another, name it in the heading." : "";
        return value >= column.Least && value <= column.Most ? value : throw Fault(row, $"{found}; it must be from {range}.{advice}");
    }

    public FileReadException Fault(TextRow row, string cause) => file.Fault(cause, row.Line);

    /// <summary>Reports what a validation finds as a fault of the row.</summary>
    public void Validate(TextRow row, Action<InputFaults> validate)
    {
        try
        {
            var faults = new InputFaults("The row is not valid");
            validate(faults);
            faults.ThrowIfAny();
        }
        catch (InvalidInputException error)
        {
            throw Fault(row, error.Message);
        }
    }

    private static SheetColumn? ColumnOf(string heading) =>
        (SheetColumn.Match(heading) ?? SheetColumn.Match(heading.Split('(', '[')[0]))?.Column;

    private static double? Parse(string text, SheetColumn column, double factor, char separator)
    {
        string folded = Spelling.Fold(text);
        if ((column == SheetColumn.Plasticity && folded is "np" or "n.p." or "n.p") || (column == SheetColumn.NValue && folded == "自沈"))
        {
            return 0;
        }

        // "50 or more" is 50, on the safe side. Commas group thousands only where such a size is usual.
        folded = column == SheetColumn.NValue ? OrMore().Replace(folded, "") : folded;
        bool decimalComma = separator == ';';
        if (column.Most / factor > 2000 && !decimalComma && Thousands().IsMatch(folded))
        {
            folded = folded.Replace(",", "", StringComparison.Ordinal);
        }

        if (NumberText.TryParse(folded, out double value, decimalComma))
        {
            return value;
        }

        Match parts = NumberAndUnit().Match(folded);
        bool repeatsUnit = parts.Success && column.UnitOf(parts.Groups[2].Value)?.Factor == factor;
        return repeatsUnit && NumberText.TryParse(parts.Groups[1].Value, out value, decimalComma) ? value : null;
    }

    // A row of data may carry a footnote mark, so a row with a number in it is never a note.
    private static bool IsNote(TextRow row)
    {
        string first = Spelling.Fold(row.Cells.First(cell => cell.Length > 0));
        return Total().IsMatch(first) || (Note().IsMatch(first) && !Enumerable.Range(0, row.Cells.Count).Any(i => row.TryNumber(i, out _)));
    }

    [GeneratedRegex(@"^(?:[※*#注]|備考|出典|notes?\b|source\b)")]
    private static partial Regex Note();

    [GeneratedRegex(@"^(?:合\s*計|計|total|sum)$")]
    private static partial Regex Total();

    [GeneratedRegex(@"^(?:>=?|≧|≥)|(?:以上|\+|<)$")]
    private static partial Regex OrMore();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]+)?$")]
    private static partial Regex Thousands();

    [GeneratedRegex(@"^([0-9.,]{1,20}) ?([\p{L}%°].{0,10})$")]
    private static partial Regex NumberAndUnit();

    private bool IsData(TextRow row) => row.Line >= firstDataLine && !IsNote(row) && !row.Cells.SequenceEqual(heading.Cells);

    private bool ContinuesHeading(TextRow row)
    {
        int[] filled = [.. Enumerable.Range(0, Math.Min(row.Cells.Count, MostColumns)).Where(i => row[i].Length > 0)];
        bool Continues(int i) => row[i][0] is '(' or '['
            || SheetColumn.Match($"{heading[i]} {row[i]}") is not null
            || ColumnOf(heading[i])?.UnitOf(row[i]) is not null;
        return !filled.Any(i => row.TryNumber(i, out _)) && filled.Any(i => !EmptyCell.Is(row[i]) && Continues(i));
    }

    private (SheetColumn Column, string Unit, double Factor)? WithUnitBelow(int index, string below)
    {
        if (SheetColumn.Match(heading[index]) is not (SheetColumn column, string unit, double factor) || !column.HasUnitIn(heading[index]))
        {
            return null;
        }

        return column.UnitOf(below)?.Factor == factor || (SheetColumn.Match(below)?.Column == column && !column.HasUnitIn(below))
            ? (column, unit, factor)
            : throw Fault(heading, $"{TextFile.Quote(heading[index])} has {TextFile.Quote(below)} below it. Give one unit.");
    }

    private void AddColumn(int index, string below)
    {
        string text = $"{heading[index]} {below}".Trim();
        (SheetColumn Column, string Unit, double Factor)? match = SheetColumn.Match(text);

        // A unit given twice must agree with itself. Run together, "m" and "m" would read as "mm".
        if (!EmptyCell.Is(below))
        {
            match = WithUnitBelow(index, below) ?? match;
        }

        if (match is null && ColumnOf(heading[index]) is SheetColumn named)
        {
            match = named.HasUnits
                ? throw Fault(heading, $"The unit in {TextFile.Quote(text)} is not known. Use one of {named.UnitNames}.")
                : (named, "", 1);
        }

        if (match is not (SheetColumn column, string unit, double factor))
        {
            unknown.AddRange(text.Length > 0 ? [TextFile.Quote(text)] : []);
        }
        else if (column != SheetColumn.Remark && !columns.TryAdd(column, (index, unit, factor)))
        {
            // A layer's label and its soil often both have headings that mean a name. The later one then gives the class.
            if (column != SheetColumn.SoilName || !columns.TryAdd(SheetColumn.Kind, (index, unit, factor)))
            {
                string earlier = TextFile.Quote(heading[columns[column].Index]);
                throw Fault(heading, $"{earlier} and {TextFile.Quote(text)} head the same property. Keep one.");
            }
        }
    }
}
