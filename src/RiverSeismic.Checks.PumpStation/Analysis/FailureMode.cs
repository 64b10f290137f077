using RiverSeismic.SoilStructure;

namespace RiverSeismic.Checks.PumpStation;

/// <summary>Whether a machine member would yield before it fails in shear, as the commentary of 5.5.1 recommends (P_s ≥ P_u).</summary>
/// <param name="Member">The member.</param>
/// <param name="ShearCapacity">The least P_s0 along it.</param>
/// <param name="BendingStrength">The shear with which both its ends reach their ultimate moments.</param>
internal sealed record FailureMode(BoxMember Member, Traced<Force> ShearCapacity, Traced<Force> BendingStrength)
{
    private static readonly Citation Mechanism = Citation.OwnChoice(new Text(
        "P_u is the shear with ultimate moments at both ends, on top of the shear at rest", "P_u は両端が終局モーメントに達するときのせん断力に常時のせん断力を加えた値とする"));

    public bool FailsInShearFirst => ShearCapacity.SiValue < BendingStrength.SiValue;

    public static IEnumerable<FailureMode> Of(PumpStationResponse response) =>
        (response.Level22.AtRest?.Members ?? []).Where(rest => response.Block.CarriesMachines(rest.Member))
            .Select(rest => Of(rest, response.Options));

    public static Chapter ToChapter(IReadOnlyList<FailureMode> modes) => new(
        new Text("Failure mode of the machine members", "主要機械設備が設置されている部材の破壊形態"),
        new Table(
            new Text("Shear capacity and bending strength, per metre of block", "せん断耐力と曲げ耐力（奥行き1m当たり）"),
            Column.Of(new Text("Member", "部材"), modes.Select(mode => mode.Member.Name)),
            Column.Of("P_s0", Units.Kilonewton, modes.Select(mode => mode.ShearCapacity.Value)),
            Column.Of("P_u", Units.Kilonewton, modes.Select(mode => mode.BendingStrength.Value)),
            Column.Of(
                new Text("Fails first in", "先行する破壊"),
                modes.Select(mode => mode.FailsInShearFirst ? new Text("shear", "せん断") : new Text("bending", "曲げ")))),
        new Calculation(
            new Text("The least favourable member", "最も不利な部材"),
            modes.MaxBy(mode => mode.BendingStrength.SiValue / mode.ShearCapacity.SiValue)!.BendingStrength));

    private static FailureMode Of(MemberResponse rest, PumpStationOptions options)
    {
        BoxMember member = rest.Member;
        IReadOnlyList<StripForces> sections = MemberShear.Sections(rest, options);
        TorquePerLength[] signs = [TorquePerLength.FromNewtonMetersPerMeter(1), TorquePerLength.FromNewtonMetersPerMeter(-1)];
        Traced<Force> capacity = sections.Select(at => at.Section).Distinct()
            .SelectMany(section => signs.Select(sign => section.Web(sign).Capacity().Total))
            .MinBy(total => total.SiValue)!;

        (StripForces start, StripForces end) = (rest.ForcesAt(member.StartFace), rest.ForcesAt(member.EndFace));
        Term Ultimate(StripForces at, TorquePerLength sign) => at.Section.MomentCurvatureAt(at.Axial, sign).Ultimate.Moment;
        Term moments = signs.Select(sign => Ultimate(start, sign) + Ultimate(end, -sign)).MaxBy(sum => sum.SiValue)!;
        Traced<Length> span = Traced.Input("l_0", member.EndFace - member.StartFace, new Text("Clear span", "純径間"));
        Traced<Force> atRest = Traced.Computed(
            "S_0",
            Force.FromNewtons(sections.Max(at => Math.Abs(at.Shear.NewtonsPerMeter))),
            Cite.Analysis,
            new Text("Shear at rest", "常時のせん断力"));
        return new FailureMode(
            member,
            capacity,
            Traced.Formula("P_u", (moments / span) + atRest, Units.Kilonewton, Mechanism, new Text("Bending strength", "曲げ耐力")));
    }
}
