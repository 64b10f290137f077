using RiverSeismic.FrameFem;

namespace RiverSeismic.Checks.SabouDam;

/// <summary>One pushover of the frame (増分弾塑性解析): the surge grows until the ultimate criterion is met.</summary>
public sealed class DamPushover
{
    internal DamPushover(FlowDirection direction, DamMember? lostMember, Text ending)
    {
        Direction = direction;
        LostMember = lostMember;
        Ending = ending;
    }

    /// <summary>The direction of the surge.</summary>
    public FlowDirection Direction { get; }

    /// <summary>The member that was left out, or null for the whole frame.</summary>
    public DamMember? LostMember { get; }

    /// <summary>What ended the pushover, and where.</summary>
    public Text Ending { get; }

    /// <summary>
    /// The greatest force on a metre of width up to the ultimate state. It is zero for a frame that is a mechanism or cannot carry
    /// its permanent loads, and null if the analysis did not finish.
    /// </summary>
    public ForcePerLength? MaximumCapacity { get; internal init; }

    /// <summary>The curve of the whole frame. It is null if the analysis did not finish, or the permanent loads cause yield.</summary>
    public CapacityCurve? Curve { get; internal init; }

    /// <summary>The capacity check on <see cref="Curve"/>. In a run of several directions all have the head-on flow's F_e.</summary>
    public CapacityAssessment? Assessment { get; private set; }

    internal DamageMap? Damage { get; init; }

    internal Text Name => LostMember is null
        ? Direction.Name
        : Text.Join(new Text($"without {LostMember.Name}", $"{LostMember.Name} を喪失"), Direction.Name);

    /// <summary>A copy with the capacity check, for a demand that rests on the F_0 of the reference pushover.</summary>
    internal DamPushover Assessed(DamPushover reference, CapacityOptions options, Length height)
    {
        var copy = (DamPushover)MemberwiseClone();
        copy.Assessment = Curve is null || reference.Curve is null
            ? null
            : new CapacityAssessment(Curve, options, reference.Curve.InitialCapacity, height);
        return copy;
    }
}

/// <summary>What the drawings of a pushover need.</summary>
internal sealed record DamageMap(string ControlNode, ModelState Ultimate, IReadOnlyDictionary<Element, ShapeRole> Roles);
