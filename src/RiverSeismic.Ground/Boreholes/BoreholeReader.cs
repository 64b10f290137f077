namespace RiverSeismic.Ground;

/// <summary>Makes a log of the records of a borehole XML file, in whichever version's words they are written.</summary>
internal sealed class BoreholeReader(BoreholeXml xml)
{
    private const string NewestLayer = "工学的地質区分名現場土質名";

    private static readonly (string Element, string Bottom, string Name, string? SecondName)[] LayerForms =
    [
        (NewestLayer, "下端深度", NewestLayer, null),
        ("岩石土区分", "下端深度", "岩石土名", null),
        ("土質岩種区分", "下端深度", "土質岩種区分1", "土質岩種区分2"),
        ("地質区分", "深度", "地質名称1", "地質名称2"),
    ];

    private static readonly string[] OlderAges = ["更新世", "洪積", "鮮新世", "中新世", "漸新世", "始新世", "暁新世", "第三紀", "白亜紀", "ジュラ紀", "中生代", "古生代"];

    private readonly List<Warning> warnings = [];

    public BoreholeLog Read()
    {
        List<LoggedLayer> layers = ReadLayers();
        bool hasVersion = NumberText.TryParse(xml.Version, out double version);
        bool inMillimeters = hasVersion ? version >= 4 : xml.Records(NewestLayer).Any();
        WarnOfTheFile(hasVersion && version is >= 1.1 and <= 4);
        (List<LoggedTest> tests, List<double> blankTests) = LoggedTests.Read(xml, inMillimeters, warnings);
        return new BoreholeLog
        {
            Name = xml.Header.Text("ボーリング名"),
            FormatVersion = xml.Version,
            Elevation = xml.Header.Number("孔口標高") is double elevation ? Length.FromMeters(elevation) : null,
            Layers = [.. layers],
            Tests = [.. tests],
            BlankTests = blankTests,
            WaterDepths = [.. ReadWaterDepths(layers[^1].Bottom.Meters)],
            Samples = [.. ReadSamples()],
            Velocities = [.. ReadVelocities()],
            OlderGround = [.. ReadOlderGround()],
            HoloceneGround = [.. ReadHoloceneGround()],
            Warnings = [.. warnings],
        };
    }

    private static (double Top, double Bottom)? SpanOf(XmlRecord record) =>
        (record.NumberOrNull("上端深度"), record.NumberOrNull("下端深度")) is (double top and >= 0, double bottom) && bottom >= top
            ? (top, bottom)
            : null;

    private static string AgeOf(XmlRecord record) => record.Text("地質時代名") ?? record.Text("時代名") ?? "";

    private static bool IsHolocene(string age) =>
        age.Contains("完新世", StringComparison.Ordinal) || age.Contains("沖積", StringComparison.Ordinal);

    private List<LoggedLayer> ReadLayers()
    {
        (string element, string bottomKey, string nameKey, string? secondKey) =
            LayerForms.FirstOrDefault(form => xml.Records(form.Element).Any());
        var layers = new List<LoggedLayer>();
        double top = 0;
        foreach (XmlRecord record in xml.Records(element))
        {
            int number = layers.Count + 1;
            double bottom = record.Number(bottomKey, least: 0)
                ?? throw record.Fault($"Layer {number} has no bottom depth ({element}_{bottomKey}).");
            if (bottom < top)
            {
                throw record.Fault(
                    $"Layer {number} ends at {Numbers.Format(bottom)} m, above its top at {Numbers.Format(top)} m.", bottomKey);
            }

            layers.Add(new LoggedLayer(number, top, bottom, record.Text(nameKey) ?? "", secondKey is null ? null : record.Text(secondKey)));
            top = bottom;
        }

        string elements = string.Join(", ", LayerForms.Select(form => form.Element));
        return top > 0 ? layers : throw xml.Fault($"The log has no layer. Its コア情報 must hold one of {elements}, with a depth.");
    }

    private IEnumerable<Length> ReadWaterDepths(double holeDepth)
    {
        foreach (XmlRecord record in xml.Records("孔内水位"))
        {
            string remarks = $"{record.Text("水位種別")} {record.Text("水位種別備考")} {record.Text("孔内水位")}";
            bool saysDry = remarks.Contains("水位無", StringComparison.Ordinal) || remarks.Contains("水位なし", StringComparison.Ordinal);
            bool isDry = saysDry || record.NumberOrNull("水位種別コード") == 91;
            double? depth = isDry ? record.NumberOrNull("孔内水位") : record.Number("孔内水位");

            // A row of nines stands for no water, and so does a zero in a record that says that there was none.
            if (depth is double found and > -99 && !(found >= 99.9 && found > holeDepth) && !(isDry && found == 0))
            {
                yield return Length.FromMeters(found);
            }
        }
    }

    private IEnumerable<LaboratorySample> ReadSamples()
    {
        foreach (XmlRecord record in xml.Records("土質試験結果"))
        {
            double? fines = record.NumberOrNull("粒度_シルト") + record.NumberOrNull("粒度_粘土");
            double? plasticity = Spelling.Fold(record.Text("塑性指数") ?? "") == "np" ? 0 : record.NumberOrNull("塑性指数");
            plasticity = plasticity < 0 ? null : plasticity;

            // Writers fill the fields of a test that was not made with zeros or with negative numbers.
            if (SpanOf(record) is (double top, double bottom) && fines is > 0 and <= 100.5)
            {
                var grading = new Grading { FinesPercent = Math.Min(fines.Value, 100), PlasticityIndex = plasticity };
                yield return new LaboratorySample { Depth = Length.FromMeters((top + bottom) / 2), Grading = grading };
            }
        }
    }

    private IEnumerable<(double, double, double)> ReadVelocities()
    {
        foreach (XmlRecord record in xml.Records("S波試験"))
        {
            // A figure below 10 is in km/s or is a placeholder, and is not used.
            if (SpanOf(record) is (double top, double bottom) && record.NumberOrNull("速度") is double velocity and >= 10)
            {
                yield return (top, bottom, velocity);
            }
        }
    }

    private IEnumerable<(double, double)> ReadOlderGround()
    {
        foreach (XmlRecord record in xml.Records("地質時代"))
        {
            string age = AgeOf(record);
            bool Names(string word) => age.Contains(word, StringComparison.Ordinal);

            // Version 2 may give only a code, in which 11200 is the Pleistocene.
            bool isOlder = age.Length == 0 ? record.Text("コード") == "11200" : OlderAges.Any(Names) && !IsHolocene(age);
            if (isOlder && SpanOf(record) is (double, double) span)
            {
                yield return span;
            }
        }
    }

    private IEnumerable<(double, double)> ReadHoloceneGround() =>
        xml.Records("地質時代").Where(record => IsHolocene(AgeOf(record))).Select(SpanOf).OfType<(double, double)>();

    private void WarnOfTheFile(bool isKnownVersion)
    {
        if (!isKnownVersion)
        {
            string version = TextFile.Quote(xml.Version);
            warnings.Add(Warning.Assumption("ground.log.version", new Text(
                $"The file's version is {version}, not one from 1.10 to 4.00. Compare the N values with the printed log.",
                $"ファイルのバージョン {version} は 1.10～4.00 の範囲外である。N値を柱状図と照合すること。")));
        }

        if (xml.HasBrokenCharacters)
        {
            warnings.Add(Warning.Note("ground.log.broken-characters", new Text(
                "Some characters are not valid Shift_JIS and were replaced.", "Shift_JIS として不正な文字を置き換えて読み込んだ。")));
        }

        if ((xml.Header.NumberOrNull("掘進角度") ?? xml.Header.NumberOrNull("角度")) is double angle and not 0)
        {
            string degrees = Numbers.Format(angle);
            warnings.Add(Warning.Assumption("ground.log.inclined", new Text(
                $"The hole is recorded at an angle of {degrees}°. Depths are along the hole, and are not corrected.",
                $"掘進角度が {degrees}° と記録されている。深度は孔に沿った値のままで、補正していない。")));
        }
    }
}
