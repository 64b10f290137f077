using RiverSeismic.Ground;

namespace RiverSeismic.Checks.Gate;

/// <summary>
/// The fill behind the end piers. Its seismic active pressure is linear in the seismic coefficient: the constant part is permanent,
/// and the rest acts on the side from which the inertia comes. No passive resistance is counted on the other side.
/// </summary>
internal sealed class BackfillLoads(GateLoads loads, GateBackfill fill)
{
    private const int Slices = 20;
    private const int SlabSlices = 4;

    private static readonly Text EarthName = new("Earth pressure", "土圧");
    private static readonly Text GroundWaterName = new("Water pressure in the fill", "残留水圧");
    private static readonly Text HeelName = new("Fill on the slab", "床版上の土砂");
    private static readonly Traced<double> Still = Traced.Input("k_hg", 0.0);
    private static readonly Traced<double> Unit = Traced.Input("k_hg", 1.0);

    private readonly GatePlane plane = loads.Plane;

    public static void AddTo(GateLoads loads)
    {
        if (loads.Plane.Structure.Backfill is not GateBackfill fill)
        {
            return;
        }

        var backfill = new BackfillLoads(loads, fill);
        foreach (int side in ((int[])[-1, 1]).Where(fill.IsOn))
        {
            backfill.AddSide(side < 0 ? 0 : loads.Plane.PierCount - 1, side);
        }
    }

    private Traced<Pressure> PressureAt(double level, Traced<double> coefficient) => EarthPressure.SeismicActive(
        fill.Kind,
        coefficient,
        Traced.Input("σ'_v", Pressure.FromPascals(TotalStress(level) - PorePressure(level)), new Text("Effective overburden", "有効上載圧")),
        Traced.Input("u", Pressure.FromPascals(PorePressure(level)), new Text("Pore pressure", "間隙水圧")));

    private double WetDepth(double level) => fill.WaterLevel.Meters > 0 ? Math.Max(fill.WaterLevel.Meters - level, 0) : 0;

    private double PorePressure(double level) => plane.Structure.Water.UnitWeight.NewtonsPerCubicMeter * WetDepth(level);

    private double TotalStress(double level) => fill.Surcharge.Pascals
        + (fill.UnitWeight.NewtonsPerCubicMeter * (fill.Level.Meters - level - WetDepth(level)))
        + (fill.Saturated.NewtonsPerCubicMeter * WetDepth(level));

    private void AddSide(int pier, int side)
    {
        (double left, double right) = plane.PierFaces(pier, GateDirection.Transverse);
        (double nose, double tail) = plane.PierFaces(pier, GateDirection.Flow);
        double edge = side * plane.Slab.Width.Meters / 2;
        (double from, double to) = side < 0 ? (edge, left) : (right, edge);
        double heel = TotalStress(0) * Math.Max(to - from, 0) * plane.Slab.Length.Meters;
        var onHeel = new Load(HeelName, Carrier.Slab, 0, fill.Level.Meters / 2) { Weight = heel, Inertia = heel };
        if (plane.IsFlow)
        {
            loads.SpreadOnSlab(onHeel, -plane.SlabLength / 2, plane.SlabLength / 2);
            return;
        }

        loads.Show(PressureAt(0, Still).WithNote(new Text("At the top of the slab, before the earthquake.", "床版上面、k = 0")));
        loads.Show(PressureAt(0, Unit).WithNote(new Text("At the top of the slab, for k = 1. It is linear in k.", "床版上面、k = 1（k に対して線形）")));
        loads.SpreadOnSlab(onHeel, from, to);
        AddPressure(new Carrier(GateMember.Pier, pier), plane.PierAt(pier), 0, fill.Level.Meters, -side * (tail - nose), Slices);
        AddPressure(Carrier.Slab, edge, -plane.Slab.Thickness.Meters, 0, -side * plane.SlabBreadth, SlabSlices);
    }

    // Two Gauss points a slice give the force and the moment of a linear pressure exactly.
    private void AddPressure(Carrier carrier, double at, double from, double to, double signedWidth, int slices)
    {
        double step = (to - from) / slices;
        double area = signedWidth * step / 2;
        for (int point = 0; point < 2 * slices; point++)
        {
            double level = from + (step * ((point / 2) + 0.5 + ((point % 2 == 0 ? -0.5 : 0.5) / Math.Sqrt(3))));
            double still = PressureAt(level, Still).SiValue;
            double rise = PressureAt(level, Unit).SiValue - still;
            loads.Add(new Load(EarthName, carrier, at, level) { Thrust = still * area, Earth = rise * area });
            loads.Add(new Load(GroundWaterName, carrier, at, level) { Thrust = PorePressure(level) * area });
        }
    }
}
