namespace RiverSeismic.Piles;

/// <summary>The state of the ground for which its springs and strengths are taken (地盤の状態).</summary>
public enum SoilState
{
    /// <summary>Under permanent loads (常時).</summary>
    Normal = 1,

    /// <summary>In an earthquake, without liquefaction (地震時・液状化なし).</summary>
    Seismic,

    /// <summary>In an earthquake, reduced by the level 1 factors D_E (レベル1・液状化あり).</summary>
    LiquefiedLevel1,

    /// <summary>In an earthquake, reduced by the level 2 factors D_E (レベル2・液状化あり).</summary>
    LiquefiedLevel2,

    /// <summary>With the dynamic modulus E_D and without liquefaction, for natural periods (固有周期算定用).</summary>
    Dynamic,
}

internal static class SoilStates
{
    public static bool IsLiquefied(this SoilState state) => state is SoilState.LiquefiedLevel1 or SoilState.LiquefiedLevel2;

    public static Text Label(this SoilState state) => state switch
    {
        SoilState.Normal => new Text("normal", "常時"),
        SoilState.Seismic => new Text("without liquefaction", "液状化なし"),
        SoilState.Dynamic => new Text("dynamic", "固有周期算定用"),
        _ => new Text("with liquefaction", "液状化あり"),
    };
}
