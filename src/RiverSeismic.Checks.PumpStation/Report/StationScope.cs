using RiverSeismic.SoilStructure;

namespace RiverSeismic.Checks.PumpStation;

/// <summary>What the first page says of a pump station's verification: the standard applied, and what a pass does not cover.</summary>
internal static class StationScope
{
    public static Text Edition { get; } = new(
        $"{Sources.PumpStationGuideline2024.English}. Capacities of members and piles follow the Specifications for Highway Bridges "
        + "of 2002, not those of 2012 to which it refers.",
        $"{Sources.PumpStationGuideline2024.Japanese}。ただし、部材及び杭の耐力は、同指針が参照する2012年版ではなく2002年版の道路橋示方書による。");

    public static IEnumerable<Text> NotVerified(PumpStationResponse response)
    {
        yield return response.Block.Direction == PumpStationDirection.Flow
            ? new Text("shaking across the flow", "流水直角方向の地震の影響")
            : new Text("shaking along the flow", "流水方向の地震の影響");
        yield return new Text("normal, flood and construction conditions", "常時・洪水時・施工時");
        yield return new Text("other blocks, and the joints between blocks", "他の構造解析ブロック及びブロック間の継手");
        yield return new Text("the house, the machines and the pipes, which are loads only", "上屋・機械設備・配管（荷重としてのみ考慮）");
        yield return new Text("the grit chamber, the discharge tank and the sluiceway", "沈砂池・吐出水槽・樋門");
        yield return new Text("uneven settlement and lateral flow", "不同沈下及び側方流動");
        if (response.Block.Box.Foundation is BoxOnPiles)
        {
            yield return new Text(
                "the pile heads at level 2, and the anchorage and welds of their bars", "レベル2地震動に対する杭頭結合部、杭頭補強鉄筋の定着長及び溶接部");
        }

        if (response.Levels.Any(level => level.Method == BoxMethod.Dynamic) && !response.Options.Model.Dynamic.ReversesInput)
        {
            yield return new Text("the records with their signs reversed", "位相を反転した入力波");
        }
    }
}
