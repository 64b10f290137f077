namespace RiverSeismic.Spectra;

/// <summary>The format of a record file, as recognised by its content.</summary>
public enum RecordFormat
{
    /// <summary>NIED's K-NET and KiK-net ASCII.</summary>
    KNet = 1,

    /// <summary>The Japan Meteorological Agency's strong-motion CSV (気象庁 強震波形).</summary>
    Jma,

    /// <summary>The PEER ground-motion database's AT2.</summary>
    Peer,

    /// <summary>Plain text or CSV.</summary>
    Text,
}
