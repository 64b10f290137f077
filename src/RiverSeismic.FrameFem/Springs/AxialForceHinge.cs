namespace RiverSeismic.FrameFem;

/// <summary>
/// A bilinear hinge whose yield moment keeps following the axial force, before and after it yields (軸力変動を考慮した塑性回転バネ;
/// PWRI Technical Note 4103, appendix 1). Its one corner in each sign is yield.
/// </summary>
public sealed record AxialForceHinge
{
    /// <summary>The beam whose axial force, at the end nearer to the hinge, is used.</summary>
    public required Beam Member { get; init; }

    /// <summary>The stiffness before yield, which does not change with the axial force.</summary>
    public required RotationalStiffness Stiffness { get; init; }

    /// <summary>
    /// The size of the yield moment for an axial force that is positive in compression. It is called often, so interpolate a
    /// table. Where it throws a <see cref="RiverSeismicException"/> or is negative, the analysis finds no equilibrium.
    /// </summary>
    public required Func<Force, Torque> YieldMoment { get; init; }

    /// <summary>The size of the yield moment under negative rotation, where it differs.</summary>
    public Func<Force, Torque>? NegativeYieldMoment { get; init; }

    /// <summary>The stiffness after yield over that before: zero or more, and below 1.</summary>
    public double HardeningRatio { get; init; }
}
