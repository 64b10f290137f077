using RiverSeismic.FrameFem;

namespace RiverSeismic.Checks.Gate;

/// <summary>The hinges that must all yield for a mechanism: those of the columns, those of a box, or that of one pier.</summary>
internal sealed record Storey(Carrier Carrier, PlacedHinge[] Hinges)
{
    public GateMember Member => Carrier.Member;

    public static Storey[] Of(GateFrame frame, GateMember member)
    {
        PlacedHinge[] hinges = [.. frame.Hinges.Where(hinge => hinge.Probe.Member == member)];
        return member == GateMember.Column || frame.Plane.PiersAreFramed
            ? [new Storey(hinges[0].Probe.Carrier, hinges)]
            : [.. hinges.Select(hinge => new Storey(hinge.Probe.Carrier, [hinge]))];
    }

    /// <summary>
    /// How near the hinges of one kind of member are to their ultimate state, which is 1. A portal reaches it when all its hinges
    /// reach θ_pu or one reaches twice its ultimate curvature (appendix 1); cantilevers, when the first reaches θ_pu.
    /// </summary>
    public static double UltimateRatio(PlacedHinge[] hinges, bool isFramed, ModelState state)
    {
        (double least, double most) = (double.PositiveInfinity, 0);
        foreach (PlacedHinge hinge in hinges)
        {
            least = Math.Min(least, Usage(hinge, state, 1));
            most = Math.Max(most, Usage(hinge, state, isFramed ? 2 : 1));
        }

        return Math.Max(least, most);
    }

    /// <summary>The plastic rotation over that at which the curvature is a multiple of the ultimate one.</summary>
    public static double Usage(PlacedHinge hinge, ModelState state, double multiple)
    {
        // A section that crushes before it yields has no plastic rotation; a trace of one keeps the ratio finite.
        const double Trace = 1e-7;
        double rotation = state.PlasticRotation(hinge.Element).Radians;
        double capacity = hinge.Law.PlasticRotation(hinge.Probe.ReadBeam(state).Axial, rotation < 0 ? 1 : -1, multiple);
        return Math.Abs(rotation) / Math.Max(capacity, Trace);
    }
}
