namespace RiverSeismic.Checks.SabouDam;

/// <summary>A capacity curve from the origin to its ultimate point, in m and N/m, straight between its points.</summary>
internal sealed record CurvePoints(double[] Displacements, double[] Forces)
{
    public double Peak => Forces.Max();

    public double Area => Enumerable.Range(1, Forces.Length - 1)
        .Sum(i => (Forces[i] + Forces[i - 1]) / 2 * (Displacements[i] - Displacements[i - 1]));

    /// <summary>Checks a user's points, and cuts them at the ultimate displacement.</summary>
    public static CurvePoints UpTo(List<double> displacements, List<double> forces, double ultimate)
    {
        var faults = new InputFaults("The capacity curve");
        faults.Require(
            displacements.Count == forces.Count && forces.Count > 0,
            $"There are {displacements.Count} displacements and {forces.Count} forces; there must be as many of each, and at least one.");
        faults.ThrowIfAny();
        int added = displacements[0] == 0 ? 0 : 1;
        if (added == 1)
        {
            displacements.Insert(0, 0);
            forces.Insert(0, 0);
        }

        faults.Require(forces[0] == 0, $"The force at no displacement is {forces[0] / 1e3} kN/m; the curve must start at the origin.");
        for (int i = 1; i < forces.Count; i++)
        {
            faults.Require(displacements[i] > displacements[i - 1], $"The displacement of point {i + 1 - added} does not rise.");
            faults.Require(forces[i] >= 0, $"The force of point {i + 1 - added} is negative.");
        }

        // The same length in other units may differ in its last bits.
        faults.Require(
            ultimate > 0 && ultimate <= displacements[^1] * (1 + 1e-12),
            $"δ_u is {ultimate * 1e3:0.###} mm; it must be above zero and at most the curve's {displacements[^1] * 1e3:0.###} mm.");
        faults.ThrowIfAny();

        ultimate = Math.Min(ultimate, displacements[^1]);
        int end = displacements.FindIndex(displacement => displacement >= ultimate);
        double share = (ultimate - displacements[end - 1]) / (displacements[end] - displacements[end - 1]);
        return new CurvePoints([.. displacements[..end], ultimate], [.. forces[..end], double.Lerp(forces[end - 1], forces[end], share)]);
    }

    /// <summary>Where the curve first reaches a force that is above zero and at most its peak.</summary>
    public double DisplacementAt(double force)
    {
        int end = Array.FindIndex(Forces, reached => reached >= force);
        return double.Lerp(Displacements[end - 1], Displacements[end], (force - Forces[end - 1]) / (Forces[end] - Forces[end - 1]));
    }
}
