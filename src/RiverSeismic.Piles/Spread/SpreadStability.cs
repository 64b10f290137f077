using RiverSeismic.Ground;

namespace RiverSeismic.Piles;

/// <summary>The stability of a base on the ground under one set of loads (直接基礎の安定照査).</summary>
public sealed class SpreadStability
{
    private static readonly Text Floats = new("The vertical load does not press the base down.", "鉛直力が下向きでない。");
    private static readonly Text Topples = new("The resultant lies outside the base.", "合力の作用位置が底面の外にある。");
    private static readonly Citation Clause = new(Sources.PumpStationGuideline2024, new Text("Table C5.4.2", "表-解5.4.2"));

    internal SpreadStability(SpreadBase footing, BaseLoads loads, Site site, FoundationOptions options, SoilState state)
    {
        Loads = loads;
        if (loads.Vertical.Newtons <= 0)
        {
            Bearing = Overturning = Sliding = Check.That(false, Floats);
            return;
        }

        bool isNormal = state == SoilState.Normal;
        (Traced<Force> vertical, Traced<Force> horizontal, Traced<Torque> moment) = loads.Traces();
        Traced<Length> length = Traced.Input("B", footing.Length, new Text("Base size along the load", "基礎幅"));
        Traced<Length> width = Traced.Input("D", footing.Width, new Text("Base size across the load", "基礎の奥行き"));
        Eccentricity = SpreadFormulas.Eccentricity(moment, vertical);
        Traced<Length> limit = Traced.Formula(
            "e_a",
            isNormal ? Limits.NormalEccentricity(options) * length : length / 3,
            Units.Meter,
            isNormal ? Cite.Bridges("10.1", Basis.Secondary) : Clause,
            new Text("Allowable eccentricity", "許容偏心量"));
        Overturning = Check.AtMost(Eccentricity, limit);

        Traced<Length> effective = SpreadFormulas.EffectiveLength(length, Eccentricity);
        if (effective.SiValue <= 0)
        {
            Bearing = Sliding = Check.That(false, Topples);
            return;
        }

        double depth = footing.Depth.Meters;
        var ground = new DesignGround(site, options, state, depth - footing.Embedment.Meters);
        Traced<Area> area = Traced.Formula("A_e", effective * width, Units.SquareMeter, Cite.Statics, new Text("Effective area", "有効載荷面積"));
        Traced<Pressure> peak = SpreadFormulas.PeakPressure(vertical, Eccentricity, length, width);
        Traced<double> inclination = Traced.Formula(
            "tanθ", Term.Abs(horizontal) / vertical, Units.None, Cite.Statics, new Text("Inclination of the load", "荷重の傾斜"));
        PeakPressure = peak;

        Check BearingOn(Stratum stratum) => Check.AtMost(vertical, Traced.Formula(
            "Q_a",
            area * footing.Contact.Bearing(ground, stratum, depth, effective, width, inclination)
                / Limits.BaseBearingFactor(options, isNormal),
            Units.Kilonewton,
            Cite.Bridges("10.3.1"),
            new Text("Allowable bearing load", "許容鉛直支持力")));

        Check Bear()
        {
            Check check = BearingOn(ground.Beneath(depth).Stratum);
            if (footing.Contact.UltimateBearing is null)
            {
                var zone = new BearingZone(ground, depth, Math.Min(effective.SiValue, width.SiValue));
                check = zone.Confirm(check, slice => BearingOn(slice.Stratum));
            }

            Check[] both = [check, .. PressureChecks(footing, ground, peak, isNormal)];
            Check worst = Worst.Of(both);

            // Whichever governs, the report shows the numbers of both.
            Traced?[] numbers = [peak, .. both.Select(each => each.Capacity)];
            return worst.WithDetails([.. numbers.OfType<Traced>().Where(value => value != worst.Demand && value != worst.Capacity)]);
        }

        Check Slide() => footing.Contact.SlidingCheck(
            ground.Beneath(depth).Stratum, vertical, horizontal, area, Limits.SlidingFactor(options, isNormal));

        Check Settled(Check check) =>
            isNormal ? check : DoubtIfLiquefied(check, site, options, depth, Math.Min(length.SiValue, width.SiValue));

        Bearing = Worst.Guarded(() => Settled(Bear()));
        Sliding = Worst.Guarded(() => Settled(Slide()));
    }

    /// <summary>The loads that were checked.</summary>
    public BaseLoads Loads { get; }

    /// <summary>The distance of the resultant from the centre, or null if the base floats.</summary>
    public Traced<Length>? Eccentricity { get; }

    /// <summary>The peak base pressure, or null if the resultant is not within the base.</summary>
    public Traced<Pressure>? PeakPressure { get; }

    /// <summary>The vertical load against the allowable one, and the peak pressure against its limit if it has one (支持).</summary>
    public Check Bearing { get; }

    /// <summary>The eccentricity against B/3, or B/6 under normal loads (転倒).</summary>
    public Check Overturning { get; }

    /// <summary>The horizontal load against the allowable shear resistance of the base (滑動).</summary>
    public Check Sliding { get; }

    /// <summary>The peak pressure against the lowest limit in the bearing zone. It takes no credit for spreading with depth.</summary>
    private static Check[] PressureChecks(SpreadBase footing, DesignGround ground, Traced<Pressure> peak, bool isNormal)
    {
        var zone = new BearingZone(ground, footing.Depth.Meters, Math.Min(footing.Length.Meters, footing.Width.Meters));
        Stratum[] strata = [ground.Beneath(footing.Depth.Meters).Stratum, .. zone.Slices.Select(slice => slice.Stratum)];
        Traced<Pressure>? usual = Limits.BasePressure(strata.Select(stratum => stratum.Layer.Kind), isNormal);
        Check[] checks = [.. footing.Contact.PressureChecks(peak, usual, isNormal)];
        if ((isNormal ? footing.Contact.AllowableNormalPressure : footing.Contact.AllowablePressure) is not null)
        {
            return checks;
        }

        Stratum governing = strata.First(stratum => Limits.BasePressure(stratum.Layer.Kind, isNormal)?.SiValue == usual?.SiValue);
        if (governing != strata[0])
        {
            checks[0] = checks[0].WithNote(new Text(
                $"The limit is that of {governing.Label.English}, within one base width below the base.",
                $"地盤反力度の上限値は、底面から基礎幅の深さ以内にある{governing.Label.Japanese}の値である。"));
        }

        // Below the end of the profile may lie any soil.
        bool mayExceed = peak.SiValue > Limits.BasePressure(Enum.GetValues<SoilKind>(), isNormal)?.SiValue;
        return mayExceed && zone.ShortProfile is Text remedy ? [.. checks, Check.Unmet(remedy)] : checks;
    }

    private static Check DoubtIfLiquefied(Check check, Site site, FoundationOptions options, double depth, double reach)
    {
        var ground = new DesignGround(site, options, SoilState.LiquefiedLevel2, 0);
        Stratum? soft = ground.Between(depth, depth + reach).FirstOrDefault(slice => slice.Reduction is not null).Stratum;
        return soft is null ? check : check.InDoubt(new Text(
            $"Under the base, {soft.Label.English} liquefies, or floats on soil that does. "
            + "The formulas hold for a firm bearing layer only.",
            $"底面下の{soft.Label.Japanese}は液状化するか、液状化層の上にある。照査式は良質な支持層を前提としている。"));
    }
}
