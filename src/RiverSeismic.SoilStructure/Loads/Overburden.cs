using RiverSeismic.Ground;

namespace RiverSeismic.SoilStructure;

/// <summary>The stresses of the undisturbed ground, in pascals at a depth in metres. Above the ground only water presses.</summary>
internal sealed class Overburden
{
    private readonly double[] depths;
    private readonly double[] stresses;

    public Overburden(SoilProfile profile, Pressure surcharge, Length openWater)
    {
        Profile = profile;
        Surcharge = surcharge.Pascals;
        OpenWater = openWater.Meters;
        WaterUnitWeight = profile.WaterUnitWeight.NewtonsPerCubicMeter;
        double water = Math.Clamp(profile.WaterTableDepth.Meters, 0, profile.Depth.Meters);
        depths = [.. profile.Strata.Select(stratum => stratum.Bottom.Meters).Append(0).Append(water).Distinct().Order()];
        stresses = [.. depths.Select(depth => profile.EffectiveStressAt(Length.FromMeters(depth)).SiValue)];
    }

    public SoilProfile Profile { get; }

    public double Surcharge { get; }

    /// <summary>The depth of the water that stands on the ground.</summary>
    public double OpenWater { get; }

    public double WaterUnitWeight { get; }

    /// <summary>The effective overburden with the surcharge.</summary>
    public double Effective(double depth)
    {
        if (depth <= BoxGeometry.Tolerance)
        {
            return 0;
        }

        int below = 1;
        while (below < depths.Length - 1 && depths[below] < depth)
        {
            below++;
        }

        double part = (depth - depths[below - 1]) / (depths[below] - depths[below - 1]);
        return Surcharge + double.Lerp(stresses[below - 1], stresses[below], part);
    }

    public double Pore(double depth) => WaterUnitWeight * Math.Max(0, depth + OpenWater - Profile.WaterTableDepth.Meters);

    /// <summary>The total weight of the soil over a square metre, with the surcharge and without water that stands on the ground.</summary>
    public double Cover(double depth) => depth <= BoxGeometry.Tolerance ? 0 : Effective(depth) + Pore(depth) - Pore(0);

    /// <summary>Cuts a range of depths where the layers change and at the water table, leaving out what is above the ground.</summary>
    public IEnumerable<(double Middle, double Length)> Pieces(double top, double bottom)
    {
        top = Math.Max(top, 0);
        double[] ends = [top, .. depths.Where(depth => depth > top && depth < bottom), bottom];
        return ends.Zip(ends.Skip(1), (upper, lower) => ((upper + lower) / 2, lower - upper)).Where(piece => piece.Item2 > 1e-9);
    }

    public Stratum StratumAt(double depth) => Profile.StratumAt(Length.FromMeters(Math.Clamp(depth, 0, Profile.Depth.Meters)));
}
