using BenchmarkDotNet.Attributes;
using RiverSeismic.FrameFem;
using RiverSeismic.Sections;

namespace RiverSeismic.Benchmarks;

/// <summary>The hot paths of a pushover, on a space frame of 464 fibre beams (2,376 equations) that has yielded.</summary>
public class FrameBenchmarks
{
    private const int Steps = 200;

    private Structure yielded = null!;
    private double[] unknowns = [];
    private double[] stiffness = [];
    private FemModel model = null!;
    private LoadCase pattern = null!;
    private PushoverOptions options = null!;

    [Params(Kinematics.SmallDisplacements, Kinematics.Corotational)]
    public Kinematics Kinematics { get; set; }

    [GlobalSetup]
    public void PushPastYield()
    {
        model = FemModel.Space(Kinematics);
        Node top = AddFrame();
        pattern = new LoadCase("push").AddForce(top, Direction.X, Force.FromKilonewtons(1));
        options = new PushoverOptions
        {
            Control = PushoverControl.ByDisplacement(top, Direction.X, Length.FromMeters(0.3)),
            Steps = Steps,
            KeepsStates = false,
        };
        yielded = new Structure(model, [pattern]);
        new PushoverRun(yielded, options, CancellationToken.None).Finish(null);
        unknowns = [.. yielded.Freedoms.Select(value => value * (1 + 1.0 / Steps))];
        stiffness = new double[yielded.InitialStiffness.Length];
    }

    [Benchmark]
    public void ElementUpdate() => yielded.Update(unknowns);

    [Benchmark]
    public void Assembly()
    {
        Array.Clear(stiffness);
        yielded.AddTangents(stiffness, ofLinear: false);
    }

    /// <summary>The mean step of a whole pushover. What it allocates is its share of compiling the model.</summary>
    [Benchmark(OperationsPerInvoke = Steps)]
    public double PushoverStep() => PushoverAnalysis.Run(model, [], pattern, options).Last.LoadFactor;

    private static FibreSection Tube()
    {
        var steel = new BilinearLaw(2e11, 2.35e8, 0.01);
        Area area = Area.FromSquareMeters(Math.Tau * 0.2 * 0.014 / 24);
        IEnumerable<Fibre> fibres = Enumerable.Range(0, 24)
            .Select(i => Math.SinCos(Math.Tau * (i + 0.5) / 24))
            .Select(at => new Fibre(steel, area, Length.FromMeters(0.2 * at.Cos), Length.FromMeters(0.2 * at.Sin)));
        return new FibreSection(fibres, FlexuralRigidity.FromKilonewtonSquareMeters(5e4));
    }

    /// <summary>Three bays by two, and four storeys, with each member in four parts. Returns a top corner.</summary>
    private Node AddFrame()
    {
        FibreSection tube = Tube();
        var joints = new Dictionary<Vec3, Node>();
        for (int n = 0; n < 4 * 3 * 5; n++)
        {
            var at = new Vec3(2 * (n % 4), 2 * (n / 4 % 3), 2 * (n / 12));
            Node joint = joints[at] = model.AddNode("joint", at);
            if (at.Z == 0)
            {
                model.Fix(joint);
                continue;
            }

            foreach (Vec3 axis in new[] { Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ }.Where(axis => joints.ContainsKey(at - 2 * axis)))
            {
                Node from = joints[at - 2 * axis];
                for (int part = 3; part >= 0; part--)
                {
                    from = model.AddBeam("tube", from, part == 0 ? joint : model.AddNode("inner", at - 0.5 * part * axis), tube).End;
                }
            }
        }

        return joints[new Vec3(0, 0, 8)];
    }
}
