using RiverSeismic.Ground;
using RiverSeismic.SoilStructure;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.PumpStation;

/// <summary>Analyses a block of a pump station at levels 1, 2-1 and 2-2.</summary>
public static class PumpStationAnalysis
{
    private static readonly MotionLevel[] Levels = [MotionLevel.Level1, MotionLevel.Level21, MotionLevel.Level22];

    /// <summary>Runs the analysis. A case that finds no equilibrium is a gap in the response, and the report cannot then pass.</summary>
    /// <exception cref="InvalidInputException">It lists every fault of the description and the options.</exception>
    public static PumpStationResponse Run(
        PumpStationBlock block,
        Site site,
        PumpStationOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(block);
        ArgumentNullException.ThrowIfNull(site);
        options ??= new PumpStationOptions();
        BoxAnalysis box = Prepare(block, site, options);
        LiquefactionAssessment liquefaction = box.AssessLiquefaction();
        BoxResponse[] responses =
        [
            .. Levels.Select((level, i) =>
                box.Run(level, options.MethodAt(level), progress is null ? null : new LevelProgress(progress, i), cancellationToken)),
        ];
        return new PumpStationResponse(block, options, box, liquefaction, responses);
    }

    private static BoxAnalysis Prepare(PumpStationBlock block, Site site, PumpStationOptions options)
    {
        var faults = new InputFaults("The pump station");
        options.Validate(faults);
        BoxAnalysis? box = null;
        if (faults.Given(block.Box, "the box") && options.Model is not null)
        {
            faults.Include(() => box = new BoxAnalysis(block.Box, site, ModelOf(options)));
        }

        StationValidation.Run(block, box?.Members, faults);
        faults.ThrowIfAny();
        bool isDynamic = options.Method == BoxMethod.Dynamic || options.Level1Method == BoxMethod.Dynamic;
        return isDynamic && block.Couplings.Count > 0
            ? new BoxAnalysis(block.Box, site, CouplingWatches.AddTo(ModelOf(options), block, box!.Members))
            : box!;
    }

    private static BoxOptions ModelOf(PumpStationOptions options) => options.Model with { Logger = options.Model.Logger ?? options.Logger };

    private sealed class LevelProgress(IProgress<double> whole, int level) : IProgress<double>
    {
        public void Report(double value) => whole.Report((level + value) / Levels.Length);
    }
}
