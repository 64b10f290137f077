using RiverSeismic.Ground;
using RiverSeismic.Spectra;

namespace RiverSeismic.Piles;

/// <summary>The ground of a site in one state, under the design ground surface (設計上の地盤面).</summary>
internal sealed class DesignGround
{
    /// <summary>Depths closer than this (m) are one depth, so that a sum of thicknesses does not miss a boundary.</summary>
    public const double Slack = 1e-9;

    // D_E can change within a layer at these depths, and at the water table.
    private static readonly double[] ReductionBands = [10, 20];

    // Soil above a layer that loses all its resistance counts only from this thickness (m).
    private const double LeastCrust = 3;

    private static readonly Traced<double> ThinCrust = Traced.Constant(
        "D_E",
        0.0,
        new Citation(Sources.HighwayBridgesV, "4.6", Basis.NotChecked),
        new Text("Soil under 3 m thick, on a layer with no resistance", "地盤反力が期待できない土層上の厚さ3m未満の土層"));

    private readonly List<SoilSlice> bands = [];
    private readonly Traced<Pressure>?[] dynamicModuli;
    private readonly Traced<Pressure>? removed;

    public DesignGround(Site site, FoundationOptions options, SoilState state, double surfaceDepth)
    {
        Profile = site.Profile;
        State = state;
        SurfaceDepth = Math.Max(0, surfaceDepth);
        removed = surfaceDepth > Slack ? Profile.EffectiveStressAt(Length.FromMeters(surfaceDepth)) : null;
        dynamicModuli = new Traced<Pressure>?[Profile.Strata.Count];
        LiquefactionAssessment? liquefaction = state.IsLiquefied() ? options.LiquefactionOf(site) : null;
        foreach (Stratum stratum in Profile.Strata)
        {
            AddBands(stratum, liquefaction);
        }

        if (liquefaction is not null)
        {
            DropThinCrusts(liquefaction);
        }
    }

    public SoilProfile Profile { get; }

    public SoilState State { get; }

    public double SurfaceDepth { get; }

    private MotionLevel Level => State == SoilState.LiquefiedLevel1 ? MotionLevel.Level1 : MotionLevel.Level22;

    /// <summary>The parts of the layers between two depths.</summary>
    public IEnumerable<SoilSlice> Between(double top, double bottom) =>
        from band in bands
        let slice = band with { Top = Math.Max(top, band.Top), Bottom = Math.Min(bottom, band.Bottom) }
        where slice.Thickness > Slack
        select slice;

    /// <summary>Whether the profile shows the soil down to a depth.</summary>
    public bool Reaches(double depth) => depth <= Profile.Depth.Meters + Slack;

    /// <summary>The thickness of the soil with no resistance that starts at a depth.</summary>
    public double UnheldBelow(double depth) =>
        Between(depth, Profile.Depth.Meters).TakeWhile(slice => slice.Reduction?.Value == 0).Sum(slice => slice.Thickness);

    /// <summary>The soil on which a base at this depth bears.</summary>
    public SoilSlice Beneath(double depth) => bands.FirstOrDefault(band => band.Bottom > depth + Slack, bands[^1]);

    /// <summary>The effective overburden, counted from the design ground surface.</summary>
    public Traced<Pressure> Overburden(double depth)
    {
        Traced<Pressure> whole = Profile.EffectiveStressAt(Length.FromMeters(Math.Clamp(depth, SurfaceDepth, Profile.Depth.Meters)));
        var title = new Text("Overburden from the design ground surface", "設計上の地盤面からの有効上載圧");
        return removed is null ? whole : Traced.Formula("σ'_d", whole - removed, Units.KilonewtonPerSquareMeter, Cite.Statics, title);
    }

    /// <summary>The seismic passive pressure p_U of a layer at a depth.</summary>
    public Traced<Pressure> Passive(Stratum stratum, double depth) =>
        EarthPressure.Passive(EarthPressure.PassiveCoefficient(stratum.FrictionAngle()), Overburden(depth), stratum.Cohesion());

    /// <summary>The modulus αE_0 or E_D that the state calls for, before any reduction.</summary>
    public Traced<Pressure> Modulus(Stratum stratum) => State switch
    {
        SoilState.Normal => stratum.DeformationModulus(),
        SoilState.Dynamic => dynamicModuli[stratum.Number - 1] ??= DynamicModulus(stratum),
        _ => stratum.SeismicDeformationModulus(),
    };

    /// <summary>The horizontal subgrade reaction of a layer, with its reduction.</summary>
    public Traced<SubgradeModulus> Horizontal(SoilSlice slice, Traced<Length> loadedWidth) =>
        Reduced("k_HL", SubgradeReaction.Horizontal(Modulus(slice.Stratum), loadedWidth), slice);

    /// <summary>The vertical subgrade reaction under a base, with its reduction.</summary>
    public Traced<SubgradeModulus> UnderBase(double depth, Traced<Length> length, Traced<Length> breadth)
    {
        Traced<Length> width = Traced.Formula(
            "B_V",
            Term.Sqrt(length * breadth),
            Units.Meter,
            Cite.Bridges("9.5.2"),
            new Text("Equivalent loaded width", "換算載荷幅"));
        return Reduced("k_VL", SubgradeReaction.Vertical(Modulus(Beneath(depth).Stratum), width), Beneath(depth));
    }

    private static Traced<SubgradeModulus> Reduced(string symbol, Traced<SubgradeModulus> modulus, SoilSlice slice) =>
        slice.Reduction is not { } factor ? modulus : Traced.Formula(
            symbol,
            factor * modulus,
            Units.SubgradeKilonewtonPerCubicMeter,
            Cite.WeirTable("2.8.1", Basis.Printed),
            new Text("Subgrade reaction of liquefied ground", "液状化時の地盤反力係数"));

    private void AddBands(Stratum stratum, LiquefactionAssessment? liquefaction)
    {
        (double top, double bottom) = (stratum.Top.Meters, stratum.Bottom.Meters);
        IEnumerable<double> cuts = ReductionBands.Append(Profile.WaterTableDepth.Meters).Order();
        foreach (double end in cuts.Where(depth => depth > top + Slack && depth < bottom - Slack).Append(bottom))
        {
            Traced<double>? factor = liquefaction?.ReductionFactorAt(Length.FromMeters((top + end) / 2), Level);
            factor = factor?.Value < 1 ? factor : null;
            if (bands.Count > 0 && bands[^1].Stratum == stratum && bands[^1].Reduction?.Value == factor?.Value)
            {
                bands[^1] = bands[^1] with { Bottom = end };
            }
            else
            {
                bands.Add(new SoilSlice(stratum, top, end, factor));
            }

            top = end;
        }
    }

    /// <summary>The ground resists from the top of the first 3 m that all resist. A given D_E stands.</summary>
    private void DropThinCrusts(LiquefactionAssessment liquefaction)
    {
        int first = 0;
        for (int i = 0; i < bands.Count && bands[i].Top - bands[first].Top < LeastCrust - Slack; i++)
        {
            if (bands[i].Reduction?.Value != 0)
            {
                continue;
            }

            for (; first < i; first++)
            {
                bool isGiven = liquefaction.ReductionFactor(bands[first].Stratum, Level).Origin == Origin.Given;
                bands[first] = isGiven ? bands[first] : bands[first] with { Reduction = ThinCrust };
            }

            first = i + 1;
        }
    }

    private Traced<Pressure> DynamicModulus(Stratum stratum)
    {
        var source = new Citation(Sources.HighwayBridgesV, "6.2.3", Basis.NotChecked);
        bool isSubmerged = (stratum.Top.Meters + stratum.Bottom.Meters) / 2 >= Profile.WaterTableDepth.Meters;
        Traced<double> poisson = stratum.Layer.PoissonRatio is null
            ? Traced.Constant("ν_D", isSubmerged ? 0.5 : 0.45, source, new Text("Dynamic Poisson's ratio", "動的ポアソン比"))
            : stratum.PoissonRatio();
        Term velocity = stratum.ShearWaveVelocity().SiValue < 300 ? 0.8 * stratum.ShearWaveVelocity() : stratum.ShearWaveVelocity();
        return Traced.Formula(
            FormattableString.Invariant($"E_D,{stratum.Number}"),
            2 * (1 + poisson) * stratum.UnitWeight() / Term.Of(9.8, Units.MeterPerSecondSquared) * Term.Pow(velocity, 2),
            Units.KilonewtonPerSquareMeter,
            source,
            new Text("Dynamic deformation modulus", "地盤の動的変形係数"));
    }
}
