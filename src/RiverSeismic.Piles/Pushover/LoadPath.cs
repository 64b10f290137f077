namespace RiverSeismic.Piles;

/// <summary>The level 2 loads as the fraction α grows: straight legs between the points at which a part reaches its cap.</summary>
internal sealed class LoadPath
{
    private readonly FoundationLoadCase loadCase;

    public LoadPath(FoundationLoadCase loadCase)
    {
        this.loadCase = loadCase;
        double[] corners = [0, .. loadCase.PatternChanges(), 1];
        Legs =
        [
            .. from i in Enumerable.Range(0, corners.Length - 1)
               let gain = loadCase.Level2Loads(corners[i + 1]).Less(loadCase.Level2Loads(corners[i]))
               where Math.Abs(gain.Horizontal.Newtons) > 1e-3
               select new Leg(corners[i], corners[i + 1], gain.Times(1 / (corners[i + 1] - corners[i]))),
        ];
    }

    /// <summary>The legs on which the load grows. A pushover past the full load goes on along the last one.</summary>
    public IReadOnlyList<Leg> Legs { get; }

    public Leg LegAt(double fraction) => Legs.FirstOrDefault(leg => fraction < leg.End - 1e-9, Legs[^1]);

    public BaseLoads LoadsAt(double fraction)
    {
        Leg leg = LegAt(fraction);
        return loadCase.Level2Loads(leg.Start).Less(leg.Rate.Times(leg.Start - fraction));
    }

    public double CoefficientAt(double fraction)
    {
        Leg leg = LegAt(fraction);
        (double first, double last) = (loadCase.BodyCoefficient(leg.Start), loadCase.BodyCoefficient(leg.End));
        return first + ((last - first) * (fraction - leg.Start) / (leg.End - leg.Start));
    }

    /// <summary>A range of α, and the loads that a unit of α adds within it.</summary>
    internal sealed record Leg(double Start, double End, BaseLoads Rate);
}
