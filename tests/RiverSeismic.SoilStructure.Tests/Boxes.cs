using RiverSeismic.Ground;
using RiverSeismic.Sections;
using RiverSeismic.Spectra;

namespace RiverSeismic.SoilStructure.Tests;

/// <summary>Small boxes and sites whose answers can be worked by hand.</summary>
internal static class Boxes
{
    public const double SoilWeight = 18e3;
    public const double ConcreteWeight = 24.5e3;
    public const double WaterWeight = 9.8e3;

    public static Length M(double meters) => Length.FromMeters(meters);

    public static BoxSection Section(double thickness, BarSize? bars = null) =>
        BoxSection.Symmetric(M(thickness), Concrete.C24, BarGrade.SD345, bars ?? BarSize.D25, M(0.125), M(Math.Min(0.1, thickness / 4)));

    public static BoxWall Wall(string name, double position, double thickness) =>
        new() { Name = name, Position = M(position), Section = Section(thickness) };

    public static BoxSlab Slab(string name, double thickness, params BoxLoad[] loads) =>
        new() { Name = name, Section = Section(thickness), Loads = loads };

    /// <summary>One cell, measured on its axes, with every member of one thickness.</summary>
    public static BuriedBox OneCell(double width = 6, double height = 4, double thickness = 0.6, double cover = 2) => new()
    {
        BlockLength = M(10),
        BaseDepth = M(cover + height + thickness),
        BaseSlab = Slab("base", thickness),
        Storeys =
        [
            new()
            {
                Height = M(height),
                Walls = [Wall("left", 0, thickness), Wall("right", width, thickness)],
                Slab = Slab("roof", thickness),
            },
        ],
        Foundation = new BoxOnGround(),
    };

    /// <summary>Two unlike storeys with water, a machine and an in-plane wall. With a side of −1 it is its own mirror image.</summary>
    public static BuriedBox Lopsided(int side = 1)
    {
        T[] InOrder<T>(params T[] items) => side > 0 ? items : [.. items.Reverse()];
        var machine = new PointLoad
        {
            Name = "machine",
            Weight = Force.FromKilonewtons(600),
            Positions = [M(side * 1.3), M(side * 3.1)],
            CenterHeight = M(1.5),
        };
        return new BuriedBox
        {
            BlockLength = M(12),
            BaseDepth = M(8.6),
            BaseSlab = Slab("base", 1.0),
            Storeys =
            [
                new()
                {
                    Height = M(4.5),
                    Walls = InOrder(Wall("a", 0, 0.9), Wall("b", side * 5, 0.6), Wall("c", side * 9, 0.7)),
                    Cells = InOrder(
                        new BoxCell { WaterDepth = M(2.5), Haunch = M(0.3) },
                        new BoxCell { InPlaneWall = new() { Section = Section(0.4) } }),
                    Slab = Slab("floor", 0.7, machine),
                },
                new() { Height = M(4), Walls = InOrder(Wall("d", 0, 0.7), Wall("e", side * 5, 0.6)), Slab = Slab("roof", 0.6) },
            ],
            Foundation = new BoxOnGround(),
        };
    }

    public static SoilLayer Sand(double thickness, double n) => new()
    {
        Kind = SoilKind.Sand,
        Thickness = M(thickness),
        UnitWeight = SpecificWeight.FromNewtonsPerCubicMeter(SoilWeight),
        NValue = n,
        FrictionAngle = Angle.FromDegrees(32),
        Grading = new Grading { FinesPercent = 10, D50 = Length.FromMillimeters(0.3) },
    };

    public static Site SiteOf(double waterTable, params SoilLayer[] layers) =>
        new(SeismicZone.A2, new SoilProfile(M(waterTable), [.. layers, Sand(10, 60) with { IsAlluvial = false }]));

    public static Site Dry { get; } = SiteOf(30, Sand(16, 20));

    public static Site Layered { get; } = SiteOf(3, Sand(5, 18), Sand(11, 35));

    /// <summary>A short pulse whose two signs differ, strong enough to crack the boxes.</summary>
    public static BoxOptions WithRecord { get; } = new()
    {
        SoilCurves = _ => SoilCurves.HardinDrnevich(1.5e-3, 0.2, 0.02),
        Inputs = Enum.GetValues<MotionLevel>()
            .ToDictionary(level => level, level => new GroundInput { Record = Pulse(level == MotionLevel.Level1 ? 80 : 300) }),
    };

    public static double Drift(BoxResponse response) => response.Cases.Max(state => state.Storeys.Max(storey => storey.Angle.Value));

    public static BoxResponse Solve(BuriedBox box, Site site, MotionLevel level, BoxMethod method, BoxOptions? options = null)
    {
        BoxResponse response = new BoxAnalysis(box, site, options ?? WithRecord).Run(level, method);
        Assert.True(response.IsComplete, string.Join("\n", response.Gaps));
        return response;
    }

    private static AccelerationRecord Pulse(double peak)
    {
        double[] values = [.. Enumerable.Range(0, 400).Select(i => peak * Math.Sin(0.1 * i) * Math.Exp(-Math.Pow((i - 120) / 60.0, 2)))];
        return new AccelerationRecord(Series.From(values, Units.Gal), Duration.FromSeconds(0.01), "pulse");
    }
}
