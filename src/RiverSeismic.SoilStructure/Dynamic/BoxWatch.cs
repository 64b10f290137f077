using RiverSeismic.FrameFem;
using RiverSeismic.Piles;

namespace RiverSeismic.SoilStructure;

/// <summary>
/// Follows a box through one time history. It keeps a few histories, and has the engine keep the whole state at the instant when
/// each of many measures is largest. Those instants are the cases of the result.
/// </summary>
internal sealed class BoxWatch
{
    // What a measure holds until it is first raised.
    private const double Unset = double.MinValue;

    private readonly DynamicModel model;
    private readonly (int[] Corners, Bay Bay)[] storeys;
    private readonly SoilCell[] farColumn;
    private readonly SoilCell[] nearColumn;
    private readonly double[] measures;
    private readonly Probe<double>[] peakProbes;
    private readonly int pileMeasures;
    private Movement[]? atRest;

    /// <param name="model">The model.</param>
    /// <param name="resting">Its state at rest.</param>
    /// <param name="keepsStates">False for the preliminary run, of which only the peak forces are needed.</param>
    public BoxWatch(DynamicModel model, BoxState resting, bool keepsStates)
    {
        this.model = model;
        (BoxGrid grid, BoxGeometry geometry) = (model.Setup.Grid, model.Setup.Geometry);
        Members = [.. grid.Members.Select(member => new MemberWatch(member, model.Laws))];
        storeys = [.. geometry.Storeys.Select(bay => (Array.ConvertAll(bay.Corners, corner => grid.NodeAt(corner.X, corner.Y)), bay))];
        IGrouping<SoilRow, SoilCell>[] rows = [.. model.Mesh.Cells.GroupBy(cell => cell.Row)];
        farColumn = Array.ConvertAll(rows, row => row.Last());
        nearColumn =
            Array.ConvertAll(rows, row => row.First(cell => cell.Corners[0].X.Meters > geometry.Extent.Right - BoxGeometry.Tolerance));
        (FarStrains, NearStrains) = (new double[rows.Length], new double[rows.Length]);
        NearLoops = Array.ConvertAll(rows, _ => new List<(float, float)>());
        Sways = [.. storeys.Select((storey, i) =>
            Probe.Of(FormattableString.Invariant($"sway of storey {i + 1}"), Units.Millimeter, now => Sway(now.State, storey.Corners)))];
        Accelerations = [.. geometry.Spans.Select((spans, level) =>
        {
            Node middle = model.Frame.Nodes[grid.NodeOnSlab(level, (spans[0].X + spans[^1].X + spans[^1].Span) / 2)];
            return Probe.Of($"acceleration of {geometry.Slabs[level].Name}", Units.Gal, now => now.Acceleration(middle, Direction.X));
        })];
        Surface = SurfaceProbe.At(model.Mesh.RightNodes.First());
        pileMeasures = keepsStates ? resting.Piles?.Demands().Count ?? 0 : 0;
        int others = (4 * storeys.Length) + (2 * resting.InPlaneWalls.Count) + Watches.Count + (model.Piles is null ? 6 : 1 + pileMeasures);
        measures = new double[Members.Sum(member => member.MeasureCount) + others];
        Array.Fill(measures, Unset);

        // A measure never falls, so the engine keeps one state for it: that in which it last rose.
        peakProbes = !keepsStates ? [] : [.. measures.Select((_, i) =>
            Probe.Of(FormattableString.Invariant($"measure {i + 1} of the box"), Units.None, _ => measures[i], ProbeDetail.StatesAtPeaks))];
    }

    public IReadOnlyList<MemberWatch> Members { get; }

    public IReadOnlyList<Probe<Length>> Sways { get; }

    public IReadOnlyList<Probe<Acceleration>> Accelerations { get; }

    /// <summary>At the side of the mesh.</summary>
    public Probe<Acceleration> Surface { get; }

    public IEnumerable<SoilRow> Rows => farColumn.Select(cell => cell.Row);

    /// <summary>The peak shear strain of each row at the side of the mesh.</summary>
    public double[] FarStrains { get; }

    /// <summary>The same next to the right of the box.</summary>
    public double[] NearStrains { get; }

    public List<(float Strain, float Stress)>[] NearLoops { get; }

    /// <summary>The first one reads the step for all the rest.</summary>
    public IReadOnlyList<Probe> Probes =>
        [Probe.Of("the box", Units.None, Observe, ProbeDetail.PeaksOnly), .. Sways, .. Accelerations, Surface, .. peakProbes];

    private IReadOnlyList<Func<BoxMovements, double>> Watches => model.Setup.Options.Dynamic.Watches;

    /// <summary>The instants at which any measure was largest, earliest first.</summary>
    public IEnumerable<MotionState> Instants(TimeHistoryResult result) => peakProbes
        .Select(probe => result.PartialRecord(probe).Maximum)
        .Where(peak => peak.Value > Unset)
        .Select(peak => peak.State)
        .Distinct()
        .OrderBy(state => state.Time.Seconds);

    private static Span<double> Take(ref Span<double> rest, int count)
    {
        Span<double> taken = rest[..count];
        rest = rest[count..];
        return taken;
    }

    private Length Sway(ModelState state, int[] corners)
    {
        double Moved(int corner) => state.Displacement(model.Frame.Nodes[corners[corner]], Direction.X).Meters;
        return Length.FromMeters((Moved(2) + Moved(3) - Moved(0) - Moved(1)) / 2);
    }

    private double Observe(MotionState now)
    {
        FrameValues values = model.Frame.Read(now.State);
        atRest ??= values.Nodes;
        Span<double> rest = measures;
        for (int i = 0; i < Members.Count; i++)
        {
            Members[i].Observe(values.Elements[i], Take(ref rest, Members[i].MeasureCount));
        }

        ObserveSoil(now.State);
        if (peakProbes.Length > 0)
        {
            ObserveFoundation(now.State, ObserveBody(values, rest));
        }

        return now.Time.Seconds;
    }

    private Span<double> ObserveBody(FrameValues values, Span<double> rest)
    {
        foreach ((int[] corners, Bay bay) in storeys)
        {
            Movement[] at = Array.ConvertAll(corners, corner => values.Nodes[corner]);
            double sway = (at[2].U + at[3].U - at[0].U - at[1].U) / 2;
            double tilt = (at[1].V + at[2].V - at[0].V - at[3].V) / 2;
            MemberWatch.Raise(Take(ref rest, 2), sway);
            MemberWatch.Raise(Take(ref rest, 2), (sway / bay.Height) + (tilt / bay.Width));
        }

        foreach (double shear in values.PanelShears)
        {
            MemberWatch.Raise(Take(ref rest, 2), shear);
        }

        var movements = new BoxMovements(model.Setup.Grid, values.Nodes, atRest!);
        foreach (Func<BoxMovements, double> watch in Watches)
        {
            Span<double> own = Take(ref rest, 1);
            own[0] = Math.Max(own[0], Math.Abs(watch(movements)));
        }

        return rest;
    }

    private void ObserveFoundation(ModelState state, Span<double> rest)
    {
        if (model.Piles is null)
        {
            // Sliding and overturning go by the ratios to the vertical load, which a newton keeps finite.
            BaseLoads loads = model.Interface.ReadBase(state);
            double vertical = Math.Max(1, loads.Vertical.Newtons);
            MemberWatch.Raise(rest, loads.Vertical.Newtons);
            MemberWatch.Raise(rest[2..], loads.Horizontal.Newtons / vertical);
            MemberWatch.Raise(rest[4..], loads.Moment.NewtonMeters / vertical);
            return;
        }

        BoxPileResponse piles = model.Piles.Read(state);
        IReadOnlyList<double> demands = piles.Demands();
        for (int i = 0; i < pileMeasures; i++)
        {
            rest[i] = Math.Max(rest[i], demands[i]);
        }

        rest[^1] = Math.Max(rest[^1], Math.Abs(piles.HeadDisplacement.Meters));
    }

    private void ObserveSoil(ModelState state)
    {
        for (int row = 0; row < farColumn.Length; row++)
        {
            double strain = state.Strain(nearColumn[row].Quad).Xy;
            FarStrains[row] = Math.Max(FarStrains[row], Math.Abs(state.Strain(farColumn[row].Quad).Xy));
            NearStrains[row] = Math.Max(NearStrains[row], Math.Abs(strain));
            NearLoops[row].Add(((float)strain, (float)state.Stress(nearColumn[row].Quad).Xy.Pascals));
        }
    }
}
