using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>The report's chapter on the time histories in one direction.</summary>
internal static class DynamicBlocks
{
    private const int MostPoints = 600;

    public static IEnumerable<Block> Of(DirectionResponse direction)
    {
        yield return new Paragraph(new Text(
            "The model of the pushover stands on the foundation's dynamic springs. Its hinges are elastic-perfectly plastic, and have no "
                + "viscous damping. Any seismic earth pressure acts in full throughout. The checks take the mean of the records.",
            "プッシュオーバー解析のモデルを動的な基礎ばねで支持する。塑性ヒンジは完全弾塑性とし、粘性減衰を与えない。地震時土圧は全量を常に作用させる。照査には各波形の応答の平均値を用いる。"));
        foreach (MotionResponse motion in direction.Level2.Where(motion => motion.Dynamic.Count > 0))
        {
            (DynamicCase Case, RecordResponse Record, Text Name)[] rows =
            [
                .. motion.Dynamic.SelectMany(result => result.Records.Select((record, i) => (result, record, NameOf(record.Record, i)))),
            ];
            yield return new Table(
                new Text("Peaks", "最大応答値").With(motion.Motion.ToText()),
                Column.Of(new Text("Case", "ケース"), rows.Select(row => row.Case.Static.Name)),
                Column.Of(new Text("Record", "波形"), rows.Select(row => row.Name)),
                Column.Of(new Text("Ground", "入力加速度"), Units.Gal, rows.Select(row => row.Record.Record.Peak)),
                Column.Of(new Text("Deck", "操作台の変位"), Units.Millimeter, rows.Select(row => row.Record.DeckDisplacement.Peak)),
                Column.Of(
                    new Text("Hinge rotation", "回転角"),
                    Units.Radian,
                    rows.Select(row => Angle.FromRadians(row.Record.Hinges.Max(peak => peak.Rotation)))));
            (DynamicCase Case, RecordResponse Record, Text Name) largest = rows.MaxBy(row => row.Record.DeckDisplacement.Peak.Meters);
            yield return largest.Record.Record.ToChart();
            yield return History(Text.Join(motion.Motion.ToText(), largest.Case.Static.Name, largest.Name), largest.Record);
        }
    }

    private static Text NameOf(AccelerationRecord record, int index) =>
        record.Name.English.Length > 0 ? record.Name : Numbers.Format(index + 1);

    private static Chart History(Text name, RecordResponse record)
    {
        double[] values = record.DeckDisplacement.ToArray(Units.Millimeter);
        int[] shown =
        [
            .. Enumerable.Range(0, values.Length).Chunk(1 + (values.Length / MostPoints))
                .SelectMany(run => new[] { run.MinBy(i => values[i]), run.MaxBy(i => values[i]) }.Distinct().Order()),
        ];
        var label = new Text("Displacement of the deck", "操作台の水平変位");
        return new Chart(
            label.With(name),
            new ChartAxis(new Text("Time", "時間"), Units.Second),
            new ChartAxis(label, Units.Millimeter),
            new Curve(label, shown.Select(i => i * record.TimeStep.Seconds), shown.Select(i => values[i])));
    }
}
