using RiverSeismic.Ground;

namespace RiverSeismic.Piles;

/// <summary>A slab that bears on the ground directly (直接基礎).</summary>
public sealed record SpreadFoundation : Foundation
{
    /// <summary>How the base meets the ground.</summary>
    public BaseContact Contact { get; init; } = new();

    private protected override void ValidateSupport(InputFaults faults, SoilProfile profile)
    {
        if (faults.Given(Contact, "the base contact"))
        {
            Contact.Validate(faults);
        }
    }
}
