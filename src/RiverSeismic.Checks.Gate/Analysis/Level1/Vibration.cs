using RiverSeismic.FrameFem;
using RiverSeismic.Piles;

namespace RiverSeismic.Checks.Gate;

/// <summary>The natural periods of the structure on its foundation (固有周期), at one level and in one direction.</summary>
public sealed class Vibration
{
    /// <summary>The share of the mass that the modes must cover.</summary>
    internal const double LeastCoveredMass = 0.9;

    private const int ModeCount = 12;
    private const int MostModes = 192;

    // A mode with less effective mass than this hardly sways, as when two walls move against each other.
    private const double LeastMassRatio = 0.05;

    internal Vibration(GateContext context, GateLoads loads, HingeLayout? hinges)
    {
        HingeModel model = hinges is null ? HingeModel.None : HingeModel.Elastic;
        var kind = new FrameKind { Hinges = hinges, Columns = model, Piers = model, Soil = SoilState.Dynamic, ProbesAxes = hinges is null };
        Frame = new GateFrame(context, loads, kind).WithMasses();
        Modes = FindModes(Frame.Model, context.CancellationToken);
        FirstMode = Modes.Modes.FirstOrDefault(mode => mode.MassRatio(Direction.X) >= LeastMassRatio) ?? Modes.Dominant(Direction.X);
        NaturalMode[] higher = [.. Modes.Modes.Where(mode => mode.Number > FirstMode.Number)];
        HigherMode = higher.MaxBy(mode => Math.Abs(Frame.ShareAboveSlab(mode)));
        HigherModeShare = HigherMode is null
            ? 0
            : Math.Max(Math.Abs(Frame.ShareAboveSlab(HigherMode)), higher.Sum(mode => Math.Max(Frame.ShareAboveSlab(mode), 0)));
        double displacement = Frame.RayleighDisplacement(context.Solve(Frame, Frame.Seismic(new Shaking(1, 1, 1, 0, 0))));
        var title = new Text("Displacement under the weights applied sideways", "重量に相当する水平力による変位");
        StaticPeriod = GateFormulas.Period(Traced.Computed("δ", Length.FromMeters(displacement), Clauses.Equation("2.5.3"), title));

        GivenVibration? given = context.Options.Given(loads.Plane.Direction);
        Text periodTitle = new Text("Natural period", "固有周期").With(loads.Plane.Direction.ToText());
        Traced<Duration> derived = context.Options.PeriodMethod == PeriodMethod.StaticFormula
            ? StaticPeriod
            : Traced.Computed("T", FirstMode.Period, Clauses.Section("2.5"), periodTitle, Springs(context, loads.Plane.Direction));
        Period = (hinges is null ? given?.Level1Period : given?.Level2Period) is Duration known
            ? Traced.Given("T", known, periodTitle).InPlaceOf(derived)
            : derived;
    }

    /// <summary>The period that sets the seismic coefficients.</summary>
    public Traced<Duration> Period { get; }

    /// <summary>The period by the static formula.</summary>
    public Traced<Duration> StaticPeriod { get; }

    /// <summary>The lowest modes. The shaking is along the model's x axis, and only horizontal masses count.</summary>
    public ModalResult Modes { get; }

    internal GateFrame Frame { get; }

    internal NaturalMode FirstMode { get; }

    /// <summary>The higher mode with the largest effective mass.</summary>
    internal NaturalMode? HigherMode { get; }

    /// <summary>
    /// The effective mass ratio of the higher modes together, so that a mode split in two counts whole. The slab is left out, since its
    /// own sway loads no pier or column.
    /// </summary>
    internal double HigherModeShare { get; }

    /// <summary>With many piers the lowest modes may all be local ones.</summary>
    private static ModalResult FindModes(FemModel model, CancellationToken cancellationToken)
    {
        for (int count = ModeCount; ; count *= 2)
        {
            ModalResult found = ModalAnalysis.Run(model, count, cancellationToken);
            if (found.Modes.Sum(mode => mode.MassRatio(Direction.X)) >= LeastCoveredMass || found.Modes.Count < count || count >= MostModes)
            {
                return found;
            }
        }
    }

    private static Traced[] Springs(GateContext context, GateDirection direction)
    {
        FoundationSprings Derive() => context.Support.Springs(direction, SoilState.Dynamic);
        if (context.Options.Given(direction)?.FoundationSprings is not FoundationStiffness given)
        {
            FoundationSprings springs = Derive();
            return [springs.Horizontal, springs.Rotational, springs.HorizontalRotational];
        }

        Text title = new Text("Foundation spring", "基礎のばね定数").With(direction.ToText());
        return
        [
            Traced.Given("A_xx", given.Horizontal, title).Beside(() => Derive().Horizontal),
            Traced.Given("A_αα", given.Rotational, title).Beside(() => Derive().Rotational),
            Traced.Given("A_xα", given.HorizontalRotational, title).Beside(() => Derive().HorizontalRotational),
        ];
    }
}
