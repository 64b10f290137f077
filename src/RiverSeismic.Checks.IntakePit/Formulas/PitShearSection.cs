using RiverSeismic.Sections;

namespace RiverSeismic.Checks.IntakePit;

/// <summary>A section that is checked in shear, with the forces that act with that shear.</summary>
public sealed record PitShearSection
{
    /// <summary>The width, the effective depth, the tension bars, the concrete and the stirrups.</summary>
    public required ShearSection Web { get; init; }

    /// <summary>The whole depth h (断面の高さ).</summary>
    public required Length Thickness { get; init; }

    /// <summary>The moment M_d, of either sign.</summary>
    public required Torque Moment { get; init; }

    /// <summary>The axial force N′_d, positive in compression.</summary>
    public required Force Axial { get; init; }

    /// <summary>The equivalent shear span a (等価せん断スパン), at least h; or null for the ordinary beam formula.</summary>
    public Length? ShearSpan { get; init; }

    /// <summary>Whether the bars of both faces have yielded, which raises the member factors.</summary>
    public required bool HasYieldedBothWays { get; init; }

    internal void Validate(InputFaults faults)
    {
        if (!faults.Given(Web, "the web") || !faults.Given(Web.Concrete, "the concrete"))
        {
            return;
        }

        faults.Positive(Web.Width, "the width");
        faults.Positive(Web.EffectiveDepth, "the effective depth");
        faults.NotNegative(Web.TensionSteel, "the area of the tension bars");
        faults.Require(Thickness >= Web.EffectiveDepth, $"the thickness is {Thickness.Meters} m; it must be at least the effective depth.");
        faults.Require(!(ShearSpan < Thickness), $"the shear span is {ShearSpan?.Meters} m; it must be at least the thickness.");
        foreach (Stirrups set in Web.Stirrups.Where(set => faults.Given(set, "a set of stirrups")))
        {
            faults.InRange(set.Angle.Degrees, 30, 90 + 1e-9, "the angle of the stirrups (°)");
            faults.InRange(set.Effectiveness, 0, 1, "the effectiveness of the stirrups");
        }
    }
}
