namespace RiverSeismic.FrameFem;

/// <summary>Why a pushover ended.</summary>
public enum PushoverOutcome
{
    /// <summary>It could go no further, in a held stage or under the pattern. This does not prove that the model has collapsed.</summary>
    NoEquilibrium,

    /// <summary>The control reached its target.</summary>
    Completed,

    /// <summary>A limit that stops it was reached, or <see cref="PushoverOptions.StopWhen"/> said so.</summary>
    Stopped,
}
