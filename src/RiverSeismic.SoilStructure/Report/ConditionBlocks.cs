using RiverSeismic.Sections;

namespace RiverSeismic.SoilStructure;

/// <summary>The part of a report that shows a box as it was described and modelled.</summary>
internal static class ConditionBlocks
{
    /// <param name="setup">The box.</param>
    /// <param name="isStatic">False where only the dynamic method is used, which has neither springs nor the static M-φ curves.</param>
    public static IEnumerable<Block> Of(BoxSetup setup, bool isStatic = true)
    {
        BoxGeometry geometry = setup.Geometry;
        yield return BoxDrawings.InGround(setup);
        yield return Members(geometry);
        foreach (IGrouping<RcSection, BoxPart> shared in geometry.Members
            .SelectMany(
                member => member.Part.Zones.Select(zone => zone.Section).Prepend(member.Part.Section)
                    .Select(section => (section, member.Part)))
            .GroupBy(use => use.section.Strip, use => use.Part))
        {
            yield return shared.Key.ToDrawing(Text.Join([.. shared.Select(part => part.Name).Distinct()]));
        }

        (BoxSlab Slab, BoxLoad Load)[] loads = [.. geometry.Slabs.SelectMany(slab => slab.Loads.Select(load => (slab, load)))];
        if (loads.Length > 0)
        {
            yield return Loads(loads);
        }

        yield return LoadTables.Permanent(setup);
        yield return new Calculation(new Text("Constants of the model", "解析モデルの諸定数"), [.. Constants(setup, isStatic)]);
        if (isStatic)
        {
            yield return new Paragraph(new Text(
                "One metre of the block is a frame on the member axes. Members are elastic at level 1. In the static methods at level 2 "
                + "they follow trilinear M-φ curves at their axial force at rest. The earthquake is added to the state at rest.",
                "ブロックの奥行き1mを部材軸線の骨組にモデル化する。部材はレベル1では弾性とし、静的解析法のレベル2では常時軸力に対するトリリニア型のM-φ関係に従う。"
                + "地震の影響は常時の状態に加える。"));
        }

        yield return new Paragraph(new Text(
            "Forces are per metre of block. Compression is positive, and so is a moment that stretches the bottom of a slab or the right "
            + "face of a wall.",
            "断面力は奥行き1m当たりで、軸力は圧縮を正、曲げモーメントは版の下側・壁の右側の引張を正とする。"));
    }

    private static IEnumerable<Traced> Constants(BoxSetup setup, bool isStatic)
    {
        BuriedBox box = setup.Geometry.Box;
        yield return Traced.Input("L", box.BlockLength, new Text("Block length", "ブロックの奥行き"));
        yield return Traced.Input("D_f", box.BaseDepth, new Text("Depth of the base", "底版下面の深さ"));
        yield return Traced.Input("γ_c", box.UnitWeight, new Text("Unit weight of concrete", "鉄筋コンクリートの単位体積重量"));
        yield return Traced.Input("q'", box.Surcharge, new Text("Surcharge", "地表載荷荷重")).ShownIn(Units.KilonewtonPerSquareMeter);
        if (setup.Ground.OpenWater > 0)
        {
            yield return Traced.Input("h_0", box.OpenWaterDepth, new Text("Depth of the open water", "外水の水深"));
        }

        yield return Traced.Input("l_e", setup.Options.ElementLength, new Text("Longest element", "最大要素長"));
        yield return setup.HingeLengthRatio;
        yield return setup.AtRestCoefficient;
        foreach (Traced spring in isStatic && setup.BaseSprings.Patches.Count > 0 ? setup.BaseSprings.Values : [])
        {
            yield return spring;
        }

        if (setup.Geometry.Cells.Any(cell => cell.Cell.InPlaneWall is not null))
        {
            yield return setup.InPlaneWallFactor;
        }

        foreach (Traced force in isStatic ? GivenForces.Values(setup) : [])
        {
            yield return force;
        }
    }

    private static Table Members(BoxGeometry geometry)
    {
        (BoxMember Member, BoxSection Section)[] rows =
        [
            .. geometry.Members.SelectMany(member => member.ZoneEnds().Order().Prepend(0)
                .Select(distance => (member, member.SectionAt(distance + (2 * BoxGeometry.Tolerance))))
                .Distinct()),
        ];
        return new Table(
            new Text("Members", "部材諸元"),
            Column.Of("Id", rows.Select(row => row.Member.Id)),
            Column.Of(new Text("Member", "部材"), rows.Select(row => row.Member.Name)),
            Column.Of(new Text("Length", "軸線長"), Units.Meter, rows.Select(row => row.Member.Length)),
            Column.Of(new Text("Thickness", "部材厚"), Units.Meter, rows.Select(row => row.Section.Thickness)),
            Column.Of("σ_ck", Units.NewtonPerSquareMillimeter, rows.Select(row => row.Section.Strip.Concrete.Strength.Value)),
            Column.Of(new Text("Bars, top or left", "主鉄筋（上・左）"), Units.SquareCentimeter, rows.Select(row => Steel(row.Section, 1))),
            Column.Of(new Text("Bars, bottom or right", "主鉄筋（下・右）"), Units.SquareCentimeter, rows.Select(row => Steel(row.Section, -1))),
            Column.Of(
                new Text("Shear bars", "せん断補強鉄筋比"),
                Units.Percent,
                rows.Select(row => row.Section.Stirrups.Sum(set => set.Area.SquareMeters / set.Spacing.Meters))));
    }

    private static Area Steel(BoxSection section, int side) => Area.FromSquareMeters(section.Strip.Bars
        .Where(bar => side * (bar.Center.Y.Meters - section.Strip.Outline.Centroid.Y.Meters) > 0)
        .Sum(bar => bar.Area.SquareMeters));

    private static Table Loads((BoxSlab Slab, BoxLoad Load)[] rows) => new(
        new Text("Loads on the slabs", "版上の荷重"),
        Column.Of(new Text("Load", "荷重"), rows.Select(row => row.Load.Name)),
        Column.Of(new Text("Slab", "載荷する版"), rows.Select(row => row.Slab.Name)),
        Column.Of(new Text("Intensity", "分布荷重"), Units.KilonewtonPerSquareMeter, rows.Select(row => (row.Load as SurfaceLoad)?.Intensity)),
        Column.Of(new Text("Weight", "重量"), Units.Kilonewton, rows.Select(row => (row.Load as PointLoad)?.Weight)),
        Column.Of(new Text("Height of its centre", "重心高さ"), Units.Meter, rows.Select(row => (row.Load as PointLoad)?.CenterHeight)));
}
