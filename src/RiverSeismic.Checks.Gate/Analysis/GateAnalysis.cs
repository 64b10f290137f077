using RiverSeismic.Ground;
using RiverSeismic.Piles;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>The seismic analysis of a gate or weir by PWRI Technical Note 4103 (水門・堰の耐震性能照査).</summary>
public static class GateAnalysis
{
    // The share of the progress that the foundation takes.
    private const double FoundationShare = 0.3;

    /// <summary>Builds the models and runs them, in both directions and both signs. <see cref="GateRules"/> judges the response.</summary>
    /// <param name="structure">The gate.</param>
    /// <param name="site">Its zone and ground.</param>
    /// <param name="options">The edition and the methods. If null, the revised edition and the usual methods.</param>
    /// <param name="progress">Receives the fraction done.</param>
    /// <param name="cancellationToken">Stops the analysis.</param>
    /// <returns>
    /// The response. A part that found no answer is named in <see cref="GateResponse.Gaps"/>, and keeps the report from passing.
    /// </returns>
    /// <exception cref="InvalidInputException">With every fault of the description.</exception>
    public static GateResponse Run(
        GateStructure structure,
        Site site,
        GateOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(structure);
        ArgumentNullException.ThrowIfNull(site);
        options ??= new GateOptions { Edition = Edition.Revised2024 };
        options.Validate();
        var context = new GateContext(new GateValidation(structure).Check(site), site, options, cancellationToken);
        if (options.Records is not null && structure.Performance == GatePerformance.Performance1)
        {
            throw new InvalidInputException("The gate options: level 2 records are given, but performance 1 has no level 2.");
        }

        var gaps = new List<Text>();
        int steps = 2 * context.Structure.Gate.Positions.Length * (structure.Performance == GatePerformance.Performance1 ? 1 : 9);
        int done = 0;
        void StepDone() => progress?.Report((1 - FoundationShare) * ++done / steps);
        DirectionResponse flow = new DirectionAnalysis(context, GateDirection.Flow, gaps, StepDone).Run();
        DirectionResponse transverse = new DirectionAnalysis(context, GateDirection.Transverse, gaps, StepDone).Run();

        FoundationLoadCase[] cases = [.. FoundationLoads.Of(context, flow), .. FoundationLoads.Of(context, transverse)];
        FoundationResponse? foundation = null;
        FoundationResponse? asRigid = null;
        try
        {
            foundation = cases.Length == 0
                ? null
                : FoundationAnalysis.Run(context.Support.Foundation, site, cases, context.Support.Options, null, cancellationToken);
            if (foundation is not null && context.HasElasticSlab && context.Structure.Piers.Count == 1)
            {
                FoundationOptions withSlab = context.Support.Options with { ChecksSlab = true };
                asRigid = FoundationAnalysis.Run(context.Support.Foundation, site, cases, withSlab, null, cancellationToken);
            }
        }
        catch (CalculationException error)
        {
            gaps.Add(new Text("Foundation", "基礎").With(error.Message));
        }

        progress?.Report(1);
        return new GateResponse(context, flow, transverse, foundation, gaps) { AsRigidSlab = asRigid };
    }
}
