using RiverSeismic.Ground;
using RiverSeismic.Spectra;
using static System.FormattableString;

namespace RiverSeismic.Verification;

/// <summary>The ground, liquefaction and water loads of the weir of Note 4103.</summary>
public class WeirGroundFigures
{
    private const double Sill = 3.7;

    private static readonly Figures Weir = Figures.WeirFoundation;
    private static readonly Traced<SpecificWeight> Water = Traced.Input("γ_w", SpecificWeight.FromKilonewtonsPerCubicMeter(9.81));
    private static readonly double[] Blows = [15, 15, 5, 6, 9, 10, 10, 11, 6, 3, 6, 5, 15, 25, 20, 39, 50, 50, 50, 50];

    // The Note sums T_G over all six layers, the gravel with N = 50 included.
    private static readonly Site Site = new(SeismicZone.A2, new SoilProfile(
        Length.Zero,
        Layer(SoilKind.Sand, 2.7, 15, 17, Graded(0, 0.35, 0.002)),
        Layer(SoilKind.Clay, 2.5, 5, 17, null),
        Layer(SoilKind.Sand, 4.0, 10, 17, Graded(25, 0.35, 0.075)),
        Layer(SoilKind.Clay, 3.5, 5, 17, null),
        Layer(SoilKind.Sand, 3.5, 20, 19, Graded(35, 0.35, 0.3)),
        Layer(SoilKind.Gravel, 5.0, 50, 19, Graded(0, 9, 0.85)))
    {
        EngineeringBaseDepth = Length.FromMeters(21.2),
        PenetrationTests =
            [.. Blows.Select((n, i) => new PenetrationTest { Depth = Length.FromMeters(Math.Min(i + 1.3, 20)), NValue = n })],
    });

    [Fact]
    public void Ground_type()
    {
        Weir.Match("ground.T_G", Site.Classification.Period.SiValue);
        Weir.Match("ground.type", (int)Site.GroundType);
        foreach (Stratum stratum in Site.Profile.Strata)
        {
            Weir.Match($"ground.Vs.layer{stratum.Number}", stratum.ShearWaveVelocity().SiValue);
        }
    }

    [Fact]
    public void Liquefaction_at_each_test()
    {
        var assessment = LiquefactionAssessment.Of(Site, Edition.Draft2007);
        Assert.Equal(Blows.Length, assessment.Points.Count);
        foreach (LiquefactionPoint point in assessment.Points)
        {
            string depth = Invariant($"{point.Depth.Meters:0.0}");
            Weir.Match($"liquefaction.{depth}.D_E_level1", point.ReductionFactor(MotionLevel.Level1).Value);
            foreach (MotionLevel level in assessment.Levels)
            {
                string id = $"liquefaction.{level.ToId().ToUpperInvariant()}.{depth}";
                Weir.Match($"{id}.D_E_level2", point.ReductionFactor(level).Value);
                Assert.Equal(Weir.Contains($"{id}.F_L"), point.Exemption is null);
                if (point.At(level) is LiquefactionResistance resistance)
                {
                    Weir.Match($"{id}.R", resistance.Strength.Value);
                    Weir.Match($"{id}.F_L", resistance.Factor.Value);
                }
            }
        }
    }

    [Fact]
    public void Reduction_of_each_layer()
    {
        var assessment = LiquefactionAssessment.Of(Site, Edition.Draft2007);
        foreach (Stratum stratum in Site.Profile.Strata.Skip(1))
        {
            Weir.Match($"liquefaction.layer{stratum.Number}.D_E_level1", assessment.ReductionFactor(stratum, MotionLevel.Level1).Value);
            Weir.Match($"liquefaction.layer{stratum.Number}.D_E_level2", assessment.ReductionFactor(stratum, MotionLevel.Level22).Value);
        }
    }

    [Theory]
    [InlineData(23)]
    [InlineData(27)]
    [InlineData(30)]
    [InlineData(40)]
    public void Passive_coefficient(int degrees) =>
        Weir.Match($"L2.K_EP.phi{degrees}", EarthPressure.PassiveCoefficient(Traced.Input("φ", Angle.FromDegrees(degrees))).Value);

    [Fact]
    public void Hydrostatic_thrust_and_uplift()
    {
        (double Force, double Height)[] aboveSill =
        [
            Lifted(WaterPressure.Thrust(M(0), M(6), M(54.7), Water), Sill),
            Lifted(WaterPressure.Thrust(M(0), M(0.7), M(54.7), Water), Sill, sign: -1),
        ];
        Match("loads.hydrostatic_above_sill", aboveSill);
        Match(
            "loads.hydrostatic",
            [
                .. aboveSill,
                Lifted(WaterPressure.Thrust(M(6), M(9.7), M(15), Water), 0),
                Lifted(WaterPressure.Thrust(M(0.7), M(4.4), M(15), Water), 0, sign: -1),
            ]);
        Match("loads.uplift", Lifted(WaterPressure.Uplift(M(9.7), M(4.4), M(22.5), M(15), Water), -22.5 / 2, sign: -1));
    }

    [Fact]
    public void Silt()
    {
        Traced<SpecificWeight> silt = Traced.Input("γ'", SpecificWeight.FromKilonewtonsPerCubicMeter(10));
        Match("loads.silt", Lifted(EarthPressure.Silt(silt, M(1), M(54.7)), Sill));
        Traced<Pressure> atFoot = EarthPressure.AtRest(Traced.Input("σ'_v", Pressure.FromKilopascals(9.8)));
        Weir.Match("loads.silt.pier_intensity", atFoot.Value.Kilopascals * 4.5);
    }

    [Fact]
    public void Added_mass_of_water()
    {
        (double Force, double Height) upstream = Lifted(WaterPressure.AddedWeight(M(5), M(2 * 5.45), Water), Sill + 1);
        (double Force, double Height) downstream = Lifted(WaterPressure.AddedWeight(M(0.7), M(2 * 13.05), Water), Sill);
        Match("loads.added_flow", Lifted(WaterPressure.AddedWeight(M(5), M(54.7), Water), Sill + 1));
        Match("loads.added_upstream", upstream);
        Match("loads.added_downstream", downstream);
        Weir.Match("loads.added_upstream.moment", upstream.Force * upstream.Height);
        Weir.Match("loads.added_transverse.force", upstream.Force + downstream.Force);
    }

    private static void Match(string id, params (double Force, double Height)[] parts)
    {
        double force = parts.Sum(part => part.Force);
        Weir.Match($"{id}.force", force);
        Weir.Match($"{id}.arm", parts.Sum(part => part.Force * part.Height) / force);
    }

    private static (double Force, double Height) Lifted(Resultant resultant, double origin, int sign = 1) =>
        (sign * resultant.Force.Value.Kilonewtons, origin + resultant.Arm.Value.Meters);

    private static Traced<Length> M(double meters) => Traced.Input("l", Length.FromMeters(meters));

    private static Grading Graded(double fines, double d50, double d10) =>
        new() { FinesPercent = fines, PlasticityIndex = 0, D50 = Length.FromMillimeters(d50), D10 = Length.FromMillimeters(d10) };

    private static SoilLayer Layer(SoilKind kind, double thickness, double blows, double weight, Grading grading) => new()
    {
        Kind = kind,
        Thickness = Length.FromMeters(thickness),
        NValue = blows,
        UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(weight),
        SubmergedUnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(weight - 9),
        Grading = grading,
    };
}
