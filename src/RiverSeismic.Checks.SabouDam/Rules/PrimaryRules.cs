namespace RiverSeismic.Checks.SabouDam;

/// <summary>The rules of the primary design (1次設計). Each gives the worst member of a group, in the worst direction.</summary>
internal static class PrimaryRules
{
    private static readonly Citation Allowables = Cite.Handbook("allowable stresses", "許容応力度");
    private static readonly Citation Stability = Cite.Design("stability", "安定条件");

    private static readonly Text NoJoints = new(
        "No joint is described, so the tubes are taken as continuous or pinned.", "継手の入力がなく、鋼管は連続またはピン結合として扱っている。");

    public static IEnumerable<Rule<SabouDamResponse>> All =>
    [
        Rule.ForEach<SabouDamResponse>("sabou.stress", Stresses)
            .Titled("Normal stress, with buckling", "軸力と曲げによる応力度（座屈考慮）")
            .Citing(Allowables),
        Rule.ForEach<SabouDamResponse>("sabou.shear", response =>
                ByGroup(response.Stresses, stress => Check.AtMost(stress.ShearStress, stress.AllowableShear)))
            .Titled("Shear stress", "せん断応力度")
            .Citing(Allowables),
        Rule.ForEach<SabouDamResponse>("sabou.joint", response =>
                ByGroup(response.Stresses.Where(stress => stress.JointRatio is not null), stress => Check.AtMost(stress.JointRatio!, 1.0)))
            .Titled("Joints", "継手")
            .Citing(Cite.Choice("allowable forces of a joint", "継手の許容断面力"))
            .When(response => response.Dam.Frame.HasJoints, NoJoints),
        OnBase("overturning", stability => Check.AtMost(stability.KernRatio, 1.0))
            .Titled("Overturning: the resultant within the middle third", "転倒（合力が中央1/3以内）"),
        OnBase("sliding", stability => Check.AtLeast(stability.SlidingFactor, stability.RequiredSlidingFactor)).Titled("Sliding", "滑動"),
        OnBase("bearing", Bearing).Titled("Bearing", "地盤支持力"),
        Rule.ForEach<SabouDamResponse>("sabou.boulder", Boulders)
            .Titled("Boulder impact, by energy", "礫の衝突エネルギー")
            .Citing(Cite.Handbook("boulder impact", "礫の衝突")),
    ];

    private static IEnumerable<Check> Stresses(SabouDamResponse response) =>
        from situation in response.Stresses.GroupBy(stress => stress.Situation)
        from check in ByGroup(
            situation, stress => UnlessThin(Check.AtMost(stress.StressRatio, 1.0), stress.Member, response), situation.Key)
        select check;

    private static IEnumerable<Check> ByGroup(
        IEnumerable<MemberStress> stresses, Func<MemberStress, Check> judge, DesignSituation? only = null)
    {
        foreach (IGrouping<string, MemberStress> group in stresses.GroupBy(stress => stress.Member.GroupId))
        {
            Check worst = WorstCheck.Of(group.Select(stress =>
                judge(stress).WithNote(Text.Join(stress.Member.Name, stress.Situation.Name(stress.Direction)))));
            worst = only is DesignSituation situation ? worst.At(situation.Id(), situation.Name()) : worst;
            yield return worst.At(group.Key, group.First().Member.GroupName);
        }
    }

    private static Check UnlessThin(Check check, DamMember member, SabouDamResponse response) =>
        DamCautions.ThinWall(member, response.Options.Constants) is Text doubt ? check.InDoubt(doubt) : check;

    private static Rule<SabouDamResponse> OnBase(string id, Func<BaseStability, Check> judge)
    {
        IEnumerable<Check> Checks(SabouDamResponse response) =>
            from situation in response.Stability.GroupBy(stability => stability.Situation)
            let cases = situation.Select(stability => judge(stability).WithNote(stability.Situation.Name(stability.Direction)))
            select UnlessTooWide(WorstCheck.Of(cases), response).At(situation.Key.Id(), situation.Key.Name());
        Check missing = Check.Unmet(new Text(
            "The dam's base is not described. Give SteelSabouDam.Base.", "底版の諸元が与えられていない。SteelSabouDam.Base を与えること。"));
        return Rule.ForEach<SabouDamResponse>($"sabou.stability.{id}", response => response.Dam.Base is null ? [missing] : Checks(response))
            .Citing(Stability);
    }

    // A plane frame stands for a strip of the dam, so it may count on that strip of the base alone. Beside a space frame the rest of
    // the base may really be out of the flow, which only the engineer can say.
    private static Check UnlessTooWide(Check check, SabouDamResponse response)
    {
        if (DamCautions.WideBase(response) is not Text found)
        {
            return check;
        }

        var reason = new Text(
            $"{found.English} Give the loaded strip as DamBase.Width, or a DamMember.LoadedWidth that covers the base.",
            $"{found.Japanese}DamBase.Width を荷重分担幅に合わせるか、底版の全幅を覆う DamMember.LoadedWidth を与えること。");
        return response.Dam.Frame.IsPlane ? check.InDoubt(reason) : check.Requiring(reason);
    }

    private static Check Bearing(BaseStability stability)
    {
        Check check = Check.AtMost(stability.PeakPressure, stability.AllowableBearing);
        return stability.KernRatio.SiValue <= 1
            ? check
            : check.InDoubt(new Text("Part of the base lifts, so the pressure is higher than shown.", "底版の一部が浮き上がり、反力度は表示値より大きい。"));
    }

    private static IEnumerable<Check> Boulders(SabouDamResponse response)
    {
        if (response.Load is not { BoulderDiameter: { } diameter, BoulderEnergy: { } energy })
        {
            var missing = new Text(
                "The debris flow has no boulder. Give DebrisFlow.BoulderDiameter.", "礫径が与えられていない。DebrisFlow.BoulderDiameter を与えること。");
            return [Check.Unmet(missing)];
        }

        DamFrame frame = response.Dam.Frame;
        Check Judge(DamMember member)
        {
            Check check = Check.AtMost(energy, BoulderImpact.Capacity(frame, member, diameter, response.Options.Constants));
            return UnlessThin(check.WithNote(member.Name), member, response);
        }

        return frame.Members
            .Where(member => member.IsLoaded || member.FacesFlow)
            .GroupBy(member => member.GroupId)
            .Select(group => WorstCheck.Of(group.Select(Judge)).At(group.Key, group.First().GroupName));
    }
}
