using Microsoft.Extensions.Logging;

namespace RiverSeismic.FrameFem;

/// <summary>One time history, from the static stages to the last step.</summary>
internal sealed partial class TimeHistoryRun
{
    /// <summary>A step is halved at most this many times over.</summary>
    private const int DeepestCut = 10;

    private const int ProgressReports = 200;

    private readonly TimeHistoryOptions options;
    private readonly CancellationToken cancellationToken;
    private readonly Structure structure;
    private readonly TimeStepper stepper;
    private readonly ModelState atRest;
    private readonly Recorder recorder;
    private readonly BaseMotion[] motions;
    private readonly double step;
    private int stepsDone;
    private int cuts;
    private Text? failure;

    public TimeHistoryRun(FemModel model, TimeHistoryOptions options, CancellationToken cancellationToken)
    {
        this.options = options;
        this.cancellationToken = cancellationToken;
        motions = [.. options.Motions];
        step = options.StepSeconds;

        // Viscous boundaries are supports at rest, so the static stages have equations of their own on the same elements.
        Structure? resting = options.Stages.Count > 0 ? new Structure(model, options.Stages) : null;
        structure = resting is not null && model.RestingSlots.Count == 0 ? resting : new Structure(model, options.Stages, true, resting);
        stepper = new TimeStepper(new Shaking(structure, options, options.DampingOf));
        if (resting is not null)
        {
            Settle(resting);
        }
        else
        {
            // The static stages would have refused a mechanism.
            stepper.RequireNoMechanism();
        }

        atRest = stepper.Start();
        recorder = new Recorder(options, atRest);
        Record();
    }

    public TimeHistoryResult Finish(IProgress<double>? progress)
    {
        int count = options.StepCount;
        int reportEvery = Math.Max(1, count / ProgressReports);
        while (failure is null && stepsDone < count && Step())
        {
            if (stepsDone % reportEvery == 0 || stepsDone == count)
            {
                progress?.Report((double)stepsDone / count);
            }
        }

        if (failure is not null && options.Logger is not null)
        {
            LogFailure(options.Logger, failure.English);
        }

        return new TimeHistoryResult(atRest, recorder, stepper.Problem.Energy(), failure)
        {
            TimeStep = Duration.FromSeconds(step),
            Iterations = stepper.Iterations,
            Cuts = cuts,
        };
    }

    /// <summary>Takes and records the next step, and says whether it found equilibrium.</summary>
    public bool Step()
    {
        if (!Advance((stepsDone + 1) * step, 0))
        {
            return false;
        }

        stepsDone++;
        Record();
        return true;
    }

    [LoggerMessage(Level = LogLevel.Debug, Message = "Halving a step of {Step} s at {Time} s.")]
    private static partial void LogCut(ILogger logger, double step, double time);

    [LoggerMessage(Level = LogLevel.Warning, Message = "{Reason}")]
    private static partial void LogFailure(ILogger logger, string reason);

    private void Settle(Structure resting)
    {
        resting.Bind();
        var path = new EquilibriumPath(resting, new SolverOptions { Logger = options.Logger }, cancellationToken);
        for (int stage = 0; stage < options.Stages.Count && failure is null; stage++)
        {
            if (path.ApplyStage() is Text reason)
            {
                failure = new Text($"The shaking did not begin. {reason.English}", $"加振前の静的解析が収束しません。{reason.Japanese}");
            }
        }

        structure.ContinueFrom(resting);
    }

    private bool Advance(double end, int depth)
    {
        cancellationToken.ThrowIfCancellationRequested();
        double length = Math.ScaleB(step, -depth);
        if (stepper.TryStep(end, length, isPatient: depth % 4 == 2))
        {
            stepper.Commit();
            return true;
        }

        if (depth == DeepestCut)
        {
            string time = FormattableString.Invariant($"{end - length:0.####}");
            Text trouble = stepper.Trouble();
            failure = new Text(
                $"No equilibrium was found after {time} s, even in 1/{1 << DeepestCut} of the time step. {trouble.English}",
                $"時刻 {time} s 以降は、時間刻みを 1/{1 << DeepestCut} にしても収束しません。{trouble.Japanese}");
            return false;
        }

        cuts++;
        if (options.Logger is not null)
        {
            LogCut(options.Logger, length, end - length);
        }

        return Advance(end - (length / 2), depth + 1) && Advance(end, depth + 1);
    }

    private void Record()
    {
        double time = stepsDone * step;
        Vec3 baseAcceleration = default;
        foreach (BaseMotion motion in motions)
        {
            baseAcceleration += motion.At(time) * motion.Direction.Vector;
        }

        MotionState state = recorder.Next();
        structure.Capture(stepper.Residual, state.State);
        state.Set(time, baseAcceleration, stepper.Problem);
        recorder.Record(stepsDone);
    }
}
