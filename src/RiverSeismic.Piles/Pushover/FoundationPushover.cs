using RiverSeismic.FrameFem;

namespace RiverSeismic.Piles;

/// <summary>
/// The pushover of a foundation (2.8). No law unloads, so a state depends on its loads alone, and each leg of the load path can
/// start afresh from the loads that the last one reached.
/// </summary>
internal sealed class FoundationPushover(
    SlabModel model, FoundationLoadCase loadCase, FoundationOptions options, CancellationToken cancellation)
{
    private const int StepsToFullLoad = 16;
    private const int StepsAfterYield = 12;

    // A push after yield starts this far short of it, where the loads still fix the state even if the curve then runs level.
    private const double Approach = 0.98;

    private static readonly Citation Source = Cite.Weir("2.8");

    private readonly LoadPath path = new(loadCase);
    private readonly List<(double Displacement, double Coefficient)> curve = [];
    private double initial;
    private double yieldFraction;

    /// <summary>The state of the model at the response, once it is found.</summary>
    public ModelState? Response { get; private set; }

    /// <summary>Fills a response. What could not be found stays null, and <see cref="Level2Response.Failure"/> says why.</summary>
    /// <param name="response">The response to fill.</param>
    /// <param name="allowableDuctility">Gives μ_FL from δ_Fy. It may push the model further.</param>
    public void Run(Level2Response response, Func<Traced<Length>, Traced<double>> allowableDuctility)
    {
        try
        {
            (Point end, bool yields) = LoadUntilYield();
            response.InitialDisplacement = Displacement("δ_0", initial, new Text("Displacement under permanent loads", "初期変位"));
            if (yields)
            {
                end = Yield(response, end, allowableDuctility);
            }
            else
            {
                response.Criteria =
                    [.. model.Criteria.Select(each => Traced.Computed(each.Symbol, each.Ratio(end.State), Source, each.Measure))];
            }

            Response = end.State;
            response.AtResponse = Read(end);
        }
        catch (CalculationException error)
        {
            response.Failure = new Text(
                $"The foundation's pushover ({response.Name.English}) did not finish. {error.Message}",
                $"基礎のプッシュオーバー解析（{response.Name.Japanese}）が完了しなかった。{error.Message}");
        }

        response.Curve = curve;
    }

    /// <summary>
    /// Pushes on from yield until a ratio reaches 1, which it must within the travel (m), and gives the displacement there.
    /// </summary>
    public double DisplacementWhere(Func<ModelState, double> ratio, double travel) => Along(PushUntil(ratio, travel).State);

    private static Traced<Length> Displacement(string symbol, double meters, Text title) =>
        Traced.Computed(symbol, Length.FromMeters(meters), Source, title);

    private double Along(ModelState state) => loadCase.Direction.Sign() * state.Displacement(model.Top, Direction.X).Meters;

    private FoundationState Read(Point point) => model.Read(point.State, path.LoadsAt(point.Fraction), path.CoefficientAt(point.Fraction));

    private (Point End, bool Yields) LoadUntilYield()
    {
        var yield = new PushoverLimit(new Text("yield of the foundation", "基礎の降伏"), model.YieldRatio) { Stops = true };
        Point? end = null;
        foreach (LoadPath.Leg leg in path.Legs)
        {
            double rise = leg.End - leg.Start;
            PushoverResult result = Push(leg.Start, PushoverControl.ByLoad(rise), (int)Math.Ceiling(StepsToFullLoad * rise), yield);
            if (end is null && result.States.Count > 0)
            {
                initial = Along(result.States[0]);
                if (model.YieldRatio(result.States[0]) >= 1)
                {
                    return (new Point(0, result.States[0]), true);
                }
            }

            end = EndOf(result, leg.Start);
            if (result.Find(yield) is not null)
            {
                return (end, true);
            }
        }

        return (end ?? throw new CalculationException("The load case has no inertia."), false);
    }

    private Point Yield(Level2Response response, Point yield, Func<Traced<Length>, Traced<double>> allowableDuctility)
    {
        response.YieldFraction = yieldFraction = yield.Fraction;
        response.AtYield = Read(yield);
        response.YieldCause = model.Criteria.MaxBy(criterion => criterion.Ratio(yield.State))!.Event;
        Traced<double> coefficient = response.YieldCoefficient = Traced
            .Computed("k_hyF", response.AtYield.Coefficient, Source, new Text("Seismic coefficient at yield", "基礎の降伏震度"))
            .WithNote(response.YieldCause);
        Traced<Length> atYield =
            response.YieldDisplacement = Displacement("δ_Fy", Along(yield.State), new("Yield displacement", "基礎の降伏変位"));
        if (coefficient.SiValue <= 0 || atYield.SiValue <= Math.Max(0, initial))
        {
            throw new CalculationException("It yields under the permanent loads, or before it has moved the way of the inertia.");
        }

        Traced<double> demand = FoundationDuctility.SeismicCoefficient(
            Limits.Damping(options),
            Traced.Input("c_Zk_h0", loadCase.Level2Coefficient!.Value, new Text("Elastic seismic coefficient", "弾性応答の水平震度")));
        Traced<double> seismic = FoundationDuctility.SeismicDuctility(demand, coefficient, Limits.StiffnessRatio(options));
        Traced<Length> target =
            response.ResponseDisplacement = FoundationDuctility.Displacement(seismic, atYield, response.InitialDisplacement!);
        response.Ductility = FoundationDuctility.Ductility(target, atYield);
        response.AllowableDuctility = allowableDuctility(atYield);
        double travel = target.SiValue - initial;
        return seismic.SiValue <= 1 ? yield : PushUntil(state => (Along(state) - initial) / travel, travel);
    }

    private Point PushUntil(Func<ModelState, double> ratio, double travel)
    {
        var goal = new PushoverLimit(new Text("end of the push", "載荷の終了"), ratio) { Stops = true };
        Direction direction = loadCase.Direction.Sign() > 0 ? Direction.X : -Direction.X;
        double from = Approach * yieldFraction;
        while (true)
        {
            LoadPath.Leg leg = path.LegAt(from);
            double rise = leg == path.Legs[^1] ? double.PositiveInfinity : leg.End - from;
            var turn =
                new PushoverLimit(new Text("change of the load pattern", "載荷パターンの変更"), state => state.LoadFactor / rise) { Stops = true };
            PushoverControl control = PushoverControl.ByDisplacement(model.Top, direction, Length.FromMeters(travel));
            PushoverResult result = Push(from, control, StepsAfterYield, goal, turn);
            if (result.States.Count > 0 && ratio(result.States[0]) >= 1)
            {
                return new Point(from, result.States[0]);
            }

            Point end = EndOf(result, from);
            if (result.Find(goal) is not null)
            {
                return end;
            }

            from = result.Find(turn) is not null
                ? leg.End
                : throw new CalculationException("It did not reach the state that it was pushed for.");
        }
    }

    private static Point EndOf(PushoverResult result, double start) => result.Outcome == PushoverOutcome.NoEquilibrium
        ? throw new CalculationException(result.Failure!.English)
        : new Point(start + result.Last.LoadFactor, result.Last);

    private PushoverResult Push(double from, PushoverControl control, int steps, params PushoverLimit[] limits)
    {
        void Plot(ModelState state)
        {
            if (curve.Count == 0 || Along(state) > curve[^1].Displacement)
            {
                curve.Add((Along(state), path.CoefficientAt(from + state.LoadFactor)));
            }
        }

        LoadCase held = model.Load("loads so far", path.LoadsAt(from), from > 0 ? 2 : 1, isPermanent: true);
        LoadCase pattern = model.Load("level 2 inertia", path.LegAt(from).Rate, 1, isPermanent: false);
        var settings = new PushoverOptions
        {
            Control = control,
            Steps = steps,
            Watched = [],
            Limits = limits,
            KeepsStates = false,
            Observer = Plot,
            Solver = new SolverOptions { Logger = options.Logger },
        };
        return PushoverAnalysis.Run(model.Model, [held], pattern, settings, null, cancellation);
    }

    /// <summary>A state at the fraction α of the level 2 load.</summary>
    private sealed record Point(double Fraction, ModelState State);
}
