using System.Text.RegularExpressions;

namespace RiverSeismic.Samples;

/// <summary>A sample's command line, read against its usage text, such as <c>FILE [--dt S] [--json]</c>.</summary>
internal sealed partial class Arguments
{
    private readonly Dictionary<string, string> options = [];
    private readonly List<string> files = [];

    public Arguments(string usage, IEnumerable<string> words)
    {
        var takesValue = OptionInUsage().Matches(usage).ToDictionary(match => match.Groups[1].Value, match => match.Groups[2].Success);
        var rest = new Queue<string>(words);
        while (rest.TryDequeue(out string? word))
        {
            if (!word.StartsWith("--", StringComparison.Ordinal))
            {
                files.Add(word);
            }
            else if (!takesValue.TryGetValue(word, out bool needsValue))
            {
                throw new UsageException($"Unknown option {word}.");
            }
            else if (needsValue && rest.Count == 0)
            {
                throw new UsageException($"{word} needs a value.");
            }
            else
            {
                options[word] = needsValue ? rest.Dequeue() : "";
            }
        }

        int expectedFiles = usage.StartsWith("FILE", StringComparison.Ordinal) ? 1 : 0;
        if (files.Count != expectedFiles)
        {
            throw new UsageException(files.Count < expectedFiles ? "Name a file." : $"Unexpected argument {files[^1]}.");
        }
    }

    public string File => files[0];

    public string OutputFolder => Value("--out") ?? Path.Combine("artifacts", "samples");

    public string? Value(string option) => options.GetValueOrDefault(option);

    public bool Has(string option) => options.ContainsKey(option);

    [GeneratedRegex(@"\[(--[a-z-]+)( [^\]]+)?\]")]
    private static partial Regex OptionInUsage();
}
