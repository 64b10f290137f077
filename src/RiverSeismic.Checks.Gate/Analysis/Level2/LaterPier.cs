using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>
/// A free-standing pier that yields after the first, but before the elastic response. It needs a ductility of its own (2.7), although
/// the pushover may have ended, at the first pier's ultimate state, before it yields.
/// </summary>
internal sealed record LaterPier(Probe Foot, Traced<double> CapacityCoefficient, Traced<double> Coefficient, GateDuctility Ductility)
{
    // No yield is looked for above this seismic coefficient.
    private const double Highest = 10;
    private const int Halvings = 50;

    private static readonly Citation AsCantilever = Citation.OwnChoice(new Text(
        "a pier that yields after the first is a cantilever, at the least coefficient at which it is found to yield",
        "2番目以降に降伏する堰柱は、降伏する最小の水平震度をもつ片持ち部材として照査する"));

    /// <summary>Each pier's k_ha is the least of those in the elastic frame, in the pushover and under its own loads after that.</summary>
    public static LaterPier[] Of(GateContext context, Level2Case result, FreePiers free, double groundCoefficient)
    {
        PushPath path = result.Path;
        var frame = new GateFrame(
            context, path.Frame.Loads, path.Frame.Kind with { Columns = HingeModel.Elastic, Piers = HingeModel.Elastic });

        // The frame is linear up to k_hg, and again beyond it, where the earth pressure stays.
        double[] corners = [0, groundCoefficient, Highest];
        FrameState[] states =
            [.. corners.Select(k => context.Shake(frame, new Shaking(path.Sign, k, k, 0, Math.Min(k, groundCoefficient))))];
        double At(double k, double[] values) => k <= groundCoefficient
            ? double.Lerp(values[0], values[1], k / groundCoefficient)
            : double.Lerp(values[1], values[2], (k - groundCoefficient) / (Highest - groundCoefficient));

        var piers = new List<LaterPier>();
        foreach (PlacedHinge hinge in frame.Hinges.Where(each => each.Probe.Member == GateMember.Pier))
        {
            Carrier carrier = hinge.Probe.Carrier;
            double[] moments = [.. states.Select(each => path.Sign * hinge.Probe.ReadBeam(each.State).Moment)];
            double[] axials = [.. states.Select(each => hinge.Probe.ReadBeam(each.State).Axial)];
            double[] drifts = [.. states.Select(each => path.Sign * frame.Drift(each.State, carrier))];
            double Axial(double k) => hinge.Law.Within(At(k, axials));
            double alone = FirstAt(k => At(k, moments) >= hinge.Law.YieldMoment(Axial(k), path.Sign));
            double pushed = path.Events.FirstOrDefault(found => found.Hinge?.Probe.Carrier == carrier)?.Point.Coefficient ?? Highest;
            double capacity = Math.Min(Math.Min(alone, pushed), free.Yields(carrier.Index) ? free.Coefficients[carrier.Index] : Highest);
            if (carrier == result.DriftOf || capacity >= result.ElasticCoefficient.SiValue)
            {
                continue;
            }

            double drift = At(alone, drifts) - Math.Min(drifts[0], 0);
            if (!(drift > 0 && capacity > 0 && alone < Highest))
            {
                throw new CalculationException($"{hinge.Probe.Name} yields after another pier, and its yield displacement was not found.");
            }

            double rotation = Math.Min(
                hinge.Law.PlasticRotation(Axial(alone), path.Sign), hinge.Law.PlasticRotation(Axial(capacity), path.Sign));
            piers.Add(Describe(context, result, hinge, capacity, drift, Math.Max(rotation, 0)));
        }

        return [.. piers];
    }

    private static double FirstAt(Func<double, bool> hasYielded)
    {
        (double below, double above) = (0, Highest);
        for (int i = 0; i < Halvings; i++)
        {
            double middle = (below + above) / 2;
            (below, above) = hasYielded(middle) ? (below, middle) : (middle, above);
        }

        return above;
    }

    private static LaterPier Describe(
        GateContext context, Level2Case result, PlacedHinge hinge, double capacity, double drift, double rotation)
    {
        Text title = new Text("Coefficient of the lateral capacity", "地震時保有水平耐力に相当する水平震度").With(hinge.Probe.Name);
        Traced<double> strength = Traced.Computed("k_haW", capacity, AsCantilever, title, hinge.Law.Hinge.YieldMoment);
        Traced<Length> yield = Traced.Computed(
            "δ_y", Length.FromMeters(drift), AsCantilever, new Text("Yield displacement", "降伏変位"), hinge.Law.Hinge.YieldRotation);
        Term plastic = Traced.Computed(
            "θ_pu",
            Angle.FromRadians(rotation),
            Clauses.AppendixEquation("1.2"),
            new Text("Ultimate plastic rotation", "終局塑性回転角"),
            hinge.Law.Hinge.UltimateRotation);
        Term arm = Traced.Computed(
            "h_p",
            Length.FromMeters(context.Structure.PierTop - hinge.Probe.Location.Y.Meters),
            AsCantilever,
            new Text("Height of the pier above its hinge", "塑性回転バネから堰柱天端までの高さ"));
        Traced<Length> ultimate =
            Traced.Formula("δ_u", yield + (plastic * arm), Units.Meter, AsCantilever, new Text("Ultimate displacement", "終局変位"));
        var limit = new ResidualLimit(context, result.Direction, GateMember.Pier);
        GateDuctility ductility = limit.Ductility(result.Motion, yield, ultimate, hinge.Probe.Name, result.ElasticCoefficient, strength);
        DesignMotion motion = context.Motion(result.Motion);
        return new LaterPier(hinge.Probe, strength, motion.Coefficient(result.Vibration.Period, ductility.StructureFactor), ductility);
    }
}
