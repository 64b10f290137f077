using RiverSeismic.Sections;

namespace RiverSeismic.Checks.IntakePit;

/// <summary>The shear capacity by one formula, as the shares of the concrete and of the stirrups.</summary>
public sealed class PitShearShares
{
    internal PitShearShares(Traced<Force> concrete, Traced<Force> stirrups, string symbol, string equation, Text title)
    {
        Concrete = concrete;
        Stirrups = stirrups;
        Total = Traced.Formula(symbol, concrete + stirrups, Units.Kilonewton, Cite.Equation(equation), title);
    }

    /// <summary>V_cd. Its inputs hold the factors β.</summary>
    public Traced<Force> Concrete { get; }

    /// <summary>V_sd.</summary>
    public Traced<Force> Stirrups { get; }

    /// <summary>Their sum.</summary>
    public Traced<Force> Total { get; }
}

/// <summary>The design shear capacity of a section (設計せん断耐力), by equations 5-7 to 5-13.</summary>
public sealed class PitShearCapacity
{
    private const double LargestConcreteStress = 0.72;
    private const double LargestCrushingStress = 7.8;

    private static readonly Unit<Pressure> Stress = Units.NewtonPerSquareMillimeter;

    private readonly PitShearSection section;
    private readonly FactorValues factors;
    private readonly Traced<Length> width;
    private readonly Traced<Length> depth;
    private readonly Traced<Pressure> strength;
    private readonly Traced<double> depthFactor;
    private readonly Traced<double> steelFactor;
    private readonly Traced<double> concreteMemberFactor;

    internal PitShearCapacity(PitShearSection section, FactorValues factors)
    {
        (this.section, this.factors) = (section, factors);
        ShearSection web = section.Web;
        width = Traced.Input("b_w", web.Width, new Text("Width", "部材の幅"));
        depth = Traced.Input("d", web.EffectiveDepth, new Text("Effective depth", "有効高さ"));
        strength = Traced.Formula(
            "f'_cd", web.Concrete.Strength / factors.Concrete, Stress, Cite.Table("5-3"), new Text("Design strength", "設計圧縮強度"));
        Traced<Area> bars = Traced.Input("A_s", web.TensionSteel, new Text("Tension bars", "引張側鋼材の断面積")).ShownIn(Units.SquareCentimeter);
        Traced<double> steel =
            Traced.Formula("p_w", bars / (width * depth), Units.Percent, Cite.Equation("5-8"), new Text("Tension steel", "引張鉄筋比"));
        depthFactor = Factor("β_d", Term.Min(Term.Pow(1 / depth.In(Units.Meter), 0.25), 1.5), "5-8", "Depth factor", "有効高さの係数");
        steelFactor = Factor("β_p", Term.Min(CubeRoot(100 * steel), 1.5), "5-8", "Steel factor", "引張鉄筋比の係数");
        concreteMemberFactor = MemberFactor(factors.ConcreteShare);

        Traced<double>? span = section.ShearSpan is Length length ? SpanRatio(length) : null;
        (Traced<Force> stirrups, Traced<double>? stirrupRatio) = StirrupShare();
        Beam = new PitShearShares(BeamConcrete(span), stirrups, "V_yd,s", "5-7", new Text("Capacity by the beam formula", "棒部材式によるせん断耐力"));
        DeepBeam = span is null ? null : new PitShearShares(
            DeepConcrete(span),
            DeepStirrups(span, stirrups, stirrupRatio),
            "V_yd,d",
            "5-10",
            new Text("Capacity as a deep beam", "ディープビーム式によるせん断耐力"));
        Total = DeepBeam is null
            ? Beam.Total
            : Share("V_yd", Term.Max(Beam.Total, DeepBeam.Total), Cite.Equation("5-10"), "Design shear capacity", "設計せん断耐力");
    }

    /// <summary>The beam formula (棒部材式).</summary>
    public PitShearShares Beam { get; }

    /// <summary>The deep-beam formula (ディープビーム式), or null without a shear span.</summary>
    public PitShearShares? DeepBeam { get; }

    /// <summary>V_yd: the larger of the two.</summary>
    public Traced<Force> Total { get; }

    /// <summary>The shear at which the web crushes (斜め圧縮破壊耐力), V_wcd = 1.25 √f′_cd b_w d / γ_b.</summary>
    public Traced<Force> Crushing => Share(
        "V_wcd",
        Term.Min(1.25 * Term.Sqrt(strength.In(Stress)), LargestCrushingStress).WithUnit(Stress) * width * depth / concreteMemberFactor,
        Cite.ConcreteStandard,
        "Crushing capacity of the web",
        "設計斜め圧縮破壊耐力");

    /// <summary>Checks γ_i γ_a V against the capacity, by equation 5-6; or against <see cref="Crushing"/> if that is lower.</summary>
    /// <param name="shear">The shear V from the analysis, of either sign, before the analysis factor.</param>
    public Check Verify(Force shear)
    {
        Traced<Force> acting = Traced.Computed("V", shear.Abs(), Cite.Analysis, new Text("Shear force", "せん断力"));
        Traced<Force> design = Share("V_d", factors.ShearAnalysis * acting, Cite.Equation("5-6"), "Design shear", "設計せん断力");
        Traced<Force> demand = Share("V_i", factors.Structure * design, Cite.Equation("5-6"), "Design shear times γ_i", "構造物係数を乗じた設計せん断力");
        Traced<Force> crushing = Crushing;
        return crushing.SiValue < Total.SiValue
            ? Check.AtMost(demand, crushing).WithNote(new Text("The web crushes first.", "斜め圧縮破壊が先行する。")).WithDetails(Total)
            : Check.AtMost(demand, Total);
    }

    private static Term CubeRoot(Term term) => Term.Pow(term, (Term)1 / 3);

    private static Traced<double> Factor(string symbol, Term term, string equation, string english, string japanese) =>
        Traced.Formula(symbol, term, Units.None, Cite.Equation(equation), new Text(english, japanese));

    private static Traced<Force> Share(string symbol, Term term, Citation citation, string english, string japanese) =>
        Traced.Formula(symbol, term, Units.Kilonewton, citation, new Text(english, japanese));

    private Traced<double> SpanRatio(Length length)
    {
        Traced<Length> span = Traced.Computed("a", length, Cite.Clause("5(3)c"), new Text("Equivalent shear span", "等価せん断スパン"));
        return Factor("λ_a", span / depth, "5-11", "Shear span ratio a/d", "せん断スパン比 a/d");
    }

    private Traced<double> MemberFactor(Traced<double> usual) => section.HasYieldedBothWays
        ? Traced.Formula(
            usual.Symbol + ",y",
            factors.CyclicIncrease * usual,
            Units.None,
            Cite.Table("5-1"),
            new Text("Raised member factor", "割り増した部材係数"))
        : usual;

    private Traced<Force> BeamConcrete(Traced<double>? span)
    {
        Term stress = 0.2 * CubeRoot(strength.In(Stress));
        bool isCapped = stress.SiValue > LargestConcreteStress;
        Traced<Pressure> concrete = Traced.Formula(
            "f_vcd",
            (isCapped ? Term.Min(stress, LargestConcreteStress) : stress).WithUnit(Stress),
            Stress,
            isCapped ? Cite.ConcreteStandard : Cite.Equation("5-8"),
            new Text("Shear strength of the concrete", "コンクリートのせん断強度"));
        Term product = depthFactor * steelFactor * AxialFactor();
        product = span is null ? product : product * Factor("β_a", 0.75 + (1.4 / span), "5-11", "Span factor", "せん断スパン比の係数");
        return Share(
            "V_cd,s",
            product * concrete * width * depth / concreteMemberFactor,
            Cite.Equation(span is null ? "5-8" : "5-11"),
            "Share of the concrete",
            "コンクリートが分担するせん断耐力");
    }

    private Traced<double> AxialFactor()
    {
        Traced<Force> axial = Traced.Computed("N'_d", section.Axial, Cite.Analysis, new Text("Axial compression", "軸方向圧縮力"));
        Traced<Torque> moment = Traced.Computed("M_d", section.Moment.Abs(), Cite.Analysis, new Text("Moment", "曲げモーメント"));
        Traced<Torque> decompression = Traced.Formula(
            "M_0",
            Traced.Input("h", section.Thickness, new Text("Thickness", "断面の高さ")) / 6 * axial,
            Units.KilonewtonMeter,
            Cite.Equation("5-8"),
            new Text("Decompression moment", "ディコンプレッションモーメント"));

        // With no moment the ratio is past either bound, unless there is no axial force either.
        Term factor = moment.SiValue == 0 ? 1 + Math.Sign(axial.SiValue)
            : axial.SiValue >= 0 ? Term.Min(1 + (decompression / moment), 2)
            : Term.Max(1 + (2 * decompression / moment), 0);
        return Factor("β_n", factor, "5-8", "Axial force factor", "軸方向力の係数");
    }

    private (Traced<Force> Share, Traced<double>? Ratio) StirrupShare()
    {
        // The source prints a division by z. Its own table multiplies, as the truss does.
        Citation truss = Cite.Equation("5-9", Basis.ConfirmedByExample);
        (string english, string japanese) = ("Share of the stirrups", "せん断補強鉄筋が分担するせん断耐力");
        if (section.Web.Stirrups.Count == 0)
        {
            return (Share("V_sd", Term.Of(0, Units.Kilonewton), truss, english, japanese), null);
        }

        (Term Force, Term Ratio)[] sets = [.. section.Web.Stirrups.Select(SetOfStirrups)];
        Traced<Length> lever = Traced.Formula("z", depth / 1.15, Units.Centimeter, Cite.Equation("5-9"), new Text("Lever arm", "応力中心間距離"));
        Term force = Term.Sum([.. sets.Select(set => set.Force)]);
        Term ratio = Term.Sum([.. sets.Select(set => set.Ratio)]);
        return (
            Share("V_sd", force * lever / MemberFactor(factors.SteelShare), truss, english, japanese),
            Traced.Formula("p_wb", ratio, Units.Percent, Cite.Equation("5-13"), new Text("Shear steel", "せん断補強鉄筋比")));
    }

    private (Term Force, Term Ratio) SetOfStirrups(Stirrups set)
    {
        Traced<Area> area = Traced.Input("A_w", set.Area, new Text("One set of stirrups", "せん断補強鉄筋の断面積")).ShownIn(Units.SquareCentimeter);
        Traced<Length> spacing = Traced.Input("s", set.Spacing, new Text("Spacing", "配置間隔"));
        Traced<Angle> angle = Traced.Input("α", set.Angle, new Text("Angle to the axis", "部材軸となす角度"));
        Traced<Pressure> yield = Traced.Formula(
            "f_wyd",
            Term.Min(set.Grade.YieldStrength / factors.Steel, Term.Of(400, Stress)),
            Stress,
            Cite.Equation("5-9"),
            new Text("Design yield strength", "設計降伏強度"));
        Term counted = set.Effectiveness < 1 ? Traced.Input("η", set.Effectiveness, new Text("Effectiveness", "有効率")) * area : area;
        return (counted * yield * (Term.Sin(angle) + Term.Cos(angle)) / spacing, area / (width * spacing));
    }

    private Traced<Force> DeepConcrete(Traced<double> span)
    {
        Traced<Pressure> concrete = Traced.Formula(
            "f_vcd,d",
            (0.19 * Term.Sqrt(strength.In(Stress))).WithUnit(Stress),
            Stress,
            Cite.Equation("5-12"),
            new Text("Shear strength in a deep beam", "ディープビームのせん断強度"));
        Traced<double> spanFactor =
            Factor("β_a,d", 5 / (1 + Term.Pow(span, 2)), "5-12", "Span factor of a deep beam", "ディープビームのせん断スパン比の係数");
        return Share(
            "V_cd,d",
            steelFactor * depthFactor * spanFactor * concrete * width * depth / concreteMemberFactor,
            Cite.Equation("5-12"),
            "Share of the concrete in a deep beam",
            "コンクリートが分担するせん断耐力（ディープビーム）");
    }

    private static Traced<Force> DeepStirrups(Traced<double> span, Traced<Force> ordinary, Traced<double>? ratio)
    {
        if (ratio is null)
        {
            return ordinary;
        }

        Term part = Term.Min(-0.17 + (0.3 * span) + (0.33 / ratio.In(Units.Percent)), 1);
        return Share(
            "V_sd,d",
            Factor("φ", part, "5-13", "Part of the stirrups that works", "せん断補強鉄筋の寄与率") * ordinary,
            Cite.Equation("5-13"),
            "Share of the stirrups in a deep beam",
            "せん断補強鉄筋が分担するせん断耐力（ディープビーム）");
    }
}
