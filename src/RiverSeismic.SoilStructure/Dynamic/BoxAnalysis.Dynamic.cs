using RiverSeismic.Spectra;

namespace RiverSeismic.SoilStructure;

/// <content>The dynamic method.</content>
public sealed partial class BoxAnalysis
{
    /// <summary>
    /// Shakes the box and its ground with any record, with members and piles that crack and yield. It needs
    /// <see cref="BoxOptions.SoilCurves"/>. A step that finds no equilibrium is a gap in the result, which keeps what came before.
    /// </summary>
    /// <exception cref="InvalidInputException">The record or the soil curves are missing.</exception>
    public BoxTimeHistory Shake(GroundInput input, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        var faults = new InputFaults("The time history of the box");
        faults.Given(input?.Record, "the record");
        faults.Given(Setup.Options.SoilCurves, "BoxOptions.SoilCurves");
        faults.ThrowIfAny();
        return Shake(input!, level: null, progress, cancellationToken);
    }

    private BoxTimeHistory Shake(GroundInput input, MotionLevel? level, IProgress<double>? progress, CancellationToken cancellationToken)
    {
        var faults = new InputFaults("The time history of the box");
        faults.Positive(input.Record.Peak, "the peak of the record");
        faults.ThrowIfAny();
        var ground = new DynamicGround(Setup, input, cancellationToken);
        bool membersYield = level != MotionLevel.Level1;
        return new DynamicProcedure(ground, membersYield, progress, cancellationToken) { Level = level }.Run();
    }

    private FreeField FreeFieldAt(MotionLevel level, CancellationToken cancellationToken) =>
        Setup.Options.FreeField == FreeFieldMethod.Nonlinear
            ? new NonlinearColumn(new DynamicGround(Setup, Setup.Options.Inputs[level], cancellationToken))
                .AtWorstInstant(cancellationToken)
            : FreeField.EquivalentLinear(Setup, level, cancellationToken);
}
