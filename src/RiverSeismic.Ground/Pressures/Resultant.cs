namespace RiverSeismic.Ground;

/// <summary>The resultant of a pressure on a face (合力と作用位置).</summary>
public sealed class Resultant
{
    internal Resultant(Traced<Force> force, Traced<Length> arm)
    {
        Force = force;
        Arm = arm;
    }

    /// <summary>The force.</summary>
    public Traced<Force> Force { get; }

    /// <summary>Where it acts: above the foot of a wall, or from the upstream edge of a base.</summary>
    public Traced<Length> Arm { get; }

    /// <summary>The resultant of a pressure that runs straight from <paramref name="near"/>, where the arm starts.</summary>
    internal static Resultant OfTrapezoid(string symbol, Term near, Term far, Term length, Term width, Citation citation, Text title)
    {
        Term arm = near.SiValue + far.SiValue > 0 ? length / 3 * (near + (2 * far)) / (near + far) : length / 2;
        return Of(symbol, (near + far) / 2 * length * width, arm, citation, title);
    }

    internal static Resultant Of(string symbol, Term force, Term arm, Citation citation, Text title) => new(
        Traced.Formula(symbol, force, Units.Kilonewton, citation, title),
        Traced.Formula("y" + (symbol.Length > 1 ? symbol[1..] : "_" + symbol), arm, Units.Meter, citation, ArmTitle(title)));

    private static Text ArmTitle(Text title) => new(title.English + ": point of action", title.Japanese + "の作用位置");
}
