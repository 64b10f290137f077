using RiverSeismic.Ground;
using RiverSeismic.Spectra;

namespace RiverSeismic.Verification;

/// <summary>Three assumed sites under the 2024 pump-station volume, which has no worked example of its own.</summary>
public class PumpSiteFigures
{
    private static readonly Figures Pump = Figures.PumpStation;

    [Fact]
    public void Uniform_clay()
    {
        var profile = new SoilProfile(Length.Zero, Layer(SoilKind.Clay, 20, 8, 17, 90, 0.01));
        var response = FirstModeResponse.Of(new Site(SeismicZone.A2, profile), MotionLevel.Level1);
        Traced[] figures = [response.Period, response.ParticipationFactor, response.Damping, response.SurfaceDisplacement];
        Pump.Match("uniform.T_S_beta_h_u0", figures.Select(figure => figure.SiValue));
    }

    [Fact]
    public void Site_1()
    {
        var profile = new SoilProfile(
            Length.FromMeters(2),
            Layer(SoilKind.Sand, 3, 6, 18, 12, 0.25),
            Layer(SoilKind.Sand, 7, 9, 19, 8, 0.3),
            Layer(SoilKind.Clay, 4, 5, 16.5, 85, 0.01, 30),
            Layer(SoilKind.Sand, 4, 24, 19.5, 15, 0.4));
        Match("site1", new Site(SeismicZone.A2, profile), [0, 3, 4.5, 9, 10, 13.5, 14, 18], Body(6, 300, 30000));
    }

    [Fact]
    public void Site_2()
    {
        var profile = new SoilProfile(
            Length.FromMeters(1),
            Layer(SoilKind.Sand, 2, 4, 17.5, 20, 0.15),
            Layer(SoilKind.Sand, 10, 3, 18, 28, 0.12),
            Layer(SoilKind.Clay, 12, 2, 15.5, 95, 0.005, 45),
            Layer(SoilKind.Clay, 6, 10, 17, 80, 0.01, 25) with { IsAlluvial = false });
        Match("site2", new Site(SeismicZone.A1, profile), [0, 2, 7.5, 12, 15, 22.5, 24, 30], Body(7, 420, 52000));
    }

    [Fact]
    public void Site_3()
    {
        var profile = new SoilProfile(
            Length.FromMeters(1),
            Layer(SoilKind.Clay, 3, 8, 17, 55, 0.05, 12),
            Layer(SoilKind.Sand, 4, 12, 20, 6, 4),
            Layer(SoilKind.Sand, 3, 45, 21, 5, 6) with { IsAlluvial = false, ShearWaveVelocity = Speed.FromMetersPerSecond(320) })
        {
            EngineeringBaseDepth = Length.FromMeters(10),
        };
        BuriedBody body = Body(4, 150, 7000) with
        {
            CoverWeight = Force.FromKilonewtons(1000),
            CoverShear = Force.FromKilonewtons(200),
            SideFriction = Force.FromKilonewtons(600),
        };
        Match("site3", new Site(SeismicZone.B1, profile), [0, 2.5, 3, 5, 7, 7.5, 10], body);
    }

    private static void Match(string name, Site site, double[] depths, BuriedBody body)
    {
        Pump.Match($"{name}.T_G", site.Classification.Period.SiValue);
        var assessment = LiquefactionAssessment.Of(site, Edition.Revised2024);
        LiquefactionPoint[] points = [.. assessment.Points.Where(point => point.Exemption is null)];
        Pump.Match($"{name}.sigma_eff", points.Select(point => point.EffectiveStress.Value.Kilopascals));
        Pump.Match($"{name}.Na", points.Select(point => point.CorrectedNValue.Value));
        Pump.Match($"{name}.RL", points.Select(point => point.CyclicStrength.Value));
        foreach (MotionLevel level in Enum.GetValues<MotionLevel>())
        {
            string id = $"{name}.{level.ToId().ToUpperInvariant()}";
            var response = FirstModeResponse.Of(site, level);
            Pump.Match($"{id}.F_L", points.Select(point => point.At(level).Factor.Value));
            Pump.Match($"{id}.T_S", response.Period.SiValue);
            Pump.Match($"{id}.beta", response.ParticipationFactor.Value);
            Pump.Match($"{id}.h", response.Damping.Value);
            Pump.Match($"{id}.S_V", response.BaseVelocity.Value.CentimetersPerSecond);
            Pump.Match($"{id}.u", depths.Select(depth => response.DisplacementAt(Length.FromMeters(depth)).Value.Meters));
            Pump.Match($"{id}.tau", depths.Select(depth => response.ShearStressAt(Length.FromMeters(depth)).Value.Kilopascals));
        }

        // The reference reads F_L as the mean below the base, and the SDK takes the lower of two readings. So this goes in two stages.
        var byDefault = LiquefactionUplift.Of(assessment, body);
        Pump.Match($"{name}.uplift.FL_mean", byDefault.MeanResistanceBelowBase.Value);
        var options = new LiquefactionOptions
        {
            PorePressureRatio = LiquefactionFormulas.PorePressureRatio(byDefault.MeanResistanceBelowBase),
        };
        var uplift = LiquefactionUplift.Of(LiquefactionAssessment.Of(site, Edition.Revised2024, options), body);
        Assert.InRange(byDefault.SafetyFactor.Value, 0, uplift.SafetyFactor.Value);
        Pump.Match($"{name}.uplift.L_U", uplift.PorePressureRatio.Value);
        Pump.Match($"{name}.uplift.U_S", uplift.HydrostaticUplift.Value.Kilonewtons);
        Pump.Match($"{name}.uplift.U_D", uplift.ExcessUplift.Value.Kilonewtons);
        Pump.Match($"{name}.uplift.F_S", uplift.SafetyFactor.Value);
    }

    private static BuriedBody Body(double depth, double area, double weight) =>
        new() { BaseDepth = Length.FromMeters(depth), BaseArea = Area.FromSquareMeters(area), Weight = Force.FromKilonewtons(weight) };

    private static SoilLayer Layer(
        SoilKind kind, double thickness, double blows, double weight, double fines, double d50, double? ip = null) => new()
        {
            Kind = kind,
            Thickness = Length.FromMeters(thickness),
            NValue = blows,
            UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(weight),
            Grading = new Grading { FinesPercent = fines, D50 = Length.FromMillimeters(d50), PlasticityIndex = ip },
        };
}
