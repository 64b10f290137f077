namespace RiverSeismic;

/// <summary>Ranks the outcomes of checks, for choosing one that stands for several. Each package compiles its own copy.</summary>
internal static class CheckSeverity
{
    /// <summary>Higher is worse. A doubt outranks an unmet requirement, so that closing the requirement cannot hide the doubt.</summary>
    public static int Of(Check check) => check.Verdict switch
    {
        Verdict.Fail => 4,
        Verdict.Incomplete => check.IsUnmetRequirement ? 2 : 3,
        Verdict.Pass => 1,
        _ => 0,
    };
}
