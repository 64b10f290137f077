using RiverSeismic.Sections;

namespace RiverSeismic.Piles;

/// <summary>The checks of piles under known forces.</summary>
internal static class PileChecks
{
    private static readonly Citation Reactions = Cite.Weir("3.2.3(2)");
    private static readonly Citation Level2 = Cite.Weir("3.2.4(3)");
    private static readonly Text GiveTip = new("Give Pile.TipResistance for this ground.", "この地盤に応じた先端支持力度を Pile.TipResistance に与えること。");

    private static readonly Citation NoAxialYield = Cite.Choice(
        "a pile must not yield in tension, because its M-φ relation takes no account of that force",
        "M-φ関係に引張軸力を考慮しないため、杭体は引張降伏に達しないものとする");

    public static Check Bearing(IEnumerable<PileForces> rows, Func<SunkPile, PileCapacity> capacity) => Worst.Of(
        from row in Extremes(rows)
        let push = Traced.Computed("P_N", Force.FromNewtons(Math.Max(0, row.AxialNewtons)), Reactions, new Text("Push on a pile", "押込み力"))
        let check = Check.AtMost(push, capacity(row.Sunk).AllowableBearing).WithNote(Place(row))
        select OnSoundTip(check, capacity(row.Sunk)));

    /// <summary>Withholds a pass that rests on a tip resistance whose formula does not hold.</summary>
    public static Check OnSoundTip(Check check, PileCapacity capacity) =>
        capacity.Warnings.FirstOrDefault(warning => warning.Kind == WarningKind.Assumption) is Warning doubt
            ? check.InDoubt(doubt.Message).WithNote(GiveTip)
            : check;

    /// <summary>
    /// The level 2 pull (N) against the weakest segment. A pile may slide out of the ground, which limits the pull, but must not yield.
    /// </summary>
    public static Check Tension(PileForces row, double pull, PileCapacity capacity)
    {
        IReadOnlyList<PileBody> bodies = row.Sunk.Bodies;
        int weakest = Enumerable.Range(0, bodies.Count).MinBy(segment => bodies[segment].TensileLoad.SiValue);
        Force held = Force.FromNewtons(Math.Max(0, Math.Min(pull, capacity.GroundPull)));
        Traced<Force> demand = Traced.Computed("P_T", held, NoAxialYield, new Text("Pull on a pile", "引抜き力"));
        return Check.Below(demand, bodies[weakest].TensileLoad).Citing(NoAxialYield).WithNote(Place(row, weakest));
    }

    public static Check PullOut(IEnumerable<PileForces> rows, Func<SunkPile, PileCapacity> capacity) => Worst.Of(
        from row in Extremes(rows)
        let pull = Traced.Computed("P_T", Force.FromNewtons(Math.Max(0, -row.AxialNewtons)), Reactions, new Text("Pull on a pile", "引抜き力"))
        select Check.AtMost(pull, capacity(row.Sunk).AllowablePullOut).WithNote(Place(row)));

    /// <summary>The working stresses of each segment, under its largest moment and the axial force at the head.</summary>
    public static IEnumerable<Check> Stresses(IEnumerable<PileForces> rows, StressCondition condition) =>
        from row in Extremes(rows)
        from segment in Enumerable.Range(0, row.Sunk.Bodies.Count)
        let body = row.Sunk.Bodies[segment]
        from check in body.Section.CheckStresses(Torque.FromNewtonMeters(row.PeakMoment(segment)), row.Axial, condition)
        select check.WithNote(Place(row, segment));

    public static Check ShearStress(IEnumerable<PileForces> rows, StressCondition condition) => Worst.Of(
        from type in rows.GroupBy(row => row.Sunk)
        from segment in Enumerable.Range(0, type.Key.Bodies.Count)
        let row = type.MaxBy(row => row.PeakShear(segment))!
        select type.Key.Bodies[segment].ShearStressCheck(Force.FromNewtons(row.PeakShear(segment)), condition)
            .WithNote(Place(row, segment)));

    /// <summary>The shear of all piles of a type together against their capacities together, for each segment from the head down.</summary>
    public static IEnumerable<Check> GroupShear(IEnumerable<PileForces> rows) =>
        from type in rows.GroupBy(row => row.Pile)
        from segment in Enumerable.Range(0, type.Key.Segments.Count)
        let shear = type.Sum(row => row.Count * row.PeakShear(segment))
        let capacities = type.GroupBy(row => row.Sunk.Bodies[segment].ShearCapacity(row.Permanent), row => row.Count)
        let capacity =
            Term.Sum([.. capacities.Select(same => Traced.Input("n", (double)same.Sum(), new Text("Number of piles", "杭本数")) * same.Key)])
        select Check.AtMost(
                Traced.Computed("S", Force.FromNewtons(shear), Level2, new Text("Shear of the piles", "杭基礎のせん断力")),
                Traced.Formula("nP_s", capacity, Units.Kilonewton, Level2, new Text("Shear capacity of the piles", "杭基礎のせん断耐力")))
            .WithNote(type.First().Sunk.Bodies[segment].Name);

    public static Text Place(PileForces row) => new(row.Row.Name, $"{row.Pile.Name}（位置 {Numbers.Format(row.Row.Position)} m）");

    public static Text Place(PileForces row, int segment) => Text.Join(
        Place(row), new Text(FormattableString.Invariant($"segment {segment + 1}"), FormattableString.Invariant($"第{segment + 1}断面")));

    /// <summary>Of rows that bend alike, only those with the least and the largest axial force can govern.</summary>
    private static IEnumerable<PileForces> Extremes(IEnumerable<PileForces> rows) => rows
        .GroupBy(row => (row.Sunk, Math.Round(row.Diagram.Shears[0]), Math.Round(row.Diagram.Moments[0]), row.Hinged is null ? row : null))
        .SelectMany(alike => new[] { alike.MaxBy(row => row.AxialNewtons)!, alike.MinBy(row => row.AxialNewtons)! }.Distinct());
}
