using RiverSeismic.Sections;

namespace RiverSeismic.Checks.Gate;

/// <summary>The chapters of a gate's calculation report (計算書), and those on its conditions and loads.</summary>
internal static class GateChapters
{
    public static IEnumerable<Chapter> Of(GateResponse response)
    {
        yield return new Chapter(new Text("Structure", "構造諸元"), [.. Structure(response)]);
        yield return new Chapter(new Text("Ground", "地盤条件"), [.. response.Site.ToBlocks(), .. response.Support.Liquefaction.ToBlocks()]);
        yield return new Chapter(
            new Text("Loads", "荷重"), [.. response.Directions.SelectMany(direction => direction.Loads).SelectMany(Loads)]);
        yield return new Chapter(new Text("Static or dynamic verification", "照査方法の選定"), [.. response.Directions.SelectMany(Method)]);
        foreach (DirectionResponse direction in response.Directions)
        {
            Text name = direction.Direction.ToText();
            yield return new Chapter(new Text("Level 1", "レベル1地震動に対する解析").With(name), [.. Level1Blocks.Of(response, direction)]);
            if (direction.Level2.Any(motion => motion.Cases.Count > 0))
            {
                yield return new Chapter(new Text("Level 2", "レベル2地震動に対する解析").With(name), [.. Level2Blocks.Of(response, direction)]);
            }

            if (direction.Level2.Any(motion => motion.Dynamic.Count > 0))
            {
                yield return new Chapter(new Text("Time history", "時刻歴応答解析").With(name), [.. DynamicBlocks.Of(response, direction)]);
            }
        }
    }

    /// <summary>A table of forces. Of the sections of one kind in a member, only those with the largest forces are listed.</summary>
    public static Table ForcesTable(Text title, IEnumerable<MemberForces> all)
    {
        static IEnumerable<MemberForces> Extremes(IEnumerable<MemberForces> group) => group.First().Probe.IsUpright
            ? [group.MaxBy(each => Math.Abs(each.Si.Moment))!]
            : [group.MaxBy(each => each.Si.Moment)!, group.MinBy(each => each.Si.Moment)!, group.MaxBy(each => Math.Abs(each.Si.Shear))!];
        MemberForces[] rows = [.. all.GroupBy(forces => (forces.Probe.Carrier, forces.Probe.Station)).SelectMany(Extremes).Distinct()];
        return new Table(
            title,
            Column.Of(new Text("Section", "照査断面"), rows.Select(row => row.Name)),
            Column.Of(new Text("Members", "部材数"), Units.None, rows.Select(row => (double)row.Count)),
            Column.Of("N", Units.Kilonewton, rows.Select(row => row.Axial)),
            Column.Of("S", Units.Kilonewton, rows.Select(row => row.Shear)),
            Column.Of("M", Units.KilonewtonMeter, rows.Select(row => row.Moment)));
    }

    private static IEnumerable<Block> Method(DirectionResponse direction)
    {
        DynamicNeed need = direction.Need;
        Text title = new Text("The tests of clause 2.5", "2.5 による判定").With(direction.Direction.ToText());
        return [new Calculation(title, need.Share, need.ShareLimit, need.Period, need.PeriodLimit), new Paragraph(need.Finding)];
    }

    private static IEnumerable<Block> Structure(GateResponse response)
    {
        GateStructure structure = response.Structure;
        int performance = (int)structure.Performance;
        yield return new Paragraph(new Text(
            FormattableString.Invariant(
                $"The structure is verified for seismic performance {performance}. X runs downstream and Y across the flow, ")
                + "from the centre of the slab. Levels are measured from the top of the slab.",
            FormattableString.Invariant($"耐震性能{performance}について照査する。X軸は下流向き、Y軸は水流直角方向で、原点は堰柱床版の中心、高さの基準は床版上面とする。")));
        foreach (DirectionResponse direction in response.Directions)
        {
            yield return Elevation.Of(direction.Loads[0]);
        }

        (Text Name, Length Value)[] sizes =
        [
            (new("Height of the piers", "堰柱の高さ"), structure.Piers[0].Height),
            (new("Clear height of the columns", "門柱の純高さ"), structure.Columns.Height),
            (new("Level of the deck's axis", "梁の軸線の高さ"), Length.FromMeters(structure.DeckLevel)),
            (new("Clear span of a gate", "純径間"), structure.Gate.ClearSpan),
            (new("Height of a gate", "扉高"), structure.Gate.Height),
            (new("Level of the sill", "敷高"), structure.Gate.SillLevel),
            (new("Upstream water level", "上流側水位"), structure.Water.Upstream),
            (new("Downstream water level", "下流側水位"), structure.Water.Downstream),
            (new("Depth of silt", "堆砂深"), structure.Water.SiltDepth),
        ];
        yield return new Table(
            new Text("Main sizes and levels", "主要寸法および水位"),
            Column.Of(new Text("Item", "項目"), sizes.Select(size => size.Name)),
            Column.Of(new Text("Value", "値"), Units.Meter, sizes.Select(size => size.Value)));
        foreach ((Text name, RcSection section) in Sections(structure).DistinctBy(each => each.Section))
        {
            yield return section.ToDrawing(new Text("Section", "断面").With(name));
        }

        if (GivenRigidities.Of(response).ToArray() is { Length: > 0 } given)
        {
            yield return new Calculation(new Text("Given rigidities", "直接入力した曲げ剛性"), given);
        }

        yield return new Paragraph(response.HasElasticSlab
            ? new Text(
                "The slab is an elastic member of the frame, on the springs of its support (2.9).", "堰柱床版は弾性体として骨組に含め、地盤または杭のばねで支持する（2.9）。")
            : new Text("The slab is rigid, and is checked with the foundation.", "堰柱床版は剛体とし、基礎とあわせて照査する。"));
        if (response.Support.Rigidity is Traced rigidity)
        {
            yield return new Calculation(new Text("Rigidity of the slab (rigid up to 1)", "堰柱床版の剛体判定（1以下で剛体）"), rigidity);
        }
    }

    public static IEnumerable<(Text Name, UprightMember Member)> Uprights(GateStructure structure) =>
    [
        (GateMember.Column.ToText(), structure.Columns),
        .. structure.Piers.Select((pier, i) => (GateMember.Pier.ToText().Numbered(i, structure.Piers.Count), (UprightMember)pier)),
    ];

    private static IEnumerable<(Text Name, RcSection Section)> Sections(GateStructure structure)
    {
        IEnumerable<(Text Name, RcSection? Section)> all =
        [
            .. Uprights(structure).SelectMany(each => each.Member.CutOffs
                .Select(cutOff => (Text.Join(each.Name, new Text("above a cut-off", "段落し上部")), (RcSection?)cutOff.Section))
                .Prepend((each.Name, each.Member.Section))),
            (Text.Join(GateMember.Beam.ToText(), GateDirection.Flow.ToText()), structure.Deck.FlowBeam?.Section),
            (Text.Join(GateMember.Beam.ToText(), GateDirection.Transverse.ToText()), structure.Deck.TransverseBeam?.Section),
            (GateMember.TopSlab.ToText(), structure.TopSlab?.Section),
        ];
        return all.Where(each => each.Section is not null).Select(each => (each.Name, each.Section!));
    }

    private static IEnumerable<Block> Loads(GateLoads loads)
    {
        Text name = Text.Join(loads.Plane.Direction.ToText(), loads.Position.ToText());

        // Across the flow the pressures on the two sides may cancel, so each side has its own row.
        IGrouping<Text, Load>[] rows =
        [
            .. loads.All.GroupBy(
                load => loads.Plane.IsFlow || load.Thrust == 0 ? load.Name : load.Name.With(load.Thrust > 0 ? "+Y" : "−Y")),
        ];
        IEnumerable<Force?> Total(Func<Load, double> force) =>
            rows.Select(row => row.Sum(force)).Select(total => Math.Abs(total) < 1e-3 ? null : (Force?)Force.FromNewtons(total));
        IEnumerable<Length?> Centre(Func<Load, double> force, Func<Load, double> place) => rows.Select(row =>
            Math.Abs(row.Sum(force)) < 1e-3
                ? null
                : (Length?)Length.FromMeters(Math.Round(row.Sum(load => force(load) * place(load)) / row.Sum(force), 6)));
        Column[] earth = loads.HasEarthPressure
            ? [Column.Of(new Text("Rise for k = 1", "k = 1 の増分"), Units.Kilonewton, Total(load => load.Earth))]
            : [];
        yield return new Table(
            new Text("Loads", "荷重の集計").With(name),
            [
                Column.Of(new Text("Load", "荷重"), rows.Select(row => row.Key)),
                Column.Of(new Text("Vertical", "鉛直力"), Units.Kilonewton, Total(load => load.Weight)),
                Column.Of(new Text("at", "作用位置"), Units.Meter, Centre(load => load.Weight, load => load.At)),
                Column.Of(new Text("Horizontal", "水平力"), Units.Kilonewton, Total(load => load.Thrust)),
                Column.Of(new Text("at level", "作用高さ"), Units.Meter, Centre(load => load.Thrust, load => load.Level)),
                Column.Of(new Text("Weight with inertia", "慣性力の重量"), Units.Kilonewton, Total(load => load.Inertia)),
                Column.Of(new Text("centre level", "重心高さ"), Units.Meter, Centre(load => load.Inertia, load => load.Level)),
                .. earth,
            ]);
        if (loads.Traces.Count > 0)
        {
            yield return new Calculation(new Text("Water, silt and earth", "水圧・泥圧・土圧").With(name), [.. loads.Traces]);
        }
    }
}
