namespace RiverSeismic.Spectra;

/// <summary>The ground type (地盤種別), by the ground's characteristic period T_G.</summary>
public enum GroundType
{
    /// <summary>Rock or firm ground: T_G under 0.2 s (I種地盤).</summary>
    I = 1,

    /// <summary>T_G from 0.2 s to under 0.6 s (II種地盤).</summary>
    II,

    /// <summary>Soft ground: T_G of 0.6 s or more (III種地盤).</summary>
    III,
}
