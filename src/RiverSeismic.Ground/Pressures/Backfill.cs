namespace RiverSeismic.Ground;

/// <summary>The soil behind a wall, and the face on which it acts (背面土の種類). The guideline gives no line for clay.</summary>
public enum Backfill
{
    /// <summary>Sand or gravel, on concrete (砂及び砂れき、土とコンクリート).</summary>
    GravelOnConcrete = 1,

    /// <summary>Sandy soil with fines, on concrete (砂質土、土とコンクリート).</summary>
    SandyOnConcrete,

    /// <summary>Sand or gravel, on a plane through soil (砂及び砂れき、土と土).</summary>
    GravelOnSoil,

    /// <summary>Sandy soil with fines, on a plane through soil (砂質土、土と土).</summary>
    SandyOnSoil,
}
