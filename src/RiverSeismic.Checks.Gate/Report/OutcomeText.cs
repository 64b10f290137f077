namespace RiverSeismic.Checks.Gate;

/// <summary>The outcome of a pushover in words.</summary>
internal static class OutcomeText
{
    public static Text Of(Level2Case result)
    {
        Text member = result.YieldingMember.ToText();
        Text mode = result.FailureMode switch
        {
            FailureMode.Flexure => new("flexure", "曲げ破壊型"),
            FailureMode.ShearAfterYield => new("shear after yield", "曲げ損傷からせん断破壊移行型"),
            _ => new("shear", "せん断破壊型"),
        };
        return new Text($"{result.Outcome} ({member.English}, {mode.English})", $"{result.Outcome}（{member.Japanese}、{mode.Japanese}）");
    }
}
