using RiverSeismic.Sections;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>
/// The punching of each pier through a slab that it shares with others (2.9). Plane models do not give the reactions in plan, so none
/// of those inside the section is deducted.
/// </summary>
internal static class SharedSlabPunching
{
    private static readonly Citation AroundPier = Citation.OwnChoice(new Text(
        "punching is checked at half the thickness from each pier, each side with its strength as a beam, and no reaction deducted",
        "押抜きせん断は各堰柱前面から版厚の1/2の位置で、各辺のはりとしての耐力の和により照査し、内側の反力は控除しない"));

    private static readonly Text GiveUpperLimit = new(
        "The verdict turns on the upper limit τ_a2, which is not known for this concrete. Give Concrete.AllowableShearWithStirrups.",
        "判定は上限値 τ_a2 に左右されるが、このコンクリートでは不明である。Concrete.AllowableShearWithStirrups を与えること。");

    public static IEnumerable<Check> Checks(GateResponse response)
    {
        GatePlane[] planes = [.. Enum.GetValues<GateDirection>().Select(direction => new GatePlane(response.Structure, direction))];
        var sections = new SectionCatalogue();
        foreach (DirectionResponse direction in response.Directions)
        {
            IEnumerable<Check> AtLevel(string id, Text level, bool isComplete, IEnumerable<(Text Case, MemberForces Forces)> all) =>
                Worst.ByMember(all
                    .Where(each => each.Forces is { Member: GateMember.Pier, Probe.Station: Station.Foot })
                    .GroupBy(each => each.Forces.Probe.Carrier, (_, pier) => pier.MaxBy(each => Math.Abs(each.Forces.Si.Axial)))
                    .Select(each => new Candidate(
                        null, Around(response, planes, sections, each.Forces, isLevel1: id == "l1"), each.Forces.Name, each.Case)))
                .Select(check => check.At(direction.Direction.ToId(), direction.Direction.ToText()).At(id, level))
                .Select(check => check.UnlessComplete(isComplete));

            IEnumerable<Check> level1 = AtLevel(
                "l1",
                new Text("level 1", "レベル1"),
                direction.Level1.Count == 2 * direction.Loads.Count,
                direction.Level1.SelectMany(result => result.AllForces.Select(forces => (result.Name, forces))));
            IEnumerable<Check> level2 = AtLevel(
                "l2",
                new Text("level 2", "レベル2"),
                direction.Level2.All(motion => motion.IsComplete),
                from motion in direction.Level2
                from result in motion.Cases
                from forces in result.Design.SlabStates.SelectMany(state => state.Forces).Concat(result.Design.Acting)
                select (Text.Join(result.Motion.ToText(), result.Name), forces));
            foreach (Check check in level1.Concat(level2))
            {
                yield return check;
            }
        }
    }

    private static Check Around(GateResponse response, GatePlane[] planes, SectionCatalogue sections, MemberForces foot, bool isLevel1)
    {
        int pier = foot.Probe.Carrier.Index;
        double[] sizes = [.. planes.Select(plane => Line(plane, pier, 1).At - Line(plane, pier, -1).At)];
        (MemberSection Section, double Length, string Symbol)[] sides =
        [
            .. from i in Enumerable.Range(0, planes.Length)
               from side in (int[])[-1, 1]
               let line = Line(planes[i], pier, side)
               where line.Resists
               let section = sections.Slab(planes[i], line.At < 0 ? -1 : 1)
               select (section, sizes[1 - i], $"b_{(side < 0 ? "−" : "+")}{(planes[i].IsFlow ? "X" : "Y")}"),
        ];
        if (sides.Length == 0)
        {
            return Check.Omitted(
                new Text("The slab ends within half its thickness of the pier.", "床版の張出しが版厚の1/2以下である。"), AroundPier);
        }

        Term axial = Traced.Computed(
            "N", Force.FromNewtons(Math.Abs(foot.Si.Axial)), Clauses.Frame, new Text("Axial force at the pier's foot", "堰柱基部の軸力"));
        Term weight = Traced.Computed(
            "W_p",
            Force.FromNewtons(WeightInside(response, pier, sizes[0] * sizes[1])),
            AroundPier,
            new Text("Slab, water and fill inside the section", "照査断面内の床版・水・土の重量"));
        Traced<Force> force = Traced.Formula("S_p", axial + weight, Units.Kilonewton, AroundPier, new Text("Punching force", "押抜きせん断力"));
        if (!isLevel1)
        {
            return Against(Capacity);
        }

        // A τ_a2 that is not known must neither fail the slab nor pass it.
        Check known = Against((section, length) => Allowed(section, length, Force.Zero));
        Check atBest = known.Verdict == Verdict.Fail ? Against((section, length) => Allowed(section, length, Crushing(section))) : known;
        return known.Verdict == Verdict.Fail && atBest.Verdict == Verdict.Pass ? atBest.Requiring(GiveUpperLimit) : atBest;

        Check Against(Func<MemberSection, Term, Term> resistanceOf)
        {
            var title = new Text("Length of one side", "照査断面の辺長");
            Term[] shares =
            [
                .. from side in sides
                   select resistanceOf(side.Section, Traced.Computed(side.Symbol, Length.FromMeters(side.Length), AroundPier, title)),
            ];
            var resistance = new Text("Punching resistance", "押抜きせん断に対する抵抗力");
            return Check.AtMost(force, Traced.Formula("P_p", Term.Sum(shares), Units.Kilonewton, AroundPier, resistance));
        }
    }

    /// <summary>One side of the section. It carries nothing at the slab's edge, or where it meets that of the next pier.</summary>
    private static (double At, bool Resists) Line(GatePlane plane, int pier, int side)
    {
        double Face(int of, int toward) => toward < 0 ? plane.PierFaces(of, plane.Direction).From : plane.PierFaces(of, plane.Direction).To;
        int next = pier + side;
        double bound = plane.IsFlow || next < 0 || next == plane.PierCount
            ? side * plane.SlabLength / 2
            : (Face(pier, side) + Face(next, -side)) / 2;
        double at = Face(pier, side) + (side * plane.Slab.Thickness.Meters / 2);
        return side * (bound - at) > 0 ? (at, true) : (bound, false);
    }

    /// <summary>What one side may carry at level 1. Under a shear above every known τ_a2, an unknown one sets no limit.</summary>
    private static Term Allowed(MemberSection section, Term length, Force shear)
    {
        ShearSection web = section.Web(1);
        Term depth = Traced.Input("d", web.EffectiveDepth, new Text("Effective depth", "有効高"));
        return web.CheckStress(shear, StressCondition.Seismic).Capacity! * depth * length;
    }

    private static Force Crushing(MemberSection section)
    {
        ShearSection web = section.Web(1);
        return web.Concrete.Strength.Value * (web.Width * web.EffectiveDepth);
    }

    private static Term Capacity(MemberSection section, Term length)
    {
        ShearCapacity capacity = section.ShearCapacity(1, null);
        Term breadth = Traced.Input("B", section.Web(1).Width, new Text("Breadth of the slab", "床版の全幅"));
        return Term.Min(capacity.Total, capacity.WebCrushing) * length / breadth;
    }

    /// <summary>The slab without buoyancy, and beside the pier the deepest water together with the heaviest surcharge.</summary>
    private static double WeightInside(GateResponse response, int pier, double area)
    {
        Piles.Slab slab = response.Support.Foundation.Slab;
        GateWater water = response.Structure.Water;
        double depth = Math.Max(Math.Max(water.Upstream.Meters, water.Downstream.Meters), 0);
        double pressure = (water.UnitWeight.NewtonsPerCubicMeter * depth) + slab.Overhangs.Max(part => part.Surcharge.Pascals);
        double beside = Math.Max(area - response.Structure.Piers[pier].Section.Area.SquareMeters, 0);
        return (slab.UnitWeight.NewtonsPerCubicMeter * slab.Thickness.Meters * area) + (pressure * beside);
    }
}
