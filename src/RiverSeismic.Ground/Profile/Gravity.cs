namespace RiverSeismic.Ground;

internal static class Gravity
{
    /// <summary>The value with which the sources turn unit weights into densities.</summary>
    public static Traced<Acceleration> Design { get; } = Traced.Constant(
        "g", Acceleration.FromMetersPerSecondSquared(9.8), Cite.Statics, new Text("Acceleration of gravity", "重力加速度"));
}
