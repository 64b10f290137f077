using RiverSeismic.Sections;

namespace RiverSeismic.Piles;

/// <summary>A length of pile with one section (杭の断面区間).</summary>
public sealed record PileSegment
{
    /// <summary>The length along the pile.</summary>
    public required Length Length { get; init; }

    /// <summary>A round <see cref="RcSection"/>, a <see cref="PhcSection"/> or a <see cref="SteelPipeSection"/>.</summary>
    public required DesignSection Section { get; init; }

    /// <summary>The hoops or the spiral that carry shear (帯鉄筋, スパイラル鉄筋), with two legs to a turn.</summary>
    public Stirrups? Hoops { get; init; }

    /// <summary>The confinement of the concrete at level 2. Give it for a PHC pile only over the length that is filled.</summary>
    public Confinement? Confinement { get; init; }

    /// <summary>The outer diameter as made (m).</summary>
    internal double Diameter => Section switch
    {
        PhcSection phc => phc.Diameter.Meters,
        SteelPipeSection pipe => pipe.Diameter.Meters,
        _ => Math.Round(Section.Outline.Depth(SectionFace.Top).Meters, 3),
    };

    internal void Validate(InputFaults faults, string item, double headDiameter)
    {
        faults.InRange(Length.Meters, 0.05, 200, $"{item}: the length (m)");
        faults.Require(
            Math.Abs(Diameter - headDiameter) <= 0.01 * headDiameter,
            $"{item} is {Diameter:0.###} m across, and the head {headDiameter:0.###} m; all segments must have one diameter.");
        faults.Require(Section is not RcSection || IsRound(Section.Outline), $"{item}: the section is not round.");
        faults.Require(
            Section is not SteelPipeSection || (Hoops is null && Confinement is null),
            $"{item}: a steel pipe has no hoops or confinement.");
    }

    private bool IsRound(Outline outline)
    {
        double gross = outline.Area.SquareMeters + outline.Holes.Sum(hole => hole.Area.SquareMeters);
        return Math.Abs((gross / (Math.PI * Diameter * Diameter / 4)) - 1) < 0.02
            && Math.Abs((outline.Depth(SectionFace.Left).Meters / Diameter) - 1) < 0.02;
    }
}
