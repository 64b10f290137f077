namespace RiverSeismic.Piles;

/// <content>Punching, which the Note requires (2.9) and does not work out.</content>
internal sealed partial class RigidSlab
{
    private static readonly Citation AroundPier = Cite.Choice(
        "punching around the pier is checked at half the thickness from it, each side with its strength as a beam",
        "堰柱周りの押抜きせん断は前面から版厚の1/2の位置で、各辺のはりとしての耐力の和により照査する");

    private static readonly Text GiveUpperLimit = new(
        "The verdict turns on the upper limit τ_a2, which is not known for this concrete. Give Concrete.AllowableShearWithStirrups.",
        "判定は上限値 τ_a2 に左右されるが、このコンクリートでは不明である。Concrete.AllowableShearWithStirrups を与えること。");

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

        List<(Term Meters, SlabStrip Strip, Length Span)> edges = [];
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
            edges.Add((length / Meter, strip, Length.FromMeters(span)));
        }

        double outerArea = (slab.Length.Meters * slab.Width.Meters) - (Size(PlanAxis.X) * Size(PlanAxis.Y));
        double net = support.Outside(Range(axis), Range(axis.Across())) - (outerArea * sides.Min(side => DeadLoad(side, isLevel1)));
        Traced<Force> demand = Traced.Computed(
            "S_p", Force.FromNewtons(Math.Max(0, net)), AroundPier, new Text("Net reaction outside the section", "照査断面より外側の反力"));
        Check Against(Func<SlabStrip, Length, Term> perMeter) => Check.AtMost(demand, Traced.Formula(
            "P_p",
            Term.Sum([.. edges.Select(edge => edge.Meters * perMeter(edge.Strip, edge.Span))]),
            Units.Kilonewton,
            AroundPier,
            new Text("Punching resistance", "押抜きせん断に対する抵抗力")));

        Check check = Against((strip, span) => strip.AllowedShear(span, isLevel1));
        if (!isLevel1 || check.Verdict != Verdict.Fail)
        {
            return check;
        }

        Check atBest = Against((strip, span) => strip.MostAllowedShear(span));
        return atBest.Verdict == Verdict.Pass ? atBest.Requiring(GiveUpperLimit) : atBest;
    }
}
