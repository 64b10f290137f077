using System.Globalization;
using System.Text;

namespace RiverSeismic.Spectra;

/// <summary>Writes columns of numbers under one header row, the same in every culture.</summary>
internal static class CsvText
{
    public static void Save(string path, Action<TextWriter> write) => WholeFile.Write(path, stream =>
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), leaveOpen: true);
        write(writer);
    });

    public static void Write(TextWriter writer, params (string Heading, double[] Numbers)[] columns)
    {
        ArgumentNullException.ThrowIfNull(writer);
        writer.Write(string.Join(',', columns.Select(column => column.Heading)) + "\r\n");
        for (int row = 0; row < columns[0].Numbers.Length; row++)
        {
            writer.Write(string.Join(',', columns.Select(column => column.Numbers[row].ToString("G15", CultureInfo.InvariantCulture))));
            writer.Write("\r\n");
        }
    }
}
