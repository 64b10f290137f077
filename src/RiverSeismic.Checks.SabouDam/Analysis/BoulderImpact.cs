namespace RiverSeismic.Checks.SabouDam;

/// <summary>The energy that a member absorbs when a boulder strikes its middle, or its free end (礫の衝突).</summary>
internal static class BoulderImpact
{
    private static readonly Citation Mechanism = new(Sources.Mechanics, new Text("plastic mechanism of a beam", "はりの塑性崩壊機構"));

    public static Traced<Energy> Capacity(DamFrame frame, DamMember member, Traced<Length> boulder, SabouDamConstants constants)
    {
        Traced<Length> span = Traced.Input("L", Length.FromMeters(frame.ChordOf(member).Size), new Text("Length of the member", "部材長"));
        Traced<Torque> plastic = SabouDamFormulas.PlasticMoment(member.Tube);
        DamNode[] ends = frame.EndsOf(member);
        bool IsAlone(DamNode end) => frame.Members.Count(other => other.Start == end.Name || other.End == end.Name) == 1;

        // An end holds no more than its joint, or than the members that it meets.
        Term EndMoment(DamNode end, bool isPinned, DamJoint? joint)
        {
            double held = end.Support == DamSupport.Fixed ? double.PositiveInfinity : frame.Members
                .Where(other => !ReferenceEquals(other, member))
                .Sum(other => MomentAt(other, end));
            double limit = isPinned ? 0 : Math.Min(held, joint?.Strength.NewtonMeters ?? held);
            return limit >= plastic.SiValue
                ? plastic
                : Traced.Computed("M_e", Torque.FromNewtonMeters(limit), Mechanism, new("Moment that the end holds", "材端の抵抗モーメント"));
        }

        Term endMoments = EndMoment(ends[0], member.PinnedStart, member.StartJoint) + EndMoment(ends[1], member.PinnedEnd, member.EndJoint);
        Term rotation = Term.Min(
        [
            SabouDamFormulas.LimitRotation(member.Tube, constants),
            .. member.Joints.Select(joint => Traced.Input("θ_j", joint.RotationCapacity, new Text("Rotation capacity", "継手の限界回転角"))),
        ]);
        bool isCantilever = ends.Any(end => end.Support == DamSupport.None && IsAlone(end));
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
