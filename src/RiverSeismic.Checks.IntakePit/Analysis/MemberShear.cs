using RiverSeismic.Sections;
using RiverSeismic.SoilStructure;

namespace RiverSeismic.Checks.IntakePit;

/// <summary>One section of a member at one instant, checked in shear.</summary>
internal sealed record ShearFinding(BoxMember Member, BoxState State, StripForces Forces, PitShearSection Section, Check Check)
{
    /// <summary>A section with no capacity has no ratio, and is the worst of all.</summary>
    public double Severity => Check.Ratio ?? (Check.Verdict == Verdict.Pass ? 0 : double.PositiveInfinity);
}

/// <summary>Finds the section and the instant at which a member is nearest to failing in shear.</summary>
internal sealed class MemberShear(IntakePitResponse response, int index)
{
    // The section for shear is at most this many effective depths from a face.
    private const double FurthestSection = 1.5;

    private static readonly Length Strip = Length.FromMeters(1);

    private readonly BoxMember member = response.TimeHistory.Members[index];
    private readonly Dictionary<(BoxSection, bool), ShearSection> webs = [];

    private bool HasEquivalentSpan => response.Block.HasEquivalentSpan(member);

    public ShearFinding Governing()
    {
        ShearFinding? worst = null;
        Dictionary<BoxSection, double> stirrupsAlone = [];
        IEnumerable<Candidate> candidates =
            response.TimeHistory.Shakings.Where(shaking => shaking.Cases.Count > 0).SelectMany(CandidatesOf);
        foreach (Candidate candidate in candidates.OrderByDescending(candidate => ShearOf(candidate.Forces)))
        {
            // Tracing the formulas is dear, so a section is passed over if its stirrups alone show that it cannot govern.
            BoxSection section = candidate.Forces.Section;
            if (!stirrupsAlone.TryGetValue(section, out double ratioPerNewton))
            {
                stirrupsAlone[section] = ratioPerNewton = LargestRatioPerNewton(candidate.Forces);
            }

            if (worst is null || !(ratioPerNewton * ShearOf(candidate.Forces) <= worst.Severity))
            {
                ShearFinding finding = Assess(candidate);
                worst = worst is null || finding.Severity > worst.Severity ? finding : worst;
            }
        }

        return worst!;
    }

    private static double ShearOf(StripForces forces) => Math.Abs(forces.Shear.NewtonsPerMeter);

    private IEnumerable<Candidate> CandidatesOf(BoxShaking shaking)
    {
        SectionYield[] cycled = [.. shaking.YieldMap.Where(section => section.Member == member && section.HasYieldedBothWays)];
        Length middle = member.Length / 2;
        (bool AtStart, bool AtEnd) isCycled = (cycled.Any(at => at.Distance <= middle), cycled.Any(at => at.Distance >= middle));
        Candidate Make(BoxState state, StripForces forces, Length? span) =>
            new(state, forces, span, (isCycled.AtStart && forces.Distance <= middle) || (isCycled.AtEnd && forces.Distance >= middle));

        foreach (BoxState state in shaking.Cases)
        {
            foreach ((StripForces forces, Length? span) in PlacesIn(state.Members[index]))
            {
                yield return Make(state, forces, span);
            }
        }

        // The source's own reading: the span at the largest sway, with the forces at the largest shear of that end.
        BoxState swayed = shaking.Cases.MaxBy(state => state.Storeys.Max(storey => Math.Abs(storey.Sway.Meters)))!;
        foreach (bool atStart in HasEquivalentSpan ? [true, false] : Array.Empty<bool>())
        {
            (Length at, Length? span) = EndSection(swayed.Members[index], atStart);
            BoxState sheared = shaking.Cases.MaxBy(state => ShearOf(state.Members[index].ForcesAt(at)))!;
            yield return Make(sheared, sheared.Members[index].ForcesAt(at), span);
        }
    }

    private IEnumerable<(StripForces Forces, Length? Span)> PlacesIn(MemberResponse state)
    {
        ((Length from, Length? startSpan), (Length to, Length? endSpan)) =
            (EndSection(state, atStart: true), EndSection(state, atStart: false));
        (StripForces first, StripForces last) = (state.ForcesAt(from), state.ForcesAt(to));
        yield return (first, startSpan);
        yield return (last, endSpan);

        // A short span may treble the capacity at an end, and does nothing for the ordinary beam that begins where it ends.
        if (member.StartFace + startSpan + (first.Section.Thickness / 2) is Length near
            && member.EndFace - endSpan - (last.Section.Thickness / 2) is Length far
            && near <= far)
        {
            yield return (state.ForcesAt(near), null);
            yield return (state.ForcesAt(far), null);
        }

        // Between the end sections, a weaker zone or the shear of a point load may govern.
        double atEnds = Math.Max(ShearOf(first), ShearOf(last));
        IReadOnlyList<StripForces> between = from < to ? state.ForcesBetween(from, to) : [];
        for (int i = 0; i < between.Count; i++)
        {
            StripForces forces = between[i];
            bool endsZone = (i > 0 && between[i - 1].Section != forces.Section)
                || (i + 1 < between.Count && between[i + 1].Section != forces.Section);
            if (endsZone || ShearOf(forces) > atEnds)
            {
                Length? span = forces.Distance - member.StartFace <= startSpan ? startSpan
                    : member.EndFace - forces.Distance <= endSpan ? endSpan
                    : null;
                yield return (forces, span < forces.Section.Thickness ? forces.Section.Thickness : span);
            }
        }
    }

    // The section is h/2 from the face, or else at the middle of the equivalent span, from h/2 to 1.5 d. It never passes mid-span.
    private (Length At, Length? Span) EndSection(MemberResponse state, bool atStart)
    {
        Length face = atStart ? member.StartFace : member.EndFace;
        StripForces atFace = state.ForcesAt(face);
        double thickness = atFace.Section.Thickness.Meters;
        double offset = thickness / 2;
        Length? span = null;
        if (HasEquivalentSpan)
        {
            IEnumerable<(double, double)> diagram = state.ForcesBetween(member.StartFace, member.EndFace)
                .Select(forces => (Math.Abs((forces.Distance - face).Meters), forces.Moment.NewtonMetersPerMeter));
            double length = IntakePitFormulas.SpanOf([.. atStart ? diagram : diagram.Reverse()], thickness);
            offset = Math.Max(offset, Math.Min(length / 2, FurthestSection * WebOf(atFace).EffectiveDepth.Meters));
            span = Length.FromMeters(length);
        }

        Length reach = Length.FromMeters(Math.Min(offset, (member.EndFace - member.StartFace).Meters / 2));
        return (atStart ? face + reach : face - reach, span);
    }

    private ShearSection WebOf(StripForces forces)
    {
        (BoxSection, bool) key = (forces.Section, forces.Moment.NewtonMetersPerMeter < 0);
        return webs.GetValueOrDefault(key) ?? (webs[key] = forces.Section.Web(forces.Moment));
    }

    private PitShearSection SectionOf(StripForces forces, Length? span, bool isCycled) => new()
    {
        Web = WebOf(forces),
        Thickness = forces.Section.Thickness,
        Moment = Torque.FromNewtonMeters(forces.Moment.NewtonMetersPerMeter),
        Axial = forces.Axial * Strip,
        ShearSpan = span,
        HasYieldedBothWays = isCycled,
    };

    private double LargestRatioPerNewton(StripForces forces) => new[] { 1, -1 }.Max(sign =>
    {
        PitShearSection section = SectionOf(forces, null, isCycled: true);
        var capacity = new PitShearCapacity(
            section with { Web = forces.Section.Web(TorquePerLength.FromNewtonMetersPerMeter(sign)) }, response.Factors);
        double least = Math.Min(capacity.Beam.Stirrups.SiValue, capacity.Crushing.SiValue);
        return response.Factors.Structure.SiValue * response.Factors.ShearAnalysis.SiValue / least;
    });

    private ShearFinding Assess(Candidate candidate)
    {
        PitShearSection section = SectionOf(candidate.Forces, candidate.Span, candidate.IsCycled);
        Check check = new PitShearCapacity(section, response.Factors).Verify(candidate.Forces.Shear * Strip);
        return new ShearFinding(member, candidate.State, candidate.Forces, section, check);
    }

    private sealed record Candidate(BoxState State, StripForces Forces, Length? Span, bool IsCycled);
}
