using RiverSeismic.Sections;
using RiverSeismic.Spectra;
using static RiverSeismic.SoilStructure.Tests.Boxes;

namespace RiverSeismic.SoilStructure.Tests;

public class InputTests
{
    [Fact]
    public void EveryFaultOfABoxIsReportedAtOnce()
    {
        var pump = new PointLoad { Name = "pump", Weight = Force.FromKilonewtons(-1), Positions = [M(9)], CenterHeight = M(1) };
        BuriedBox box = OneCell() with
        {
            BlockLength = M(0),
            Storeys =
            [
                new()
                {
                    Height = M(0.5),
                    Walls = [Wall("left", 0, 0.6), Wall("left", 6, 0.6)],
                    Cells = [new BoxCell(), new BoxCell()],
                    Slab = Slab("roof", 0.6, pump),
                },
            ],
        };

        IReadOnlyList<string> faults = Assert.Throws<InvalidInputException>(box.Validate).Faults;

        string[] expected = ["block length", "named \"left\"", "between its slabs", "lists 2 cells", "weight of pump", "position of pump"];
        Assert.Equal(expected.Length, faults.Count);
        Assert.All(expected, words => Assert.Contains(faults, fault => fault.Contains(words, StringComparison.Ordinal)));
    }

    [Fact]
    public void MissingPartsAreNamed()
    {
        BuriedBox box =
            OneCell() with { BaseSlab = null, Foundation = null, Storeys = [new() { Height = M(4), Walls = [null], Slab = null }] };

        Assert.Equal(5, Assert.Throws<InvalidInputException>(box.Validate).Faults.Count);
    }

    [Fact]
    public void WallsOutOfOrderAreRefused()
    {
        BuriedBox plain = OneCell();
        BuriedBox box = plain with { Storeys = [plain.Storeys[0] with { Walls = [.. plain.Storeys[0].Walls.Reverse()] }] };

        Assert.Contains("to the right of", Assert.Throws<InvalidInputException>(box.Validate).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void ASectionMustBeOneMetreWide()
    {
        RcSection wide =
            RcSection.Rectangle(M(2), M(0.6), Concrete.C24, BarGrade.SD345, [BarRow.Of(SectionFace.Top, 8, BarSize.D19, M(0.1))]);
        BuriedBox box = OneCell() with { BaseSlab = new BoxSlab { Name = "base", Section = new BoxSection { Strip = wide } } };

        Assert.Contains("1 m wide", Assert.Throws<InvalidInputException>(box.Validate).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void TheSiteAndTheOptionsAreCheckedWithTheBox()
    {
        var options = new BoxOptions { ElementLength = M(0), PoissonRatio = 0.5, AtRestCoefficient = double.NaN };

        Assert.Equal(4, Assert.Throws<InvalidInputException>(() => new BoxAnalysis(OneCell(cover: 40), Dry, options)).Faults.Count);
    }

    [Theory]
    [InlineData(MotionLevel.Level21, BoxMethod.SeismicCoefficient, "is for level 1")]
    [InlineData(MotionLevel.Level1, BoxMethod.UltimateLateralStrength, "is for level 2")]
    [InlineData(MotionLevel.Level22, BoxMethod.ResponseSeismicCoefficient, "needs a record for Level 2-2")]
    [InlineData(MotionLevel.Level22, (BoxMethod)0, "the method")]
    public void AMethodThatCannotRunSaysWhy(MotionLevel level, BoxMethod method, string words) => Assert.Contains(
        words,
        Assert.Throws<InvalidInputException>(() => new BoxAnalysis(OneCell(), Dry).Run(level, method)).Message,
        StringComparison.Ordinal);

    [Fact]
    public void MembersHaveStableIdsAndKnowTheOutline()
    {
        IReadOnlyList<BoxMember> members = new BoxAnalysis(Lopsided(), Dry).Members;

        Assert.Equal(
            "slab0.span1 slab0.span2 storey1.wall1 storey1.wall2 storey1.wall3 slab1.span1 slab1.span2 "
            + "storey2.wall1 storey2.wall2 slab2.span1",
            string.Join(' ', members.Select(member => member.Id)));
        Assert.Equal(["storey1.wall2", "slab1.span1"], members.Where(member => !member.IsOuter).Select(member => member.Id));
    }
}
