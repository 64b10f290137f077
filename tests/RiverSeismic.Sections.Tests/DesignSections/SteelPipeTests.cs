using static RiverSeismic.Sections.Tests.Examples;

namespace RiverSeismic.Sections.Tests;

public sealed class SteelPipeTests
{
    private static readonly double PlasticMoment = 315e6 * (Math.Pow(0.4, 3) - Math.Pow(0.372, 3)) / 6;
    private static readonly double SquashLoad = 315e6 * Math.PI * 0.386 * 0.014;

    [Theory]
    [InlineData(0)]
    [InlineData(0.3)]
    [InlineData(-0.5)]
    [InlineData(0.8)]
    public void Formula_fibres_and_slices_reach_the_plastic_interaction_curve(double share)
    {
        var axial = Force.FromNewtons(share * SquashLoad);
        var expected = PlasticMoment * Math.Cos(Math.PI / 2 * share);
        var relation = Tube().MomentCurvatureAt(axial);

        var fibres = Tube().ToFibreSection(hardeningRatio: 0, fibreCount: 240).Bend(axial, Series.FromSi<Curvature>(Path(100, 2.0)));

        Near.Relative(expected, relation.Ultimate.Moment.SiValue, 1e-9);
        Near.Relative(expected, fibres.Moments.SiValues[^1], 2e-3);
        Near.Relative(expected, relation.At(Curvature.FromPerMeter(2)).Moment.SiValue, 2e-3);
    }

    [Fact]
    public void The_usual_24_fibres_are_within_half_a_per_cent()
    {
        var moments = Tube().ToFibreSection(hardeningRatio: 0).Bend(Force.Zero, Series.FromSi<Curvature>([0.001, 1])).Moments;

        Near.Relative(0.001 * Tube().Rigidity().NewtonSquareMeters, moments[0].NewtonMeters, 5e-3);
        Near.Relative(PlasticMoment, moments[1].NewtonMeters, 5e-3);
    }

    [Fact]
    public void The_skeleton_is_elastic_to_the_plastic_moment_and_then_level()
    {
        var law = Tube().MomentCurvatureAt(Force.Zero).ToLaw();

        Near.Relative(Tube().Rigidity().NewtonSquareMeters, law.InitialTangent, 1e-9);
        Near.Relative(PlasticMoment, law.Backbone(5).Stress, 1e-9);
    }

    [Fact]
    public void Corrosion_is_taken_from_each_surface()
    {
        var pile = new SteelPipeSection(Mm(800), Mm(12), SteelGrade.SKK400, Mm(1), Mm(0.5));
        var (area, modulus) = (
            Math.PI / 4 * ((0.798 * 0.798) - (0.777 * 0.777)), Math.PI / 32 * (Math.Pow(0.798, 4) - Math.Pow(0.777, 4)) / 0.798);
        var check = pile.CheckStresses(KnM(-900), Kn(-1000), StressCondition.Seismic).Single();

        Near.Relative((235e6 - (1e6 / area)) * modulus, pile.MomentCurvatureAt(Kn(1000)).FirstYield.Moment.SiValue, 1e-9);
        Near.Relative(((1e6 / area) + (9e5 / modulus)) / 210e6, check.Ratio.Value, 1e-9);
        Assert.Equal(Verdict.Fail, check.Verdict);
        Near.Relative(2e6 / area / 120e6, pile.CheckShearStress(Kn(-1000), StressCondition.Seismic).Ratio.Value, 1e-9);
    }

    [Fact]
    public void Impossible_pipes_are_refused()
    {
        Refused("leave nothing", () => new SteelPipeSection(Mm(400), Mm(2), SteelGrade.STK400, Mm(1), Mm(1)));
        Refused("below the radius", () => new SteelPipeSection(Mm(400), Mm(200), SteelGrade.STK400, Mm(1)));
        Refused("outside the wall", () => new PhcSection(Mm(1000), Mm(130), PhcClass.A, Mm2(1800), Mm(300)));
        Refused("would yield", () => new PhcSection(Mm(1000), Mm(130), PhcClass.C, Mm2(1800), Mm(440)));
    }
}
