using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>
/// The waves of a time history for which the user gave none. They depend on the design motion alone, so that two designs on one
/// site meet the same waves.
/// </summary>
internal static class FittedWaves
{
    private const int MostSeeds = 8;

    /// <exception cref="CalculationException">Too few waves fit the spectrum.</exception>
    public static AccelerationRecord[] For(DesignMotion motion, CancellationToken cancellationToken)
    {
        // The level 2-2 spectrum falls so steeply below 0.1 s that no wave follows it: each lies above it there.
        MatchingOptions matching = motion.Level == MotionLevel.Level21
            ? new() { ShortestPeriod = Duration.FromSeconds(RecordFit.RigidPeriod) }
            : new();
        var waves = new List<AccelerationRecord>();
        string? failure = null;
        for (int seed = 1; seed <= MostSeeds && waves.Count < RecordFit.LeastRecords; seed++)
        {
            try
            {
                var options = new ArtificialWaveOptions { Seed = seed, Matching = matching };
                waves.Add(ArtificialWave.Create(motion, options, null, cancellationToken).Record);
            }
            catch (CalculationException error)
            {
                failure = error.Message;
            }
        }

        return waves.Count == RecordFit.LeastRecords
            ? [.. waves]
            : throw new CalculationException($"No waves could be fitted for the time history; give GateOptions.Records. {failure}");
    }
}
