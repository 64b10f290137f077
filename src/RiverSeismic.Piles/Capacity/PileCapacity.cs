using RiverSeismic.Ground;

namespace RiverSeismic.Piles;

/// <summary>The axial capacity of one pile in one state of the ground (杭の支持力).</summary>
public sealed class PileCapacity
{
    internal static readonly Text TipTitle = new("Tip resistance", "杭先端の極限支持力度");
    internal static readonly Text FrictionTitle = new("Greatest skin friction", "最大周面摩擦力度");

    private static readonly Citation Level1 = Cite.Weir("3.2.3(2)");
    private static readonly Citation Level2 = Cite.Weir("3.2.4(3)");

    internal PileCapacity(SunkPile sunk, DesignGround ground, FoundationOptions options)
    {
        Pile pile = sunk.Pile;
        bool isNormal = ground.State == SoilState.Normal;
        SoilSlice[] slices = [.. ground.Between(sunk.HeadDepth, sunk.TipDepth)];
        Traced<Length>[] lengths = Array.ConvertAll(slices, slice => Traced.Computed(
            slice.Symbol("L_"), Length.FromMeters(slice.Thickness / sunk.Verticality), Cite.Statics, slice.Title("length of pile", "杭長")));

        SkinFriction = Traced.Formula(
            "ΣLf",
            Term.Sum([.. slices.Select((slice, i) => lengths[i] * slice.Reduced(FrictionIn(pile, slice)))]),
            Units.KilonewtonPerMeter,
            Level1,
            new Text("Skin friction per length of perimeter", "周長当たりの周面摩擦力"));
        TipResistance = TipIn(sunk, ground, slices[^1]);
        UltimateBearing = PileFormulas.UltimateBearing(TipResistance, sunk.Diameter, SkinFriction);
        UltimatePullOut = Load("P_u", Math.PI * sunk.Diameter * SkinFriction, Level1, new Text("Ultimate pull-out load", "極限引抜き力"));

        Term displaced = ground.Overburden(sunk.TipDepth) - ground.Overburden(sunk.HeadDepth);
        SoilWeight = Load(
            "W_s",
            Math.PI * Term.Pow(sunk.Diameter, 2) / 4 * (sunk.Verticality < 1 ? displaced / sunk.Verticality : displaced),
            Level1,
            new Text("Effective weight of the soil replaced", "杭で置き換えられる土の有効重量"));
        PileWeight = WeightOf(sunk, ground.Profile);
        AllowableBearing = PileFormulas.AllowableBearing(
            UltimateBearing,
            SoilWeight,
            WithPlug(PileWeight, sunk, ground),
            Limits.PileBearingFactor(options, isNormal, pile.IsFrictionPile));
        AllowablePullOut = PileFormulas.AllowablePullOut(UltimatePullOut, PileWeight, Limits.PullOutFactor(options, isNormal));

        SquashLoad = sunk.Bodies[0].SquashLoad;
        TensileLoad = sunk.Bodies[0].TensileLoad;
        PushLimit = Load(
            "P_NU",
            Term.Min([UltimateBearing, .. sunk.Bodies.Select(body => body.SquashLoad)]),
            Level2,
            new("Limit of push", "押込み支持力の上限値"));
        PullLimit = Load(
            "P_TU",
            Term.Min([UltimatePullOut + PileWeight, .. sunk.Bodies.Select(body => body.TensileLoad)]),
            Level2,
            new Text("Limit of pull", "引抜き支持力の上限値"));
        Warnings = [.. WarningsOn(sunk, ground, slices[^1])];
    }

    /// <summary>Σ L_i f_i, with any reduction for liquefaction.</summary>
    public Traced<ForcePerLength> SkinFriction { get; }

    /// <summary>The tip resistance q_d (杭先端の極限支持力度).</summary>
    public Traced<Pressure> TipResistance { get; }

    /// <summary>The ultimate bearing load R_u that the ground sets (極限支持力).</summary>
    public Traced<Force> UltimateBearing { get; }

    /// <summary>The ultimate pull-out load P_u that the ground sets (極限引抜き力).</summary>
    public Traced<Force> UltimatePullOut { get; }

    /// <summary>The effective weight W_s of the soil that the pile replaces.</summary>
    public Traced<Force> SoilWeight { get; }

    /// <summary>The effective weight W of the pile.</summary>
    public Traced<Force> PileWeight { get; }

    /// <summary>The allowable bearing load R_a (許容押込み支持力).</summary>
    public Traced<Force> AllowableBearing { get; }

    /// <summary>The allowable pull-out load P_a (許容引抜き力).</summary>
    public Traced<Force> AllowablePullOut { get; }

    /// <summary>The load R_PU that crushes the section at the head.</summary>
    public Traced<Force> SquashLoad { get; }

    /// <summary>The tension that yields the steel at the head.</summary>
    public Traced<Force> TensileLoad { get; }

    /// <summary>The level 2 limit of push P_NU: the least of the ground's and the sections' (押込み支持力の上限値).</summary>
    public Traced<Force> PushLimit { get; }

    /// <summary>The level 2 limit of pull P_TU (引抜き支持力の上限値).</summary>
    public Traced<Force> PullLimit { get; }

    /// <summary>What the engineer should know about the pile's tip. With any of these, a foundation cannot pass.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    /// <summary>The most that the ground lets the pile be pulled: P_u + W (N).</summary>
    internal double GroundPull => UltimatePullOut.SiValue + PileWeight.SiValue;

    /// <summary>The capacity of a vertical pile whose head is at the given depth below the top of the profile.</summary>
    /// <exception cref="InvalidInputException">The pile is impossible, is longer than the profile, or ends in no bearing layer.</exception>
    public static PileCapacity Of(Pile pile, Length headDepth, Site site, FoundationOptions options, SoilState state) =>
        new(SunkPile.Alone(pile, headDepth, site, options, state), new DesignGround(site, options, state, 0), options);

    private static Traced<Force> Load(string symbol, Term value, Citation source, Text title) =>
        Traced.Formula(symbol, value, Units.Kilonewton, source, title);

    private static Traced<Pressure> FrictionIn(Pile pile, SoilSlice slice)
    {
        Text title = slice.Title("skin friction", "最大周面摩擦力度");
        return pile.SkinFriction.TryGetValue(slice.Stratum.Number, out Pressure given)
            ? Traced.Given(slice.Symbol("f_"), given, title).Beside(() => DerivedFriction(pile, slice, title))
            : DerivedFriction(pile, slice, title);
    }

    private static Traced<Pressure> DerivedFriction(Pile pile, SoilSlice slice, Text title)
    {
        Stratum stratum = slice.Stratum;
        Traced<Pressure> friction = (slice.IsClay, stratum.Layer.Cohesion) switch
        {
            (false, _) => PileFormulas.SandFriction(pile.Method, stratum.NValue()),
            (true, null) => PileFormulas.ClayFriction(pile.Method, stratum.NValue()),
            _ => PileFormulas.ClayFriction(pile.Method, stratum.Cohesion()),
        };
        return Traced.Formula(slice.Symbol("f_"), friction.Expression!, Units.KilonewtonPerSquareMeter, friction.Citation!, title);
    }

    private static Traced<Pressure> TipIn(SunkPile sunk, DesignGround ground, SoilSlice last)
    {
        Traced<Pressure> resistance = sunk.Pile.TipResistance is Pressure given
            ? Traced.Given("q_d", given, TipTitle).Beside(() => DerivedTip(sunk, ground, last))
            : DerivedTip(sunk, ground, last);
        return last.Reduction is not { } factor ? resistance : Traced.Formula(
            "q_dL",
            factor * resistance,
            Units.KilonewtonPerSquareMeter,
            Cite.Choice("D_E also reduces the tip resistance in a layer that liquefies", "液状化層では先端支持力度にも D_E を乗じる"),
            TipTitle);
    }

    private static Traced<Pressure> DerivedTip(SunkPile sunk, DesignGround ground, SoilSlice last)
    {
        Pile pile = sunk.Pile;
        if (pile.IsFrictionPile)
        {
            return Traced.Constant("q_d", Pressure.Zero, Cite.Bridges("12.4.1"), TipTitle);
        }

        Traced<Length> penetration = Traced.Computed(
            "L_b",
            Length.FromMeters(Penetration(sunk, ground, last)),
            Cite.Statics,
            new Text("Penetration into the bearing layer", "支持層への根入れ長"));
        return PileFormulas.TipResistance(pile, last.Stratum, penetration, sunk.Diameter, BlowsAbove(sunk, ground))
            ?? throw new InvalidInputException(
                $"The pile \"{pile.Name}\" ends in {last.Stratum.Label}, for which the rules give this method no tip resistance: they need "
                + "sand or gravel with N ≥ 30, or clay with N ≥ 20. Give the tip resistance, or mark it as a friction pile.");
    }

    /// <summary>The depth of the tip in its layer, and in those just above that are no weaker.</summary>
    private static double Penetration(SunkPile sunk, DesignGround ground, SoilSlice last) => ground
        .Between(sunk.HeadDepth, sunk.TipDepth)
        .Reverse()
        .TakeWhile(slice => slice.Stratum == last.Stratum || slice.Stratum.Layer.NValue >= last.Stratum.Layer.NValue)
        .Sum(slice => slice.Thickness);

    private static Traced<double> BlowsAbove(SunkPile sunk, DesignGround ground)
    {
        double reach = 4 * sunk.Diameter.SiValue;
        return Traced.Computed(
            "N_2",
            ground.Between(sunk.TipDepth - reach, sunk.TipDepth).Sum(slice => (slice.Stratum.Layer.NValue ?? 0) * slice.Thickness) / reach,
            Cite.Bridges("12.4.1"),
            new Text("Mean N value over four diameters above the tip", "杭先端から上方4Dの範囲の平均N値"));
    }

    /// <summary>In bearing, W includes the soil that stays inside a pile driven with an open tip.</summary>
    private static Traced<Force> WithPlug(Traced<Force> weight, SunkPile sunk, DesignGround ground)
    {
        if (sunk.Pile is not { Method: PileMethod.Driven, HasClosedTip: false, EffectiveWeight: null })
        {
            return weight;
        }

        double bore = Math.Max(0, (Math.PI * Math.Pow(sunk.Diameter.SiValue, 2) / 4) - sunk.Bodies.Min(body => body.Area));
        double column = (ground.Overburden(sunk.TipDepth).SiValue - ground.Overburden(sunk.HeadDepth).SiValue) / sunk.Verticality;
        Term plug = Traced.Computed("W_i", Force.FromNewtons(bore * column), Level1, new Text("Soil inside the pile", "杭内部の土の有効重量"));
        return Load("W'", weight + plug, Level1, new Text("Effective weight of the pile and the soil in it", "杭及び杭内部の土の有効重量"));
    }

    private static Traced<Force> WeightOf(SunkPile sunk, SoilProfile profile)
    {
        var title = new Text("Effective weight of the pile", "杭の有効重量");
        (double top, double weight) = (sunk.HeadDepth, 0);
        for (int i = 0; i < sunk.Bodies.Count; i++)
        {
            double length = sunk.Pile.Segments[i].Length.Meters;
            double bottom = top + (length * sunk.Verticality);
            double submerged = (bottom - Math.Clamp(profile.WaterTableDepth.Meters, top, bottom)) / sunk.Verticality;
            weight += sunk.Bodies[i].Area
                * ((sunk.Bodies[i].UnitWeight * length) - (profile.WaterUnitWeight.NewtonsPerCubicMeter * submerged));
            top = bottom;
        }

        if (sunk.Pile.EffectiveWeight is not ForcePerLength given)
        {
            return Traced.Computed("W", Force.FromNewtons(weight), Level1, title);
        }

        Traced<ForcePerLength> perLength = Traced.Given("w", given, new Text("Effective weight per length", "単位長さ当たり有効重量"))
            .InPlaceOf(ForcePerLength.FromNewtonsPerMeter(weight / sunk.Length.SiValue));
        return Load("W", perLength * sunk.Length, Level1, title);
    }

    private static IEnumerable<Warning> WarningsOn(SunkPile sunk, DesignGround ground, SoilSlice last)
    {
        if (sunk.Pile.IsFrictionPile || sunk.Pile.TipResistance is not null)
        {
            yield break;
        }

        (string name, double diameter) = (sunk.Pile.Name, sunk.Diameter.SiValue);
        if (Penetration(sunk, ground, last) < diameter - DesignGround.Slack)
        {
            yield return Warning.Assumption("foundation.pile.penetration", new Text(
                $"The pile \"{name}\" enters its bearing layer by less than one diameter, which the tip resistance presumes.",
                $"杭「{name}」の支持層への根入れが杭径未満である。先端支持力度は杭径程度以上の根入れを前提としている。"));
        }

        double bottom = sunk.TipDepth + (3 * diameter);
        SoilSlice[] below = [.. ground.Between(sunk.TipDepth, bottom)];
        if (below.Any(slice => slice.IsWeak))
        {
            yield return Warning.Assumption("foundation.pile.thin-layer", new Text(
                $"Weaker soil lies within three diameters below the tip of the pile \"{name}\". The tip resistance is not reduced for it.",
                $"杭「{name}」の先端から杭径の3倍以内に弱い層がある。薄層支持による低減は考慮していない。"));
        }
        else if (!ground.Reaches(bottom) || !below.Prepend(last).All(slice => slice.IsGood))
        {
            string depth = Numbers.Format(bottom);
            yield return Warning.Unmet(
                "foundation.pile.tip-ground",
                new Text("A bearing layer that continues below the pile tips", "杭先端以深の支持層の確認"),
                new Text(
                    $"No measured N value shows the soil down to three diameters below the tip of the pile \"{name}\".",
                    $"杭「{name}」の先端から杭径の3倍の深さまでの地盤が、実測N値で確認されていない。"),
                new Text(
                    $"Give the soil profile with its N values to a depth of {depth} m, or give Pile.TipResistance.",
                    $"深さ {depth} m までの土層とN値を与えるか、Pile.TipResistance を与えること。"),
                Cite.Bridges("9.4, 12.4.1"));
        }
    }
}
