namespace RiverSeismic.FrameFem;

/// <summary>
/// The map u = T q from the independent freedoms q to the slots u of a nodal vector. The unknowns come first in q, and the
/// supported freedoms after them.
/// </summary>
internal sealed class Constraints
{
    private readonly int[] slotOfFreedom;
    private readonly int[] termStart;
    private readonly SlotTerm[] terms;
    private readonly int[] dependentSlots;

    /// <param name="model">The supports and the constraint rows.</param>
    /// <param name="idle">Slots that may be dropped where nothing else depends on them: rotations that no element touches.</param>
    /// <param name="isShaken">Whether viscous boundaries have let go of their nodes.</param>
    public Constraints(FemModel model, bool[] idle, bool isShaken)
    {
        var isFixed = new bool[model.SlotCount];
        model.FixedSlots.ForEach(slot => isFixed[slot] = true);
        model.RestingSlots.ForEach(slot => isFixed[slot] |= !isShaken);
        var elimination = new ConstraintElimination(model.ConstraintRows, isFixed);
        SlotTerm[]?[] rows = elimination.Rows;
        SupportConditions = elimination.SupportConditions;
        bool[] isDropped = Dropped(rows, idle);

        var unknowns = new List<int>(rows.Length);
        var supported = new List<int>();
        var dependent = new List<int>();
        for (int slot = 0; slot < rows.Length; slot++)
        {
            (rows[slot] is not null ? dependent : isFixed[slot] ? supported : isDropped[slot] ? null : unknowns)?.Add(slot);
        }

        EquationCount = unknowns.Count;
        slotOfFreedom = [.. unknowns, .. supported];
        dependentSlots = [.. dependent];
        (termStart, terms) = Number(rows);
        IsLoose = [.. Enumerable.Range(0, rows.Length).Select(slot => HasLoosePart(slot, rows, isDropped, isFixed))];
    }

    public int EquationCount { get; }

    /// <summary>The length of q: the unknowns and the supported freedoms.</summary>
    public int FreedomCount => slotOfFreedom.Length;

    public int SlotCount => termStart.Length - 1;

    /// <summary>Sums over supported slots that constraints hold at zero, and that imposed displacements must respect.</summary>
    public IReadOnlyList<SlotTerm[]> SupportConditions { get; }

    /// <summary>For each slot, whether it rests on a dropped freedom, so that nothing would resist a load on it.</summary>
    public bool[] IsLoose { get; }

    public int SlotOf(int freedom) => slotOfFreedom[freedom];

    /// <summary>One row of T. The <see cref="SlotTerm.Slot"/> of each term is a place in q.</summary>
    public ReadOnlySpan<SlotTerm> Row(int slot) => terms.AsSpan(termStart[slot], termStart[slot + 1] - termStart[slot]);

    /// <summary>The place in q of a supported slot, or -1.</summary>
    public int SupportOf(int slot) =>
        Row(slot) is [var only] && only.Slot >= EquationCount && slotOfFreedom[only.Slot] == slot ? only.Slot : -1;

    /// <summary>u = T q. Dropped slots are not written.</summary>
    public void Expand(ReadOnlySpan<double> freedoms, Span<double> nodal)
    {
        int[] slots = slotOfFreedom;
        for (int i = 0; i < slots.Length; i++)
        {
            nodal[slots[i]] = freedoms[i];
        }

        foreach (int slot in dependentSlots)
        {
            nodal[slot] = ValueOf(slot, freedoms);
        }
    }

    /// <summary>Writes Tᵀ f.</summary>
    public void Reduce(ReadOnlySpan<double> nodal, Span<double> freedoms)
    {
        int[] slots = slotOfFreedom;
        for (int i = 0; i < slots.Length; i++)
        {
            freedoms[i] = nodal[slots[i]];
        }

        foreach (int slot in dependentSlots)
        {
            foreach (SlotTerm term in Row(slot))
            {
                freedoms[term.Slot] += term.Factor * nodal[slot];
            }
        }
    }

    public double ValueOf(int slot, ReadOnlySpan<double> freedoms)
    {
        double sum = 0;
        foreach (SlotTerm term in Row(slot))
        {
            sum += term.Factor * freedoms[term.Slot];
        }

        return sum;
    }

    /// <summary>The value of a slot for a vector of the unknowns alone, as if the supports did not move.</summary>
    public double FreePart(int slot, ReadOnlySpan<double> unknowns)
    {
        double sum = 0;
        foreach (SlotTerm term in Row(slot))
        {
            sum += term.Slot < EquationCount ? term.Factor * unknowns[term.Slot] : 0;
        }

        return sum;
    }

    private static bool[] Dropped(SlotTerm[]?[] rows, bool[] idle)
    {
        bool[] isDropped = [.. idle];
        for (int slot = 0; slot < rows.Length; slot++)
        {
            if (!idle[slot])
            {
                foreach (SlotTerm term in rows[slot] ?? [])
                {
                    isDropped[term.Slot] = false;
                }
            }
        }

        return isDropped;
    }

    private static bool HasLoosePart(int slot, SlotTerm[]?[] rows, bool[] isDropped, bool[] isFixed)
    {
        foreach (SlotTerm term in rows[slot] is SlotTerm[] row ? row : (ReadOnlySpan<SlotTerm>)[new SlotTerm(slot, 1)])
        {
            if (isDropped[term.Slot] && !isFixed[term.Slot])
            {
                return true;
            }
        }

        return false;
    }

    private (int[] Start, SlotTerm[] Terms) Number(SlotTerm[]?[] rows)
    {
        var freedomOfSlot = new int[rows.Length];
        Array.Fill(freedomOfSlot, -1);
        for (int i = 0; i < slotOfFreedom.Length; i++)
        {
            freedomOfSlot[slotOfFreedom[i]] = i;
        }

        var start = new int[rows.Length + 1];
        var all = new List<SlotTerm>(rows.Length);
        for (int slot = 0; slot < rows.Length; slot++)
        {
            foreach (SlotTerm term in rows[slot] is SlotTerm[] row ? row : (ReadOnlySpan<SlotTerm>)[new SlotTerm(slot, 1)])
            {
                if (freedomOfSlot[term.Slot] >= 0)
                {
                    all.Add(new SlotTerm(freedomOfSlot[term.Slot], term.Factor));
                }
            }

            start[slot + 1] = all.Count;
        }

        return (start, [.. all]);
    }
}
