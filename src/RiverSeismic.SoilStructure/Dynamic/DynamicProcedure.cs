using RiverSeismic.FrameFem;
using RiverSeismic.Ground;

namespace RiverSeismic.SoilStructure;

/// <summary>
/// The dynamic method, by chapter 3 of the JSCE intake-pit example: the free field, the first frequency, and for each sign of the
/// vertical coefficient the static stages, a preliminary run that sets the M-φ curves, and the time history.
/// </summary>
internal sealed class DynamicProcedure(DynamicGround ground, bool membersYield, IProgress<double>? progress, CancellationToken cancellationToken)
{
    // The energy may be out of balance by this part of the input before the result has a gap.
    private const double LargestImbalance = 0.01;

    private readonly List<Text> gaps = [.. ground.EquivalentLinear.Gaps];
    private readonly List<BoxShaking> shakings = [];
    private BoxState? atRest;
    private int runsDone;
    private int runCount;

    /// <summary>Changes each model before it is loaded. No valid box has been found that defeats the solver, so tests spoil one here.</summary>
    public Action<DynamicModel>? Amend { get; init; }

    private BoxSetup Setup => ground.Setup;

    public BoxTimeHistory Run()
    {
        Traced<double> vertical = ground.Constants.VerticalCoefficient(ground.EquivalentLinear.Input.Peak);
        ShakingCase[] cases =
        [
            .. from downward in vertical.Value > 0 ? new[] { vertical.Value, -vertical.Value } : [0.0]
               from sign in Setup.Options.Dynamic.ReversesInput ? new[] { 1, -1 } : [1]
               select new ShakingCase(downward, sign),
        ];
        int runsInCase = membersYield ? 2 : 1;
        runCount = cases.Length * runsInCase;
        var modal = new DynamicModel(ground, MemberLaws.Elastic);
        Traced<Frequency>? first = null;
        Attempt(new Text("natural modes", "固有値解析"), () => first = Traced.Computed(
            "f_1", modal.FirstFrequency(cancellationToken), Cite.Analysis, new Text("First frequency, with the initial stiffness", "1次固有振動数（初期剛性）")));
        for (int i = 0; i < cases.Length && first is not null; i++)
        {
            runsDone = i * runsInCase;
            Attempt(cases[i].Title, () => Shake(cases[i], first.Value));
        }

        progress?.Report(1);
        return new BoxTimeHistory(ground, vertical, shakings)
        {
            FirstFrequency = first,
            AtRest = atRest,
            MeshBlocks = [modal.Mesh.ToDrawing(), new Calculation(new Text("Mesh", "解析領域"), modal.Mesh.SideGround), ground.BaseInput.ToChart()],
            Gaps = gaps,
            Warnings = [.. Warnings(modal.Mesh).Distinct()],
        };
    }

    private void Attempt(Text what, Action analysis)
    {
        try
        {
            analysis();
        }
        catch (CalculationException error)
        {
            gaps.Add(BoxAnalysis.Within(what, error.Message));
        }
    }

    private void Shake(ShakingCase shaking, Frequency first)
    {
        MemberLaws? laws = membersYield ? Preliminary(shaking, first) : MemberLaws.Elastic;
        if (laws is not null)
        {
            (DynamicModel model, BoxWatch watch, TimeHistoryResult result) = Integrate(shaking, laws, first, isPreliminary: false);
            Keep(new BoxShaking(shaking, model, watch, result, isPreliminary: false));
        }
    }

    private MemberLaws? Preliminary(ShakingCase shaking, Frequency first)
    {
        (DynamicModel model, BoxWatch watch, TimeHistoryResult result) =
            Integrate(shaking, MemberLaws.EquivalentLinear(Setup.Grid), first, isPreliminary: true);
        if (result.Converged)
        {
            return MemberLaws.AlongLoadPaths(watch.Members.SelectMany(member => member.Peaks).ToDictionary());
        }

        Keep(new BoxShaking(shaking, model, watch, result, isPreliminary: true));
        return null;
    }

    private (DynamicModel, BoxWatch, TimeHistoryResult) Integrate(ShakingCase shaking, MemberLaws laws, Frequency first, bool isPreliminary)
    {
        var model = new DynamicModel(ground, laws);
        Amend?.Invoke(model);
        (LoadCase[] stages, BoxState resting) = model.Settle(shaking.Downward, cancellationToken);
        atRest ??= isPreliminary ? null : resting;
        var watch = new BoxWatch(model, resting, keepsStates: !isPreliminary);
        TimeHistoryOptions options =
            ground.Shaking(ground.BaseInput.Scale(shaking.Sign), model.Damping, first) with { Stages = stages, Probes = watch.Probes };
        RunProgress? part = progress is null ? null : new RunProgress(progress, runsDone++, runCount);
        return (model, watch, TimeHistoryAnalysis.Run(model.Model, options, part, cancellationToken));
    }

    private void Keep(BoxShaking shaking)
    {
        shakings.Add(shaking);
        List<Text> own = [.. ground.StrainGaps(shaking.PeakFreeFieldStrain)];
        if (shaking.Failure is Text failure)
        {
            own.Insert(0, failure);
        }
        else if (!(shaking.Energy.Imbalance <= LargestImbalance))
        {
            string part = Numbers.Format(100 * shaking.Energy.Imbalance);
            own.Add(new Text(
                $"The energy is out of balance by {part} % of the input. Tighten the tolerance or shorten the time step.",
                $"エネルギー収支の誤差が入力の {part} % に達している。収束判定値または時間刻みを小さくすること。"));
        }

        gaps.AddRange(own.Select(gap => BoxAnalysis.Within(shaking.Title, gap)));
    }

    private IEnumerable<Warning> Warnings(SoilMesh mesh)
    {
        BoxState[] states = [.. shakings.SelectMany(shaking => shaking.Cases)];
        IEnumerable<Warning> passedOn =
        [
            .. ground.EquivalentLinear.Warnings,
            .. atRest?.Piles?.Warnings ?? [],
            .. BoxAnalysis.PastUltimate(new Text("Time history", "時刻歴解析"), states),
        ];
        foreach (Warning warning in passedOn)
        {
            yield return warning;
        }

        if (ground.Laws.Any(law => law.Stratum.Layer.Kind is SoilKind.Sand or SoilKind.Gravel && law.Stratum.Bottom > Setup.Site.Profile.WaterTableDepth))
        {
            yield return new Warning("box.dynamic.total-stress", new Text(
                "Sand or gravel lies below the water table. The time history is in total stress, and does not model liquefaction.",
                "地下水位以深に砂質土層または礫質土層がある。時刻歴解析は全応力解析であり、液状化は考慮していない。"));
        }

        if (mesh.Cells.Select(cell => cell.Row).Distinct()
            .Any(row => row.BottomDepth - row.TopDepth > 1.5 * ground.TallestRow((row.TopDepth + row.BottomDepth) / 2)))
        {
            yield return new Warning("box.dynamic.coarse-mesh", new Text(
                "Some rows of the mesh are too tall for the highest frequency in the softened soil. Shorten the elements.",
                "剛性低下後の地盤に対して要素が粗く、上限振動数の波を伝達できない。要素長を短くすること。"));
        }

        if (Setup.Geometry.Slabs.SelectMany(slab => slab.Loads).OfType<PointLoad>().Any(load => (load.Level1Force ?? load.Level2Force) is not null))
        {
            yield return new Warning("box.dynamic.given-forces", new Text(
                "The time history takes each load on a slab as a rigid mass. The horizontal forces given for the static methods are not used.",
                "時刻歴解析では版上の荷重を剛な質量として扱う。静的解析用に与えた水平力は用いていない。"));
        }
    }

    private sealed class RunProgress(IProgress<double> whole, int done, int count) : IProgress<double>
    {
        public void Report(double value) => whole.Report((done + value) / count);
    }
}
