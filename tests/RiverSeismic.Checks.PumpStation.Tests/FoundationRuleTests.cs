using RiverSeismic.Piles;
using RiverSeismic.Sections;
using RiverSeismic.SoilStructure;
using static RiverSeismic.Checks.PumpStation.Tests.Stations;

namespace RiverSeismic.Checks.PumpStation.Tests;

public class FoundationRuleTests
{
    [Fact]
    public void ASmoothBaseOnWeakGroundFailsAndIsNotSparedLevel2()
    {
        var contact = new BaseContact { Friction = 0.02, UltimateBearing = Pressure.FromKilopascals(60) };
        CheckReport report = Verify(Station().On(new BoxOnGround { Contact = contact }), Firm);

        AssertFails(report, "pump.base.bearing.l1", "pump.base.sliding.l1");
        Assert.Equal(Verdict.Incomplete, report["pump.base.level2"].Verdict);
        Assert.Equal(Verdict.Incomplete, report["pump.base.displacement"].Verdict);
    }

    [Fact]
    public void ATallHouseOverturnsAShallowStation() =>
        AssertFails(Verify(Station(baseDepth: 1, loads: House(9000, height: 25)), Firm), "pump.base.overturning.l1");

    [Fact]
    public void AStationFloatsInLooseSandUnlessFrictionHoldsIt()
    {
        CheckReport report = Verify(Station(), Loose);

        // With F_L < 1 the uplift is the whole overburden: 19 kN/m³ × 5.4 m on 8.9 m, against the concrete.
        double concrete = 24.5 * ((8.9 * 5.4) - (2 * 3.1 * 3.6));
        AssertFails(report, "pump.base.uplift");
        Near.Relative(concrete / (19 * 5.4 * 8.9), report["pump.base.uplift"].Capacity.SiValue, 1e-3);
        Assert.Equal(
            Verdict.Pass, Verify(Station() with { SideFriction = Force.FromKilonewtons(3100) }, Loose)["pump.base.uplift"].Verdict);
    }

    [Fact]
    public void ASurchargeAddsToTheUpliftAndHoldsNothingDown()
    {
        PumpStationBlock held = Station() with { SideFriction = Force.FromKilonewtons(3100) };
        CheckReport report = Verify(held with { Box = held.Box with { Surcharge = Pressure.FromKilopascals(30) } }, Loose);

        double resistance = (24.5 * ((8.9 * 5.4) - (2 * 3.1 * 3.6))) + (3100.0 / 8);
        AssertFails(report, "pump.base.uplift");
        Near.Relative(resistance / (((19 * 5.4) + 30) * 8.9), report["pump.base.uplift"].Capacity.SiValue, 1e-3);
        Near.Relative(resistance / (19 * 5.4 * 8.9), Verify(held, Loose)["pump.base.uplift"].Capacity.SiValue, 1e-3);
    }

    [Fact]
    public void TheWaterAlsoLiftsAWiderStorey()
    {
        PumpStationBlock block = Station(baseDepth: 9.9);
        BoxWall Wall(string name, double position) => new() { Name = name, Position = M(position), Section = Stout };
        var upper = new BoxStorey
        {
            Height = M(4.5),
            Walls = [Wall("upper left", -3), Wall("upper right", 11)],
            Slab = new BoxSlab { Name = "roof", Section = Stout },
        };
        block = block with { Box = block.Box with { Storeys = [block.Box.Storeys[0], upper] } };

        // In liquefied sand the whole overburden lifts: at 9.9 m on 8.9 m, and at 5.4 m on 3 m to each side.
        var uplift = PumpStationAnalysis.Run(block, Loose, new() { Model = new() { ElementLength = M(2) } }).Uplift;
        double exact = 19e3 * 8 * ((9.9 * 8.9) + (5.4 * 6));
        Assert.InRange((uplift.HydrostaticUplift.SiValue + uplift.ExcessUplift.SiValue) / exact, 1, 1.02);
    }

    [Fact]
    public void SoundPilesPassAndCarryTheWeight()
    {
        PumpStationResponse response = PumpStationAnalysis.Run(Station().On(Pipes(0.7, 25, 7)), Firm);

        PumpStationRules.Standard.Evaluate(response).ThrowUnlessPassed();
        double concrete = 24.5 * ((8.9 * 5.4) - (2 * 3.1 * 3.6)) * 8;
        Near.Relative(concrete, response.Level1.AtRest.Piles.Rows.Sum(row => row.Count * row.Axial.Kilonewtons), 1e-5);
    }

    [Fact]
    public void ThePilesBalanceTheLoadsOfAStationAboveTheGround()
    {
        PumpStationBlock block = Station(baseDepth: 0.9, loads: House(2000, height: 3)).On(Pipes(0.8, 16, 9));
        var options = new PumpStationOptions { Model = new BoxOptions { HasSideResistance = false } };
        PumpStationResponse response = PumpStationAnalysis.Run(block, Firm, options);
        IReadOnlyList<PileForces> rows = response.Level1.Cases[0].Piles.Rows;

        // Type I ground has k_hg = 0.16. The seismic earth pressure is below that at rest, and so adds nothing.
        double concrete = 24.5 * ((8.9 * 5.4) - (2 * 3.1 * 3.6)) * 8;
        Near.Relative(0.16 * (concrete + 2000), Math.Abs(rows.Sum(row => row.Count * row.HeadShear.Kilonewtons)), 1e-3, "shear");
        double couple = rows.Sum(row => row.Count * row.Axial.Kilonewtons * (row.Position.Meters - 4));
        double fixing = Math.Abs(rows.Sum(row => row.Count * row.HeadMoment.KilonewtonMeters));
        Near.Relative(0.16 * ((concrete * 2.7) + (2000 * 7.95)), couple - fixing, 2e-3, "moment");
    }

    [Fact]
    public void AFewPilesPunchThroughAThinSlab()
    {
        BoxOnPiles piles = Pipes(0.5, 16, 9, inRow: 1);
        piles = piles with { Piles = [piles.Piles[0] with { Position = Point2.FromMeters(1, 0) }, piles.Piles[2]] };
        PumpStationBlock block = Station(Section(0.5, BarSize.D29, BarSize.D19), baseDepth: 1).On(piles);
        PumpStationResponse response = PumpStationAnalysis.Run(block, Firm);
        CheckReport report = PumpStationRules.Standard.Evaluate(response);

        double push = response.Level1.Cases.Max(state => state.Piles.Rows[0].Axial.Newtons);
        AssertFails(report, "pump.piles.punching.l1");
        Near.Relative(push / (Math.PI * 0.9 * 0.4), report["pump.piles.punching.l1"].Demand.SiValue, 0.005);
        Assert.Throws<InvalidInputException>(() => PumpStationAnalysis.Run(block.On(piles with { PileEmbedment = M(0.5) }), Firm));
    }

    [Fact]
    public void TheJointFailsAtTheEndOfTheSlabAndWithFewBars()
    {
        RcSection head = RcSection.Circle(M(1), Concrete.C24, BarGrade.SD345, 4, BarSize.D10, M(0.2));
        PumpStationBlock block = Station(baseDepth: 1, loads: House(9000, height: 25));
        var options = new PumpStationOptions { Model = new BoxOptions { HasSideResistance = false, ElementLength = M(1) } };
        CheckReport barred = Verify(block.On(Pipes(0.8, 16, 9, change: pile => pile with { HeadSection = head })), Firm, options);
        CheckReport bare = Verify(block.On(Pipes(0.8, 16, 9, change: pile => pile with { HeadSection = null })), Firm, options);

        AssertFails(barred, "pump.piles.joint.side-punching.l1", "pump.piles.joint.bar-tension.l1");
        Assert.DoesNotContain(barred.Warnings, warning => warning.Id == "pump.pile-head-bars");
        Assert.Contains(bare.Warnings, warning => warning.Id == "pump.pile-head-bars");
    }

    [Fact]
    public void ThinPilesUnderATallHouseFailAtLevel1()
    {
        PumpStationBlock block = Station(baseDepth: 1, loads: House(9000, height: 25)).On(Pipes(0.4, 4, 12, inRow: 2));

        CheckReport report = Verify(block, Soft, new PumpStationOptions { Model = new BoxOptions { HasSideResistance = false } });

        AssertFails(
            report,
            "pump.piles.level1.bearing.l1",
            "pump.piles.level1.pull-out.l1",
            "pump.piles.level1.steel.stress.l1",
            "pump.piles.level1.shear-stress.l1",
            "pump.piles.level1.displacement.l1");
    }

    [Fact]
    public void SoftGroundBendsAndShearsConcretePiles()
    {
        RcSection shaft = RcSection.Circle(M(1), Concrete.C24, BarGrade.SD345, 24, BarSize.D29, M(0.15));
        BoxOnPiles piles = Pipes(1, 16, 10, inRow: 2, pile => pile with
        {
            Method = PileMethod.CastInPlace,
            Segments = [new PileSegment { Length = M(10), Section = shaft, Hoops = new Stirrups(2, BarSize.D10, M(0.5), BarGrade.SD345) }],
        });

        AssertFails(Verify(Station(baseDepth: 3).On(piles), Soft), "pump.piles.level2.curvature.l2-2", "pump.piles.level2.shear.l2-2");
    }

    [Fact]
    public void AHeavyHousePushesARowOfPilesPastItsLimit() => AssertFails(
        Verify(Station(loads: House(9000, height: 9)).On(Pipes(0.5, 12, 5, inRow: 2)), Firm), "pump.piles.level2.push.l2-2");

    [Fact]
    public void ShortPilesPullOutOfLiquefiedSand() =>
        AssertFails(Verify(Station().On(Pipes(0.5, 12, 7, inRow: 2)), Loose), "pump.piles.uplift");
}
