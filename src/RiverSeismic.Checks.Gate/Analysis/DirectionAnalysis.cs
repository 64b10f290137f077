using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>Runs every case of one direction. A case that has no answer becomes a gap, and the others go on.</summary>
internal sealed class DirectionAnalysis(GateContext context, GateDirection direction, List<Text> gaps, Action stepDone)
{
    private static readonly MotionLevel[] Level2Motions = [MotionLevel.Level21, MotionLevel.Level22];

    private readonly List<Level1Case> level1 = [];
    private readonly List<Level2Case> level2 = [];
    private readonly List<DynamicCase> dynamic = [];

    public DirectionResponse Run()
    {
        var plane = new GatePlane(context.Structure, direction);
        GateLoads[] positions = [.. context.Structure.Gate.Positions.Select(position => new GateLoads(plane, position, context.Options))];
        MotionLevel[] motions = context.Structure.Performance == GatePerformance.Performance1 ? [] : Level2Motions;
        var uncracked = new List<Vibration>();
        foreach (GateLoads loads in positions)
        {
            Attempt(() => uncracked.Add(new Vibration(context, loads, hinges: null)), MotionLevel.Level1.ToText(), loads.Position.ToText());
            RunPushovers(loads, motions);
        }

        // The periods of both levels decide how the direction is verified.
        var need = new DynamicNeed(context.Options, direction, [.. uncracked, .. level2.Select(each => each.Vibration)]);
        bool addsDynamics = need.IsNeeded && !context.Options.SkipsAutomaticDynamicAnalysis;
        foreach (Vibration vibration in uncracked)
        {
            Text position = vibration.Frame.Loads.Position.ToText();
            Attempt(() => level1.AddRange(Level1Analysis.Run(context, vibration, addsDynamics)), MotionLevel.Level1.ToText(), position);
            stepDone();
        }

        foreach (Level2Case result in level2)
        {
            Attempt(() => RunTimeHistories(result, addsDynamics), result.Motion.ToText(), result.Name);
            stepDone();
        }

        IEnumerable<MotionResponse> responses = motions.Select(motion => new MotionResponse(
            motion,
            [.. level2.Where(each => each.Motion == motion)],
            [.. dynamic.Where(each => each.Motion == motion)],
            expected: 2 * positions.Length)
        {
            WantsTimeHistory = addsDynamics || context.Options.Records?.For(motion).Count > 0,
        });
        return new DirectionResponse(direction, positions, level1, [.. responses], need);
    }

    private void RunPushovers(GateLoads loads, MotionLevel[] motions)
    {
        Level2Analysis? analysis = null;
        foreach (MotionLevel motion in motions)
        {
            foreach (int sign in (int[])[1, -1])
            {
                Attempt(
                    () =>
                    {
                        analysis ??= new Level2Analysis(context, loads);
                        level2.Add(analysis.Run(motion, sign));
                    },
                    motion.ToText(),
                    loads.Position.ToText(),
                    direction.Toward(sign));
                stepDone();
            }
        }
    }

    private void RunTimeHistories(Level2Case result, bool fitsWaves)
    {
        IReadOnlyList<AccelerationRecord> given = context.Options.Records?.For(result.Motion) ?? [];
        if (given.Count > 0 || fitsWaves)
        {
            DynamicCase history = new DynamicAnalysis(context, result).Run(given.Count > 0 ? given : context.WavesFor(result.Motion));
            result.Design.PassOn(history.FootForces);
            dynamic.Add(history);
        }
    }

    private void Attempt(Action work, params Text[] what)
    {
        context.CancellationToken.ThrowIfCancellationRequested();
        try
        {
            work();
        }
        catch (CalculationException error)
        {
            gaps.Add(Text.Join([direction.ToText(), .. what]).With(error.Message));
        }
    }
}
