namespace RiverSeismic.Sections;

/// <summary>The rectangular web that carries shear. Get it from <see cref="RcSection.Web"/>, or give its sizes.</summary>
public sealed record ShearSection
{
    /// <summary>The distance of the centroid of a quarter circle's arc from its centre, over the radius: 2√2/π.</summary>
    internal const double QuarterArcCentroid = 0.9003163161571061;

    private static readonly Text GiveUpperLimit = new(
        "The concrete and the stirrups can carry the shear, but the upper limit τ_a2 is not known for concrete above 30 N/mm², and the "
        + "stress exceeds that of the strongest tabulated concrete. Give Concrete.AllowableShearWithStirrups (for a PHC pile, in "
        + "PhcMaterials.Concrete).",
        "コンクリートと斜引張鉄筋でせん断力を負担できるが、30 N/mm² を超えるコンクリートの上限値 τ_a2 が不明であり、応力度は表の最大値を超えている。"
        + "Concrete.AllowableShearWithStirrups（PHC杭では PhcMaterials.Concrete）を与えること。");

    private readonly IReadOnlyList<Stirrups> stirrups = [];

    /// <summary>The name in errors.</summary>
    public string Name { get; init; } = "Shear section";

    /// <summary>The width b of the web (部材幅).</summary>
    public required Length Width { get; init; }

    /// <summary>The effective depth d (有効高).</summary>
    public required Length EffectiveDepth { get; init; }

    /// <summary>The area of the longitudinal tension bars.</summary>
    public required Area TensionSteel { get; init; }

    /// <summary>The concrete.</summary>
    public required Concrete Concrete { get; init; }

    /// <summary>The sets of shear reinforcement, whose shares add up. There are none by default.</summary>
    public IReadOnlyList<Stirrups> Stirrups
    {
        get => stirrups;
        init => stirrups = [.. value ?? []];
    }

    /// <summary>The sizes that a section gave, by which those that the user has replaced are known.</summary>
    private (Length Width, Length Depth, Area Steel)? Derived { get; init; }

    private Traced<Length> B => Size("b", Width, Derived?.Width, new Text("Width of the web", "部材幅")).ShownIn(Units.Millimeter);

    private Traced<Length> D => Size("d", EffectiveDepth, Derived?.Depth, new Text("Effective depth", "有効高")).ShownIn(Units.Millimeter);

    /// <summary>The same web with further shear bars, as in a retrofit (せん断補強).</summary>
    public ShearSection WithAdded(Stirrups added) => this with { Stirrups = [.. Stirrups, added] };

    /// <summary>The shear capacity P_s = c_c c_e c_pt τ_c b d + Σ A_w σ_sy d (sin θ + cos θ) / (1.15 s).</summary>
    public ShearCapacity Capacity(ShearOptions? options = null)
    {
        options ??= new ShearOptions();
        Validate(options);
        (Traced<Length> b, Traced<Length> d) = (B, D);
        var reversals = new Text("Factor for load reversals", "正負交番繰返し作用の補正係数");
        Term factors = Traced.Constant("c_c", options.CyclicFactor, SectionCitations.ShearFactors, reversals);
        factors = options.HasSizeFactors ? factors * SizeFactors(options, b, d) : factors;
        (Term? raised, Term? lowered) = SpanFactors(options, d);
        factors = Times(raised, Times(options.AxialFactor, factors));
        Term steel = Stirrups.Count == 0
            ? 0
            : Times(lowered, Term.Sum([.. Stirrups.Select(set => set.ForcePerDepth(set.Grade.HoopYield))]) * StirrupDepth(options, d));
        return new ShearCapacity(
            ForceOf(
                "S_c", factors * Concrete.ShearStrength * b * d, SectionCitations.Shear, new("Share of the concrete", "コンクリートが負担するせん断耐力")),
            ForceOf("S_s", steel, SectionCitations.Shear, new("Share of the stirrups", "せん断補強鉄筋が負担するせん断耐力")),
            ForceOf("S_uc", Concrete.CrushingShearStress * b * d, SectionCitations.WebCrushing, new("Web crushing force", "斜め圧縮破壊耐力")));
    }

    /// <summary>The mean shear stress τ_m = |S| / (b d) (平均せん断応力度).</summary>
    public Traced<Pressure> MeanStress(Force shear)
    {
        Validate(null);
        Term force = Traced.Input("S", Force.FromKilonewtons(Math.Abs(shear.Kilonewtons)), new Text("Shear force", "せん断力"));
        return Stresses.Formula("τ_m", force / (B * D), SectionCitations.WorkingStress, new Text("Mean shear stress", "平均せん断応力度"));
    }

    /// <summary>
    /// Checks the working shear stress. The concrete carries τ_a1, the stirrups the rest at their allowable stress, and the two
    /// together τ_a2 at most. Where the verdict turns on a τ_a2 that is not known, the check is an unmet requirement.
    /// </summary>
    /// <param name="shear">The shear force, of either sign.</param>
    /// <param name="condition">The load combination.</param>
    /// <param name="shearSpan">The shear span a, to count the deep-beam effect.</param>
    public Check CheckStress(Force shear, StressCondition condition, Length? shearSpan = null)
    {
        ArgumentNullException.ThrowIfNull(condition);
        var options = new ShearOptions { ShearSpan = shearSpan };
        Validate(options);
        Traced<Pressure> mean = MeanStress(shear);
        (Term? raised, Term? lowered) = SpanFactors(options, D);

        // The worked example rounds 1.5 × 0.39 down to 0.58.
        double rounded = Math.Floor((condition.Increase * Concrete.AllowableShear.SiValue / 1e4) + 1e-9) / 100;
        Traced<Pressure> basic = Traced.Computed(
            "τ_a1",
            Stresses.FromMegapascals(rounded),
            SectionCitations.WorkingStress,
            new("Allowable shear, concrete alone", "許容せん断応力度"),
            Concrete.AllowableShear);
        Traced<Pressure> most = condition.Raise(
            "τ_a2", Concrete.AllowableShearWithStirrups, new("Allowable shear with stirrups", "斜引張鉄筋と共同の許容せん断応力度"));
        Term alone = Times(raised, basic);
        Term together = Stirrups.Count == 0
            ? alone
            : alone + Times(lowered, Term.Sum([.. Stirrups.Select(set => set.ForcePerDepth(set.Grade.HoopAllowable(condition)))]) / B);
        bool isPastWhatIsKnown = !Concrete.KnowsShearWithStirrups && mean.SiValue > most.SiValue;
        Traced<Pressure> allowable = Stresses.Formula(
            "τ_a",
            isPastWhatIsKnown ? together : Term.Min(together, most),
            SectionCitations.ShearStress,
            new("Allowable shear stress", "許容せん断応力度"));
        Check check = Check.AtMost(mean, allowable).Citing(SectionCitations.ShearStress);
        check = isPastWhatIsKnown && check.Verdict == Verdict.Pass ? check.Requiring(GiveUpperLimit).WithDetails(most) : check;
        return mean.SiValue <= alone.SiValue
            ? check
            : check.WithNote(new Text("The concrete alone is not enough; stirrups must carry the rest.", "コンクリートのみでは負担できず、残りを斜引張鉄筋が負担する。"));
    }

    /// <summary>The least area of each set of added shear bars with which the capacity reaches a force.</summary>
    /// <param name="shear">The shear force, of either sign.</param>
    /// <param name="kind">Gives the spacing, grade, angle and effectiveness of the added bars. Its area does not matter.</param>
    /// <param name="options">The corrections of the capacity.</param>
    /// <returns>Zero if none is needed. Null if the web would crush, so that no shear bars are enough.</returns>
    public Traced<Area>? LeastAddedArea(Force shear, Stirrups kind, ShearOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(kind);
        ShearCapacity present = Capacity(options);
        Traced<Force> demand = Traced.Input("S", Force.FromNewtons(Math.Abs(shear.Newtons)), new Text("Shear force", "せん断力"));
        if (demand.SiValue > present.WebCrushing.SiValue)
        {
            return null;
        }

        // The margin keeps the result on the passing side of the last bits.
        double gain = (this with { Stirrups = [kind] }).Capacity(options).Stirrups.SiValue;
        double area = Math.Max(0, demand.SiValue - present.Total.SiValue) / gain * kind.Area.SquareMillimeters * (1 + 1e-9);
        var title = new Text("Least added shear steel in each set", "必要な追加せん断補強鉄筋量");
        return Traced.Computed("A_w,add", Area.FromSquareMillimeters(area), SectionCitations.Shear, title, demand, present.Total);
    }

    internal static ShearSection Derive(string name, Length width, Length depth, Area steel, Concrete concrete, Stirrups[]? stirrups) =>
        new()
        {
            Name = name,
            Width = width,
            EffectiveDepth = depth,
            TensionSteel = steel,
            Concrete = concrete,
            Stirrups = stirrups ?? [],
            Derived = (width, depth, steel),
        };

    private Traced<T> Size<T>(string symbol, T value, T? derived, Text title)
        where T : struct
    {
        if (derived is not T own || value.Equals(own))
        {
            return Traced.Input(symbol, value, title);
        }

        return Traced.Given(symbol, value, new Text($"{title.English}: {Name}", $"{title.Japanese}（{Name}）")).InPlaceOf(own);
    }

    private static Traced<double> Factor(double? given, Traced<double> tabulated) =>
        given is double value ? Traced.Given(tabulated.Symbol, value, tabulated.Title).InPlaceOf(tabulated) : tabulated;

    /// <summary>The depth whose 1 / 1.15 is the length of member in which stirrups cross a diagonal crack.</summary>
    private static Traced<Length> StirrupDepth(ShearOptions options, Traced<Length> depth) => options.MemberHeight is { } height
        ? Traced.Formula(
            "d_s",
            Term.Min(depth, 1.15 * Traced.Input("H", height, new Text("Height of the member", "部材の高さ"))),
            Units.Millimeter,
            SectionCitations.ShearTables,
            new Text("Effective depth for the stirrups, with d / 1.15 no more than the height", "d/1.15 を部材の高さ以下とした帯鉄筋の有効高"))
        : depth;

    private static Term Times(Term? factor, Term term) => factor is null ? term : factor * term;

    private static Traced<Force> ForceOf(string symbol, Term force, Citation source, Text title) =>
        Traced.Formula(symbol, force, Units.Kilonewton, source, title);

    private static (Term? Concrete, Term? Stirrups) SpanFactors(ShearOptions options, Term depth)
    {
        if (options.ShearSpan is not { } span)
        {
            return (null, null);
        }

        Citation source = SectionCitations.DeepBeam;
        Term length = Traced.Input("a", span, new Text("Shear span", "せん断スパン"));
        Traced<double> ratio = Traced.Formula("a/d", length / depth, Units.None, source, new Text("Shear span ratio", "せん断スパン比"));
        return (
            Factor(options.DeepBeamFactor, ShearFormulas.DeepBeamFactor(ratio)),
            Traced.Formula(
                "c_ds", Term.Min(1, ratio / 2.5), Units.None, source, new("Deep-beam factor of the stirrups", "せん断スパン比による低減係数")));
    }

    private Term SizeFactors(ShearOptions options, Term b, Traced<Length> d)
    {
        Term steel = Size("A_st", TensionSteel, Derived?.Steel, new Text("Tension steel", "軸方向引張鉄筋量")).ShownIn(Units.SquareMillimeter);
        Term depth = options.SteelRatioDepth is { } overall ? Traced.Input("h", overall, new Text("Depth", "部材高")) : d;
        Traced<double> ratio = Traced.Formula(
            "p_t", steel / (b * depth), Units.Percent, SectionCitations.Shear, new("Tension steel ratio", "引張鉄筋比"));
        Traced<double> tabulated = options.IsFoundation ? ShearFormulas.FoundationSteelFactor(ratio) : ShearFormulas.SteelFactor(ratio);
        return Factor(options.DepthFactor, ShearFormulas.DepthFactor(d)) * Factor(options.SteelFactor, tabulated);
    }

    private void Validate(ShearOptions? options)
    {
        var faults = new InputFaults(Name);
        faults.Positive(Width, "The width");
        faults.Positive(EffectiveDepth, "The effective depth");
        faults.NotNegative(TensionSteel, "The tension steel");
        faults.Given(Concrete, "The concrete");
        for (int i = 0; i < Stirrups.Count; i++)
        {
            if (faults.Given(Stirrups[i], $"Stirrups {i + 1}"))
            {
                Stirrups[i].Validate(faults, i + 1);
            }
        }

        options?.Validate(faults);
        faults.ThrowIfAny();
    }
}
