using CsCheck;
using RiverSeismic.Spectra;
using static RiverSeismic.SoilStructure.Tests.Boxes;

namespace RiverSeismic.SoilStructure.Tests;

/// <summary>Boxes of one to three storeys that step in and out, buried or standing out of the ground.</summary>
public class AnyBoxTests
{
    private static readonly Gen<BuriedBox> AnyBox = Gen.Select(
        Gen.Select(Gen.Int[0, 1], Gen.Int[1, 2], Gen.Double[2.5, 4], Gen.Double[0.4, 0.9], Gen.Double[0, 4]).Array[1, 3],
        Gen.Double[-2, 3],
        Gen.Bool,
        (storeys, cover, hasRigidZones) => new BuriedBox
        {
            BlockLength = M(8),
            BaseDepth = M(storeys.Sum(storey => storey.Item3) + cover + 1),
            HasRigidZones = hasRigidZones,
            BaseSlab = Slab("base", 0.9),
            Foundation = new BoxOnGround(),
            Storeys = [.. storeys.Select((storey, i) => Storey(i, storey))],
        });

    [Fact]
    public void TheBaseCarriesThePermanentLoadsAndEveryMethodFindsEquilibrium() => AnyBox.ForAll(8, box =>
    {
        var analysis = new BoxAnalysis(box, SiteOf(8, Sand(6, 25), Sand(14, 35)), WithRecord with { ElementLength = M(1) });
        BoxWeights weights = analysis.Weights;
        BoxMethod[] methods = [BoxMethod.SeismicCoefficient, BoxMethod.ResponseDisplacement, BoxMethod.ResponseSeismicCoefficient];
        foreach (BoxMethod method in methods)
        {
            BoxResponse response = analysis.Run(MotionLevel.Level1, method);

            Assert.True(response.IsComplete, string.Join("\n", response.Gaps));
            Force net = weights.Concrete + weights.InnerWater + weights.Cover - weights.Buoyancy;
            Near.Relative(net.Newtons, response.AtRest.BaseLoads.Vertical.Newtons, 1e-5);
            Near.Absolute(0, response.AtRest.BaseLoads.Horizontal.Newtons, 1e-4 * net.Newtons);
            Assert.NotEmpty(response.ToChapter().Blocks);
        }

        Assert.NotEmpty(analysis.ToBlocks());
    });

    // Every storey has the cell from 3.5 m to 7 m, so that each stands on the one below.
    private static BoxStorey Storey(int index, (int Left, int Right, double Height, double Thickness, double Water) size)
    {
        int[] axes = [.. Enumerable.Range(size.Left, size.Right + 2 - size.Left)];
        return new BoxStorey
        {
            Height = M(size.Height),
            Walls = [.. axes.Select(axis => Wall($"wall {index}.{axis}", 3.5 * axis, size.Thickness))],
            Cells = [.. axes.Skip(1).Select(_ => new BoxCell { WaterDepth = M(size.Water), Haunch = M(size.Thickness / 3) })],
            Slab = Slab($"slab {index}", size.Thickness),
        };
    }
}
