using RiverSeismic.Sections;
using static RiverSeismic.Verification.NoteSections;

namespace RiverSeismic.Verification;

public sealed class FoundationSectionTests
{
    private static readonly Figures Note = Figures.WeirFoundation;
    private static readonly Force DeadLoad = Kn(967.89);

    [Theory]
    [InlineData(1, PhcClass.C, 4600)]
    [InlineData(2, PhcClass.C, 4600)]
    [InlineData(3, PhcClass.A, 1800)]
    public void Phc_moment_curvature(int number, PhcClass pileClass, double steel)
    {
        var spiral = Confinement.FromHoops(BarSize.D13, Mm(70), Mm(940), BarGrade.SD345, HoopShape.Circular);
        var options = new BendingOptions { Concrete = number == 1 ? ConcreteModel.ConfinedTypeII(spiral) : ConcreteModel.Unconfined };
        foreach (var (side, axial) in new[] { ("push", DeadLoad), ("pull", Force.Zero) })
        {
            var relation = Pile(pileClass, steel).MomentCurvatureAt(axial, options);
            foreach (var (name, point) in new[] { ("c", relation.Cracking), ("y", relation.FirstYield), ("u", relation.Ultimate) })
            {
                Note.Match($"phc.section{number}.{side}.M_{name}", point.Moment.Value.KilonewtonMeters);
                Note.Match($"phc.section{number}.{side}.phi_{name}", point.Curvature.Value.PerMeter);
            }
        }
    }

    [Fact]
    public void Phc_shear()
    {
        var pile = Pile(PhcClass.C, 4600);
        var capacity = pile.ShearCapacity(DeadLoad, KnM(2960.9), new Stirrups(2, BarSize.D13, Mm(70), BarGrade.SD345));
        var traced = Traced.WithInputs(capacity.Total);

        Note.Match("phc.shear.b", pile.Web().Width.Millimeters);
        Note.Match("phc.shear.d", pile.Web().EffectiveDepth.Millimeters);
        Note.Match("phc.shear.M0", traced.Single(value => value.Symbol == "M_0").SiValue / 1e3);
        Note.Match("phc.shear.cN", traced.Single(value => value.Symbol == "c_N").SiValue);
        Note.Match("phc.shear.Sc", capacity.Concrete.Value.Kilonewtons);
        Note.Match("phc.shear.Ss", capacity.Stirrups.Value.Kilonewtons);
        Note.Match("phc.shear.Ps", capacity.Total.Value.Kilonewtons);
        Note.Match("phc.shear.nPs", 54 * capacity.Total.Value.Kilonewtons);
    }

    [Theory]
    [InlineData("flow.top", 3758.71, 8078, 3700, 3578, 16721.1)]
    [InlineData("flow.bottom", 25342.5, 9060, 2500, 2280, 46895.2)]
    [InlineData("transverse.top", 15419.43, 18888, 2500, 2350, 59565.0)]
    [InlineData("transverse.bottom", 88449.68, 21034, 2500, 2248, 160708.8)]
    public void Slab_at_level_1(string place, double moment, double width, double thickness, double depth, double steel)
    {
        var bars = BarRow.OfArea(SectionFace.Bottom, Area.FromSquareMillimeters(steel), Mm(thickness - depth));
        var slab = RcSection.Rectangle(Mm(width), Mm(thickness), Concrete.C24, BarGrade.SD345, [bars]);
        var stresses = slab.StressesUnder(KnM(moment), Force.Zero);
        var relation = slab.MomentCurvatureAt(Force.Zero, new BendingOptions { CrackingCountsSteel = false });

        Note.Match($"slab.L1.{place}.x", stresses.NeutralAxisDepth.Value.Millimeters);
        Note.Match($"slab.L1.{place}.sigma_c", stresses.Concrete.Value.Megapascals);
        Note.Match($"slab.L1.{place}.sigma_s", stresses.BarTension.Value.Megapascals);
        Note.Match($"slab.L1.{place}.M_u", relation.Ultimate.Moment.Value.KilonewtonMeters);
        Note.Match($"slab.L1.{place}.M_c", relation.Cracking.Moment.Value.KilonewtonMeters);
        Assert.All(
            slab.CheckMinimumSteel(KnM(moment), Force.Zero, StressCondition.Seismic), check => Assert.Equal(Verdict.Pass, check.Verdict));
    }

    private static PhcSection Pile(PhcClass pileClass, double steel) =>
        new(Mm(1000), Mm(130), pileClass, Area.FromSquareMillimeters(steel), Mm(440));
}
