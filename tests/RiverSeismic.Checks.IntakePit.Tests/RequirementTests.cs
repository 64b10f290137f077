using RiverSeismic.Ground;
using RiverSeismic.Sections;
using RiverSeismic.SoilStructure;
using RiverSeismic.Spectra;
using static RiverSeismic.Checks.IntakePit.Tests.Pits;

namespace RiverSeismic.Checks.IntakePit.Tests;

public class RequirementTests
{
    private const string NotModelled = "box.liquefaction.not-modelled";
    private const string NotAssessed = "box.liquefaction.not-assessed";
    private const string PointsWithData = "Liquefaction at the points that have data";

    private static readonly Grading CleanSand = new() { FinesPercent = 8, D50 = Length.FromMillimeters(0.3) };

    [Theory]
    [InlineData(10, true)]
    [InlineData(45, false)]
    public void APitDoesNotPassInSandThatLiquefies(double n, bool liquefies) => AssertLacksOnly(
        Verify(Pit(Stout), Alluvial(sand => sand with { NValue = n, Grading = CleanSand }), Pulse(300)),
        liquefies ? ["box.liquefaction.not-modelled"] : []);

    [Fact]
    public void NorInSandThatCouldNotBeAssessed()
    {
        CheckReport report = Verify(Pit(Stout), Alluvial(sand => sand), Pulse(300));

        AssertLacksOnly(report, "box.liquefaction.not-assessed");
        Assert.Contains("fines content", report["box.liquefaction.not-assessed"].Notes[0].English);
    }

    [Theory]
    [InlineData(5, true)]
    [InlineData(50, false)]
    public void ALayerWithoutDataHidesNoOther(double n, bool liquefies)
    {
        SoilLayer sand = Site.Profile.Layers[0] with { IsAlluvial = true, Thickness = M(4) };
        var profile = new SoilProfile(
            M(3), sand with { NValue = null }, sand with { NValue = n, Grading = CleanSand }, Site.Profile.Layers[1]);

        CheckReport report = Verify(Pit(Stout), new Site(SeismicZone.A2, profile), Pulse(300));

        AssertLacksOnly(report, liquefies ? [NotModelled, NotAssessed] : [NotAssessed]);
        Text finding = report[NotAssessed].Notes[0];
        Assert.Contains("layer 1 lacks an N value and the fines content", finding.English);
        Assert.Contains("第1層は、N値及び細粒分含有率が", finding.Japanese);
        Assert.DoesNotMatch("[a-z]", finding.Japanese);
        Assert.Contains(report.Chapters.SelectMany(chapter => chapter.Blocks), block => block is Table { Title.English: PointsWithData });
    }

    [Theory]
    [InlineData(5, true)]
    [InlineData(50, false)]
    public void NorDoesAPointWithoutDataHideTheRestOfItsLayer(double n, bool liquefies)
    {
        var profile = new SoilProfile(M(3), Alluvial(sand => sand with { NValue = n }).Profile.Layers)
        {
            Samples =
            [
                new() { Depth = M(4), Grading = CleanSand with { FinesPercent = null } },
                new() { Depth = M(7), Grading = CleanSand },
            ],
        };

        AssertLacksOnly(
            Verify(Pit(Stout), new Site(SeismicZone.A2, profile), Pulse(300)), liquefies ? [NotModelled, NotAssessed] : [NotAssessed]);
    }

    [Fact]
    public void TheOtherRequirementsOfTheAssessmentStandBesideALayerWithoutData()
    {
        SoilLayer sand = Site.Profile.Layers[0] with { IsAlluvial = true, Thickness = M(4) };
        var profile = new SoilProfile(M(3), sand, sand with { Kind = SoilKind.Clay }, Site.Profile.Layers[1]);

        AssertLacksOnly(
            Verify(Pit(Stout), new Site(SeismicZone.A2, profile), Pulse(300)), NotAssessed, "ground.liquefaction.plasticity-not-tested");
    }

    [Fact]
    public void OptionsThatAreRefusedHideNoLiquefaction()
    {
        IntakePitOptions options = Pulse(300);
        options = options with { Model = options.Model with { Liquefaction = new() { PorePressureRatio = 2 } } };

        AssertLacksOnly(Verify(Pit(Stout), Alluvial(sand => sand with { Grading = CleanSand }), options), NotModelled, NotAssessed);
    }

    [Theory]
    [InlineData(null, false)]
    [InlineData(4.0, true)]
    public void TheSurfaceMustGetARecordThatIsDefinedThere(double? cutoff, bool fallsShort)
    {
        // The pulse carries a ripple of 7 Hz, which a low cut-off keeps out of the base wave.
        IntakePitOptions options = Pulse(200);
        double[] pulse = [.. options.Input.Record.Values.SiValues];
        double[] values = [.. pulse.Select((value, i) => value * (1 + (0.5 * Math.Cos(0.3 * i))))];
        var record = new AccelerationRecord(Series.FromSi<Acceleration>(values), options.Input.Record.TimeStep);
        SiteResponseOptions? column = cutoff is double hertz ? new() { CutoffFrequency = Frequency.FromHertz(hertz) } : null;
        options = options with
        {
            Input = new() { Record = record, Location = WaveLocation.Surface },
            Model = options.Model with { SiteResponse = column },
        };

        CheckReport report = Verify(Pit(Stout), Site, options);

        AssertLacksOnly(report, fallsShort ? ["box.surface-motion"] : []);
        Assert.Equal(fallsShort, report.Values.Single(value => value.Symbol == "R_G").SiValue < 0.9);
    }

    [Fact]
    public void APitDoesNotPassInSiltThatWasNotTested() => AssertLacksOnly(
        Verify(Pit(Stout), Alluvial(sand => sand with { Kind = SoilKind.Clay }), Pulse(300)), "ground.liquefaction.plasticity-not-tested");

    [Theory]
    [InlineData(200, false)]
    [InlineData(600, true)]
    public void ARecordThatIsStrongerThanTheGuidelinesMotionDecidesLiquefaction(double gal, bool liquefies)
    {
        // R_L = 0.75 withstands both level 2 motions.
        IntakePitOptions options = Pulse(gal);
        var tested = new LiquefactionOptions { CyclicStrengths = new Dictionary<int, double> { [1] = 0.75 } };
        options = options with { Model = options.Model with { Liquefaction = tested } };

        CheckReport report = Verify(Pit(Stout), Alluvial(sand => sand), options);

        AssertLacksOnly(report, liquefies ? ["box.liquefaction.not-modelled"] : []);
        Assert.Equal(liquefies, report.Warnings.Any(warning => warning.Message.English.Contains("record's own peak")));
    }

    [Theory]
    [InlineData(0.4, true)]
    [InlineData(0.5, false)]
    public void TheVerticalCoefficientIsHalfThePeak(double ratio, bool isUnmet) =>
        AssertLacksOnly(Verify(Pit(Stout), Site, Pulse(300).With(new() { VerticalRatio = ratio })), isUnmet ? ["pit.vertical"] : []);

    [Fact]
    public void TheSameMotionGivenAsAnUpgoingWaveHasTheSameVerticalCoefficient()
    {
        IntakePitOptions half = Pulse(150);
        half = half with { Input = half.Input with { Location = WaveLocation.Upgoing(M(8)) } };

        double outcropPeak = Pulse(300).Input.Record.Peak.MetersPerSecondSquared;
        Near.Relative(0.5 * outcropPeak / 9.8, Run(Pit(Stout), half).TimeHistory.VerticalCoefficient, 1e-6);
    }

    [Theory]
    [InlineData(0.5, true)]
    [InlineData(0.05, false)]
    public void AMemberMustCarryItsAxialTension(double spacing, bool isPulledApart)
    {
        // Water under a head of 12 m lifts the roof, which the partition holds down.
        BoxSection tie = BoxSection.Symmetric(M(0.5), Concrete.C24, BarGrade.SD345, BarSize.D13, M(spacing), M(0.08)) with
        {
            Stirrups = Stout.Stirrups,
        };
        IntakePitBlock block = Pit(Stout, tie);
        var pressed = new BoxCell { WaterDepth = M(5.2 + 12) };
        block = block with { Box = block.Box with { Storeys = [block.Box.Storeys[0] with { Cells = [pressed, pressed] }] } };

        IntakePitResponse response = IntakePitAnalysis.Run(block, Site, Pulse(100));
        CheckReport report = IntakePitRules.Standard.Evaluate(response);
        Verdict expected = isPulledApart ? Verdict.Incomplete : Verdict.Pass;

        Assert.Empty(report.UnmetRequirements);
        Assert.Equal(expected, report.Verdict);
        Assert.Equal(expected, report["pit.drift.storey1"].Verdict);
        Assert.Equal(expected, IntakePitRules.Standard.Remove("pit.drift").Evaluate(response).Verdict);
        if (isPulledApart)
        {
            Assert.Contains("tension in partition", report["analysis.complete"].Notes[0].English);
            Assert.Throws<InvalidInputException>(() => report.Close("analysis.complete", "Verified elsewhere."));
        }
    }

    [Fact]
    public void AWallInThePlaneIsLeftToTheEngineer()
    {
        IntakePitBlock block = Pit(Stout);
        BoxStorey storey = block.Box.Storeys[0];
        storey = storey with { Cells = [storey.Cells[0] with { InPlaneWall = new() { Section = Stout } }, storey.Cells[1]] };

        AssertLacksOnly(Verify(block with { Box = block.Box with { Storeys = [storey] } }, Site, Pulse(300)), "pit.shear.storey1.panel1");
    }

    [Fact]
    public void TheFirstPageStatesTheScopeTheGivenValuesAndTheWarningsOfTheRecord()
    {
        Warning doubt = Warning.Assumption("record.maybe-truncated", "The file may be cut short.");
        AccelerationRecord pulse = Pulse(300).Input.Record;
        IntakePitOptions options = Pulse(300) with
        {
            Input = new() { Record = new AccelerationRecord(pulse.Values, pulse.TimeStep) { Warnings = [doubt] } },
            Factors = new() { DriftAnalysis = 1 },
        };

        CheckReport report = Verify(Pit(Stout), Site, options);

        Assert.Contains(doubt, report.Warnings);
        Assert.DoesNotContain(report.Warnings, warning => warning.Kind == WarningKind.Unstated);
        Assert.Equal(1.2, report.GivenValues.Single(value => value.Symbol == "γ_aθ").DerivedSiValue);
        Assert.Matches("Example I.*Liquefaction follows", report.Edition.English);
        Assert.Contains(report.NotVerified, item => item.English == "bearing, sliding and floating");
    }

    [Fact]
    public void ALogThatEndsAboveFirmGroundDoesNotPass()
    {
        var shallow = new Site(Site.Zone, new SoilProfile(M(3), Site.Profile.Layers[0] with { Thickness = M(10) }));

        AssertLacksOnly(Verify(Pit(Stout), shallow, Pulse(300)), "ground.base-not-reached", "ground.response.soft-base");
    }

    private static Site Site => Pits.Site;

    private static Site Alluvial(Func<SoilLayer, SoilLayer> change) =>
        new(SeismicZone.A2, new SoilProfile(M(3), change(Site.Profile.Layers[0] with { IsAlluvial = true }), Site.Profile.Layers[1]));

    private static CheckReport Verify(IntakePitBlock block, Site site, IntakePitOptions options) =>
        IntakePitRules.Standard.Evaluate(IntakePitAnalysis.Run(block, site, options));

    /// <summary>The report has these unmet requirements, and passes once they are closed.</summary>
    private static void AssertLacksOnly(CheckReport report, params string[] ids)
    {
        Assert.Equal(ids, report.UnmetRequirements.Select(check => check.Id));
        Assert.Equal(ids.Length == 0 ? Verdict.Pass : Verdict.Incomplete, report.Verdict);
        ids.Aggregate(report, (open, id) => open.Close(id, "Verified elsewhere.")).ThrowUnlessPassed();
    }
}
