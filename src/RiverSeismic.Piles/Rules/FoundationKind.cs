namespace RiverSeismic.Piles;

/// <summary>The foundations to which a rule applies, and why it is omitted for the others.</summary>
internal sealed record FoundationKind(Func<Foundation, bool> Includes, Text Otherwise)
{
    public static FoundationKind Any { get; } = new(_ => true, "");

    public static FoundationKind OnPiles { get; } =
        new(foundation => foundation is PileFoundation, new Text("The foundation has no piles.", "杭基礎ではない。"));

    public static FoundationKind OnBase { get; } =
        new(foundation => foundation is not PileFoundation, new Text("The piles carry the load, not the base.", "荷重は杭が支持し、底面には期待しない。"));

    public static FoundationKind Spread { get; } =
        new(foundation => foundation is SpreadFoundation, new Text("The foundation is not a spread one.", "直接基礎ではない。"));

    public static FoundationKind Caisson { get; } =
        new(foundation => foundation is CaissonFoundation, new Text("The foundation is not a caisson.", "ケーソン基礎ではない。"));

    public static FoundationKind Deep { get; } = new(
        foundation => foundation is not SpreadFoundation,
        new Text("A spread base is verified by bearing, overturning and sliding.", "直接基礎は支持、転倒及び滑動により照査する。"));

    public static FoundationKind WithFooting { get; } = new(
        foundation => foundation is not CaissonFoundation, new Text("The top slab of a caisson rests on its walls.", "ケーソンの頂版は側壁に支持される。"));
}
