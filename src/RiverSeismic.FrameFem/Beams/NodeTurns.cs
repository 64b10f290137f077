using System.Runtime.CompilerServices;

namespace RiverSeismic.FrameFem;

/// <summary>
/// The finite rotations of nodes in space. The change of a node's rotations over a step is one turn about fixed axes, applied to the
/// triad that the last step left.
/// </summary>
/// <param name="firstSlots">Where each node's freedoms start.</param>
internal sealed class NodeTurns(int[] firstSlots)
{
    private Attitude[] committed = Unturned(firstSlots.Length);
    private Attitude[] trial = Unturned(firstSlots.Length);

    /// <summary>Where the node has carried the global axes, at the last update.</summary>
    public ref readonly Triad this[int node] => ref trial[node].Axes;

    /// <summary>Rodrigues' formula, from the committed triads.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(ReadOnlySpan<double> displacements)
    {
        for (int node = 0; node < firstSlots.Length; node++)
        {
            ref readonly Attitude from = ref committed[node];
            ref Attitude to = ref trial[node];
            to.Rotations = Vec3.Read(displacements, firstSlots[node] + 3);
            Vec3 spin = to.Rotations - from.Rotations;
            double square = spin.Dot(spin);
            double sine = 1 - square * (1.0 / 6 - square * (1.0 / 120));
            double versine = 0.5 - square * (1.0 / 24 - square * (1.0 / 720));
            if (square > 1e-4)
            {
                double angle = Math.Sqrt(square);
                (sine, versine) = (Math.Sin(angle) / angle, (1 - Math.Cos(angle)) / square);
            }

            (Vec3 swingY, Vec3 swingZ) = (spin.Cross(from.Axes.Y), spin.Cross(from.Axes.Z));
            Vec3 y = from.Axes.Y + sine * swingY + versine * spin.Cross(swingY);
            Vec3 z = from.Axes.Z + sine * swingZ + versine * spin.Cross(swingZ);
            to.Axes = new Triad(y.Cross(z), y, z);
        }
    }

    public void Commit() => (committed, trial) = (trial, committed);

    private static Attitude[] Unturned(int count) =>
        [.. Enumerable.Repeat(new Attitude { Axes = new Triad(Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ) }, count)];

    private struct Attitude
    {
        public Vec3 Rotations;
        public Triad Axes;
    }
}
