using RiverSeismic.Ground;
using RiverSeismic.Piles;
using RiverSeismic.Sections;
using RiverSeismic.Spectra;
using static RiverSeismic.SoilStructure.Tests.Boxes;

namespace RiverSeismic.SoilStructure.Tests;

public class PiledBoxTests
{
    private static readonly Site OnRock =
        SiteOf(3, Sand(5, 18), Sand(9, 35), Sand(4, 60) with { ShearWaveVelocity = Speed.FromMetersPerSecond(400), IsAlluvial = false });

    [Theory]
    [InlineData(BoxMethod.ResponseDisplacement, MotionLevel.Level21)]
    [InlineData(BoxMethod.ResponseSeismicCoefficient, MotionLevel.Level1)]
    public void AMirroredBoxMirrorsItsPiles(BoxMethod method, MotionLevel level)
    {
        BoxPileResponse one = Solve(OnPiles(1), OnRock, level, method).Cases[0].Piles;
        BoxPileResponse other = Solve(OnPiles(-1), OnRock, level, method).Cases[1].Piles;

        Near.Relative(one.HeadDisplacement.Meters, -other.HeadDisplacement.Meters, 1e-3, "displacement");
        foreach ((PileForces row, PileForces image) in one.Rows.Zip(other.Rows.Reverse()))
        {
            Near.Relative(row.Axial.Newtons, image.Axial.Newtons, 1e-3, "axial force");
            Near.Relative(row.HeadMoment.NewtonMeters, -image.HeadMoment.NewtonMeters, 1e-3, "moment");
        }
    }

    [Theory]
    [InlineData(BoxMethod.ResponseDisplacement, MotionLevel.Level21)]
    [InlineData(BoxMethod.ResponseSeismicCoefficient, MotionLevel.Level1)]
    public void HalvingTheMeshMovesTheDriftByUnderTwoPerCent(BoxMethod method, MotionLevel level) => Near.Relative(
        Drift(Solve(OnPiles(1), OnRock, level, method, WithRecord with { ElementLength = M(0.25) })),
        Drift(Solve(OnPiles(1), OnRock, level, method)),
        0.02);

    [Fact]
    public void PileTipsInFirmGroundLowerTheEngineeringBase()
    {
        Assert.Equal(14, new BoxAnalysis(Lopsided(), OnRock).Setup.EngineeringBase, 9);
        Assert.Equal(8.6 + 7, new BoxAnalysis(OnPiles(1), OnRock).Setup.EngineeringBase, 9);
    }

    private static BuriedBox OnPiles(int side)
    {
        var pipe = new SteelPipeSection(M(0.6), Length.FromMillimeters(16), SteelGrade.SKK490, Length.FromMillimeters(1));
        var pile = new Pile { Method = PileMethod.Driven, Segments = [new PileSegment { Length = M(7), Section = pipe }] };
        double[] rows = [0.3, 2.7, 5, 8.8];
        IEnumerable<PilePlacement> piles =
            from x in rows
            from place in Enumerable.Range(0, 5)
            select new PilePlacement { Pile = pile, Position = Point2.FromMeters(side * x, 2.4 * place) };
        return Lopsided(side) with { Foundation = new BoxOnPiles { Piles = [.. piles] } };
    }
}
