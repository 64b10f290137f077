using RiverSeismic.Sections;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>The shear of each section at level 2. Forces and capacities are those of one member.</summary>
internal static class ShearChecks
{
    private const string WithinHeightSymbol = "r_H";

    private static readonly Citation Response = Clauses.Section("2.7");

    private static readonly Citation ExistingHoops = Citation.OwnChoice(new Text(
        "beside the Note's ratio, that with only the hoops within the member's height is shown; it does not decide the verdict",
        "資料による照査比に加え、部材の高さの範囲にある帯鉄筋のみによる照査比を参考に示す。判定には用いない"));

    private static readonly Text JudgedByCapacity = new(
        "Its failure mode is not flexure, so the check of the lateral capacity stands for this one.", "曲げ破壊型以外の部材であり、地震時保有水平耐力の照査による。");

    /// <summary>A member that has yielded takes P_s, and the others P_s0.</summary>
    public static IEnumerable<Candidate> Of(Level2Case result) =>
        from forces in result.DesignForces(result.Design.Acting)
        where forces.Probe.ChecksShear
        let isBrittle = forces.Member == result.YieldingMember && result.FailureMode != FailureMode.Flexure
        let motion = result.Design.HasYielded(forces.Probe.Carrier) ? result.Motion : (MotionLevel?)null
        let check = isBrittle
            ? OfBrittleMember(result, forces)
            : Verify(result, forces.Probe, forces.Si, motion, Response, result.Design.PassedOn)
        let clause = forces.Member == GateMember.Slab ? Clauses.Section("2.9") : Response
        select new Candidate(forces.Member, check.Citing(clause), forces.Name, result.Name);

    /// <summary>The mean of the records' peaks.</summary>
    public static IEnumerable<Candidate> Of(DynamicCase result) =>
        from peaks in result.Sections
        let probe = peaks[0].Probe
        let mean = peaks.Average(peak => Math.Abs(peak.AtShear.Shear))
        let motion = result.Yields(probe.Member) ? result.Motion : (MotionLevel?)null
        from sign in peaks.Select(peak => peak.AtShear.Sign).Distinct()
        let check = Verify(result.Static, probe, new Forces(0, mean, sign), motion, Clauses.TimeHistory, result.Damping)
        select new Candidate(probe.Member, check.Citing(Clauses.TimeHistory), probe.Name, result.Static.Name);

    /// <summary>The ratio with only the hoops that exist, where d / 1.15 exceeds the member's height.</summary>
    public static double? RatioWithinHeight(Check check) =>
        check.Details.FirstOrDefault(value => value.Symbol == WithinHeightSymbol)?.SiValue;

    private static Check Verify(Level2Case result, Probe probe, Forces forces, MotionLevel? motion, Citation source, Traced cause)
    {
        Traced<Force> shear = ShearOf(probe, forces, source, cause);
        Check check = probe.Section.ShearCapacity(forces.Sign, motion).Verify(shear);
        return WithExistingHoops(check, shear, result, probe, forces.Sign, motion);
    }

    /// <summary>It must stay below k_ha, so its shear is taken at k_h, from the pushover.</summary>
    private static Check OfBrittleMember(Level2Case result, MemberForces atCapacity)
    {
        (PushPoint before, PushPoint after, double share) = result.Path.Locate(point => point.Coefficient, result.Coefficient);
        Probe probe = atCapacity.Probe;
        (Forces from, Forces to) = (probe.Read(before.State, before.Shaking), probe.Read(after.State, after.Shaking));
        Forces forces = from + ((to - from) * share);
        Check omitted = Check.Omitted(JudgedByCapacity, Response);
        return result.Coefficient.SiValue > result.CapacityCoefficient.SiValue
            ? omitted
            : WithExistingHoops(omitted, ShearOf(probe, forces, Response, result.Coefficient), result, probe, forces.Sign, motion: null);
    }

    private static Traced<Force> ShearOf(Probe probe, Forces forces, Citation source, Traced cause) => Traced.Computed(
        "S", Force.FromNewtons(Math.Abs(forces.Shear) / probe.Section.Count), source, new Text("Shear force", "せん断力"), cause);

    /// <summary>Equation 2.4.3 counts hoops over d / 1.15, and the Note's example does so in a pier that is not as high as that.</summary>
    private static Check WithExistingHoops(Check check, Traced<Force> shear, Level2Case result, Probe probe, int sign, MotionLevel? motion)
    {
        GateStructure structure = result.Path.Frame.Plane.Structure;
        Length height = probe.Member == GateMember.Pier ? structure.Piers[probe.Carrier.Index].Height : structure.Columns.Height;
        ShearSection web = probe.Section.Web(sign);
        if (!probe.IsUpright || web.Stirrups.Count == 0 || web.EffectiveDepth / 1.15 <= height)
        {
            return check;
        }

        Term capacity = probe.Section.ShearCapacity(sign, motion, height).Verify(shear).Capacity!;
        var title = new Text("Shear ratio with only the hoops that exist", "実在する帯鉄筋のみによるせん断の照査比");
        Traced<double> ratio = Traced.Formula(WithinHeightSymbol, shear / capacity, Units.None, ExistingHoops, title);
        return check.WithDetails(ratio).WithNote(new Text(
            FormattableString.Invariant(
                $"d / 1.15 exceeds the height. With only the hoops that exist, the ratio is {ratio.SiValue:0.000}."),
            FormattableString.Invariant($"d/1.15 が部材の高さを超える。実在する帯鉄筋のみによる照査比は {ratio.SiValue:0.000} である。")));
    }
}
