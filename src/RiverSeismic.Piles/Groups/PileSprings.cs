using RiverSeismic.FrameFem;
using RiverSeismic.Ground;

namespace RiverSeismic.Piles;

/// <summary>The springs at the head of one pile (杭のばね定数), from an elastic beam of its real length in its real layers.</summary>
public sealed class PileSprings
{
    private static readonly Citation Source = Cite.WeirTable("3.2.12");

    private readonly PileDiagram underShear;
    private readonly PileDiagram underMoment;

    internal PileSprings(SunkPile pile, DesignGround ground, FoundationOptions options)
    {
        Axial = pile.AxialSpring;
        (LoadedWidth, CharacteristicValue, MeanModulus) = pile.Characteristic;
        Soil = SoilResistance.Elastic(pile, ground);
        if (Soil.All(layer => layer.Modulus.SiValue <= 0))
        {
            throw new CalculationException($"No soil holds the pile \"{pile.Pile.Name}\" sideways {ground.State.Label()}.");
        }

        var model = FemModel.Plane();
        Node head = model.AddNode("head", Point2.FromMeters(0, 0));
        model.Fix(head, Freedom.Y);
        var chain = new PileChain(
            model, pile.Pile.Name, head, new ChainLayout(pile, new PileMesh(pile.Pile, options.ElasticElementLength), 0, 1, Soil, Soil));

        // The second stage swaps the unit force for a unit clockwise moment.
        LoadCase force = new LoadCase("head shear") { Steps = 1 }.AddForce(head, Direction.X, Force.FromNewtons(1));
        LoadCase moment = new LoadCase("head moment") { Steps = 1 }
            .AddForce(head, Direction.X, Force.FromNewtons(-1))
            .AddMoment(head, Torque.FromNewtonMeters(-1));
        StaticResult result = StaticAnalysis.Run(model, [force, moment]);
        (ModelState turned, ModelState pushed) = (result.Final, result.Stages[0]);
        (underShear, underMoment) = (chain.Read(pushed), chain.Read(turned));

        double sway = pushed.Displacement(head, Direction.X).Meters;
        double coupling = turned.Displacement(head, Direction.X).Meters;
        double turn = -turned.Rotation(head).Radians;
        double determinant = (sway * turn) - (coupling * coupling);
        Traced[] inputs = [.. Soil.Select(layer => layer.Modulus)];
        Lateral = Traced.Computed(
            "K_1", SpringStiffness.FromNewtonsPerMeter(turn / determinant), Source, new Text("Lateral spring", "軸直角方向ばね定数"), inputs);
        Coupling = Traced.Computed("K_2", Force.FromNewtons(coupling / determinant), Source, new Text("Coupling spring", "連成ばね定数"), inputs);
        Rotational = Traced.Computed(
            "K_4",
            RotationalStiffness.FromNewtonMetersPerRadian(sway / determinant),
            Source,
            new Text("Rotational spring", "回転ばね定数"),
            inputs);
        HingedLateral = Traced.Formula(
            "K_1h",
            Lateral - (Term.Pow(Coupling, 2) / Rotational),
            Units.SpringKilonewtonPerMeter,
            Cite.Statics,
            new Text("Lateral spring of a hinged head", "杭頭ヒンジの軸直角方向ばね定数"));
    }

    /// <summary>The axial spring K_V (軸方向ばね定数).</summary>
    public Traced<SpringStiffness> Axial { get; }

    /// <summary>K_1, the force for a unit sway of a head that cannot turn.</summary>
    public Traced<SpringStiffness> Lateral { get; }

    /// <summary>K_2 = K_3, the force for a turn of one radian of a head that cannot sway.</summary>
    public Traced<Force> Coupling { get; }

    /// <summary>K_4, the moment for a unit turn of a head that cannot sway.</summary>
    public Traced<RotationalStiffness> Rotational { get; }

    /// <summary>The force for a unit sway of a hinged head.</summary>
    public Traced<SpringStiffness> HingedLateral { get; }

    /// <summary>The equivalent loaded width B_H (換算載荷幅).</summary>
    public Traced<Length> LoadedWidth { get; }

    /// <summary>The characteristic value β under normal loads (杭の特性値).</summary>
    public Traced<ReciprocalLength> CharacteristicValue { get; }

    /// <summary>The mean normal modulus αE_0 over the depth 1/β.</summary>
    public Traced<Pressure> MeanModulus { get; }

    /// <summary>The subgrade reaction of each layer along the pile.</summary>
    public IReadOnlyList<SoilResistance> Soil { get; }

    /// <summary>The springs of a vertical pile whose head is at the given depth below the top of the profile.</summary>
    /// <exception cref="InvalidInputException">The pile is impossible or longer than the profile.</exception>
    public static PileSprings Of(Pile pile, Length headDepth, Site site, FoundationOptions options, SoilState state) =>
        new(SunkPile.Alone(pile, headDepth, site, options, state), new DesignGround(site, options, state, 0), options);

    /// <summary>The forces along the pile under a shear and a clockwise moment at its head.</summary>
    internal PileDiagram Diagram(double shear, double moment) => underShear.Combined(shear, underMoment, moment);
}
