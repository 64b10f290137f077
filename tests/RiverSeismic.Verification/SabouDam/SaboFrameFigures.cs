using RiverSeismic.Checks.SabouDam;
using RiverSeismic.FrameFem;
using RiverSeismic.Sections;

namespace RiverSeismic.Verification;

/// <summary>An assumed frame and torrent, against an independent calculation. The paper prints none of these figures.</summary>
public class SaboFrameFigures
{
    private static readonly Figures Reference = Figures.SabouDam;

    private static readonly SabouDamOptions SurgeAlone = new()
    {
        Ultimate = UltimateCriterion.Drift(0.0825),
        Kinematics = Kinematics.SmallDisplacements,
        HoldsPermanentLoads = false,
    };

    [Fact]
    public void The_tube()
    {
        SteelPipeSection tube = Tube(SteelGrade.STK490);
        Reference.Match("tube.A", tube.NetArea.SiValue);
        Reference.Match("tube.I", tube.NetSecondMoment.SiValue);
        Reference.Match("tube.Z", tube.SectionModulus.SiValue);
        Reference.Match("tube.Zp", tube.PlasticModulus.SiValue);
        Reference.Match("tube.Mp",
            new[] { Tube(SteelGrade.STK400), tube }.Select(each => SabouDamFormulas.PlasticMoment(each).SiValue / 1e3));
        Reference.Match("tube.limit_strain", SabouDamFormulas.LimitStrain(tube, new SabouDamConstants()).SiValue);
        Reference.Match("tube.limit_rotation", SabouDamFormulas.LimitRotation(tube, new SabouDamConstants()).SiValue);
    }

    [Fact]
    public void The_curve()
    {
        CapacityCurve curve = Push(SurgeAlone);
        double[] displacements = curve.Displacements.ToArray(Units.Millimeter);
        double[] forces = curve.Forces.ToArray(Units.KilonewtonPerMeter);
        double At(double millimeters)
        {
            int end = Array.FindIndex(displacements, displacement => displacement >= millimeters - 1e-3);
            return double.Lerp(
                forces[end - 1], forces[end], (millimeters - displacements[end - 1]) / (displacements[end] - displacements[end - 1]));
        }

        Reference.Match("frame.stiffness", curve.FirstSlope.Value.Megapascals);
        Reference.Match("frame.first_yield", curve.InitialCapacity.Value.KilonewtonsPerMeter);
        Reference.Match("frame.curve", [At(20), At(40), At(80), At(160), At(320), At(660)]);
    }

    [Fact]
    public void The_limit_state()
    {
        // The reference reads the strain within an element 50 mm long.
        CapacityCurve curve = Push(SurgeAlone with { Ultimate = UltimateCriterion.CompressiveStrain(Length.FromMillimeters(50)) });
        Reference.Match("frame.limit_displacement", curve.UltimateDisplacement.Value.Millimeters);
        Reference.Match("frame.limit_load", curve.MaximumCapacity.Value.KilonewtonsPerMeter);
    }

    [Fact]
    public void The_collapse_load()
    {
        // A rigid-plastic hinge has no length and no hardening.
        var constants = new SabouDamConstants { SteelHardening = Traced.Given("E_2/E", 1e-7) };
        CapacityCurve curve = Push(SurgeAlone with { Constants = constants, MeshRefinement = 8 });
        Reference.Match("frame.collapse", curve.MaximumCapacity.Value.KilonewtonsPerMeter);
    }

    [Fact]
    public void The_debris_flow()
    {
        DebrisLoad load = DebrisLoad.Of(new DebrisFlow
        {
            BedSlope = Angle.FromDegrees(12),
            FrictionAngle = Angle.FromDegrees(35),
            SurgeVolume = Volume.FromCubicMeters(4000),
            Width = Length.FromMeters(10),
        });
        Reference.Match("debris.Cd", load.Concentration.Value);
        Reference.Match("debris.Q", load.PeakDischarge.Value.CubicMetersPerSecond);
        Reference.Match("debris.D", load.Depth.Value.Meters);
        Reference.Match("debris.U", load.Velocity.Value.MetersPerSecond);
        Reference.Match("debris.gamma_d", load.UnitWeight.Value.KilonewtonsPerCubicMeter);
        Reference.Match("debris.F", load.FluidForce.Value.KilonewtonsPerMeter);
        Length[] depths = [Length.Zero, Length.FromMeters(8) - load.Depth.Value];
        Reference.Match("debris.sediment_pressure", depths.Select(depth => load.SedimentPressure(depth).Value.Kilopascals));
    }

    private static SteelPipeSection Tube(SteelGrade grade) =>
        new(Length.FromMillimeters(400), Length.FromMillimeters(14), grade, Length.Zero);

    private static CapacityCurve Push(SabouDamOptions options)
    {
        var layout = new DamLayout
        {
            Levels = [Length.FromMeters(3), Length.FromMeters(5.5), Length.FromMeters(8)],
            BaseLength = Length.FromMeters(5),
            FrameCount = 1,
            FrameSpacing = Length.FromMeters(2),
            ColumnTube = Tube(SteelGrade.STK490),
        };
        var dam = new SteelSabouDam { Name = "assumed frame", Frame = DamFrame.AFrame(layout, Length.FromMeters(2)) };

        // Only the depth shapes the curve.
        var flow = new DebrisFlow
        {
            Depth = Length.FromMeters(1.5),
            FluidForce = ForcePerLength.FromKilonewtonsPerMeter(60),
            UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(17),
        };
        DamPushover pushover = SabouDamAnalysis.Push(dam, flow, options);
        Assert.True(pushover.Curve is not null, pushover.Ending.English);
        return pushover.Curve;
    }
}
