namespace RiverSeismic.Checks.SabouDam;

/// <summary>The sources of the package. Only the paper was read; the manuals' rules are marked as not checked.</summary>
internal static class Cite
{
    public static Text Proposal { get; } = new(
        "Kokuryo, Shima, Sonoda and Ishikawa, A Proposal for the Load-Carrying Capacity Check of Steel Open-Type Sabo Dams",
        "國領・嶋・園田・石川「鋼製透過型砂防堰堤の保有耐力照査に関する一提案」");

    public static Citation Statics { get; } = new(Sources.Mechanics, new Text("equilibrium", "力のつり合い"));

    public static Citation FrameAnalysis { get; } = new(Sources.Mechanics, new Text("elastic frame analysis", "弾性骨組解析"));

    public static Citation Equation(int number) => new(Proposal, new Text($"eq. {number}", $"式({number})"));

    public static Citation Paper(string english, string japanese) => new(Proposal, new Text(english, japanese));

    public static Citation Planning(string english, string japanese) =>
        Unchecked(new("NILIM Technical Note 904 (2016)", "国総研資料 第904号 砂防基本計画策定指針（土石流・流木対策編）解説"), english, japanese);

    public static Citation Design(string english, string japanese) =>
        Unchecked(new("NILIM Technical Note 905 (2016)", "国総研資料 第905号 土石流・流木対策設計技術指針解説"), english, japanese);

    public static Citation Handbook(string english, string japanese) =>
        Unchecked(new("Design Handbook for Steel Sabo Structures", "鋼製砂防構造物設計便覧"), english, japanese);

    public static Citation SteelBridges(string english, string japanese) =>
        Unchecked(new("Specifications for Highway Bridges, II Steel Bridges (2002)", "道路橋示方書・同解説 II 鋼橋編（2002）"), english, japanese);

    public static Citation Ports(string english, string japanese) =>
        Unchecked(new("Technical Standards for Port and Harbour Facilities in Japan", "港湾の施設の技術上の基準・同解説"), english, japanese);

    public static Citation Choice(string english, string japanese) => Citation.OwnChoice(new Text(english, japanese));

    private static Citation Unchecked(Text source, string english, string japanese) =>
        new(source, new Text(english, japanese), Basis.NotChecked);
}
