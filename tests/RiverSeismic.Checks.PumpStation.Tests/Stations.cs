using RiverSeismic.Ground;
using RiverSeismic.Piles;
using RiverSeismic.Sections;
using RiverSeismic.SoilStructure;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.PumpStation.Tests;

/// <summary>A small station that passes every check, and the ways in which the tests spoil it.</summary>
internal static class Stations
{
    public static Site Firm { get; } = SiteOf(6, Clay(9, n: 15));

    public static Site Soft { get; } = SiteOf(2, Sand(8, n: 6), Clay(4, n: 15));

    public static Site Loose { get; } = SiteOf(0.5, Sand(12, n: 3));

    public static BoxSection Stout { get; } = Section(0.9, BarSize.D29, BarSize.D19);

    public static BoxSection Slender { get; } = Section(0.35, BarSize.D13, links: null);

    public static ShaftCoupling Coupling { get; } = new()
    {
        Name = "shaft",
        Position = M(2),
        LowerSlab = 0,
        UpperSlab = 1,
        Height = M(3),
        Diameter = M(0.5),
    };

    public static Length M(double meters) => Length.FromMeters(meters);

    public static BoxSection Section(double thickness, BarSize bars, BarSize? links) =>
        BoxSection.Symmetric(M(thickness), Concrete.C24, BarGrade.SD345, bars, M(0.15), M(0.08)) with
        {
            Stirrups = links is null ? [] : [new Stirrups(3, links, M(0.25), BarGrade.SD345)],
        };

    /// <summary>Two cells of 4 m by 4.5 m, with the roof near the ground surface.</summary>
    public static PumpStationBlock Station(
        BoxSection? outer = null, BoxSection? inner = null, double baseDepth = 5.4, params BoxLoad[] loads)
    {
        outer ??= Stout;
        BoxWall Wall(string name, double position, BoxSection section) => new() { Name = name, Position = M(position), Section = section };
        return new PumpStationBlock
        {
            Name = "station",
            Direction = PumpStationDirection.Transverse,
            OtherDirection = "The long walls are stiff in their planes.",
            Performance = PumpStationPerformance.Performance2,
            ComplexBehavior = ComplexBehavior.None,
            Layout = PumpLayout.OneFloor,
            MachineMembers = ["floor"],
            Box = new BuriedBox
            {
                BlockLength = M(8),
                BaseDepth = M(baseDepth),
                BaseSlab = new BoxSlab { Name = "base", Section = outer },
                Storeys =
                [
                    new BoxStorey
                    {
                        Height = M(4.5),
                        Walls = [Wall("left", 0, outer), Wall("pier", 4, inner ?? outer), Wall("right", 8, outer)],
                        Slab = new BoxSlab { Name = new Text("floor", "床版"), Section = outer, Loads = loads },
                    },
                ],
                Foundation = new BoxOnGround(),
            },
        };
    }

    public static PumpStationBlock On(this PumpStationBlock block, BoxFoundation foundation) =>
        block with { Box = block.Box with { Foundation = foundation } };

    public static BoxOnPiles Pipes(double diameter, double wall, double length, int inRow = 3, Func<Pile, Pile>? change = null)
    {
        var pipe = new SteelPipeSection(M(diameter), Length.FromMillimeters(wall), SteelGrade.SKK400, Length.FromMillimeters(1));
        var pile = new Pile
        {
            Method = PileMethod.Driven,
            Segments = [new PileSegment { Length = M(length), Section = pipe }],
            HeadSection = RcSection.Circle(M(diameter + 0.2), Concrete.C24, BarGrade.SD345, 12, BarSize.D25, M(0.12)),
        };
        pile = change?.Invoke(pile) ?? pile;
        return new BoxOnPiles
        {
            Piles =
            [
                .. from row in Enumerable.Range(0, 3)
                   from place in Enumerable.Range(0, inRow)
                   select new PilePlacement { Pile = pile, Position = Point2.FromMeters(4 * row, 2.5 * place) },
            ],
        };
    }

    public static PointLoad House(double kilonewtons, double height) =>
        new() { Name = "house", Weight = Force.FromKilonewtons(kilonewtons), Positions = [M(0), M(8)], CenterHeight = M(height) };

    public static CheckReport Verify(PumpStationBlock block, Site site, PumpStationOptions? options = null) =>
        PumpStationRules.Standard.Evaluate(PumpStationAnalysis.Run(block, site, options));

    /// <summary>Closes what a pulse in place of a fitted wave leaves open.</summary>
    public static CheckReport AcceptingRecords(this CheckReport report) => report.UnmetRequirements
        .Where(check => check.Id.StartsWith("pump.records.", StringComparison.Ordinal))
        .Aggregate(report, (open, check) => open.Close(check.Id, "A pulse keeps the test short."));

    /// <summary>A spectrum in cm/s² that is flat from 0.3 to 0.5 s, and falls steeply on both sides.</summary>
    public static MotionOptions Spectrum(MotionLevel level, double plateau) => new()
    {
        SpectrumCurves = new Dictionary<MotionLevel, StandardCurve>
        {
            [level] = new()
            {
                RiseFactor = plateau / 0.3,
                RiseExponent = 1,
                PlateauStart = Duration.FromSeconds(0.3),
                Plateau = plateau,
                PlateauEnd = Duration.FromSeconds(0.5),
                FallFactor = plateau / 4,
                FallExponent = 2,
            },
        },
    };

    public static void AssertFails(CheckReport report, params string[] ids)
    {
        Assert.All(ids, id => Assert.True(report[id].Verdict == Verdict.Fail, report[id].ToString()));
        Assert.Equal(Verdict.Fail, report.Verdict);
    }

    /// <summary>The report has these unmet requirements, and passes once they are closed.</summary>
    public static void AssertLacksOnly(CheckReport report, params string[] ids)
    {
        Assert.Equal(ids, report.UnmetRequirements.Select(check => check.Id));
        Assert.Equal(ids.Length == 0 ? Verdict.Pass : Verdict.Incomplete, report.Verdict);
        ids.Aggregate(report, (open, id) => open.Close(id, "Verified elsewhere.")).ThrowUnlessPassed();
    }

    public static SoilLayer Sand(double thickness, double n) => new()
    {
        Kind = SoilKind.Sand,
        Thickness = M(thickness),
        UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(19),
        NValue = n,
        FrictionAngle = Angle.FromDegrees(32),
        Grading = new Grading { FinesPercent = 8, D50 = Length.FromMillimeters(0.3) },
    };

    public static SoilLayer Clay(double thickness, double n) => new()
    {
        Kind = SoilKind.Clay,
        Thickness = M(thickness),
        UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(18),
        NValue = n,
        Cohesion = Pressure.FromKilopascals(120),
        FrictionAngle = Angle.FromDegrees(20),
        IsAlluvial = false,
    };

    public static Site SiteOf(double waterTable, params SoilLayer[] layers) => new(SeismicZone.A2, new SoilProfile(
        M(waterTable), [.. layers, Sand(15, 60) with { IsAlluvial = false, ShearWaveVelocity = Speed.FromMetersPerSecond(400) }]));
}
