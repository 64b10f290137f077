using RiverSeismic.Ground;
using RiverSeismic.Spectra;
using static System.FormattableString;

namespace RiverSeismic.Verification;

/// <summary>The liquefaction and pressure formulas of the 2024 pump-station volume, each called alone.</summary>
public class PumpGroundFormulaFigures
{
    private static readonly Figures Pump = Figures.PumpStation;

    [Fact]
    public void Liquefaction_formulas()
    {
        Pump.Match(
            "R_L", Numbers(0, 5, 10, 14, 20, 25, 30).Select(na => LiquefactionFormulas.CyclicStrength(Edition.Revised2024, na).Value));
        Pump.Match("c_FC", Numbers(5, 10, 25, 40, 70).Select(fines => LiquefactionFormulas.FinesFactor(Edition.Revised2024, fines).Value));
        double[] ratios =
            [.. Numbers(0.9, 1.0, 1.1, 1.3, 2.0).Select(resistance => LiquefactionFormulas.PorePressureRatio(resistance).Value)];
        Pump.Match("L_U", ratios);
        Pump.Match("L_U.exponent", Math.Log2(ratios[^1]));
    }

    [Theory]
    [InlineData("concrete-gravel", Backfill.GravelOnConcrete)]
    [InlineData("concrete-sandy", Backfill.SandyOnConcrete)]
    [InlineData("soil-gravel", Backfill.GravelOnSoil)]
    [InlineData("soil-sandy", Backfill.SandyOnSoil)]
    public void Lines_of_the_seismic_active_coefficient(string id, Backfill backfill)
    {
        double[] ends = [.. Numbers(0, 1).Select(k => EarthPressure.SeismicActiveCoefficient(backfill, k).Value)];
        Pump.Match($"K_EA.{id}", [ends[0], ends[1] - ends[0]]);
    }

    [Theory]
    [InlineData(0.2)]
    [InlineData(0.7)]
    public void Seismic_earth_pressure_above_and_below_water(double coefficient)
    {
        var profile = new SoilProfile(Length.FromMeters(2), new SoilLayer
        {
            Kind = SoilKind.Sand,
            Thickness = Length.FromMeters(8),
            UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(18),
            SubmergedUnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(9),
        });
        Traced<double> k = Traced.Input("k_hg", coefficient);
        var points = Lengths(0, 2, 5, 8)
            .Select(depth => (
                Load: Traced.Input("σ'_v", profile.EffectiveStressAt(depth).Value + Pressure.FromKilopascals(10)),
                Pore: profile.PorePressureAt(depth)))
            .ToList();
        string id = Invariant($"earth.k{coefficient}");
        Pump.Match($"{id}.k_apparent", points.Select(at => EarthPressure.ApparentSeismicCoefficient(k, at.Load, at.Pore).Value));
        Pump.Match(
            $"{id}.p_EA",
            points.Select(at => EarthPressure.SeismicActive(Backfill.SandyOnConcrete, k, at.Load, at.Pore).Value.Kilopascals));
    }

    [Fact]
    public void Hydrodynamic_pressure()
    {
        Traced<Length>[] depths = Lengths(0, 1.5, 3, 6);
        Traced<Length> full = depths[^1];
        Traced<Length> metre = Lengths(1)[0];
        Pump.Match("water.p_d", depths.Select(depth => WaterPressure.Westergaard(Numbers(0.45)[0], full, depth).Value.Kilopascals));
        Pump.Match(
            "water.m_d", depths.Zip(depths.Skip(1), (top, bottom) => WaterPressure.AddedMass(full, top, bottom, metre).Value.Tonnes));
        Pump.Match("water.tank_ratio", Lengths(0.5, 1, 1.5, 2, 3, 4).Select(width => WaterPressure.TankFactor(width, metre).Value));
    }

    private static Traced<double>[] Numbers(params double[] values) => [.. values.Select(value => Traced.Input("x", value))];

    private static Traced<Length>[] Lengths(params double[] meters) =>
        [.. meters.Select(value => Traced.Input("l", Length.FromMeters(value)))];
}
