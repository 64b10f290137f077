using RiverSeismic.Sections;
using static RiverSeismic.Verification.NoteSections;

namespace RiverSeismic.Verification;

/// <summary>
/// Table 3.2-3. The M/N ratios are not printed, so the axial force is found from the printed M_y, which is then an input.
/// </summary>
public sealed class IntakePitSectionTests
{
    // By section: the thickness in mm, and the bars of each face in cm².
    private static readonly (double Thickness, double Steel)[] Members =
        [(1200, 28.65), (1500, 19.86), (1500, 50.67), (1200, 38.71), (1200, 50.67), (1000, 19.86), (1500, 64.24), (1000, 28.65)];

    public static TheoryData<int, double[], double[], double[]> PrintedRows => new()
    {
        { 1, [1.27e-4, 9.41e-5], [894.2, 661.4], [1266.9, 664.5] },
        { 2, [1.40e-4, 9.95e-5], [981.6, 699.3], [3264.3, 1631.0] },
        { 3, [1.49e-4, 1.38e-4], [537.7, 495.5], [1479.2, 1250.0] },
        { 4, [1.60e-4, 1.38e-4], [574.5, 495.2], [2047.3, 1518.5] },
        { 5, [1.47e-4, 1.33e-4], [529.2, 477.7], [1127.8, 910.7] },
        { 6, [1.89e-4, 1.45e-4], [394.2, 302.7], [765.2, 441.2] },
        { 7, [1.31e-4, 1.10e-4], [921.6, 774.2], [3410.6, 2398.1] },
        { 8, [1.88e-4, 1.53e-4], [391.6, 319.0], [1016.6, 668.0] },
    };

    [Theory]
    [MemberData(nameof(PrintedRows))]
    public void Trilinear_points_along_the_load_path(int row, double[] crackingCurvatures, double[] crackingMoments, double[] yieldMoments)
    {
        // The rows are mislabelled. A row belongs to the section with its stiffness that needs the most even axial forces to yield.
        var stiffness = crackingMoments[0] / crackingCurvatures[0];
        var number = Enumerable.Range(1, Members.Length)
            .Where(candidate => Math.Abs((Strip(candidate).Rigidity().KilonewtonSquareMeters / stiffness) - 1) < 0.01)
            .MinBy(candidate => Math.Abs(yieldMoments.Sum(moment => AxialAtYield(Strip(candidate), moment))));
        var strip = Strip(number);
        var axial = Array.ConvertAll(yieldMoments, moment => AxialAtYield(strip, moment));
        var relations = yieldMoments.Zip(axial, (moment, force) => strip.MomentCurvatureAlong(KnM(moment), Kn(force))).ToArray();
        var id = $"mphi.section{number}";

        Assert.Equal(row, Figures.IntakePit[$"{id}.number"].Printed.GetValue<int>());
        Figures.IntakePit.Match($"{id}.number", number);
        Figures.IntakePit.Match($"{id}.phi_cr", crackingMoments.Select(moment => moment / strip.Rigidity().KilonewtonSquareMeters));
        Figures.IntakePit.Match($"{id}.N_at_yield", relations.Select(relation => relation.FirstYield.AxialForce.Kilonewtons));
        Figures.IntakePit.Match($"{id}.phi_y", relations.Select(relation => relation.FirstYield.Curvature.Value.PerMeter));
        Figures.IntakePit.Match($"{id}.M_cr", relations.Select(relation => relation.Cracking.Moment.Value.KilonewtonMeters));
    }

    private static RcSection Strip(int number)
    {
        var (thickness, steel) = Members[number - 1];
        var rows = new[] { SectionFace.Top, SectionFace.Bottom }.Select(
            face => BarRow.OfArea(face, Area.FromSquareCentimeters(steel), Mm(100)));
        return RcSection.WallStrip(Mm(thickness), Concrete.C24, BarGrade.SD345, rows);
    }

    private static double AxialAtYield(RcSection strip, double moment) => MathNet.Numerics.RootFinding.Brent.FindRoot(
        axial => strip.MomentCurvatureAt(Kn(axial)).FirstYield.Moment.Value.KilonewtonMeters - moment,
        0.95 * strip.Interaction().TensionCapacity.Kilonewtons,
        0.25 * strip.Interaction().SquashLoad.Kilonewtons,
        1e-4);
}
