using RiverSeismic.SoilStructure;

namespace RiverSeismic.Checks.PumpStation;

/// <summary>The rule sets for a pump station.</summary>
public static class PumpStationRules
{
    private static readonly Text NotSpread = new("The station stands on piles.", "杭基礎である。");
    private static readonly Text NoPiles = new("The station has no piles.", "直接基礎である。");
    private static readonly Text YieldIsAllowed = new("Performance 3 limits the ductility instead.", "耐震性能3では曲率塑性率を照査する。");
    private static readonly Text YieldIsChecked = new("Performance 2 allows no yield at all.", "耐震性能2では降伏しないことを照査する。");
    private static readonly Text NoOtherMember = new("Every member must stay below yield.", "全ての部材について降伏しないことを照査する。");

    private static readonly Text BodyOnly = new(
        "These are the criteria of the case study, for the body at level 2 only. A pass is not a pass under the 2024 guideline.",
        "解析事例の照査基準であり、レベル2地震動に対する機場本体のみを対象とする。2024年の指針を満足することを示すものではない。");

    private static readonly Traced<double> OlderDuctilityLimit =
        Traced.Constant("μ_a", 3.0, Cite.CaseStudy("3.4"), new Text("Limit on the ductility", "応答塑性率の制限値"))
            .WithNote(new Text("It is printed for level 2-1, and applied to level 2-2 too.", "レベル2-1に対する値をレベル2-2にも適用する。"));

    /// <summary>
    /// The 2024 guideline: limit state 1 at level 1, and limit state 2 or 3 at levels 2-1 and 2-2, for the body and the foundation.
    /// </summary>
    public static RuleSet<PumpStationResponse> Standard { get; } = new(
        Make("pump.method", "5.6, 6.2", "The method suits the station", "構造解析手法の適用性", MethodRules.Checks),
        Input(r => r.Levels),
        Make("pump.stress.bending", "5.4.1", "Bending stress", "曲げ応力度", BodyRules.BendingStresses),
        Make("pump.stress.shear", "5.4.1", "Shear stress", "せん断応力度", BodyRules.ShearStresses),
        OnGround("bearing", "5.4.2", "Bearing", "支持", r => StationFoundationRules.Spread(r, each => each.Bearing)),
        OnGround("overturning", "5.4.2", "Overturning", "転倒", r => StationFoundationRules.Spread(r, each => each.Overturning)),
        OnGround("sliding", "5.4.2", "Sliding", "滑動", r => StationFoundationRules.Spread(r, each => each.Sliding)),
        OnGround("uplift", "6.4.3", "Floating in liquefied ground", "液状化に伴う浮上がり", StationFoundationRules.Floating),
        OnGround("displacement", "5.4.2", "Displacement of the foundation", "基礎の変位", r => StationFoundationRules.Waived(r, "5.4.2")),
        OnGround("level2", "5.5.2", "The foundation at level 2", "レベル2地震動に対する基礎", r => StationFoundationRules.Waived(r, "5.5.2")),
        OnPiles("level1", "5.4.2", "Piles at level 1", "レベル1地震動に対する杭", StationFoundationRules.PilesAtLevel1),
        OnPiles("punching", "5.4.2", "Punching of the base slab over a pile", "杭頭の押抜きせん断", PunchingRules.Checks),
        OnPiles("joint", "5.4.2", "Joint of pile and base slab", "杭頭結合部", PunchingRules.Joints),
        OnPiles("uplift", "6.4.3", "Pull-out of piles in liquefied ground", "液状化に伴う杭の引抜き", StationFoundationRules.PullOut),
        Make("pump.coupling.offset", "5.5.1", "Offset of a shaft coupling", "軸継手の芯ずれ", CouplingRules.Offsets),
        Make("pump.coupling.run-out", "5.5.1", "Run-out of a shaft coupling", "軸継手の面振れ", CouplingRules.RunOuts),
        Make("pump.machine.yield", "5.5.1(1)2)", "Yield of a machine member", "主要機械設備が設置されている部材の降伏", BodyRules.MachineYield)
            .When(r => r.Block.Performance == PumpStationPerformance.Performance2, YieldIsAllowed),
        Make("pump.machine.ductility", "5.5.1(2)2)", "Ductility of a machine member", "主要機械設備が設置されている部材の曲率塑性率", BodyRules.MachineDuctility)
            .When(r => r.Block.Performance == PumpStationPerformance.Performance3, YieldIsChecked),
        Make("pump.drift", "5.5.1(1)3), 5.5.1(2)3)", "Storey drift", "層間変形角", BodyRules.Drifts),
        Make(
            "pump.shear",
            "5.5.1(1)4), 5.5.1(2)4)",
            "Shear capacity",
            "せん断耐力",
            r => BodyRules.Shears(r, r.Options.TakesSteelRatioOnFullDepth)),
        OnPiles("level2", "5.5.2", "Piles at level 2", "レベル2地震動に対する杭", StationFoundationRules.PilesAtLevel2));

    /// <summary>
    /// The criteria of the published case study, which follows the 2012 guideline: outer and machine members stay below first yield,
    /// the others below a ductility of 3, and none fails in shear. They cover the body at level 2 only.
    /// </summary>
    public static RuleSet<PumpStationResponse> CaseStudy { get; } = new(
        Rule.ForEach<PumpStationResponse>("pump2012.yield", OlderYield)
            .Titled("Yield of an outer or machine member", "外周部材・機械床の初降伏")
            .Citing(Cite.CaseStudy("3.4")),
        Rule.ForEach<PumpStationResponse>("pump2012.ductility", OlderDuctility)
            .Titled("Ductility of another member", "その他の部材の応答塑性率")
            .Citing(Cite.CaseStudy("3.4"))
            .When(r => r.Level1.Members.Any(member => !MustNotYield(r, member)), NoOtherMember),
        Rule.ForEach<PumpStationResponse>("pump2012.shear", r => BodyRules.Shears(r, onFullDepth: true))
            .Titled("Shear capacity", "せん断耐力")
            .Citing(Cite.CaseStudy("3.4")),
        Input(r => r.Level2),
        Rule.For<PumpStationResponse>("pump2012.scope", _ => Check.Omitted(BodyOnly, Cite.CaseStudy("3.4")))
            .Titled("Level 1, the foundation, the couplings and the drift", "レベル1地震動、基礎、軸継手及び層間変形角"));

    private static Rule<PumpStationResponse> Input(Func<PumpStationResponse, BoxResponse[]> levels) =>
        Make("pump.input", "4.2, 4.3", "The record gives the design motion", "入力波と設計地震動の整合", r => InputRules.Checks(r, levels(r)))
            .When(r => levels(r).Any(InputRules.UsesRecord), InputRules.NoRecord);

    private static IEnumerable<Check> OlderYield(PumpStationResponse response) =>
        BodyRules.Bending(response, member => MustNotYield(response, member), bending => bending.CheckYield());

    private static IEnumerable<Check> OlderDuctility(PumpStationResponse response) => BodyRules.Bending(
        response, member => !MustNotYield(response, member), bending => bending.CheckDuctilityAgainst(OlderDuctilityLimit));

    private static Rule<PumpStationResponse> OnGround(
        string id, string clause, string english, string japanese, Func<PumpStationResponse, IEnumerable<Check>> checks) =>
        Make("pump.base." + id, clause, english, japanese, checks).When(r => r.Block.Box.Foundation is BoxOnGround, NotSpread);

    private static Rule<PumpStationResponse> OnPiles(
        string id, string clause, string english, string japanese, Func<PumpStationResponse, IEnumerable<Check>> checks) =>
        Make("pump.piles." + id, clause, english, japanese, checks).When(r => r.Block.Box.Foundation is BoxOnPiles, NoPiles);

    private static bool MustNotYield(PumpStationResponse response, BoxMember member) =>
        member.IsOuter || response.Block.CarriesMachines(member);

    private static Rule<PumpStationResponse> Make(
        string id, string clause, string english, string japanese, Func<PumpStationResponse, IEnumerable<Check>> checks) =>
        Rule.ForEach(id, checks).Titled(english, japanese).Citing(Cite.Clause(clause));
}
