using RiverSeismic.Ground;
using RiverSeismic.SoilStructure;
using RiverSeismic.Spectra;
using static RiverSeismic.Checks.PumpStation.Tests.Stations;

namespace RiverSeismic.Checks.PumpStation.Tests;

/// <summary>Records must give the design spectrum at the ground surface (4.2, 4.3).</summary>
public class InputMotionTests
{
    private static readonly Site Deep = SiteOf(6, Clay(24, n: 10));

    private static readonly Lazy<AccelerationRecord> ForSite = new(() => Wave(Deep.GroundType));
    private static readonly Lazy<AccelerationRecord> ForFirmGround = new(() => Wave(GroundType.I));

    private static readonly StandardCurve FirmGroundCurve = new()
    {
        RiseFactor = 4463,
        RiseExponent = 2.0 / 3,
        PlateauStart = Duration.FromSeconds(0.3),
        Plateau = 2000,
        PlateauEnd = Duration.FromSeconds(0.7),
        FallFactor = 1104,
        FallExponent = 5.0 / 3,
    };

    [Fact]
    public void WavesFittedAtTheSurfaceMeetEveryRequirement()
    {
        GroundInput Fitted(MotionLevel level) => AtSurface(
            ArtificialWave.Create(new DesignMotion(Edition.Revised2024, level, Firm.GroundType, Firm.Zone), Short).Record);
        PumpStationOptions options = With(AtSurface(ForSite.Value)) with { Level1Method = BoxMethod.ResponseSeismicCoefficient };
        Dictionary<MotionLevel, GroundInput> inputs = Enum.GetValues<MotionLevel>().ToDictionary(level => level, Fitted);
        options = options with { Model = options.Model with { Inputs = inputs } };

        CheckReport report = Verify(Station(), Firm, options);

        AssertLacksOnly(report);
        Assert.All(["l1", "l2-1", "l2-2"], level => Assert.InRange(LeastRatio(report["pump.input." + level]), 0.9, 1));
    }

    [Fact]
    public void AWaveWithoutItsLongPeriodsIsNotAcceptedWhateverItsMean()
    {
        AccelerationRecord filtered = ForSite.Value.HighPass(Frequency.FromHertz(1)).Scale(1.5);

        Check check = Level22(AtSurface(filtered));

        Assert.True(check.IsUnmetRequirement);
        Assert.InRange(LeastRatio(check), 0, 0.3);
        Assert.InRange(check.Details.Single(value => value.Symbol == "T").SiValue, 1.2, 2.5);
        Assert.Equal(Verdict.Pass, Level22(AtSurface(ForSite.Value)).Verdict);
    }

    [Fact]
    public void ABaseMotionIsJudgedByWhatReachesTheSurface()
    {
        PumpStationResponse response = PumpStationAnalysis.Run(Station(), Deep, With(new() { Record = ForFirmGround.Value }));
        Check check = PumpStationRules.Standard.Evaluate(response)["pump.input.l2-2"];

        Duration period = Duration.FromSeconds(check.Details.Single(value => value.Symbol == "T").SiValue);
        AccelerationRecord surface = response.Level22.EquivalentLinear.Motion(WaveLocation.Surface);
        double design = response.MotionAt(MotionLevel.Level22).SpectralAcceleration(period).SiValue;
        Assert.True(check.IsUnmetRequirement);
        Near.Relative(ResponseSpectrum.Of(surface, [period]).AbsoluteAcceleration.SiValues[0] / design, LeastRatio(check), 1e-9);
        Assert.True(PumpStationRules.CaseStudy.Evaluate(response)["pump.input.l2-2"].IsUnmetRequirement);
    }

    [Fact]
    public void ALevel22WaveCannotStandForLevel21()
    {
        CheckReport report = Verify(Station(), Deep, With(AtSurface(ForSite.Value)));

        Assert.Equal(Verdict.Omitted, report["pump.input.l1"].Verdict);
        AssertLacksOnly(report, "pump.input.l2-1");
    }

    [Theory]
    [InlineData(BoxMethod.ResponseSeismicCoefficient)]
    [InlineData(BoxMethod.Dynamic)]
    public void NonlinearGroundIsJudgedByItsOwnSurfaceAndIsMadeToDeliverASurfaceRecord(BoxMethod method)
    {
        GroundInput pulse = DynamicMethodTests.Dynamic.Model.Inputs[MotionLevel.Level21];
        PumpStationResponse Shaken(GroundInput input)
        {
            BoxOptions model = With(input).Model with
            {
                ElementLength = M(2),
                FreeField = FreeFieldMethod.Nonlinear,
                SlipsAndSeparates = false,
                Inputs = new Dictionary<MotionLevel, GroundInput> { [MotionLevel.Level21] = pulse, [MotionLevel.Level22] = input },
            };
            return PumpStationAnalysis.Run(Station(), Deep, new() { Method = method, Model = model });
        }

        PumpStationResponse fromSurface = Shaken(AtSurface(ForSite.Value));
        SiteResponse column = fromSurface.Level22.EquivalentLinear;
        PumpStationResponse fromBase = Shaken(new() { Record = column.Motion(WaveLocation.Outcrop(column.Column.BaseDepth)) });

        Assert.Equal(Verdict.Pass, PumpStationRules.Standard.Evaluate(fromSurface)["pump.input.l2-2"].Verdict);
        Assert.DoesNotContain(fromSurface.Level22.Warnings, warning => warning.Id == "box.surface-motion");
        Assert.True(PumpStationRules.Standard.Evaluate(fromBase)["pump.input.l2-2"].IsUnmetRequirement);
    }

    [Fact]
    public void ASiteMayHaveItsOwnSpectrumAtTheBase()
    {
        PumpStationOptions options = With(new() { Record = ForFirmGround.Value.Scale(0.5) });
        CheckReport Against(double factor) => Verify(Station(), Deep, options with
        {
            Model = options.Model with
            {
                // This ground damps the short periods, so only the base has the spectrum.
                SoilCurves = _ => SoilCurves.Linear(0.25),
                Motion = new()
                {
                    SpectrumCurves = new Dictionary<MotionLevel, StandardCurve>
                    {
                        [MotionLevel.Level22] =
                            FirmGroundCurve with { RiseFactor = 4463 * factor, Plateau = 2000 * factor, FallFactor = 1104 * factor },
                    },
                },
            },
        });

        CheckReport matched = Against(0.5);
        Assert.Equal(Verdict.Pass, matched["pump.input.l2-2"].Verdict);
        Assert.Contains(matched.Warnings, warning => warning is { Id: "pump.own-motion", Kind: WarningKind.Assumption });
        Assert.True(Against(1)["pump.input.l2-2"].IsUnmetRequirement);
    }

    [Fact]
    public void ARecordThatOnlyALoweredLimitLetsByNeedsAReasonAtEachLevel()
    {
        PumpStationOptions weak = With(new() { Record = ForFirmGround.Value.Scale(0.5) });

        CheckReport report = Verify(Station(), Deep, weak with { LeastSpectrumRatio = 0 });

        AssertLacksOnly(report, "pump.records.l2-1", "pump.records.l2-2");
        Assert.Equal(0.9, report.GivenValues.Single(value => value.Symbol == "R_S,min").DerivedSiValue);
    }

    [Theory]
    [InlineData(1.0, false)]
    [InlineData(0.5, true)]
    public void NeitherALimitNorASpectrumWaivesLevel1(double scale, bool isUnmet)
    {
        var design = new DesignMotion(Edition.Revised2024, MotionLevel.Level1, Firm.GroundType, Firm.Zone);
        BoxOptions model = With(AtSurface(ArtificialWave.Create(design, Short).Record.Scale(scale))).Model;
        var options = new PumpStationOptions { Level1Method = BoxMethod.ResponseSeismicCoefficient, Model = model };
        PumpStationOptions lowSpectrum = options with { Model = model with { Motion = Spectrum(MotionLevel.Level1, 50) } };

        AssertLacksOnly(Verify(Station(), Firm, options with { LeastSpectrumRatio = 0 }), isUnmet ? ["pump.records.l1"] : []);
        AssertLacksOnly(Verify(Station(), Firm, lowSpectrum), isUnmet ? ["pump.records.l1"] : []);
    }

    private static ArtificialWaveOptions Short => new() { Duration = Duration.FromSeconds(12) };

    private static AccelerationRecord Wave(GroundType ground) =>
        ArtificialWave.Create(new DesignMotion(Edition.Revised2024, MotionLevel.Level22, ground, Deep.Zone), Short).Record;

    private static GroundInput AtSurface(AccelerationRecord record) => new() { Record = record, Location = WaveLocation.Surface };

    private static PumpStationOptions With(GroundInput input) => new()
    {
        Method = BoxMethod.ResponseSeismicCoefficient,
        Model = DynamicMethodTests.Dynamic.Model with { Inputs = Enum.GetValues<MotionLevel>().ToDictionary(level => level, _ => input) },
    };

    private static Check Level22(GroundInput input) => Verify(Station(), Deep, With(input))["pump.input.l2-2"];

    private static double LeastRatio(Check check) => check.Details.Single(value => value.Symbol == "R_S").SiValue;
}
