namespace RiverSeismic.Piles;

/// <summary>Piles that act alike in one vertical plane: of one type, at one position, with one batter and one spacing (杭列).</summary>
internal sealed class PileRow
{
    private const int Decimals = 6;

    private PileRow(PilePlacement[] members, PlanAxis axis, double? spacing)
    {
        Members = members;
        Spacing = spacing;
        Pile = members[0].Pile;
        Position = members[0].Along(axis);
        Batter = members[0].BatterAlong(axis);
        Verticality = members[0].Verticality;
    }

    public IReadOnlyList<PilePlacement> Members { get; }

    public Pile Pile { get; }

    public int Count => Members.Count;

    public double Position { get; }

    /// <summary>The angle from the vertical in the plane, positive when the tip lies toward the positive side.</summary>
    public double Batter { get; }

    public double Verticality { get; }

    /// <summary>The cosine of the angle between the pile and the plane.</summary>
    public double InPlane => Math.Min(1, Verticality / Math.Cos(Batter));

    /// <summary>The distance across the load to the nearest pile alongside, or null if there is none.</summary>
    public double? Spacing { get; }

    public string Name => FormattableString.Invariant($"{Pile.Name} at {Position + 0:0.###} m");

    public static PileRow[] Of(IReadOnlyList<PilePlacement> piles, PlanAxis axis) =>
    [
        .. from pile in piles
           let spacing = SpacingOf(pile, piles, axis)
           group pile by (pile.Pile, At: Round(pile.Along(axis)), Round(pile.BatterAlong(axis)), Round(pile.Verticality), spacing) into row
           orderby row.Key.At
           select new PileRow([.. row], axis, row.Key.spacing),
    ];

    private static double Round(double value) => Math.Round(value, Decimals) + 0;

    private static double? SpacingOf(PilePlacement pile, IReadOnlyList<PilePlacement> piles, PlanAxis axis)
    {
        (double along, double across, double diameter) = (pile.Along(axis), pile.Along(axis.Across()), pile.Pile.Diameter.Meters);
        double nearest = double.PositiveInfinity;
        foreach (PilePlacement other in piles)
        {
            double gap = Math.Abs(other.Along(axis.Across()) - across);
            if (Math.Abs(other.Along(axis) - along) < diameter && gap > diameter / 2)
            {
                nearest = Math.Min(nearest, gap);
            }
        }

        return double.IsFinite(nearest) ? Round(nearest) : null;
    }
}
