using RiverSeismic.Sections;
using RiverSeismic.SoilStructure;

namespace RiverSeismic.Checks.PumpStation;

/// <summary>The checks of the body (機場本体), by 5.4.1 and 5.5.1.</summary>
internal static class BodyRules
{
    private static readonly Text DeepBeam = new(
        "One wall, taken as a deep beam whose stirrups are its horizontal bars.", "壁1枚を、水平鉄筋をせん断補強鉄筋とするディープビームとして照査する。");

    public static Check NoMachines { get; } =
        Check.Omitted(new Text("The block carries no main machine.", "このブロックに主要機械設備は設置されていない。"), Cite.Clause("5.5.1"));

    public static IEnumerable<Check> BendingStresses(PumpStationResponse response) => Worst.AtEach(
        [response.Level1], level => EachMember(level, member => Worst.Of(StressCandidates(level, member).SelectMany(place =>
            place.Forces.Section.Strip.CheckStresses(place.Moment, place.Axial, StressCondition.Seismic)
                .Select(check => Anonymous(check).WithNote(place.Whereabouts))))));

    public static IEnumerable<Check> ShearStresses(PumpStationResponse response) => Worst.AtEach([response.Level1], level =>
    [
        .. EachMember(level, member => Worst.Of(MemberShear.Candidates(level, member, response.Options).Select(place =>
            place.Forces.Section.Web(place.Forces.Moment).CheckStress(place.Shear, StressCondition.Seismic)
                .WithNote(place.Whereabouts)
                .WithDetails(MemberShear.Offset(response.Options))))),
        .. EachPanel(level, panel => MemberShear.Web(panel).CheckStress(panel.Shear, StressCondition.Seismic, panel.Height)),
    ]);

    public static IEnumerable<Check> MachineYield(PumpStationResponse response) =>
        EachMachineMember(response, bending => bending.CheckYield());

    public static IEnumerable<Check> MachineDuctility(PumpStationResponse response) => EachMachineMember(
        response,
        bending => bending.CheckDuctility(PumpStationFormulas.DuctilitySafetyFactor.OrGiven(response.Options.DuctilitySafetyFactor)));

    public static IEnumerable<Check> Drifts(PumpStationResponse response)
    {
        Traced<double> limit = PumpStationFormulas.DriftLimit.OrGiven(response.Options.DriftLimit);
        return Worst.AtEach(response.Level2, level => Worst.OverCases(level, state => state.Storeys.Select(storey =>
            UnlessBroken(Check.AtMost(storey.Angle, limit), response, level)
                .At($"storey{storey.Storey}", new Text($"Storey {storey.Storey}", $"第{storey.Storey}層")))));
    }

    public static IEnumerable<Check> Shears(PumpStationResponse response, bool onFullDepth) => Worst.AtEach(response.Level2, level =>
    [
        .. EachMember(level, member => Worst.Of(MemberShear.Candidates(level, member, response.Options).Select(place =>
            place.Forces.Section.Web(place.Forces.Moment)
                .Capacity(MemberShear.Corrections(level.Level, response.BendingAt(level)[member].Yields, place.Forces.Section, onFullDepth))
                .Verify(MemberShear.Demand(place.Shear))
                .WithNote(place.Whereabouts)
                .WithDetails(MemberShear.Offset(response.Options)))))
            .Select(check => CoarseMesh.Qualify(check, level.Warnings)),

        // The analysis keeps an in-plane wall elastic and so cannot show that it does not yield.
        .. EachPanel(level, panel =>
        {
            ShearOptions reversed = MemberShear.Corrections(level.Level, yields: true, panel.Wall.Section, onFullDepth: false);
            return MemberShear.Web(panel).Capacity(reversed with { ShearSpan = panel.Height }).Verify(MemberShear.Demand(panel.Shear));
        }),
    ]);

    public static IEnumerable<Check> Bending(
        PumpStationResponse response, Func<BoxMember, bool> chosen, Func<MemberBending, Check> check) =>
        Worst.AtEach(response.Level2, level => response.BendingAt(level)
            .Where(bending => chosen(bending.Member))
            .Select(bending => check(bending).At(bending.Member.Id, bending.Member.Name)));

    private static IEnumerable<Check> EachMachineMember(PumpStationResponse response, Func<MemberBending, Check> check) =>
        response.Block.MachineMembers.Count > 0 ? Bending(response, response.Block.CarriesMachines, check) : [NoMachines];

    private static IEnumerable<Place> StressCandidates(BoxResponse level, int member) => Place.Candidates(
        level,
        member,
        response => response.ForcesBetween(response.Member.StartFace, response.Member.EndFace),
        forces => Math.Abs(forces.Moment.NewtonMetersPerMeter));

    // The id of a member's check must not depend on whether its concrete or its bars govern.
    internal static Check Anonymous(Check check)
    {
        if (check is not { Demand: Traced<Pressure> demand, Capacity: Traced<Pressure> capacity })
        {
            return check;
        }

        Check plain = check.IsStrict ? Check.Below(demand, capacity) : Check.AtMost(demand, capacity);
        return check.Notes.Aggregate(plain.WithDetails([.. check.Details]), (kept, note) => check switch
        {
            { IsUnmetRequirement: true } => kept.Requiring(note),
            { Verdict: Verdict.Incomplete } => kept.InDoubt(note),
            _ => kept.WithNote(note),
        });
    }

    private static Check UnlessBroken(Check check, PumpStationResponse response, BoxResponse level)
    {
        Text[] broken = [.. response.BendingAt(level).Where(bending => bending.IsPastUltimate).Select(bending => bending.Member.Name)];
        if (broken.Length > 0)
        {
            return check.InDoubt(new Text(
                $"The ultimate curvature or the axial capacity is passed in {Text.Join(broken).English}, whose strength the model keeps.",
                $"{Text.Join(broken).Japanese}で終局曲率又は軸耐力を超えるが、解析では耐力を保持している。"));
        }

        // The analysis looks at every section, and not only at those that bend most.
        return level.Warnings.Where(warning => warning.Id is "box.past-ultimate" or "box.dynamic.tension")
            .Aggregate(check, (kept, warning) => kept.InDoubt(warning.Message));
    }

    private static IEnumerable<Check> EachMember(BoxResponse level, Func<int, Check> check) =>
        level.Members.Select((member, i) => check(i).At(member.Id, member.Name));

    private static IEnumerable<Check> EachPanel(BoxResponse level, Func<InPlaneWallResponse, Check> check) =>
        Worst.OverCases(level, state => state.InPlaneWalls.Select(panel => check(panel).WithNote(DeepBeam).At(panel.Id, panel.Name)));
}
