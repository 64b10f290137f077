namespace RiverSeismic.FrameFem;

internal sealed partial class Structure
{
    /// <summary>Makes the elements, which another structure shares, answer to this one.</summary>
    public void Bind() => Array.ForEach(Batches, staged => staged.Batch.Bind(this));

    /// <summary>Takes over the state that the static stages reached on the same elements.</summary>
    public void ContinueFrom(Structure resting)
    {
        Bind();
        (Stage, LoadFactor) = (resting.Stage, resting.LoadFactor);
        resting.frozenForces.CopyTo(frozenForces, 0);
        for (int i = 0; i < Freedoms.Length; i++)
        {
            int slot = Constraints.SlotOf(i);
            Freedoms[i] = resting.Displacements[slot];
            External[i] = i < EquationCount ? 0 : resting.External[resting.Constraints.SupportOf(slot)];
        }
    }

    /// <summary>Takes what the elements resist as the loads, so that supports which have let go are replaced by their reactions.</summary>
    public void HoldAtRest()
    {
        Update(Freedoms);
        Resisting.AsSpan(0, EquationCount).CopyTo(External);
    }
}
