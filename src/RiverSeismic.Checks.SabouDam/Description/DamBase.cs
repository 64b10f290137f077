namespace RiverSeismic.Checks.SabouDam;

/// <summary>The rectangular concrete base (底版コンクリート) on which the frame stands, and the ground under it.</summary>
public sealed record DamBase
{
    /// <summary>The size along the flow.</summary>
    public required Length Length { get; init; }

    /// <summary>The size across the valley. Under a plane frame, give the strip that the frame stands for.</summary>
    public required Length Width { get; init; }

    /// <summary>The thickness below the lowest foot.</summary>
    public required Length Thickness { get; init; }

    /// <summary>The coefficient of friction on the ground (摩擦係数).</summary>
    public required double Friction { get; init; }

    /// <summary>The allowable bearing pressure of the ground (許容支持力度).</summary>
    public required Pressure AllowableBearing { get; init; }

    /// <summary>The shear strength on rock (せん断強度). Counting it raises the safety factor against sliding to that for rock.</summary>
    public Pressure? RockShearStrength { get; init; }

    /// <summary>How far downstream of the middle of the feet the centre of the base lies.</summary>
    public Length Offset { get; init; }

    /// <summary>The centre of the underside.</summary>
    internal Vector CenterUnder(DamFrame frame)
    {
        double Middle(Func<DamNode, double> coordinate) => (frame.Feet.Min(coordinate) + frame.Feet.Max(coordinate)) / 2;
        return new Vector(
            Middle(foot => foot.Position.X) + Offset.Meters, Middle(foot => foot.Position.Y), frame.FootLevel - Thickness.Meters);
    }

    internal void Validate(InputFaults faults, DamFrame frame)
    {
        faults.Positive(Length, "The length of the base");
        faults.Positive(Width, "The width of the base");
        faults.Positive(Thickness, "The thickness of the base");
        faults.InRange(Friction, 0.01, 1.5, "The coefficient of friction");
        faults.Positive(AllowableBearing, "The allowable bearing pressure");
        if (RockShearStrength is Pressure strength)
        {
            faults.Positive(strength, "The shear strength of the rock");
        }

        Vector center = CenterUnder(frame);
        DamNode? outside = frame.Feet.FirstOrDefault(foot =>
            Math.Abs(foot.Position.X - center.X) > (Length.Meters / 2) + DamFrame.SamePlace
            || Math.Abs(foot.Position.Y - center.Y) > (Width.Meters / 2) + DamFrame.SamePlace);
        faults.Require(outside is null, $"Foot \"{outside?.Name}\" stands outside the base of {Length} by {Width}.");
    }
}
