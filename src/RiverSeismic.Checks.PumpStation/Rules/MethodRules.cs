using RiverSeismic.SoilStructure;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.PumpStation;

/// <summary>Whether the guideline accepts the method of each level for this station (5.6(3), 6.2).</summary>
internal static class MethodRules
{
    public static IEnumerable<Check> Checks(PumpStationResponse response) => response.Levels.Select(level =>
        (Objection(response.Block, level.Method) is (Text reason, Citation clause)
            ? Check.Incomplete(reason).Citing(clause)
            : Check.That(true, level.Method.ToText()))
        .At(level.Level.ToId(), level.Level.ToText()));

    /// <summary>The objections as gaps, so that no other rule set passes them either.</summary>
    public static IEnumerable<Text> Gaps(PumpStationResponse response) =>
        response.Levels.Select(level => Objection(response.Block, level.Method)?.Reason).OfType<Text>().Distinct();

    private static (Text Reason, Citation Clause)? Objection(PumpStationBlock block, BoxMethod method)
    {
        if (block.ComplexBehavior != ComplexBehavior.None)
        {
            Text cause = block.ComplexBehavior.HasFlag(ComplexBehavior.InclinedStrata)
                ? new Text("the strata are steeply inclined", "周辺地盤の地層が著しく傾斜している")
                : new Text("the house has complex modes", "機場上屋が複雑な固有振動特性を示す");

            // The dynamic method would meet the letter of the clause, but its model lacks the very thing that the clause is about.
            Text lack = method != BoxMethod.Dynamic ? "" : new Text(
                " The dynamic method has level strata and a rigid house, so it cannot show that behaviour.",
                "本動的解析は水平成層地盤と剛な上屋を仮定しており、この挙動を表現できない。");
            return (
                new Text(
                    $"Clause 5.6(3) demands a dynamic analysis, because {cause.English}.{lack.English}",
                    $"{cause.Japanese}ため、5.6(3)により動的解析が必要である。{lack.Japanese}"),
                Cite.Clause("5.6(3)"));
        }

        return method == BoxMethod.UltimateLateralStrength && block.Box.Foundation is BoxOnPiles
            ? (new Text(
                "Clause 6.2(2) allows the ultimate lateral strength method on a spread foundation only. "
                + "Use BoxMethod.ResponseDisplacement.",
                "6.2(2)により、地震時保有水平耐力法は直接基礎の場合に限り用いることができる。応答変位法を用いること。"), Cite.Clause("6.2(2)2)"))
            : null;
    }
}
