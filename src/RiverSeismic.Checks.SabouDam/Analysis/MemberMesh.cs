using RiverSeismic.FrameFem;

namespace RiverSeismic.Checks.SabouDam;

/// <summary>The elements of one member. Element i runs between the fractions i and i + 1 of its length.</summary>
internal sealed record MemberMesh(DamMember Member, double Length, double[] Fractions, Beam[] Beams)
{
    private const int ElasticParts = 4;
    private const int LeastParts = 6;

    /// <summary>The length of the element that stands for a joint, in diameters.</summary>
    private const double JointLength = 0.05;

    /// <summary>The elements that are tube, not joint.</summary>
    public Range TubeRange => (Member.StartJoint is null ? 0 : 1)..(Beams.Length - (Member.EndJoint is null ? 0 : 1));

    /// <summary>Each joint, its element, and the end of that element at the node.</summary>
    public IEnumerable<(DamJoint Joint, Beam Beam, double At)> Joints
    {
        get
        {
            if (Member.StartJoint is DamJoint start)
            {
                yield return (start, Beams[0], 0);
            }

            if (Member.EndJoint is DamJoint end)
            {
                yield return (end, Beams[^1], 1);
            }
        }
    }

    /// <summary>Equal parts, enough for the member to buckle between its nodes.</summary>
    public static double[] Even(DamMember member, double length) =>
        WithJoints(member, length, Enumerable.Range(0, ElasticParts + 1).Select(part => (double)part / ElasticParts));

    /// <summary>Parts that are short at the ends, where hinges are short, and double toward the middle.</summary>
    public static double[] Graded(DamMember member, double length, double? gauge, int refinement)
    {
        double shortest = Math.Min(member.Tube.Diameter.Meters / 4, (gauge ?? length) / 2) / length;
        const double Longest = 1.0 / LeastParts;
        List<double> half = [0];
        for (double size = shortest; size < Longest; size = half[^1])
        {
            half.Add(half[^1] + size);
        }

        double from = half[^1];
        int parts = (int)Math.Ceiling(((1 - (2 * from)) / Longest) - 1e-9);
        IEnumerable<double> middle = Enumerable.Range(1, parts - 1).Select(part => double.Lerp(from, 1 - from, (double)part / parts));
        double[] coarse = [.. half, .. middle, .. half.Select(fraction => 1 - fraction).Reverse()];
        IEnumerable<double> fine =
            from index in Enumerable.Range(0, coarse.Length - 1)
            from part in Enumerable.Range(0, refinement)
            select double.Lerp(coarse[index], coarse[index + 1], (double)part / refinement);
        return WithJoints(member, length, fine.Append(1));
    }

    private static double[] WithJoints(DamMember member, double length, IEnumerable<double> tube)
    {
        double joint = JointLength * member.Tube.Diameter.Meters / length;
        double from = member.StartJoint is null ? 0 : joint;
        double to = member.EndJoint is null ? 1 : 1 - joint;
        return [.. tube.Select(fraction => double.Lerp(from, to, fraction)).Prepend(0).Append(1).Distinct()];
    }
}
