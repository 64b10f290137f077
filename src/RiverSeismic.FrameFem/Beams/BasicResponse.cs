namespace RiverSeismic.FrameFem;

/// <summary>
/// How beams resist their deformation relative to the chord, whatever the geometry. The basic deformations are the elongation and
/// the two end rotations about z; in space also the two about y, and the twist. The basic forces do work on them.
/// </summary>
internal abstract class BasicResponse(int count, int size)
{
    /// <summary>The number of basic deformations of one beam: 3 or 6.</summary>
    public int Size { get; } = size;

    /// <summary>The trial deformations, beam by beam, which the geometry writes.</summary>
    public double[] Deformations { get; } = new double[count * size];

    /// <summary>The trial forces, beam by beam.</summary>
    public double[] Forces { get; } = new double[count * size];

    public abstract bool IsLinear { get; }

    public abstract void Update();

    /// <summary>Writes one beam's whole basic tangent, row by row.</summary>
    public abstract void Tangent(int beam, Span<double> matrix);

    public virtual void Commit()
    {
    }

    public virtual IEnumerable<CornerGauge> Gauges(int beam) => [];

    public virtual double Measure(int index) => throw new NotSupportedException();
}
