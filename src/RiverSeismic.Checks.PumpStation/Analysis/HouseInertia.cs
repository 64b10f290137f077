using RiverSeismic.SoilStructure;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.PumpStation;

/// <summary>
/// Whether the house may shake with the ground, as weight times the seismic coefficient. The commentary of 6.3.2 allows that for a
/// house that is light or stiff, and prints no limit for either.
/// </summary>
internal sealed class HouseInertia
{
    private static readonly Traced<double> UsualLightRatio = Traced.Constant(
        "r_H,max",
        0.1,
        Citation.OwnChoice(new Text("6.3.2 does not say how light a light house is", "6.3.2は上屋の重量が小さいとみなす目安を示していない")),
        new Text("Largest weight of a light house over that of the body", "重量が小さいとみなす上屋と機場本体の重量比の上限"));

    private static readonly Traced<Duration> UsualStiffPeriod = Traced.Constant(
        "T_H,max",
        Duration.FromSeconds(0.05),
        Citation.OwnChoice(new Text("6.3.2 does not say how stiff a stiff house is", "6.3.2は上屋の固有周期が十分に小さいとみなす目安を示していない")),
        new Text("Longest period of a stiff house", "十分に小さいとみなす上屋の固有周期の上限"));

    private readonly PumpStationResponse response;
    private readonly Traced<double> lightRatio;
    private readonly Traced<Duration> stiffPeriod;
    private readonly BoxLoad[] loads;

    public HouseInertia(PumpStationResponse response)
    {
        this.response = response;
        lightRatio = UsualLightRatio.OrGiven(response.Options.LightHouseRatio);
        stiffPeriod = UsualStiffPeriod.OrGiven(response.Options.StiffHousePeriod);
        loads = [.. Overhead(response.Block.Box)];
    }

    public IEnumerable<Warning> Warnings()
    {
        foreach (BoxResponse level in response.Levels)
        {
            BoxLoad[] swaying = Swaying(level);
            double ratio = WeightRatio(swaying).Value;
            if (ratio > lightRatio.Value)
            {
                yield return Unmet(level, Text.Join([.. swaying.Select(load => load.Name)]), ratio);
            }
        }
    }

    public IEnumerable<Block> ToBlocks() => loads.Length == 0 ? [] :
    [
        new Calculation(
            new Text("Whether the house is light or stiff (6.3.2)", "上屋の重量及び固有周期の条件（6.3.2）"),
            [
                .. response.Levels.Select(level => WeightRatio(Swaying(level)).WithNote(level.Level.ToText())),
                lightRatio,
                .. loads.Where(load => load.NaturalPeriod is not null).Select(load => Traced.Input(
                    "T_H", load.NaturalPeriod!.Value, new Text($"Period of {load.Name.English}", $"{load.Name.Japanese}の固有周期"))),
                stiffPeriod,
            ]),
    ];

    // No input tells a house from a machine, so this is every load whose centre is not below the top slab.
    private static IEnumerable<BoxLoad> Overhead(BuriedBox box)
    {
        BoxSlab[] slabs = [box.BaseSlab, .. box.Storeys.Select(storey => storey.Slab)];
        return
            from i in Enumerable.Range(0, slabs.Length)
            let belowTop = box.Storeys.Skip(i).Sum(storey => storey.Height.Meters)
            from load in slabs[i].Loads
            where (load is PointLoad point ? point.CenterHeight.Meters : 0) >= belowTop
            select load;
    }

    private Force WeightOf(BoxLoad load)
    {
        if (load is not SurfaceLoad spread)
        {
            return ((PointLoad)load).Weight;
        }

        BuriedBox box = response.Block.Box;
        IReadOnlyList<BoxWall> walls = box.Storeys[^1].Walls;
        Length left = walls.Min(wall => wall.Position - (wall.Section.Thickness / 2));
        Length right = walls.Max(wall => wall.Position + (wall.Section.Thickness / 2));
        return spread.Intensity * (((spread.To ?? right) - (spread.From ?? left)) * box.BlockLength);
    }

    // A time history takes a load as rigid whatever force is given for it.
    private BoxLoad[] Swaying(BoxResponse level) => Array.FindAll(loads, load =>
    {
        var point = load as PointLoad;
        Force? given = level.Level == MotionLevel.Level1 ? point?.Level1Force : point?.Level2Force;
        bool isStiff = load.NaturalPeriod?.Seconds <= stiffPeriod.SiValue;
        return !isStiff && (given is null || level.Method == BoxMethod.Dynamic);
    });

    private Traced<double> WeightRatio(BoxLoad[] swaying)
    {
        Traced<Force> house = Traced.Input(
            "W_H",
            Force.FromNewtons(swaying.Sum(load => WeightOf(load).Newtons)),
            new Text("Loads over the body that are taken as rigid and not shown to be", "剛体として扱う上載物のうち固有周期の条件を確認していないものの重量"));
        Traced<Force> body = Traced.Input("W_C", response.Box.Weights.Concrete, new Text("Weight of the body", "機場本体の重量"));
        return Traced.Formula("r_H", house / body, Units.None, Cite.Clause("6.3.2"), new Text("House over body", "上屋と機場本体の重量比"));
    }

    private Warning Unmet(BoxResponse level, Text names, double ratio)
    {
        (string share, string limit) = (Numbers.Format(Math.Round(100 * ratio, 1)), Numbers.Format(100 * lightRatio.Value));
        string period = Numbers.Format(stiffPeriod.SiValue);
        Text motion = level.Level == MotionLevel.Level1 ? new Text("level 1", "レベル1地震動") : new Text("level 2", "レベル2地震動");
        Text remedy = level.Method == BoxMethod.Dynamic
            ? new Text(
                "Use a static method with PointLoad.Level1Force and Level2Force: the dynamic method has a rigid house.",
                "動的解析法は上屋を剛体として扱うため、静的解析法を用い、PointLoad.Level1Force 及び Level2Force を与えること。")
            : new Text(
                "Describe the house as a PointLoad, with Level1Force and Level2Force from its own analysis.",
                "上屋を PointLoad で表し、その解析による水平力を Level1Force 及び Level2Force に与えること。");
        return Warning.Unmet(
            "pump.house-inertia",
            new Text("The inertia of the house allows for its own response", "機場上屋の固有振動特性を考慮した慣性力"),
            new Text(
                $"At {motion.English} these loads shake with the body, yet are neither light nor shown to be stiff: {names.English}. "
                + $"They weigh {share} % of the body, and the limit is {limit} %. The guideline prints no limit.",
                $"{motion.Japanese}に対して{names.Japanese}を機場本体と一体に挙動するものとしたが、重量は機場本体の {share} %（上限 {limit} %）であり、"
                + "固有周期が十分に小さいことも確認されていない。なお、指針に上限値の規定はない。"),
            new Text(
                $"{remedy.English} For a machine, a floor load or a stiff house, give a BoxLoad.NaturalPeriod of {period} s or less.",
                $"{remedy.Japanese}機械設備、床の積載荷重又は剛な上屋については、BoxLoad.NaturalPeriod（{period} s 以下）を与えること。"),
            Cite.Clause("6.3.2"));
    }
}
