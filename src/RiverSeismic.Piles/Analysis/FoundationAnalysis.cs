using RiverSeismic.Ground;
using RiverSeismic.Spectra;

namespace RiverSeismic.Piles;

/// <summary>Analyses a foundation of any kind under the loads of the structure that it carries (基礎の照査).</summary>
public static class FoundationAnalysis
{
    /// <summary>The springs at the centre of the slab's base, for a frame model of the structure.</summary>
    /// <exception cref="InvalidInputException">With every fault of the description.</exception>
    public static FoundationSprings Springs(Foundation foundation, Site site, FoundationOptions options, PlanAxis axis, SoilState state)
    {
        InputFaults faults = Validate(foundation, site, options);
        faults.Defined(axis, "the axis");
        faults.Defined(state, "the soil state");
        faults.ThrowIfAny();
        return Support.Of(foundation, site, options).Springs(axis, state);
    }

    /// <summary>
    /// βλ for the overhangs along an axis. The slab is rigid if it is 1 or less. It is null for the top slab of a caisson.
    /// </summary>
    /// <exception cref="InvalidInputException">The description has faults, or the slab has no pier.</exception>
    public static Traced<double>? SlabRigidity(Foundation foundation, Site site, FoundationOptions options, PlanAxis axis)
    {
        InputFaults faults = Validate(foundation, site, options);
        faults.Defined(axis, "the axis");
        faults.ThrowIfAny();
        return Rigidity(Support.Of(foundation, site, options), [axis.Toward(1), axis.Toward(-1)]);
    }

    /// <summary>Analyses each load case at levels 1 and 2, without liquefaction and, where the ground liquefies, with it.</summary>
    /// <param name="foundation">The foundation.</param>
    /// <param name="site">The site.</param>
    /// <param name="loadCases">One case for each direction and sign of the inertia.</param>
    /// <param name="options">The edition, the limits and the modelling choices.</param>
    /// <param name="progress">Receives the share that is done.</param>
    /// <param name="cancellationToken">Stops the analysis.</param>
    /// <returns>The response. An analysis that finds no equilibrium is a gap in it, and its checks are incomplete.</returns>
    /// <exception cref="InvalidInputException">With every fault of the description and the loads.</exception>
    public static FoundationResponse Run(
        Foundation foundation,
        Site site,
        IEnumerable<FoundationLoadCase> loadCases,
        FoundationOptions options,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(loadCases);
        FoundationLoadCase[] cases = [.. loadCases];
        InputFaults faults = Validate(foundation, site, options);
        faults.Require(cases.Length > 0, $"there is no load case.");
        for (int i = 0; i < cases.Length; i++)
        {
            string item = FormattableString.Invariant($"load case {i + 1}");
            if (faults.Given(cases[i], item))
            {
                cases[i].Validate(faults, item);
            }
        }

        faults.ThrowIfAny();
        LiquefactionAssessment liquefaction = options.LiquefactionOf(site);
        Support support = Support.Of(foundation, site, options with { Liquefaction = liquefaction });
        SoilState[] StatesFor(MotionLevel level, SoilState liquefied) =>
            support.HasLiquefiedCases && liquefaction.Reduces(level) ? [SoilState.Seismic, liquefied] : [SoilState.Seismic];
        Findings[] runs =
        [
            .. from loadCase in cases
               from state in StatesFor(MotionLevel.Level1, SoilState.LiquefiedLevel1)
               select new Findings(loadCase, 1, state),
            .. from loadCase in cases
               where loadCase.HasLevel2
               from state in StatesFor(MotionLevel.Level22, SoilState.LiquefiedLevel2)
               select new Findings(loadCase, 2, state),
        ];

        (List<Level1Response> level1, List<Level2Response> level2) = ([], []);
        for (int i = 0; i < runs.Length; i++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Analyse(support, runs[i], level1, level2, cancellationToken);
            progress?.Report((i + 1.0) / runs.Length);
        }

        Traced<double>? rigidity = foundation.Slab.HasPier ? Rigidity(support, Enum.GetValues<LoadDirection>()) : null;
        return new FoundationResponse(foundation, support, runs, level1.AsReadOnly(), level2.AsReadOnly(), rigidity);
    }

    private static void Analyse(
        Support support, Findings run, List<Level1Response> level1, List<Level2Response> level2, CancellationToken cancellationToken)
    {
        try
        {
            if (run.Level == 1)
            {
                level1.Add(support.Level1(run.Case, run.Soil, run, cancellationToken));
                run.Add(level1[^1].Slab);
            }
            else
            {
                level2.Add(support.Level2(run.Case, run.Soil, run, cancellationToken));
                run.Add(level2[^1].Slab);
                run.Failure = level2[^1].Failure;
            }
        }
        catch (CalculationException error)
        {
            Text name = Text.Join(run.Case.Name, run.Soil.Label());
            run.Failure = new Text(
                FormattableString.Invariant(
                    $"The foundation's level {run.Level} analysis ({name.English}) did not finish. {error.Message}"),
                FormattableString.Invariant($"基礎のレベル{run.Level}の解析（{name.Japanese}）が完了しなかった。{error.Message}"));
        }
    }

    private static InputFaults Validate(Foundation foundation, Site site, FoundationOptions options)
    {
        ArgumentNullException.ThrowIfNull(foundation);
        ArgumentNullException.ThrowIfNull(site);
        ArgumentNullException.ThrowIfNull(options);
        var faults = new InputFaults("The foundation");
        foundation.Validate(faults, site.Profile);
        faults.Include(options.Validate);
        return faults;
    }

    private static Traced<double>? Rigidity(Support support, IEnumerable<LoadDirection> sides)
    {
        Slab slab = support.Slab;
        return support.SlabSubgrade() is not { } subgrade ? null : sides
            .Select(side => SlabFormulas.Rigidity(
                subgrade,
                slab.Concrete.Modulus,
                Traced.Input("h", Length.FromMeters(slab.ThicknessOn(side)), new Text("Slab thickness", "床版の厚さ")),
                Traced.Input("λ", Length.FromMeters(Math.Max(0, slab.Reach(side))), new Text("Overhang", "換算突出長"))))
            .MaxBy(rigidity => rigidity.SiValue);
    }
}
