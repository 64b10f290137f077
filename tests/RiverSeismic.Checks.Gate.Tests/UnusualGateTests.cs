using RiverSeismic.Piles;
using RiverSeismic.Sections;
using static RiverSeismic.Checks.Gate.Tests.Gates;

namespace RiverSeismic.Checks.Gate.Tests;

/// <summary>Gates unlike the examples. Each gets a whole answer, whatever its verdict.</summary>
public class UnusualGateTests
{
    private static readonly Dictionary<string, Func<GateStructure>> Kinds = new()
    {
        ["tiny"] = Tiny,
        ["tall"] = () => Small.OnPiles() with { Columns = Small.Columns with { Height = M(14) }, Attachments = [] },
        ["dry"] = () => UShaped.Dry() with { Backfill = null },
        ["four columns"] = () => Small.WithPier(pier => pier with { Section = Ringed(8, 3, BarSize.D29, 0.15) }) with
        {
            Columns = Small.Columns with { TransverseOffsets = [M(-1), M(1)] },
            Deck = Small.Deck with { TransverseBeam = Beam(BarSize.D38) },
            Gate = Small.Gate with { Position = GatePosition.Either, Lift = M(5) },
        },
        ["three spans"] = () => ThreeSpans(UShaped),
        ["three cells"] = () => ThreeSpans(Box),
    };

    public static TheoryData<string> Names => [.. Kinds.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_check_is_made(string name)
    {
        var report = Kinds[name]().Verify();

        Assert.Empty(report.Checks.Where(check => check.Verdict == Verdict.Incomplete).Select(check => check.ToString()));
        Assert.Contains(report.Checks, check => check.Id == "gate.capacity.transverse.l2-2");
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void An_eccentric_gate_and_its_mirror_image_have_the_same_ratios(int piers)
    {
        CheckReport Verify(int side)
        {
            var gate = piers == 1
                ? Small.WithPier(pier => pier with { Position = Point2.FromMeters(0.4, 0.5 * side) })
                : UShaped.WithPier(pier => pier with { Section = Ringed(8, 1.0, BarSize.D16, 0.2) });
            return (gate with
            {
                Backfill = UShaped.Backfill with { Side = side > 0 ? BackfillSide.Positive : BackfillSide.Negative },
                Attachments = [Small.Attachments[0] with { Position = Point2.FromMeters(0.5, 0.9 * side) }],
            }).Verify();
        }

        var (one, mirrored) = (Verify(1), Verify(-1));

        Assert.Equal(one.Checks.Select(check => (check.Id, check.Verdict)), mirrored.Checks.Select(check => (check.Id, check.Verdict)));
        Assert.All(
            one.Checks.Where(check => check.Ratio > 0.01),
            check => Near.Relative(check.Ratio.Value, mirrored[check.Id].Ratio.Value, 0.01, check.Id));
    }

    private static GateStructure ThreeSpans(GateStructure gate) => gate.WithSlab(_ => Slab(10, 30, 1.5)) with
    {
        Piers = [.. new[] { -13.8, -4.6, 4.6, 13.8 }.Select(y => gate.Piers[0] with { Position = Point2.FromMeters(0, y) })],
        Deck = gate.Deck with { Weight = Kn(1500) },
    };

    private static GateStructure Tiny()
    {
        var wall = new Pier { Height = M(1.5), Section = Ringed(2, 0.4, BarSize.D13, 0.25) };
        var section = RcSection.Rectangle(M(0.4), M(0.4), Concrete.C24, Steel, [.. new[] { SectionFace.Top, SectionFace.Bottom }
            .Select(face => BarRow.AtSpacing(face, BarSize.D16, M(0.1), M(0.1)))]);
        return Small.WithSlab(_ => Slab(2.5, 2, 0.5, BarSize.D16)) with
        {
            Performance = GatePerformance.Performance3,
            Piers = [wall with { Position = Point2.FromMeters(0, -0.7) }, wall with { Position = Point2.FromMeters(0, 0.7) }],
            Columns = new GateColumns { Height = M(1.8), Section = Ringed(0.4, 0.4, BarSize.D16, 0.1) },
            Deck = new Deck { Depth = M(0.4), Weight = Kn(15), TransverseBeam = new DeckBeam { Section = section } },
            Attachments = [],
            Gate = new GateLeaf { Weight = Kn(3), ClearSpan = M(1), Height = M(1) },
            Water = new GateWater { Upstream = M(0.5), Downstream = M(0.3) },
        };
    }
}
