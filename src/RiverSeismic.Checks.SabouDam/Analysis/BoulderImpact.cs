namespace RiverSeismic.Checks.SabouDam;

/// <summary>The energy that a member absorbs when a boulder strikes its middle, or its free end (礫の衝突).</summary>
internal static class BoulderImpact
{
    private static readonly Citation Mechanism = new(Sources.Mechanics, new Text("plastic mechanism of a beam", "はりの塑性崩壊機構"));

    public static Traced<Energy> Capacity(DamFrame frame, DamMember member, Traced<Length> boulder, SabouDamConstants constants)
    {
        var run = new StruckSpan(frame, member);
        Traced<Length> span = Traced.Input("L", Length.FromMeters(run.Length), new Text("Span of the member", "部材の支間長"));
        Traced<Torque> tube = run.Members.Select(each => SabouDamFormulas.PlasticMoment(each.Tube)).MinBy(moment => moment.SiValue)!;
        Traced<Torque> Limited(Traced<Torque> moment, double limit, string symbol, Text title) =>
            limit >= moment.SiValue ? moment : Traced.Computed(symbol, Torque.FromNewtonMeters(limit), Mechanism, title);

        // The weakest section of the run stands for all of it.
        IEnumerable<double> spliced =
            from node in run.Splices
            from each in run.Members
            where frame.EndsOf(each).Contains(node)
            select MomentAt(each, node);
        Traced<Torque> plastic = Limited(tube, spliced.Append(tube.SiValue).Min(), "M_s", new("Moment that a splice holds", "継手の抵抗モーメント"));

        // An end holds no more than its joint, or than the members that it meets.
        Term EndMoment((DamMember Member, DamNode Node) end)
        {
            double held = end.Node.Support == DamSupport.Fixed
                ? double.PositiveInfinity
                : run.OthersAt(end.Node).Sum(other => MomentAt(other, end.Node));
            return Limited(plastic, Math.Min(held, MomentAt(end.Member, end.Node)), "M_e", new("Moment that the end holds", "材端の抵抗モーメント"));
        }

        Term endMoments = EndMoment(run.Ends[0]) + EndMoment(run.Ends[1]);
        Term rotation = Term.Min(
        [
            .. run.Members.Select(each => each.Tube).Distinct().Select(each => SabouDamFormulas.LimitRotation(each, constants)),
            .. run.Members.SelectMany(each => each.Joints)
                .Select(joint => Traced.Input("θ_j", joint.RotationCapacity, new Text("Rotation capacity", "継手の限界回転角"))),
        ]);
        bool isCantilever = run.IsCantilever;
        Term collapse = isCantilever ? endMoments / span : ((4 * plastic) + (2 * endMoments)) / span;
        Term deflection = isCantilever ? rotation * span : rotation * span / 2;
        return SabouDamFormulas.AbsorbedEnergy(
            member.Tube,
            boulder,
            Traced.Formula("P_0", collapse, Units.Kilonewton, Mechanism, new("Collapse load", "塑性崩壊荷重")),
            Traced.Formula("δ_p", deflection, Units.Millimeter, Mechanism, new("Allowable plastic deflection", "許容塑性変位")),
            constants);
    }

    /// <summary>The moment with which a member can hold a node, in N·m.</summary>
    private static double MomentAt(DamMember member, DamNode node)
    {
        bool isStart = member.Start == node.Name;
        bool isHeld = isStart ? !member.PinnedStart : member.End == node.Name && !member.PinnedEnd;
        double joint = (isStart ? member.StartJoint : member.EndJoint)?.Strength.NewtonMeters ?? double.PositiveInfinity;
        return isHeld ? Math.Min(joint, SabouDamFormulas.PlasticMoment(member.Tube).SiValue) : 0;
    }
}
