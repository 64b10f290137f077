namespace RiverSeismic.Piles.Tests;

/// <summary>Piles that the ground holds more strongly than their own steel.</summary>
public class PileTensionTests
{
    private static readonly Dictionary<string, (DesignSection Section, double Kilonewtons)> Kinds = new()
    {
        ["PHC"] = (new PhcSection(M(0.8), M(0.11), PhcClass.A, Area.FromSquareMillimeters(1200), M(0.345)), 1200 * 1.275),
        ["RC"] = (RcSection.Circle(M(0.8), Concrete.C24, BarGrade.SD345, 8, BarSize.D19, Mm(150)), 8 * 286.5 * 0.345),
        ["steel"] = (new SteelPipeSection(Mm(200), Mm(6), SteelGrade.SKK400, Length.Zero), Math.PI * 194 * 6 * 0.235),
    };

    public static TheoryData<string> Names => [.. Kinds.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void At_level_1_a_pull_past_the_tension_capacity_fails(string kind)
    {
        Verdict Under(double share)
        {
            FoundationLoadCase lifted = Case(1e-6, null) with { Vertical = Kn(-9 * share * Kinds[kind].Kilonewtons) };
            CheckReport report = Verify(Group(kind, friction: 1000), lifted);
            Assert.Equal(Verdict.Pass, report["foundation.pile.pull-out.x"].Verdict);
            return Worst.Of(report.Checks.Where(check => check.Id.StartsWith("foundation.pile.stress", StringComparison.Ordinal))).Verdict;
        }

        Assert.Equal((Verdict.Pass, Verdict.Fail), (Under(0.5), Under(1.03)));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void At_level_2_a_pile_may_slide_out_of_the_ground_and_may_not_yield(string kind)
    {
        // Uplift takes a third of the capacity of each pile, and each 18 m of the moment's lever one capacity more from the last row.
        double capacity = Kinds[kind].Kilonewtons;
        Check Under(double moment, double friction)
        {
            FoundationLoadCase loads = Case(0.001, 0.001) with { Vertical = Kn(-3 * capacity), Moment = KnM(moment * capacity) };
            return Verify(Group(kind, friction), loads)["foundation.pile.tension.x"];
        }

        Check yielded = Under(15, friction: 1000);
        Assert.Equal(Verdict.Fail, yielded.Verdict);
        Near.Relative(capacity, yielded.Capacity.SiValue / 1e3, 1e-3);
        Assert.Equal(Verdict.Pass, Under(6, friction: 1000).Verdict);

        // The ground holds nine tenths of the capacity.
        Pile pile = Group(kind, 0).Piles[0].Pile;
        double weight = PileCapacity.Of(pile, M(3), Firm, Options, SoilState.Seismic).PileWeight.Value.Kilonewtons;
        Check slid = Under(12, ((0.9 * capacity) - weight) / (Math.PI * pile.Diameter.Meters * 16));
        Assert.Equal(Verdict.Pass, slid.Verdict);
        Near.Relative(0.9, slid.Ratio.Value, 1e-3);
    }

    private static PileFoundation Group(string kind, double friction) => OnPiles(new Pile
    {
        Method = PileMethod.Driven,
        Segments = [new PileSegment { Length = M(16), Section = Kinds[kind].Section }],
        SkinFriction = new Dictionary<int, Pressure> { [1] = KPa(friction), [2] = KPa(friction) },
    });
}
