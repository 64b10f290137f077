using RiverSeismic.Sections;
using RiverSeismic.SoilStructure;

namespace RiverSeismic.Checks.PumpStation;

/// <summary>The least shear reinforcement that must be added to a member for it to pass at both level 2 motions (せん断補強).</summary>
public sealed class AddedShearBars
{
    private AddedShearBars(BoxMember member, Traced<Area>? area, Stirrups kind, IReadOnlyList<(Length From, Length To)> stretches)
    {
        Member = member;
        Area = area;
        Stretches = stretches;
        Stirrups = area is null
            ? null
            : new Stirrups(area.Value, kind.Spacing, kind.Grade) { Angle = kind.Angle, Effectiveness = kind.Effectiveness };
    }

    /// <summary>The member.</summary>
    public BoxMember Member { get; }

    /// <summary>
    /// The area of each set, per metre of block. It is null if the web would crush, so that the member must be thickened.
    /// </summary>
    public Traced<Area>? Area { get; }

    /// <summary>The same bars, ready to be added to the member's <see cref="BoxSection.Stirrups"/>.</summary>
    public Stirrups? Stirrups { get; }

    /// <summary>
    /// The stretches, from the member's start, where the shear is above the capacity. One that reaches the first section checked runs on
    /// to the face of the support. Extend the bars beyond the other ends by the effective depth.
    /// </summary>
    public IReadOnlyList<(Length From, Length To)> Stretches { get; }

    internal static IEnumerable<AddedShearBars> Find(PumpStationResponse response)
    {
        for (int member = 0; member < response.Level1.Members.Count; member++)
        {
            var areas = new List<Traced<Area>?>();
            var weak = new List<(double From, double To)>();
            foreach (BoxResponse level in response.Level2.Where(level => level.Cases.Count > 0))
            {
                Search(response, level, member, areas, weak);
            }

            if (areas.Count > 0)
            {
                Traced<Area>? area = areas.Contains(null) ? null : areas.MaxBy(each => each!.SiValue);
                yield return new AddedShearBars(response.Level1.Members[member], area, response.Options.AddedBars, Merge(weak));
            }
        }
    }

    private static void Search(
        PumpStationResponse response, BoxResponse level, int index, List<Traced<Area>?> areas, List<(double, double)> weak)
    {
        PumpStationOptions options = response.Options;
        BoxMember member = level.Members[index];
        bool yields = response.BendingAt(level)[index].Yields;
        foreach (Place place in MemberShear.Candidates(level, index, options))
        {
            ShearSection web = place.Forces.Section.Web(place.Forces.Moment);
            ShearOptions corrections =
                MemberShear.Corrections(level.Level, yields, place.Forces.Section, options.TakesSteelRatioOnFullDepth);
            ShearCapacity capacity = web.Capacity(corrections);
            double limit = Math.Min(capacity.Total.SiValue, capacity.WebCrushing.SiValue);
            if (Math.Abs(place.Shear.Newtons) <= limit)
            {
                continue;
            }

            areas.Add(web.LeastAddedArea(place.Shear, options.AddedBars, corrections));
            bool IsWeak(StripForces at) => at.Section == place.Forces.Section
                && at.Moment.NewtonMetersPerMeter < 0 == place.Moment.NewtonMeters < 0
                && Math.Abs(at.Shear.NewtonsPerMeter) > limit;

            // The sections come in pairs, one for each element.
            StripForces[][] elements = [.. MemberShear.Sections(place.State.Members[index], options).Chunk(2)];
            foreach (int i in Enumerable.Range(0, elements.Length).Where(i => elements[i].Any(IsWeak)))
            {
                Length from = i == 0 ? member.StartFace : elements[i][0].Distance;
                Length to = i == elements.Length - 1 ? member.EndFace : elements[i][^1].Distance;
                weak.Add((from.Meters, to.Meters));
            }
        }
    }

    private static List<(Length From, Length To)> Merge(IEnumerable<(double From, double To)> stretches)
    {
        var merged = new List<(Length From, Length To)>();
        foreach ((double from, double to) in stretches.OrderBy(stretch => stretch.From))
        {
            if (merged.Count > 0 && from <= merged[^1].To.Meters + 1e-6)
            {
                merged[^1] = (merged[^1].From, Length.FromMeters(Math.Max(to, merged[^1].To.Meters)));
            }
            else
            {
                merged.Add((Length.FromMeters(from), Length.FromMeters(to)));
            }
        }

        return merged;
    }
}
