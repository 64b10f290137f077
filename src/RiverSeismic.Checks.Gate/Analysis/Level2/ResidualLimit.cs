namespace RiverSeismic.Checks.Gate;

/// <summary>Where the residual displacement of a yielded member is measured, and how much is allowed (2.7).</summary>
internal sealed class ResidualLimit(GateContext context, GateDirection direction, GateMember member)
{
    private readonly GateStructure structure = context.Structure;

    private Traced<Length> DeckLevel => Size("H", structure.DeckLevel, new Text("Level of the deck's axis", "堰柱基部から梁の軸線までの高さ"));

    private Traced<Length> PierHeight => Size("h_W", structure.PierTop, new Text("Height of the pier", "堰柱の高さ"));

    public Traced<Length> AtDeck(Traced<Length> drift) =>
        member == GateMember.Pier ? GateFormulas.ResidualAtDeck(drift, DeckLevel, PierHeight) : drift;

    public Traced<Length> Allowable()
    {
        Traced<Length> height = member == GateMember.Pier
            ? DeckLevel
            : Size(
                "h_G", structure.DeckLevel - structure.PierTop, new Text("Height of the deck's axis above the piers", "門柱基部から梁の軸線までの高さ"));
        return GateFormulas.AllowableResidual(height, structure.Performance == GatePerformance.Performance2 ? GateAngles() : []);
    }

    private static Traced<Length> Size(string symbol, double meters, Text title) => Traced.Input(symbol, Length.FromMeters(meters), title);

    private IEnumerable<Traced<Angle>> GateAngles()
    {
        GateGuide guide = (direction == GateDirection.Flow ? structure.Gate.FlowGuide : structure.Gate.TransverseGuide)!;
        if (member == GateMember.Pier && direction == GateDirection.Transverse)
        {
            bool leansAlone =
                (structure.Piers.Count > 1 && structure.TopSlab is null) || structure is { Piers.Count: 1, Backfill: not null };
            return [leansAlone ? GateClearance.OfOnePier(guide, PierHeight) : GateClearance.OfTiltedPiers(guide)];
        }

        ClearanceMethod method = context.Options.ClearanceMethod;
        Traced<Angle>?[] angles =
        [
            method == ClearanceMethod.Exact ? null : GateClearance.ByGuideline(guide),
            method == ClearanceMethod.Guideline ? null : GateClearance.Exact(guide, direction),
        ];
        return angles.OfType<Traced<Angle>>();
    }
}
