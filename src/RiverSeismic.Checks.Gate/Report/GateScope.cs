using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>What the first page of a gate's report says of its scope.</summary>
internal static class GateScope
{
    public static Text StandardApplied(Edition edition)
    {
        (Text note, Text name) = (Sources.PwriNote4103, edition.ToText());
        return edition == Edition.Draft2007
            ? new Text(
                $"{note.English}, which works through the {name.English}. The guideline itself was not consulted.",
                $"{note.Japanese}（{name.Japanese}に基づく計算例）。指針本文は参照していない。")
            : new Text(
                $"The method of {note.English}, with the motions and liquefaction formulas of the {name.English}'s volume on pump "
                    + "stations. Its volume on gates was not applied.",
                $"照査方法は{note.Japanese}、地震動および液状化の判定式は{name.Japanese}の揚排水機場編による。同指針の水門・樋門及び堰編は適用していない。");
    }

    public static IEnumerable<Text> NotVerified(GateResponse response)
    {
        GateStructure structure = response.Structure;
        yield return new Text(
            "the gate leaf, the hoist, the house and the service bridge, which are loads only", "扉体、巻上げ機、操作室および管理橋（荷重としてのみ考慮）");
        yield return new Text("the members in the normal, flood and construction conditions; tsunami", "常時・洪水時・施工時に対する部材の照査、津波");
        if (structure.Performance == GatePerformance.Performance1)
        {
            yield return new Text("level 2 motions, since only performance 1 was asked for", "レベル2地震動（耐震性能1のみを照査）");
        }

        if (structure.Gate.Position != GatePosition.Either)
        {
            yield return structure.Gate.Position == GatePosition.Closed
                ? new Text("an earthquake with the gate open", "ゲート全開時の地震")
                : new Text("an earthquake with the gate closed", "ゲート全閉時の地震");
        }

        yield return new Text("torsion in plan, vertical shaking and the P-Δ effect", "平面的なねじれ、鉛直地震動およびP-Δ効果");
        yield return new Text("anchorage, splices and joints of the piers, columns and deck", "堰柱・門柱・操作台の鉄筋の定着、継手および隅角部");
    }
}
