using RiverSeismic.FrameFem;
using RiverSeismic.Sections;

namespace RiverSeismic.Checks.SabouDam.Tests;

/// <summary>Small dams with known answers. The surge is 1 m deep and each loaded member takes 2 m of it.</summary>
internal static class Dams
{
    public static SteelPipeSection Tube { get; } = TubeOf(400, 14);

    public static double YieldMoment => 315e6 * Tube.SectionModulus.SiValue;

    public static double PlasticMoment => 315e6 * Tube.PlasticModulus.SiValue;

    public static double Rigidity => Tube.Rigidity().NewtonSquareMeters;

    public static DebrisFlow Flow { get; } = new()
    {
        Depth = M(1),
        Velocity = Speed.FromMetersPerSecond(5),
        UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(17),
        FluidForce = KnPerM(40),
        BoulderDiameter = M(1),
    };

    public static DamBase Slab { get; } = new()
    {
        Length = M(8),
        Width = M(5),
        Thickness = M(2),
        Friction = 0.6,
        AllowableBearing = Pressure.FromKilopascals(400),
    };

    public static DamLayout Layout { get; } = new()
    {
        Levels = [M(2.5), M(5)],
        BaseLength = M(3),
        FrameCount = 1,
        FrameSpacing = M(2),
        ColumnTube = Tube,
    };

    public static SabouDamOptions Options { get; } = new()
    {
        Ultimate = UltimateCriterion.CompressiveStrain(M(0.4)),
        Capacity = new CapacityOptions { ElasticFactor = 1.5 },
    };

    /// <summary>The surge alone, on steel that hardly hardens, with small displacements.</summary>
    public static SabouDamOptions Ideal { get; } = new()
    {
        Ultimate = UltimateCriterion.Drift(0.05),
        Kinematics = Kinematics.SmallDisplacements,
        HoldsPermanentLoads = false,
        Constants = new SabouDamConstants { SteelHardening = Traced.Given("E_2/E", 1e-5) },
    };

    public static Length M(double meters) => Length.FromMeters(meters);

    public static ForcePerLength KnPerM(double value) => ForcePerLength.FromKilonewtonsPerMeter(value);

    public static SteelPipeSection TubeOf(double diameter, double wall) =>
        new(Length.FromMillimeters(diameter), Length.FromMillimeters(wall), SteelGrade.STK490, Length.Zero);

    public static DamJoint Joint(double kilonewtonMeters, double rotation = 0.1) => new()
    {
        Stiffness = RotationalStiffness.FromKilonewtonMetersPerRadian(1e5),
        Strength = Torque.FromKilonewtonMeters(kilonewtonMeters),
        RotationCapacity = Angle.FromRadians(rotation),
    };

    public static SteelSabouDam DamOf(DamFrame frame) => new() { Name = "test dam", Frame = frame, Base = Slab };

    public static SteelSabouDam Lattice(int frames = 1) => DamOf(DamFrame.Lattice(Layout with { FrameCount = frames }));

    /// <summary>Free-standing posts, 4 m high and 2 m apart.</summary>
    public static SteelSabouDam Posts(int count = 1, Func<DamMember, DamMember> change = null)
    {
        var nodes = new List<DamNode>();
        var members = new List<DamMember>();
        for (var i = 0; i < count; i++)
        {
            nodes.Add(new DamNode($"foot{i}", M(0), M(2 * i), M(0)) { Support = DamSupport.Fixed });
            nodes.Add(new DamNode($"top{i}", M(0), M(2 * i), M(4)));
            var post = new DamMember($"post{i}", $"foot{i}", $"top{i}", Tube) { LoadedWidth = M(2) };
            members.Add(change?.Invoke(post) ?? post);
        }

        return DamOf(new DamFrame(nodes, members));
    }

    public static CheckReport Verify(SteelSabouDam dam, DebrisFlow flow = null, SabouDamOptions options = null) =>
        SabouDamRules.Standard.Evaluate(SabouDamAnalysis.Run(dam, flow ?? Flow, options ?? Options));
}
