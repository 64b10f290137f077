namespace RiverSeismic.Checks.Gate;

/// <summary>One of several checks of the same thing: the kind of member, if it matters, and where and when it is made.</summary>
internal sealed record Candidate(GateMember? Member, Check Check, params Text[] Where);

/// <summary>Reduces many checks of the same thing to the one that governs.</summary>
internal static class Worst
{
    public static Text NoAnswer { get; } = new("No case found an answer.", "解が得られたケースがない。");

    /// <summary>The worst check of each kind of member.</summary>
    public static IEnumerable<Check> ByMember(IEnumerable<Candidate> candidates) =>
        candidates.GroupBy(candidate => candidate.Member).OrderBy(group => group.Key).Select(group =>
        {
            Candidate worst = group.MaxBy(candidate => (CheckSeverity.Of(candidate.Check), candidate.Check.Ratio ?? double.MaxValue))!;
            Check check = Unnamed(worst.Check).WithNote(Text.Join(worst.Where));
            return group.Key is GateMember member ? check.At(member.ToId(), member.ToText()) : check;
        });

    /// <summary>A force that the section cannot even carry axially is a failure of this check, and does not stop the others.</summary>
    public static Check OrFailure(Func<Check> check)
    {
        try
        {
            return check();
        }
        catch (InvalidInputException error)
        {
            return Check.That(false, error.Message);
        }
    }

    public static Check UnlessComplete(this Check check, bool isComplete) => isComplete
        ? check
        : check.InDoubt(new Text("Another case found no answer, and may be worse.", "解が得られないケースがあり、最も厳しいケースが不明である。"));

    /// <summary>A section names its own checks. That name becomes a note, so that an id does not depend on which of them governs.</summary>
    private static Check Unnamed(Check check)
    {
        if (check.Case is not Text name)
        {
            return check;
        }

        Check plain = check is { Demand: Traced<Pressure> stress, Capacity: Traced<Pressure> allowable } ? Check.AtMost(stress, allowable)
            : check is { Demand: Traced<Torque> moment, Capacity: Traced<Torque> strength } ? Check.AtMost(moment, strength)
            : check is { Demand: Traced<Area> needed, Capacity: Traced<Area> provided } ? Check.AtMost(needed, provided)
            : check.Verdict == Verdict.Fail ? Check.That(false, name)
            : Check.Incomplete(name);
        plain = check.Verdict == Verdict.Incomplete ? plain.InDoubt(name) : plain.WithNote(name);
        plain = check.Notes.Aggregate(plain, (all, note) => all.WithNote(note)).WithDetails([.. check.Details]);
        return check.Citation is null ? plain : plain.Citing(check.Citation);
    }
}
