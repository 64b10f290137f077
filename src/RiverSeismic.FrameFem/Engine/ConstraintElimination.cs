namespace RiverSeismic.FrameFem;

/// <summary>
/// Solves each constraint for one free slot, by Gaussian elimination, so that chains and loops of links need no special care.
/// </summary>
internal sealed class ConstraintElimination
{
    // What is left of a coefficient after cancellation, relative to the terms that made it, is rounding.
    private const double Cancelled = 1e-10;

    // The preferred slot is passed over only where its coefficient is this much smaller than another's.
    private const double PivotThreshold = 1e-3;

    private readonly PriorityQueue<int, int> pending = new();
    private readonly Dictionary<int, (double Sum, double Size)> gathered = [];
    private readonly List<int> eliminated = [];
    private readonly int[] turnOf;

    public ConstraintElimination(IReadOnlyList<SlotTerm[]> constraints, bool[] isFixed)
    {
        Rows = new SlotTerm[isFixed.Length][];
        turnOf = new int[isFixed.Length];
        foreach (SlotTerm[] constraint in constraints)
        {
            Eliminate(Substitute(constraint), constraint[0].Slot, isFixed);
        }

        for (int turn = eliminated.Count - 1; turn >= 0; turn--)
        {
            Rows[eliminated[turn]] = Substitute(Rows[eliminated[turn]]!);
        }
    }

    /// <summary>For each dependent slot, its value as a sum over independent slots; null for the others.</summary>
    public SlotTerm[]?[] Rows { get; }

    /// <summary>The constraints in which only supported slots are left.</summary>
    public List<SlotTerm[]> SupportConditions { get; } = [];

    private void Eliminate(SlotTerm[] row, int preferred, bool[] isFixed)
    {
        SlotTerm pivot = default;
        double best = 0;
        foreach (SlotTerm term in row)
        {
            double merit = Math.Abs(term.Factor) / (term.Slot == preferred ? PivotThreshold : 1);
            if (!isFixed[term.Slot] && merit > best)
            {
                (pivot, best) = (term, merit);
            }
        }

        if (best > 0)
        {
            Rows[pivot.Slot] =
                [.. row.Where(term => term.Slot != pivot.Slot).Select(term => term with { Factor = -term.Factor / pivot.Factor })];
            turnOf[pivot.Slot] = eliminated.Count;
            eliminated.Add(pivot.Slot);
        }
        else if (row.Length > 0)
        {
            SupportConditions.Add(row);
        }
    }

    /// <summary>Replaces dependent slots, earliest first: a row refers only to slots that were eliminated after it.</summary>
    private SlotTerm[] Substitute(SlotTerm[] row)
    {
        gathered.Clear();
        Gather(row, 1);
        while (pending.TryDequeue(out int slot, out _))
        {
            gathered.Remove(slot, out (double Sum, double Size) factor);
            if (Math.Abs(factor.Sum) > Cancelled * factor.Size)
            {
                Gather(Rows[slot]!, factor.Sum);
            }
        }

        return
        [
            .. gathered.Where(entry => Math.Abs(entry.Value.Sum) > Cancelled * entry.Value.Size)
                .Select(entry => new SlotTerm(entry.Key, entry.Value.Sum))
                .OrderBy(term => term.Slot),
        ];
    }

    private void Gather(SlotTerm[] row, double scale)
    {
        foreach (SlotTerm term in row)
        {
            if (!gathered.TryGetValue(term.Slot, out (double Sum, double Size) known) && Rows[term.Slot] is not null)
            {
                pending.Enqueue(term.Slot, turnOf[term.Slot]);
            }

            gathered[term.Slot] = (known.Sum + scale * term.Factor, known.Size + Math.Abs(scale * term.Factor));
        }
    }
}
