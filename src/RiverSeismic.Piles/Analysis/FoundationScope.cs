using RiverSeismic.Spectra;

namespace RiverSeismic.Piles;

/// <summary>What the analysis of a foundation left out: the requirements that stay unmet, and what a pass says nothing of.</summary>
internal static class FoundationScope
{
    public const string Level2Missing = "foundation.level-2.missing";
    public const string SlabNotChecked = "foundation.slab.not-checked";

    private const string SlabFlexible = "foundation.slab.flexible";

    private static readonly Text AnalysedAsRigid = new(
        "The slab is not shown to be rigid, and the foundation as a whole was analysed with a rigid one. "
        + "Under a flexible slab the reactions near the piers are larger.",
        "床版は剛体と確認されていないが、基礎全体は床版を剛体として解析している。剛体でない床版では堰柱付近の反力がより大きくなる。");

    public static Text Standard(Edition edition) => edition == Edition.Draft2007
        ? new Text(
            "PWRI Technical Note 4103 (2008), which follows the 2007 draft guideline",
            "土木研究所資料 第4103号（2008）（2007年 指針（案）に準拠）")
        : new Text(
            "The method of PWRI Technical Note 4103 (2008), with the liquefaction assessment of the 2024 pump-station volume",
            "土木研究所資料 第4103号（2008）の方法（液状化の判定は2024年 揚排水機場編による）");

    public static IEnumerable<Warning> Warnings(FoundationResponse response) =>
        [.. Flexibility(response), .. UncheckedSlab(response), .. MissingLevel2(response), .. MissingDirections(response)];

    /// <summary>The phrases also hold in the report of a structure that stands on the foundation.</summary>
    public static IEnumerable<Text> NotVerified(FoundationResponse response)
    {
        foreach (Text part in response.Support.NotVerified())
        {
            yield return part;
        }

        yield return new Text("settlement, scour and lateral spreading", "沈下、洗掘及び地盤の流動化");
        yield return new Text("torsion of the foundation, and loads along both its axes at once", "基礎のねじり及び2方向の荷重の同時作用");
        if (UncheckedSlab(response).Any())
        {
            yield return new Text("bending and shear of the slab", "床版の曲げ及びせん断");
        }

        if (response.Findings.All(run => run.Level == 1))
        {
            yield return new Text("the foundation in the level 2 earthquake", "レベル2地震動に対する基礎");
        }
    }

    private static IEnumerable<Warning> Flexibility(FoundationResponse response)
    {
        if (response.SlabRigidity?.SiValue <= 1 || response.Foundation is CaissonFoundation)
        {
            yield break;
        }

        yield return response.Options.LeavesSlabToCaller
            ? Warning.Assumption(SlabFlexible, AnalysedAsRigid)
            : Warning.Unmet(
                SlabFlexible,
                new Text("A slab that is not rigid is analysed as elastic", "剛体とみなせない床版の弾性体としての解析"),
                AnalysedAsRigid,
                new Text(
                    "Show that βλ ≤ 1 with Slab.PierLength, Slab.PierWidth and a thick enough slab, or analyse the slab as elastic.",
                    "Slab.PierLength、Slab.PierWidth と十分な版厚を与えて βλ ≤ 1 を確認するか、床版を弾性体として解析すること。"),
                Cite.Weir("2.9"));
    }

    private static IEnumerable<Warning> UncheckedSlab(FoundationResponse response)
    {
        FoundationOptions options = response.Options;
        if (options.LeavesSlabToCaller || (options.ChecksSlab && response.Foundation.Slab.HasPier))
        {
            yield break;
        }

        yield return Warning.Unmet(
            SlabNotChecked,
            new Text("Bending and shear of the slab", "床版の曲げ及びせん断の照査"),
            options.ChecksSlab
                ? new Text("The slab has no pier, so it was not checked.", "堰柱の平面寸法が与えられていないため、床版を照査していない。")
                : new Text("The checks of the slab were turned off.", "床版の照査を行わない設定である。"),
            new Text(
                "Give Slab.PierLength and Slab.PierWidth and leave FoundationOptions.ChecksSlab on, or verify the slab separately.",
                "Slab.PierLength と Slab.PierWidth を与えて FoundationOptions.ChecksSlab を有効にするか、床版を別途照査すること。"),
            Cite.Weir("2.9"));
    }

    private static IEnumerable<Warning> MissingLevel2(FoundationResponse response)
    {
        Text[] names = [.. response.Findings.Where(run => !run.Case.HasLevel2).Select(run => run.Case.Name).Distinct()];
        if (names.Length == 0 || !response.Options.RequiresLevel2)
        {
            yield break;
        }

        (string english, string japanese) =
            (string.Join("; ", names.Select(name => name.English)), string.Join("／", names.Select(name => name.Japanese)));
        yield return Warning.Unmet(
            Level2Missing,
            new Text("The foundation and its slab at level 2", "レベル2地震動に対する基礎及び床版の照査"),
            new Text($"These load cases stop at level 1: {english}.", $"次の荷重ケースはレベル1のみを照査している：{japanese}。"),
            new Text(
                "Give Level2Coefficient and Level2GroundCoefficient. For performance 1 alone, turn FoundationOptions.RequiresLevel2 off.",
                "Level2Coefficient と Level2GroundCoefficient を与えること。耐震性能1のみの照査では FoundationOptions.RequiresLevel2 を無効にする。"),
            Cite.Weir("2.8, 2.9"));
    }

    private static IEnumerable<Warning> MissingDirections(FoundationResponse response)
    {
        IEnumerable<LoadDirection> sides = Enum.GetValues<LoadDirection>().Except(response.Findings.Select(run => run.Case.Direction));
        string missing = string.Join(", ", sides.Select(side => side.Label()));
        if (missing.Length == 0)
        {
            yield break;
        }

        yield return Warning.Unmet(
            "foundation.direction.missing",
            new Text("The foundation in both directions and both signs", "2方向・正負両向きに対する基礎の照査"),
            new Text(
                $"No load case acts toward {missing}, so the foundation is not verified that way.",
                $"{missing} 方向の荷重ケースがなく、その方向の照査は行っていない。"),
            new Text("Give a FoundationLoadCase for each Direction.", "各 Direction について FoundationLoadCase を与えること。"),
            Cite.Weir("2.5, 2.6"));
    }
}
