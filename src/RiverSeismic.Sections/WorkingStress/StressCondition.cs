namespace RiverSeismic.Sections;

/// <summary>The load combination for which allowable stresses are taken (荷重の組合せと割増し係数).</summary>
public sealed record StressCondition
{
    private readonly double increase = 1;

    private StressCondition()
    {
    }

    /// <summary>Normal loads (常時).</summary>
    public static StressCondition Normal { get; } = new();

    /// <summary>Normal loads on a member in water or below the water table.</summary>
    public static StressCondition NormalInWater { get; } = new() { IsInWater = true };

    /// <summary>A level 1 earthquake (レベル1地震時), with allowable stresses raised by half.</summary>
    public static StressCondition Seismic { get; } = new() { IsSeismic = true, Increase = 1.5 };

    /// <summary>The factor on the allowable stresses (割増し係数), from 1 to 2.</summary>
    public double Increase
    {
        get => increase;
        init
        {
            var faults = new InputFaults("Stress condition");
            faults.InRange(value, 1, 2, "The increase");
            faults.ThrowIfAny();
            increase = value;
        }
    }

    /// <summary>Whether the combination includes an earthquake.</summary>
    public bool IsSeismic { get; private init; }

    /// <summary>Whether the member lies in water.</summary>
    public bool IsInWater { get; private init; }

    internal Traced<Pressure> Raise(string symbol, Traced<Pressure> allowable, Text? title = null) =>
        Stresses.Formula(symbol, Increase * allowable, SectionCitations.WorkingStress, title ?? allowable.Title ?? symbol);
}
