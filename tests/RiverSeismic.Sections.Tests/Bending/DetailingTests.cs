using static RiverSeismic.Sections.Tests.Examples;

namespace RiverSeismic.Sections.Tests;

public sealed class DetailingTests
{
    [Theory]
    [InlineData("D13", 150, 1000, HoopShape.Rectangular, true, "hooks and laps were not seen")]
    [InlineData("D16", 300, 500, HoopShape.Rectangular, false, "more than 150 mm apart")]
    [InlineData("D16", 151, 500, HoopShape.Circular, false, "more than 150 mm apart")]
    [InlineData("D10", 100, 500, HoopShape.Rectangular, false, "D13 or more")]
    [InlineData("D19", 100, 1001, HoopShape.Rectangular, false, "more than 1 m")]
    [InlineData("D19", 100, 1800, HoopShape.Circular, true, "hooks and laps were not seen")]
    public void The_hoops_show_whether_the_limit_lies_past_the_peak(
        string size, double spacing, double length, HoopShape shape, bool meets, string why)
    {
        var hoops = Confinement.FromHoops(BarSize.Parse(size), Mm(spacing), Mm(length), BarGrade.SD345, shape);
        double atPeak = ConcreteModel.ConfinedTypeI(hoops).UltimateStrain(Concrete.C24).Value;

        Assert.Equal(meets, hoops.MeetsDetailing);
        Assert.False(hoops.IsDetailingStated);
        Assert.Equal(meets, Limit(hoops).Value > atPeak);
        Assert.Contains(why, Limit(hoops).Note.English, StringComparison.Ordinal);
    }

    [Fact]
    public void Round_bars_and_a_bare_ratio_do_not_meet_the_rules()
    {
        Assert.False(Confinement.FromHoops(BarSize.Round(Mm(16)), Mm(100), Mm(500), BarGrade.SD295).MeetsDetailing);
        Assert.False(Confinement.FromHoops(BarSize.D16, Mm(100), Mm(500), BarGrade.SR235).MeetsDetailing);
        Assert.False(new Confinement(0.018, BarGrade.SD345).MeetsDetailing);
    }

    [Fact]
    public void A_statement_wins_and_stands_beside_what_the_hoops_show()
    {
        var wide = Confinement.FromHoops(BarSize.D16, Mm(300), Mm(500), BarGrade.SD345);
        Confinement stated = wide with { MeetsDetailing = true };
        Traced given = Limit(stated).Inputs.Single(input => input.Origin == Origin.Given);

        Assert.True(stated.IsDetailingStated);
        Assert.Equal((1, 0), (given.SiValue, given.DerivedSiValue));
        Assert.Contains("as stated, although the hoops are more than 150 mm", Limit(stated).Note.English, StringComparison.Ordinal);
        Assert.Equal(UltimateCurvature(wide with { MeetsDetailing = false }), UltimateCurvature(wide));
        Assert.True(UltimateCurvature(stated) > 1.2 * UltimateCurvature(wide));
    }

    private static Traced<double> Limit(Confinement hoops) => ConcreteModel.ConfinedTypeII(hoops).UltimateStrain(Concrete.C24);

    private static double UltimateCurvature(Confinement hoops) =>
        Pillar().MomentCurvatureAt(Kn(500), new() { Concrete = ConcreteModel.ConfinedTypeII(hoops) }).Ultimate.Curvature.SiValue;
}
