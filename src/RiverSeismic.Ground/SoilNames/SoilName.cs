using System.Text.RegularExpressions;

namespace RiverSeismic.Ground;

/// <summary>What a free-text soil name says: its class, if any, and whether it names beds of different classes (互層).</summary>
internal readonly partial record struct SoilName(SoilKind? Kind, bool IsInterbedded, bool IsPeat)
{
    private const int LongestName = 200;

    // Words that only contain a soil word come first. A word before 質 or 混じり qualifies the next one and names no class.
    private const string Words = """
        (?<none>土砂|砂防|コンクリート|アスファルト)
        |(?<gravel>[礫]質土|(?:れき|レキ)質土|岩[塊砕屑片]|砂利|玉石|転石|砕石|栗石|捨石)
        |(?<sand>砂質土)
        |(?<rock>[砂泥礫]岩|シルト岩|岩盤|岩|チャート|ホルンフェルス|土丹)
        |(?<gravel>砂?(?:礫|れき|レキ))
        |(?<sand>真砂|まさ|マサ|しらす|シラス|砂)
        |(?<peat>泥炭|ピート|腐[植食]土|高有機質土|\bpeat\b)
        |(?<clay>粘性土|粘土|シルト|ローム|有機質土|黒[ボぼ][クく]|ヘドロ|浮泥|泥)
        |(?<rock>\b(?:(?:bed)?rock|(?:sand|silt|mud|clay|lime)stone|shale|granite|tuff)\b)
        |(?<gravel>\b(?:gravels?|cobbles?|gravelly\ssoil)\b|^[abdf]g[-0-9]*$)
        |(?<sand>\b(?:sands?|sandy\ssoil)\b|^[abdf]s[-0-9]*$)
        |(?<clay>\b(?:clays?|silts?|loam|mud|cohesive|(?:clayey|silty|organic)\ssoil)\b|^[abdf]c[-0-9]*$)
        """;

    /// <summary>
    /// Classes a name by its last soil word. Words in brackets, and the second name, count only if the rest names no soil.
    /// </summary>
    public static SoilName Of(string name, string? secondName = null)
    {
        SoilName first = Read(name);
        SoilName second = secondName is null ? default : Read(secondName);
        return (first.Kind, second.Kind) switch
        {
            (null, _) => second,
            (SoilKind one, SoilKind other) when one != other => Beds([one, other]),
            _ => first,
        };
    }

    /// <summary>A usual wet unit weight for the class, for a layer that has no measured one.</summary>
    public SpecificWeight UnitWeight(SoilKind kind) => SpecificWeight.FromKilonewtonsPerCubicMeter(kind switch
    {
        SoilKind.Clay => IsPeat ? 12 : 16,
        SoilKind.Sand => 18,
        SoilKind.Gravel => 20,
        _ => 22,
    });

    private static SoilName Read(string name)
    {
        string text = name.Length > LongestName ? "" : Spelling.Fold(name);
        SoilName outside = FromWords(Aside().Replace(text, ""));
        return outside.Kind is null ? FromWords(text) : outside;
    }

    private static SoilName FromWords(string text)
    {
        bool NamesAClass(Match word) => KindOf(word) is not null && !Qualifier().IsMatch(text, word.Index + word.Length);
        Match[] words = [.. Word().Matches(text).Where(NamesAClass)];
        SoilKind[] kinds = [.. words.Select(word => KindOf(word)!.Value).Distinct()];
        return kinds.Length switch
        {
            0 => default,
            > 1 when Alternation().IsMatch(text) => Beds(kinds),
            _ => new SoilName(KindOf(words[^1]), false, words[^1].Groups["peat"].Success),
        };
    }

    // Of alternating beds the one that can liquefy governs, and soil governs over rock.
    private static SoilName Beds(SoilKind[] kinds) =>
        new(new[] { SoilKind.Sand, SoilKind.Gravel, SoilKind.Clay }.First(kind => kinds.Contains(kind)), true, false);

    private static SoilKind? KindOf(Match word) => word.Groups switch
    {
        var groups when groups["sand"].Success => SoilKind.Sand,
        var groups when groups["gravel"].Success => SoilKind.Gravel,
        var groups when groups["rock"].Success => SoilKind.Rock,
        var groups when groups["none"].Success => null,
        _ => SoilKind.Clay,
    };

    [GeneratedRegex(Words, RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant)]
    private static partial Regex Word();

    [GeneratedRegex(@"\G(?:質|分|混|交じ|まじ|入り|を)")]
    private static partial Regex Qualifier();

    [GeneratedRegex(@"\([^)]*\)?|\swith\s.*")]
    private static partial Regex Aside();

    [GeneratedRegex(@"互層|[・/~、&]|及び|および|\band\b|interbedded|alternat")]
    private static partial Regex Alternation();
}
