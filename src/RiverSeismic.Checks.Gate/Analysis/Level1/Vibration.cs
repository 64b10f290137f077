using RiverSeismic.FrameFem;
using RiverSeismic.Piles;

namespace RiverSeismic.Checks.Gate;

/// <summary>The natural periods of the structure on its foundation (固有周期), at one level and in one direction.</summary>
public sealed class Vibration
{
    private const int ModeCount = 12;

    // A mode with less effective mass than this hardly sways, as when two walls move against each other.
    private const double LeastMassRatio = 0.05;

    internal Vibration(GateContext context, GateLoads loads, HingeLayout? hinges)
    {
        HingeModel model = hinges is null ? HingeModel.None : HingeModel.Elastic;
        var kind = new FrameKind { Hinges = hinges, Columns = model, Piers = model, Soil = SoilState.Dynamic, ProbesAxes = hinges is null };
        Frame = new GateFrame(context, loads, kind).WithMasses();
        Modes = ModalAnalysis.Run(Frame.Model, ModeCount, context.CancellationToken);
        FirstMode = Modes.Modes.FirstOrDefault(mode => mode.MassRatio(Direction.X) >= LeastMassRatio) ?? Modes.Dominant(Direction.X);
        HigherMode = Modes.Modes.Where(mode => mode.Number > FirstMode.Number).MaxBy(mode => Math.Abs(Frame.ShareAboveSlab(mode)));
        HigherModeShare = HigherMode is null ? 0 : Math.Abs(Frame.ShareAboveSlab(HigherMode));
        double displacement = Frame.RayleighDisplacement(context.Solve(Frame, Frame.Seismic(new Shaking(1, 1, 1, 0, 0))));
        var title = new Text("Displacement under the weights applied sideways", "重量に相当する水平力による変位");
        StaticPeriod = GateFormulas.Period(Traced.Computed("δ", Length.FromMeters(displacement), Clauses.Equation("2.5.3"), title));

        GivenVibration? given = context.Options.Given(loads.Plane.Direction);
        Text periodTitle = new Text("Natural period", "固有周期").With(loads.Plane.Direction.ToText());
        Period = (hinges is null ? given?.Level1Period : given?.Level2Period) is Duration known ? Traced.Given("T", known, periodTitle)
            : context.Options.PeriodMethod == PeriodMethod.StaticFormula ? StaticPeriod
            : Traced.Computed("T", FirstMode.Period, Clauses.Section("2.5"), periodTitle, Springs(context, loads.Plane.Direction));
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

    /// <summary>Its effective mass ratio above the slab. The slab is left out, since its own sway loads no pier or column.</summary>
    internal double HigherModeShare { get; }

    private static Traced[] Springs(GateContext context, GateDirection direction)
    {
        Text title = new Text("Foundation spring", "基礎のばね定数").With(direction.ToText());
        if (context.Options.Given(direction)?.FoundationSprings is FoundationStiffness given)
        {
            return
            [
                Traced.Given("A_xx", given.Horizontal, title),
                Traced.Given("A_αα", given.Rotational, title),
                Traced.Given("A_xα", given.HorizontalRotational, title),
            ];
        }

        FoundationSprings springs = context.Support.Springs(direction, SoilState.Dynamic);
        return [springs.Horizontal, springs.Rotational, springs.HorizontalRotational];
    }
}
