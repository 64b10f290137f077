namespace RiverSeismic;

/// <summary>A table, held column by column.</summary>
public sealed class Table : Block
{
    /// <summary>Creates a table from one or more columns of equal length.</summary>
    public Table(Text title, params Column[] columns)
    {
        ArgumentNullException.ThrowIfNull(title);
        Title = title;
        Columns = [.. columns];
        if (Columns.Count == 0 || Columns.Any(column => column.Count != RowCount))
        {
            throw new ArgumentException($"The table \"{title}\" needs one or more columns of equal length.", nameof(columns));
        }
    }

    /// <summary>The caption.</summary>
    public Text Title { get; }

    /// <summary>The columns, left to right.</summary>
    public IReadOnlyList<Column> Columns { get; }

    /// <summary>The number of rows.</summary>
    public int RowCount => Columns[0].Count;
}

/// <summary>A column of numbers in one unit, or of text.</summary>
public sealed class Column
{
    internal Column(Text heading, Unit? unit, IReadOnlyList<double?> numbers, IReadOnlyList<Text> texts)
    {
        ArgumentNullException.ThrowIfNull(heading);
        Heading = heading;
        Unit = unit;
        Numbers = numbers;
        Texts = texts;
    }

    /// <summary>The heading, without the unit.</summary>
    public Text Heading { get; }

    /// <summary>The unit of the numbers, or null for a column of text.</summary>
    public Unit? Unit { get; }

    /// <summary>The numbers in <see cref="Unit"/>, with null for an empty cell. It is empty for a column of text.</summary>
    public IReadOnlyList<double?> Numbers { get; }

    /// <summary>The cells of a column of text. It is empty for a column of numbers.</summary>
    public IReadOnlyList<Text> Texts { get; }

    internal int Count => Numbers.Count + Texts.Count;

    /// <summary>A column of quantities.</summary>
    public static Column Of<T>(Text heading, Unit<T> unit, IEnumerable<T> values)
        where T : struct => Of(heading, unit, values.Select(value => (T?)value));

    /// <summary>A column of quantities, some of them absent.</summary>
    public static Column Of<T>(Text heading, Unit<T> unit, IEnumerable<T?> values)
        where T : struct => new(heading, unit, [.. values.Select(value => value is T given ? unit.NumberOf(given) : (double?)null)], []);

    /// <summary>A column of text.</summary>
    public static Column Of(Text heading, IEnumerable<Text> texts) => new(heading, null, [], [.. texts]);

    /// <summary>A column of text that is the same in both languages, such as the user's names.</summary>
    public static Column Of(Text heading, IEnumerable<string> texts) => Of(heading, texts.Select(text => new Text(text)));
}
