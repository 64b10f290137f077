using RiverSeismic.SoilStructure;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.PumpStation;

/// <summary>Reduces the checks of many places and cases to the one that governs.</summary>
internal static class Worst
{
    private static readonly Text NoCase = new("No case of this motion found equilibrium.", "この地震動では、つり合いの得られたケースがない。");
    private static readonly Text SomeCases = new("The analysis of this motion is incomplete.", "この地震動の解析は完了していない。");

    /// <summary>A failure, or else an incomplete check, or else the highest ratio. A failure without a ratio is the worst of all.</summary>
    public static Check Of(IEnumerable<Check> checks)
    {
        Check[] all = [.. checks];
        Check worst = all
            .OrderByDescending(CheckSeverity.Of)
            .ThenByDescending(check => check.Ratio ?? (check.Verdict == Verdict.Fail ? double.PositiveInfinity : double.NegativeInfinity))
            .First();
        return OpenRequirements.Gather(worst, all);
    }

    /// <summary>The worst of each check that a case makes, over the cases.</summary>
    public static IEnumerable<Check> OverCases(BoxResponse level, Func<BoxState, IEnumerable<Check>> checksOf) => level.Cases
        .SelectMany(state => checksOf(state).Select(check => check.WithNote(CaseNote(state))))
        .GroupBy(check => check.Id)
        .Select(Of);

    /// <summary>Makes the checks of each level and names them for it. A level that did not finish passes nothing.</summary>
    public static IEnumerable<Check> AtEach(IEnumerable<BoxResponse> levels, Func<BoxResponse, IEnumerable<Check>> checksOf) =>
        levels.SelectMany(level => Guarded(level, checksOf).Select(check => check.At(level.Level.ToId(), level.Level.ToText())));

    private static Text CaseNote(BoxState state) => new($"Case: {state.Title.English}.", $"ケース：{state.Title.Japanese}。");

    private static IEnumerable<Check> Guarded(BoxResponse level, Func<BoxResponse, IEnumerable<Check>> checksOf) =>
        level.Cases.Count == 0 ? [Check.Incomplete(NoCase)]
        : level.IsComplete ? checksOf(level)
        : checksOf(level).Select(check => check.InDoubt(SomeCases));
}
