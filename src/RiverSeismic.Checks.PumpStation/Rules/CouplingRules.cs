using RiverSeismic.SoilStructure;

namespace RiverSeismic.Checks.PumpStation;

/// <summary>The checks of the shaft couplings, by 5.5.1(1)1) and 5.5.1(2)1).</summary>
internal static class CouplingRules
{
    private static readonly Text NoRepairLimit = new(
        "The guideline has no limit for repair; the limit for running is on the safe side.", "修復性から決まる制限値の規定はないため、安全側に運転上の制限値を用いた。");

    public static IEnumerable<Check> Offsets(PumpStationResponse response) => Each(response, (coupling, lower, upper) => Check.AtMost(
        PumpStationFormulas.CouplingOffset(
            Traced.Computed(
                "Δu", upper.Movement.Horizontal - lower.Movement.Horizontal, Cite.Analysis, new Text("Sway between the floors", "床の相対水平変位"))
                .ShownIn(Units.Millimeter),
            Rotation("θ_1", lower.Movement, isUpper: false),
            Rotation("θ_2", upper.Movement, isUpper: true),
            Traced.Input("h_1", coupling.Height, new Text("Coupling above the lower floor", "下床から軸継手までの高さ")),
            Traced.Input("h_2", upper.Level - lower.Level - coupling.Height, new Text("Coupling below the upper floor", "軸継手から上床までの高さ"))),
        Limit(response, coupling.OffsetLimit, PumpStationFormulas.OffsetLimit)));

    public static IEnumerable<Check> RunOuts(PumpStationResponse response) => Each(response, (coupling, lower, upper) => Check.AtMost(
        PumpStationFormulas.CouplingRunOut(
            Rotation("θ_1", lower.Movement, isUpper: false),
            Rotation("θ_2", upper.Movement, isUpper: true),
            Traced.Input("D", coupling.Diameter, new Text("Diameter of the coupling", "軸継手の直径"))),
        Limit(response, coupling.RunOutLimit, PumpStationFormulas.RunOutLimit)));

    private static IEnumerable<Check> Each(PumpStationResponse response, Func<ShaftCoupling, Floor, Floor, Check> check)
    {
        PumpStationBlock block = response.Block;
        if (Waiver(block) is Check waiver)
        {
            return [waiver];
        }

        return Worst.AtEach(response.Level2, level => Worst.OverCases(level, state => block.Couplings.Select((coupling, i) =>
            check(coupling, FloorOf(coupling, coupling.LowerSlab, level, state), FloorOf(coupling, coupling.UpperSlab, level, state))
                .At($"coupling{i + 1}", coupling.Name))));
    }

    private static Check? Waiver(PumpStationBlock block) => block switch
    {
        { MachineMembers.Count: 0 } => BodyRules.NoMachines,
        { Layout: PumpLayout.HorizontalShaft } => Check.Omitted(
            new Text("The pumps have horizontal shafts.", "横軸ポンプである。"), Cite.Clause("5.5.1(1)1)")),
        { Layout: PumpLayout.OneFloor } => Check.Omitted(
            new Text("The pump, the gear and the engine stand on one floor.", "ポンプ、原動機及び減速機が同一床に設置されている。"), Cite.Clause("5.5.1(1)1)")),
        { Performance: PumpStationPerformance.Performance3, HasProvenPumps: true } => Check.Omitted(
            new Text("The pumps and their mounting have a record of service.", "実績のあるポンプ設備及びその設置方法を用いている。"), Cite.Clause("5.5.1(2)1)")),
        { Couplings.Count: 0 } => Check.Unmet(new Text(
            "The machines stand on different floors, and no coupling is described. Give PumpStationBlock.Couplings.",
            "機械が異なる床に設置されているが、軸継手が入力されていない。PumpStationBlock.Couplings を与えること。")),
        _ => null,
    };

    private static Traced<Length> Limit(PumpStationResponse response, Length? given, Traced<Length> usual) =>
        given is null && response.Block.Performance == PumpStationPerformance.Performance3
            ? usual.WithNote(NoRepairLimit)
            : usual.OrGiven(given);

    private static Floor FloorOf(ShaftCoupling coupling, int slab, BoxResponse level, BoxState state)
    {
        BoxMember span = coupling.SpanOn(slab, level.Members)!;
        return new Floor(span.Start.Y, state[span.Id].MovementAt(coupling.Position - span.Start.X));
    }

    private static Traced<Angle> Rotation(string symbol, Movement movement, bool isUpper) => Traced
        .Computed(
            symbol,
            movement.Rotation,
            Cite.Analysis,
            isUpper ? new Text("Rotation of the upper floor", "上床の回転角") : new Text("Rotation of the lower floor", "下床の回転角"))
        .ShownIn(Units.Radian);

    private sealed record Floor(Length Level, Movement Movement);
}
