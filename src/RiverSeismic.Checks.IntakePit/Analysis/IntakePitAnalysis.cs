using RiverSeismic.Ground;
using RiverSeismic.SoilStructure;

namespace RiverSeismic.Checks.IntakePit;

/// <summary>Analyses an intake pit by nonlinear time histories of the pit in its ground, after the JSCE example.</summary>
public static class IntakePitAnalysis
{
    internal const double UsualVerticalRatio = 0.5;

    /// <summary>Runs the analysis. A step that finds no equilibrium is a gap in the response, and the report cannot then pass.</summary>
    /// <exception cref="InvalidInputException">It lists every fault of the description and the options.</exception>
    public static IntakePitResponse Run(
        IntakePitBlock block,
        Site site,
        IntakePitOptions options,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(block);
        ArgumentNullException.ThrowIfNull(site);
        ArgumentNullException.ThrowIfNull(options);
        var faults = new InputFaults("The intake pit");
        options.Validate(faults);
        BoxAnalysis? box = null;
        if (faults.Given(block.Box, "the box") && options.Model is not null)
        {
            faults.Include(() => box = new BoxAnalysis(block.Box, site, ModelOf(options)));
        }

        block.Validate(box?.Members, faults);
        faults.ThrowIfAny();
        return new IntakePitResponse(block, options, box!.Shake(options.Input, progress, cancellationToken));
    }

    private static BoxOptions ModelOf(IntakePitOptions options) => options.Model with
    {
        SoilCurves = options.SoilCurves,
        Logger = options.Model.Logger ?? options.Logger,
        Dynamic = options.Model.Dynamic is { VerticalRatio: null } unset
            ? unset with { VerticalRatio = UsualVerticalRatio }
            : options.Model.Dynamic,
    };
}
