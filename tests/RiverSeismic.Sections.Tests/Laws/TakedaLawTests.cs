using CsCheck;
using static RiverSeismic.Sections.Tests.Examples;

namespace RiverSeismic.Sections.Tests;

public sealed class TakedaLawTests
{
    private static readonly TakedaLaw Law = new([new(1, 100), new(5, 300), new(25, 320)], [new(0.8, 80), new(4, 160), new(24, 170)]);

    [Fact]
    public void First_loading_follows_each_side_of_the_skeleton() =>
        Assert.All(Law.Corners, corner => Near.Absolute(corner.Stress, Law.Backbone(corner.Strain).Stress, 1e-9));

    [Fact]
    public void It_is_elastic_before_cracking() =>
        Assert.Equal([90, -70, 30, 0], Drive(Law, 0.9, -0.7, 0.3, 0), (a, b) => Math.Abs(a - b) < 1e-9);

    [Fact]
    public void After_cracking_it_unloads_toward_the_other_cracking_point() =>
        Assert.Equal([200, 60, -80], Drive(Law, 3, 1.1, -0.8), (a, b) => Math.Abs(a - b) < 1e-9);

    [Fact]
    public void After_yield_it_unloads_more_softly_and_aims_at_the_peaks()
    {
        var slope = (300 + 80) / (5 + 0.8) * Math.Pow(3, -0.4);
        var residual = 15 - (310 / slope);

        var stresses = Drive(Law, 15, 14, 14.5, residual, (residual - 4) / 2, -4, 15, 25);

        Assert.Equal([310, 310 - slope, 310 - (slope / 2), 0, -80, -160, 310, 320], stresses, (a, b) => Math.Abs(a - b) < 1e-9);
    }

    [Fact]
    public void A_steady_loop_has_the_closed_form_damping()
    {
        // With no cracking and no hardening, h = (1 − μ^(β − 1)) / π.
        var law = new TakedaLaw([new(1, 1), new(2, 1)]) { UnloadingExponent = 0.5 };
        var path = Path(2000, 4, -4, 4, -4, 4);

        Near.Relative((1 - Math.Pow(4, -0.5)) / Math.PI, Work(law, path).Skip(6000).Sum() / (2 * Math.PI * 4), 1e-3);
    }

    [Fact]
    public void No_history_gives_out_energy_or_jumps() => Gen.Double[-30, 30].Array[10].Select(Gen.Double[0.05, 1]).ForAll(
        300,
        drawn =>
        {
            var (turns, scale) = drawn;
            var path = Path(200, [.. turns.Select((turn, i) => turn * Math.Pow(scale, i % 4))]);
            var stresses = Drive(Law, path);
            var total = 0.0;
            foreach (var work in Work(Law, path))
            {
                total += work;
                Assert.True(total > -1e-6);
            }

            Assert.All(Enumerable.Range(1, path.Length - 1), i =>
                Assert.True(Math.Abs(stresses[i] - stresses[i - 1]) <= (Law.InitialTangent * Math.Abs(path[i] - path[i - 1])) + 1e-9));
        });

    [Fact]
    public void A_section_gives_a_law_with_the_stated_last_slope()
    {
        var (positive, negative) = (
            Beam(3000, 3000).MomentCurvatureAlong(KnM(2), Kn(1)), Beam(3000, 3000).MomentCurvatureAlong(KnM(2), Kn(-1)));

        var law = positive.ToTakedaLaw(negative, lastSlopeRatio: 0.001);

        Near.Relative(-negative.FirstYield.Moment.SiValue, law.Backbone(-negative.FirstYield.Curvature.SiValue).Stress, 1e-9);
        Near.Relative(0.001 * law.InitialTangent, law.Backbone(0.1).Tangent, 1e-6);
    }

    [Fact]
    public void Bad_skeletons_are_refused()
    {
        Refused("needs 2 or 3", () => new TakedaLaw([new(1, 1)]));
        Refused("negative side stiffens", () => new TakedaLaw([new(1, 1), new(2, 1)], [new(1, 1), new(2, 5)]));
        Refused("unloading exponent", () => new TakedaLaw([new(1, 1), new(2, 1)]) { UnloadingExponent = 2 });
    }

    private static IEnumerable<double> Work(UniaxialLaw law, double[] path)
    {
        var stresses = Drive(law, path);
        return path.Select((strain, i) => i == 0 ? strain * stresses[0] / 2 : (strain - path[i - 1]) * (stresses[i] + stresses[i - 1]) / 2);
    }
}
