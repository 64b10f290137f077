using RiverSeismic.Spectra;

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
        return GateFormulas.AllowableResidual(height, [.. structure.Performance == GatePerformance.Performance2 ? GateAngles() : []]);
    }

    /// <summary>What follows from δ_y, δ_u and k_ha: the allowable and the response ductility, and the residual displacement.</summary>
    public GateDuctility Ductility(
        MotionLevel motion, Traced<Length> yield, Traced<Length> ultimate, Text hinge, Traced<double> elastic, Traced<double> strength)
    {
        Traced<double> allowable =
            GateFormulas.AllowableDuctility(yield, ultimate, GateFormulas.SafetyFactor(structure.Performance, motion));
        Traced<double> response = GateFormulas.ResponseDuctility(elastic, strength);
        return new GateDuctility
        {
            YieldDisplacement = yield,
            UltimateDisplacement = ultimate,
            UltimateHinge = hinge,
            Allowable = allowable,
            StructureFactor = GateFormulas.StructureFactor(allowable),
            Response = response,
            ResidualDisplacement = AtDeck(GateFormulas.ResidualDisplacement(response, yield)),
            AllowableResidual = Allowable(),
        };
    }

    private static Traced<Length> Size(string symbol, double meters, Text title) => Traced.Input(symbol, Length.FromMeters(meters), title);

    private IEnumerable<Traced<Angle>> GateAngles()
    {
        GateGuide guide = (direction == GateDirection.Flow ? structure.Gate.FlowGuide : structure.Gate.TransverseGuide)!;

        // The walls of a box sway under columns that stay upright, so their guides kink as those of yielded columns do.
        if (member == GateMember.Pier && direction == GateDirection.Transverse && structure.TopSlab is null)
        {
            return structure switch
            {
                { Piers.Count: 1, Backfill: null } => [GateClearance.OfTiltedPiers(guide)],
                { Piers.Count: 2, Backfill.Side: BackfillSide.Both } => [GateClearance.OfFacingWalls(guide, PierHeight)],
                _ => [GateClearance.OfOnePier(guide, PierHeight)],
            };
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
