namespace RiverSeismic.Ground;

/// <summary>Reads the penetration tests of a borehole XML file.</summary>
internal static class LoggedTests
{
    private const string Blows = "打撃回数";
    private const string Penetration = "貫入量";
    private const string Total = "合計";

    public static (List<LoggedTest> Tests, List<double> Blank) Read(BoreholeXml xml, bool inMillimeters, List<Warning> warnings)
    {
        var tests = new List<LoggedTest>();
        var blank = new List<double>();
        foreach (XmlRecord record in xml.Records("標準貫入試験"))
        {
            double depth = record.Number("開始深度", least: 0) ?? throw record.Fault("A penetration test has no depth (標準貫入試験_開始深度).");
            if (BlowsOf(record) is double blows)
            {
                double? penetration = record.Number(Total + Penetration, least: 0) ?? SumOfIncrements(record, Penetration);
                tests.Add(new LoggedTest(depth, blows, penetration * (inMillimeters ? 1 : 10)));
            }
            else
            {
                blank.Add(depth);
            }
        }

        if (blank.Count > 0)
        {
            string depths = string.Join(", ", blank.Select(Numbers.Format));
            warnings.Add(Warning.Assumption(LogGaps.BlankTestId, new Text(
                $"The tests at {depths} m record no blows and are left out.", $"深度 {depths} m の標準貫入試験は打撃回数の記録がないため除外した。")));
        }

        if (LooksTenfold(tests))
        {
            warnings.Add(Warning.Unmet(
                "ground.log.penetration-unit",
                new Text("The N values of the log are certain", "柱状図のN値の確認"),
                new Text(
                    "Most penetrations are ten times more or less than 300 mm. The file may mix up cm and mm, which makes N wrong tenfold.",
                    "貫入量の多くが 300 mm の10倍又は1/10である。cm と mm の取り違えにより N 値が10倍異なるおそれがある。"),
                new Text(
                    "Correct the file's penetrations or its DTD_version: they are in mm from version 4.00, and in cm before it.",
                    "ファイルの貫入量又は DTD_version を訂正すること（貫入量の単位はバージョン 4.00 以降が mm、それより前は cm）。"),
                Citation.OwnChoice(new Text("N values that may be wrong tenfold support no pass", "10倍異なるおそれのあるN値では合格としない"))));
        }

        return (tests, blank);
    }

    private static double? BlowsOf(XmlRecord record)
    {
        bool SaysSank(string key) => record.Text(key)?.Contains("自沈", StringComparison.Ordinal) == true;
        return SaysSank(Total + Blows)
            ? 0
            : record.Number(Total + Blows, least: 0) ?? SumOfIncrements(record, Blows) ?? (SaysSank("備考") ? 0 : null);
    }

    // The increments often do not add up, so they serve only where the total is blank.
    private static double? SumOfIncrements(XmlRecord record, string suffix)
    {
        double[] increments =
        [
            .. record.Keys
                .Where(key => key.EndsWith(suffix, StringComparison.Ordinal) && char.IsAsciiDigit(key[0]))
                .Select(key => record.Number(key, least: 0))
                .OfType<double>(),
        ];
        return increments.Length > 0 ? increments.Sum() : null;
    }

    // A test stops short of 300 mm only after 50 blows or so.
    private static bool LooksTenfold(List<LoggedTest> tests)
    {
        LoggedTest[] full = [.. tests.Where(test => test.Blows is > 0 and < 50)];
        return 2 * full.Count(test => test.Penetration?.Millimeters is (> 0 and <= 50) or >= 3000) > full.Length;
    }
}
