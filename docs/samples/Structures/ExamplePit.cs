using RiverSeismic.Checks.IntakePit;
using RiverSeismic.Ground;
using RiverSeismic.Sections;
using RiverSeismic.SoilStructure;
using RiverSeismic.Spectra;

namespace RiverSeismic.Samples;

/// <summary>
/// The two-storey, eight-cell pit of the JSCE example. Its drawings were not at hand: the spans and heights are those that give its
/// printed unit weights, and the bars of a wall change at half its height.
/// </summary>
public static class ExamplePit
{
    private static readonly double[] WallPositions = [0, 6.4, 12.6, 18.8, 25.0, 31.2, 37.4, 43.6, 50.0];

    private static readonly Dictionary<string, Text> LeftOut = new()
    {
        ["box.liquefaction.not-assessed"] = new Text(
            "The example's sand is an imaginary model ground with no N value or grading, and the example does not assess its liquefaction.",
            "照査例の砂層はN値・粒度の示されていない仮想的なモデル地盤であり、照査例は液状化の判定を行っていない。"),
    };

    /// <summary>Twenty metres of sand on rock. The mesh ends 40 m down. The example names no zone, and its motion is given.</summary>
    public static Site Site { get; } = new(SeismicZone.A1, new SoilProfile(
        waterTableDepth: M(5),
        Layer("Sand 1", SoilKind.Sand, thickness: 5, unitWeight: 18, velocity: 300, poisson: 0.40),
        Layer("Sand 2", SoilKind.Sand, thickness: 15, unitWeight: 20, velocity: 300, poisson: 0.48),
        Layer("Rock", SoilKind.Rock, thickness: 20, unitWeight: 20, velocity: 700, poisson: 0.33))
    {
        EngineeringBaseDepth = M(40),
        WaterUnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(10),
    });

    /// <summary>The pit, with the axis of its base slab on the rock and its lower cells full of sea water.</summary>
    public static IntakePitBlock Block { get; } = new()
    {
        Name = new Text("Intake pit of the JSCE example", "取水ピット（土木学会 照査例 I）"),
        Box = new BuriedBox
        {
            BlockLength = M(70),
            BaseDepth = M(20.75),
            UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(24),
            HasRigidZones = false,
            Foundation = new BoxOnGround(),
            BaseSlab = new BoxSlab { Name = new Text("Base slab", "底版"), Section = Section(1.5, BarSize.D29, BarSize.D25) },
            Storeys = [LowerStorey(), UpperStorey()],
        },
    };

    /// <summary>
    /// A stand-in for the example's motion, which is not published: a 20 s wave fitted to the river guideline's level 2-2 spectrum
    /// for firm ground. It is not tuned toward the printed response.
    /// </summary>
    public static AccelerationRecord StandInMotion() => ArtificialWave.Create(
        new DesignMotion(Edition.Revised2024, MotionLevel.Level22, GroundType.I, Site.Zone), new() { Seed = 1 }).Record;

    /// <summary>The example's choices, with a motion on the outcrop of the rock.</summary>
    public static IntakePitOptions Options(AccelerationRecord motion) => new()
    {
        Input = new GroundInput { Record = motion, Location = WaveLocation.Outcrop(M(20)) },
        SoilCurves = stratum => stratum.Number switch
        {
            1 => new RambergOsgoodCurves(2.8e-4, 0.79, 0.82, leastDamping: 0.02),
            2 => new RambergOsgoodCurves(6.2e-4, 5.16, 1.28, leastDamping: 0.02),
            _ => SoilCurves.Linear(0.02),
        },
        Model = IntakePitOptions.UsualModel with { SideGround = M(100), Dynamic = new() { AddsWaterToMemberWeight = true } },
    };

    /// <summary>Closes the requirements that the published example does not verify, each with its reason. Any other stays open.</summary>
    public static CheckReport CloseWhatItLeavesOut(CheckReport report) => report.UnmetRequirements
        .Where(requirement => LeftOut.ContainsKey(requirement.Id))
        .Aggregate(report, (closed, requirement) => closed.Close(requirement.Id, LeftOut[requirement.Id]));

    private static BoxStorey LowerStorey()
    {
        (BoxSection Top, BoxSection Bottom) side = (Section(1.5, BarSize.D16, BarSize.D16), Section(1.5, BarSize.D25, BarSize.D25));
        (BoxSection Top, BoxSection Bottom) partition = (Section(1.2, BarSize.D22, BarSize.D16), Section(1.2, BarSize.D25, BarSize.D16));
        BoxWall Wall(double position, int i)
        {
            (BoxSection top, BoxSection bottom) = i is 0 or 8 ? side : partition;
            return new BoxWall
            {
                Name = i switch
                {
                    0 => new Text("Left side wall", "左側壁"),
                    8 => new Text("Right side wall", "右側壁"),
                    _ => new Text($"Partition {i}", $"隔壁{i}"),
                },
                Position = M(position),
                Section = top,
                Zones = [new SectionZone { From = M(0), To = M(6.6), Section = bottom }],
            };
        }

        // The sea stands 15 m above the axis of the base slab.
        return new BoxStorey
        {
            Height = M(13.2),
            Walls = [.. WallPositions.Select(Wall)],
            Cells = [.. Enumerable.Repeat(new BoxCell { WaterDepth = M(14.25) }, 8)],
            Slab = LoadedSlab(new Text("Middle slab", "中床版"), BarSize.D16),
        };
    }

    private static BoxStorey UpperStorey()
    {
        BoxSection section = Section(1.2, BarSize.D19, BarSize.D16);
        return new BoxStorey
        {
            Height = M(6.55),
            Walls =
            [
                .. WallPositions.Select((position, i) =>
                    new BoxWall { Name = new Text($"Upper wall {i + 1}", $"上層壁{i + 1}"), Position = M(position), Section = section }),
            ],
            Slab = LoadedSlab(new Text("Top slab", "頂版"), BarSize.D19),
        };
    }

    private static BoxSlab LoadedSlab(Text name, BarSize bars) => new()
    {
        Name = name,
        Section = Section(1.0, bars, BarSize.D16),
        Loads = [new SurfaceLoad { Name = new Text("Equipment", "機器荷重"), Intensity = Pressure.FromKilopascals(10) }],
    };

    private static BoxSection Section(double thickness, BarSize bars, BarSize links) =>
        BoxSection.Symmetric(M(thickness), Concrete.C24, BarGrade.SD345, bars, spacing: M(0.1), cover: M(0.1)) with
        {
            Stirrups = [new Stirrups(legs: 2, links, M(0.2), BarGrade.SD345)],
        };

    private static SoilLayer Layer(
        string name, SoilKind kind, double thickness, double unitWeight, double velocity, double poisson) => new()
        {
            Name = name,
            Kind = kind,
            Thickness = M(thickness),
            UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(unitWeight),
            ShearWaveVelocity = Speed.FromMetersPerSecond(velocity),
            PoissonRatio = poisson,
        };

    private static Length M(double meters) => Length.FromMeters(meters);
}
