using RiverSeismic.SoilStructure;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.PumpStation;

/// <summary>The chapters, warnings and gaps of a pump station's calculation report.</summary>
internal static class StationReport
{
    public static ReportContent Of(PumpStationResponse response)
    {
        PumpStationBlock block = response.Block;
        FailureMode[] modes = [.. FailureMode.Of(response)];
        var house = new HouseInertia(response);
        return new ReportContent
        {
            Title = Text.Join(block.Name, DirectionOf(block)),
            Edition = StationScope.Edition,
            NotVerified = [.. StationScope.NotVerified(response)],
            Chapters =
            [
                new Chapter(new Text("Conditions", "照査条件"), [.. Conditions(response)]),
                new Chapter(new Text("Structure and permanent loads", "構造諸元と常時荷重"), [.. response.Box.ToBlocks(), .. house.ToBlocks()]),
                new Chapter(new Text("Ground", "地盤条件"), [.. response.Site.ToBlocks()]),
                new Chapter(new Text("Design motions", "照査に用いる地震動"), [.. Motions(response), .. InputRules.ToBlocks(response)]),
                new Chapter(new Text("Liquefaction and uplift", "液状化の判定と浮上がり"), [.. response.Liquefaction.ToBlocks(), Uplift(response)]),
                .. response.Levels.Select(level => level.ToChapter()),
                .. modes.Length == 0 ? Array.Empty<Chapter>() : [FailureMode.ToChapter(modes)],
                .. response.AddedShearBars.Count == 0 ? Array.Empty<Chapter>() : [Retrofit(response)],
            ],
            Warnings = [.. StationWarnings.Of(response, house, modes)],
            Gaps =
            [
                .. MethodRules.Gaps(response),
                .. response.Levels.SelectMany(level => level.Gaps),
                .. AxialTension.Doubts(response.Levels.SelectMany(level => level.Warnings)),
            ],
        };
    }

    private static Text DirectionOf(PumpStationBlock block) =>
        block.Direction == PumpStationDirection.Flow ? new Text("along the flow", "流水方向") : new Text("across the flow", "流水直角方向");

    private static IEnumerable<Block> Conditions(PumpStationResponse response)
    {
        PumpStationBlock block = response.Block;
        Text[] machines = [.. response.Level1.Members.Where(block.CarriesMachines).Select(member => member.Name)];
        (Text Item, Text Value)[] rows =
        [
            (new Text("Direction", "照査方向"), DirectionOf(block)),
            (new Text("The other direction", "他の方向"), block.OtherDirection ?? new Text("not stated", "記載なし")),
            (new Text("Seismic zone", "地域区分"), response.Site.Zone.ToText()),
            (new Text("Ground type", "地盤種別"), response.Site.GroundType.ToText()),
            (new Text("Foundation", "基礎形式"), block.Box.Foundation is BoxOnPiles ? new Text("piles", "杭基礎") : new Text("spread", "直接基礎")),
            (new Text("Pumps", "ポンプの形式"), block.Layout switch
            {
                PumpLayout.HorizontalShaft => new Text("horizontal shaft", "横軸"),
                PumpLayout.OneFloor => new Text("vertical, on one floor", "立軸・一床式"),
                _ => new Text("vertical, on separate floors", "立軸・二床式"),
            }),
            (new Text("Members that carry the main machines", "主要機械設備が設置されている部材"),
                machines.Length > 0 ? Text.Join(machines) : new Text("none", "なし")),
        ];
        yield return new Table(
            new Text("The station", "対象施設"),
            Column.Of(new Text("Item", "項目"), rows.Select(row => row.Item)),
            Column.Of(new Text("Value", "内容"), rows.Select(row => row.Value)));

        int Performance(BoxResponse level) => level.Level == MotionLevel.Level1 ? 1 : (int)block.Performance;
        yield return new Table(
            new Text("Motions, performance and methods (2.2, 5.1, 6.2)", "地震動・耐震性能・構造解析手法（2.2、5.1、6.2）"),
            Column.Of(new Text("Motion", "地震動"), response.Levels.Select(level => level.Level.ToText())),
            Column.Of(new Text("Performance", "耐震性能"), Units.None, response.Levels.Select(level => (double)Performance(level))),
            Column.Of(new Text("Limit state", "限界状態"), Units.None, response.Levels.Select(level => (double)Performance(level))),
            Column.Of(new Text("Method", "構造解析手法"), response.Levels.Select(level => level.Method.ToText())));
    }

    private static IEnumerable<Block> Motions(PumpStationResponse response)
    {
        DesignMotion[] motions = [.. response.Levels.Select(level => response.MotionAt(level.Level))];
        Chart[] spectra = [.. motions.Select(motion => motion.ToChart())];
        yield return new Chart(
            new Text("Acceleration response spectra at the ground surface (4.2, 4.3)", "地盤面における加速度応答スペクトル（4.2、4.3）"),
            spectra[0].X,
            spectra[0].Y,
            [.. motions.Zip(spectra, (motion, chart) => new Curve(motion.Level.ToText(), chart.Curves[0].X, chart.Curves[0].Y))]);
        yield return new Calculation(
            new Text("Seismic coefficients at the ground surface", "地盤面における水平震度"),
            [.. motions.Select(motion => motion.GroundCoefficient().WithNote(motion.Level.ToText()))]);
    }

    private static Block Uplift(PumpStationResponse response) => response.Uplift.Exemption is Text exemption
        ? new Paragraph(exemption)
        : new Calculation(
            new Text("Uplift at level 1, with the tanks empty", "レベル1地震動に対する浮上がり（水槽は空とする）"),
            response.Uplift.SafetyFactor ?? (Traced)response.Uplift.Resistance);

    private static Chapter Retrofit(PumpStationResponse response)
    {
        IReadOnlyList<AddedShearBars> rows = response.AddedShearBars;
        static string Stretch((Length From, Length To) stretch) =>
            FormattableString.Invariant($"{stretch.From.Meters:F2}–{stretch.To.Meters:F2}");
        return new Chapter(
            new Text("Least added shear reinforcement", "必要せん断補強鉄筋量"),
            new Paragraph(new Text(
                "These bars bring each member to its level 2 shear. The area is that of one set in one metre of block. "
                + "Extend the bars past each stretch by the effective depth. A member with no area would crush, and must be thickened.",
                "レベル2地震動のせん断力に対して必要な追加鉄筋を示す。面積は奥行き1m当たり1組の値である。補強範囲は表の区間から有効高だけ延長する。"
                + "面積が空欄の部材は斜め圧縮破壊するため、増厚が必要である。")),
            new Table(
                new Text($"Added bars of {response.Options.AddedBars.Grade}", $"追加せん断補強鉄筋（{response.Options.AddedBars.Grade}）"),
                Column.Of(new Text("Member", "部材"), rows.Select(row => row.Member.Name)),
                Column.Of(new Text("Area of a set", "1組の断面積"), Units.SquareMillimeter, rows.Select(row => row.Area?.Value)),
                Column.Of(new Text("Spacing", "間隔"), Units.Millimeter, rows.Select(_ => response.Options.AddedBars.Spacing)),
                Column.Of(new Text("Effectiveness", "有効率"), Units.None, rows.Select(_ => response.Options.AddedBars.Effectiveness)),
                Column.Of(
                    new Text("From the member's start (m)", "部材始端からの区間（m）"),
                    rows.Select(row => string.Join(", ", row.Stretches.Select(Stretch))))));
    }
}
