using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace RiverSeismic.Spectra;

/// <summary>
/// Takes slow wandering out of a wave, within its own length: it subtracts the few long cosines, shaped by the envelope,
/// that leave the least displacement. The velocity and the displacement then end at zero.
/// </summary>
internal sealed class DriftRemover
{
    private const int MostShapes = 48;

    private readonly double[] weights;
    private readonly Matrix<double> shapes;
    private readonly Matrix<double> effects;
    private readonly QR<double> normalEquations;

    /// <param name="envelope">The wave's envelope.</param>
    /// <param name="cycles">The wave's duration over the longest period that must be left alone.</param>
    public DriftRemover(double[] envelope, double cycles)
    {
        weights = Array.ConvertAll(envelope, Math.Sqrt);
        int count = (int)Math.Min(MostShapes, cycles + 1.5);

        // Each shape is itself free of drift, so that any sum of them keeps the end at rest.
        double[][] columns = [.. Enumerable.Range(2, count - 1).Select(Shape)];
        shapes = Matrix<double>.Build.DenseOfColumnArrays(columns);
        effects = Matrix<double>.Build.DenseOfColumnArrays(columns.Select(column => Kinematics.Integrate(column, 1).Displacement));
        normalEquations = effects.TransposeThisAndMultiply(effects).QR();
    }

    public double[] Apply(double[] wave)
    {
        Kinematics.RemoveDrift(wave, weights);
        Vector<double> displacement = Vector<double>.Build.Dense(Kinematics.Integrate(wave, 1).Displacement);
        Vector<double> sizes = normalEquations.Solve(effects.TransposeThisAndMultiply(displacement));
        return (Vector<double>.Build.Dense(wave) - (shapes * sizes)).ToArray();
    }

    private double[] Shape(int halfCycles)
    {
        double[] shape = [.. weights.Select((weight, i) => weight * Math.Cos(Math.PI * halfCycles * i / weights.Length))];
        Kinematics.RemoveDrift(shape, weights);
        return shape;
    }
}
