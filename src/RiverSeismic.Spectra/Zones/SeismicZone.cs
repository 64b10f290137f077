namespace RiverSeismic.Spectra;

/// <summary>The seismic zone (地域区分). The 2007 edition has zones A, B and C: there A1 and A2 mean A, and B1 and B2 mean B.</summary>
public enum SeismicZone
{
    /// <summary>c_Z = 1.0, c_1Z = 1.2, c_2Z = 1.0.</summary>
    A1 = 1,

    /// <summary>c_Z = c_1Z = c_2Z = 1.0.</summary>
    A2,

    /// <summary>c_Z = 0.85, c_1Z = 1.2, c_2Z = 0.85.</summary>
    B1,

    /// <summary>c_Z = 0.85, c_1Z = 1.0, c_2Z = 0.85.</summary>
    B2,

    /// <summary>c_Z = 0.7, c_1Z = 0.8, c_2Z = 0.7.</summary>
    C,
}
