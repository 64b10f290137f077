namespace RiverSeismic.Piles;

/// <summary>The resultant loads at the centre of a base, in one vertical plane (底面中心の作用力).</summary>
public sealed record BaseLoads
{
    /// <summary>The vertical load V, positive downward, less any uplift.</summary>
    public required Force Vertical { get; init; }

    /// <summary>The horizontal load H, positive along the axis.</summary>
    public required Force Horizontal { get; init; }

    /// <summary>The moment M, positive when it presses the positive side down.</summary>
    public required Torque Moment { get; init; }

    internal static BaseLoads FromSi(double vertical, double horizontal, double moment) => new()
    {
        Vertical = Force.FromNewtons(vertical),
        Horizontal = Force.FromNewtons(horizontal),
        Moment = Torque.FromNewtonMeters(moment),
    };

    internal (Traced<Force> Vertical, Traced<Force> Horizontal, Traced<Torque> Moment) Traces() => (
        Traced.Computed("V", Vertical, Cite.Statics, new Text("Vertical load at the base", "底面の鉛直力")),
        Traced.Computed("H", Horizontal, Cite.Statics, new Text("Horizontal load at the base", "底面の水平力")),
        Traced.Computed("M", Moment, Cite.Statics, new Text("Moment at the base", "底面のモーメント")));

    internal BaseLoads Times(double factor) => FromSi(Vertical.Newtons * factor, Horizontal.Newtons * factor, Moment.NewtonMeters * factor);

    internal BaseLoads Less(BaseLoads other) => FromSi(
        Vertical.Newtons - other.Vertical.Newtons,
        Horizontal.Newtons - other.Horizontal.Newtons,
        Moment.NewtonMeters - other.Moment.NewtonMeters);
}
