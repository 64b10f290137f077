namespace RiverSeismic.Piles;

/// <summary>The group effect of piles that stand closer than 2.5 diameters (群杭の影響).</summary>
internal static class CloseSpacing
{
    private const double LeastRatio = 2.5;

    // Positions are drawn to the millimetre.
    private const double Slack = 1e-3;

    private static readonly Citation Source = Cite.Bridges("12.4.4");

    public static Warning Requirement { get; } = Warning.Unmet(
        "foundation.pile.spacing",
        new Text("Bearing of closely spaced piles as a group", "群杭としての支持力の照査"),
        new Text(
            "Piles stand closer than 2.5 diameters. Their elastic subgrade reaction is reduced for it, and their capacity is not.",
            "杭の中心間隔が杭径の2.5倍未満である。弾性解析の地盤反力係数は低減したが、支持力の群杭による低減は考慮していない。"),
        new Text(
            "Space the piles at 2.5 diameters or more, or verify separately the bearing of the group as one block.",
            "杭の中心間隔を杭径の2.5倍以上とするか、群杭を仮想ケーソン基礎とみなした支持力を別途照査すること。"),
        Source);

    /// <summary>The factor μ on the elastic k_H, from the closest two piles in any direction. It is null if none are close.</summary>
    public static Traced<double>? Factor(IReadOnlyList<PilePlacement> piles, FoundationOptions options)
    {
        (double X, double Y, double Diameter)[] heads =
            [.. piles.Select(each => (each.Along(PlanAxis.X), each.Along(PlanAxis.Y), each.Pile.Diameter.Meters))];
        double least = double.PositiveInfinity;
        for (int i = 0; i < heads.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                (double dx, double dy) = (heads[i].X - heads[j].X, heads[i].Y - heads[j].Y);
                (double distance, double diameter) = (Math.Sqrt((dx * dx) + (dy * dy)), Math.Max(heads[i].Diameter, heads[j].Diameter));
                least = distance < (LeastRatio * diameter) - Slack ? Math.Min(least, distance / diameter) : least;
            }
        }

        if (!double.IsFinite(least))
        {
            return null;
        }

        Term ratio = Traced.Computed("s/D", least, Cite.Statics, new Text("Least pile spacing over the diameter", "杭の最小中心間隔と杭径の比"));
        var title = new Text("Reduction of k_H for close piles", "群杭による水平方向地盤反力係数の補正係数");
        return Traced.Formula("μ", 1 - (0.2 * (LeastRatio - ratio)), Units.None, Source, title).OrGiven(options.CloseSpacingFactor);
    }
}
