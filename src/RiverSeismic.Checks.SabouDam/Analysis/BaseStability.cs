namespace RiverSeismic.Checks.SabouDam;

/// <summary>The dam and its base as one rigid body (安定計算). Neither the deposit nor water weighs on the open part.</summary>
internal sealed class BaseStability
{
    private static readonly Citation Source = Cite.Design("stability", "安定条件");

    public BaseStability(DamFrame frame, DamBase slab, DebrisLoad load, ElasticCase loading, SabouDamConstants constants)
    {
        Situation = loading.Situation;
        Direction = loading.Direction;
        Traced<Length> length = Traced.Input("B", slab.Length, new Text("Length of the base", "底版の長さ（流下方向）"));
        Traced<Length> width = Traced.Input("W", slab.Width, new Text("Width of the base", "底版の幅"));
        Traced<Length> thickness = Traced.Input("t_b", slab.Thickness, new Text("Thickness of the base", "底版の厚さ"));
        Traced<Force> steel = Resultant("W_s", Force.FromNewtons(-loading.Force.Z), new("Weight of the frame", "鋼製部の自重"))
            .WithNote(new Text("The tubes as made.", "腐食前の鋼管による。"), constants.SteelUnitWeight);
        Term weight = steel + (constants.ConcreteUnitWeight * length * width * thickness);
        Vertical = Traced.Formula("V", weight, Units.Kilonewton, Cite.Statics, new("Vertical load", "鉛直力"));

        // The deposit also presses on the upstream face of the base.
        Vector center = slab.CenterUnder(frame);
        PressureBand deposit = PressureBand.Deposit(frame, load, Situation == DesignSituation.DebrisFlow, center.Z);
        var face = new MemberLoad(0, 1, deposit.AtBottom, deposit.At(frame.FootLevel));
        Vector push = face.Mean * thickness.SiValue * width.SiValue * Vector.Downstream;
        Vector force = loading.Force + push;
        Vector moment = loading.Moment - center.Cross(loading.Force) + new Vector(0, 0, face.Centroid * thickness.SiValue).Cross(push);
        Horizontal = Resultant("H", Force.FromNewtons(double.Hypot(force.X, force.Y)), new("Horizontal load", "水平力"));
        Along = EccentricityOf("x", moment.Y, new("along the flow", "流下方向"));
        Across = EccentricityOf("y", moment.X, new("across the valley", "横断方向"));

        Term kern = (6 * Along / length) + (6 * Across / width);
        KernRatio = Traced.Formula("k_e", kern, Units.None, Source, new("Eccentricity over that of the middle third", "偏心量の核に対する比"));
        Term pressure = Vertical / (length * width) * (1 + KernRatio);
        PeakPressure = Traced.Formula("q_max", pressure, Units.KilonewtonPerSquareMeter, Source, new("Peak base pressure", "最大地盤反力度"));
        AllowableBearing = Traced.Input("q_a", slab.AllowableBearing, new Text("Allowable bearing pressure", "許容支持力度"));

        Traced<double> friction = Traced.Input("f_b", slab.Friction, new Text("Coefficient of friction", "摩擦係数"));
        Traced<Pressure> shear = Traced.Input("τ_0", slab.RockShearStrength ?? Pressure.Zero, new Text("Shear strength", "せん断強度"));
        Term resistance = (friction * Vertical) + (shear * length * width);
        SlidingFactor = Traced.Formula("n", resistance / Horizontal, Units.None, Source, new("Safety factor against sliding", "滑動の安全率"));
        bool isHigh = frame.Height.Meters + thickness.SiValue >= constants.HighDamHeight.SiValue;
        RequiredSlidingFactor = slab.RockShearStrength is not null ? constants.RockSlidingFactor
            : isHigh ? constants.HighDamSlidingFactor
            : constants.SlidingFactor;
    }

    public DesignSituation Situation { get; }

    public FlowDirection Direction { get; }

    public Traced<Force> Vertical { get; }

    public Traced<Force> Horizontal { get; }

    public Traced<Length> Along { get; }

    public Traced<Length> Across { get; }

    /// <summary>At most 1 while the whole base is pressed on the ground.</summary>
    public Traced<double> KernRatio { get; }

    /// <summary>It holds only within the kern.</summary>
    public Traced<Pressure> PeakPressure { get; }

    public Traced<Pressure> AllowableBearing { get; }

    public Traced<double> SlidingFactor { get; }

    public Traced<double> RequiredSlidingFactor { get; }

    private static Traced<T> Resultant<T>(string symbol, T value, Text title)
        where T : struct => Traced.Computed(symbol, value, Cite.Statics, title);

    private Traced<Length> EccentricityOf(string axis, double moment, Text way)
    {
        var title = new Text($"Overturning moment {way.English}", $"転倒モーメント（{way.Japanese}）");
        Term offset = Term.Abs(Resultant($"M_{axis}", Torque.FromNewtonMeters(moment), title)) / Vertical;
        return Traced.Formula($"e_{axis}", offset, Units.Meter, Cite.Statics, new($"Eccentricity {way.English}", $"偏心量（{way.Japanese}）"));
    }
}
