namespace RiverSeismic.FrameFem;

/// <summary>One section force, drawn across the beams, with its largest values written out.</summary>
/// <param name="sketch">The beams and the view.</param>
/// <param name="state">The forces.</param>
/// <param name="read">The value in SI units, and where it is drawn in the beam's axes, with the size of the value.</param>
internal sealed class ForceDiagram(FrameSketch sketch, ModelState state, Func<SectionForces, (double Value, Vec3 Offset)> read)
{
    private const int Divisions = 16;

    // The height of the largest value, and the least distance between two labels, over the size of the model.
    private const double Height = 0.1;
    private const double LabelSpacing = 0.12;

    // A smaller value, in N or N·m, is rounding error.
    private const double Nothing = 1e-6;

    public Drawing Draw(Text title, Unit unit)
    {
        Beam[] beams = [.. sketch.Elements.OfType<Beam>()];
        Ordinate[][] ordinates = [.. beams.Select(beam => Positions(beam).Select(at => OrdinateAt(beam, at)).ToArray())];
        double largest = ordinates.SelectMany(along => along).Select(ordinate => Math.Abs(ordinate.Value)).DefaultIfEmpty().Max();
        double scale = largest > Nothing ? Height * sketch.Size / largest : 0;
        var shapes = new List<Shape>();
        foreach (Ordinate[] along in ordinates.Where(along => along.Any(ordinate => scale * Math.Abs(ordinate.Value) > 1e-4 * sketch.Size)))
        {
            Vec3[] outline = [along[0].Foot, .. along.Select(ordinate => ordinate.Tip(scale)), along[^1].Foot];
            shapes.Add(Shape.Polygon(ShapeRole.Diagram, [.. outline.Select(sketch.Project)]));
        }

        shapes.AddRange(sketch.Outline(ShapeRole.Member));
        shapes.AddRange(Peaks(beams, ordinates, Math.Max(Nothing, 0.02 * largest), scale).Select(peak =>
            Shape.Label(Numbers.Format(peak.Value / unit.SiFactor), sketch.Project(peak.Tip(scale)))));
        return new Drawing(new Text($"{title.English} ({unit})", $"{title.Japanese}（{unit}）"), [.. shapes]);
    }

    /// <summary>The ends, and along a loaded beam also equal divisions and both sides of each place where a load starts or ends.</summary>
    private IEnumerable<double> Positions(Beam beam)
    {
        MemberLoad[] loads = [.. state.LoadsOn(beam)];
        int divisions = loads.Length == 0 && state.Model.IsPlane ? 1 : beam.Span > sketch.Size / 10 ? Divisions : 4;
        return Enumerable.Range(0, divisions + 1).Select(i => (double)i / divisions)
            .Concat(loads.SelectMany(load => new[] { load.From / beam.Span - 1e-9, load.To / beam.Span + 1e-9 })
                .Where(at => at is > 0 and < 1))
            .Order()
            .Distinct();
    }

    private Ordinate OrdinateAt(Beam beam, double at)
    {
        (double value, Vec3 offset) = read(state.Forces(beam, at));
        return new Ordinate(value, beam.Start.Position + at * beam.Span * beam.Axes.X, beam.Axes.ToGlobal(offset));
    }

    /// <summary>The local peaks, largest first, that stand clear of one another. A run of beams in line counts as one member.</summary>
    private List<Ordinate> Peaks(Beam[] beams, Ordinate[][] ordinates, double least, double scale)
    {
        ILookup<Node, int> starting = Enumerable.Range(0, beams.Length).ToLookup(i => beams[i].Start);
        ILookup<Node, int> ending = Enumerable.Range(0, beams.Length).ToLookup(i => beams[i].End);
        var candidates = new List<Ordinate>();
        for (int i = 0; i < beams.Length; i++)
        {
            (Beam beam, Ordinate[] along) = (beams[i], ordinates[i]);
            bool InLine(int other) => beams[other].Axes.X.Dot(beam.Axes.X) > 0.99;
            double before = ending[beam.Start].Where(InLine).Select(other => ordinates[other][^2].Value).FirstOrDefault();
            double after = starting[beam.End].Where(InLine).Select(other => ordinates[other][1].Value).FirstOrDefault();
            double[] values = [before, .. along.Select(ordinate => ordinate.Value), after];

            // A level stretch is written once, where it starts.
            bool IsPeak(int k) =>
                Math.Abs(values[k]) > least && values[k - 1] / values[k] < 1 - 1e-6 && values[k + 1] / values[k] < 1 + 1e-6;
            candidates.AddRange(along.Where((_, k) => IsPeak(k + 1)));
        }

        var peaks = new List<Ordinate>();
        foreach (Ordinate peak in candidates.OrderByDescending(candidate => Math.Abs(candidate.Value)))
        {
            if (peaks.Count < sketch.Options.Labels
                && peaks.TrueForAll(other => (other.Tip(scale) - peak.Tip(scale)).Length > LabelSpacing * sketch.Size))
            {
                peaks.Add(peak);
            }
        }

        return peaks;
    }

    private readonly record struct Ordinate(double Value, Vec3 Foot, Vec3 Offset)
    {
        public Vec3 Tip(double scale) => Foot + scale * Offset;
    }
}
