using RiverSeismic.Sections;
using static RiverSeismic.Verification.NoteSections;

namespace RiverSeismic.Verification;

/// <summary>Textbook examples and a column test. This assembly sees the public API only, so its own law and section are a user's.</summary>
public sealed class PublishedSectionTests
{
    // Warner, Foster and Kilpatrick, Reinforced Concrete Basics (2007), example 3.1.
    [Fact]
    public void Cracked_rectangle()
    {
        var concrete = new Concrete(Pressure.FromMegapascals(32))
        {
            Modulus = Traced.Given("E_c", Pressure.FromMegapascals(30100)),
            TensileStrength = Traced.Given("σ_bt", Pressure.FromMegapascals(1)),
            ModularRatio = Traced.Given("n", 200000 / 30100.0),
        };
        var beam = RcSection.Rectangle(
            Mm(300), Mm(450), concrete, BarGrade.SD490, [BarRow.OfArea(SectionFace.Bottom, Area.FromSquareMillimeters(1350), Mm(60))]);

        var cracking = beam.MomentCurvatureAt(Force.Zero, new() { SteelDisplacesConcrete = true }).Cracking;
        var stresses = beam.StressesUnder(KnM(100), Force.Zero);

        Near.Relative(11.4, cracking.Moment.Value.KilonewtonMeters, 0.01);
        Near.Relative(2.47e-3, cracking.Moment.SiValue / cracking.Curvature.SiValue / 30100e6, 0.01);
        Near.Relative(125, stresses.NeutralAxisDepth.Value.Millimeters, 0.01);
        Near.Relative(821e-6, 100e3 * stresses.NeutralAxisDepth.Value.Meters / stresses.Concrete.SiValue, 0.01);
        Near.Relative(15.3, stresses.Concrete.Value.Megapascals, 0.01);
        Near.Relative(213, stresses.BarTension.Value.Megapascals, 0.01);
    }

    // The same book, example 5.2, with its rectangular stress block as a user's law.
    [Theory]
    [InlineData(6108, 672, 526.0)]
    [InlineData(2939, 826, 287.0)]
    [InlineData(0, 306, null)]
    public void Column_interaction(double axial, double moment, double? neutralAxis)
    {
        var grade = new BarGrade("500N", Pressure.FromMegapascals(500), Pressure.FromMegapascals(200));
        var rows = new[] { SectionFace.Top, SectionFace.Bottom }.Select(
            face => BarRow.OfArea(face, Area.FromSquareMillimeters(1200), Mm(74)));
        var block = ConcreteModel.FromLaw(new StressBlock(0.85 * 40e6, (1 - 0.77) * 0.003), 0.003);

        var column = RcSection.Rectangle(Mm(400), Mm(600), Concrete.C40, grade, rows);

        // The book fixes the neutral axis, and finds both forces.
        var found = neutralAxis is { } depth
            ? MathNet.Numerics.RootFinding.Brent.FindRoot(
                force => Ultimate(force).NeutralAxisDepth.Value.Millimeters - depth, 2000, 7000, 1e-4)
            : 0;

        Near.Relative(axial, found, 0.015);
        Near.Relative(moment, Ultimate(found).Moment.Value.KilonewtonMeters, 0.015);

        SectionPoint Ultimate(double force) =>
            column.MomentCurvatureAt(Kn(force), new() { Concrete = block, SteelDisplacesConcrete = true }).Ultimate;
    }

    // Takemura and Kawashima (1997), test 6, as the PEER Structural Performance Database lists it: 170.59 kN at 1.245 m.
    [Fact]
    public void The_design_strength_of_a_tested_pier_is_on_the_safe_side()
    {
        var outline = Outline.Rectangle(Mm(400), Mm(400));
        var grade = new BarGrade("tested", Pressure.FromMegapascals(363), Pressure.FromMegapascals(180));
        var hoops = Confinement.FromHoops(
            BarSize.Round(Mm(6)), Mm(70), Mm(339), new("hoops", Pressure.FromMegapascals(368), Pressure.FromMegapascals(180)));
        var pier = new RcSection(
            outline, new Concrete(Pressure.FromMegapascals(35.9)), Bar.Around(outline, Mm(39.85), Mm(64), BarSize.D13, grade));

        var ultimate = pier.MomentCurvatureAt(Kn(157), new() { Concrete = ConcreteModel.ConfinedTypeII(hoops) }).Ultimate;

        Assert.Equal(20, pier.Bars.Count);
        Assert.InRange(ultimate.Moment.Value.KilonewtonMeters / 1.245 / 170.59, 0.75, 1);
    }

    [Fact]
    public void A_users_law_serves_as_a_fibre_and_a_users_section_can_be_bent()
    {
        var law = new Saturating(2e11, 3e8);
        var flanges = new FibreSection(new[] { -200, 200 }.Select(y => new Fibre(law, Area.FromSquareMeters(0.01), Mm(y))));
        var path = Series.FromSi<Curvature>([0.002, 0.01, -0.004]);

        var fibres = flanges.Bend(Force.Zero, path).Moments;
        var own = new Eccentric(1e9, 0.1, 5e7).Bend(Kn(1000), path).Moments;

        for (var i = 0; i < path.Count; i++)
        {
            Near.Relative(0.004 * 3e8 * Math.Tanh(2e11 * 0.2 * path[i].PerMeter / 3e8), fibres[i].NewtonMeters, 1e-9);
            Near.Relative((5e7 * path[i].PerMeter) + (1e6 * 0.1), own[i].NewtonMeters, 1e-5);
        }
    }

    private sealed class StressBlock(double stress, double start) : UniaxialLaw
    {
        public override int StateSize => 0;

        public override double InitialTangent => 0;

        public override IReadOnlyList<LawPoint> Corners => [new(-start, -stress)];

        public override LawResponse Update(double strain, ReadOnlySpan<double> committed, Span<double> trial) =>
            new(strain < -start ? -stress : 0, 0);
    }

    private sealed class Saturating(double modulus, double strength) : UniaxialLaw
    {
        public override int StateSize => 0;

        public override double InitialTangent => modulus;

        public override LawResponse Update(double strain, ReadOnlySpan<double> committed, Span<double> trial)
        {
            var share = Math.Tanh(modulus * strain / strength);
            return new LawResponse(strength * share, modulus * (1 - (share * share)));
        }
    }

    /// <summary>An elastic section whose centroid lies off the member's axis.</summary>
    private sealed class Eccentric(double axial, double offset, double bending) : BeamSection
    {
        public override int StateSize => 0;

        public override bool IsSpatial => false;

        public override void Update(
            ReadOnlySpan<double> deformation, ReadOnlySpan<double> committed, Span<double> trial, Span<double> forces, Span<double> tangent)
        {
            forces[0] = axial * (deformation[0] - (offset * deformation[1]));
            forces[1] = (bending * deformation[1]) - (offset * forces[0]);
            (tangent[0], tangent[1], tangent[2], tangent[3]) = (
                axial, -axial * offset, -axial * offset, bending + (axial * offset * offset));
        }
    }
}
