namespace RiverSeismic.Piles.Tests;

public class WeakGroundTests
{
    private static readonly Site Liquefying = SiteOf(LooseSand(8), Clay(6, 8), Gravel(20));

    [Fact]
    public void What_stands_in_soil_with_no_resistance_takes_the_coefficient_of_the_ground()
    {
        // The sand has D_E = 0 for 5 m below the slab. Without it, H = 0.2 × 5000 + 0.08 × 4000.
        double[] Thrusts(Foundation foundation) =>
            [.. Run(foundation, Case(level2: 0.2), Liquefying).Level2.Select(each => each.AtResponse.Loads.Horizontal.Kilonewtons)];

        (double[] piles, double[] caisson) = (Thrusts(OnPiles(BoredPile())), Thrusts(Caisson()));
        Near.Relative(1320, piles[0], 1e-6);
        Near.Relative(1320 + (0.08 * 9 * 5 * Math.PI * 0.36 * 24.5), piles[1], 1e-3);
        Near.Relative(1320 + (0.08 * 5 * ((4000 / 12.0) + (36 * 9.8))), caisson[1], 1e-3);
        Assert.Contains(Run(Caisson(), Case(), Liquefying).Warnings, warning => warning.Id == "foundation.exposed-inertia");
    }

    [Fact]
    public void Piles_in_a_firm_crust_take_no_inertia()
    {
        FoundationResponse response = Run(OnPiles(BoredPile()), Case(level2: 0.2), SiteOf(Clay(6.5, 8), LooseSand(7.5), Gravel(20)));

        Assert.Equal(SoilState.LiquefiedLevel2, response.Level2[1].Soil);
        Near.Relative(1320, response.Level2[1].AtResponse.Loads.Horizontal.Kilonewtons, 1e-6);
    }

    [Fact]
    public void A_given_tip_resistance_is_reduced_where_the_tip_liquefies()
    {
        Pile pile = SteelPile(10) with { TipResistance = KPa(900) };
        Site site = SiteOf(LooseSand(20), Gravel(10));
        Near.Relative(300e3, PileCapacity.Of(pile, M(3), site, Options, SoilState.LiquefiedLevel2).TipResistance.SiValue, 1e-9);
    }

    [Fact]
    public void Clay_without_an_N_value_resists_no_more_than_soft_clay()
    {
        SoilLayer soft = Clay(14, 2) with { DeformationModulus = KPa(5600), ShearWaveVelocity = Speed.FromMetersPerSecond(120) };
        double Limit(double? blows) => Run(OnPiles(SteelPile()), Case(0.05, 0.1), SiteOf(soft with { NValue = blows }, Gravel(20)))
            .Level2[0].FrontSoil[0].LimitAtTop.SiValue;

        Near.Relative(Limit(2), Limit(null), 1e-9);
        Near.Relative(1.5 * Limit(2), Limit(3), 1e-9);
    }
}
