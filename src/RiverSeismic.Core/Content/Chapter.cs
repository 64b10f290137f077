namespace RiverSeismic;

/// <summary>A titled part of a report.</summary>
public sealed class Chapter
{
    /// <summary>Creates a chapter.</summary>
    public Chapter(Text title, params Block[] blocks)
    {
        ArgumentNullException.ThrowIfNull(title);
        Title = title;
        Blocks = [.. blocks];
    }

    /// <summary>The heading.</summary>
    public Text Title { get; }

    /// <summary>The content, in reading order.</summary>
    public IReadOnlyList<Block> Blocks { get; }
}

/// <summary>A paragraph, calculation, table, chart or drawing, as plain data. Rendering is the Reporting package's job.</summary>
public abstract class Block
{
    private protected Block()
    {
    }
}

/// <summary>A paragraph of plain text.</summary>
public sealed class Paragraph : Block
{
    /// <summary>Creates a paragraph.</summary>
    public Paragraph(Text text) => Text = text ?? throw new ArgumentNullException(nameof(text));

    /// <summary>The text.</summary>
    public Text Text { get; }
}

/// <summary>Traced values, each shown with its formula and with those of its inputs that were not shown before.</summary>
public sealed class Calculation : Block
{
    /// <summary>Creates a calculation.</summary>
    public Calculation(Text title, params Traced[] values)
    {
        ArgumentNullException.ThrowIfNull(title);
        Title = title;
        Values = [.. values];
    }

    /// <summary>The heading.</summary>
    public Text Title { get; }

    /// <summary>The results to show.</summary>
    public IReadOnlyList<Traced> Values { get; }
}
