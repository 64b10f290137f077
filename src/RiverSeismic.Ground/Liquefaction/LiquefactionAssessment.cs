using RiverSeismic.Spectra;

namespace RiverSeismic.Ground;

/// <summary>The liquefaction of a site (液状化の判定): F_L at each point down to 20 m, and the reduction D_E of each layer.</summary>
public sealed class LiquefactionAssessment
{
    private const string Subject = "The liquefaction assessment";

    private readonly LiquefactionOptions options;
    private readonly Dictionary<Stratum, LiquefactionPoint[]> undivided;
    private readonly LayerFactors[] level1;
    private readonly LayerFactors[] level2;

    private LiquefactionAssessment(Site site, Edition edition, LiquefactionOptions options, List<Candidate> candidates)
    {
        Site = site;
        Edition = edition;
        this.options = options;
        Levels = edition == Edition.Draft2007 ? [MotionLevel.Level21, MotionLevel.Level22] : [.. Enum.GetValues<MotionLevel>()];
        Dictionary<MotionLevel, Traced<double>> coefficients = Levels.ToDictionary(
            level => level,
            level => new DesignMotion(edition, level, site.GroundType, site.Zone, options.Motion).LiquefactionCoefficient());
        SoilProfile profile = site.Profile;
        Dictionary<int, Traced<double>> strengths = options.CyclicStrengths.ToDictionary(
            given => given.Key,
            given => LiquefactionPoint.GivenStrength(profile, profile.Strata[given.Key - 1], given.Value, candidates, edition));
        LiquefactionPoint PointAt(Candidate candidate) =>
            new(profile, candidate, edition, coefficients, strengths.GetValueOrDefault(candidate.Stratum.Number));
        Points = [.. candidates.Select(PointAt)];
        Assessed = [.. Points.Where(point => point.Exemption is null)];
        undivided = DividedLayers.PointsOf(profile, options.CyclicStrengths, PointAt);
        level1 = [.. site.Profile.Strata.Select(stratum => FactorsOf(stratum, MotionLevel.Level1, options.Level1ReductionFactors))];
        level2 = [.. site.Profile.Strata.Select(stratum => FactorsOf(stratum, MotionLevel.Level21, options.Level2ReductionFactors))];
        Warnings = [.. LiquefactionWarnings.On(this, [.. Candidate.Skipped(profile, options.CyclicStrengths)])];
    }

    /// <summary>The site.</summary>
    public Site Site { get; }

    /// <summary>The edition whose formulas and seismic coefficients were used.</summary>
    public Edition Edition { get; }

    /// <summary>The motions that the edition assesses. The 2007 edition leaves out level 1.</summary>
    public IReadOnlyList<MotionLevel> Levels { get; }

    /// <summary>The points by depth, with those that are exempt.</summary>
    public IReadOnlyList<LiquefactionPoint> Points { get; }

    /// <summary>What the assessment lacks or assumes. A report needs those of <see cref="Site.Classification"/> too.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    internal IReadOnlyList<LiquefactionPoint> Assessed { get; }

    internal bool UsesWeakestPoint => options.UsesWeakestPoint;

    internal double? GivenPorePressureRatio => options.PorePressureRatio;

    /// <summary>Assesses a site.</summary>
    /// <exception cref="InvalidInputException">
    /// Names each layer that needs assessing and lacks an N value, a fines content or D50.
    /// </exception>
    public static LiquefactionAssessment Of(Site site, Edition edition, LiquefactionOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(site);
        var faults = new InputFaults(Subject);
        faults.Defined(edition, "the edition");
        options = (options ?? new LiquefactionOptions()).ValidatedCopy(faults, site.Profile);
        List<Candidate> candidates =
            [.. site.Profile.Strata.SelectMany(stratum => Candidate.In(site.Profile, [stratum], options.CyclicStrengths))];
        foreach (IGrouping<Stratum, Candidate> layer in candidates.GroupBy(candidate => candidate.Stratum))
        {
            string missing = string.Join(" and ", layer.SelectMany(candidate => candidate.Missing()).Distinct());
            faults.Require(
                missing.Length == 0,
                $"{layer.Key.Label} is saturated alluvium within 20 m, and lacks {missing}. Give it, or mark the layer as not alluvial.");
        }

        faults.Include(() => _ = site.Classification);
        faults.ThrowIfAny();
        return new LiquefactionAssessment(site, edition, options, candidates);
    }

    /// <summary>Whether F_L is 1 or less at any point. For level 1 of the 2007 edition, the level 2 motions decide.</summary>
    public bool Liquefies(MotionLevel level)
    {
        MotionLevel[] motions = Levels.Contains(level) ? [level] : SoilReduction.MotionsFor(Edition, level);
        return Assessed.Any(point => motions.Any(motion => point.At(motion)!.Liquefies));
    }

    /// <summary>Whether any layer has D_E below 1, so that a foundation must be verified both with and without liquefaction.</summary>
    public bool Reduces(MotionLevel level) => FactorsFor(level).Any(factors => factors.Least.SiValue < 1);

    /// <summary>
    /// D_E of a whole layer (土質定数の低減係数): the smaller of its parts above and below 10 m. Both level 2 motions take the smaller
    /// of their two values.
    /// </summary>
    public Traced<double> ReductionFactor(Stratum stratum, MotionLevel level)
    {
        ArgumentNullException.ThrowIfNull(stratum);
        return Site.Profile.Strata.ElementAtOrDefault(stratum.Number - 1) == stratum
            ? FactorsFor(level)[stratum.Number - 1].Least
            : throw new InvalidInputException($"{Subject}: {stratum.Label} belongs to another profile than the one that was assessed.");
    }

    /// <summary>D_E at a depth: that of the layer's part there. Unless it is given, it is 1 above the water table and below 20 m.</summary>
    public Traced<double> ReductionFactorAt(Length depth, MotionLevel level)
    {
        LayerFactors factors = FactorsFor(level)[Site.Profile.StratumAt(depth).Number - 1];
        double meters = depth.Meters;
        bool isOutOfReach = meters < Site.Profile.WaterTableDepth.Meters || meters > LiquefactionFormulas.DeepestPoint;
        if (isOutOfReach && factors.Least.Origin != Origin.Given)
        {
            return SoilReduction.None(Edition, new Text("Above the water table, or deeper than 20 m", "地下水位以浅又は20m以深"));
        }

        return (meters > LiquefactionFormulas.ShallowBand ? factors.Deep : factors.Shallow) ?? factors.Least;
    }

    /// <summary>The soil log with F_L, the tables of points and layers, and the calculation at the weakest point, for a report.</summary>
    public IReadOnlyList<Block> ToBlocks() => [.. LiquefactionBlocks.Of(this)];

    private LayerFactors[] FactorsFor(MotionLevel level) => level switch
    {
        MotionLevel.Level1 => level1,
        MotionLevel.Level21 or MotionLevel.Level22 => level2,
        _ => throw new ArgumentOutOfRangeException(nameof(level)),
    };

    private LayerFactors FactorsOf(Stratum stratum, MotionLevel level, IReadOnlyDictionary<int, double> given)
    {
        LayerFactors derived = DerivedFactorsOf(stratum, level);
        if (!given.TryGetValue(stratum.Number, out double factor))
        {
            return derived;
        }

        var title = new Text("reduction of the soil constants", "土質定数の低減係数");
        return new LayerFactors(Traced.Given("D_E", factor, stratum.Title(title)).InPlaceOf(derived.Least), null, null);
    }

    private LayerFactors DerivedFactorsOf(Stratum stratum, MotionLevel level)
    {
        MotionLevel[] motions = SoilReduction.MotionsFor(Edition, level);
        Traced<double>? From(IEnumerable<LiquefactionPoint> layer, bool deep) => layer.Where(point => point.IsDeep == deep).ToList() switch
        {
            [] => null,
            var points when options.UsesWeakestPoint =>
                SoilReduction.Least(points.Select(point => SoilReduction.FromMeans(Edition, level, motions, [point]))),
            var points => SoilReduction.FromMeans(Edition, level, motions, points),
        };

        // Were its samples tested in full, a part might have no assessed point, and would then take the D_E of the other part.
        Traced<double>? WithDoubts(LiquefactionPoint[] layer, bool deep)
        {
            Traced<double>? part = From(layer, deep);
            bool mayBeEmpty = layer.All(point => point.IsDeep != deep || point.Candidate is { MayBeExempt: true, Sample: not null });
            return part is not null && mayBeEmpty ? SoilReduction.Least([part, From(layer, !deep) ?? part]) : part;
        }

        Traced<double>? PartOf(bool deep)
        {
            Traced<double>? own = WithDoubts([.. Assessed.Where(point => point.Stratum == stratum)], deep);
            LiquefactionPoint[] whole = DividedLayers.Reaches(Site.Profile, stratum, deep) ? undivided.GetValueOrDefault(stratum, []) : [];
            Traced<double>? shared = WithDoubts(whole, deep) ?? From(whole, !deep);
            return shared is null || own?.SiValue <= shared.SiValue ? own : shared.WithNote(DividedLayers.NoteOn(stratum));
        }

        Traced<double>? shallow = PartOf(deep: false);
        Traced<double>? deep = PartOf(deep: true);
        Traced<double> least = shallow is null && deep is null
            ? SoilReduction.None(Edition, Text.Join(stratum.Label, new Text("needs no assessment", "液状化の判定対象外")))
            : SoilReduction.Least(new[] { shallow, deep }.OfType<Traced<double>>());
        return new LayerFactors(least, shallow, deep);
    }

    private sealed record LayerFactors(Traced<double> Least, Traced<double>? Shallow, Traced<double>? Deep);
}
