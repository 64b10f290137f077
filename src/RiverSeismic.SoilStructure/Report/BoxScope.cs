namespace RiverSeismic.SoilStructure;

/// <summary>What the analysis of a box says nothing of, for the first page of a report.</summary>
internal static class BoxScope
{
    public static IReadOnlyList<Text> NotVerified(BoxSetup setup, bool isDynamic)
    {
        List<Text> items =
        [
            new("normal, flood and construction conditions", "常時・洪水時・施工時"),
            new("other blocks, and the joints between blocks", "他のブロック及びブロック間の継手"),
            new("machines, pipes and buildings on the slabs, which are loads only", "版上の機器・配管・建屋（荷重としてのみ考慮）"),
            new("settlement and lateral flow of the ground", "地盤の沈下及び側方流動"),
        ];
        if (isDynamic && !setup.Options.Dynamic.ReversesInput)
        {
            items.Add(new Text("the record with its sign reversed", "位相を反転した入力波"));
        }

        return items;
    }
}
