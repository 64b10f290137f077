using RiverSeismic.Sections;
using static RiverSeismic.FrameFem.Tests.Build;

namespace RiverSeismic.FrameFem.Tests;

/// <summary>Seeded families of awkward models, whose paths the iteration must follow to the end.</summary>
public sealed class RandomFrameTests
{
    private const int Cases = 10;

    [Fact]
    public void FramesWithPlasticHingesReachOneCollapseLoadAtAnyStep() => ForSeeds(random =>
    {
        FemModel model = FemModel.Plane();
        (LoadCase weight, LoadCase push, Node top) = Storeys(model, random, (start, end) => model.Join(start, end, new BeamOptions
        {
            StartJoint = new BilinearLaw(Log(random, 1e7, 1e10), Log(random, 6e4, 3e5), 0),
            EndJoint = new BilinearLaw(Log(random, 1e7, 1e10), Log(random, 6e4, 3e5), 0),
        }));
        double[] loads = [.. new[] { 2, 50 }.Select(steps => Pushed(model, weight, push, Push(top, Direction.X, 6, steps)).LoadFactor)];
        Near.Relative(loads[0], loads[1], 1e-5);
    });

    [Fact]
    public void FramesWithHingesThatFollowTheAxialForceAreFollowedToTheEnd() => ForSeeds(random =>
    {
        FemModel model = FemModel.Plane();
        (LoadCase weight, LoadCase push, Node top) = Storeys(model, random, (start, end) =>
        {
            Beam beam = model.Join(model.At(start.X.Meters, start.Y.Meters), model.At(end.X.Meters, end.Y.Meters));
            double strength = Log(random, 1e5, 3e5);
            var law = new AxialForceHinge
            {
                Member = beam,
                Stiffness = Kr(Log(random, 1e7, 1e10)),
                YieldMoment = force => Nm(strength * (1 + 0.6 * Math.Tanh(force.Newtons / 4e5))),
            };
            model.AddHinge("start", start, beam.Start, law);
            model.AddHinge("end", beam.End, end, law);
            return beam;
        });
        Assert.True(Pushed(model, weight, push, Push(top, Direction.X, 1)).LoadFactor > 0);
    });

    [Fact]
    public void PilesInYieldingGroundAreFollowedToTheEnd() => ForSeeds(random =>
    {
        FemModel model = FemModel.Plane();
        Node cap = model.At(0, 0);
        double yield = Log(random, 1e5, 2e6);
        var bending = new MultilinearLaw([new(0.0003, 0.3 * yield), new(0.004, yield), new(0.02, 1.2 * yield), new(1, 1.2 * yield)]);
        var section = new UncoupledSection(new ElasticLaw(EA), bending);
        var soil = new List<Spring>();
        foreach (double x in new[] { -2.0, 0, 2 })
        {
            Beam[] pile = model.Member(model.At(x, -1), model.At(x * (1 + random.Next(2)), -16), 30, section);
            model.AddRigidLink(cap, pile[0].Start);
            model.AddGroundSpring("tip", pile[^1].End, Direction.Y, new ElasticPlasticLaw(3e8, -3e6, Log(random, 1e4, 1e6)));
            soil.AddRange(pile.Select((beam, i) => model.AddGroundSpring(
                "soil", beam.End, Direction.X, new ElasticPlasticLaw(Log(random, 1e6, 1e8), -1e4 * (i + 1), 1e4 * (i + 1)))));
        }

        LoadCase push = Load(cap, Direction.X, 1).AddMoment(cap, Nm(-Log(random, 0.1, 10)));
        ModelState last = Pushed(model, Load(cap, -Direction.Y, 2e6), push, Push(cap, Direction.X, 0.5, 5 + random.Next(50)));
        Near.Relative(last.LoadFactor, soil.Sum(spring => last.Force(spring).Newtons), 1e-5);
    });

    [Fact]
    public void BoxesOnSpringsThatSlipAndOpenFollowTheGround() => ForSeeds(random =>
    {
        FemModel model = FemModel.Plane();
        double yield = Log(random, 2e5, 1e6);
        var section = new UncoupledSection(
            new ElasticLaw(2e10), new MultilinearLaw([new(0.0002, 0.4 * yield), new(0.003, yield), new(0.05, 1.05 * yield)]));
        Node[] corners = [model.At(0, 0), model.At(8, 0), model.At(8, 6), model.At(0, 6)];
        (LoadCase rest, LoadCase ground, double strain) = (new("rest"), new("ground"), Log(random, 0.002, 0.05));
        double stiffness = Log(random, 1e6, 1e9);
        foreach (Beam beam in Enumerable.Range(0, 4).SelectMany(i => model.Member(corners[i], corners[(i + 1) % 4], 10, section)))
        {
            rest.AddLineLoad(beam, -Direction.Y, PerMeter(3e4));
            Spring normal = model.AddGroundSpring("normal", beam.End, beam.LocalY, GapLaw.CompressionOnly(stiffness, 3e5));
            Spring shear = model.AddGroundSpring("shear", beam.End, beam.LocalX, new ElasticPlasticLaw(0.3 * stiffness, -1e4, 1e4));
            ground.DisplaceGround(normal, strain * beam.End.Y * beam.Axes.Y.X).DisplaceGround(shear, strain * beam.End.Y * beam.Axes.X.X);
        }

        Assert.InRange(model.Solve(rest, ground).X(corners[2]), 0, 7 * strain);
    });

    [Fact]
    public void SteelSpaceFramesAreFollowedPastTheirPeak() => ForSeeds(random =>
    {
        FemModel model = FemModel.Space(Kinematics.Corotational);
        FibreSection tube = Tube(0.01, 12);
        double height = 3 + 4 * random.NextDouble();
        Node[] tops = [model.At(0, 0, height), model.At(3, 0, height), model.At(1, 3, height)];
        var weight = new LoadCase("weight");
        for (int i = 0; i < 3; i++)
        {
            model.Member(model.FixedAt(tops[i].X.Meters * (1 + 0.3 * random.NextDouble()), tops[i].Y.Meters), tops[i], 4, tube);
            model.Member(tops[i], tops[(i + 1) % 3], 3, tube);
            weight.AddForce(tops[i], -Direction.Z, N(8e5));
        }

        LoadCase push = Load(tops[0], Direction.Of(1, random.NextDouble() - 0.5), 1);
        PushoverResult result = PushoverAnalysis.Run(model, [weight], push, Push(tops[0], Direction.X, 0.08 * height, 30));
        Assert.Null(result.Failure);
        Assert.True(result.Last.LoadFactor < result.Peak.LoadFactor);
    });

    private static void ForSeeds(Action<Random> test) => Assert.All(Enumerable.Range(0, Cases), seed => test(new Random(seed)));

    private static double Log(Random random, double least, double most) => least * Math.Pow(most / least, random.NextDouble());

    private static ModelState Pushed(FemModel model, LoadCase weight, LoadCase push, PushoverOptions options)
    {
        PushoverResult result = PushoverAnalysis.Run(model, [weight], push, options);
        Assert.True(result.Failure is null, result.Failure?.English);
        return result.Last;
    }

    private static (LoadCase Weight, LoadCase Push, Node Top) Storeys(FemModel model, Random random, Func<Node, Node, Beam> member)
    {
        (LoadCase weight, LoadCase push) = (new("weight"), new("push"));
        Node[] below = [.. Enumerable.Range(0, random.Next(2, 5)).Select(line => model.FixedAt(5 * line, 0))];
        for (int storey = random.Next(1, 4); storey > 0; storey--)
        {
            Node[] floor = [.. below.Select(node => model.At(node.X.Meters, node.Y.Meters + 4))];
            for (int line = 0; line < floor.Length; line++)
            {
                member(below[line], floor[line]);
                if (line > 0)
                {
                    weight.AddLineLoad(member(floor[line - 1], floor[line]), -Direction.Y, PerMeter(2e4));
                }
            }

            push.AddForce(floor[0], Direction.X, N(0.1 + random.NextDouble()));
            below = floor;
        }

        return (weight, push, below[0]);
    }
}
