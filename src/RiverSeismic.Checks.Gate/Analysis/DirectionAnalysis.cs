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
        bool hasLevel2 = context.Structure.Performance != GatePerformance.Performance1;
        foreach (GateLoads loads in positions)
        {
            Attempt(() => level1.AddRange(Level1Analysis.Run(context, loads)), MotionLevel.Level1.ToText(), loads.Position.ToText());
            stepDone();
            if (hasLevel2)
            {
                RunLevel2(loads);
            }
        }

        IEnumerable<MotionResponse> motions = Level2Motions.Where(_ => hasLevel2).Select(motion => new MotionResponse(
            motion,
            [.. level2.Where(each => each.Motion == motion)],
            [.. dynamic.Where(each => each.Motion == motion)],
            expected: 2 * positions.Length));
        return new DirectionResponse(direction, positions, level1, [.. motions]);
    }

    private void RunLevel2(GateLoads loads)
    {
        Level2Analysis? analysis = null;
        foreach (MotionLevel motion in Level2Motions)
        {
            foreach (int sign in (int[])[1, -1])
            {
                Attempt(
                    () =>
                    {
                        analysis ??= new Level2Analysis(context, loads);
                        level2.Add(analysis.Run(motion, sign));
                        if (context.Options.Records?.For(motion).Count > 0)
                        {
                            dynamic.Add(new DynamicAnalysis(context, level2[^1]).Run());
                        }
                    },
                    motion.ToText(),
                    loads.Position.ToText(),
                    direction.Toward(sign));
                stepDone();
            }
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
