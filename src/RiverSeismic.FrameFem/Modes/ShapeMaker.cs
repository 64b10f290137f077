namespace RiverSeismic.FrameFem;

/// <summary>Turns eigenvectors into states, with the element forces of the initial stiffness. It may be called from any thread.</summary>
internal sealed class ShapeMaker(Structure structure)
{
    // A movement so small, in metres, that no law leaves its first branch and no beam turns noticeably.
    private const double Slight = 1e-8;

    private readonly object gate = new();

    /// <summary>The largest translation of a vector of unknowns, with its sign, or its largest entry if it only turns nodes.</summary>
    public double Amplitude(double[] vector)
    {
        var freedoms = new double[structure.Constraints.FreedomCount];
        var nodal = new double[structure.Mass.Length];
        vector.CopyTo(freedoms, 0);
        structure.Constraints.Expand(freedoms, nodal);
        int translations = structure.Model.IsPlane ? 2 : 3;
        double largest = 0;
        foreach (Node node in structure.Model.Nodes)
        {
            foreach (double value in nodal.AsSpan(node.FirstSlot, translations))
            {
                largest = Math.Abs(value) > Math.Abs(largest) * (1 + 1e-9) ? value : largest;
            }
        }

        double entry = Math.Max(vector.Max(), -vector.Min());
        return Math.Abs(largest) > 1e-6 * entry ? largest : entry;
    }

    /// <summary>The state of a vector. Its residual says how far the elements' forces are from those of the initial stiffness.</summary>
    public ModelState StateOf(double[] vector)
    {
        var slight = new double[vector.Length];
        var elastic = new double[vector.Length];
        VectorMath.AddScaled(slight, Slight, vector);
        structure.Assembler.Pattern.Multiply(structure.InitialStiffness, slight, elastic);
        double size = VectorMath.Norm(elastic);
        lock (gate)
        {
            structure.Update(slight);
            VectorMath.AddScaled(elastic, -1, structure.Resisting);
            return structure.Capture(VectorMath.Norm(elastic) / size).Copy(1 / Slight);
        }
    }
}
