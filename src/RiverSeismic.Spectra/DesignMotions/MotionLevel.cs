namespace RiverSeismic.Spectra;

/// <summary>The level of a design ground motion (地震動レベル).</summary>
public enum MotionLevel
{
    /// <summary>Level 1: likely within the structure's life (レベル1地震動).</summary>
    Level1 = 1,

    /// <summary>Level 2-1: a great plate-boundary earthquake (レベル2-1地震動).</summary>
    Level21,

    /// <summary>Level 2-2: an inland earthquake close by (レベル2-2地震動).</summary>
    Level22,
}
