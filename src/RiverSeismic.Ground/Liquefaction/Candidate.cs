namespace RiverSeismic.Ground;

/// <summary>A depth that may need assessing, with what is known of the soil there.</summary>
internal sealed record Candidate(Stratum Stratum, double Depth, double? NValue, bool IsTest)
{
    public const double DeepestWaterTable = 10;

    private const double SampleReach = 1;
    private const double Tolerance = SoilProfile.DepthTolerance;

    public static Text UntestedClay { get; } = new("Cohesive soil, plasticity not tested", "粘性土（塑性指数は未試験）");

    public Grading? Grading { get; private init; }

    public double? CyclicStrength { get; private init; }

    public Text? Exemption { get; private init; }

    public bool IsGravel => Grading?.D50 is Length size ? size.Millimeters >= 2 - Tolerance : Stratum.Layer.Kind == SoilKind.Gravel;

    // Condition 2) of 6.4.2(1) is met by test. Gravel may still be too coarse, unless both its sizes were tested.
    private bool IsShownLiquefiable =>
        Grading is { FinesPercent: <= 35 } or { PlasticityIndex: <= 15 } && (!IsGravel || Grading is { D50: not null, D10: not null });

    /// <summary>What the formulas need and nobody gave.</summary>
    public IEnumerable<string> Missing()
    {
        if (Exemption is not null || CyclicStrength is not null)
        {
            yield break;
        }

        if (NValue is null)
        {
            yield return "an N value";
        }

        if (IsGravel ? Grading?.D50 is null : Grading?.FinesPercent is null)
        {
            yield return IsGravel ? "the mean grain size D50" : "the fines content";
        }
    }

    /// <summary>The tests down to 20 m, and a point every metre in a saturated layer that has none.</summary>
    public static IEnumerable<Candidate> AllOf(SoilProfile profile, IReadOnlyDictionary<int, double> cyclicStrengths)
    {
        const double Deepest = LiquefactionFormulas.DeepestPoint;
        ILookup<Stratum, PenetrationTest> tests = profile.PenetrationTests
            .Where(test => test.Depth.Meters <= Deepest + Tolerance)
            .ToLookup(test => profile.StratumAt(test.Depth));
        ILookup<Stratum, LaboratorySample> samples = profile.Samples.ToLookup(sample => profile.StratumAt(sample.Depth));
        double water = profile.WaterTableDepth.Meters;
        foreach (Stratum stratum in profile.Strata)
        {
            List<Candidate> points = [.. tests[stratum].Select(test => new Candidate(stratum, test.Depth.Meters, test.NValue, true))];
            if (!points.Exists(point => point.IsSaturated(water)))
            {
                IEnumerable<double> depths = EveryMetre(Math.Max(stratum.TopMeters, water), Math.Min(stratum.BottomMeters, Deepest));
                points.AddRange(depths.Select(depth => new Candidate(stratum, depth, stratum.Layer.NValue, false)));
            }

            double? given = cyclicStrengths.TryGetValue(stratum.Number, out double strength) ? strength : null;
            foreach (Candidate point in points)
            {
                Candidate graded = point with { Grading = point.NearestGrading(samples[stratum]), CyclicStrength = given };
                yield return graded with { Exemption = graded.FindExemption(water) };
            }
        }
    }

    // At 0.5 m, 1.5 m and so on. A layer too thin to hold one of these is assessed at its middle.
    private static IEnumerable<double> EveryMetre(double top, double bottom) => bottom - top <= Tolerance
        ? []
        : Enumerable.Range(0, (int)LiquefactionFormulas.DeepestPoint)
            .Select(metre => metre + 0.5)
            .Where(depth => depth >= top - Tolerance && depth < bottom - Tolerance)
            .DefaultIfEmpty((top + bottom) / 2);

    private bool IsSaturated(double water) => Depth >= water - Tolerance && Depth > Tolerance;

    private Grading? NearestGrading(IEnumerable<LaboratorySample> samples)
    {
        double Distance(LaboratorySample sample) => Math.Abs(sample.Depth.Meters - Depth);
        LaboratorySample? nearest = samples
            .Where(sample => sample.Grading.FinesPercent is not null || sample.Grading.D50 is not null)
            .MinBy(Distance);
        Grading? Prefer(LaboratorySample? sample, Grading? ofLayer) =>
            sample is not null && Distance(sample) <= SampleReach + Tolerance ? sample.Grading : ofLayer ?? sample?.Grading;
        Grading? grading = Prefer(nearest, Stratum.Layer.Grading);
        if (Stratum.Layer.Kind != SoilKind.Clay || grading?.PlasticityIndex is not null)
        {
            return grading;
        }

        // Clay with no plasticity index is exempt, so an index that was tested apart from the grading must not be lost.
        Grading? plastic = Prefer(
            samples.Where(sample => sample.Grading.PlasticityIndex is not null).MinBy(Distance),
            Stratum.Layer.Grading is { PlasticityIndex: not null } tested ? tested : null);
        return plastic is null ? grading : (grading ?? new Grading()) with { PlasticityIndex = plastic.PlasticityIndex };
    }

    private Text? FindExemption(double water) => (Stratum.Layer, Grading) switch
    {
        _ when water > DeepestWaterTable + Tolerance => new Text("Water table deeper than 10 m", "地下水位が10mより深い"),
        _ when !IsSaturated(water) => new Text("Above the water table", "地下水位以浅"),
        ({ Kind: SoilKind.Rock }, _) => new Text("Rock", "岩"),
        ({ IsAlluvial: false }, _) => new Text("Not alluvial", "沖積層でない"),
        (_, { FinesPercent: > 35, PlasticityIndex: > 15 }) => "FC > 35 %, Ip > 15",
        ({ Kind: SoilKind.Clay }, { FinesPercent: null, PlasticityIndex: > 15 }) => new Text("Cohesive soil, Ip > 15", "粘性土、Ip > 15"),
        (_, { D50.Millimeters: > 10 + Tolerance }) => "D50 > 10 mm",
        (_, { D10.Millimeters: > 1 + Tolerance }) => "D10 > 1 mm",
        ({ LiquefactionExemption: Text reason }, _) when !IsShownLiquefiable && CyclicStrength is null =>
            new Text($"Stated by the engineer: {reason.English}", $"設計者の判断：{reason.Japanese}"),
        ({ Kind: SoilKind.Clay }, null or { FinesPercent: null or > 35, PlasticityIndex: null }) when CyclicStrength is null =>
            UntestedClay,
        _ => null,
    };
}
