using RiverSeismic.Ground;
using RiverSeismic.Sections;

namespace RiverSeismic.Piles;

/// <summary>A caisson (ケーソン基礎). Its <see cref="Foundation.Slab"/> is the top slab (頂版), and its body hangs below that.</summary>
public sealed record CaissonFoundation : Foundation
{
    /// <summary>The length of the body, from the top slab's base down.</summary>
    public required Length Length { get; init; }

    /// <summary>The section of the body in plan, with x along X. Its outer boundary is also the base.</summary>
    public required RcSection Section { get; init; }

    /// <summary>The weight of the body, its bottom slab and its fill, less buoyancy. The load cases do not include it.</summary>
    public required Force EffectiveWeight { get; init; }

    /// <summary>The horizontal bars that carry shear along X.</summary>
    public Stirrups? HoopsX { get; init; }

    /// <summary>The horizontal bars that carry shear along Y.</summary>
    public Stirrups? HoopsY { get; init; }

    /// <summary>The confinement of the concrete at level 2.</summary>
    public Confinement? Confinement { get; init; }

    /// <summary>How the base meets the ground.</summary>
    public BaseContact Contact { get; init; } = new();

    internal double BaseDepth => Slab.BaseDepth.Meters + Length.Meters;

    /// <summary>The share of the bounding rectangle that the plan fills.</summary>
    internal double Fullness =>
        (Section.Outline.Area.SquareMeters + Section.Outline.Holes.Sum(hole => hole.Area.SquareMeters))
            / (Extent(PlanAxis.X) * Extent(PlanAxis.Y));

    internal double Extent(PlanAxis axis) => Section.Outline.Depth(axis == PlanAxis.X ? SectionFace.Right : SectionFace.Top).Meters;

    private protected override void ValidateSupport(InputFaults faults, SoilProfile profile)
    {
        faults.InRange(Length.Meters, 0.5, 200, "the caisson's length (m)");
        faults.NotNegative(EffectiveWeight, "the caisson's effective weight");
        faults.Require(
            BaseDepth < profile.Depth.Meters,
            $"the caisson's base is at a depth of {BaseDepth:0.###} m, and the soil profile ends at {profile.Depth.Meters:0.###} m.");
        if (faults.Given(Section, "the caisson's section"))
        {
            faults.Require(
                Extent(PlanAxis.X) <= Slab.Length.Meters + 1e-3 && Extent(PlanAxis.Y) <= Slab.Width.Meters + 1e-3,
                $"the caisson is {Extent(PlanAxis.X):0.###} m by {Extent(PlanAxis.Y):0.###} m, which its top slab does not cover.");
        }

        if (faults.Given(Contact, "the base contact"))
        {
            Contact.Validate(faults);
        }
    }
}
