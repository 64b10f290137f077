using RiverSeismic.Ground;
using RiverSeismic.Spectra;

namespace RiverSeismic.SoilStructure;

/// <summary>One seismic case of a static method.</summary>
/// <param name="Sign">+1 if the earthquake pushes the box to the right, −1 if to the left.</param>
/// <param name="IsLiquefied">Whether the ground's constants are reduced for liquefaction.</param>
internal sealed record StaticCase(int Sign, bool IsLiquefied = false)
{
    public static StaticCase[] BothWays { get; } = [new(1), new(-1)];

    public string Id => (Sign > 0 ? "plus" : "minus") + (IsLiquefied ? ".liquefied" : "");

    public Text Title
    {
        get
        {
            Text way = Sign > 0 ? new Text("to the right", "右向き") : new Text("to the left", "左向き");
            return IsLiquefied ? Text.Join(way, new Text("liquefied", "液状化時")) : way;
        }
    }
}

/// <summary>A way of turning one motion into static loads and supports of a box.</summary>
internal abstract class StaticMethod(BoxSetup setup, MotionLevel level)
{
    public virtual IReadOnlyList<StaticCase> Cases => StaticCase.BothWays;

    public virtual IEnumerable<Warning> Warnings => [];

    public virtual IEnumerable<Text> Gaps => [];

    /// <summary>Whether it is the moving ground that loads the box, and not ground that only resists.</summary>
    public virtual bool GroundMoves => true;

    /// <summary>The free field of a method that takes a record.</summary>
    public virtual FreeField? Field => null;

    public virtual FirstModeResponse? FirstMode => null;

    protected BoxSetup Setup => setup;

    protected MotionLevel Level => level;

    /// <summary>Gives a model its foundation, its ground and its seismic loads.</summary>
    public abstract void Build(BoxModel model, StaticCase seismicCase);

    /// <summary>The loads and the model of the ground, for the report.</summary>
    public abstract IEnumerable<Block> Describe();

    /// <summary>The inertia of the concrete, the equipment and the water, under a coefficient that has the sign of the case.</summary>
    protected NodalLoads Inertia(InertiaLoads inertia, int sign) =>
        NodalLoads.Sum(setup.Grid, inertia.Concrete(), inertia.Equipment(level, sign), inertia.Water(setup.Options.UsesTankFactor));
}
