using RiverSeismic.FrameFem;
using RiverSeismic.Piles;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>The nonlinear time history of the pushover's model, on the foundation's dynamic springs (2.5).</summary>
internal sealed class DynamicAnalysis
{
    // The structure swings freely for this many periods after the record; the residual is the mean over the last two.
    private const int SettlingPeriods = 6;
    private const int AveragedPeriods = 2;

    // The steps in the shortest period that matters. With fewer, the integration lengthens it by more than 3 %.
    private const int StepsPerPeriod = 10;

    private readonly GateContext context;
    private readonly Level2Case source;
    private readonly GateRecords settings;
    private readonly GateFrame frame;
    private readonly Carrier[] drifting;
    private readonly Shaking earth;
    private readonly double period;

    public DynamicAnalysis(GateContext context, Level2Case source)
    {
        this.context = context;
        this.source = source;
        settings = context.Options.Records ?? new GateRecords();
        GateFrame pushed = source.Path.Frame;
        frame = new GateFrame(context, pushed.Loads, pushed.Kind with { Soil = SoilState.Dynamic, PassesAxialLimits = true }).WithMasses();
        drifting =
            [new Carrier(GateMember.Column), .. Enumerable.Range(0, frame.Plane.PierCount).Select(i => new Carrier(GateMember.Pier, i))];
        period = source.Vibration.FirstMode.Period.Seconds;

        // The fill is not in the model, so its full seismic pressure acts throughout, from one side.
        earth = new Shaking(source.Sign, 0, 0, 0, source.Design.GroundCoefficient);
    }

    public DynamicCase Run(IReadOnlyList<AccelerationRecord> records)
    {
        var fit = new RecordFit(records, source.Vibration, context.Motion(source.Motion));
        double longestStep = Math.Min(settings.TimeStep.Seconds, fit.Periods[0].Seconds / StepsPerPeriod);
        RecordResponse[] responses = [.. records.Select(record => Shake(record, longestStep))];
        return new DynamicCase(source, responses, settings.Damping())
        {
            Residuals = [.. drifting.Select(carrier => ResidualOf(carrier, responses))],
            Fit = fit,
            HasFittedWaves = settings.For(source.Motion).Count == 0,
        };
    }

    private RecordResponse Shake(AccelerationRecord record, double longestStep)
    {
        double safety = GateFormulas.SafetyFactor(context.Structure.Performance, source.Motion);
        SectionPeaks[] sections =
            [.. frame.Probes.Where(probe => probe.Member != GateMember.Slab).Select(probe => new SectionPeaks(probe))];
        HingePeak[] hinges = [.. frame.Hinges.Select(hinge => new HingePeak(hinge, safety))];
        var feet = new FootPeaks();
        Probe<Length> deck = FrameFem.Probe.Of("deck", Units.Meter, now =>
        {
            // What lies beneath a pier's hinge moves with the slab.
            Shaking beneath = earth with
            {
                Piers = -earth.Sign * now.Acceleration(frame.FirstFoot, Direction.X).MetersPerSecondSquared / GateFrame.Gravity,
            };
            FootForces onSlab = default;
            foreach (SectionPeaks section in sections)
            {
                Forces forces = section.Probe.Read(now.State, beneath);
                section.Note(forces);
                onSlab += FootForces.Of(section.Probe, forces);
            }

            feet.Note(onSlab);
            foreach (HingePeak hinge in hinges)
            {
                hinge.Note(now.State);
            }

            return now.Displacement(frame.Deck, Direction.X);
        });
        Probe<double>[] drifts =
            [.. drifting.Select(carrier => FrameFem.Probe.Of("drift", Units.None, now => frame.OwnDrift(now.State, carrier)))];
        double step = record.TimeStep.Seconds / Math.Ceiling((record.TimeStep.Seconds / longestStep) - 1e-9);
        var options = new TimeHistoryOptions
        {
            Motions = [new BaseMotion(source.Sign > 0 ? Direction.X : -Direction.X, record.Values, record.TimeStep)],
            Damping = Damping(),
            ElementDamping = element => element is Hinge ? RayleighDamping.None : null,
            Stages = frame.Loads.HasEarthPressure ? [frame.Permanent(), frame.Seismic(earth)] : [frame.Permanent()],
            TimeStep = Duration.FromSeconds(step),
            Duration = record.Duration + Duration.FromSeconds(SettlingPeriods * period),
            Probes = [deck, .. drifts],
            Logger = context.Options.Logger,
        };
        TimeHistoryResult result = TimeHistoryAnalysis.Run(frame.Model, options, null, context.CancellationToken);
        int window = Math.Max(1, (int)Math.Round(AveragedPeriods * period / step));
        return new RecordResponse
        {
            Record = record,
            TimeStep = result.TimeStep,
            DeckDisplacement = result.Record(deck).History,
            Sections = sections,
            Hinges = hinges,
            FootForces = feet.Largest,
            Drifts = drifting.Zip(drifts).ToDictionary(pair => pair.First, pair =>
            {
                Series<double> history = result.Record(pair.Second).History;
                return (history.Peak, Math.Abs(history.TakeLast(window).Average() - history[0]));
            }),
        };
    }

    /// <summary>
    /// Hinges have no viscous damping, which would go on resisting after they yield. The two factors are set so that the first and the
    /// main higher mode still have the wanted ratio, with the hinges' share of their strain energy left out.
    /// </summary>
    private RayleighDamping Damping()
    {
        double ratio = settings.Damping();
        Vibration vibration = source.Vibration;
        (double Mass, double Stiffness) Weights(NaturalMode mode)
        {
            double omega = Math.Tau / mode.Period.Seconds;
            double stiffness =
                omega * omega * mode.EffectiveMass(Direction.X).Kilograms / Math.Pow(mode.ParticipationFactor(Direction.X), 2);
            double inHinges =
                vibration.Frame.Hinges.Sum(hinge => hinge.Law.Stiffness * Math.Pow(mode.Shape.Rotation(hinge.Element).Radians, 2));
            return (1 / (2 * omega), omega / 2 * (1 - (inHinges / stiffness)));
        }

        (double Mass, double Stiffness) first = Weights(vibration.FirstMode);
        (double Mass, double Stiffness) second = vibration.HigherMode is NaturalMode higher ? Weights(higher) : first;
        double beta = ratio * (first.Mass - second.Mass) / ((first.Mass * second.Stiffness) - (second.Mass * first.Stiffness));
        beta = beta > 0 && beta * first.Stiffness <= ratio ? beta : 0;
        return RayleighDamping.FromFactors(
            Frequency.FromPerSecond((ratio - (beta * first.Stiffness)) / first.Mass), Duration.FromSeconds(beta));
    }

    /// <summary>One record may end near zero by chance, so equation 2.7.8 on the mean peak is a floor for a member that yields.</summary>
    private (GateMember, Traced<Length>, Traced<Length>) ResidualOf(Carrier carrier, RecordResponse[] responses)
    {
        Citation clause = Clauses.TimeHistory;
        Length mean = Length.FromMeters(responses.Average(response => response.Drifts[carrier].Residual));
        Traced<Length> residual =
            Traced.Computed("δ_R,t", mean, clause, new Text("Mean drift left after the records", "時刻歴応答解析による残留変位の平均"), settings.Damping());
        GateDuctility? ductility = carrier == source.DriftOf
            ? source.Ductility
            : Array.Find(source.Design.LaterPiers, pier => pier.Foot.Carrier == carrier)?.Ductility;
        if (ductility is not null)
        {
            Length peak = Length.FromMeters(responses.Average(response => response.Drifts[carrier].Peak));
            Term largest = Traced.Computed("δ_max", peak, clause, new Text("Mean peak drift", "最大応答変位の平均"));
            Traced<double> response =
                Traced.Formula("μ_r", largest / ductility.YieldDisplacement, Units.None, clause, new("Response ductility", "最大応答塑性率"));
            Term greater = Term.Max(residual, GateFormulas.ResidualDisplacement(response, ductility.YieldDisplacement));
            Citation choice = Citation.OwnChoice(new Text("the greater of the computed residual and equation 2.7.8", "解析値と式(2.7.8)の大きい方"));
            residual = Traced.Formula("δ_R,d", greater, Units.Meter, choice, new Text("Residual displacement", "残留変位"));
        }

        var limit = new ResidualLimit(context, source.Direction, carrier.Member);
        return (carrier.Member, limit.AtDeck(residual), limit.Allowable());
    }
}
