using RiverSeismic.FrameFem;
using RiverSeismic.Spectra;

namespace RiverSeismic.SoilStructure;

/// <summary>The free field as a column of the dynamic method's soil, shaken step by step (一次元逐次非線形解析).</summary>
internal sealed class NonlinearColumn
{
    private const double TallestRow = 1;

    // Past a reversal τ/γ may be near zero or negative. It is kept above this part of the secant modulus at the row's peak strain.
    private const double LeastSecantPart = 0.5;

    private readonly DynamicGround ground;
    private readonly FemModel model = FemModel.Plane();
    private readonly double[] depths;
    private readonly Node[] nodes;
    private readonly SoilRow[] rows;
    private readonly Quad[] quads;
    private readonly (int Upper, int Lower) box;

    public NonlinearColumn(DynamicGround ground)
    {
        this.ground = ground;
        BoxSetup setup = ground.Setup;
        (double upper, double lower) = (setup.RoofAndBase.Upper.Meters, setup.RoofAndBase.Lower.Meters);
        IEnumerable<double> breaks = setup.Site.Profile.Strata.Select(stratum => stratum.Bottom.Meters);
        var lines = new GridLines(double.MaxValue, [0, setup.EngineeringBase], breaks, [upper, lower]);
        depths = [.. GridLines.Subdivide(lines.Lines, depth => Math.Min(TallestRow, ground.TallestRow(depth)))];
        int Nearest(double depth) => Enumerable.Range(0, depths.Length).MinBy(i => Math.Abs(depths[i] - depth));
        box = (Nearest(upper), Nearest(lower));
        Node[] Line(int x) =>
            Array.ConvertAll(depths, depth => model.AddNode($"free field at {Point2.FromMeters(x, -depth)}", Point2.FromMeters(x, -depth)));
        (nodes, Node[] far) = (Line(0), Line(1));
        rows = [.. depths.Zip(depths.Skip(1), (top, bottom) => new SoilRow(top, bottom, setup.Ground.StratumAt((top + bottom) / 2)))];
        quads = [.. rows.Select((row, i) => model.AddQuad(
            FormattableString.Invariant($"free field, row {i + 1}"), nodes[i + 1], far[i + 1], far[i], nodes[i], ground.MaterialOf(row)))];
        foreach ((Node left, Node right) in nodes.Zip(far))
        {
            model.Tie(left, right, Freedom.Translations);
        }

        ground.AddViscousBase(model, [nodes[^1], far[^1]]);
    }

    /// <summary>The motion of the surface under a wave on the outcrop of the base, or null if a step finds no equilibrium.</summary>
    public AccelerationRecord? SurfaceUnder(AccelerationRecord wave, CancellationToken cancellationToken)
    {
        Probe<Acceleration> surface = SurfaceProbe.At(nodes[0]);
        TimeHistoryOptions options = Shaking(wave, FirstFrequency(cancellationToken)) with { Probes = [surface] };
        return SurfaceProbe.Read(TimeHistoryAnalysis.Run(model, options, null, cancellationToken), surface);
    }

    /// <summary>The ground at the instant when the roof and the base of the box are furthest apart.</summary>
    public FreeField AtWorstInstant(CancellationToken cancellationToken)
    {
        Frequency first = FirstFrequency(cancellationToken);
        Probe<Length> apart = Probe.Of(
            "relative displacement",
            Units.Millimeter,
            now => now.Displacement(nodes[box.Upper], Direction.X) - now.Displacement(nodes[box.Lower], Direction.X),
            ProbeDetail.History | ProbeDetail.StatesAtPeaks);
        Probe<double>[] strains =
            Array.ConvertAll(quads, quad => Probe.Of(quad.Name, Units.None, now => now.State.Strain(quad).Xy, ProbeDetail.PeaksOnly));
        Probe<Acceleration> surface = SurfaceProbe.At(nodes[0]);
        TimeHistoryOptions options = Shaking(ground.OutcropAt(depths[^1]), first) with { Probes = [apart, surface, .. strains] };
        TimeHistoryResult result = TimeHistoryAnalysis.Run(model, options, null, cancellationToken);

        ProbeRecord<Length> history = result.PartialRecord(apart);
        double[] peaks = Array.ConvertAll(strains, strain => Math.Abs(result.PartialRecord(strain).Peak.Value));
        (double[] coefficients, double[] moduli) = StaticEquivalent(history.Peak, peaks);
        int RowAt(double depth) => Math.Clamp(Array.FindLastIndex(depths, top => top <= depth), 0, rows.Length - 1);
        double CoefficientAt(double depth)
        {
            int row = RowAt(depth);
            return double.Lerp(coefficients[row], coefficients[row + 1], (depth - depths[row]) / (depths[row + 1] - depths[row]));
        }

        AccelerationRecord? motion = SurfaceProbe.Read(result, surface);
        SurfaceFit? fit = SurfaceFit.Of(ground.EquivalentLinear, [motion], cancellationToken);
        return new FreeField(CoefficientAt, depth => moduli[RowAt(depth)])
        {
            Column = ground.EquivalentLinear,
            SurfaceMotion = motion,
            SurfaceFit = fit,
            Warnings = ground.EquivalentLinear.Warnings,
            Gaps = [.. ground.EquivalentLinear.Gaps, .. new[] { result.Failure }.OfType<Text>(), .. ground.StrainGaps(peaks.Max())],
            Describe = () => [.. ground.ToBlocks(fit), .. Describe(history, first, coefficients, moduli, peaks)],
        };
    }

    private Frequency FirstFrequency(CancellationToken cancellationToken) =>
        Frequency.FromHertz(1 / ModalAnalysis.Run(model, 2, cancellationToken).Dominant(Direction.X).Period.Seconds);

    private TimeHistoryOptions Shaking(AccelerationRecord wave, Frequency first) =>
        ground.Shaking(wave, quads.Zip(rows).ToDictionary(row => (Element)row.First, row => ground.LawOf(row.Second).Damping), first);

    // Each row takes the stress that the inertia above it makes, over its strain, so that a static column deforms as this one does.
    private (double[] Coefficients, double[] Moduli) StaticEquivalent(ProbePeak<Length> worst, double[] peakStrains)
    {
        MotionState now = worst.State;
        int lean = worst.Value.Meters < 0 ? -1 : 1;
        double[] coefficients =
            Array.ConvertAll(nodes, node => -lean * now.Acceleration(node, Direction.X).MetersPerSecondSquared / BoxSetup.Gravity);
        double[] moduli = new double[rows.Length];
        (double above, double apart) = (0, 0);
        for (int i = 0; i < rows.Length; i++)
        {
            double height = depths[i + 1] - depths[i];
            LayerLaw law = ground.LawOf(rows[i]);
            double halfWeight = law.Stratum.Density().SiValue * BoxSetup.Gravity * height / 2;
            double stress = above + (halfWeight * coefficients[i]);
            above = stress + (halfWeight * coefficients[i + 1]);
            double secant = stress / (lean * now.State.Strain(quads[i]).Xy);
            double softest = law.SecantModulus(peakStrains[i]);
            moduli[i] = secant > 0 ? Math.Clamp(secant, LeastSecantPart * softest, law.InitialModulus) : softest;
            apart += i >= box.Upper && i < box.Lower ? height * stress / moduli[i] : 0;
        }

        // Where those bounds have stiffened the column, its inertia is raised until the box sees the whole displacement.
        double scale = apart > 0 ? Math.Max(1, Math.Abs(worst.Value.Meters) / apart) : 1;
        return (Array.ConvertAll(coefficients, coefficient => scale * coefficient), moduli);
    }

    private Block[] Describe(ProbeRecord<Length> history, Frequency first, double[] coefficients, double[] moduli, double[] peaks)
    {
        double[] middles = Array.ConvertAll(rows, row => (row.TopDepth + row.BottomDepth) / 2);
        IEnumerable<double> kilopascals = moduli.Select(modulus => modulus / 1e3);
        var depth = new ChartAxis(new Text("Depth", "深さ"), Units.Meter) { IsReversed = true };
        Chart Profile(Text title, Unit unit, IEnumerable<double> values, double[] at) =>
            new(title, new ChartAxis(title, unit), depth, new Curve(new Text("Nonlinear column", "逐次非線形解析"), values, at));
        DynamicConstants constants = ground.Constants;
        return
        [
            new Calculation(
                new Text("Constants of the nonlinear column", "逐次非線形解析の諸定数"),
                DynamicConstants.FirstFrequency(first),
                constants.SoilDamping,
                constants.HighestFrequency,
                constants.StrainLimit),
            history.ToChart(
                new Text("Nonlinear column: the roof's depth against the base's", "逐次非線形解析による躯体上下端位置の相対変位"),
                new Text("Relative displacement", "相対変位")),
            Profile(new Text("Peak shear strain", "最大せん断ひずみ"), Units.Percent, peaks.Select(peak => 100 * peak), middles),
            Profile(new Text("Seismic coefficient at the worst instant", "最大相対変位時の水平震度"), Units.None, coefficients, depths),
            Profile(new Text("Secant modulus at that instant", "同時刻の割線剛性"), Units.KilonewtonPerSquareMeter, kilopascals, middles),
        ];
    }
}
