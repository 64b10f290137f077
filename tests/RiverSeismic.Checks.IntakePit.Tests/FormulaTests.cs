using RiverSeismic.Sections;
using static RiverSeismic.Checks.IntakePit.Tests.Pits;

namespace RiverSeismic.Checks.IntakePit.Tests;

/// <summary>The bounds and branches that the figures of the example do not reach.</summary>
public class FormulaTests
{
    private static readonly PitWall Wall = new()
    {
        Thickness = M(1),
        ClearHeight = M(8),
        Height = M(10),
        SteelRatio = Ratio.FromPercent(0.5),
        ConcreteStrength = Pressure.FromMegapascals(24),
        YieldStrength = Pressure.FromMegapascals(400),
        AxialStress = Pressure.Zero,
    };

    // With d = 1 m and 1 % of steel, β_d = β_p = 1; f′cd is 27 N/mm², so f_vcd is 0.6.
    private static readonly PitShearSection Plain = new()
    {
        Web = new ShearSection
        {
            Width = M(1),
            EffectiveDepth = M(1),
            TensionSteel = Area.FromSquareCentimeters(100),
            Concrete = new Concrete(Pressure.FromMegapascals(27 * 1.3)),
        },
        Thickness = M(1.2),
        Moment = Torque.FromKilonewtonMeters(-400),
        Axial = Force.Zero,
        HasYieldedBothWays = false,
    };

    [Theory]
    [InlineData(-1, 0.032006, Verdict.Pass)]
    [InlineData(0, 0.032006, Verdict.Pass)]
    [InlineData(2.4, 0.014, Verdict.Pass)]
    [InlineData(3.0, 0.0094985, Verdict.Incomplete)]
    public void TheLimitDriftFallsWithAxialStressAndDoesNotPassBeyondItsRange(double stress, double overK, Verdict verdict)
    {
        PitLimitDrift limit = IntakePitFormulas.LimitDrift(Wall with { AxialStress = Pressure.FromMegapascals(stress) });

        Near.Relative(0.84 * 0.8 * overK, limit.Limit.Value, 1e-6);
        Assert.Equal(verdict, limit.Verify(M(0.01)).Verdict);
        Assert.Equal(Verdict.Fail, limit.Verify(M(-0.2)).Verdict);
    }

    [Theory]
    [InlineData(-400, 1000, 1.5)]
    [InlineData(400, 9000, 2)]
    [InlineData(400, -500, 0.5)]
    [InlineData(400, -9000, 0)]
    [InlineData(0, 1, 2)]
    [InlineData(0, 0, 1)]
    [InlineData(0, -1, 0)]
    public void AxialForceScalesTheConcreteWithinItsBounds(double moment, double axial, double factor)
    {
        PitShearSection section = Plain with { Moment = Torque.FromKilonewtonMeters(moment), Axial = Force.FromKilonewtons(axial) };

        PitShearCapacity capacity = IntakePitFormulas.ShearCapacity(section);

        Near.Absolute(factor * 600 / 1.3, capacity.Total.Value.Kilonewtons, 1e-6);
        Assert.Equal(factor > 0 ? Verdict.Pass : Verdict.Fail, capacity.Verify(Force.FromKilonewtons(-1)).Verdict);
    }

    [Fact]
    public void StirrupsAddUpWithTheirAngleAndEffectivenessAndCountTo400()
    {
        var inclined = new Stirrups(Area.FromSquareCentimeters(2), M(0.2), BarGrade.SD490) { Angle = Angle.FromDegrees(45) };
        var added = new Stirrups(Area.FromSquareCentimeters(2), M(0.2), BarGrade.SD345) { Effectiveness = 0.5 };

        PitShearCapacity capacity = IntakePitFormulas.ShearCapacity(Plain with { Web = Plain.Web with { Stirrups = [inclined, added] } });

        Near.Relative(((400 * Math.Sqrt(2)) + (345 * 0.5)) / 1.15 / 1.1, capacity.Beam.Stirrups.Value.Kilonewtons, 1e-9);
    }

    [Fact]
    public void HeavyStirrupsCannotCarryMoreThanCrushesTheWeb()
    {
        var heavy = new Stirrups(Area.FromSquareCentimeters(40), M(0.1), BarGrade.SD345);

        Check check =
            IntakePitFormulas.ShearCapacity(Plain with { Web = Plain.Web with { Stirrups = [heavy] } }).Verify(Force.FromKilonewtons(6000));

        Near.Relative(1.25e6 * Math.Sqrt(27) / 1.3, check.Capacity.SiValue, 1e-9);
        Assert.Equal(Verdict.Fail, check.Verdict);
    }

    [Fact]
    public void EachGivenFactorActsAndIsMarkedAsGiven()
    {
        var factors =
            new PitSafetyFactors { ConcreteShare = 1.5, CyclicIncrease = 2, ShearAnalysis = 1.5, Structure = 1.1, LimitDrift = 2 };

        Check check = IntakePitFormulas.ShearCapacity(Plain with { HasYieldedBothWays = true }, factors).Verify(Force.FromKilonewtons(100));

        Near.Relative(165.0 / 200, check.Ratio.Value, 1e-9);
        Assert.Equal(
            4, Traced.WithInputs(check.Demand, check.Capacity).Count(value => value.Symbol != "σ_ck" && value.Origin == Origin.Given));
        Near.Relative(IntakePitFormulas.LimitDrift(Wall).Limit.Value / 2, IntakePitFormulas.LimitDrift(Wall, factors).Limit.Value, 1e-12);
    }

    // A beam of 12 m under a uniform load w = 2, with an end moment: M = M_0 + 12 x − x².
    [Theory]
    [InlineData(-24, 2.5359)] // Fixed ends: the moment is zero at 0.2113 of the span.
    [InlineData(0, 6)] // Pinned ends: it peaks at mid-span.
    [InlineData(-3, 6)] // Its zero is nearer than h/2, so the span runs on to the peak.
    [InlineData(-8, 1)] // Its zero is between h/2 and h.
    [InlineData(-50, 6)] // It is never zero.
    public void TheEquivalentSpanEndsWhereTheMomentIsZeroOrPeaks(double endMoment, double expected)
    {
        IEnumerable<(Length, Torque)> diagram = Enumerable.Range(0, 241).Select(i => 0.05 * i)
            .Select(x => (M(x), Torque.FromKilonewtonMeters(endMoment + (12 * x) - (x * x))));

        Near.Absolute(expected, IntakePitFormulas.EquivalentShearSpan(diagram, M(1)).Meters, 1e-3);
    }

    [Fact]
    public void BadInputIsRefused()
    {
        PitWall wall = Wall with { Thickness = M(0), SteelRatio = Ratio.FromPercent(46), Height = M(1) };

        Assert.Equal(3, Assert.Throws<InvalidInputException>(() => IntakePitFormulas.LimitDrift(wall)).Faults.Count);
        Assert.Throws<InvalidInputException>(() => IntakePitFormulas.ShearCapacity(Plain with { ShearSpan = M(0.1) }));
        Assert.Throws<InvalidInputException>(() => IntakePitFormulas.ShearCapacity(Plain, new() { Steel = 0.9 }));
        Assert.Throws<InvalidInputException>(() => IntakePitFormulas.EquivalentShearSpan([], M(1)));
    }
}
