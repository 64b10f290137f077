namespace RiverSeismic;

/// <summary>The outcome of a check or a report. The default value is not a pass.</summary>
public enum Verdict
{
    /// <summary>Could not be verified: no convergence, no number, a missing input, a formula out of its range (未了).</summary>
    Incomplete,

    /// <summary>Verified and not satisfied (NG).</summary>
    Fail,

    /// <summary>Left out under a stated clause, as not applying, or on the engineer's written reason (照査省略).</summary>
    Omitted,

    /// <summary>Verified and satisfied (OK).</summary>
    Pass,
}
