using RiverSeismic.Ground;
using RiverSeismic.Piles;
using RiverSeismic.SoilStructure;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.PumpStation;

/// <summary>The checks of the foundation (基礎), by 5.4.2, 5.5.2 and 6.4.3.</summary>
internal static class StationFoundationRules
{
    private static readonly Traced<Length> AllowableDisplacement = Traced
        .Constant("δ_a", Length.FromMillimeters(10), Cite.Clause("5.4.2"), new Text("Allowable displacement", "許容変位"))
        .ShownIn(Units.Millimeter);

    public static IEnumerable<Check> Spread(PumpStationResponse response, Func<SpreadStability, Check> pick)
    {
        BuriedBox box = response.Block.Box;
        var foundation = (BoxOnGround)box.Foundation;
        var spread = new SpreadBase
        {
            Length = response.Box.Weights.BaseWidth,
            Width = box.BlockLength,
            Depth = box.BaseDepth,
            Embedment = foundation.Embedment ?? box.BaseDepth,
            Contact = foundation.Contact,
        };
        FoundationOptions options = OptionsOf(response);
        return Worst.AtEach(
            [response.Level1], level => Worst.OverCases(level, state => [pick(spread.Check(state.BaseLoads!, response.Site, options))]));
    }

    public static IEnumerable<Check> Floating(PumpStationResponse response)
    {
        LiquefactionUplift uplift = response.Uplift;
        yield return uplift.Exemption is Text exemption ? Check.Omitted(exemption, Cite.Clause("6.4.3"))
            : uplift.SafetyFactor is null ? Check.That(true, new Text("No water lifts the base.", "底版に揚圧力は作用しない。"))
            : Check.AtLeast(uplift.SafetyFactor, uplift.RequiredSafetyFactor);
    }

    /// <summary>A check that a spread foundation is spared, provided that it passes at level 1.</summary>
    public static IEnumerable<Check> Waived(PumpStationResponse response, string clause)
    {
        IEnumerable<Check> level1 =
        [
            .. Spread(response, stability => Worst.Of([stability.Bearing, stability.Overturning, stability.Sliding])),
            .. Floating(response),
        ];
        Check worst = Worst.Of(level1);
        var condition = new Text(
            "A spread foundation is spared this check only if it passes at level 1.", "直接基礎でこの照査を省略できるのは、レベル1地震動に対する照査を満足する場合に限る。");
        yield return worst switch
        {
            { Verdict: Verdict.Pass or Verdict.Omitted } => Check.Omitted(
                new Text("The foundation is a spread one, and is stable at level 1.", "直接基礎であり、レベル1地震動に対する安定照査を満足する。"),
                Cite.Clause(clause)),
            { IsUnmetRequirement: true } => Check.Unmet(condition),
            _ => Check.Incomplete(condition),
        };
    }

    public static IEnumerable<Check> PilesAtLevel1(PumpStationResponse response) =>
        Worst.AtEach(
            [response.Level1], level => Worst.OverCases(level, state => [.. state.Piles!.Verify(), Displacement(response, state.Piles)]));

    public static IEnumerable<Check> PilesAtLevel2(PumpStationResponse response) =>
        Worst.AtEach(response.Level2, level => Worst.OverCases(level, state => state.Piles!.Verify()));

    public static IEnumerable<Check> PullOut(PumpStationResponse response)
    {
        LiquefactionUplift uplift = response.Uplift;
        if (uplift.Exemption is Text exemption)
        {
            return [Check.Omitted(exemption, Cite.Clause("6.4.3"))];
        }

        BuriedBox box = response.Block.Box;
        IReadOnlyList<PilePlacement> piles = ((BoxOnPiles)box.Foundation).Piles;
        Traced<Force> pull = PumpStationFormulas.PilePull(
            uplift.RequiredSafetyFactor,
            uplift.HydrostaticUplift,
            uplift.ExcessUplift,
            uplift.Resistance,
            Traced.Input("n", (double)piles.Count, new Text("Number of piles", "杭本数")));
        IEnumerable<Check> byType = piles.Select(placement => placement.Pile).Distinct().SelectMany(pile =>
        {
            PileCapacity capacity = PileCapacity.Of(pile, box.BaseDepth, response.Site, OptionsOf(response), SoilState.LiquefiedLevel1);
            return new[] { capacity.AllowablePullOut, capacity.TensileLoad }.Select(limit => Check.AtMost(pull, limit).WithNote(pile.Name));
        });
        return [Worst.Of(byType)];
    }

    private static Check Displacement(PumpStationResponse response, BoxPileResponse piles) => Check
        .AtMost(
            Traced.Computed(
                "δ", piles.HeadDisplacement.Abs(), Cite.Analysis, new Text("Displacement of the heads in the ground", "杭頭の地盤に対する水平変位"))
                .ShownIn(Units.Millimeter),
            AllowableDisplacement.OrGiven(OptionsOf(response).AllowableDisplacement))
        .At("displacement", new Text("displacement", "水平変位"));

    public static FoundationOptions OptionsOf(PumpStationResponse response)
    {
        FoundationOptions given = response.Options.Model.Foundation ?? new FoundationOptions { Edition = Edition.Revised2024 };
        return given with { Liquefaction = given.Liquefaction ?? response.Liquefaction };
    }
}
