namespace RiverSeismic.Ground;

/// <summary>The guidelines' estimates from the N value.</summary>
internal static class SoilEstimates
{
    public static Citation NotMeasured { get; } = Citation.OwnChoice(new Text("estimated, not measured", "実測値ではなく推定値"));

    /// <summary>The N value at which the velocity formula ends, and from which a layer counts as firm.</summary>
    public static double FirmNValue(SoilKind kind) => kind == SoilKind.Clay ? 25 : 50;

    public static Traced<Speed> ShearWaveVelocity(SoilKind kind, Traced<double> blows, string symbol, Text title)
    {
        Citation citation = Cite.PumpEquation("C4.5.1");
        if (blows.Value < 1)
        {
            return Traced.Constant(symbol, Speed.FromMetersPerSecond(50), citation, title)
                .WithNote(new Text("Estimated: the value for N = 0, used for any N below 1", "推定値：N=0 の値を N<1 に適用"), blows);
        }

        double limit = FirmNValue(kind);
        bool capped = blows.Value > limit;
        Term velocity = (kind == SoilKind.Clay ? 100 : 80) * Term.Pow(capped ? Term.Min(blows, limit) : blows, (Term)1 / 3);
        Text note = capped
            ? new Text("Estimated from the N value, held to the formula's range", "N値からの推定値（式の適用上限で頭打ち）")
            : new Text("Estimated from the N value", "N値からの推定値");
        return Traced.Formula(symbol, velocity.WithUnit(Units.MeterPerSecond), Units.MeterPerSecond, citation, title).WithNote(note);
    }

    public static Traced<Pressure> DeformationModulus(Traced<double> blows, string symbol, Text title) => Traced
        .Formula(
            symbol,
            Term.Of(2800, Units.KilonewtonPerSquareMeter) * blows,
            Units.KilonewtonPerSquareMeter,
            Cite.WeirTable("3.2.3", Basis.ConfirmedByExample),
            title)
        .WithNote(new Text("Estimated from the N value", "N値からの推定値"));
}
