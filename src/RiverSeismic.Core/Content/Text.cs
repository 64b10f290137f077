namespace RiverSeismic;

/// <summary>The language of a report.</summary>
public enum Language
{
    /// <summary>English.</summary>
    English,

    /// <summary>Japanese (日本語).</summary>
    Japanese,
}

/// <summary>Plain text in English and Japanese. A single string stands for both. It is never read as markup.</summary>
public sealed record Text
{
    /// <summary>Creates the text. Without a Japanese form the English one serves both.</summary>
    public Text(string english, string? japanese = null)
    {
        ArgumentNullException.ThrowIfNull(english);
        English = english;
        Japanese = japanese ?? english;
    }

    /// <summary>The English form.</summary>
    public string English { get; }

    /// <summary>The Japanese form.</summary>
    public string Japanese { get; }

    /// <summary>Uses one string for both languages.</summary>
    public static implicit operator Text(string text) => new(text);

    /// <summary>Joins phrases with the comma of each language.</summary>
    public static Text Join(params Text[] phrases) =>
        new(string.Join(", ", phrases.Select(phrase => phrase.English)), string.Join("、", phrases.Select(phrase => phrase.Japanese)));

    /// <summary>The form in the given language.</summary>
    public string In(Language language) => language == Language.Japanese ? Japanese : English;

    /// <summary>The English form.</summary>
    public override string ToString() => English;
}
