using System.Globalization;
using CsCheck;
using RiverSeismic.Spectra;
using static RiverSeismic.Ground.Tests.Soils;

namespace RiverSeismic.Ground.Tests;

/// <summary>Takes knowledge away from a fully known site: either a requirement becomes unmet, or no result gets kinder.</summary>
public class KnowingLessTests
{
    private const int Cases = 40;

    private static readonly BuriedBody Box =
        new() { BaseDepth = M(4), BaseArea = Area.FromSquareMeters(100), Weight = Force.FromKilonewtons(6000) };

    private static readonly Gen<Random> Seeds = Gen.Int.Select(seed => new Random(seed));

    [Fact]
    public void A_shorter_log() => Compare(random =>
    {
        SoilProfile full = Logged(random);
        double end = 4.5 + (random.NextDouble() * (full.Depth.Meters - 4.5));
        IEnumerable<SoilLayer> layers = full.Strata
            .Where(stratum => stratum.Top.Meters < end)
            .Select(stratum => stratum.Layer with { Thickness = M(Math.Min(end, stratum.Bottom.Meters) - stratum.Top.Meters) });
        return (full, new SoilProfile(full.WaterTableDepth, layers)
        {
            PenetrationTests = [.. full.PenetrationTests.Where(test => test.Depth.Meters < end)],
            Samples = [.. full.Samples.Where(sample => sample.Depth.Meters < end)],
        });
    });

    [Fact]
    public void A_missing_penetration_test() => Compare(random =>
    {
        SoilProfile full = Logged(random);
        return (full, With(full, WithoutOne(full.PenetrationTests, random), full.Samples));
    });

    [Fact]
    public void A_missing_sample() => Compare(random =>
    {
        SoilProfile full = Logged(random);
        return (full, With(full, full.PenetrationTests, WithoutOne(full.Samples, random)));
    });

    [Fact]
    public void A_missing_plasticity_index_or_D10() => Compare(random =>
    {
        SoilProfile full = Logged(random);
        LaboratorySample Forgotten(LaboratorySample sample) => random.Next(4) > 0
            ? sample
            : sample with { Grading = sample.Grading with { PlasticityIndex = null, D10 = null } };
        return (full, With(full, full.PenetrationTests, [.. full.Samples.Select(Forgotten)]));
    });

    [Fact]
    public void An_unknown_age() => Compare(random =>
    {
        int alluvial = random.Next(1, 5);
        string[] rows =
        [
            .. Enumerable.Range(0, 4).Select(_ => string.Create(CultureInfo.InvariantCulture, $"sand,5,{random.Next(2, 49)},18,5,")),
            "sand,5,50,20,5,",
        ];
        SoilProfile Read(Func<int, string> ageOf) => new(M(1), SoilCsv.ReadLayers(
            ("name,thickness,N,unit weight,FC,age\n" + string.Join('\n', rows.Select((row, i) => row + ageOf(i)))).Saved()));
        return (Read(i => i < alluvial ? "alluvial" : "diluvial"), Read(_ => ""));
    });

    [Fact]
    public void A_divided_layer_has_no_higher_D_E_than_in_one_piece() => Seeds.ForAll(Cases, random =>
    {
        SoilProfile logged = Logged(random);
        SoilProfile whole = random.Next(2) == 0 ? logged : SiteOf(1, Sand(random.Next(3, 22), random.Next(2, 25)), Base(5)).Profile;
        IEnumerable<SoilLayer> Halves(SoilLayer layer, double share) =>
            [layer with { Thickness = share * layer.Thickness }, layer with { Thickness = (1 - share) * layer.Thickness, Name = "lower" }];
        IEnumerable<SoilLayer> layers = whole.Layers.SelectMany(layer => Halves(layer, 0.05 + (0.9 * random.NextDouble())));
        Grading known = new() { FinesPercent = 20, D50 = Length.FromMillimeters(0.3) };
        SoilProfile Graded(IEnumerable<SoilLayer> each) =>
            new(whole.WaterTableDepth, each.Select(layer => layer with { Grading = layer.Grading ?? known }))
            {
                PenetrationTests = whole.PenetrationTests,
                Samples = whole.Samples,
            };
        AssertNoHigherReduction(Assess(Graded(whole.Layers)), Assess(Graded(layers)));
    });

    // Some cases must get past the requirements, or the comparison would prove nothing.
    private static void Compare(Func<Random, (SoilProfile Full, SoilProfile Less)> draw)
    {
        int compared = 0;
        Seeds.ForAll(Cases, random =>
        {
            (SoilProfile fullProfile, SoilProfile lessProfile) = draw(random);
            LiquefactionAssessment full = Assess(fullProfile);
            Assert.Empty(Unmet([.. full.Warnings, .. full.Site.Classification.Warnings, .. FirstMode(full).Warnings]));
            if (AssessOrRefuse(lessProfile) is not LiquefactionAssessment less || Unmet(less.Site.Classification.Warnings).Length > 0)
            {
                return;
            }

            Assert.Equal(full.Site.GroundType, less.Site.GroundType);
            if (Unmet(FirstMode(less).Warnings).Length == 0)
            {
                Near.Relative(FirstMode(full).SurfaceDisplacement.SiValue, FirstMode(less).SurfaceDisplacement.SiValue, 1e-9);
            }

            if (Unmet(less.Warnings).Length == 0)
            {
                compared++;
                AssertNoHigherReduction(full, less);
                var known = LiquefactionUplift.Of(full, Box);
                var guessed = LiquefactionUplift.Of(less, Box);
                Assert.True(guessed.SafetyFactor.SiValue <= known.SafetyFactor.SiValue + 1e-9, "The safety against floating rose.");
                Assert.True(guessed.Exemption is null || known.Exemption is not null, "Floating became exempt.");
            }
        });
        Assert.InRange(compared, 5, Cases);
    }

    private static void AssertNoHigherReduction(LiquefactionAssessment full, LiquefactionAssessment less)
    {
        for (double depth = 0.05; depth < less.Site.Profile.Depth.Meters; depth += 0.25)
        {
            foreach (MotionLevel level in full.Levels)
            {
                (double before, double after) = (full.ReductionFactorAt(M(depth), level), less.ReductionFactorAt(M(depth), level));
                Assert.True(after <= before, $"D_E at {depth} m rose from {before} to {after}.");
            }
        }
    }

    private static LiquefactionAssessment Assess(SoilProfile profile) =>
        LiquefactionAssessment.Of(new Site(SeismicZone.A2, profile), Edition.Revised2024);

    // A layer that has lost its only sample is refused, which is no pass either.
    private static LiquefactionAssessment AssessOrRefuse(SoilProfile profile)
    {
        try
        {
            return Assess(profile);
        }
        catch (InvalidInputException error) when (error.Message.Contains("lacks", StringComparison.Ordinal))
        {
            return null;
        }
    }

    private static FirstModeResponse FirstMode(LiquefactionAssessment assessment) =>
        FirstModeResponse.Of(assessment.Site, MotionLevel.Level22);

    private static T[] WithoutOne<T>(IReadOnlyList<T> items, Random random)
    {
        int gone = random.Next(items.Count);
        return [.. items.Where((_, i) => i != gone)];
    }

    private static SoilProfile With(SoilProfile profile, IReadOnlyList<PenetrationTest> tests, IReadOnlyList<LaboratorySample> samples) =>
        new(profile.WaterTableDepth, profile.Layers) { PenetrationTests = tests, Samples = samples };

    // Soft alluvium with a firm lens, on old gravel. Every metre has a test and a sample.
    private static SoilProfile Logged(Random random)
    {
        SoilLayer Soft() =>
            Sand(random.Next(3, 7), 2 + (18 * random.NextDouble()), fines: null) with { Kind = (SoilKind)random.Next(1, 4) };
        SoilProfile bare = SiteOf(random.Next(1, 4), Soft(), Soft(), Sand(2, 50, fines: null), Soft(), Base(8)).Profile;
        double[] depths = [.. Enumerable.Range(1, (int)bare.Depth.Meters - 1).Select(metre => metre + 0.3)];
        Grading GradingAt(double depth) => bare.StratumAt(M(depth)).Layer.Kind switch
        {
            SoilKind.Gravel =>
                new() { FinesPercent = 5, D50 = Length.FromMillimeters(5), D10 = Length.FromMillimeters(0.5 + random.NextDouble()) },
            SoilKind.Clay => new() { FinesPercent = 70, PlasticityIndex = random.Next(5, 40) },
            _ => new() { FinesPercent = random.Next(5, 50), PlasticityIndex = random.Next(0, 30) },
        };
        return With(
            bare,
            [.. depths.Select(depth => Test(depth, random.Next(1, 35)))],
            [.. depths.Select(depth => new LaboratorySample { Depth = M(depth), Grading = GradingAt(depth) })]);
    }
}
