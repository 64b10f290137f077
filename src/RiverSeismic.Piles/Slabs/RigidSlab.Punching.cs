namespace RiverSeismic.Piles;

/// <content>Punching, which the Note requires (2.9) and does not work out.</content>
internal sealed partial class RigidSlab
{
    private static readonly Citation AroundPier = Cite.Choice(
        "punching around the pier is checked at half the thickness from it, each side with its strength as a beam",
        "堰柱周りの押抜きせん断は前面から版厚の1/2の位置で、各辺のはりとしての耐力の和により照査する");

    private static readonly Citation OverPile = Cite.Bridges("12.9.3");

    private Check PierPunching(SlabSupport support, PlanAxis axis, bool isLevel1)
    {
        double Line(LoadDirection side) => Math.Min(slab.Face(side) + (slab.ThicknessOn(side) / 2), slab.Extent(side.Axis()) / 2);
        (double From, double To) Range(PlanAxis along) => (-Line(along.Toward(-1)), Line(along.Toward(1)));
        double Size(PlanAxis along) => Range(along).To - Range(along).From;

        LoadDirection[] sides = [.. Enum.GetValues<LoadDirection>().Where(side => Line(side) < (slab.Extent(side.Axis()) / 2) - Shortest)];
        if (sides.Length == 0)
        {
            return Check.Omitted(new Text("The slab ends within half its thickness of the pier.", "床版の張出しが版厚の1/2以下である。"), AroundPier);
        }

        List<Term> shares = [];
        foreach (LoadDirection side in sides)
        {
            if (Strip(side, isSagging: true) is not SlabStrip strip)
            {
                return NoBars(side, isSagging: true);
            }

            double outermost = support.Stations(side.Sign()).DefaultIfEmpty(slab.Extent(side.Axis()) / 2).Max();
            double span = (side.Axis() == axis ? Math.Max(outermost, Line(side)) : slab.Extent(side.Axis()) / 2) - slab.Face(side);
            Traced<Length> length = Traced.Computed(
                $"b_{side.Label()}", Length.FromMeters(Size(side.Axis().Across())), AroundPier, new Text("Length of one side", "照査断面の辺長"));
            shares.Add(length / Meter * strip.AllowedShear(Length.FromMeters(span), isLevel1));
        }

        double outerArea = (slab.Length.Meters * slab.Width.Meters) - (Size(PlanAxis.X) * Size(PlanAxis.Y));
        double net = support.Outside(Range(axis), Range(axis.Across())) - (outerArea * sides.Min(side => DeadLoad(side, isLevel1)));
        return Check.AtMost(
            Traced.Computed("S_p", Force.FromNewtons(Math.Max(0, net)), AroundPier, new Text("Net reaction outside the section", "照査断面より外側の反力")),
            Traced.Formula("P_p", Term.Sum(shares), Units.Kilonewton, AroundPier, new Text("Punching resistance", "押抜きせん断に対する抵抗力")));
    }

    private Check PilePunching(IReadOnlyList<PileForces> rows)
    {
        (double push, double diameter, double depth, double share, Point2 at) = (
            from row in rows
            from pile in row.Row.Members
            let cover = ThicknessAt(pile) - slab.PileEmbedment.Meters
            let size = pile.Pile.Diameter.Meters
            select (Push: Math.Max(0, row.OnHead.Down), Size: size, Cover: cover, Share: ShareInside(pile, (size + cover) / 2), pile.Position))
            .MaxBy(pile => pile.Push / (pile.Share * (pile.Size + pile.Cover) * pile.Cover));

        Term force = Traced.Computed("P", Force.FromNewtons(push), Cite.Statics, new Text("Push of the pile", "杭の押込み力"));
        Term height = Traced.Input("h'", Length.FromMeters(depth), new Text("Concrete above the pile", "押抜きせん断に抵抗する厚さ"));
        Term inside = Traced.Computed("ρ", share, Cite.Statics, new Text("Share of the perimeter within the slab", "床版内にある周長の割合"));
        Term perimeter = inside * Math.PI * (Traced.Input("D", Length.FromMeters(diameter), new Text("Pile diameter", "杭径")) + height);
        return Check.AtMost(
                Traced.Formula("τ_v", force / (perimeter * height), Units.NewtonPerSquareMillimeter, OverPile, new Text("Punching stress", "押抜きせん断応力度")),
                slab.Concrete.AllowablePunching)
            .WithNote(new Text($"pile at {at}", $"{at} の杭"));
    }

    private double ThicknessAt(PilePlacement pile) => Enum.GetValues<LoadDirection>()
        .Where(side => side.Sign() * pile.Along(side.Axis()) > slab.Face(side))
        .Select(slab.ThicknessOn)
        .DefaultIfEmpty(slab.Thickness.Meters)
        .Min();

    /// <summary>The share of a circle about a pile that lies within the slab.</summary>
    private double ShareInside(PilePlacement pile, double radius)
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
