using RiverSeismic.Spectra;

namespace RiverSeismic.Ground;

/// <summary>Turns the F_L and R of assessed points into one D_E.</summary>
internal static class SoilReduction
{
    private static readonly Citation Averaging = Citation.OwnChoice(new Text(
        "D_E of a layer comes from the means of F_L and R over its assessed points, which reproduces Note 4103; where any point "
        + "liquefies, the others count with F_L = 1 and are left out of the mean R",
        "土層のD_Eは判定点のF_L及びRの平均値から設定（土木研究所資料第4103号の計算例と整合）。"
        + "液状化する判定点がある場合、液状化しない判定点は F_L=1 とし、Rの平均には含めない"));

    /// <summary>The motions whose F_L decides the D_E for verifying a level.</summary>
    public static MotionLevel[] MotionsFor(Edition edition, MotionLevel level) => level switch
    {
        MotionLevel.Level1 when edition != Edition.Draft2007 => [MotionLevel.Level1],
        MotionLevel.Level1 or MotionLevel.Level21 or MotionLevel.Level22 => [MotionLevel.Level21, MotionLevel.Level22],
        _ => throw new InvalidInputException(
            $"The motion level is {level}; it must be one of {string.Join(", ", Enum.GetNames<MotionLevel>())}."),
    };

    public static Traced<double> None(Edition edition, Text reason) => Traced
        .Constant(
            "D_E", 1.0, edition == Edition.Draft2007 ? Cite.Weir("3.2.1(3)") : Cite.Pump("6.4.2"), LiquefactionFormulas.ReductionTitle)
        .WithNote(reason);

    /// <summary>The smallest D_E over the motions, for points that lie on one side of 10 m.</summary>
    public static Traced<double> FromMeans(
        Edition edition, MotionLevel level, MotionLevel[] motions, IReadOnlyList<LiquefactionPoint> points) =>
        Least(motions.Select(motion =>
        {
            // R_L has no upper limit: in plain means, one dense point would outweigh any number of loose ones.
            LiquefactionResistance At(LiquefactionPoint point) => point.At(motion)!;
            LiquefactionPoint[] loose = [.. points.Where(point => At(point).Liquefies)];
            double most = loose.Length > 0 ? 1 : double.PositiveInfinity;
            LiquefactionPoint[] forResistance =
                DoubtfulPoints.WithLowestMean(points, DoubtfulPoints.ByGrading, point => Math.Min(At(point).Factor.SiValue, most));
            LiquefactionPoint[] forStrength = DoubtfulPoints.WithLowestMean(
                loose.Length > 0 ? loose : points, DoubtfulPoints.ByGrading, point => At(point).Strength.SiValue);
            return LiquefactionFormulas.ReductionFactor(
                edition,
                level,
                Mean("F_L,m", forResistance.Select(point => At(point).Factor), new Text("Mean F_L", "F_Lの平均値"), most: most),
                Mean("R_m", forStrength.Select(point => At(point).Strength), new Text("Mean R", "Rの平均値")),
                points[0].TracedDepth).WithNote(Text.Join(points[0].Stratum.Label, motion.ToText()));
        }));

    public static Traced<double> Least(IEnumerable<Traced<double>> factors) => factors.MinBy(factor => factor.SiValue)!;

    // The table of points shows each value, so the mean does not drag every point's trace into a report.
    public static Traced<double> Mean(
        string symbol, IEnumerable<Traced<double>> values, Text title, Citation? citation = null, double most = double.PositiveInfinity)
    {
        Traced<double>[] all = [.. values];
        if (all.Length == 1)
        {
            return all[0];
        }

        Term mean = Term.Sum([.. all.Select(value => value.SiValue > most ? Term.Min(value.SiValue, most) : value.SiValue)]) / all.Length;
        Traced<double> lowest = Least(all);
        Traced[] given = [.. Traced.WithInputs(all).Where(value => value.Origin == Origin.Given).DistinctBy(value => value.Title)];
        return Traced
            .Formula(symbol, mean, Units.None, citation ?? Averaging, title)
            .WithNote(new Text("The calculation is shown for the lowest point", "算出過程は最小の判定点について示す"), [lowest, .. given]);
    }
}
