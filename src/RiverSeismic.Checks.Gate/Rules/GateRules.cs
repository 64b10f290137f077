using RiverSeismic.Piles;

namespace RiverSeismic.Checks.Gate;

/// <summary>The verification rules for gates and weirs (照査項目).</summary>
public static class GateRules
{
    /// <summary>
    /// Level 1, level 2, the time history where one was run, and the foundation. Each check is the worst of the gate's
    /// positions, the two signs and the sections of one kind of member.
    /// </summary>
    public static RuleSet<GateResponse> Standard { get; } = new(
    [
        .. Level1Rules.All,
        .. Level2Rules.All,
        PunchingRule.Standard,
        .. DynamicRules.All,
        .. FoundationRules.For<GateResponse>(response => response.Foundation),
    ]);
}
