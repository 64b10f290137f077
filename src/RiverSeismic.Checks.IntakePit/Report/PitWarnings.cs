using RiverSeismic.SoilStructure;

namespace RiverSeismic.Checks.IntakePit;

/// <summary>The warnings that an intake pit adds to those of its time history.</summary>
internal static class PitWarnings
{
    private static readonly Warning LowVertical = Warning.Unmet(
        "pit.vertical",
        new Text("The vertical coefficient is half the horizontal peak", "鉛直地震力の考慮"),
        new Text(
            "The vertical coefficient is below the half of the horizontal peak that the source asks for.",
            "鉛直震度が、出典の定める水平最大加速度の1/2を下回っている。"),
        new Text(
            "Leave out BoxDynamicOptions.VerticalRatio, or give 0.5 or more.",
            "BoxDynamicOptions.VerticalRatio の指定を外すか、0.5以上とすること。"),
        Cite.Clause("2(4), 3.1(4)"));

    private static readonly Warning OneCoefficientAtRest = Warning.Assumption("pit.at-rest-bounds", new Text(
        "One coefficient of earth pressure at rest is analysed, as in the example. Its guideline takes the worse of an upper and a "
        + "lower bound: run each with BoxOptions.AtRestCoefficient.",
        "照査例と同様に、静止土圧係数は1つの値のみで解析した。指針は上限・下限のうち不利な場合を採用するとしているため、"
        + "BoxOptions.AtRestCoefficient によりそれぞれ解析すること。"));

    public static IEnumerable<Warning> Of(IntakePitResponse response)
    {
        if (response.Options.Model.Dynamic.VerticalRatio < IntakePitAnalysis.UsualVerticalRatio)
        {
            yield return LowVertical;
        }

        yield return OneCoefficientAtRest;

        // The limit drift speaks of hinges in the walls only.
        Text[] slabs =
        [
            .. response.TimeHistory.Members.Where(member => member.Part is BoxSlab && response.YieldOf(member).Any(at => at.HasYielded))
                .Select(member => member.Part.Name)
                .Distinct(),
        ];
        if (slabs.Length > 0)
        {
            yield return Warning.Assumption("pit.slab-yield", new Text(
                $"Sections yield in {Text.Join(slabs).English}. The limit drift is that of the walls, and does not limit hinges in a slab.",
                $"{Text.Join(slabs).Japanese}で断面降伏が生じている。限界層間変形角は鉛直部材に対する値であり、版の塑性ヒンジは制限していない。"));
        }
    }
}
