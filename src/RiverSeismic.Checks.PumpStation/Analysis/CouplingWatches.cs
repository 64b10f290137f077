using RiverSeismic.SoilStructure;

namespace RiverSeismic.Checks.PumpStation;

/// <summary>Makes a time history keep the instants at which each coupling is furthest out of line.</summary>
internal static class CouplingWatches
{
    public static BoxOptions AddTo(BoxOptions model, PumpStationBlock block, IReadOnlyList<BoxMember> members) => model with
    {
        Dynamic = model.Dynamic with { Watches = [.. model.Dynamic.Watches, .. block.Couplings.SelectMany(each => Of(each, members))] },
    };

    // These only choose instants, at every step, so they are plain numbers. The checks trace the formulas at those instants.
    private static IEnumerable<Func<BoxMovements, double>> Of(ShaftCoupling coupling, IReadOnlyList<BoxMember> members)
    {
        if ((coupling.SpanOn(coupling.LowerSlab, members), coupling.SpanOn(coupling.UpperSlab, members)) is not ({ } lower, { } upper))
        {
            yield break;
        }

        Movement Of(BoxMember span, BoxMovements now) => now.At(span.Id, coupling.Position - span.Start.X);
        double Shaft(Movement floor, double above) => floor.Horizontal.Meters - (floor.Rotation.Radians * above);
        double height = coupling.Height.Meters;
        double storey = (upper.Start.Y - lower.Start.Y).Meters;
        yield return now => Shaft(Of(upper, now), height - storey) - Shaft(Of(lower, now), height);
        yield return now => Of(upper, now).Rotation.Radians - Of(lower, now).Rotation.Radians;
    }
}
