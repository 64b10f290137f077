namespace RiverSeismic.Checks.SabouDam;

/// <summary>Analyses a steel open-type sabo dam under a debris flow. <see cref="SabouDamRules.Standard"/> judges the result.</summary>
public static class SabouDamAnalysis
{
    /// <summary>Runs the primary design (1次設計) and the pushovers of the secondary design (2次設計), the latter in parallel.</summary>
    /// <exception cref="InvalidInputException">With every fault of the dam, the flow and the options.</exception>
    /// <exception cref="CalculationException">The frame is a mechanism.</exception>
    public static SabouDamResponse Run(
        SteelSabouDam dam, DebrisFlow flow, SabouDamOptions options, IProgress<double>? progress = null,
        CancellationToken cancellationToken = default)
    {
        DebrisLoad load = Prepare(dam, flow, options, FlowDirection.HeadOn);
        options = options with { Constants = load.Constants };
        FlowDirection[] directions = [.. options.Directions.Prepend(FlowDirection.HeadOn).Distinct()];
        List<ElasticCase> primary = ElasticCase.RunAll(dam.Frame, load, directions, options, cancellationToken);
        SurgePushover[] cases =
        [
            .. directions.Select(direction => new SurgePushover(dam.Frame, load, options, direction, null)),
            .. from direction in options.MemberLossDirections.Distinct()
               from member in dam.Frame.Members
               select new SurgePushover(dam.Frame, load, options, direction, member),
        ];
        var results = new DamPushover[cases.Length];
        int done = 0;
        Parallel.For(0, cases.Length, new ParallelOptions { CancellationToken = cancellationToken }, index =>
        {
            results[index] = cases[index].Run(null, cancellationToken);
            lock (results)
            {
                progress?.Report((double)++done / cases.Length);
            }
        });

        DamPushover[] whole =
            [.. results[..directions.Length].Select(result => result.Assessed(results[0], options.Capacity, dam.Frame.Height))];
        return new SabouDamResponse(dam, load, options, primary, whole, results[directions.Length..]);
    }

    /// <summary>Runs one pushover of the whole frame, and assesses its curve against its own F_0.</summary>
    /// <exception cref="InvalidInputException">With every fault of the dam, the flow and the options.</exception>
    /// <exception cref="CalculationException">The frame is a mechanism.</exception>
    public static DamPushover Push(
        SteelSabouDam dam, DebrisFlow flow, SabouDamOptions options, FlowDirection direction = default, IProgress<double>? progress = null,
        CancellationToken cancellationToken = default)
    {
        DebrisLoad load = Prepare(dam, flow, options, direction);
        options = options with { Constants = load.Constants };
        DamPushover result = new SurgePushover(dam.Frame, load, options, direction, null).Run(progress, cancellationToken);
        return result.Assessed(result, options.Capacity, dam.Frame.Height);
    }

    private static DebrisLoad Prepare(SteelSabouDam dam, DebrisFlow flow, SabouDamOptions options, FlowDirection direction)
    {
        ArgumentNullException.ThrowIfNull(dam);
        ArgumentNullException.ThrowIfNull(flow);
        ArgumentNullException.ThrowIfNull(options);
        var faults = new InputFaults("The sabo dam");
        dam.Validate(faults);
        flow.Validate(faults);
        options.Validate(faults);
        faults.ThrowIfAny();

        DebrisLoad load = DebrisLoad.Of(flow, options.Constants);
        var spread = new SurgeSpread(dam.Frame, load);
        faults.Require(spread.Width > 0, $"No loaded member stands in the surge, whose depth is {load.Depth.Value}.");
        faults.ThrowIfAny();
        IEnumerable<FlowDirection> asked = options.Directions.Concat(options.MemberLossDirections).Append(direction).Distinct();
        foreach (FlowDirection other in asked.Where(other => other != FlowDirection.HeadOn))
        {
            double offset = other.Eccentricity.Meters;
            double reach = spread.Reach(Math.Sign(offset));
            if (faults.Require(!dam.Frame.IsPlane, $"A plane frame cannot take the flow at {other}; describe the frame in space."))
            {
                faults.Require(
                    offset == 0 || Math.Abs(offset) < reach - DamFrame.SamePlace,
                    $"The flow at {other} must lie within the outermost loaded member, {reach:0.###} m from the centre.");
            }
        }

        faults.ThrowIfAny();
        return load;
    }
}
