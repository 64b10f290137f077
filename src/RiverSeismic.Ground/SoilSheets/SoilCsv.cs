namespace RiverSeismic.Ground;

/// <summary>
/// Reads soil tables from CSV as Excel saves it: in code page 932, UTF-8 or UTF-16, with Japanese or English headings, and with
/// title rows, a row of units, empty rows and full-width digits. A stream is read from its position to its end, and left open.
/// </summary>
/// <remarks>Every method throws <see cref="FileReadException"/> with the line and the cause. A file may have up to 100 MB.</remarks>
public static class SoilCsv
{
    /// <summary>Reads layers, top first (土層). It needs a soil name or class, and a thickness or a bottom depth.</summary>
    public static SoilRows<SoilLayer> ReadLayers(string path) => LayerSheet.Read(TextFile.Open(path));

    /// <inheritdoc cref="ReadLayers(string)"/>
    public static SoilRows<SoilLayer> ReadLayers(Stream stream) => LayerSheet.Read(TextFile.Open(stream));

    /// <summary>Reads laboratory results (室内土質試験結果). It needs a depth, and one of FC, Ip, D50 and D10.</summary>
    public static SoilRows<LaboratorySample> ReadSamples(string path) => PointSheets.ReadSamples(TextFile.Open(path));

    /// <inheritdoc cref="ReadSamples(string)"/>
    public static SoilRows<LaboratorySample> ReadSamples(Stream stream) => PointSheets.ReadSamples(TextFile.Open(stream));

    /// <summary>Reads penetration tests (標準貫入試験). It needs a depth and an N value.</summary>
    public static SoilRows<PenetrationTest> ReadPenetrationTests(string path) => PointSheets.ReadTests(TextFile.Open(path));

    /// <inheritdoc cref="ReadPenetrationTests(string)"/>
    public static SoilRows<PenetrationTest> ReadPenetrationTests(Stream stream) => PointSheets.ReadTests(TextFile.Open(stream));
}
