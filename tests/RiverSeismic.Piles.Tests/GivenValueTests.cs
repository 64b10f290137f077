namespace RiverSeismic.Piles.Tests;

public class GivenValueTests
{
    [Fact]
    public void The_given_values_of_a_pile_stand_beside_those_of_a_run_without_them()
    {
        Pile given = SteelPile() with
        {
            TipResistance = KPa(5000),
            SkinFriction = new Dictionary<int, Pressure> { [1] = KPa(20) },
            AxialSpring = SpringStiffness.FromNewtonsPerMeter(3e8),
            LoadedWidth = M(2),
            EffectiveWeight = ForcePerLength.FromKilonewtonsPerMeter(3),
        };
        CheckReport report = Verify(OnPiles(given), Case(), options: Options with { AllowableDisplacement = Mm(15) });

        AssertBeside(Verify(OnPiles(SteelPile()), Case()), report, "q_d", "f_1", "K_V", "B_H", "δ_a");
        Near.Relative(Math.PI * 0.786 * 0.014 * (77e3 - 9.8e3), Given(report, "w").DerivedSiValue.Value, 1e-3);
    }

    [Fact]
    public void The_given_values_of_a_caisson_stand_beside_those_of_a_run_without_them()
    {
        FoundationLoadCase yielding = Case(level2: 2) with { MayYield = true };
        CheckReport plain = Verify(Caisson(), yielding);
        CaissonFoundation given = Caisson() with { Contact = new BaseContact { Friction = 0.6, UltimateBearing = KPa(4000) } };

        AssertBeside(plain, Verify(given, yielding), "tanφ_B", "q_u");
        AssertBeside(plain, Verify(Caisson(), yielding, options: Options with { AllowableDuctility = 3 }), "μ_FL");
    }

    [Fact]
    public void A_value_that_cannot_be_derived_may_still_be_given()
    {
        Pile stub = SteelPile(6) with { TipResistance = KPa(900), AxialSpring = SpringStiffness.FromNewtonsPerMeter(3e8) };
        CheckReport report = Verify(OnPiles(stub), Case(level2: null));

        Assert.Null(Given(report, "q_d").DerivedSiValue);
        Assert.Null(Given(report, "K_V").DerivedSiValue);
    }

    private static Traced Given(CheckReport report, string symbol) => report.GivenValues.Single(value => value.Symbol == symbol);

    private static void AssertBeside(CheckReport plain, CheckReport given, params string[] symbols) => Assert.All(
        symbols,
        symbol => Near.Relative(
            plain.Values.First(value => value.Symbol == symbol).SiValue, Given(given, symbol).DerivedSiValue.Value, 1e-9));
}
