namespace RiverSeismic.Piles;

/// <summary>The chapters of a foundation's calculation report. Diagrams are given for the worst case of each id.</summary>
internal static class FoundationChapters
{
    private static readonly Text CaseHeading = new("Case", "ケース");

    public static IEnumerable<Chapter> Of(FoundationResponse response)
    {
        yield return new Chapter(new Text("Foundation: conditions", "基礎：設計条件"), [.. Conditions(response)]);
        if (response.Level1.Count > 0)
        {
            yield return new Chapter(new Text("Foundation: level 1", "基礎：レベル1地震時"), [.. Level1(response)]);
        }

        if (response.Level2.Count > 0)
        {
            yield return new Chapter(new Text("Foundation: level 2", "基礎：レベル2地震時"), [.. Level2(response.Level2)]);
        }

        yield return new Chapter(new Text("Foundation: slab", "基礎：床版"), [.. Slab(response)]);
    }

    private static Text NameOf(Level1Response response) => Text.Join(response.Case.Name, response.Soil.Label());

    private static IEnumerable<Block> Conditions(FoundationResponse response)
    {
        Support support = response.Support;
        return
        [
            FoundationDrawings.Plan(support),
            FoundationDrawings.Elevation(support, response.Findings[0].Case.Direction.Axis()),
            .. support.Describe([.. response.Findings.Select(run => run.Soil).Distinct()]),
            .. from loadCase in response.Findings.Select(run => run.Case).DistinctBy(each => each.Id)
               select new Table(
                   Text.Join(new Text("Weights with inertia", "慣性力を考慮する重量"), loadCase.Name),
                   Column.Of(new Text("Part", "部位"), loadCase.Inertia.Select(part => part.Name)),
                   Column.Of("W", Units.Kilonewton, loadCase.Inertia.Select(part => part.Weight)),
                   Column.Of(new Text("Height above the base", "底面からの高さ"), Units.Meter, loadCase.Inertia.Select(part => part.Height)),
                   Column.Of(
                       new Text("Level 1 coefficient", "レベル1の水平震度"), Units.None, loadCase.Inertia.Select(loadCase.Level1CoefficientOf)),
                   Column.Of(
                       new Text("Level 2 coefficient", "レベル2の水平震度"),
                       Units.None,
                       loadCase.Inertia.Select(part => Level2Coefficient(loadCase, part)))),
        ];
    }

    private static double? Level2Coefficient(FoundationLoadCase loadCase, InertiaPart part) =>
        loadCase.HasLevel2 ? loadCase.CoefficientOf(part, 1) : null;

    private static IEnumerable<Column> StateColumns(FoundationState?[] states) =>
    [
        Column.Of("k_h", Units.None, states.Select(state => state?.Coefficient)),
        Column.Of("V", Units.Kilonewton, states.Select(state => state?.Loads.Vertical)),
        Column.Of("H", Units.Kilonewton, states.Select(state => state?.Loads.Horizontal)),
        Column.Of("M", Units.KilonewtonMeter, states.Select(state => state?.Loads.Moment)),
    ];

    private static IEnumerable<Column> MovementColumns(FoundationState?[] states) =>
    [
        Column.Of(new Text("Sway of the base", "底面の水平変位"), Units.Millimeter, states.Select(state => state?.BaseDisplacement)),
        Column.Of(new Text("Rotation", "回転角"), Units.Radian, states.Select(state => state?.Rotation)),
    ];

    private static IEnumerable<Block> Level1(FoundationResponse response)
    {
        IReadOnlyList<Level1Response> all = response.Level1;
        foreach ((PlanAxis axis, SoilState soil) in all.Select(each => (each.Case.Direction.Axis(), each.Soil)).Distinct())
        {
            Text title = Text.Join(new Text($"Springs along {axis}", $"{axis}方向のばね定数"), soil.Label());
            yield return response.Support.Springs(axis, soil).ToCalculation(title);
        }

        FoundationState?[] states = [.. all.Select(each => each.State)];
        yield return new Table(
            new Text("Loads and movement at the slab's base", "床版底面の作用力と変位"),
            [Column.Of(CaseHeading, all.Select(NameOf)), .. StateColumns(states), .. MovementColumns(states)]);
        foreach (IGrouping<string, Level1Response> same in all.GroupBy(each => each.Case.Id))
        {
            Level1Response worst = same.MaxBy(each => Math.Abs(each.State.BaseDisplacement.Meters))!;
            foreach (Block block in Forces(NameOf(worst), worst.State))
            {
                yield return block;
            }
        }
    }

    private static List<Block> Level2(IReadOnlyList<Level2Response> all)
    {
        Level2Response[] pushed = [.. all.Where(each => each.Curve.Count > 0)];
        List<Block> blocks = [.. PileBlocks.Skeletons(all.SelectMany(each => each.Bendings))];
        foreach (Level2Response each in pushed.DistinctBy(each => (each.Case.Direction.Axis(), each.Soil)))
        {
            Text place = Text.Join(each.Case.Title ?? each.Case.Id, each.Soil.Label());
            SoilResistance[] soil = [.. each.SlabSoil, .. each.FrontSoil];
            blocks.Add(PileBlocks.Soil(Text.Join(new Text("Soil in front, from the slab down", "前面の水平地盤抵抗（床版・最前列）"), place), soil));
        }

        FoundationState?[] states = [.. all.Select(each => each.AtResponse)];
        blocks.Add(new Table(
            new Text("Loads at the full earthquake or, after yield, at the response displacement", "全荷重時（降伏後は応答変位時）の作用力"),
            [
                Column.Of(CaseHeading, all.Select(each => each.Name)),
                .. StateColumns(states),
                .. pushed.Length > 0 ? MovementColumns(states) : [],
            ]));
        if (pushed.Length > 0)
        {
            blocks.Add(YieldTable(pushed));
        }

        foreach (IGrouping<string, Level2Response> same in pushed.GroupBy(each => each.Case.Id))
        {
            blocks.Add(Pushover([.. same]));
            if (same.MaxBy(each => Math.Abs(each.AtResponse?.BaseDisplacement.Meters ?? 0)) is { AtResponse: { } state } worst)
            {
                blocks.AddRange(Forces(worst.Name, state));
            }
        }

        return blocks;
    }

    private static Table YieldTable(Level2Response[] all) => new(
        new Text("Yield and ductility", "降伏と応答塑性率"),
        Column.Of(CaseHeading, all.Select(each => each.Name)),
        Column.Of(new Text("Yield", "降伏"), all.Select(each => each.YieldCause ?? (each.Failure is null ? new Text("none", "降伏しない") : "?"))),
        Column.Of("δ_0", Units.Meter, all.Select(each => each.InitialDisplacement?.Value)),
        Column.Of("k_hyF", Units.None, all.Select(each => each.YieldCoefficient?.Value)),
        Column.Of("δ_Fy", Units.Meter, all.Select(each => each.YieldDisplacement?.Value)),
        Column.Of("δ_Fr", Units.Meter, all.Select(each => each.ResponseDisplacement?.Value)),
        Column.Of("μ_Fr", Units.None, all.Select(each => each.Ductility?.Value)));

    private static Chart Pushover(Level2Response[] all)
    {
        Curve[] Marks(Text name, Func<Level2Response, FoundationState?> pick)
        {
            Level2Response[] found = [.. all.Where(each => each.AtYield is not null && pick(each) is not null)];
            IEnumerable<double> along = found.Select(each => each.Case.Direction.Sign() * pick(each)!.Displacement.Meters);
            return found.Length == 0 ? [] : [new Curve(name, along, found.Select(each => pick(each)!.Coefficient), CurveStyle.Points)];
        }

        return new Chart(
            Text.Join(new Text("Pushover of the foundation", "基礎の水平震度－水平変位関係"), all[0].Case.Title ?? all[0].Case.Id),
            new ChartAxis(new Text("Displacement at the point of the inertia", "慣性力作用位置の水平変位"), Units.Meter),
            new ChartAxis(new Text("Seismic coefficient", "水平震度"), Units.None),
            [
                .. all.Select(
                    each => new Curve(each.Name, each.Curve.Select(at => at.Displacement), each.Curve.Select(at => at.Coefficient))),
                .. Marks(new Text("Yield", "基礎の降伏"), each => each.AtYield),
                .. Marks(new Text("Response", "応答変位"), each => each.AtResponse),
            ]);
    }

    private static IEnumerable<Block> Forces(Text title, FoundationState state) => state switch
    {
        { Piles.Count: > 0 } => [PileBlocks.Reactions(title, state.Piles), PileBlocks.Moments(title, state.Piles)],
        { Caisson: { } body } =>
        [
            new Chart(
                Text.Join(new Text("Moments in the caisson", "ケーソン本体の曲げモーメント"), title),
                new ChartAxis(new Text("Moment", "曲げモーメント"), Units.KilonewtonMeter),
                new ChartAxis(new Text("Depth below the top slab", "頂版下面からの深さ"), Units.Meter) { IsReversed = true },
                new Curve(title, body.Moments.Select(moment => moment / 1e3), body.Distances)),
        ],
        _ => [],
    };

    private static IEnumerable<Block> Slab(FoundationResponse response)
    {
        if (!response.Options.ChecksSlab)
        {
            yield return new Paragraph(new Text(
                "The slab is taken as rigid for the foundation as a whole. Its bending and shear are not checked in this part.",
                "基礎全体の計算では床版を剛体としている。床版の曲げ・せん断の照査はこの章では行わない。"));
            yield break;
        }

        if (response.SlabRigidity is { } rigidity)
        {
            yield return new Calculation(new Text("Rigidity test", "剛体判定"), rigidity);
        }

        (Text Name, SlabBending Side)[] rows =
        [
            .. response.Level1.SelectMany(each => each.Slab?.Bending ?? [], (each, side) => (Text.Join("L1", NameOf(each)), side)),
            .. response.Level2.SelectMany(each => each.Slab?.Bending ?? [], (each, side) => (Text.Join("L2", each.Name), side)),
        ];
        if (rows.Length > 0)
        {
            yield return new Table(
                new Text("Moments at the pier's face, positive with tension at the bottom", "堰柱前面の曲げモーメント（下側引張を正）"),
                Column.Of(CaseHeading, rows.Select(row => row.Name)),
                Column.Of(new Text("Overhang", "張出し部"), rows.Select(row => row.Side.Side.Label())),
                Column.Of("M", Units.KilonewtonMeter, rows.Select(row => row.Side.Moment.Value)),
                Column.Of(new Text("Effective width", "有効幅"), Units.Meter, rows.Select(row => row.Side.EffectiveWidth?.Value)),
                Column.Of(new Text("Ratio", "照査比"), Units.None, rows.Select(row => Worst.Of(row.Side.Checks).Ratio)));
        }
    }
}
