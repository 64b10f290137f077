using static RiverSeismic.Piles.FoundationKind;

namespace RiverSeismic.Piles;

/// <summary>One thing that is verified of a foundation. Each becomes a rule.</summary>
internal sealed class Topic
{
    private Topic(string id, int level, FoundationKind kind, string clause, string english, string japanese)
    {
        Id = "foundation." + id;
        Level = level;
        Kind = kind;
        Citation = Cite.Weir(clause);
        Title = new Text(english, japanese);
    }

    public static Topic PileBearing { get; } =
        new("pile.bearing", 1, OnPiles, "3.2.3(2)", "Level 1: bearing of the piles", "レベル1：杭の押込み支持力");

    public static Topic PilePullOut { get; } =
        new("pile.pull-out", 1, OnPiles, "3.2.3(2)", "Level 1: pull-out of the piles", "レベル1：杭の引抜き力");

    public static Topic PileStress { get; } = new("pile.stress", 1, OnPiles, "2.2", "Level 1: stress in the piles", "レベル1：杭体の応力度");

    public static Topic PileShearStress { get; } =
        new("pile.shear-stress", 1, OnPiles, "2.2", "Level 1: shear stress in the piles", "レベル1：杭体のせん断応力度");

    public static Topic PilePunchingStress { get; } =
        new("pile.punching-stress", 1, OnPiles, "2.9", "Level 1: punching over a pile", "レベル1：杭頭の押抜きせん断");

    public static Topic PileJoint { get; } = new("pile.joint", 1, OnPiles, "2.2", "Level 1: joint of pile and slab", "レベル1：杭頭結合部");

    public static Topic PilePunching { get; } = new("pile.punching", 2, OnPiles, "2.9", "Level 2: punching over a pile", "レベル2：杭頭の押抜きせん断");

    public static Topic PileTension { get; } = new("pile.tension", 2, OnPiles, "2.8", "Level 2: tension in the piles", "レベル2：杭体の引張耐力");

    public static Topic NormalBearing { get; } = Normal("bearing", "Normal loads: bearing of the base", "常時：基礎底面の支持");

    public static Topic NormalOverturning { get; } = Normal("overturning", "Normal loads: overturning", "常時：転倒");

    public static Topic NormalSliding { get; } = Normal("sliding", "Normal loads: sliding", "常時：滑動");

    public static Topic BaseBearing { get; } = new("base.bearing", 1, OnBase, "2.2", "Level 1: bearing of the base", "レベル1：基礎底面の支持");

    public static Topic BaseOverturning { get; } = new("base.overturning", 1, Spread, "2.2", "Level 1: overturning", "レベル1：転倒");

    public static Topic BaseSliding { get; } = new("base.sliding", 1, OnBase, "2.2", "Level 1: sliding", "レベル1：滑動");

    public static Topic CaissonStress { get; } =
        new("caisson.stress", 1, Caisson, "2.2", "Level 1: stress in the caisson", "レベル1：ケーソン本体の応力度");

    public static Topic CaissonShearStress { get; } =
        new("caisson.shear-stress", 1, Caisson, "2.2", "Level 1: shear stress in the caisson", "レベル1：ケーソン本体のせん断応力度");

    public static Topic Displacement { get; } =
        new("displacement", 1, Deep, "3.2.3(2)", "Level 1: displacement of the foundation", "レベル1：基礎の水平変位");

    public static Topic BaseLevel2 { get; } = new("base.level-2", 2, Spread, "2.8", "Level 2: stability of the base", "レベル2：直接基礎の安定");

    public static Topic Yield { get; } = new("yield", 2, Deep, "2.8", "Level 2: yield of the foundation", "レベル2：基礎の降伏");

    public static Topic Ductility { get; } = new("ductility", 2, Deep, "2.8", "Level 2: ductility of the foundation", "レベル2：基礎の応答塑性率");

    public static Topic Rotation { get; } = new("rotation", 2, Deep, "2.8", "Level 2: rotation of the foundation", "レベル2：基礎の回転角");

    public static Topic Shear { get; } = new("shear", 2, Deep, "2.8", "Level 2: shear of the foundation", "レベル2：基礎のせん断耐力");

    public static Topic Liquefaction { get; } =
        new("liquefied-cases", 0, Deep, "2.8", "Cases with and without liquefaction", "液状化が生じる場合と生じない場合の照査");

    public static Topic SlabRigidity { get; } = OfSlab("rigidity", 0, "Rigidity of the slab", "床版の剛体判定");

    public static Topic SlabStress { get; } = OfSlab("stress", 1, "Level 1: stress in the slab", "レベル1：床版の曲げ応力度");

    public static Topic SlabMinimumSteel { get; } = OfSlab("minimum-steel", 1, "Minimum steel of the slab", "床版の最小鉄筋量");

    public static Topic SlabShearStress { get; } = OfSlab("shear-stress", 1, "Level 1: shear stress in the slab", "レベル1：床版のせん断応力度");

    public static Topic SlabPunchingStress { get; } = OfSlab("punching-stress", 1, "Level 1: punching around the pier", "レベル1：堰柱周りの押抜きせん断");

    public static Topic SlabBending { get; } = OfSlab("bending", 2, "Level 2: bending of the slab", "レベル2：床版の曲げ");

    public static Topic SlabShear { get; } = OfSlab("shear", 2, "Level 2: shear of the slab", "レベル2：床版のせん断耐力");

    public static Topic SlabPunching { get; } = OfSlab("punching", 2, "Level 2: punching around the pier", "レベル2：堰柱周りの押抜きせん断");

    /// <summary>In the order of the report.</summary>
    public static IReadOnlyList<Topic> All { get; } =
    [
        PileBearing, PilePullOut, NormalBearing, NormalOverturning, NormalSliding, BaseBearing, BaseOverturning, BaseSliding, Displacement,
        PileStress, PileShearStress, PilePunchingStress, PileJoint, CaissonStress, CaissonShearStress, BaseLevel2, Yield, Ductility,
        Rotation, Shear, PileTension, PilePunching, Liquefaction, SlabRigidity, SlabStress, SlabMinimumSteel, SlabShearStress,
        SlabPunchingStress, SlabBending, SlabShear, SlabPunching,
    ];

    public string Id { get; }

    /// <summary>The level of earthquake, or 0 for what depends on no load.</summary>
    public int Level { get; }

    public FoundationKind Kind { get; }

    public Citation Citation { get; }

    public Text Title { get; }

    public bool IsOfSlab { get; private init; }

    /// <summary>Whether it is checked under the permanent loads alone. Its checks are kept with those of level 1.</summary>
    public bool IsNormal { get; private init; }

    private static Topic Normal(string id, string english, string japanese) =>
        new("base.normal." + id, 1, Spread, "2.8", english, japanese) { IsNormal = true };

    private static Topic OfSlab(string id, int level, string english, string japanese) =>
        new("slab." + id, level, level > 0 ? Any : WithFooting, "2.9", english, japanese) { IsOfSlab = true };
}
