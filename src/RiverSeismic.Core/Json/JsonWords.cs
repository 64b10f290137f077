using System.Text.Json;

namespace RiverSeismic;

/// <summary>The stored words of an enumeration: its names in camel case.</summary>
internal static class JsonWords<T>
    where T : struct, Enum
{
    private static readonly Dictionary<T, string> Words =
        Enum.GetValues<T>().ToDictionary(value => value, value => JsonNamingPolicy.CamelCase.ConvertName(value.ToString()));

    public static string Listed => string.Join(", ", Words.Values);

    public static string Of(T value) => Words[value];

    public static T? Find(string word) => Words.Where(pair => pair.Value == word).Select(pair => (T?)pair.Key).FirstOrDefault();
}
