using RiverSeismic.Spectra;

namespace RiverSeismic.Ground;

/// <summary>The mean F_L of eq. C6.4.17. The clause takes it "directly under the structure", yet "from the water table to 20 m".</summary>
internal static class UpliftMean
{
    private static readonly Citation Clause = Cite.Pump("6.4.3");

    private static readonly Citation Safer = Citation.OwnChoice(new Text(
        "the mean F_L of 6.4.3 can be read as that below the base or as that from the water table to 20 m; the lower is used",
        "6.4.3のF_Lの平均値は、底版下面以深の平均とも地下水面から深さ20mまでの平均とも解釈できるため、小さい方を使用"));

    private static readonly Citation Beside = Citation.OwnChoice(new Text(
        "with no assessed point below the base, F_L is the mean of the nearest assessed layer above it",
        "底版下面以深に判定点がないため、直上の判定対象土層のF_Lの平均値を使用"));

    private static readonly Citation Doubt = Citation.OwnChoice(new Text(
        "soil whose age, plasticity or D10 is unknown may need no assessment, so it is left out where it would raise the mean F_L",
        "地質時代、塑性指数又はD10が不明な土は判定対象外の可能性があるため、F_Lの平均値を大きくする場合は平均から除外"));

    public static Traced<double> BelowBase(IEnumerable<LiquefactionPoint> below) =>
        Mean("F_L,b", below, new Text("Mean F_L below the base, level 1", "底版下面以深のF_Lの平均値（レベル1）"), Clause);

    /// <summary>The lowest of the readings, from the assessed points and those of them that lie below the base.</summary>
    public static Traced<double> Safest(IReadOnlyList<LiquefactionPoint> assessed, LiquefactionPoint[] below)
    {
        // Pore pressure can spread under the base from the nearest assessed layer beside the structure.
        LiquefactionPoint[][] above =
            [.. assessed.Except(below).GroupBy(point => point.Stratum).Select(layer => layer.ToArray()).Reverse()];
        Traced<double> near = below.Length > 0
            ? BelowBase(below)
            : Mean("F_L,b", above[0], new Text("Mean F_L beside the structure, level 1", "側方の土層のF_Lの平均値（レベル1）"), Beside);
        Traced<double> whole =
            Mean("F_L,w", assessed, new Text("Mean F_L from the water table to 20 m, level 1", "地下水面から深さ20mまでのF_Lの平均値（レベル1）"), Clause);
        Term least = Term.Min(near, whole);

        LiquefactionPoint[] worst = PossibleReadings(assessed, below, above)
            .Select(points => DoubtfulPoints.WithLowestMean(points, DoubtfulPoints.ByGradingOrAge, FactorOf))
            .MinBy(points => points.Average(FactorOf))!;
        if (worst.Average(FactorOf) < least.SiValue * (1 - 1e-9))
        {
            var title = new Text("Mean F_L without soil that may be exempt, level 1", "判定対象外の可能性がある土を除いたF_Lの平均値（レベル1）");
            least = Term.Min(least, Mean("F_L,d", worst, title, Doubt));
        }

        return Traced.Formula("F_L,m", least, Units.None, Safer, new Text("Mean F_L, level 1", "F_Lの平均値（レベル1）"));
    }

    // While every point so far may be exempt, the next layer up may be the nearest that needs assessing.
    private static IEnumerable<IReadOnlyList<LiquefactionPoint>> PossibleReadings(
        IReadOnlyList<LiquefactionPoint> assessed, LiquefactionPoint[] below, LiquefactionPoint[][] above)
    {
        yield return assessed;
        foreach (LiquefactionPoint[] points in above.Prepend(below).Where(points => points.Length > 0))
        {
            yield return points;
            if (Array.Exists(points, point => DoubtfulPoints.ByGradingOrAge(point) is null))
            {
                yield break;
            }
        }
    }

    private static double FactorOf(LiquefactionPoint point) => point.At(MotionLevel.Level1)!.Factor.SiValue;

    // The mean of one point is that point's own F_L, which would not say which reading it stands for.
    private static Traced<double> Mean(string symbol, IEnumerable<LiquefactionPoint> points, Text title, Citation citation)
    {
        Traced<double>[] factors = [.. points.Select(point => point.At(MotionLevel.Level1)!.Factor)];
        return factors.Length == 1
            ? Traced.Formula(symbol, factors[0], Units.None, citation, title)
            : SoilReduction.Mean(symbol, factors, title, citation);
    }
}
