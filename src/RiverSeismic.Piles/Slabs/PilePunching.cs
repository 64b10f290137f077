namespace RiverSeismic.Piles;

/// <summary>The punching of a slab over the head of a pile (杭頭の押抜きせん断). Level 2 is held to the same allowable stress as level 1.</summary>
internal static class PilePunching
{
    private static readonly Citation OverPile = Cite.Bridges("12.9.3");

    public static Check Of(Slab slab, IReadOnlyList<PileForces> rows)
    {
        (double push, double diameter, double depth, double share, Point2 at) = (
            from row in rows
            from pile in row.Row.Members
            let cover = ThicknessAt(slab, pile) - slab.PileEmbedment.Meters
            let size = pile.Pile.Diameter.Meters
            select (
                Push: Math.Max(0, row.OnHead.Down),
                Size: size,
                Cover: cover,
                Share: ShareInside(slab, pile, (size + cover) / 2),
                pile.Position))
            .MaxBy(pile => pile.Push / (pile.Share * (pile.Size + pile.Cover) * pile.Cover));

        Term force = Traced.Computed("P", Force.FromNewtons(push), Cite.Statics, new Text("Push of the pile", "杭の押込み力"));
        Term height = Traced.Input("h'", Length.FromMeters(depth), new Text("Concrete above the pile", "押抜きせん断に抵抗する厚さ"));
        Term inside = Traced.Computed("ρ", share, Cite.Statics, new Text("Share of the perimeter within the slab", "床版内にある周長の割合"));
        Term perimeter = inside * Math.PI * (Traced.Input("D", Length.FromMeters(diameter), new Text("Pile diameter", "杭径")) + height);
        return Check.AtMost(
                Traced.Formula(
                    "τ_v",
                    force / (perimeter * height),
                    Units.NewtonPerSquareMillimeter,
                    OverPile,
                    new Text("Punching stress", "押抜きせん断応力度")),
                slab.Concrete.AllowablePunching)
            .WithNote(new Text($"pile at {at}", $"{at} の杭"));
    }

    public static double ThicknessAt(Slab slab, PilePlacement pile) => Enum.GetValues<LoadDirection>()
        .Where(side => !slab.HasPier || side.Sign() * pile.Along(side.Axis()) > slab.Face(side))
        .Select(slab.ThicknessOn)
        .DefaultIfEmpty(slab.Thickness.Meters)
        .Min();

    /// <summary>The share of a circle about a pile that lies within the slab.</summary>
    private static double ShareInside(Slab slab, PilePlacement pile, double radius)
    {
        const int Points = 120;
        (double x, double y, double halfLength, double halfWidth) =
            (pile.Along(PlanAxis.X), pile.Along(PlanAxis.Y), slab.Length.Meters / 2, slab.Width.Meters / 2);
        if (Math.Abs(x) + radius <= halfLength && Math.Abs(y) + radius <= halfWidth)
        {
            return 1;
        }

        int inside = 0;
        for (int i = 0; i < Points; i++)
        {
            (double sin, double cos) = double.SinCosPi(2 * (i + 0.5) / Points);
            inside += Math.Abs(x + (radius * cos)) <= halfLength && Math.Abs(y + (radius * sin)) <= halfWidth ? 1 : 0;
        }

        // Whatever the edges cut off, the concrete over the pile itself must still be sheared through.
        return Math.Max((double)inside / Points, pile.Pile.Diameter.Meters / (2 * radius));
    }
}
