using CsCheck;
using static RiverSeismic.Sections.Tests.Examples;

namespace RiverSeismic.Sections.Tests;

public sealed class LawTests
{
    private static readonly Dictionary<string, UniaxialLaw> Laws = new()
    {
        ["elastic"] = new ElasticLaw(100),
        ["bilinear"] = new BilinearLaw(100, 100, 0.05),
        ["elastic-plastic"] = new ElasticPlasticLaw(100, -50, 200),
        ["gap"] = GapLaw.CompressionOnly(100, 150, 0.5),
        ["multilinear"] = new MultilinearLaw([new(1, 100), new(3, 200), new(9, 230)], [new(0.5, 60), new(4, 90)]),
        ["concrete"] = new KentParkConcreteLaw(Pressure.FromPascals(100), 2, Pressure.FromPascals(80), 6),
        ["takeda"] = new TakedaLaw([new(1, 100), new(3, 200), new(9, 230)], [new(0.5, 60), new(4, 90), new(8, 91)]),
    };

    public static TheoryData<string> Names => [.. Laws.Keys];

    [Fact]
    public void A_bilinear_law_hardens_kinematically() =>
        Assert.Equal([50, 110, -90, -110], Drive(Laws["bilinear"], 0.5, 3, 1, -3), (a, b) => Math.Abs(a - b) < 1e-9);

    [Fact]
    public void A_gap_widens_by_what_has_yielded() =>
        Assert.Equal([0, 0, -50, -150, 0, -50], Drive(Laws["gap"], 1, -0.4, -1, -4, -2.4, -3), (a, b) => Math.Abs(a - b) < 1e-9);

    [Fact]
    public void A_multilinear_law_unloads_along_its_skeleton_doubled()
    {
        var law = new MultilinearLaw([new(1, 100), new(3, 200), new(9, 230)]);
        foreach (var back in new[] { 1.0, 3, 7, 10 })
        {
            Near.Absolute(law.Backbone(5).Stress - (2 * law.Backbone(back / 2).Stress), Drive(law, 5, 5 - back)[1], 1e-9);
        }
    }

    [Fact]
    public void Concrete_takes_no_tension_and_unloads_to_its_plastic_strain()
    {
        // From the peak, the plastic strain is (0.145 + 0.13) × 2 = 0.55.
        var stresses = Drive(Laws["concrete"], 1, -1, -2, -1.275, -0.5, -4, -9);

        Assert.Equal([0, -75, -100, -50, 0, -90, -80], stresses, (a, b) => Math.Abs(a - b) < 1e-9);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_tangent_is_the_derivative_of_the_stress(string name) => Gen.Double[-8, 8].Array[6].ForAll(
        100,
        strains =>
        {
            const double Step = 1e-7;
            var law = Laws[name];
            var (committed, trial) = (new double[law.StateSize], new double[law.StateSize]);
            foreach (var strain in strains.Select((value, i) => value + (0.0012345 * (i + 1))))
            {
                var ahead = law.Update(strain + Step, committed, trial).Stress;
                var response = law.Update(strain, committed, trial);
                Near.Absolute((ahead - response.Stress) / Step, response.Tangent, 1e-3);
                (committed, trial) = (trial, committed);
            }
        });

    [Theory]
    [MemberData(nameof(Names))]
    public void The_step_size_does_not_matter(string name) => Gen.Double[-8, 8].Array[8].ForAll(
        500,
        turns =>
            Near.Absolute(Drive(Laws[name], turns)[^1], Drive(Laws[name], Path(37, turns))[^1], 1e-7));

    [Theory]
    [MemberData(nameof(Names))]
    public void A_strain_that_is_not_a_number_gives_no_stress(string name) =>
        Assert.True(double.IsNaN(Laws[name].Backbone(double.NaN).Stress));

    [Theory]
    [MemberData(nameof(Names))]
    public void Vector_and_portable_paths_give_the_bits_of_single_points(string name)
    {
        // 29 points use the 512-bit, the 256-bit and the scalar loop in one batch.
        const int Count = 29;
        var law = Laws[name];
        var random = new Random(1);
        var steps =
            Enumerable.Range(0, 20).Select(_ => Enumerable.Range(0, Count).Select(_ => (16 * random.NextDouble()) - 8).ToArray()).ToArray();
        var expected = Enumerable.Range(0, Count).Select(i => Drive(law, steps.Select(step => step[i]))[^1]).ToArray();
        foreach (var widest in new[] { 1, 4, 8 })
        {
            var (committed, trial) = (new double[law.StateSize * Count], new double[law.StateSize * Count]);
            var (stresses, tangents) = (new double[Count], new double[Count]);
            foreach (var strains in steps)
            {
                UpdateBatch(law, new LawSpans(law.StateSize, strains, committed, trial, stresses, tangents), widest);
                (committed, trial) = (trial, committed);
            }

            Assert.Equal(expected, stresses);
        }
    }

    [Fact]
    public void Bad_laws_are_refused()
    {
        Refused("has 3 faults", () => new BilinearLaw(double.NaN, -1, 1));
        Refused("rising order", () => new MultilinearLaw([new(2, 1), new(1, 2)]));
        Refused("lower limit", () => new ElasticPlasticLaw(1, 1, 2));
        Refused("residual strain", () => new KentParkConcreteLaw(Mpa(24), 0.002, Mpa(20), 0.001));
    }

    private static void UpdateBatch(UniaxialLaw law, LawSpans spans, int widest)
    {
        switch (law)
        {
            case BilinearLaw bilinear:
                LawBatch.Many(bilinear.Kernel, spans, widest);
                break;
            case ElasticPlasticLaw plastic:
                LawBatch.Many(plastic.Kernel, spans, widest);
                break;
            case KentParkConcreteLaw concrete:
                LawBatch.Many(concrete.Kernel, spans, widest);
                break;
            case MultilinearLaw multilinear:
                multilinear.UpdateBatch(spans, widest);
                break;
            default:
                law.UpdateBatch(spans.Strains, spans.Committed, spans.Trial, spans.Stresses, spans.Tangents);
                break;
        }
    }
}
