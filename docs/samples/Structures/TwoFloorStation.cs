using RiverSeismic.Checks.PumpStation;
using RiverSeismic.Ground;
using RiverSeismic.Piles;
using RiverSeismic.Sections;
using RiverSeismic.SoilStructure;
using RiverSeismic.Spectra;

namespace RiverSeismic.Samples;

/// <summary>An invented drainage station on steel piles: four suction bays, a pump floor, an engine floor and a house.</summary>
public static class TwoFloorStation
{
    private static readonly Text PumpFloor = new("Pump floor", "ポンプ室床版");
    private static readonly Text EngineFloor = new("Engine floor", "原動機室床版");

    /// <summary>Fill, sand and clay on dense gravel.</summary>
    public static Site Site { get; } = new(SeismicZone.A2, new SoilProfile(
        waterTableDepth: M(2.5),
        Sand("B", 2, n: 12, unitWeight: 18, friction: 30, fines: 18),
        Sand("As", 2, n: 16, unitWeight: 19, friction: 33, fines: 12),
        Clay("Ac", 5, n: 8, unitWeight: 17, cohesion: 50) with { Grading = new Grading { FinesPercent = 85, PlasticityIndex = 28 } },
        Clay("Dc", 12, n: 20, unitWeight: 18, cohesion: 120) with { IsAlluvial = false },
        Sand("Dg", 8, n: 60, unitWeight: 21, friction: 40, fines: 5) with
        {
            Kind = SoilKind.Gravel,
            ShearWaveVelocity = Speed.FromMetersPerSecond(400),
            IsAlluvial = false,
        }));

    /// <summary>The middle block, across the flow.</summary>
    /// <param name="hasShearBars">False for the same station as it would have been built before level 2 design.</param>
    public static PumpStationBlock Block(bool hasShearBars = true) => new()
    {
        Name = new Text("Two-floor drainage pump station", "二床式排水機場"),
        Box = Box(hasShearBars),
        Direction = PumpStationDirection.Transverse,
        OtherDirection = new Text("Along the flow the long walls are stiff in their planes.", "流水方向は側壁・隔壁の面内剛性が大きく、支配的とならない。"),
        Performance = PumpStationPerformance.Performance2,
        ComplexBehavior = ComplexBehavior.None,
        Layout = PumpLayout.SeparateFloors,
        MachineMembers = [PumpFloor.English, EngineFloor.English],
        Couplings = [Coupling(1, position: 2), Coupling(2, position: 14)],
    };

    /// <summary>Soil curves, and waves fitted to the site's spectra at the surface. The SDK finds the base motion.</summary>
    public static BoxOptions WithWaves() => new()
    {
        SoilCurves = stratum => SoilCurves.HardinDrnevich(stratum.Layer.Kind == SoilKind.Clay ? 3e-3 : 1.5e-3, 0.2, 0.02),
        Inputs = Enum.GetValues<MotionLevel>().ToDictionary(level => level, level => new GroundInput
        {
            Record = ArtificialWave.Create(new DesignMotion(Edition.Revised2024, level, Site.GroundType, Site.Zone)).Record,
            Location = WaveLocation.Surface,
        }),
    };

    private static BuriedBox Box(bool hasShearBars)
    {
        BoxSection Section(double thickness, BarSize bars, BarSize links) =>
            BoxSection.Symmetric(M(thickness), Concrete.C24, BarGrade.SD345, bars, spacing: M(0.125), cover: M(0.12)) with
            {
                Stirrups = hasShearBars ? [new Stirrups(legs: 2, links, M(0.25), BarGrade.SD345)] : [],
            };

        BoxSection side = Section(1.1, BarSize.D29, BarSize.D22);
        BoxSection pier = Section(0.8, BarSize.D25, BarSize.D22);
        BoxSection upper = Section(0.8, BarSize.D25, BarSize.D16);
        var bay = new BoxCell { WaterDepth = M(2.5), Haunch = M(0.3) };
        var room = new BoxCell { InPlaneWall = new InPlaneWall { Section = Section(0.8, BarSize.D22, BarSize.D13), Count = 2 } };
        return new BuriedBox
        {
            BlockLength = M(12.5),
            BaseDepth = M(10.4),
            Surcharge = Pressure.FromKilopascals(10),
            BaseSlab = new BoxSlab { Name = new Text("Base slab", "底版"), Section = Section(1.4, BarSize.D32, BarSize.D25) },
            Storeys =
            [
                new BoxStorey
                {
                    Height = M(5.0),
                    Walls =
                    [
                        Wall("Left side wall", "左側壁", 0, side),
                        Wall("Pier 1", "隔壁1", 4, pier),
                        Wall("Pier 2", "隔壁2", 8, pier),
                        Wall("Pier 3", "隔壁3", 12, pier),
                        Wall("Right side wall", "右側壁", 16, side),
                    ],
                    Cells = [bay, bay, bay, bay],
                    Slab = new BoxSlab
                    {
                        Name = PumpFloor,
                        Section = Section(1.2, BarSize.D29, BarSize.D25),
                        Loads =
                        [
                            Machine("Pump 1", "主ポンプ1", 350, 1.2, 1.2, 2.8),
                            Machine("Pump 2", "主ポンプ2", 350, 1.2, 13.2, 14.8),
                            FloorLoad(5),
                        ],
                    },
                },
                new BoxStorey
                {
                    Height = M(4.5),
                    Walls = [Wall("Left wall", "左外壁", 0, upper), Wall("Middle wall", "中壁", 8, pier), Wall("Right wall", "右外壁", 16, upper)],
                    Cells = [room, room],
                    Slab = new BoxSlab
                    {
                        Name = EngineFloor,
                        Section = Section(1.0, BarSize.D25, BarSize.D19),
                        Loads =
                        [
                            Machine("Engine and gear 1", "原動機・減速機1", 420, 1.4, 2, 4),
                            Machine("Engine and gear 2", "原動機・減速機2", 420, 1.4, 12, 14),
                            House(),
                            FloorLoad(5),
                        ],
                    },
                },
            ],
            Foundation = new BoxOnPiles { Piles = Piles() },
        };
    }

    private static PilePlacement[] Piles()
    {
        var pipe = new SteelPipeSection(M(1.0), Length.FromMillimeters(25), SteelGrade.SKK490, outerCorrosion: Length.FromMillimeters(1));
        var pile = new Pile
        {
            Name = "φ1000",
            Method = PileMethod.Driven,
            Segments = [new PileSegment { Length = M(13), Section = pipe }],
            HeadSection = RcSection.Circle(M(1.2), Concrete.C24, BarGrade.SD345, 24, BarSize.D32, M(0.2)),
        };
        double[] rows = [0.7, 4, 8, 12, 15.3];
        return
        [
            .. from row in rows
               from place in Enumerable.Range(0, 5)
               select new PilePlacement { Pile = pile, Position = Point2.FromMeters(row, (2.5 * place) - 5) },
        ];
    }

    // The gear drives the pump through a shaft with flexible couplings, whose maker allows far more than the erection tolerance.
    private static ShaftCoupling Coupling(int number, double position) => new()
    {
        Name = new Text($"Pump {number}", $"{number}号ポンプ"),
        Position = M(position),
        LowerSlab = 1,
        UpperSlab = 2,
        Height = M(3.2),
        Diameter = M(0.4),
        OffsetLimit = Length.FromMillimeters(10),
        RunOutLimit = Length.FromMillimeters(1),
    };

    // It is neither light nor stiff, so 6.3.2 asks for its own forces: the plateau of the level 1 spectrum, and its lateral strength.
    private static PointLoad House() => Machine("House", "上屋", 3600, 5.5, 0, 16) with
    {
        Level1Force = Force.FromKilonewtons(920),
        Level2Force = Force.FromKilonewtons(3600),
    };

    private static BoxWall Wall(string english, string japanese, double position, BoxSection section) =>
        new() { Name = new Text(english, japanese), Position = M(position), Section = section };

    private static PointLoad Machine(
        string english, string japanese, double kilonewtons, double centreHeight, params double[] feet) => new()
        {
            Name = new Text(english, japanese),
            Weight = Force.FromKilonewtons(kilonewtons),
            CenterHeight = M(centreHeight),
            Positions = [.. feet.Select(M)],
        };

    private static SurfaceLoad FloorLoad(double kilopascals) =>
        new() { Name = new Text("Pipes and finishes", "配管・仕上げ"), Intensity = Pressure.FromKilopascals(kilopascals) };

    private static SoilLayer Sand(string name, double thickness, double n, double unitWeight, double friction, double fines) => new()
    {
        Name = name,
        Kind = SoilKind.Sand,
        Thickness = M(thickness),
        UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(unitWeight),
        NValue = n,
        FrictionAngle = Angle.FromDegrees(friction),
        Grading = new Grading { FinesPercent = fines, D50 = Length.FromMillimeters(0.3) },
    };

    private static SoilLayer Clay(string name, double thickness, double n, double unitWeight, double cohesion) => new()
    {
        Name = name,
        Kind = SoilKind.Clay,
        Thickness = M(thickness),
        UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(unitWeight),
        NValue = n,
        Cohesion = Pressure.FromKilopascals(cohesion),
    };

    private static Length M(double meters) => Length.FromMeters(meters);
}
