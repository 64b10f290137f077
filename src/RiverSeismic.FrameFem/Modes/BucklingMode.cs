namespace RiverSeismic.FrameFem;

/// <summary>One buckling mode (座屈モード).</summary>
public sealed class BucklingMode
{
    internal BucklingMode(double loadFactor, double[] vector, ShapeMaker shapes)
    {
        LoadFactor = loadFactor;
        VectorMath.Scale(vector, 1 / shapes.Amplitude(vector));
        Shape = shapes.StateOf(vector);
    }

    /// <summary>The factor on the pattern at which the model buckles (座屈固有値).</summary>
    public double LoadFactor { get; }

    /// <summary>The shape, scaled so that the largest translation is +1 m. A part of it serves as an imperfection.</summary>
    public ModelState Shape { get; }
}
