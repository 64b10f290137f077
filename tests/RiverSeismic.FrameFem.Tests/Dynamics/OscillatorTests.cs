using RiverSeismic.Sections;
using static RiverSeismic.FrameFem.Tests.Quakes;

namespace RiverSeismic.FrameFem.Tests;

public class OscillatorTests
{
    private const double Kilograms = 1000;
    private const double Omega = Math.Tau * 2;
    private const double Stiffness = Kilograms * Omega * Omega;
    private const double Ratio = 0.05;
    private const double Step = 0.001;

    private static readonly BaseMotion Sudden = Motion(Direction.X, Step, 2000, _ => 1);

    private readonly FemModel model = FemModel.Plane();
    private readonly Node mass;

    public OscillatorTests()
    {
        mass = model.AddNode("mass", Length.Zero, Length.Zero);
        model.AddMass(mass, Mass.FromKilograms(Kilograms));
        model.Fix(mass, Freedom.Y);
    }

    [Theory]
    [InlineData("stiffness")]
    [InlineData("mass")]
    [InlineData("both")]
    [InlineData("element")]
    [InlineData("dashpot")]
    public void Every_kind_of_damping_gives_the_closed_form_step_response(string kind)
    {
        Spring spring = model.AddGroundSpring("spring", mass, Direction.X, new ElasticLaw(Stiffness));
        var coefficient = DampingCoefficient.FromNewtonSecondsPerMeter(kind == "dashpot" ? 2 * Ratio * Omega * Kilograms : 0);
        Dashpot dashpot = model.AddGroundDashpot("dashpot", mass, Direction.X, coefficient);
        var byStiffness = RayleighDamping.StiffnessProportional(Ratio, Frequency.FromHertz(2));
        (Probe<Length> sway, Probe<Acceleration> shake) = (Sway(mass), Shake(mass, Direction.X));
        Probe<Force> held = Probe.Of("held", Units.Kilonewton, now => now.State.Force(spring) + now.Force(dashpot));

        TimeHistoryResult result = TimeHistoryAnalysis.Run(model, Undamped(Sudden, sway, shake, held) with
        {
            Damping = kind switch
            {
                "stiffness" => byStiffness,
                "mass" => RayleighDamping.FromFactors(Frequency.FromPerSecond(2 * Ratio * Omega), Duration.Zero),
                "both" => RayleighDamping.AtTwoFrequencies(0.08, Frequency.FromHertz(7), Ratio, Frequency.FromHertz(2)),
                _ => RayleighDamping.None,
            },
            ElementDamping = element => kind == "element" && element == spring ? byStiffness : null,
        });

        Match(Enumerable.Range(0, 2001).Select(i => StepResponse(i * Step)), result.Of(sway), 5e-4);
        Near.Absolute(0.25, result.Record(sway).Peak.Time.Seconds, Step);
        Assert.InRange(result.Energy.Imbalance, 0, 1e-6);
        if (kind == "dashpot")
        {
            Match(result.Of(held).Select(force => -force / Kilograms), result.Of(shake), 1e-6);
        }
    }

    [Fact]
    public void Mass_damping_by_element_acts_on_that_elements_own_mass()
    {
        Node foot = model.AddNode("foot", Length.FromMeters(-1), Length.Zero);
        model.Fix(foot);
        var options = new BeamOptions { MassPerLength = LinearDensity.FromKilogramsPerMeter(2 * Kilograms) };
        model.AddBeam(
            "bar", foot, mass, new BeamStiffness(Force.FromNewtons(2 * Stiffness), FlexuralRigidity.FromNewtonSquareMeters(1e6)), options);
        Probe<Length> sway = Sway(mass);

        TimeHistoryResult result = TimeHistoryAnalysis.Run(model, Undamped(Sudden, sway) with
        {
            ElementDamping = _ => RayleighDamping.FromFactors(Frequency.FromPerSecond(4 * Ratio * Omega), Duration.Zero),
        });

        Match(Enumerable.Range(0, 2001).Select(i => StepResponse(i * Step)), result.Of(sway), 5e-4);
    }

    [Fact]
    public void A_yielding_oscillator_reaches_the_ductility_that_energy_gives()
    {
        const double Yield = 1.25 * Kilograms;
        model.AddGroundSpring("spring", mass, Direction.X, new BilinearLaw(Stiffness, Yield, 0));
        Probe<Length> sway = Sway(mass);

        TimeHistoryResult result = TimeHistoryAnalysis.Run(model, Undamped(Sudden, sway));

        // A sudden force P does the work P u, so that μ = 1 / (2 (1 − P / Py)).
        Near.Relative(-2.5 * Yield / Stiffness, result.Record(sway).Peak.Value.Meters, 1e-3);
        Assert.InRange(result.Energy.Imbalance, 0, 1e-3);
    }

    [Fact]
    public void The_shaking_starts_from_the_static_state_and_its_history()
    {
        const double Yield = 3 * Kilograms;
        Spring spring = model.AddGroundSpring("spring", mass, Direction.X, new BilinearLaw(Stiffness, Yield, 0));
        LoadCase push = new LoadCase("push").AddForce(mass, Direction.X, Force.FromNewtons(-1.75 * Kilograms));
        Probe<Length> sway = Sway(mass, ProbeDetail.StatesAtPeaks);

        TimeHistoryResult result = TimeHistoryAnalysis.Run(model, Undamped(Sudden, sway) with { Stages = [push] });

        ProbePeak<Length> peak = result.Record(sway).Peak;
        Near.Relative(-1.75 * Kilograms, result.AtRest.Force(spring).Newtons, 1e-8);
        Near.Relative(-2.5 * 1.25 * Kilograms / Stiffness, peak.Value.Meters, 1e-3);
        Near.Relative(-Yield, peak.State.State.Force(spring).Newtons, 1e-4);
        Near.Relative(peak.Value.Meters - (1.75 * Kilograms / Stiffness), peak.State.State.Displacement(mass, Direction.X).Meters, 1e-9);
    }

    [Fact]
    public void A_block_on_a_joint_slides_as_far_as_Newmarks_rigid_block()
    {
        const double Gravity = 10, Friction = 0.2, Pulse = 5, Seconds = 0.3;
        Node ground = model.AddNode("ground", Length.Zero, Length.Zero);
        Node block = model.AddNode("block", Length.Zero, Length.Zero);
        model.Fix(ground);
        model.Fix(mass);
        model.AddMass(block, Mass.FromKilograms(Kilograms));
        var stiff = SubgradeModulus.FromKilonewtonsPerCubicMeter(1e5);
        var law = new JointLaw { NormalStiffness = stiff, ShearStiffness = stiff, FrictionAngle = Angle.FromRadians(Math.Atan(Friction)) };
        Joint joint = model.AddJoint("base", ground, block, Direction.Y, Area.FromSquareMeters(1), law);

        TimeHistoryResult result = TimeHistoryAnalysis.Run(model, new TimeHistoryOptions
        {
            Motions = [Motion(Direction.X, 2e-4, 5000, time => time < Seconds - 1e-4 ? Pulse : 0)],
            Damping = RayleighDamping.StiffnessProportional(0.05, Frequency.FromHertz(1)),
            Stages = [new LoadCase("weight").AddInertia(-Direction.Y, Acceleration.FromMetersPerSecondSquared(Gravity))],
        });

        double slide = Pulse * Seconds * Seconds / 2 * ((Pulse / (Friction * Gravity)) - 1);
        Near.Relative(slide, result.Final.State.Contact(joint).Slip.Meters, 0.01);
        Assert.InRange(result.Energy.Imbalance, 0, 1e-3);
    }

    [Fact]
    public void A_gamma_above_one_half_shows_as_lost_energy()
    {
        model.AddGroundSpring("spring", mass, Direction.X, new ElasticLaw(Stiffness));
        Probe<Length> sway = Sway(mass);
        TimeHistoryOptions options = Undamped(Motion(Direction.X, 0.01, 200, _ => 1), sway) with { Gamma = 0.7, Beta = 0.36 };

        TimeHistoryResult result = TimeHistoryAnalysis.Run(model, options);

        // The numerical damping ratio is (γ − 1/2) ω Δt / 2.
        double decay = Math.Exp(-Math.PI * 0.1 * Omega * 0.01);
        Near.Relative(-(1 + decay) / (Omega * Omega), result.Record(sway).Peak.Value.Meters, 1e-3);
        Assert.InRange(result.Energy.Imbalance, 0.05, 1);
    }

    private static double StepResponse(double time)
    {
        double root = Math.Sqrt(1 - (Ratio * Ratio));
        double swing = Math.Cos(root * Omega * time) + (Ratio / root * Math.Sin(root * Omega * time));
        return ((Math.Exp(-Ratio * Omega * time) * swing) - 1) / (Omega * Omega);
    }
}
