using RiverSeismic.Sections;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>The checks of the ductility method at level 2 (2.6, 2.7 and 2.9).</summary>
internal static class Level2Rules
{
    private static readonly Citation Response = Clauses.Section("2.7");
    private static readonly Citation SlabClause = Clauses.Section("2.9");
    private static readonly Text YieldsLater = new("yields after another pier", "他の堰柱に続いて降伏");

    private static readonly Citation EndHinges =
        Citation.OwnChoice(new Text("a column may hinge at its ends only, as appendix 1 assumes", "付録1の仮定どおり門柱の塑性ヒンジは上下端に限る"));

    private static readonly Citation CutOff = Citation.OwnChoice(new Text(
        "a bar cut-off stays below first yield under 1.1 times the seismic forces", "段落し部は地震時断面力の1.1倍に対して初降伏に達しない"));

    private static readonly Citation Dragged = Citation.OwnChoice(new Text(
        "equation 2.7.3 is applied to each hinge of the columns that a wall drags", "堰柱に追随する門柱の各塑性ヒンジに式(2.7.3)を準用する"));

    private static readonly Text WeakerMayPass = new(
        "The columns yield first, so the pier must stay elastic. A weaker pier would yield first, and be judged by its ductility instead.",
        "門柱が先に降伏するため、堰柱は弾性範囲にとどまる必要がある。これより耐力が小さく先に降伏する堰柱は、塑性変形性能により照査される。");

    private static readonly Text NoPierYields = new("The columns are damaged before a pier is.", "門柱の損傷が堰柱に先行する。");
    private static readonly Text NoWallDrags = new("No wall that shares the deck with another yields first.", "操作台を共有する堰柱の降伏は先行しない。");
    private static readonly Text NoCutOff = new("No bars are cut off.", "段落し部はない。");

    public static Text NoLevel2 { get; } = new("Performance 1 is verified at level 1 only.", "耐震性能1はレベル1地震動に対してのみ照査する。");

    public static Text NoElasticSection { get; } = new("Every section that is checked has a hinge.", "照査断面はすべて塑性ヒンジ部である。");

    public static IEnumerable<Rule<GateResponse>> All =>
    [
        Make("gate.capacity", (_, result) => [Capacity(result), .. LaterCapacities(result)])
            .Titled("Level 2: lateral capacity", "レベル2 地震時保有水平耐力").Citing(Clauses.Equation("2.7.5")),
        Make("gate.residual", (_, result) => [Residual(result), .. LaterResiduals(result)])
            .Titled("Level 2: residual displacement", "レベル2 残留変位").Citing(Clauses.Equation("2.7.10")),
        Make("gate.cracking", (response, result) => [Cracking(response, result)])
            .Titled("Level 2: ultimate moment above cracking", "レベル2 終局耐力とひび割れ耐力").Citing(Clauses.Pushover),
        Make("gate.elastic-columns", (_, result) => ElasticColumns(result), NoPierYields)
            .Titled("Level 2: the columns outlast the pier", "レベル2 堰柱降伏時の門柱").Citing(Clauses.Equation("2.7.11")),
        Make("gate.column-rotation", ColumnRotations, NoWallDrags)
            .Titled("Level 2: columns that follow a yielded wall", "レベル2 堰柱降伏後の門柱の回転角").Citing(Dragged),
        Make("gate.moment", (_, result) => Moments(result), NoElasticSection)
            .Titled("Level 2: moment of an elastic member", "レベル2 弾性部材の曲げモーメント").Citing(Response),
        Make("gate.shear", (_, result) => ShearChecks.Of(result))
            .Titled("Level 2: shear", "レベル2 せん断力").Citing(Response),
        Make("gate.cut-off", (_, result) => CutOffs(result), NoCutOff)
            .Titled("Level 2: moment at a bar cut-off", "レベル2 段落し部の曲げモーメント").Citing(CutOff),
    ];

    /// <summary>One check for each kind of member, direction and motion, or a stand-in where a motion has no candidate.</summary>
    public static IEnumerable<Check> ForEachMotion(
        GateResponse response,
        Func<MotionResponse, IEnumerable<Candidate>> candidates,
        Func<DirectionResponse, MotionResponse, Check> ifNone) =>
        from direction in response.Directions
        from motion in direction.Level2
        let worst = Worst.ByMember(candidates(motion)).ToArray()
        from check in worst.Length > 0 ? worst : [ifNone(direction, motion)]
        select check.At(direction.Direction.ToId(), direction.Direction.ToText()).At(motion.Motion.ToId(), motion.Motion.ToText())
            .UnlessComplete(motion.IsComplete);

    public static bool HasLevel2(GateResponse response) => response.Structure.Performance != GatePerformance.Performance1;

    /// <summary>The rule is omitted, with the reason, for each direction and motion in which it finds nothing to check.</summary>
    private static Rule<GateResponse> Make(
        string id, Func<GateResponse, Level2Case, IEnumerable<Candidate>> candidates, Text? otherwise = null)
    {
        IEnumerable<Check> Checks(GateResponse response) => ForEachMotion(
            response,
            motion => motion.Cases.SelectMany(result => candidates(response, result)),
            (_, motion) =>
                motion.Cases.Count == 0 || otherwise is null ? Check.Incomplete(Worst.NoAnswer) : Check.Omitted(otherwise, Response));
        return Rule.ForEach<GateResponse>(id, Checks).When(HasLevel2, NoLevel2);
    }

    private static Candidate Capacity(Level2Case result)
    {
        Check check = Check.AtMost(result.Coefficient, result.CapacityCoefficient)
            .Citing(Clauses.Equation(result.YieldingMember == GateMember.Column ? "2.7.5" : "2.7.13"));
        return new Candidate(null, check, OutcomeText.Of(result), result.Name);
    }

    private static Candidate Residual(Level2Case result)
    {
        Check check = result.Ductility is GateDuctility ductility
            ? Check.AtMost(ductility.ResidualDisplacement, ductility.AllowableResidual)
            : Check.Omitted(new Text("A member that fails in shear must stay elastic.", "曲げ破壊型以外は弾性範囲内とするため残留変位は生じない。"), Response);
        return new Candidate(null, check, result.YieldingMember.ToText(), result.Name);
    }

    private static IEnumerable<Candidate> LaterCapacities(Level2Case result) =>
        from pier in result.Design.LaterPiers
        let check = Check.AtMost(pier.Coefficient, pier.CapacityCoefficient).Citing(Clauses.Equation("2.7.13"))
        select new Candidate(null, check, pier.Foot.Name, YieldsLater, result.Name);

    private static IEnumerable<Candidate> LaterResiduals(Level2Case result) =>
        from pier in result.Design.LaterPiers
        let check = Check.AtMost(pier.Ductility.ResidualDisplacement, pier.Ductility.AllowableResidual)
        select new Candidate(null, check, pier.Foot.Name, YieldsLater, result.Name);

    private static Candidate Cracking(GateResponse response, Level2Case result)
    {
        PlasticHinge hinge = result.Hinges.Where(each => each.Member == result.YieldingMember)
            .MaxBy(each => (each.Relation.Cracking?.Moment.SiValue ?? 0) / each.Relation.Ultimate.Moment.SiValue)!;
        MomentCurvature relation = hinge.Relation;
        var ignored = new Text("M_u is below M_c; the cracking strength of this existing member is ignored.", "既設部材のため、ひび割れ耐力を無視する。");
        Check check = relation.Cracking is null
            ? Check.Omitted(new Text("The permanent tension has already cracked it.", "常時の軸引張力でひび割れが生じている。"), Clauses.Pushover)
            : relation.IsWeakerThanCracking && response.Options.AcceptsUltimateBelowCracking
            ? Check.Omitted(ignored, Clauses.Pushover).WithDetails(relation.Cracking.Moment, relation.Ultimate.Moment)
            : Check.AtMost(relation.Cracking.Moment, relation.Ultimate.Moment);
        return new Candidate(null, check, hinge.Name);
    }

    private static IEnumerable<Candidate> ElasticColumns(Level2Case result) => result.YieldingMember == GateMember.Pier
        ? [new Candidate(null, Check.AtMost(result.Design.PassedOn, result.OtherCapacityCoefficient), result.Name)]
        : [];

    private static bool ColumnsFollowWall(Level2Case result) =>
        result.YieldingMember == GateMember.Pier && result.Path.Frame.Plane.PierCount > 1;

    /// <summary>A wall that yields alone drags its columns against the others, whatever their strength.</summary>
    private static IEnumerable<Candidate> ColumnRotations(GateResponse response, Level2Case result) =>
        result.Design.ColumnRotations.Where(_ => ColumnsFollowWall(result)).Select(each =>
        {
            Traced<Angle> rotation =
                Traced.Computed("θ", Angle.FromRadians(each.Rotation), Clauses.Pushover, new Text("Rotation of the hinge", "回転角"));
            Traced<Angle> allowable = SectionChecks.AllowableRotation(
                each.Yield, each.Plastic, GateFormulas.SafetyFactor(response.Structure.Performance, result.Motion));
            return new Candidate(null, Check.AtMost(rotation, allowable), each.Name, result.Name);
        });

    /// <summary>The sections that have no hinge, or whose hinge must not be needed.</summary>
    private static IEnumerable<MemberForces> ElasticSections(Level2Case result) =>
        result.DesignForces(result.Design.Acting).Where(forces =>
        forces.Probe.Station == Station.Span
        || (forces.Probe.Station != Station.CutOff && forces.Member == GateMember.Pier && result.YieldingMember == GateMember.Column));

    private static IEnumerable<Candidate> Moments(Level2Case result) => ElasticSections(result).Select(forces =>
    {
        MemberSection section = forces.Probe.Section;
        Traced[] causes = [result.Design.PassedOn];
        HingeLaw? given = result.Path.Frame.Hinges.Find(hinge =>
            hinge.Law.IsGiven && hinge.Probe.Carrier == forces.Probe.Carrier && hinge.Probe.Station == forces.Probe.Station)?.Law;
        Check check = forces.Member switch
        {
            GateMember.Pier when given is not null =>
                Check.AtMost(SectionChecks.Moment(section, forces.Si.Moment, Response, causes), given.Hinge.YieldMoment),
            GateMember.Pier or GateMember.Column => SectionChecks.BelowUltimate(section, forces.Si, result.Motion, Response, causes),
            _ => SectionChecks.BelowYield(section, forces.Si, result.Motion, Response, causes),
        };
        Citation clause = forces.Member switch
        {
            GateMember.Pier => Clauses.Equation("2.7.6"),
            GateMember.Slab => SlabClause,
            GateMember.Column => EndHinges,
            _ => Clauses.Section("3.2.4"),
        };
        bool isElasticPier = forces.Member == GateMember.Pier && result.YieldingMember == GateMember.Column;
        check = isElasticPier && check.Verdict == Verdict.Fail ? check.WithNote(WeakerMayPass) : check;
        return new Candidate(forces.Member, check.Citing(clause), forces.Name, result.Name);
    });

    /// <summary>A cut-off has no hinge, so it must stay below first yield while the foot reaches its overstrength.</summary>
    private static IEnumerable<Candidate> CutOffs(Level2Case result) =>
        from forces in result.DesignForces(result.Design.Raised)
        where forces.Probe.Station == Station.CutOff
        let check = SectionChecks.BelowYield(
            forces.Probe.Section, forces.Si, result.Motion, Response, result.Design.Strength, CapacityDesign.Overstrength)
        select new Candidate(forces.Member, check, forces.Name, result.Name);
}
