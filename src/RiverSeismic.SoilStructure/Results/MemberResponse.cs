namespace RiverSeismic.SoilStructure;

/// <summary>The forces and movements along one member in one state.</summary>
public sealed class MemberResponse
{
    private readonly MemberGrid grid;
    private readonly Movement[] movements;

    internal MemberResponse(MemberGrid grid, IReadOnlyList<StripForces> sections, Movement[] movements)
    {
        this.grid = grid;
        this.movements = movements;
        Sections = sections;
    }

    /// <summary>The member.</summary>
    public BoxMember Member => grid.Member;

    /// <summary>Both ends of each element between the rigid zones, from the member's start.</summary>
    public IReadOnlyList<StripForces> Sections { get; }

    /// <summary>Whether any section is past first yield.</summary>
    public bool HasYielded => Sections.Any(section => section.HasYielded);

    internal IEnumerable<(double Distance, Movement Movement)> Shape => grid.Distances.Zip(movements);

    /// <summary>The forces at a distance from the member's start. Inside a rigid zone they are those at its edge.</summary>
    public StripForces ForcesAt(Length distance)
    {
        int element = Math.Clamp(grid.ElementAt(Within(distance)), grid.First, grid.Last - 1) - grid.First;
        return Between(element, distance.Meters);
    }

    /// <summary>The sections from one distance to another, with both ends, and with both sides of every jump between them.</summary>
    public IReadOnlyList<StripForces> ForcesBetween(Length from, Length to)
    {
        (double first, double last) = (Within(from), Within(to));
        var found = new List<StripForces>();
        for (int element = 0; element < Sections.Count / 2; element++)
        {
            double start = Math.Max(first, Sections[2 * element].At);
            double end = Math.Min(last, Sections[(2 * element) + 1].At);
            if (end - start > BoxGeometry.Tolerance)
            {
                found.AddRange([Between(element, start), Between(element, end)]);
            }
        }

        return found.Count > 0 ? found : [ForcesAt((from + to) / 2)];
    }

    /// <summary>The movement of the axis in the earthquake, at a distance from the member's start.</summary>
    public Movement MovementAt(Length distance)
    {
        int element = grid.ElementAt(Within(distance));
        double part = (distance.Meters - grid.Distances[element]) / grid.LengthOf(element);
        (Movement start, Movement end) = (movements[element], movements[element + 1]);
        return new Movement(
            double.Lerp(start.U, end.U, part), double.Lerp(start.V, end.V, part), double.Lerp(start.Theta, end.Theta, part));
    }

    private double Within(Length distance) =>
        distance.Meters > -BoxGeometry.Tolerance && distance.Meters < Member.Span + BoxGeometry.Tolerance
            ? distance.Meters
            : throw new InvalidInputException(
                FormattableString.Invariant($"The distance {distance.Meters} m is not on {Member}, which is {Member.Span} m long."));

    private StripForces Between(int element, double distance)
    {
        (StripForces start, StripForces end) = (Sections[2 * element], Sections[(2 * element) + 1]);
        double part = Math.Clamp((distance - start.At) / (end.At - start.At), 0, 1);
        (double, double, double) forces =
            (double.Lerp(start.N, end.N, part), double.Lerp(start.V, end.V, part), double.Lerp(start.M, end.M, part));
        return new StripForces(start.Section, distance, forces, double.Lerp(start.Phi, end.Phi, part)) { Skeleton = start.Skeleton };
    }
}
