namespace RiverSeismic.FrameFem.Tests;

public class JointTests
{
    private static readonly Direction Normal = Direction.Of(3, 4);
    private static readonly Direction Along = Direction.Of(-4, 3);

    private static readonly JointLaw Law = new()
    {
        NormalStiffness = SubgradeModulus.FromKilonewtonsPerCubicMeter(1e5),
        ShearStiffness = SubgradeModulus.FromKilonewtonsPerCubicMeter(5e4),
        FrictionAngle = Angle.FromRadians(Math.Atan(0.5)),
        Cohesion = Pressure.FromKilopascals(10),
        InitialPressure = Pressure.FromKilopascals(100),
        PressureLimit = Pressure.FromKilopascals(300),
    };

    [Fact]
    public void A_joint_sticks_slips_and_unloads_elastically()
    {
        JointContact[] contacts = Move((0, 1), (0, 4), (0, -1));

        Check(contacts[0], 100, 50, ContactStatus.Sticking);
        Check(contacts[1], 100, 60, ContactStatus.Slipping);
        Check(contacts[2], 100, 10, ContactStatus.Sticking);
        Near.Relative(3.8, contacts[2].Slip.Millimeters, 1e-9);
    }

    [Fact]
    public void An_open_joint_carries_nothing_and_closes_free_of_shear()
    {
        JointContact[] contacts = Move((0, 1), (3, 0), (0, 5), (-3, 0));

        Check(contacts[1], 0, 0, ContactStatus.Open);
        Near.Relative(2, contacts[2].Opening.Millimeters, 1e-9);
        Check(contacts[3], 100, 0, ContactStatus.Sticking);
    }

    [Fact]
    public void Closure_beyond_the_pressure_limit_stays_as_a_gap()
    {
        JointContact[] contacts = Move((-6, 0), (6, 0));

        Check(contacts[0], 300, 0, ContactStatus.Sticking);
        Check(contacts[1], 0, 0, ContactStatus.Open);
        Near.Relative(3, contacts[1].Opening.Millimeters, 1e-9);
    }

    [Theory]
    [InlineData(155, true)]
    [InlineData(165, false)]
    public void A_block_slides_when_the_push_passes_its_friction(double push, bool holds)
    {
        (FemModel model, Node ground, Node block, Joint joint) = Pair();
        LoadCase weight = new LoadCase("weight").AddForce(block, -Normal, Force.FromKilonewtons(80));

        StaticResult result = StaticAnalysis.Run(model, [weight, new LoadCase("push").AddForce(block, Along, Force.FromKilonewtons(push))]);

        Assert.Equal(holds, result.Converged);
        Near.Relative(Math.Min(push, 160) / 2, result.LastConverged.Contact(joint).Shear.Kilopascals, 1e-3);
        Near.Relative(80, result.LastConverged.Reaction(ground, Normal).Kilonewtons, 1e-6);
    }

    [Fact]
    public void A_bad_joint_is_refused_with_all_its_faults()
    {
        (FemModel model, Node ground, Node block, _) = Pair();
        JointLaw bad = Law with { NormalStiffness = default, FrictionAngle = Angle.FromDegrees(90), PressureLimit = Pressure.Zero };

        Assert.Equal(
            4, Assert.Throws<InvalidInputException>(() => model.AddJoint("j", ground, block, Normal, Area.Zero, bad)).Faults.Count);
    }

    private static void Check(JointContact contact, double pressure, double shear, ContactStatus status)
    {
        Near.Absolute(pressure, contact.Pressure.Kilopascals, 1e-6, "pressure");
        Near.Absolute(shear, contact.Shear.Kilopascals, 1e-6, "shear");
        Assert.Equal(status, contact.Status);
    }

    private static (FemModel Model, Node Ground, Node Block, Joint Joint) Pair()
    {
        var model = FemModel.Plane();
        Node ground = model.AddNode("ground", Length.Zero, Length.Zero);
        Node block = model.AddNode("block", Length.Zero, Length.Zero);
        model.Fix(ground);
        return (model, ground, block, model.AddJoint("contact", ground, block, Normal, Area.FromSquareMeters(2), Law));
    }

    /// <summary>The contact after each further movement, in mm, apart and along.</summary>
    private static JointContact[] Move(params (double Apart, double Along)[] moves)
    {
        (FemModel model, _, Node block, Joint joint) = Pair();
        model.Fix(block);
        LoadCase[] stages =
        [
            .. moves.Select(move => new LoadCase("move")
                .Displace(block, Normal, Length.FromMillimeters(move.Apart))
                .Displace(block, Along, Length.FromMillimeters(move.Along))),
        ];
        return [.. StaticAnalysis.Run(model, stages).Stages.Select(state => state.Contact(joint))];
    }
}
