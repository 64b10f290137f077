using RiverSeismic.Ground;
using RiverSeismic.Sections;
using RiverSeismic.SoilStructure;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.IntakePit.Tests;

/// <summary>A small pit on a coarse mesh, under a short pulse.</summary>
internal static class Pits
{
    public static Site Site { get; } = new(SeismicZone.A1, new SoilProfile(
        waterTableDepth: M(3),
        Layer(SoilKind.Sand, thickness: 8, velocity: 160, n: 15),
        Layer(SoilKind.Gravel, thickness: 6, velocity: 450, n: 60)));

    public static BoxSection Stout { get; } = Section(0.8, BarSize.D29, BarSize.D19);

    public static BoxSection Slender { get; } = Section(0.4, BarSize.D16, BarSize.D13);

    public static Length M(double meters) => Length.FromMeters(meters);

    public static BoxSection Section(double thickness, BarSize bars, BarSize? links) =>
        BoxSection.Symmetric(M(thickness), Concrete.C24, BarGrade.SD345, bars, M(0.15), M(0.08)) with
        {
            Stirrups = links is null ? [] : [new Stirrups(3, links, M(0.2), BarGrade.SD345)],
        };

    /// <summary>Two full cells of 4 m by 6 m, with the roof at the ground surface.</summary>
    public static IntakePitBlock Pit(BoxSection walls, BoxSection? partition = null)
    {
        BoxWall Wall(string name, double position, BoxSection section) => new() { Name = name, Position = M(position), Section = section };
        var full = new BoxCell { WaterDepth = M(5.2) };
        return new IntakePitBlock
        {
            Name = "pit",
            Box = new BuriedBox
            {
                BlockLength = M(10),
                BaseDepth = M(6.8),
                HasRigidZones = false,
                Foundation = new BoxOnGround(),
                BaseSlab = new BoxSlab { Name = "base", Section = Stout },
                Storeys =
                [
                    new BoxStorey
                    {
                        Height = M(6),
                        Walls = [Wall("left", 0, walls), Wall("partition", 4, partition ?? walls), Wall("right", 8, walls)],
                        Cells = [full, full],
                        Slab = new BoxSlab { Name = "roof", Section = Stout },
                    },
                ],
            },
        };
    }

    public static IntakePitOptions Pulse(double gal)
    {
        double[] values = [.. Enumerable.Range(0, 150).Select(i => gal * Math.Sin(0.14 * i) * Math.Exp(-Math.Pow((i - 67) / 32.0, 2)))];
        return new IntakePitOptions
        {
            Input =
                new GroundInput { Record = new AccelerationRecord(Series.From(values, Units.Gal), Duration.FromSeconds(0.01), "pulse") },
            SoilCurves = _ => SoilCurves.HardinDrnevich(2e-3, 0.2, 0.02),
            Model = IntakePitOptions.UsualModel with { SideGround = M(12) },
        };
    }

    public static IntakePitOptions With(this IntakePitOptions options, BoxDynamicOptions dynamic) =>
        options with { Model = options.Model with { Dynamic = dynamic } };

    public static IntakePitResponse Run(IntakePitBlock block, IntakePitOptions options)
    {
        IntakePitResponse response = IntakePitAnalysis.Run(block, Site, options);
        Assert.True(response.TimeHistory.IsComplete, string.Join("\n", response.TimeHistory.Gaps));
        return response;
    }

    public static double Input(Traced value, string symbol) => Traced.WithInputs(value).Single(input => input.Symbol == symbol).SiValue;

    private static SoilLayer Layer(SoilKind kind, double thickness, double velocity, double n) => new()
    {
        Kind = kind,
        Thickness = M(thickness),
        UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(19),
        ShearWaveVelocity = Speed.FromMetersPerSecond(velocity),
        NValue = n,
        FrictionAngle = Angle.FromDegrees(35),
        IsAlluvial = false,
    };
}
