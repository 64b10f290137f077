using RiverSeismic.Sections;
using static RiverSeismic.Verification.NoteSections;

namespace RiverSeismic.Verification;

public sealed class WeirSectionTests
{
    private static readonly Figures Note = Figures.WeirSuperstructure;
    private static readonly StressCondition Level1 = StressCondition.Seismic;

    // The forces are those of tables 3.2.23, 3.2.27, 3.3.13 and 3.3.17, with B and D of the flow direction put right.
    [Theory]
    [InlineData("flow", "A", 2510.6, 1489.2, 660.9)]
    [InlineData("flow", "B", 1682.8, 912.4, 516.7)]
    [InlineData("flow", "C", 3146.1, 4740.9, 896.7)]
    [InlineData("flow", "D", 2707.3, 4139.7, 746.4)]
    [InlineData("flow", "E", 7653.8, 1492.7, 6732.1)]
    [InlineData("flow", "F", 10356.4, 1492.7, 3723.3)]
    [InlineData("transverse", "A", 3152.9, -133.4, 760.4)]
    [InlineData("transverse", "B", 1701.0, -722.4, 613.2)]
    [InlineData("transverse", "C", 3252.5, 6363.5, 797.1)]
    [InlineData("transverse", "D", 1861.6, 5774.5, 657.0)]
    [InlineData("transverse", "E", 2877.0, 649.9, 4076.1)]
    [InlineData("transverse", "F", 3154.4, 649.9, 3248.4)]
    public void Level_1_columns_and_beams(string direction, string point, double moment, double axial, double shear)
    {
        var section = (direction, point) switch
        {
            ("flow", "E" or "F") => Layered(3000, 4000, (3850, 19)),
            ("flow", _) => Layered(1750, 2000, (150, 9), (1850, 9)),
            (_, "E") => Layered(2000, 4000, (3880, 15)),
            (_, "F") => Layered(2000, 4000, (3880, 9)),
            _ => Layered(2000, 1750, (150, 15), (250, 8), (1500, 8), (1600, 15)),
        };
        var id = $"{direction}.L1.section.{point}";

        MatchLevel1(id, section, KnM(moment), Kn(axial), new BendingOptions());
        MatchSteel(id, section, KnM(moment), Kn(axial), SectionFace.Top);
        Note.Match($"{id}.tau", section.Web(SectionFace.Top).MeanStress(Kn(shear)).Value.Megapascals);
    }

    [Theory]
    [InlineData("flow", SectionFace.Top, 159228.8, 38418.9, 21661.9, 2000, 17470)]
    [InlineData("transverse", SectionFace.Right, 122947.1, 38426.3, 10474.7, 11671, 4264)]
    public void Pier_base(string direction, SectionFace face, double moment, double axial, double shear, double width, double depth)
    {
        var pier = Pier();
        var id = $"{direction}.L1.section.G";
        var web = pier.Web(face) with { Width = Mm(width), EffectiveDepth = Mm(depth) };

        Note.Match($"{direction}.pier.I", pier.Outline.SecondMoment(face).MetersToTheFourth);
        Note.Match($"{id}.tau", web.MeanStress(Kn(shear)).Value.Megapascals);
        MatchLevel1(id, pier, KnM(moment), Kn(axial), new BendingOptions { Compressed = face, CrackingCountsSteel = false });
        if (direction == "transverse")
        {
            MatchSteel(id, pier, KnM(moment), Kn(axial), face);
        }
    }

    // The spring lies at the middle of the plastic hinge, below the load at the printed height (appendix 2).
    [Theory]
    [InlineData("flow", SectionFace.Top, 10.85, 1.85)]
    [InlineData("transverse", SectionFace.Right, 11.451, 1.84)]
    public void Pier_hinge(string direction, SectionFace face, double height, double hingeLength)
    {
        var ultimate = Pier().MomentCurvatureAt(Kn(39475), Confined(0.0059, face)).Ultimate.Moment.Value;

        Note.Match($"{direction}.pier.My", ultimate.KilonewtonMeters * (height - (hingeLength / 2)) / height);
    }

    [Theory]
    [InlineData("flow.column.bottom", SectionFace.Top, 0.015, 0.665, 3115)]
    [InlineData("flow.column.top", SectionFace.Top, 0.015, 0.665, 2555)]
    [InlineData("transverse.column.bottom", SectionFace.Right, 0.0093, 0.69, 3115)]
    [InlineData("transverse.column.top", SectionFace.Right, 0.0093, 0.69, 2555)]
    public void Column_hinges(string id, SectionFace face, double hoops, double hingeLength, double axial)
    {
        var relation = Column().MomentCurvatureAt(Kn(axial), Confined(hoops, face));

        Note.Match($"{id}.My", relation.Ultimate.Moment.Value.KilonewtonMeters);
        Note.Match($"{id}.theta_y", relation.YieldCurvature.Value.PerMeter * hingeLength);
        Note.Match($"{id}.theta_u", relation.Ultimate.Curvature.Value.PerMeter * hingeLength);
    }

    [Theory]
    [InlineData("flow", "tension", -2420)]
    [InlineData("flow", "compression", 8960)]
    [InlineData("transverse", "tension", -2242)]
    [InlineData("transverse", "compression", 2267)]
    public void Deck_beams(string direction, string load, double axial)
    {
        var beam = direction == "flow" ? FlowBeam() : TransverseBeams();
        foreach (var (inTension, compressed) in new[] { ("top", SectionFace.Bottom), ("bottom", SectionFace.Top) })
        {
            var relation = beam.MomentCurvatureAt(
                Kn(axial), Confined(0.005, compressed) with { CrackingCountsSteel = direction == "flow" });
            var id = $"{direction}.beam.{load}.{inTension}";

            Note.Match($"{id}.Mc", relation.Cracking.Moment.Value.KilonewtonMeters);
            Note.Match($"{id}.My0", relation.FirstYield.Moment.Value.KilonewtonMeters);
            Note.Match($"{id}.Mu", relation.Ultimate.Moment.Value.KilonewtonMeters);
        }
    }

    [Theory]
    [InlineData("flow.shear.column", 2, 1750, 1850, 5781.6, 1433)]
    [InlineData("flow.shear.pier", 1, 2000, 16100, 0, 2579)]
    [InlineData("flow.shear.beam", 1, 3000, 3850, 12205.6, 2710)]
    [InlineData("transverse.shear.column", 2, 2000, 1567, 14775.2, 1146)]
    [InlineData("transverse.shear.pier", 1, 11671, 4350, 0, 2865)]
    [InlineData("transverse.shear.beam", 1, 4000, 3850, 19272, 2292)]
    public void Shear_capacities(string id, int count, double width, double depth, double steel, double hoops)
    {
        var web = new ShearSection
        {
            Width = Mm(width),
            EffectiveDepth = Mm(depth),
            TensionSteel = Area.FromSquareMillimeters(steel),
            Concrete = Concrete.C24,
            Stirrups = [new Stirrups(Area.FromSquareMillimeters(hoops), Mm(150), BarGrade.SD345)],
        };
        var plain = web.Capacity();

        Note.Match($"{id}.ce", plain.Concrete.Inputs.Single(input => input.Symbol == "c_e").SiValue);
        Note.Match($"{id}.cpt", plain.Concrete.Inputs.Single(input => input.Symbol == "c_pt").SiValue);
        Note.Match($"{id}.Ss", count * plain.Stirrups.Value.Kilonewtons);
        Note.Match($"{id}.Ps0", count * plain.Total.Value.Kilonewtons);
        if (!id.EndsWith("beam", StringComparison.Ordinal))
        {
            foreach (var (level, options) in new[] { ("2-1", ShearOptions.TypeI), ("2-2", ShearOptions.TypeII) })
            {
                Note.Match($"{id}.Sc.{level}", count * web.Capacity(options).Concrete.Value.Kilonewtons);
                Note.Match($"{id}.Ps.{level}", count * web.Capacity(options).Total.Value.Kilonewtons);
            }
        }
    }

    // The printed b, d, A_w and P_s0 of one member (3.2.4, 3.3.4). The last figure is how far below P_s0 the derived web may fall.
    [Theory]
    [InlineData("flow column", 1750, 1850, 1433, 12384.9 / 2, 0.02)]
    [InlineData("transverse column", 2000, 1567, 1146, 9535.7 / 2, 0.01)]
    [InlineData("flow beam", 3000, 3850, 2710, 23261.0, 0.01)]
    [InlineData("transverse beams", 4000, 3850, 2292, 20840.4, 0.01)]
    [InlineData("flow pier", 2000, 16100, 2579, 88115.3, 0.05)]
    [InlineData("transverse pier", 11671, 4350, 2865, 35040.6, 0.15)]
    public void A_derived_web_is_not_above_the_printed_one(
        string member, double width, double depth, double hoops, double capacity, double shortfall)
    {
        // The transverse column and the beams have their printed rows. The pier's outline and bars are reconstructed.
        (RcSection section, SectionFace face) = member switch
        {
            "flow column" => (Column(), SectionFace.Top),
            "transverse column" => (Layered(2000, 1750, (150, 15), (250, 8), (1500, 8), (1600, 15)), SectionFace.Top),
            "flow beam" => (new RcSection(FlowBeam().Outline, Concrete.C24, FlowBeam().Bars.TakeLast(1)), SectionFace.Top),
            "transverse beams" => (Layered(4000, 4000, (150, 18), (3850, 30)), SectionFace.Top),
            "flow pier" => (Pier(), SectionFace.Top),
            _ => (Pier(), SectionFace.Right),
        };
        ShearSection web = section.Web(face, new Stirrups(Area.FromSquareMillimeters(hoops), Mm(150), BarGrade.SD345));

        // The Note rounds its factors to three decimals.
        const double Most = 1.0005;
        Assert.InRange(web.Width.Millimeters / width, 1 - shortfall, Most);
        Assert.InRange(web.EffectiveDepth.Millimeters / depth, 1 - shortfall, Most);
        Assert.InRange(web.Capacity().Total.Value.Kilonewtons / capacity, 1 - shortfall, Most);
    }

    private static BendingOptions Confined(double hoops, SectionFace face) =>
        new() { Compressed = face, Concrete = ConcreteModel.ConfinedTypeI(new Confinement(hoops, BarGrade.SD345)) };

    private static void MatchLevel1(string id, RcSection section, Torque moment, Force axial, BendingOptions options)
    {
        var stresses = section.StressesUnder(moment, axial, options.Compressed);
        var relation = section.MomentCurvatureAt(axial, options);

        Note.Match($"{id}.x", stresses.NeutralAxisDepth.Value.Millimeters);
        Note.Match($"{id}.sigma_c", stresses.Concrete.Value.Megapascals);
        Note.Match($"{id}.sigma_s", stresses.BarTension.Value.Megapascals);
        Note.Match($"{id}.Mu", relation.Ultimate.Moment.Value.KilonewtonMeters);
        Note.Match($"{id}.Mc", relation.Cracking.Moment.Value.KilonewtonMeters);
    }

    private static void MatchSteel(string id, RcSection section, Torque moment, Force axial, SectionFace face)
    {
        Note.Match($"{id}.As_required", section.RequiredSteel(moment, axial, Level1, face).Value.SquareMillimeters);
        Note.Match($"{id}.As_minimum", section.MinimumSteel(moment, axial, Level1, face).Value.SquareMillimeters);
    }
}
