using RiverSeismic.Piles;
using RiverSeismic.Sections;
using RiverSeismic.SoilStructure;

namespace RiverSeismic.Checks.PumpStation;

/// <summary>The base slab at the head of a pile (杭頭結合部), which a frame that spreads its piles over the block cannot see.</summary>
internal static class PunchingRules
{
    private static readonly Citation OverPile = new(Sources.HighwayBridgesIV, "12.9.3", Basis.NotChecked);

    public static IEnumerable<Check> Checks(PumpStationResponse response) => Worst.AtEach([response.Level1], level => Worst.OverCases(
        level,
        state => state.Piles!.Rows.Where(row => !IsUnderWall(level.Box, row.Position))
            .Select(row => Punching(level, row))
            .DefaultIfEmpty(Check.Omitted(new Text("Every pile stands under a wall.", "全ての杭が壁の直下にある。"), OverPile))));

    public static IEnumerable<Check> Joints(PumpStationResponse response)
    {
        FoundationOptions options = StationFoundationRules.OptionsOf(response);
        return Worst.AtEach([response.Level1], level => Worst.OverCases(
            level, state => state.Piles!.Rows.SelectMany(row => JointAt(level, row.Position).Verify(row, options))));
    }

    private static PileJoint JointAt(BoxResponse level, Length position)
    {
        IReadOnlyList<BoxWall> walls = level.Box.Storeys[0].Walls;
        double left = walls.Min(wall => wall.Position.Meters - (wall.Section.Thickness.Meters / 2));
        double right = walls.Max(wall => wall.Position.Meters + (wall.Section.Thickness.Meters / 2));
        BoxSection slab = SlabAt(level, position);
        return new PileJoint
        {
            Concrete = slab.Strip.Concrete,
            Thickness = slab.Thickness,
            Embedment = ((BoxOnPiles)level.Box.Foundation).PileEmbedment,
            EdgeDistance = Length.FromMeters(Math.Max(0, Math.Min(position.Meters - left, right - position.Meters))),
        };
    }

    private static BoxSection SlabAt(BoxResponse level, Length position)
    {
        BoxMember span = level.Members.LastOrDefault(member => member.Part == level.Box.BaseSlab && member.Start.X <= position)
            ?? level.Members[0];
        return span.SectionAt(position - span.Start.X);
    }

    private static bool IsUnderWall(BuriedBox box, Length position) =>
        box.Storeys[0].Walls.Any(wall => Math.Abs(wall.Position.Meters - position.Meters) <= wall.Section.Thickness.Meters / 2);

    private static Check Punching(BoxResponse level, PileForces row)
    {
        BoxSection slab = SlabAt(level, row.Position);
        Term above = (Term)Traced.Input("h", slab.Thickness, new Text("Thickness of the base slab", "底版厚"))
            - Traced.Input("l", ((BoxOnPiles)level.Box.Foundation).PileEmbedment, new Text("Embedment of the pile", "杭の埋込み長"));
        Traced<Length> height = Traced.Formula("h'", above, Units.Meter, OverPile, new Text("Concrete above the pile", "押抜きせん断に抵抗する厚さ"));
        Term diameter = Traced.Input("D", row.Pile.Segments[0].Section.Outline.Depth(SectionFace.Top), new Text("Pile diameter", "杭径"));
        Term push = Traced.Computed(
            "P", Force.FromNewtons(Math.Max(0, row.Axial.Newtons)), Cite.Analysis, new Text("Push of the pile", "杭の押込み力"));
        Traced<Pressure> stress = Traced.Formula(
            "τ_v",
            push / (Math.PI * (diameter + height) * height),
            Units.NewtonPerSquareMillimeter,
            OverPile,
            new Text("Punching stress", "押抜きせん断応力度"));
        string at = Numbers.Format(row.Position.Meters);
        return Check.AtMost(stress, slab.Strip.Concrete.AllowablePunching).WithNote(new Text(
            $"The pile at {at} m. The slab is taken to go on past the ends of the block.", $"{at} m の杭。底版はブロック端の先へ連続するものとした。"));
    }
}
