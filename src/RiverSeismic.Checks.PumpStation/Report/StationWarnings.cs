using RiverSeismic.SoilStructure;

namespace RiverSeismic.Checks.PumpStation;

/// <summary>The warnings of a pump station: those of all that it rests on, and its own.</summary>
internal static class StationWarnings
{
    private static readonly Warning OneDirection = Warning.Unmet(
        "pump.other-direction",
        new Text("Both directions are verified, or one governs", "流水方向及び流水直角方向の照査"),
        new Text(
            "This report covers one direction. Clause 5.6(1) asks for the other too, unless this one governs.",
            "本計算書は1方向のみを対象とする。この方向が支配的である場合を除き、5.6(1)により他の方向も照査する必要がある。"),
        new Text(
            "Say in PumpStationBlock.OtherDirection why the other direction does not govern, or where it is verified.",
            "他の方向が支配的とならない理由、又はその照査結果の所在を PumpStationBlock.OtherDirection に記すこと。"),
        Cite.Clause("5.6(1)"));

    private static readonly Warning FixedHeads = Warning.Assumption("pump.pile-heads", new Text(
        "The piles are taken as fixed in the base slab. The joint and punching at level 2, and the anchorage length and the welds "
        + "of the bars, are not verified here.",
        "杭は底版に剛結されているものとした。レベル2地震動に対する杭頭結合部及び押抜きせん断、並びに杭頭補強鉄筋の定着長及び溶接部は照査していない。"));

    private static readonly Warning Liquefies = Warning.Assumption("pump.liquefaction", new Text(
        "The ground liquefies. Uneven settlement and lateral flow are not verified here (6.4.1).",
        "地盤は液状化する。不同沈下や側方流動は本計算書では照査していない（6.4.1）。"));

    public static IEnumerable<Warning> Of(PumpStationResponse response, HouseInertia house, FailureMode[] modes)
    {
        Warning[] all =
        [
            .. response.Liquefaction.Warnings,
            .. response.Options.Model.Foundation?.Liquefaction?.Warnings ?? [],
            .. response.Uplift.Warnings,
            .. response.Levels.SelectMany(level => level.Warnings),
            .. string.IsNullOrWhiteSpace(response.Block.OtherDirection?.English) ? [OneDirection] : Array.Empty<Warning>(),
            .. GivenSpectrum.Warnings(response),
            .. InputRules.Warnings(response),
            .. house.Warnings(),
            .. PileHeads(response.Block.Box),
            .. response.Levels.Where(level => response.Liquefaction.Liquefies(level.Level)).Select(_ => Liquefies),
            .. ShearFirst(modes),
        ];
        return all.Distinct();
    }

    private static IEnumerable<Warning> PileHeads(BuriedBox box)
    {
        if (box.Foundation is not BoxOnPiles onPiles)
        {
            yield break;
        }

        yield return FixedHeads;
        string[] bare = [.. onPiles.Piles.Where(each => each.Pile.HeadSection is null).Select(each => each.Pile.Name).Distinct()];
        if (bare.Length > 0)
        {
            string names = string.Join(", ", bare);
            yield return Warning.Unmet(
                "pump.pile-head-bars",
                new Text("The bars of the pile heads are verified", "杭頭補強鉄筋の照査"),
                new Text(
                    $"The bars that fix the head of {names} are not described, so its moment and pull-out at the joint are not verified.",
                    $"{names} の杭頭補強鉄筋が入力されていないため、杭頭結合部の曲げモーメント及び引抜き力は照査していない。"),
                new Text("Give Pile.HeadSection.", "Pile.HeadSection に仮想鉄筋コンクリート断面を与えること。"),
                Cite.Clause("5.4.2 1)"));
        }
    }

    private static IEnumerable<Warning> ShearFirst(FailureMode[] modes)
    {
        Text[] brittle = [.. modes.Where(mode => mode.FailsInShearFirst).Select(mode => mode.Member.Name)];
        if (brittle.Length > 0)
        {
            yield return Warning.Assumption("pump.machine.shear-first", new Text(
                $"Shear would fail before bending in {Text.Join(brittle).English}. Clause 5.5.1 recommends P_s ≥ P_u for machine members.",
                $"{Text.Join(brittle).Japanese}はせん断破壊が先行する。5.5.1では、主要機械設備が設置されている部材は P_s ≥ P_u とすることが望ましい。"));
        }
    }
}
