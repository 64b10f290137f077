namespace RiverSeismic.Checks.Gate;

/// <summary>The residual angle up to which a gate still runs in its guides (ゲートの開閉を妨げない許容残留変形角).</summary>
public static class GateClearance
{
    private const int Samples = 400;
    private const int Refinements = 4;

    /// <summary>The guideline's formula, for guides that kink at the foot of the columns. It is null where it has no real value.</summary>
    public static Traced<Angle>? ByGuideline(GateGuide guide)
    {
        (Traced<Length> b, Traced<Length> t, Traced<Length> h) = Sizes(guide);
        Term root = Term.Sqrt(Term.Pow(h, 2) + (4 * Term.Pow(t, 2)) - (4 * Term.Pow(b, 2)));
        Term angle = 2 * Term.Acos((Term.Pow(h, 2) - (4 * Term.Pow(b, 2))) / ((h * root) - (4 * b * t)));
        var title = new Text("Allowable angle by the guideline's formula", "指針式による許容残留変形角");
        return double.IsFinite(angle.SiValue) ? Traced.Formula("θ_Ra1", angle, Units.Radian, Clauses.Equation("2.7.15"), title) : null;
    }

    /// <summary>
    /// The exact method (厳密解法): the least kink at which the gate touches its guides at three points. It is null if it never does.
    /// </summary>
    public static Traced<Angle>? Exact(GateGuide guide, GateDirection direction)
    {
        (Traced<Length> b, Traced<Length> t, Traced<Length> h) = Sizes(guide);
        bool alongFlow = direction == GateDirection.Flow;
        double least = Minimise(rotation => KinkAtContact(b.SiValue, t.SiValue, h.SiValue, rotation, alongFlow));
        if (!alongFlow)
        {
            least = Math.Min(least, Math.Acos(t.SiValue / b.SiValue));
        }

        var title = new Text("Allowable angle by the exact method", "厳密解法による許容残留変形角");
        return double.IsFinite(least) ? Traced.Computed("θ_Ra1e", Angle.FromRadians(least), Clauses.Appendix(3), title, b, t, h) : null;
    }

    /// <summary>The tilt of the piers, across the flow, that narrows the opening to the width of the gate.</summary>
    public static Traced<Angle> OfTiltedPiers(GateGuide guide)
    {
        (Traced<Length> b, Traced<Length> t, _) = Sizes(guide);
        var title = new Text("Allowable tilt of the piers", "堰柱の許容残留変形角");
        return Traced.Formula("θ_Ra1", Term.Acos(t / b), Units.Radian, Clauses.Section("3.3.4"), title);
    }

    /// <summary>The tilt of one wall toward its neighbour, as under earth pressure, that closes the gap at the top of the pier.</summary>
    public static Traced<Angle> OfOnePier(GateGuide guide, Traced<Length> pierHeight)
    {
        (Traced<Length> b, Traced<Length> t, _) = Sizes(guide);
        Citation choice = Citation.OwnChoice(new Text("one wall leans while its neighbour stays upright", "片側の堰柱のみが傾斜すると仮定"));
        return Traced.Formula("θ_Ra1", (b - t) / pierHeight, Units.Radian, choice, new Text("Allowable tilt of one pier", "堰柱の許容残留変形角"));
    }

    /// <summary>The tilt of each of two walls that their fill pushes toward one another, which together close the gap.</summary>
    public static Traced<Angle> OfFacingWalls(GateGuide guide, Traced<Length> pierHeight)
    {
        (Traced<Length> b, Traced<Length> t, _) = Sizes(guide);
        Citation choice = Citation.OwnChoice(new Text("both walls of a single span lean inward", "単径間の両側壁がともに内側へ傾斜すると仮定"));
        var title = new Text("Allowable tilt of each wall", "側壁の許容残留変形角");
        return Traced.Formula("θ_Ra1", (b - t) / (2 * pierHeight), Units.Radian, choice, title);
    }

    private static (Traced<Length> Guide, Traced<Length> Gate, Traced<Length> Height) Sizes(GateGuide guide)
    {
        ArgumentNullException.ThrowIfNull(guide);
        var faults = new InputFaults("The gate guide");
        guide.Validate(faults, "It");
        faults.ThrowIfAny();
        return (
            Traced.Input("b", guide.GuideWidth, new Text("Width of the guide", "戸当り幅")),
            Traced.Input("t", guide.GateWidth, new Text("Width of the gate in the guide", "ローラ径または扉体幅")),
            Traced.Input("h", guide.RollerSpacing, new Text("Roller spacing or leaf height", "ローラ間隔または扉体高")));
    }

    // The kink at which a gate turned by this angle touches at three points; infinite where that contact is impossible.
    private static double KinkAtContact(double b, double t, double h, double rotation, bool alongFlow)
    {
        (double sin, double cos) = Math.SinCos(rotation);
        double z = ((t * cos) + (h * sin) - b) / sin;
        double p = t + (h * sin * cos) - (b * cos);
        double q = sin * (b - (h * sin));

        // Atan2 keeps the sign of q, which the arc cosine of eq. A3.18 loses.
        double kink = alongFlow ? Math.Asin(b * sin / double.Hypot(p, q)) - Math.Atan2(q, p) : Math.Atan2(h * sin * sin, p);
        bool upperContact = (z * cos) + (t * sin) >= (alongFlow ? b * Math.Sin(kink) : 0);
        bool lowerContact = t * sin <= (h - z) * cos;
        return z >= 0 && z <= h && rotation <= kink && upperContact && lowerContact ? kink : double.PositiveInfinity;
    }

    // The function has gaps, so it is scanned, on a logarithmic scale, and the scan is repeated around its least value.
    private static double Minimise(Func<double, double> kink)
    {
        (double from, double to) = (Math.Log(1e-7), Math.Log(Math.PI / 2));
        (double least, double best) = (double.PositiveInfinity, from);
        for (int pass = 0; pass < Refinements; pass++)
        {
            double step = (to - from) / Samples;
            for (int i = 0; i <= Samples; i++)
            {
                double value = kink(Math.Exp(from + (i * step)));
                if (value < least)
                {
                    (least, best) = (value, from + (i * step));
                }
            }

            (from, to) = (best - step, best + step);
        }

        return least;
    }
}
