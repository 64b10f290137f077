using System.Buffers;
using System.Text.RegularExpressions;

namespace RiverSeismic.Spectra;

/// <summary>Splits lines into numbers at blanks, tabs, commas and semicolons, and where Fortran's columns have run together.</summary>
internal sealed partial class NumberLine
{
    private const int TailLength = 4000;
    private const double LargestNumber = 1e15;

    private static readonly SearchValues<char> Separators = SearchValues.Create(" \t\";,");
    private static readonly SearchValues<char> SeparatorsWithoutComma = SearchValues.Create(" \t\";");
    private static readonly SearchValues<char> NumberCharacters = SearchValues.Create(" \t\";,.+-0123456789eEdD");

    private readonly bool hasDecimalComma;

    public NumberLine(TextFile file)
    {
        // The comma is the decimal mark where the data have no points, and something else parts the numbers.
        string[] lines = [.. file.Content[^Math.Min(file.Content.Length, TailLength)..].Split('\n').Where(IsAllNumberCharacters)];
        hasDecimalComma = !lines.Any(line => line.Contains('.', StringComparison.Ordinal)) && lines.Any(DecimalComma().IsMatch);
    }

    /// <summary>Whether a line is a comment, or a spreadsheet's row of empty cells.</summary>
    public static bool IsSkipped(string line)
    {
        ReadOnlySpan<char> text = line.AsSpan().TrimStart(" \t\",;");
        return text is [] or ['#' or '%' or '!' or '*', ..] or ['/', '/', ..] && !IsLostValue(text);
    }

    /// <summary>Whether a text starts with what stands in for a value: a spreadsheet's #N/A or #DIV/0!, or Fortran's overflow.</summary>
    public static bool IsLostValue(ReadOnlySpan<char> text) => LostValue().IsMatch(text);

    /// <summary>The last number of a line, as it is written.</summary>
    public ReadOnlySpan<char> LastCell(string line)
    {
        ReadOnlySpan<char> text = line.AsSpan().TrimEnd(" \t\",;");
        return text[(text.LastIndexOfAny(hasDecimalComma ? SeparatorsWithoutComma : Separators) + 1)..];
    }

    /// <summary>Adds the line's numbers to a list. Returns null, or why it stopped.</summary>
    public string? Split(string line, List<double> numbers)
    {
        ReadOnlySpan<char> rest = line.AsSpan().Trim(" \t\",;");
        while (!rest.IsEmpty)
        {
            int end = rest.IndexOfAny(hasDecimalComma ? SeparatorsWithoutComma : Separators);
            ReadOnlySpan<char> cell = end < 0 ? rest : rest[..end];
            if (!AddNumbers(cell, numbers))
            {
                return $"{TextFile.Quote(cell)} is not a number that a record can hold.";
            }

            rest = rest[cell.Length..];
            ReadOnlySpan<char> gap = rest[..Math.Max(0, rest.IndexOfAnyExcept(Separators))];
            if (gap.Count(',') + gap.Count(';') > 1)
            {
                return $"The cell after {TextFile.Quote(cell)} is empty.";
            }

            rest = rest[gap.Length..];
        }

        return null;
    }

    public bool IsNumbers(string line) => !IsSkipped(line) && Split(line, []) is null;

    private static bool IsAllNumberCharacters(string line) => !line.AsSpan().ContainsAnyExcept(NumberCharacters);

    [GeneratedRegex(@"[0-9],[0-9]+(?:[eE][-+]?[0-9]+)?(?:""|[ \t;]+[-+0-9])|[0-9][ \t;]+[-+]?[0-9]+,[0-9]", RegexOptions.NonBacktracking)]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@"^(?:#(?:N/A|[A-Z/0]{3,5}[!?])|\*{4,20}[-+.0-9Ee \t,;]*$)")]
    private static partial Regex LostValue();

    // Full columns leave no blank before a minus sign: -0.12345-0.23456. Each part must have its point, or it is a date or an exponent.
    private bool AddNumbers(ReadOnlySpan<char> cell, List<double> numbers)
    {
        int start = 0;
        for (int i = 1; i <= cell.Length; i++)
        {
            if (i == cell.Length || (cell[i] == '-' && char.IsAsciiDigit(cell[i - 1])))
            {
                ReadOnlySpan<char> part = cell[start..i];
                if ((part.Length < cell.Length && !part.Contains('.'))
                    || !NumberText.TryParse(part, out double value, hasDecimalComma)
                    || Math.Abs(value) > LargestNumber)
                {
                    return false;
                }

                numbers.Add(value);
                start = i;
            }
        }

        return start > 0;
    }
}
