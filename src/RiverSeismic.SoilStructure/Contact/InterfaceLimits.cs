namespace RiverSeismic.SoilStructure;

/// <summary>
/// Says where the strength of the ground limits the load on the box. The commentary of 6.2 recommends that slip, but with it weaker
/// ground loads the box less, so a cautious strength is not a safe one.
/// </summary>
internal static class InterfaceLimits
{
    private const string Id = "box.interface.slip";

    private static readonly Text Advice = new(
        "The strength of the soil then limits the load on the box, so a low c or φ is on the unsafe side. Verify with their upper "
        + "values too, or with SlipsAndSeparates set to false.",
        "躯体への作用は地盤の強度で頭打ちとなるため、c、φ を小さく見積もると危険側となる。これらの上限値を用いた場合、"
        + "又は SlipsAndSeparates を false とした場合についても照査すること。");

    /// <summary>For a time history, which does not keep the state of its interface.</summary>
    public static Warning MaySlip { get; } = Warning.Assumption(
        Id, new Text($"The ground may slip on the box. {Advice.English}", $"地盤と躯体の間のすべりを考慮している。{Advice.Japanese}"));

    /// <summary>For a static method in which the ground moves the box.</summary>
    public static IEnumerable<Warning> Of(Text where, IEnumerable<BoxState> states)
    {
        double share = states.Select(state => state.SlippingShare).DefaultIfEmpty().Max();
        if (share > 0)
        {
            string percent = Numbers.Format(Math.Ceiling(100 * share));
            yield return Warning.Assumption(Id, BoxAnalysis.Within(where, new Text(
                $"the ground slips or yields on {percent} % of the faces. {Advice.English}",
                $"周面の {percent} % で地盤のすべり又は降伏が生じている。{Advice.Japanese}")));
        }
    }
}
