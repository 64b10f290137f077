using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>The report's chapter on the time histories in one direction.</summary>
internal static class DynamicBlocks
{
    private const int MostPoints = 600;

    public static IEnumerable<Block> Of(GateResponse response, DirectionResponse direction)
    {
        yield return new Paragraph(new Text(
            "The model of the pushover stands on the foundation's dynamic springs. Its hinges are elastic-perfectly plastic, and have no "
                + "viscous damping. Any seismic earth pressure acts in full throughout. The checks take the mean of the records. "
                + "Where the mean peaks at the piers' feet exceed the static forces, the slab and the foundation take them too.",
            "プッシュオーバー解析のモデルを動的な基礎ばねで支持する。塑性ヒンジは完全弾塑性とし、粘性減衰を与えない。地震時土圧は全量を常に作用させる。照査には各波形の応答の平均値を用いる。"
                + "堰柱基部の最大応答の平均が静的解析の断面力を上回る場合は、これに対しても床版と基礎を照査する。"));
        foreach (MotionResponse motion in direction.Level2.Where(motion => motion.Dynamic.Count > 0))
        {
            DynamicCase weakest = motion.Dynamic.MinBy(result => result.Fit.LeastRatio.SiValue)!;
            yield return new Calculation(
                new Text("The records", "入力地震動").With(motion.Motion.ToText()),
                weakest.Fit.LeastRatio,
                Limit(response),
                weakest.Fit.MeanRatio,
                RecordFit.MeanLimit);
            yield return new Paragraph(weakest.Fit.Finding);
            yield return Spectra(weakest, response.Motions[motion.Motion]);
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
            foreach (Level2Case result in motion.Cases.Where(each => each.Design.DynamicOnFoundation is not null))
            {
                yield return OnFoundation(Text.Join(result.Motion.ToText(), result.Name), result.Design.DynamicOnFoundation!.Value);
            }
        }
    }

    public static Calculation OnFoundation(Text name, Shaking raised) => new(
        new Text("Coefficients for the foundation, raised to the dynamic response", "動的解析の応答まで割り増した基礎の水平震度").With(name),
        Traced.Computed("k_hG", raised.Upper, Clauses.DynamicOnFoundation, new Text("On the columns and the deck", "門柱・操作台の水平震度")),
        Traced.Computed("k_hW", raised.EachPier?.Max() ?? raised.Piers, Clauses.DynamicOnFoundation, new Text("On the piers", "堰柱の水平震度")));

    private static Traced<double> Limit(GateResponse response)
    {
        const double Usual = GateRecords.UsualSpectrumRatio;
        var title = new Text("Least ratio that is accepted", "設計スペクトルに対する比の下限");
        double least = response.Options.Records?.LeastSpectrumRatio ?? Usual;
        return least == Usual
            ? Traced.Constant("R_S,min", Usual, RecordFit.Comparison, title)
            : Traced.Given("R_S,min", least, title).InPlaceOf(Usual);
    }

    private static Chart Spectra(DynamicCase result, DesignMotion motion)
    {
        IReadOnlyList<Duration> periods = result.Fit.Periods;
        double[] seconds = [.. periods.Select(period => period.Seconds)];
        IEnumerable<Curve> records = result.Records.Select((each, i) =>
            new Curve(NameOf(each.Record, i), seconds, ResponseSpectrum.Of(each.Record, periods).AbsoluteAcceleration.ToArray(Units.Gal)));
        IEnumerable<double> design = periods.Select(period => Units.Gal.NumberOf(motion.SpectralAcceleration(period)));
        return new Chart(
            new Text("Spectra of the records, at the periods that matter", "入力地震動の加速度応答スペクトル").With(result.Motion.ToText()),
            new ChartAxis(new Text("Period", "固有周期"), Units.Second),
            new ChartAxis(new Text("Acceleration response", "加速度応答スペクトル"), Units.Gal),
            [.. records, new Curve(new Text("Design spectrum", "設計スペクトル"), seconds, design, CurveStyle.Dashed)]);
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
