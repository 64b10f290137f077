using RiverSeismic.SoilStructure;

namespace RiverSeismic.Checks.IntakePit;

/// <summary>The chapters, warnings and gaps of an intake pit's calculation report.</summary>
internal static class PitReport
{
    private static readonly Text Member = new("Member", "部材");

    public static ReportContent Of(IntakePitResponse response)
    {
        ReportContent analysis = response.TimeHistory.Describe();
        return new ReportContent
        {
            Title = response.Block.Name,
            Edition = PitScope.Edition(response.Block),
            NotVerified = [.. PitScope.NotVerified(response.Block), .. analysis.NotVerified],
            Chapters =
            [
                new Chapter(new Text("Conditions", "照査条件"), [.. Conditions(response)]),
                .. analysis.Chapters,
                .. response.TimeHistory.Cases.Count == 0
                    ? Array.Empty<Chapter>()
                    : [new Chapter(new Text("Damage and the sections for shear", "損傷状況とせん断照査断面"), Damage(response), Shears(response))],
            ],
            Warnings = [.. analysis.Warnings, .. PitWarnings.Of(response)],
            Gaps = [.. analysis.Gaps, .. AxialTension.Doubts(response.TimeHistory.Warnings)],
        };
    }

    private static IEnumerable<Block> Conditions(IntakePitResponse response)
    {
        yield return new Paragraph(new Text(
            "The pit must not collapse under the design motion. The drift of each storey is checked against its limit, and every member "
            + "against its shear capacity. The loads, and the materials in the analysis and in the limit drift, have a factor of 1.",
            "基準地震動に対して構造物が崩壊しないことを、各層の層間変形角と全部材のせん断力により照査する。荷重係数、および応答値と限界層間変形角の算定に用いる材料係数は1.0とする。"));
        yield return new Table(
            new Text("Design motion", "基準地震動"),
            Column.Of(new Text("Record", "波形"), [response.Options.Input.Record.Name]),
            Column.Of(new Text("Defined as", "入力位置"), [response.TimeHistory.EquivalentLinear.InputLocation.Title]),
            Column.Of(new Text("Peak", "最大加速度"), Units.Gal, [response.Options.Input.Record.Peak]),
            Column.Of(new Text("Duration", "継続時間"), Units.Second, [response.Options.Input.Record.Duration]));
        yield return new Calculation(new Text("Safety factors", "安全係数"), [.. response.Factors.All]);
    }

    private static Block Damage(IntakePitResponse response)
    {
        (BoxMember Member, SectionYield[] Sections)[] rows =
        [
            .. response.TimeHistory.Members.Select(member => (member, response.YieldOf(member).Where(at => at.HasYielded).ToArray()))
                .Where(row => row.Item2.Length > 0),
        ];
        return rows.Length == 0 ? new Paragraph(new Text("No section yields.", "断面降伏は生じていない。")) : new Table(
            new Text("Members that yield", "断面降伏した部材"),
            Column.Of(Member, rows.Select(row => row.Member.Name)),
            Column.Of("φ_max / φ_y (+)", Units.None, rows.Select(row => row.Sections.Max(at => at.PositiveRatio))),
            Column.Of("φ_max / φ_y (−)", Units.None, rows.Select(row => row.Sections.Max(at => at.NegativeRatio))),
            Column.Of(
                new Text("Both faces of one section", "両側降伏"), rows.Select(row => YesOrNo(row.Sections.Any(at => at.HasYieldedBothWays)))));
    }

    private static Table Shears(IntakePitResponse response)
    {
        IReadOnlyList<ShearFinding> rows = response.Shears;
        return new Table(
            new Text("The section of each member that governs in shear, per metre of block", "各部材のせん断照査断面（奥行き1m当たり）"),
            Column.Of(Member, rows.Select(row => row.Member.Name)),
            Column.Of(new Text("From its start", "始端からの距離"), Units.Meter, rows.Select(row => row.Forces.Distance)),
            Column.Of("a", Units.Meter, rows.Select(row => row.Section.ShearSpan)),
            Column.Of("M", Units.KilonewtonMeter, rows.Select(row => row.Section.Moment)),
            Column.Of("N′", Units.Kilonewton, rows.Select(row => row.Section.Axial)),
            Column.Of("γ_i V_d", Units.Kilonewton, rows.Select(row => Force.FromNewtons(row.Check.Demand!.SiValue))),
            Column.Of("V_yd", Units.Kilonewton, rows.Select(row => Force.FromNewtons(row.Check.Capacity!.SiValue))),
            Column.Of(new Text("Factors raised", "部材係数の割増し"), rows.Select(row => YesOrNo(row.Section.HasYieldedBothWays))));
    }

    private static Text YesOrNo(bool condition) => condition ? new Text("yes", "あり") : new Text("no", "なし");
}
