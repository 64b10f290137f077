using static RiverSeismic.Sections.Tests.Examples;

namespace RiverSeismic.Sections.Tests;

public sealed class GivenValueTests
{
    [Fact]
    public void A_replaced_material_constant_keeps_the_catalogue_value_beside_it()
    {
        Concrete once = Concrete.C24 with { Modulus = Traced.Given("E_c", Mpa(27000)) };
        Concrete twice = once with { Modulus = Traced.Input("E_c", Mpa(28000)) };

        Near.Relative(25000e6, once.Modulus.DerivedSiValue.Value, 1e-12);
        Near.Relative(25000e6, twice.Modulus.DerivedSiValue.Value, 1e-12);
        Assert.Equal(Origin.Given, twice.Modulus.Origin);
        Assert.Equal(0.18, (BarGrade.SD345 with { BreakingStrain = Traced.Given("ε_su", 0.1) }).BreakingStrain.DerivedSiValue);
        Assert.Equal(80e6, (SteelGrade.SKK400 with { AllowableShear = Traced.Given("τ", Mpa(90)) }).AllowableShear.DerivedSiValue);
        Assert.Equal(0.2, (Confinement.None with { Alpha = Traced.Given("α", 1.0) }).Alpha.DerivedSiValue);
    }

    [Fact]
    public void Replaced_sizes_and_factors_of_a_web_stand_beside_the_derived_ones()
    {
        ShearSection web = Beam(3500).Web(SectionFace.Top);
        ShearCapacity replaced = (web with { EffectiveDepth = Mm(750) }).Capacity(new() { DepthFactor = 1.2 });

        Assert.Empty(Given(web.Capacity()));
        Assert.Equal([("c_e", 1.0), ("d", 0.7)], Given(replaced).Order());

        static IEnumerable<(string, double)> Given(ShearCapacity capacity) => Traced.WithInputs(capacity.Total)
            .Where(value => value.Origin == Origin.Given)
            .Select(value => (value.Symbol, Math.Round(value.DerivedSiValue.Value, 9)))
            .Distinct();
    }
}
