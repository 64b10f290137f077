namespace RiverSeismic.Spectra;

/// <summary>The edition of the guideline whose ground motions and liquefaction formulas apply (指針の版).</summary>
public enum Edition
{
    /// <summary>The 2007 draft guideline (指針（案）), on which PWRI Technical Note 4103 rests.</summary>
    Draft2007 = 1,

    /// <summary>The revised motions, as the 2024 pump-station volume prints them.</summary>
    Revised2024,
}
