using RiverSeismic.SoilStructure;

namespace RiverSeismic.Checks.PumpStation;

/// <summary>One section of a member in one case, with its forces as those of a one-metre strip.</summary>
internal sealed record Place(BoxState State, StripForces Forces)
{
    private static readonly Length Strip = Length.FromMeters(1);

    public Force Axial => Forces.Axial * Strip;

    public Force Shear => Forces.Shear * Strip;

    public Torque Moment => Torque.FromNewtonMeters(Forces.Moment.NewtonMetersPerMeter);

    /// <summary>Where the section is, for the note of a check.</summary>
    public Text Whereabouts
    {
        get
        {
            string distance = Numbers.Format(Math.Round(Forces.Distance.Meters, 3));
            return new Text(
                $"Per metre of block, {distance} m from the member's start; {State.Title.English}.",
                $"奥行き1m当たり、部材始端から {distance} m の位置（{State.Title.Japanese}）。");
        }
    }

    /// <summary>The places that may govern: where a measure is largest, for each case, section and sign of moment.</summary>
    public static IEnumerable<Place> Candidates(
        BoxResponse level, int member, Func<MemberResponse, IEnumerable<StripForces>> sectionsOf, Func<StripForces, double> measure) =>
        level.Cases.SelectMany(state => sectionsOf(state.Members[member])
            .GroupBy(forces => (forces.Section, forces.Moment.NewtonMetersPerMeter < 0))
            .Select(alike => new Place(state, alike.MaxBy(measure)!)));
}
