using RiverSeismic.Piles;
using RiverSeismic.Sections;
using static RiverSeismic.Checks.Gate.Tests.Gates;

namespace RiverSeismic.Checks.Gate.Tests;

/// <summary>Sound gates pass, and for each check there is a flaw in the description that makes it fail.</summary>
public class FailingCheckTests
{
    private static readonly GateStructure WeakWalls = UShaped.WithPier(pier => pier with { Section = Ringed(8, 1.0, BarSize.D16, 0.2) });

    private static readonly Dictionary<string, Func<CheckReport>> Flaws = new()
    {
        ["gate.stress.column.transverse"] = () => ThinColumns(BarSize.D13).Verify(),
        ["gate.stress.pier.transverse"] = () =>
            SlenderPier.WithPier(pier => pier with { Section = Ringed(8, 1.1, BarSize.D10, 0.3) }).Verify(),
        ["gate.stress.beam.transverse"] = () => (UShaped with { Deck = UShaped.Deck with { TransverseBeam = Beam(BarSize.D10) } }).Verify(),
        ["gate.stress.slab.transverse"] = () => UShaped.WithSlab(_ => Slab(10, 12, 1, BarSize.D10)).Verify(),
        ["gate.shear-stress.beam.flow"] = () =>
            Loaded(Small with { Deck = Small.Deck with { FlowBeam = Beam(BarSize.D32) with { Hoops = new() } } }, 2000).Verify(),
        ["gate.minimum-steel.pier.transverse"] = () =>
            Small.WithPier(pier => pier with { Section = Ringed(8, 1.8, BarSize.D10, 0.3) }).Verify(),
        ["gate.pile-reaction.transverse"] = () =>
            UShaped.OnPiles(Bored with { TipResistance = Pressure.FromKilopascals(1), SkinFriction = Slippery() }).Verify(),
        ["gate.capacity.transverse.l2-2"] = () => ThinColumns(BarSize.D16).Verify(),
        ["gate.capacity.flow.l2-2"] = () => (Small with { Columns = Small.Columns with { FlowHoops = new() } }).Verify(),
        ["gate.residual.transverse.l2-2"] = () => TightGuide(Small).Verify(),
        ["gate.cracking.transverse.l2-2"] = () => FewBars().Verify(),
        ["gate.elastic-columns.transverse.l2-2"] = () =>
            (FewBars() with { Columns = Small.Columns with { Section = Ringed(0.9, 0.9, BarSize.D16, 0.2) } }).Verify(),
        ["gate.column-rotation.transverse.l2-2"] = () =>
            (WeakWalls with { Columns = WeakWalls.Columns with { GivenTransverse = NoDuctility() } }).Verify(),
        ["gate.moment.beam.flow.l2-2"] = () => (Small with { Deck = Small.Deck with { FlowBeam = Beam(BarSize.D16) } }).Verify(),
        ["gate.moment.pier.transverse.l2-2"] = () =>
            Small.WithPier(pier => pier with { Section = Ringed(8, 1.8, BarSize.D22, 0.18) }).Verify(),
        ["gate.moment.slab.transverse.l2-2"] = () => UShaped.WithSlab(_ => Slab(10, 12, 1.5, BarSize.D16)).Verify(),
        ["gate.moment.top-slab.transverse.l2-2"] = () =>
            (Box with { TopSlab = Box.TopSlab with { Section = Ringed(8, 1, BarSize.D10, 0.3) } }).Verify(),
        ["gate.shear.beam.flow.l2-2"] = () =>
            (Small with { Deck = Small.Deck with { FlowBeam = Beam(BarSize.D32) with { Hoops = new() } } }).Verify(),
        ["gate.shear.pier.transverse.l2-2"] = () => Small.WithPier(pier => pier with { TransverseHoops = new() { Width = M(6) } }).Verify(),
        ["gate.shear.slab.transverse.l2-2"] = () => Loaded(UShaped, 600).WithSlab(_ => WithoutStirrups(Slab(10, 12, 0.7))).Verify(),
        ["gate.punching.transverse.l1"] = () => Loaded(Small, 3000).WithSlab(_ => WithoutStirrups(Slab(10, 7, 0.4))).OnPiles().Verify(),
        ["gate.cut-off.pier.transverse.l2-2"] = () => CutOffAt(1.5).Verify(),
        ["gate.dynamic.rotation.column.transverse.l2-2"] = () => Small.Verify(Shaken(6)),
        ["gate.dynamic.axial.column.flow.l2-2"] = () => NarrowPortalUnderTallHouse().Verify(Shaken(2)),
        ["gate.dynamic.residual.column.transverse.l2-2"] = () => TightGuide(Small).Verify(Shaken(2)),
        ["gate.dynamic.shear.column.flow.l2-2"] = () =>
            (Small with { Columns = Small.Columns with { FlowHoops = new() } }).Verify(Shaken(1)),
        ["gate.dynamic.moment.beam.flow.l2-2"] = () =>
            (Small with { Deck = Small.Deck with { FlowBeam = Beam(BarSize.D16) } }).Verify(Shaken(1)),
        ["foundation.base.sliding.flow"] = () => (Small with { Water = Small.Water with { Upstream = M(4.5) } }).Verify(),
    };

    public static TheoryData<string> Ids => [.. Flaws.Keys];

    public static TheoryData<string> SoundGates => ["small", "slender pier", "U-shaped", "box", "on piles", "cut-off"];

    [Theory]
    [MemberData(nameof(SoundGates))]
    public void A_sound_gate_passes(string name)
    {
        var gate = name switch
        {
            "small" => Small,
            "slender pier" => SlenderPier,
            "U-shaped" => UShaped,
            "box" => Box,
            "on piles" => Small.OnPiles(),
            _ => CutOffAt(5.5),
        };

        gate.Verify().ThrowUnlessPassed();
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void A_flaw_fails_its_check(string id)
    {
        var report = Flaws[id]();

        report.Is(Verdict.Fail, id);
        Assert.Contains(id, Assert.Throws<ChecksNotPassedException>(report.ThrowUnlessPassed).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Every_gate_rule_has_a_flaw_that_fails_it() => Assert.All(
        GateRules.Standard.Rules.Where(rule => rule.Id.StartsWith("gate.", StringComparison.Ordinal)),
        rule => Assert.Contains(Flaws.Keys, id => id.StartsWith(rule.Id + ".", StringComparison.Ordinal)));

    [Fact]
    public void An_existing_member_below_its_cracking_strength_can_be_accepted_and_then_passes_that_strength_on()
    {
        var response = FewBars().Run(Draft with { AcceptsUltimateBelowCracking = true });
        var report = GateRules.Standard.Evaluate(response);

        report.Is(Verdict.Omitted, "gate.cracking.transverse.l2-2");
        Assert.Contains(report.Warnings, warning => warning.Id == "gate.below-cracking");
        var result = response.Transverse.Level22.Governing;
        var relation = result.Hinges.Single(hinge => hinge.Member == GateMember.Pier).Relation;
        var expected = result.CapacityCoefficient.Value * relation.Cracking.Moment.SiValue / relation.Ultimate.Moment.SiValue;
        Near.Relative(expected, report["gate.elastic-columns.transverse.l2-2"].Demand.SiValue, 1e-6);
    }

    [Fact]
    public void Performance_3_does_not_ask_that_the_gate_still_runs() =>
        (TightGuide(Small) with { Performance = GatePerformance.Performance3 }).Verify().Is(Verdict.Pass, "gate.residual.transverse.l2-2");

    private static GateStructure ThinColumns(BarSize size) =>
        Small with { Columns = Small.Columns with { Section = Ringed(0.7, 0.7, size, 0.2) } };

    private static GateStructure NarrowPortalUnderTallHouse() => Small with
    {
        Columns = Small.Columns with { FlowOffsets = [M(-1), M(1)], Section = Ringed(0.9, 0.9, BarSize.D19, 0.15) },
        Attachments = [new() { Name = "House", Weight = Kn(400), Level = M(18) }],
    };

    private static GateStructure FewBars() => SlenderPier.WithPier(pier => pier with { Section = Ringed(8, 1.8, BarSize.D10, 0.3) });

    private static GateStructure TightGuide(GateStructure gate) =>
        gate with { Gate = gate.Gate with { TransverseGuide = gate.Gate.TransverseGuide with { GuideWidth = M(8.4005) } } };

    private static GateStructure Loaded(GateStructure gate, double kilonewtons) =>
        gate with { Attachments = [new() { Name = "Hoist", Weight = Kn(kilonewtons), Level = M(10.5) }] };

    private static GateStructure CutOffAt(double level) =>
        SlenderPier.WithPier(pier => pier with { CutOffs = [new BarCutOff(M(level), Ringed(8, 1.1, BarSize.D22, 0.3))] });

    private static Slab WithoutStirrups(Slab slab) =>
        slab with { Overhangs = [.. slab.Overhangs.Select(side => side with { Stirrups = null })] };

    private static Dictionary<int, Pressure> Slippery() => new() { [1] = Pressure.FromKilopascals(10), [2] = Pressure.FromKilopascals(10) };

    private static MemberConstants NoDuctility()
    {
        var hinge = new HingeConstants
        {
            YieldMoment = Torque.FromKilonewtonMeters(1250),
            YieldRotation = Angle.FromRadians(2e-4),
            UltimateRotation = Angle.FromRadians(2.1e-4),
        };
        return new MemberConstants { Foot = hinge, Head = hinge };
    }

    private static GateOptions Shaken(double peak) => Draft with { Records = new GateRecords { Level22 = Noise(peak) } };
}
