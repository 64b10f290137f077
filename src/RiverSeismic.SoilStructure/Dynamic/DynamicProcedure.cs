using System.Runtime.ExceptionServices;
using RiverSeismic.FrameFem;
using RiverSeismic.Spectra;

namespace RiverSeismic.SoilStructure;

/// <summary>
/// The dynamic method, by chapter 3 of the JSCE intake-pit example: the free field, the first frequency, and for each sign of the
/// vertical coefficient the static stages, a preliminary run that sets the M-φ curves, and the time history.
/// </summary>
internal sealed class DynamicProcedure(
    DynamicGround ground, bool membersYield, IProgress<double>? progress, CancellationToken cancellationToken)
{
    /// <summary>Changes each model before it is loaded, so that a test can make a step fail.</summary>
    public Action<DynamicModel>? Amend { get; init; }

    /// <summary>The level that the record stands for, if any.</summary>
    public MotionLevel? Level { get; init; }

    public BoxTimeHistory Run()
    {
        Traced<double> vertical = ground.Constants.VerticalCoefficient(ground.InputPeak);
        ShakingCase[] cases =
        [
            .. from downward in vertical.Value > 0 ? new[] { vertical.Value, -vertical.Value } : [0.0]
               from sign in ground.Setup.Options.Dynamic.ReversesInput ? new[] { 1, -1 } : [1]
               select new ShakingCase(downward, sign),
        ];
        var modal = new DynamicModel(ground, MemberLaws.Elastic);
        Traced<Frequency>? first = null;
        Outcome[] outcomes;
        try
        {
            first = DynamicConstants.FirstFrequency(modal.FirstFrequency(cancellationToken));
            outcomes = ShakeAll(cases, first.Value);
        }
        catch (CalculationException error)
        {
            outcomes = [new Outcome(null, null, [error.Message])];
        }

        progress?.Report(1);
        BoxShaking[] shakings = [.. outcomes.Select(outcome => outcome.Shaking).OfType<BoxShaking>()];
        BoxState? atRest = outcomes.Select(outcome => outcome.AtRest).FirstOrDefault(state => state is not null);
        BoxState[] states = [.. shakings.SelectMany(shaking => shaking.Cases)];
        AccelerationRecord?[] surfaces = [.. shakings.Select(shaking => shaking.SurfaceMotion)];
        SurfaceFit? fit = SurfaceFit.Of(ground.EquivalentLinear, surfaces, cancellationToken);
        Acceleration peak = LiquefactionLimits.SurfacePeak(ground.EquivalentLinear, surfaces);
        return new BoxTimeHistory(ground, vertical, shakings)
        {
            FirstFrequency = first,
            AtRest = atRest,
            SurfaceFit = fit,
            MeshBlocks =
                [modal.Mesh.ToDrawing(), new Calculation(new Text("Mesh", "解析領域"), modal.Mesh.SideGround), ground.BaseInput.ToChart()],
            Gaps = [.. ground.EquivalentLinear.Gaps, .. outcomes.SelectMany(outcome => outcome.Gaps)],
            Warnings = [.. DynamicLimits.Warnings(ground, Level, peak, modal.Mesh, states).Distinct(), .. fit?.Warnings(Level) ?? []],
        };
    }

    // The cases share nothing that changes, so they run side by side, and give the same numbers on any number of threads.
    private Outcome[] ShakeAll(ShakingCase[] cases, Frequency first)
    {
        var outcomes = new Outcome[cases.Length];
        double[] done = new double[2 * cases.Length];
        IProgress<double>? PartOf(int run) => progress is null ? null : new RunProgress(progress, done, run, membersYield ? 1 : 2);
        try
        {
            Parallel.For(0, cases.Length, new ParallelOptions { CancellationToken = cancellationToken }, i =>
            {
                Outcome outcome = Shake(cases[i], first, PartOf(2 * i), PartOf((2 * i) + 1));
                outcomes[i] = outcome with { Gaps = [.. outcome.Gaps.Select(gap => BoxAnalysis.Within(cases[i].Title, gap))] };
            });
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }

        return outcomes;
    }

    private Outcome Shake(ShakingCase shaking, Frequency first, IProgress<double>? preliminaryPart, IProgress<double>? finalPart)
    {
        try
        {
            MemberLaws laws = MemberLaws.Elastic;
            if (membersYield)
            {
                MemberLaws linear = MemberLaws.EquivalentLinear(ground.Setup.Grid);
                ShakenModel trial = Integrate(shaking, linear, first, isPreliminary: true, preliminaryPart);
                if (!trial.Result.Converged)
                {
                    return Conclude(new BoxShaking(shaking, trial, isPreliminary: true), null);
                }

                laws = MemberLaws.AlongLoadPaths(trial.Watch.Members.SelectMany(member => member.Peaks).ToDictionary());
            }

            ShakenModel final = Integrate(shaking, laws, first, isPreliminary: false, finalPart);
            return Conclude(new BoxShaking(shaking, final, isPreliminary: false), final.AtRest);
        }
        catch (CalculationException error)
        {
            return new Outcome(null, null, [error.Message]);
        }
    }

    private ShakenModel Integrate(ShakingCase shaking, MemberLaws laws, Frequency first, bool isPreliminary, IProgress<double>? part)
    {
        var model = new DynamicModel(ground, laws);
        Amend?.Invoke(model);
        (LoadCase[] stages, BoxState atRest) = model.Settle(shaking.Downward, cancellationToken);
        var watch = new BoxWatch(model, atRest, keepsStates: !isPreliminary);
        TimeHistoryOptions options =
            ground.Shaking(ground.BaseInput.Scale(shaking.Sign), model.Damping, first) with { Stages = stages, Probes = watch.Probes };
        return new ShakenModel(model, atRest, watch, TimeHistoryAnalysis.Run(model.Model, options, part, cancellationToken));
    }

    private Outcome Conclude(BoxShaking shaking, BoxState? atRest) => new(shaking, atRest, [.. DynamicLimits.Gaps(ground, shaking)]);

    private sealed record Outcome(BoxShaking? Shaking, BoxState? AtRest, Text[] Gaps);

    /// <summary>One run's share of the whole. The lock keeps the reports in order, and one at a time.</summary>
    private sealed class RunProgress(IProgress<double> whole, double[] done, int run, double weight) : IProgress<double>
    {
        public void Report(double value)
        {
            lock (done)
            {
                done[run] = weight * value;
                whole.Report(done.Average());
            }
        }
    }
}

/// <summary>A model after its time history.</summary>
internal sealed record ShakenModel(DynamicModel Model, BoxState AtRest, BoxWatch Watch, TimeHistoryResult Result);
