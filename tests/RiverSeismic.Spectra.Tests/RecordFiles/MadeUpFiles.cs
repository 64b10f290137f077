using System.Text;
using static System.FormattableString;

namespace RiverSeismic.Spectra.Tests;

/// <summary>One made-up motion of 200 samples at 0.01 s, written in every format.</summary>
internal static class MadeUpFiles
{
    /// <summary>Whole multiples of 0.25 gal with a mean of zero, which every format holds exactly.</summary>
    public static double[] Gals { get; } =
        [.. Enumerable.Range(0, 200).Select(i => i < 100 ? Swing(i) : -Swing(i - 100))];

    public static string KNet { get; } = Invariant($"""
        Origin Time       2030/01/02 03:04:05
        Lat.              35.000
        Long.             139.000
        Depth. (km)       10
        Mag.              6.0
        Station Code      TST001
        Station Lat.      35.1000
        Station Long.     139.1000
        Station Height(m) 5
        Record Time       2030/01/02 03:04:25
        Sampling Freq(Hz) 100Hz
        Duration Time(s)  2
        Dir.              E-W
        Scale Factor      2000(gal)/8000
        Max. Acc. (gal)   {Gals.Max():F3}
        Last Correction   2030/01/02 03:04:10
        Memo.

        """) + Lines(8, gal => Invariant($"{(4 * gal) - 18000,8} "));

    public static string Jma { get; } = """
        SITE CODE= 000試験市（旧）        ,35.0000,139.0000, 10,6.0
         LAT.=    0.0000
         LON.=    0.0000
         SAMPLING RATE= 100Hz
         UNIT  = gal(cm/s/s)
        INITIAL TIME = 2030 01 02 03 04 05
         NS,EW,UD

        """ + Lines(1, gal => Invariant($"{gal:F3},{-2 * gal:F3},{gal / 2:F3}"));

    public static string Peer { get; } = """
        A MADE-UP RECORD
        NOWHERE 01/02/30, TEST STATION, 090
        ACCELERATION TIME HISTORY IN UNITS OF G
        NPTS=   200, DT= .01000 SEC

        """ + Lines(5, gal => Invariant($"{gal / 980.665,16:0.00000000E+00}"));

    public static string Csv { get; } = "時刻(s),加速度(gal)\n" + Timed((time, gal) => Invariant($"{time:F2},{gal:F2}"));

    public static string Across { get; } = "# 200 points\n" + Lines(8, gal => Invariant($"{gal,10:F3}"));

    public static string Named(string name) => name switch
    {
        nameof(KNet) => KNet,
        nameof(Jma) => Jma,
        nameof(Peer) => Peer,
        nameof(Csv) => Csv,
        _ => Across,
    };

    public static string Lines(int width, Func<double, string> cell) =>
        string.Concat(Gals.Chunk(width).Select(row => string.Concat(row.Select(cell)) + "\n"));

    public static string Timed(Func<double, double, string> line) => string.Concat(Gals.Select((gal, i) => line(i / 100.0, gal) + "\n"));

    public static RecordFile Read(string text, RecordFileOptions options = null) => Read(Encoding.UTF8.GetBytes(text), options);

    public static RecordFile Read(byte[] bytes, RecordFileOptions options = null) =>
        RecordFile.Read(new MemoryStream(bytes), options ?? new());

    private static double Swing(int i) => Math.Round(8 * (i + 5) * Math.Sin(0.3 * i)) / 4;
}
