using System.Diagnostics.CodeAnalysis;

namespace RiverSeismic.Spectra;

/// <summary>Finds the seismic zone (地域区分) of a Japanese address, by table 4.4.1 of the 2024 pump-station volume.</summary>
/// <remarks>
/// An address starts with its prefecture. In a prefecture of several zones it goes on to a present city, county or town; the county
/// may be left out before a town. What follows the part that settles the zone is not read. A site on the boundary of two zones
/// takes the larger factors, which is left to the engineer.
/// </remarks>
public static class SeismicZones
{
    private const int MostSuggestions = 5;

    private static readonly Dictionary<string, Place[]> Prefectures = ReadTable();

    /// <summary>The zone of an address such as <c>三重県四日市市</c> or <c>北海道上川郡美瑛町</c>.</summary>
    /// <exception cref="InvalidInputException">The name is unknown, or covers more than one zone.</exception>
    public static SeismicZone Find(string address) =>
        TryFind(address, out SeismicZone zone, out string? problem) ? zone : throw new InvalidInputException(problem);

    /// <summary>Finds the zone of an address, or says why there is no one zone.</summary>
    public static bool TryFind(string address, out SeismicZone zone, [NotNullWhen(false)] out string? problem)
    {
        ArgumentNullException.ThrowIfNull(address);
        string text = Normalise(address);
        string? prefecture = Prefectures.Keys.FirstOrDefault(name => StartsWith(text, name));
        Place[] places = prefecture is null ? [] : Match(Prefectures[prefecture], text[prefecture.Length..]);
        SeismicZone[] zones = [.. places.Select(place => place.Zone).Distinct().Order()];
        zone = zones.Length == 1 ? zones[0] : default;
        string quoted = TextFile.Quote(address);
        problem = zones.Length switch
        {
            1 => null,
            > 1 => $"{quoted} lies in zones {string.Join(", ", zones)}. Name the place more closely, such as "
                + $"{string.Join(" or ", zones.Select(one => $"{places.First(place => place.Zone == one).FullName} ({one})"))}.",
            _ when prefecture is null => $"{quoted} does not start with a prefecture, such as 静岡県.{Suggest(text, AllNames())}",
            _ => $"{quoted} names no present city, county or town of {prefecture}, which has several zones."
                + Suggest(text[prefecture.Length..], Prefectures[prefecture].SelectMany(NamesOf)),
        };
        return problem is null;
    }

    // The places that a name may stand for: one town, or all those in a county, a divided town or a prefecture.
    private static Place[] Match(Place[] places, string name)
    {
        if (name.Length == 0 || places is [{ Town: "" }])
        {
            return places;
        }

        Place[] towns = Array.FindAll(places, place => StartsWith(name, place.County + place.Town) || StartsWith(name, place.Town));
        if (towns.Length > 0)
        {
            return towns;
        }

        return Array.FindAll(
            places,
            place => name == Normalise(place.County)
                || (place.Town.Split('旧') is [string town, _] && (StartsWith(name, place.County + town) || StartsWith(name, town))));
    }

    private static bool StartsWith(string text, string name) => text.StartsWith(Normalise(name), StringComparison.Ordinal);

    // Blanks and brackets carry no meaning, and some characters have two accepted forms.
    private static string Normalise(string text) => string.Concat(NumberText.ToHalfWidth(text)
        .Where(letter => !char.IsWhiteSpace(letter) && letter is not ('(' or ')' or ',' or '、'))
        .Select(letter => "ケヵ桧梼鯵舘龍惠﨑髙".IndexOf(letter, StringComparison.Ordinal) is >= 0 and int i ? "ヶヶ檜檮鰺館竜恵崎高"[i] : letter));

    private static IEnumerable<(string Name, string FullName)> NamesOf(Place place) =>
        [(place.Town, place.FullName), (place.County + place.Town, place.FullName)];

    private static IEnumerable<(string Name, string FullName)> AllNames() =>
        Prefectures.Keys.Select(name => (name, name)).Concat(Prefectures.Values.SelectMany(places => places).SelectMany(NamesOf));

    // The names that differ least from the start of the text, if by no more than one character.
    private static string Suggest(string text, IEnumerable<(string Name, string FullName)> names)
    {
        int Differences(string name) => name.Where((letter, i) => i >= text.Length || text[i] != letter).Count();
        string[] nearest =
        [
            .. names.Where(entry => entry.Name.Length > 2 && Differences(entry.Name) <= 1)
                .GroupBy(entry => Differences(entry.Name), entry => entry.FullName)
                .MinBy(group => group.Key)?.Distinct().Take(MostSuggestions) ?? [],
        ];
        return nearest.Length == 0 ? "" : $" Did you mean {string.Join(" or ", nearest)}?";
    }

    private static Dictionary<string, Place[]> ReadTable()
    {
        static IEnumerable<string[]> Rows(string table) =>
            table.Split('\n', StringSplitOptions.TrimEntries).Select(line => line.Split(' '));
        IEnumerable<Place> whole =
            from row in Rows(ZoneTable.WholePrefectures)
            from prefecture in row[1..]
            select new Place(prefecture, "", "", Enum.Parse<SeismicZone>(row[0]));
        IEnumerable<Place> divided =
            from row in Rows(ZoneTable.DividedPrefectures)
            from entry in row[2..]
            let parts = entry.Split(':')
            from town in parts[^1].Split(',')
            select new Place(row[0], parts.Length > 1 ? parts[0] : "", town, Enum.Parse<SeismicZone>(row[1]));
        return whole.Concat(divided).GroupBy(place => place.Prefecture).ToDictionary(group => group.Key, group => group.ToArray());
    }

    private sealed record Place(string Prefecture, string County, string Town, SeismicZone Zone)
    {
        public string FullName => Prefecture + County + Town;
    }
}
