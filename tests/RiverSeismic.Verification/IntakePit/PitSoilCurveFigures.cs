using RiverSeismic.Ground;

namespace RiverSeismic.Verification;

/// <summary>The Ramberg-Osgood soils of the intake-pit example, table 3.2-1: from parameters to the test point, and back.</summary>
public class PitSoilCurveFigures
{
    [Theory]
    [InlineData("sand1", 5.0e-4, 2.8e-4, 0.79, 0.82)]
    [InlineData("sand2", 3.8e-3, 6.2e-4, 5.16, 1.28)]
    public void The_printed_parameters_give_the_test_point(string soil, double strain, double referenceStrain, double alpha, double beta)
    {
        var curves = new RambergOsgoodCurves(referenceStrain, alpha, beta);
        Figures.IntakePit.Match($"ro.{soil}.G_G0", curves.ModulusRatio(strain));
        Figures.IntakePit.Match($"ro.{soil}.h", curves.Damping(strain));
    }

    [Theory]
    [InlineData("sand1", 5.0e-4, 0.56, 0.08)]
    [InlineData("sand2", 3.8e-3, 0.16, 0.21)]
    public void The_test_point_gives_the_printed_parameters(string soil, double strain, double modulusRatio, double damping)
    {
        var curves = RambergOsgoodCurves.Fit(strain, modulusRatio, damping);
        Figures.IntakePit.Match($"ro.{soil}.gamma_y", curves.ReferenceStrain);
        Figures.IntakePit.Match($"ro.{soil}.alpha", curves.Alpha);
        Figures.IntakePit.Match($"ro.{soil}.beta", curves.Beta);
    }
}
