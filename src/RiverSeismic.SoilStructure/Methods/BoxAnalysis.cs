using Microsoft.Extensions.Logging;
using RiverSeismic.Ground;
using RiverSeismic.Spectra;

namespace RiverSeismic.SoilStructure;

/// <summary>
/// A box in its ground, ready to be analysed by any method at any level. The motions are those of the 2024 pump-station guideline.
/// Runs share the state at rest, and may be made on many threads at once.
/// </summary>
public sealed partial class BoxAnalysis
{
    private readonly object restLock = new();
    private RestingBox? elastic;
    private RestingBox? nonlinear;

    /// <summary>Checks the box against its site, and divides it into elements.</summary>
    /// <exception cref="InvalidInputException">It lists every fault of the box and the options.</exception>
    public BoxAnalysis(BuriedBox box, Site site, BoxOptions? options = null)
    {
        Setup = new BoxSetup(box, site, options ?? new BoxOptions());
        Weights = new BoxWeights(Setup);
    }

    /// <summary>The spans of the base slab, then the walls and the spans of each storey.</summary>
    public IReadOnlyList<BoxMember> Members => Setup.Geometry.Members;

    /// <summary>The base and the weights of the whole block.</summary>
    public BoxWeights Weights { get; }

    internal BoxSetup Setup { get; }

    /// <summary>Analyses one motion in both directions. Members and piles are elastic at level 1, and crack and yield at level 2.</summary>
    /// <exception cref="InvalidInputException">The method does not suit the level, or lacks an input.</exception>
    public BoxResponse Run(
        MotionLevel level, BoxMethod method, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        Validate(level, method);
        if (method == BoxMethod.Dynamic)
        {
            BoxTimeHistory history = Shake(Setup.Options.Inputs[level], level, progress, cancellationToken);
            return history.ToResponse(level, gap => Within(level.ToText(), gap));
        }

        StaticMethod loading = method switch
        {
            BoxMethod.ResponseDisplacement => new ResponseDisplacementMethod(Setup, level),
            BoxMethod.ResponseSeismicCoefficient =>
                new ResponseSeismicCoefficientMethod(Setup, level, FreeFieldAt(level, cancellationToken)),
            _ => new SeismicCoefficientMethod(Setup, level),
        };
        return Run(level, method, loading, progress, cancellationToken);
    }

    /// <summary>The liquefaction of the site, with the options of this analysis.</summary>
    public LiquefactionAssessment AssessLiquefaction() => Setup.Liquefaction;

    /// <summary>The drawing, the members, the permanent loads and the assumptions of the model, for a report.</summary>
    public IReadOnlyList<Block> ToBlocks()
    {
        BoxPileResponse? piles = Setup.Geometry.Box.Foundation is BoxOnPiles ? Rest(isNonlinear: true, default).State?.Piles : null;
        return [.. ConditionBlocks.Of(Setup), .. piles?.ConditionBlocks() ?? []];
    }

    internal BoxResponse Run(
        MotionLevel level, BoxMethod method, StaticMethod loading, IProgress<double>? progress, CancellationToken cancellationToken)
    {
        RestingBox rest = Rest(level != MotionLevel.Level1, cancellationToken);
        List<Text> gaps = [.. loading.Gaps.Select(gap => Within(level.ToText(), gap))];
        List<BoxState> states = [];
        if (rest.Failure is not null)
        {
            gaps.Add(Within(Text.Join(level.ToText(), new Text("at rest", "常時")), rest.Failure));
        }

        IReadOnlyList<StaticCase> cases = rest.Failure is null ? loading.Cases : [];
        for (int i = 0; i < cases.Count; i++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            (BoxState? state, Text? failure) = Solve(rest, loading, cases[i], cancellationToken);
            states.AddRange(state is null ? [] : [state]);
            gaps.AddRange(failure is null ? [] : [Within(Text.Join(level.ToText(), cases[i].Title), failure)]);
            if (Setup.Options.Logger is ILogger logger)
            {
                BoxLog.CaseEnded(logger, method, level, cases[i].Id, state is not null);
            }

            progress?.Report((i + 1.0) / cases.Count);
        }

        Warning[] warnings =
        [
            .. Setup.SiteWarnings,
            .. loading.Warnings,
            .. GivenForces.Warnings(Setup, level),
            .. loading.GroundMoves ? InterfaceLimits.Of(level.ToText(), states) : [],
            .. PileWarnings(states),
            .. PastUltimate(level.ToText(), states),
        ];
        return new BoxResponse(Setup, method, level)
        {
            AtRest = rest.State,
            Cases = states,
            Gaps = gaps,
            Warnings = [.. warnings.Distinct()],
            FirstMode = loading.FirstMode,
            EquivalentLinear = loading.Field?.Column,
            SurfaceMotion = loading.Field?.SurfaceMotion,
            DescribeMethod = loading.Describe,
        };
    }

    internal RestingBox Rest(bool isNonlinear, CancellationToken cancellationToken)
    {
        lock (restLock)
        {
            elastic ??= new RestingBox(Setup, null, cancellationToken);
            return isNonlinear ? nonlinear ??= new RestingBox(Setup, elastic, cancellationToken) : elastic;
        }
    }

    private static (BoxState?, Text?) Solve(
        RestingBox rest, StaticMethod loading, StaticCase seismicCase, CancellationToken cancellationToken)
    {
        try
        {
            var model = new BoxModel(rest);
            loading.Build(model, seismicCase);
            return model.Solve(seismicCase, cancellationToken);
        }
        catch (CalculationException error)
        {
            return (null, error.Message);
        }
    }

    private static IEnumerable<Warning> PileWarnings(IEnumerable<BoxState> states) =>
        states.SelectMany(state => state.Piles?.Warnings ?? []).Distinct();

    internal static Text Within(Text where, Text what) => new($"{where.English}: {what.English}", $"{where.Japanese}：{what.Japanese}");

    internal static IEnumerable<Warning> PastUltimate(Text where, IEnumerable<BoxState> states)
    {
        Text[] names =
        [
            .. states.SelectMany(state => state.Members)
                .Where(response => response.Sections.Any(section => section.IsPastUltimate))
                .Select(response => response.Member.Name)
                .Distinct(),
        ];
        if (names.Length > 0)
        {
            yield return Warning.Assumption("box.past-ultimate", Within(where, new Text(
                $"the ultimate curvature is passed in {Text.Join(names).English}. The model keeps their strength, which they may lose.",
                $"{Text.Join(names).Japanese}で終局曲率を超える。解析では耐力を保持しているが、実際には低下するおそれがある。")));
        }
    }

    private void Validate(MotionLevel level, BoxMethod method)
    {
        var faults = new InputFaults("The analysis of the box");
        if (faults.Defined(level, "the level") & faults.Defined(method, "the method"))
        {
            faults.Require(
                method != BoxMethod.SeismicCoefficient || level == MotionLevel.Level1,
                $"the seismic coefficient method is for level 1; at {level.ToText()} use {BoxMethod.UltimateLateralStrength}.");
            faults.Require(
                method != BoxMethod.UltimateLateralStrength || level != MotionLevel.Level1,
                $"the ultimate lateral strength method is for level 2; at level 1 use {BoxMethod.SeismicCoefficient}.");
            if (method is BoxMethod.ResponseSeismicCoefficient or BoxMethod.Dynamic)
            {
                faults.Require(
                    Setup.Options.Inputs.ContainsKey(level), $"this method needs a record for {level.ToText()} in BoxOptions.Inputs.");
                faults.Require(Setup.Options.SoilCurves is not null, $"this method needs BoxOptions.SoilCurves.");
            }
        }

        faults.ThrowIfAny();
    }
}

internal static partial class BoxLog
{
    [LoggerMessage(Level = LogLevel.Information, Message = "{Method}, {Motion}, case {Case}: converged = {Converged}")]
    public static partial void CaseEnded(ILogger logger, BoxMethod method, MotionLevel motion, string @case, bool converged);
}
