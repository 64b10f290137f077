using RiverSeismic.Ground;

namespace RiverSeismic.Checks.Gate;

/// <summary>Hydrostatic pressure, silt, uplift, the water on the slab, and Westergaard's added mass (3.2.2 (2) to (6)).</summary>
internal sealed class WaterLoads
{
    private static readonly Text HydrostaticName = new("Hydrostatic pressure", "静水圧");
    private static readonly Text AddedName = new("Added mass of water", "地震時動水圧（付加質量）");
    private static readonly Text SiltName = new("Silt pressure", "泥圧");
    private static readonly Text UpliftName = new("Uplift", "揚圧力");
    private static readonly Text OnSlabName = new("Water and silt on the slab", "床版上の水・堆砂");

    private readonly GateLoads loads;
    private readonly GatePlane plane;
    private readonly GateWater water;
    private readonly Traced<SpecificWeight> unitWeight;
    private readonly double upstream;
    private readonly double downstream;
    private readonly double sill;
    private readonly double siltTop;
    private readonly double gateAt;

    private WaterLoads(GateLoads loads)
    {
        this.loads = loads;
        plane = loads.Plane;
        water = plane.Structure.Water;
        unitWeight = Traced.Input("γ_w", water.UnitWeight, new Text("Unit weight of water", "水の単位体積重量"));
        double whenOpen = water.WhenOpen?.Meters ?? Math.Max(water.Upstream.Meters, water.Downstream.Meters);
        (upstream, downstream) = IsClosed ? (water.Upstream.Meters, water.Downstream.Meters) : (whenOpen, whenOpen);
        sill = plane.Structure.Gate.SillLevel.Meters;
        siltTop = sill + (IsClosed ? water.SiltDepth.Meters : 0);
        gateAt = plane.Structure.Gate.Offset.Meters;
    }

    private bool IsClosed => loads.Position == GatePosition.Closed;

    public static void AddTo(GateLoads loads)
    {
        var water = new WaterLoads(loads);
        for (int pier = 0; pier < loads.Plane.PierCount; pier++)
        {
            if (loads.Plane.IsFlow)
            {
                water.AddAlongTheFlow(pier);
            }
            else
            {
                water.AddAcrossTheFlow(pier);
            }
        }

        water.AddOnSlabFace();
        water.AddWeightOnSlab();
        water.AddUplift();
    }

    private static Traced<Length> Depth(string symbol, double meters) =>
        Traced.Input(symbol, Length.FromMeters(meters), new Text("Depth of water", "水深"));

    private static Traced<Length> Width(double meters) => Traced.Input("b", Length.FromMeters(meters), new Text("Loaded width", "載荷幅"));

    private Load On(int pier, Text name) => new(name, new Carrier(GateMember.Pier, pier), plane.PierAt(pier), 0);

    private void AddAlongTheFlow(int pier)
    {
        (double left, double right) = plane.PierFaces(pier, GateDirection.Transverse);
        double width = right - left + (IsClosed ? plane.GateShare(pier) * plane.Structure.Gate.ClearSpan.Meters : 0);
        AddMass(pier, upstream, siltTop, width);
        if (!IsClosed || water.AddsDownstreamMass)
        {
            AddMass(pier, downstream, sill, width);
        }

        if (IsClosed)
        {
            AddThrust(pier, upstream, sill, width, 1);
            AddThrust(pier, downstream, sill, width, -1);
            Resultant silt = EarthPressure.Silt(
                Traced.Input("γ'", water.SiltUnitWeight, new Text("Submerged unit weight of silt", "堆砂の水中単位体積重量")),
                Traced.Input("d", water.SiltDepth, new Text("Depth of silt", "堆砂深")),
                Width(width),
                Traced.Input("K_0", water.SiltCoefficient, new Text("Coefficient of silt pressure", "泥圧係数")));
            loads.SpreadUp(On(pier, SiltName) with { Thrust = loads.Show(silt.Force) }, sill, siltTop, level => siltTop - level);
        }
    }

    private void AddAcrossTheFlow(int pier)
    {
        (double nose, double tail) = plane.PierFaces(pier, GateDirection.Flow);
        double gate = Math.Clamp(gateAt, nose, tail);
        int[] wetSides = [.. ((int[])[-1, 1]).Where(side => !plane.Retains(pier, side))];
        AddMass(pier, upstream, siltTop, wetSides.Length * (gate - nose));
        AddMass(pier, downstream, sill, wetSides.Length * (tail - gate));
        if (wetSides is [int wet])
        {
            AddThrust(pier, upstream, 0, gate - nose, -wet);
            AddThrust(pier, downstream, 0, tail - gate, -wet);
        }
    }

    private void AddMass(int pier, double surface, double bed, double width)
    {
        if (surface > bed && width > 0)
        {
            double weight = loads.Show(WaterPressure.AddedWeight(Depth("H", surface - bed), Width(width), unitWeight).Force);
            loads.SpreadUp(On(pier, AddedName) with { Inertia = weight }, bed, surface, level => Math.Sqrt(Math.Max(surface - level, 0)));
        }
    }

    private void AddThrust(int pier, double surface, double bed, double width, int sign)
    {
        if (surface > bed && width > 0)
        {
            double force = loads.Show(WaterPressure.Thrust(Depth("h_1", 0), Depth("h_2", surface - bed), Width(width), unitWeight).Force);
            loads.SpreadUp(On(pier, HydrostaticName) with { Thrust = sign * force }, bed, surface, level => surface - level);
        }
    }

    // Below the sill, the water presses on the two ends of the slab (figure 3.2.18).
    private void AddOnSlabFace()
    {
        if (!plane.IsFlow || upstream == downstream)
        {
            return;
        }

        double bottom = -plane.Slab.Thickness.Meters;
        foreach ((double surface, int sign) in new[] { (upstream, 1), (downstream, -1) })
        {
            if (surface > bottom)
            {
                Traced<Length> topDepth = Depth("h_1", Math.Max(surface - sill, 0));
                Resultant thrust = WaterPressure.Thrust(topDepth, Depth("h_2", surface - bottom), Width(plane.SlabBreadth), unitWeight);
                var load = new Load(HydrostaticName, Carrier.Slab, -sign * plane.SlabLength / 2, bottom + thrust.Arm.SiValue);
                loads.Add(load with { Thrust = sign * loads.Show(thrust.Force) });
            }
        }
    }

    private void AddWeightOnSlab()
    {
        double half = plane.Slab.Length.Meters / 2;
        double gamma = water.UnitWeight.NewtonsPerCubicMeter;
        double silt = water.SiltUnitWeight.NewtonsPerCubicMeter * (siltTop - sill);
        double Pressure(double x) => x < gateAt ? (gamma * Math.Max(upstream, 0)) + silt : gamma * Math.Max(downstream, 0);

        // The slab is cut into cells at the faces of the piers and at the gate. Cells under a pier or under fill hold no water.
        int[] piers = [.. Enumerable.Range(0, plane.PierCount)];
        (double From, double To)[] along = [.. piers.Select(i => plane.PierFaces(i, GateDirection.Flow))];
        (double From, double To)[] across = [.. piers.Select(i => plane.PierFaces(i, GateDirection.Transverse))];
        double first = plane.Retains(0, -1) ? across[0].From : -plane.Slab.Width.Meters / 2;
        double last = plane.Retains(piers[^1], 1) ? across[^1].To : plane.Slab.Width.Meters / 2;
        var cells = new List<((double From, double To) X, (double From, double To) Y, double Weight)>();
        foreach ((double From, double To) x in Cut(-half, half, [gateAt, .. along.SelectMany(faces => new[] { faces.From, faces.To })]))
        {
            foreach ((double From, double To) y in Cut(first, last, across.SelectMany(faces => new[] { faces.From, faces.To })))
            {
                if (!piers.Any(i => Holds(along[i], x) && Holds(across[i], y)))
                {
                    cells.Add((x, y, Pressure((x.From + x.To) / 2) * (x.To - x.From) * (y.To - y.From)));
                }
            }
        }

        var load = new Load(OnSlabName, Carrier.Slab, 0, 0);
        if (IsClosed && water.GivenWeightOnSlab is Force given)
        {
            Force derived = Force.FromNewtons(cells.Sum(cell => cell.Weight));
            double weight = loads.Show(Traced.Given("W_w", given, OnSlabName).InPlaceOf(derived));
            double centre = plane.IsFlow ? water.GivenWeightOffset.Meters : 0;
            double reach = (plane.SlabLength / 2) - Math.Abs(centre);
            loads.SpreadOnSlab(load with { Weight = weight }, centre - reach, centre + reach);
            return;
        }

        foreach (var strip in cells.GroupBy(cell => plane.IsFlow ? cell.X : cell.Y, cell => cell.Weight))
        {
            loads.SpreadOnSlab(load with { Weight = strip.Sum() }, strip.Key.From, strip.Key.To);
        }
    }

    private static bool Holds((double From, double To) outer, (double From, double To) cell) =>
        outer.From < (cell.From + cell.To) / 2 && (cell.From + cell.To) / 2 < outer.To;

    private static IEnumerable<(double From, double To)> Cut(double from, double to, IEnumerable<double> cuts)
    {
        double[] edges = [from, .. cuts.Where(cut => cut > from && cut < to).Distinct().Order(), to];
        return edges.Zip(edges.Skip(1));
    }

    private void AddUplift()
    {
        // Water in the fill that stands higher than the river lifts the slab too.
        double thickness = plane.Slab.Thickness.Meters;
        double least = plane.Structure.Backfill is { WaterLevel.Meters: > 0 } fill ? fill.WaterLevel.Meters + thickness : 0;
        (double front, double back) = (Math.Max(upstream + thickness, least), Math.Max(downstream + thickness, least));
        Traced<Length> length = Traced.Input("L", plane.Slab.Length, new Text("Length of the slab", "堰柱床版の長さ"));
        Resultant uplift =
            WaterPressure.Uplift(Depth("H_u", front), Depth("H_d", back), length, Width(plane.Slab.Width.Meters), unitWeight);
        var load = new Load(UpliftName, Carrier.Slab, 0, -thickness) { Weight = -loads.Show(uplift.Force) };
        double half = plane.SlabLength / 2;
        loads.SpreadOnSlab(load, -half, half, at => plane.IsFlow ? double.Lerp(front, back, (at + half) / (2 * half)) : 1);
    }
}
