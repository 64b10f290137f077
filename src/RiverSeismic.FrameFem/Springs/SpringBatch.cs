using System.Runtime.CompilerServices;

namespace RiverSeismic.FrameFem;

/// <summary>Elements with one deformation, which is a fixed linear combination of their freedoms: springs and hinges.</summary>
internal abstract class SpringBatch(SlotTerm[][] rows)
    : ElementBatch(rows[0].Length, [.. rows.SelectMany(row => row).Select(term => term.Slot)])
{
    private readonly SlotTerm[] terms = [.. rows.SelectMany(row => row)];

    /// <summary>The output is the force, then the deformation.</summary>
    public override int OutputSize => 2;

    protected abstract double[] Deformations { get; }

    protected abstract double[] Forces { get; }

    protected abstract double[] Stiffnesses { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Update(ReadOnlySpan<double> displacements, Span<double> forces)
    {
        (double[] deformations, double[] resisting, int size) = (Deformations, Forces, Size);
        for (int spring = 0; spring < deformations.Length; spring++)
        {
            double sum = 0;
            foreach (SlotTerm term in terms.AsSpan(spring * size, size))
            {
                sum += term.Factor * displacements[term.Slot];
            }

            deformations[spring] = sum;
        }

        Respond();
        for (int spring = 0; spring < resisting.Length; spring++)
        {
            foreach (SlotTerm term in terms.AsSpan(spring * size, size))
            {
                forces[term.Slot] += term.Factor * resisting[spring];
            }
        }
    }

    public override void Tangent(int element, Span<double> triangle)
    {
        ReadOnlySpan<SlotTerm> row = terms.AsSpan(element * Size, Size);
        double stiffness = Stiffnesses[element];
        for (int i = 0, entry = 0; i < row.Length; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                triangle[entry++] = stiffness * row[i].Factor * row[j].Factor;
            }
        }
    }

    public override void WriteOutput(Span<double> output)
    {
        (double[] deformations, double[] forces) = (Deformations, Forces);
        for (int spring = 0; spring < forces.Length; spring++)
        {
            (output[2 * spring], output[2 * spring + 1]) = (forces[spring], deformations[spring]);
        }
    }

    /// <summary>Finds the forces and stiffnesses from the deformations.</summary>
    protected abstract void Respond();
}
