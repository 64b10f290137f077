namespace RiverSeismic;

/// <summary>What a warning means for the verdict.</summary>
public enum WarningKind
{
    /// <summary>Its author did not say, as in a report stored by release 1.0. It does not change the verdict.</summary>
    Unstated,

    /// <summary>Information that does not bear on safety, or errs on the safe side (参考).</summary>
    Note,

    /// <summary>An assumption that may err on the unsafe side (仮定). The engineer judges it; it does not change the verdict.</summary>
    Assumption,

    /// <summary>
    /// The standard forbids the method, or demands a check that was not made (未対応の要求事項). The report gets an incomplete
    /// check of the same id, whichever rules are applied.
    /// </summary>
    UnmetRequirement,
}
