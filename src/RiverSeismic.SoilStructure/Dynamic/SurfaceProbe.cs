using RiverSeismic.FrameFem;
using RiverSeismic.Spectra;

namespace RiverSeismic.SoilStructure;

/// <summary>Keeps the acceleration of the ground surface through a time history.</summary>
internal static class SurfaceProbe
{
    public static Probe<Acceleration> At(Node surface) =>
        Probe.Of("acceleration of the ground surface", Units.Gal, now => now.Acceleration(surface, Direction.X));

    /// <summary>The motion, or null if the shaking did not reach its end.</summary>
    public static AccelerationRecord? Read(TimeHistoryResult result, Probe<Acceleration> probe) => result.Converged
        ? new AccelerationRecord(result.PartialRecord(probe).History, result.TimeStep, new Text("Ground surface", "地表面"))
        : null;
}
