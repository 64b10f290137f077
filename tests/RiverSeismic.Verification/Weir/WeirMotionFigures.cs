using RiverSeismic.Spectra;

namespace RiverSeismic.Verification;

/// <summary>The standard seismic coefficients of Technical Note 4103, at its printed periods.</summary>
public class WeirMotionFigures
{
    [Theory]
    [InlineData("flow.L1", MotionLevel.Level1, 0.245)]
    [InlineData("flow.L2-1", MotionLevel.Level21, 0.335)]
    [InlineData("flow.L2-2", MotionLevel.Level22, 0.335)]
    [InlineData("transverse.L1", MotionLevel.Level1, 0.433)]
    [InlineData("transverse.L2-1", MotionLevel.Level21, 0.712)]
    [InlineData("transverse.L2-2", MotionLevel.Level22, 0.712)]
    public void Standard_coefficients(string id, MotionLevel level, double period) => Figures.WeirFoundation.Match(
        "kh0." + id,
        new DesignMotion(Edition.Draft2007, level, GroundType.II, SeismicZone.A2).StandardCoefficient(Duration.FromSeconds(period)).Value);
}
