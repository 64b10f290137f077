using MathNet.Numerics.Integration;

namespace RiverSeismic.FrameFem;

/// <summary>Gauss-Legendre points and weights on the interval from 0 to 1.</summary>
internal sealed class GaussRule
{
    public const int FewestPoints = 2;
    public const int MostPoints = 7;

    private static readonly GaussRule[] Rules = [.. Enumerable.Range(FewestPoints, MostPoints - 1).Select(count => new GaussRule(count))];

    private GaussRule(int count)
    {
        var rule = new GaussLegendreRule(0, 1, count);
        Positions = rule.Abscissas;
        Weights = rule.Weights;
    }

    public int Count => Positions.Length;

    public double[] Positions { get; }

    public double[] Weights { get; }

    public static GaussRule Of(int count) => Rules[count - FewestPoints];
}
