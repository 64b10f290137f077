using RiverSeismic.Spectra;

namespace RiverSeismic.SoilStructure;

/// <summary>The horizontal forces that are given for point loads, against their weight times the seismic coefficient (6.3.2).</summary>
internal static class GivenForces
{
    /// <summary>Each given force beside the one that it replaces. At level 2 that is the larger of the two motions'.</summary>
    public static IEnumerable<Traced> Values(BoxSetup setup)
    {
        foreach ((PointLoad load, double depth) in LoadsOf(setup.Geometry))
        {
            var title = new Text($"Horizontal force of {load.Name.English}", $"{load.Name.Japanese}の水平力");
            Force At(MotionLevel level) => Inertia(setup, load, depth, level);
            if (load.Level1Force is Force level1)
            {
                yield return Traced.Given("H_L1", level1, title).InPlaceOf(At(MotionLevel.Level1));
            }

            if (load.Level2Force is Force level2)
            {
                Force larger = UnitMath.Max(At(MotionLevel.Level21), At(MotionLevel.Level22));
                yield return Traced.Given("H_L2", level2, title).InPlaceOf(larger);
            }
        }
    }

    /// <summary>For a static method at one level, the given forces that are below the inertia that they replace.</summary>
    public static IEnumerable<Warning> Warnings(BoxSetup setup, MotionLevel level)
    {
        foreach ((PointLoad load, double depth) in LoadsOf(setup.Geometry))
        {
            if ((level == MotionLevel.Level1 ? load.Level1Force : load.Level2Force) is not Force given)
            {
                continue;
            }

            // Yield may limit the force at level 2. It cannot at level 1, and a lateral strength is no lower than the force of level 1.
            Force least = UnitMath.Max(Inertia(setup, load, depth, MotionLevel.Level1), load.Level1Force ?? Force.Zero);
            Force replaced = Inertia(setup, load, depth, level);
            if (IsBelow(given, least))
            {
                yield return TooSmall(load, level, given, least);
            }
            else if (IsBelow(given, replaced))
            {
                yield return Reduced(load, level, given, replaced);
            }
        }
    }

    private static IEnumerable<(PointLoad Load, double Depth)> LoadsOf(BoxGeometry geometry) => geometry.Slabs.SelectMany((slab, i) =>
        slab.Loads.OfType<PointLoad>().Select(load => (load, Math.Max(0, -geometry.Levels[i] - load.CenterHeight.Meters))));

    private static Force Inertia(BoxSetup setup, PointLoad load, double depth, MotionLevel level) =>
        load.Weight * setup.Motion(level).GroundCoefficient(Length.FromMeters(depth)).Value;

    private static bool IsBelow(Force given, Force limit) => given.Newtons < limit.Newtons * (1 - 1e-9);

    private static string Kilonewtons(Force force) => Numbers.Format(force.Kilonewtons) + " kN";

    private static Warning TooSmall(PointLoad load, MotionLevel level, Force given, Force least)
    {
        string property = level == MotionLevel.Level1 ? nameof(PointLoad.Level1Force) : nameof(PointLoad.Level2Force);
        return Warning.Unmet(
            "box.load.inertia",
            new Text("Every load has its inertia", "版上の荷重の慣性力"),
            new Text(
                $"The {property} of {load.Name.English} is {Kilonewtons(given)}, below its inertia at level 1 of {Kilonewtons(least)}.",
                $"{load.Name.Japanese}の {property} は {Kilonewtons(given)} であり、レベル1地震動による慣性力 {Kilonewtons(least)} を下回る。"),
            new Text(
                "Give the elastic response as Level1Force and the base shear at the lateral strength as Level2Force, or leave them out.",
                "Level1Force には弾性応答による水平力を、Level2Force には保有水平耐力時の水平力を与えるか、これらの指定を外すこと。"),
            Cite.Clause("6.3.2"));
    }

    private static Warning Reduced(PointLoad load, MotionLevel level, Force given, Force replaced) => Warning.Assumption(
        "box.load.given-force",
        BoxAnalysis.Within(level.ToText(), new Text(
            $"the force given for {load.Name.English}, {Kilonewtons(given)}, is below its weight times the seismic coefficient, "
            + $"{Kilonewtons(replaced)}. It must be the true lateral strength, not the required one: anything stronger passes on more.",
            $"{load.Name.Japanese}に与えた水平力 {Kilonewtons(given)} は、重量に水平震度を乗じた {Kilonewtons(replaced)} より小さい。"
            + "必要保有水平耐力ではなく、実際の保有水平耐力でなければならない。耐力が大きいほど伝達される力は大きくなる。")));
}
