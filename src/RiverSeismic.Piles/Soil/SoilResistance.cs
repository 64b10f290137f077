using RiverSeismic.Ground;

namespace RiverSeismic.Piles;

/// <summary>The horizontal resistance of one layer against a pile, a slab or a caisson (水平地盤抵抗), with any D_E applied.</summary>
public sealed class SoilResistance
{
    private static readonly Citation Source = Cite.Weir("3.2.4(3)");

    private readonly SoilSlice slice;

    private SoilResistance(SoilSlice slice, Traced<SubgradeModulus> modulus, Func<double, Term>? limitAt)
    {
        this.slice = slice;
        Modulus = modulus;
        Traced<Pressure>? Limit(double depth) => limitAt is null ? null : Traced.Formula(
            "p_HU", limitAt(depth), Units.KilonewtonPerSquareMeter, Source, slice.Title("limit of the soil reaction", "水平地盤反力度の上限値"));
        LimitAtTop = Limit(slice.Top);
        LimitAtBottom = Limit(slice.Bottom);
    }

    /// <summary>The layer.</summary>
    public Stratum Stratum => slice.Stratum;

    /// <summary>The depth of the top of this part of the layer, below the top of the profile.</summary>
    public Length Top => Length.FromMeters(slice.Top);

    /// <summary>The depth of its bottom.</summary>
    public Length Bottom => Length.FromMeters(slice.Bottom);

    /// <summary>The subgrade reaction k_H (水平方向地盤反力係数).</summary>
    public Traced<SubgradeModulus> Modulus { get; }

    /// <summary>The limit p_HU of the pressure at the top (水平地盤反力度の上限値), or null in an elastic analysis.</summary>
    public Traced<Pressure>? LimitAtTop { get; }

    /// <summary>The limit at the bottom. Between the two it is linear.</summary>
    public Traced<Pressure>? LimitAtBottom { get; }

    internal static SoilResistance[] Elastic(SunkPile pile, DesignGround ground) =>
    [
        .. from slice in ground.Between(pile.HeadDepth, pile.TipDepth)
           select new SoilResistance(slice, InGroup(ground.Horizontal(slice, pile.Characteristic.Width), pile.GroupFactor), null),
    ];

    /// <summary>The bilinear resistance along a pile in a group. η_k α_k is 1, so k_HE is the seismic k_H.</summary>
    internal static SoilResistance[] AlongPile(SunkPile pile, DesignGround ground, FoundationOptions options, double? spacing, bool isFront)
    {
        Term inSand = Limits.SandLimitCap(options);
        if (spacing is double across)
        {
            Traced<Length> pitch = Traced.Input("s", Length.FromMeters(across), new Text("Pile spacing across the load", "載荷直角方向の杭中心間隔"));
            inSand = Term.Min(pitch / pile.Diameter, inSand);
        }

        var title = new Text("Factor on passive pressure", "水平地盤反力度の上限値の補正係数");
        Traced<double> sand = Traced.Formula("η_pα_p", isFront ? inSand : inSand / 2, Units.None, Source, title);
        Traced<double> clay = Traced.Constant("η_pα_p", 1.5, Source, title);

        // Clay without an N value may be soft.
        Traced<double> FactorIn(SoilSlice slice) =>
            !slice.IsClay ? sand : slice.Stratum.Layer.NValue > 2 ? clay : Limits.SoftClayFactor(options);
        return
        [
            .. from slice in Slices(ground, pile.HeadDepth, pile.TipDepth)
               select new SoilResistance(
                   slice,
                   ground.Horizontal(slice, pile.Characteristic.Width),
                   depth => slice.Reduced(FactorIn(slice) * ground.Passive(slice.Stratum, depth))),
        ];
    }

    /// <summary>The bilinear resistance in front of a slab or caisson of the given breadth.</summary>
    internal static SoilResistance[] InFront(DesignGround ground, Traced<Length> breadth, double top, double bottom, bool isLimited = true)
    {
        if (bottom - top <= DesignGround.Slack)
        {
            return [];
        }

        Traced<Length> height = Traced.Input("L_e", Length.FromMeters(bottom - top), new Text("Effective embedment", "有効根入れ深さ"));
        Traced<Length> width = Traced.Formula(
            "B_H", Term.Min(breadth, Term.Sqrt(breadth * height)), Units.Meter, Source, new Text("Loaded width of the front", "前面の換算載荷幅"));
        Term Factor(double depth) => Term.Min(1 + (0.5 * Term.Of(depth - ground.SurfaceDepth, Units.Meter) / breadth), 3);
        return
        [
            .. from slice in Slices(ground, top, bottom)
               select new SoilResistance(
                   slice,
                   ground.Horizontal(slice, width),
                   isLimited ? depth => slice.Reduced(Factor(depth) * ground.Passive(slice.Stratum, depth)) : null),
        ];
    }

    /// <summary>
    /// The stiffness (N/m²) and the limit (N/m) per width between two depths. They move smoothly with a layer's boundary.
    /// </summary>
    internal static (double Stiffness, double Limit) Lump(IReadOnlyList<SoilResistance> layers, double top, double bottom)
    {
        (double stiffness, double limit) = (0, 0);
        foreach (SoilResistance layer in layers)
        {
            (double from, double to) = (Math.Max(top, layer.slice.Top), Math.Min(bottom, layer.slice.Bottom));
            if (to > from)
            {
                stiffness += layer.Modulus.SiValue * (to - from);
                limit += layer.LimitAt((from + to) / 2) * (to - from);
            }
        }

        return (stiffness, limit);
    }

    private static Traced<SubgradeModulus> InGroup(Traced<SubgradeModulus> alone, Traced<double>? factor) =>
        factor is null ? alone : Traced.Formula(
            "k_HG",
            factor * alone,
            Units.SubgradeKilonewtonPerCubicMeter,
            Cite.Bridges("12.4.4"),
            new Text("Subgrade reaction of close piles", "群杭の水平方向地盤反力係数"));

    // The overburden has a kink at the water table.
    private static IEnumerable<SoilSlice> Slices(DesignGround ground, double top, double bottom)
    {
        double water = Math.Clamp(ground.Profile.WaterTableDepth.Meters, top, bottom);
        return ground.Between(top, water).Concat(ground.Between(water, bottom));
    }

    private double LimitAt(double depth) => LimitAtTop is null || LimitAtBottom is null
        ? double.PositiveInfinity
        : LimitAtTop.SiValue + ((LimitAtBottom.SiValue - LimitAtTop.SiValue) * (depth - slice.Top) / slice.Thickness);
}
