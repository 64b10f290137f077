namespace RiverSeismic.Checks.Gate;

/// <summary>Every load on the structure in one plane, with the gate in one position.</summary>
internal sealed class GateLoads
{
    /// <summary>The slices of a load that is spread over a height or a length.</summary>
    private const int Slices = 20;

    private readonly List<Load> loads = [];
    private readonly List<Traced> traces = [];

    public GateLoads(GatePlane plane, GatePosition position, GateOptions options)
    {
        Plane = plane;
        Position = position;
        DeadLoads.AddTo(this, options);
        WaterLoads.AddTo(this);
        BackfillLoads.AddTo(this);
    }

    public GatePlane Plane { get; }

    public GatePosition Position { get; }

    public IReadOnlyList<Load> All => loads;

    /// <summary>The formulas behind the loads, for the report.</summary>
    public IReadOnlyList<Traced> Traces => traces;

    public bool HasEarthPressure => loads.Exists(load => load.Earth != 0);

    public void Add(Load load)
    {
        if (load.Weight != 0 || load.Thrust != 0 || load.Inertia != 0 || load.Earth != 0)
        {
            loads.Add(load);
        }
    }

    /// <summary>Keeps a value for the report, unless an equal one is there, and returns it in SI units.</summary>
    public double Show(Traced value)
    {
        bool IsEqual(Traced other) =>
            other.Symbol == value.Symbol && Math.Abs(other.SiValue - value.SiValue) <= 1e-9 * Math.Abs(value.SiValue);
        if ((value.SiValue != 0 || value.Origin == Origin.Given) && !traces.Exists(IsEqual))
        {
            traces.Add(value);
        }

        return value.SiValue;
    }

    /// <summary>Spreads a total over a range of levels, in proportion to a shape.</summary>
    public void SpreadUp(Load total, double from, double to, Func<double, double> shape)
    {
        foreach ((double level, double share) in Slice(from, to, shape))
        {
            Add(total.Times(share) with { Level = level });
        }
    }

    /// <summary>Spreads a total along the axis of the plane, in proportion to a shape.</summary>
    public void SpreadAlong(Load total, double from, double to, Func<double, double> shape, int slices = Slices)
    {
        foreach ((double at, double share) in Slice(from, to, shape, slices))
        {
            Add(total.Times(share) with { At = at });
        }
    }

    /// <summary>Puts a weight evenly on a strip of the slab, in slices fine enough for an elastic slab.</summary>
    public void SpreadOnSlab(Load total, double from, double to) => SpreadOnSlab(total, from, to, _ => 1);

    public void SpreadOnSlab(Load total, double from, double to, Func<double, double> shape)
    {
        int slices = (int)Math.Ceiling((to - from) / Plane.SlabLength * SlabBeam.LoadSlices);
        SpreadAlong(total, from, to, shape, Math.Max(slices, 1));
    }

    /// <summary>The centroid of each slice and its share of the whole, by Simpson's rule.</summary>
    private static IEnumerable<(double Centre, double Share)> Slice(double from, double to, Func<double, double> shape, int slices = Slices)
    {
        var parts = new List<(double Centre, double Area)>();
        double step = (to - from) / slices;
        for (int i = 0; i < slices && step > 0; i++)
        {
            (double start, double middle, double end) = (from + (i * step), from + ((i + 0.5) * step), from + ((i + 1) * step));
            (double first, double second, double third) = (shape(start), 4 * shape(middle), shape(end));
            double area = first + second + third;
            if (area > 0)
            {
                parts.Add((((first * start) + (second * middle) + (third * end)) / area, area));
            }
        }

        double total = parts.Sum(part => part.Area);
        return parts.Select(part => (part.Centre, part.Area / total));
    }
}
