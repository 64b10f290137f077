using RiverSeismic.SoilStructure;

namespace RiverSeismic.Checks.IntakePit;

/// <summary>What the first page says of an intake pit's verification: the standard applied, and what a pass does not cover.</summary>
internal static class PitScope
{
    public static Text Edition(IntakePitBlock block)
    {
        Text borrowed = block.Box.Foundation is BoxOnPiles
            ? new("Liquefaction and piles follow", "液状化の判定及び杭の照査")
            : new("Liquefaction follows", "液状化の判定");
        return new Text(
            $"{Sources.IntakePitExample.English}: the example alone, not its guideline. {borrowed.English} the "
            + $"{Sources.PumpStationGuideline2024.English}.",
            $"{Sources.IntakePitExample.Japanese}（照査例のみにより、指針本文は参照していない）。"
            + $"{borrowed.Japanese}は{Sources.PumpStationGuideline2024.Japanese}による。");
    }

    /// <summary>What the pit adds to the list of its time history.</summary>
    public static IEnumerable<Text> NotVerified(IntakePitBlock block)
    {
        yield return new Text("that the record is the site's design motion", "入力波が対象地点の基準地震動であること");
        yield return new Text("shaking at right angles to the section", "断面直角方向の地震の影響");
        yield return new Text("the other bound of the earth pressure at rest", "静止土圧係数の上限・下限のうち解析していない側");
        yield return block.Box.Foundation is BoxOnPiles
            ? new Text("the joints of piles and slab, and floating", "杭頭結合部及び浮上がり")
            : new Text("bearing, sliding and floating", "基礎地盤の支持力、滑動及び浮上がり");
        yield return new Text("durability", "耐久性能");
        if (block.ElasticMembers.Count == 0)
        {
            yield return new Text("conditions for the pumps and pipes to keep working", "ポンプ・配管の機能維持のための付帯条件");
        }
    }
}
