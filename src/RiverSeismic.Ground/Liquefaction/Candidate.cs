namespace RiverSeismic.Ground;

/// <summary>A depth that may need assessing, with what is known of the soil there.</summary>
internal sealed record Candidate(Stratum Stratum, double Depth, double? NValue, bool IsTest)
{
    public const double DeepestWaterTable = 10;

    private const double SampleReach = 1;

    // 6.4.2 asks for tests about every metre. A step of up to this many metres is taken to be that.
    private const double LongestStep = 1.5;
    private const double Deepest = LiquefactionFormulas.DeepestPoint;
    private const double Tolerance = SoilProfile.DepthTolerance;

    public static Text UntestedClay { get; } = new("Cohesive soil, plasticity not tested", "粘性土（塑性指数は未試験）");

    public Grading? Grading { get; private init; }

    /// <summary>The sample that gave the grading, or null if it is the layer's.</summary>
    public LaboratorySample? Sample { get; private init; }

    public double? CyclicStrength { get; private init; }

    public Text? Exemption { get; private init; }

    public bool IsGravel => Grading?.D50 is Length size ? size.Millimeters >= 2 - Tolerance : Stratum.Layer.Kind == SoilKind.Gravel;

    /// <summary>Whether a test that was not made, of plasticity or of D10, might have exempted the point.</summary>
    public bool MayBeExempt => Grading is { FinesPercent: > 35, PlasticityIndex: null }
        || (IsGravel && Grading is { D10: null, FinesPercent: null or <= 10 });

    /// <summary>Whether the point is assessed or exempted on a sample from another depth, for want of one of its own.</summary>
    public bool LacksSample { get; private init; }

    public bool IsExemptByStatement => Exemption is not null && Exemption == Statement;

    private Text? Statement => Stratum.Layer.LiquefactionExemption is Text reason
        ? new Text($"Stated by the engineer: {reason.English}", $"設計者の判断：{reason.Japanese}")
        : null;

    // Condition 2) of 6.4.2(1) is met by test. Gravel may still be too coarse, unless both its sizes were tested.
    private bool IsShownLiquefiable =>
        Grading is { FinesPercent: <= 35 } or { PlasticityIndex: <= 15 } && (!IsGravel || Grading is { D50: not null, D10: not null });

    /// <summary>What the formulas need and nobody gave.</summary>
    public IEnumerable<string> Missing() => Exemption is null && CyclicStrength is null ? MissingForEstimate() : [];

    /// <summary>What the estimate of R_L from the N value needs and nobody gave.</summary>
    public IEnumerable<string> MissingForEstimate()
    {
        if (NValue is null)
        {
            yield return "an N value";
        }

        if (IsGravel ? Grading?.D50 is null : Grading?.FinesPercent is null)
        {
            yield return IsGravel ? "the mean grain size D50" : "the fines content";
        }
    }

    /// <summary>The points of neighbouring strata taken as one layer: its tests down to 20 m, or with none a point every metre.</summary>
    public static IEnumerable<Candidate> In(SoilProfile profile, IReadOnlyList<Stratum> layer, IReadOnlyDictionary<int, double> strengths)
    {
        double water = profile.WaterTableDepth.Meters;
        if (layer[0].TopMeters > Deepest + Tolerance)
        {
            return [];
        }

        List<Candidate> points =
        [
            .. profile.PenetrationTests
                .TakeWhile(test => test.Depth.Meters <= Deepest + Tolerance)
                .Select(test => new Candidate(profile.StratumAt(test.Depth), test.Depth.Meters, test.NValue, true))
                .Where(point => layer.Contains(point.Stratum)),
        ];
        if (!points.Exists(point => point.IsSaturated(water)))
        {
            IEnumerable<double> depths = EveryMetre(Math.Max(layer[0].TopMeters, water), Math.Min(layer[^1].BottomMeters, Deepest));
            points.AddRange(depths.Select(depth => WithoutTest(profile, depth)));
        }

        return points.Select(point => point.Examined(profile, layer, strengths));
    }

    /// <summary>The depths that the profile's series of tests skips. A profile with no test at all rests on its layers' N values.</summary>
    public static IEnumerable<Candidate> Skipped(SoilProfile profile, IReadOnlyDictionary<int, double> strengths)
    {
        if (profile.PenetrationTests.Count == 0)
        {
            yield break;
        }

        double bottom = Math.Min(Deepest, profile.Depth.Meters);
        double[] tested = [0, .. profile.PenetrationTests.Select(test => test.Depth.Meters), double.PositiveInfinity];
        foreach ((double above, double below) in tested.Zip(tested.Skip(1)))
        {
            for (double depth = above + 1; depth < Math.Min(bottom, below - (LongestStep - 1)) - Tolerance; depth++)
            {
                Candidate point = WithoutTest(profile, depth);
                yield return point.Examined(profile, [point.Stratum], strengths);
            }
        }
    }

    private static Candidate WithoutTest(SoilProfile profile, double depth)
    {
        Stratum stratum = profile.StratumAt(Length.FromMeters(depth));
        return new Candidate(stratum, depth, stratum.Layer.NValue, false);
    }

    // At 0.5 m, 1.5 m and so on. A layer too thin to hold one of these is assessed at its middle.
    private static IEnumerable<double> EveryMetre(double top, double bottom) => bottom - top <= Tolerance
        ? []
        : Enumerable.Range(0, (int)LiquefactionFormulas.DeepestPoint)
            .Select(metre => metre + 0.5)
            .Where(depth => depth >= top - Tolerance && depth < bottom - Tolerance)
            .DefaultIfEmpty((top + bottom) / 2);

    private bool IsSaturated(double water) => Depth >= water - Tolerance && Depth > Tolerance;

    private Candidate Examined(SoilProfile profile, IReadOnlyList<Stratum> layer, IReadOnlyDictionary<int, double> strengths)
    {
        Candidate point = this with { CyclicStrength = strengths.TryGetValue(Stratum.Number, out double given) ? given : null };
        point = point.Graded([.. profile.Samples.Where(sample => layer.Contains(profile.StratumAt(sample.Depth)))]);
        if (ExemptionByPlace(profile.WaterTableDepth.Meters) is Text place)
        {
            return point with { Exemption = place, LacksSample = false };
        }

        Text? exemption = point.ExemptionByGrading();
        bool restsOnGrading = exemption is null ? point.CyclicStrength is null : exemption != UntestedClay && Statement is null;
        return point with { Exemption = exemption, LacksSample = point.LacksSample && restsOnGrading };
    }

    private Candidate Graded(LaboratorySample[] samples)
    {
        double Distance(LaboratorySample sample) => Math.Abs(sample.Depth.Meters - Depth);
        bool IsElsewhere(LaboratorySample? sample) => sample is not null && Distance(sample) > (LongestStep / 2) + Tolerance;
        LaboratorySample? Nearest(Func<Grading, bool> isTested, bool layerHasIt) => samples
            .Where(sample => isTested(sample.Grading) && (!layerHasIt || Distance(sample) <= SampleReach + Tolerance))
            .MinBy(Distance);

        Grading? ofLayer = Stratum.Layer.Grading;
        LaboratorySample? sieved = Nearest(tested => tested.FinesPercent is not null || tested.D50 is not null, ofLayer is not null);
        Grading? grading = sieved?.Grading ?? ofLayer;
        bool lacksSample = ofLayer is null && IsElsewhere(sieved);

        // Clay with no plasticity index is not assessed, so an index that was tested apart from the grading must not be lost.
        if (Stratum.Layer.Kind == SoilKind.Clay && grading?.PlasticityIndex is null)
        {
            LaboratorySample? plastic = Nearest(tested => tested.PlasticityIndex is not null, ofLayer?.PlasticityIndex is not null);
            if ((plastic?.Grading ?? ofLayer)?.PlasticityIndex is double index)
            {
                grading = (grading ?? new Grading()) with { PlasticityIndex = index };
                lacksSample |= ofLayer?.PlasticityIndex is null && grading.FinesPercent is null or > 35 && IsElsewhere(plastic);
            }
        }

        return this with { Grading = grading, Sample = sieved, LacksSample = lacksSample };
    }

    private Text? ExemptionByPlace(double water) => Stratum.Layer switch
    {
        _ when water > DeepestWaterTable + Tolerance => new Text("Water table deeper than 10 m", "地下水位が10mより深い"),
        _ when !IsSaturated(water) => new Text("Above the water table", "地下水位以浅"),
        { Kind: SoilKind.Rock } => new Text("Rock", "岩"),
        { IsAlluvial: false } => new Text("Not alluvial", "沖積層でない"),
        _ => null,
    };

    private Text? ExemptionByGrading() => (Stratum.Layer.Kind, Grading) switch
    {
        (_, { FinesPercent: > 35, PlasticityIndex: > 15 }) => "FC > 35 %, Ip > 15",
        (SoilKind.Clay, { FinesPercent: null, PlasticityIndex: > 15 }) => new Text("Cohesive soil, Ip > 15", "粘性土、Ip > 15"),
        (_, { D50.Millimeters: > 10 + Tolerance }) => "D50 > 10 mm",
        (_, { D10.Millimeters: > 1 + Tolerance }) => "D10 > 1 mm",
        _ when CyclicStrength is not null || IsShownLiquefiable => null,
        _ when Statement is not null => Statement,
        (SoilKind.Clay, null or { FinesPercent: null or > 35, PlasticityIndex: null }) => UntestedClay,
        _ => null,
    };
}
