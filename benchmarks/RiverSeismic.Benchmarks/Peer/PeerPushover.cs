using RiverSeismic.FrameFem;

namespace RiverSeismic.Peer;

/// <summary>A pushover under displacement control that is sampled at the end of each of its equal steps.</summary>
internal static class PeerPushover
{
    // As for the peer's own timings, the tolerance keeps every result within 0.1 % of the converged one.
    private static readonly SolverOptions Solver = new() { Tolerance = 1e-4 };

    public static ModelState Run(FemModel model, LoadCase dead, LoadCase pattern, Node node, PeerParameters p, Action<ModelState> sample)
    {
        double stepLength = p["uMax"] / p.Count("steps");
        double? start = null;
        int steps = 0;
        var options = new PushoverOptions
        {
            Control = PushoverControl.ByDisplacement(node, Direction.X, Length.FromMeters(p["uMax"])),
            Steps = p.Count("steps"),
            KeepsStates = false,
            Solver = Solver,
            Observer = state =>
            {
                double at = state.Displacement(node, Direction.X).Meters;
                start ??= at;
                if ((at - start) / stepLength > steps + 1 - 1e-5)
                {
                    steps++;
                    sample(state);
                }
            },
        };
        return PushoverAnalysis.Run(model, [dead], pattern, options).Last;
    }
}
