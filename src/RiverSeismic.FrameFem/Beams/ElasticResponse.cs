namespace RiverSeismic.FrameFem;

/// <summary>Elastic Euler-Bernoulli beams.</summary>
internal sealed class ElasticResponse(Beam[] beams, int size) : BasicResponse(beams.Length, size)
{
    // EA, EIz, EIy and GJ over the length, beam by beam.
    private readonly double[] stiffness = [.. beams.SelectMany(beam => beam.Rigidities.Select(value => value / beam.FlexibleLength))];

    public override bool IsLinear => true;

    public override void Update()
    {
        for (int beam = 0; beam < beams.Length; beam++)
        {
            ReadOnlySpan<double> k = stiffness.AsSpan(4 * beam, 4);
            ReadOnlySpan<double> v = Deformations.AsSpan(beam * Size, Size);
            Span<double> q = Forces.AsSpan(beam * Size, Size);
            q[0] = k[0] * v[0];
            q[1] = k[1] * (4 * v[1] + 2 * v[2]);
            q[2] = k[1] * (2 * v[1] + 4 * v[2]);
            if (q.Length > 3)
            {
                q[3] = k[2] * (4 * v[3] + 2 * v[4]);
                q[4] = k[2] * (2 * v[3] + 4 * v[4]);
                q[5] = k[3] * v[5];
            }
        }
    }

    public override void Tangent(int beam, Span<double> matrix)
    {
        ReadOnlySpan<double> k = stiffness.AsSpan(4 * beam, 4);
        matrix.Clear();
        matrix[0] = k[0];
        SetBending(matrix, 1, k[1]);
        if (Size > 3)
        {
            SetBending(matrix, 3, k[2]);
            matrix[^1] = k[3];
        }
    }

    private void SetBending(Span<double> matrix, int first, double rigidityOverLength)
    {
        int at = first * (Size + 1);
        matrix[at] = matrix[at + Size + 1] = 4 * rigidityOverLength;
        matrix[at + 1] = matrix[at + Size] = 2 * rigidityOverLength;
    }
}
