using RiverSeismic.Ground;

namespace RiverSeismic.Piles;

/// <summary>One pile in its place under the slab (杭配置).</summary>
public sealed record PilePlacement
{
    internal const double SteepestBatterDegrees = 30;

    /// <summary>The type of pile.</summary>
    public required Pile Pile { get; init; }

    /// <summary>The centre of the head, in plan.</summary>
    public required Point2 Position { get; init; }

    /// <summary>The angle from the vertical, seen along Y (斜角). It is positive when the tip lies toward +X.</summary>
    public Angle BatterX { get; init; }

    /// <summary>The angle from the vertical, seen along X. It is positive when the tip lies toward +Y.</summary>
    public Angle BatterY { get; init; }

    /// <summary>The depth gained per length of pile.</summary>
    internal double Verticality => 1 / Math.Sqrt(1 + Math.Pow(Math.Tan(BatterX.Radians), 2) + Math.Pow(Math.Tan(BatterY.Radians), 2));

    /// <summary>Vertical piles on a rectangular grid about the slab's centre.</summary>
    public static IReadOnlyList<PilePlacement> Grid(Pile pile, int countX, int countY, Length spacingX, Length spacingY)
    {
        var faults = new InputFaults("The pile grid");
        faults.Given(pile, "the pile");
        faults.InRange(countX, 1, 1000, "the count along X");
        faults.InRange(countY, 1, 1000, "the count along Y");
        faults.Positive(spacingX, "the spacing along X");
        faults.Positive(spacingY, "the spacing along Y");
        faults.ThrowIfAny();
        return
        [
            .. from i in Enumerable.Range(0, countX)
               from j in Enumerable.Range(0, countY)
               let at = Point2.FromMeters((i - ((countX - 1) / 2.0)) * spacingX.Meters, (j - ((countY - 1) / 2.0)) * spacingY.Meters)
               select new PilePlacement { Pile = pile, Position = at },
        ];
    }

    internal double Along(PlanAxis axis) => axis == PlanAxis.X ? Position.X.Meters : Position.Y.Meters;

    internal double BatterAlong(PlanAxis axis) => axis == PlanAxis.X ? BatterX.Radians : BatterY.Radians;

    /// <summary>Checks the piles against their soil, each other and, if there is one, their slab.</summary>
    internal static void Validate(InputFaults faults, IReadOnlyList<PilePlacement> piles, SoilProfile profile, Length headDepth, Slab? slab)
    {
        faults.Require(piles.Count > 0, $"there is no pile.");
        var seen = new HashSet<(Pile, double)>();
        var placed = new List<(int Number, double X, double Y, double Radius)>();
        for (int number = 1; number <= piles.Count; number++)
        {
            PilePlacement placement = piles[number - 1];
            string item = FormattableString.Invariant($"pile {number}");
            if (!faults.Given(placement?.Pile, item) || !placement!.ValidateBatter(faults, item))
            {
                continue;
            }

            // A fault of a pile type is told once, not for each of its piles.
            if (seen.Add((placement.Pile, placement.Verticality)))
            {
                placement.Pile.Validate(faults, $"{item} ({placement.Pile.Name})", profile, headDepth, placement.Verticality);
            }

            if (placement.Pile.HasSections)
            {
                (double x, double y) = (placement.Along(PlanAxis.X), placement.Along(PlanAxis.Y));
                double radius = (placement.Pile.Diameter.Meters / 2) - DesignGround.Slack;
                int other = placed.Find(each => double.Hypot(x - each.X, y - each.Y) < radius + each.Radius).Number;
                faults.Require(other == 0, $"{item} at {placement.Position} overlaps pile {other}.");
                faults.Require(
                    slab is null || (Math.Abs(x) + radius <= slab.Length.Meters / 2 && Math.Abs(y) + radius <= slab.Width.Meters / 2),
                    $"{item} at {placement.Position} reaches outside the slab, which is centred on (0, 0).");
                placed.Add((number, x, y, radius));
            }
        }
    }

    private bool ValidateBatter(InputFaults faults, string item) =>
        faults.InRange(BatterX.Degrees, -SteepestBatterDegrees, SteepestBatterDegrees, $"{item}: the batter along X (°)")
        & faults.InRange(BatterY.Degrees, -SteepestBatterDegrees, SteepestBatterDegrees, $"{item}: the batter along Y (°)");
}
