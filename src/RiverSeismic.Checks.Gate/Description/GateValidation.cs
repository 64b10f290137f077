using RiverSeismic.Ground;
using RiverSeismic.Piles;
using RiverSeismic.Sections;

namespace RiverSeismic.Checks.Gate;

/// <summary>Finds all the faults of a description at once.</summary>
internal sealed class GateValidation(GateStructure structure)
{
    private const double Slack = 1e-6;
    private const int MostPiers = 20;
    private const int MostColumnLines = 10;

    private readonly InputFaults faults = new($"The gate \"{structure.Name}\"");

    /// <returns>A copy that shares no list with the caller.</returns>
    public GateStructure Check(Site site)
    {
        RequireParts();
        faults.ThrowIfAny();
        GateStructure frozen = structure.Frozen();
        faults.Defined(frozen.Performance, "The performance");
        faults.Positive(frozen.ConcreteUnitWeight, "The unit weight of concrete");
        faults.Include(() => frozen.Foundation.Validate(site));
        for (int i = 0; i < frozen.Piers.Count; i++)
        {
            CheckPier(frozen, i);
        }

        CheckUpright(frozen.Columns, "The columns", frozen.PierTop);
        CheckDeck(frozen);
        CheckGate(frozen);
        frozen.Water.Validate(faults);
        frozen.Backfill?.Validate(faults, frozen.Piers[0].Height, frozen.Water.UnitWeight);
        foreach (Attachment attachment in frozen.Attachments)
        {
            attachment.Validate(faults);
            faults.Require(
                attachment.AttachedTo != AttachedTo.Deck || attachment.Level.Meters > frozen.PierTop,
                $"\"{attachment.Name}\" is on the deck but at {attachment.Level.Meters} m; levels are measured from the top of the slab.");
        }

        faults.Require(
            frozen.HighestWater <= frozen.ColumnTop || frozen.PierTop <= 0,
            $"The water or silt, at {frozen.HighestWater} m, is above the deck; levels are measured from the top of the slab.");

        CheckColumnPlaces(frozen);
        CheckTopSlab(frozen);
        faults.ThrowIfAny();
        return frozen;
    }

    private static string PierName(int index) => FormattableString.Invariant($"Pier {index + 1}");

    private bool RequireAll<T>(IReadOnlyList<T>? items, string name) =>
        faults.Given(items, name) && faults.Require(items!.All(item => item is not null), $"{name} has an item missing.");

    private void RequireParts()
    {
        faults.Given(structure.Name, "The name");
        faults.Given(structure.Deck, "The deck");
        faults.Given(structure.Gate, "The gate");
        faults.Given(structure.Water, "The water");
        faults.Given(structure.Foundation?.Slab, "The foundation or its slab");
        RequireAll(structure.Attachments, "The list of attachments");
        if (RequireAll(structure.Piers, "The list of piers") && faults.InRange(structure.Piers.Count, 1, MostPiers, "The number of piers"))
        {
            for (int i = 0; i < structure.Piers.Count; i++)
            {
                RequireUpright(structure.Piers[i], PierName(i));
                RequireAll(structure.Piers[i].Bearings, $"{PierName(i)}: the list of bearings");
            }
        }

        if (faults.Given(structure.Columns, "The description of the columns"))
        {
            RequireUpright(structure.Columns, "The columns");
            faults.InRange(structure.Columns.FlowOffsets?.Count ?? 0, 1, MostColumnLines, "The number of the columns' flow offsets");
            faults.InRange(
                structure.Columns.TransverseOffsets?.Count ?? 0, 1, MostColumnLines, "The number of the columns' transverse offsets");
        }
    }

    private void RequireUpright(UprightMember member, string name)
    {
        faults.Given(member.Section, $"{name}: the section");
        faults.Given(member.FlowHoops, $"{name}: FlowHoops");
        faults.Given(member.TransverseHoops, $"{name}: TransverseHoops");
        RequireAll(member.Weights ?? [], $"{name}: the list of weights");
        if (RequireAll(member.CutOffs, $"{name}: the list of cut-offs"))
        {
            faults.Require(member.CutOffs.All(cutOff => cutOff.Section is not null), $"{name}: the section of a cut-off is missing.");
        }
    }

    private void CheckUpright(UprightMember member, string name, double foot)
    {
        faults.Positive(member.Height, $"{name}: the height");
        double top = foot + member.Height.Meters;
        double[] levels = [.. member.CutOffs.Select(cutOff => cutOff.Level.Meters)];
        faults.Require(levels.Distinct().Count() == levels.Length, $"{name}: two cut-offs are at one level.");
        foreach (double level in levels)
        {
            faults.Require(
                level > foot && level < top, $"{name}: a cut-off is at {level} m; it must lie between the levels {foot} and {top} m.");
        }

        faults.Require(member.Weights is not [], $"{name}: the list of weights is empty; leave it null to derive them from the section.");
        foreach (LumpedWeight lump in member.Weights ?? [])
        {
            faults.NotNegative(lump.Weight, $"{name}: a given weight");
            bool isOnIt = lump.Level.Meters > foot - Slack && lump.Level.Meters < top + Slack;
            faults.Require(isOnIt, $"{name}: a given weight is at {lump.Level.Meters} m; it must lie from {foot} to {top} m.");
        }

        foreach (GateDirection direction in Enum.GetValues<GateDirection>())
        {
            string item = $"{name}, {direction.ToId()}";
            member.Given(direction)?.Validate(faults, item);
            foreach (double level in levels.Prepend(foot))
            {
                member.HoopsAt(level, direction).Validate(faults, item, member.SectionAt(level), SectionCatalogue.FaceToward(direction));
            }
        }
    }

    private void CheckPier(GateStructure gate, int index)
    {
        (Pier pier, string name) = (gate.Piers[index], PierName(index));
        CheckUpright(pier, name, 0);
        faults.Require(
            Math.Abs(pier.Height.Meters - gate.PierTop) < Slack,
            $"{name} is {pier.Height.Meters} m high; all piers must be as high as the first, {gate.PierTop} m.");
        foreach (BridgeBearing bearing in pier.Bearings)
        {
            bearing.Validate(faults, $"{name}: a bearing", pier.Height);
        }

        Slab slab = gate.Foundation.Slab;
        foreach (GateDirection direction in Enum.GetValues<GateDirection>())
        {
            double half = (direction == GateDirection.Flow ? slab.Length : slab.Width).Meters / 2;
            (double from, double to) = Faces(pier, direction);
            faults.Require(
                from > -half - Slack && to < half + Slack,
                $"{name} reaches from {from:0.###} to {to:0.###} m ({direction.ToId()}); the slab reaches only ±{half:0.###} m.");
        }

        if (index > 0)
        {
            double clear = Faces(pier, GateDirection.Transverse).From - Faces(gate.Piers[index - 1], GateDirection.Transverse).To;
            faults.Require(
                Math.Abs(clear - gate.Gate.ClearSpan.Meters) <= 0.1 * gate.Gate.ClearSpan.Meters,
                $"{name} is {clear:0.###} m clear of the pier before it in Y; the gate's span is {gate.Gate.ClearSpan.Meters} m.");
        }
    }

    private static (double From, double To) Faces(Pier pier, GateDirection direction) =>
        Footprint.Of(pier.Section).Faces(direction, pier.Position.Along(direction));

    private void CheckColumnPlaces(GateStructure gate)
    {
        Footprint column = Footprint.Of(gate.Columns.Section);
        foreach (GateDirection direction in Enum.GetValues<GateDirection>())
        {
            var plane = new GatePlane(gate, direction);
            foreach (Leg leg in plane.Legs)
            {
                (double from, double to) = plane.PierFaces(leg.Pier, direction);
                faults.Require(
                    leg.At > from && leg.At < to,
                    $"A column at {leg.At:0.###} m ({direction.ToId()}) is off {PierName(leg.Pier)}, at {from:0.###} to {to:0.###} m.");
            }

            int[] legs = plane.Portals[0].Legs;
            double gap =
                legs.Zip(legs.Skip(1), (left, right) => plane.Legs[right].At - plane.Legs[left].At).DefaultIfEmpty(double.MaxValue).Min();
            faults.Require(
                gap > column.Size(direction) + 0.01,
                $"Columns are {gap:0.###} m apart ({direction.ToId()}) and {column.Size(direction):0.###} m deep, so they touch.");
        }
    }

    private void CheckDeck(GateStructure gate)
    {
        faults.Positive(gate.Deck.Depth, "The deck's depth");
        faults.NotNegative(gate.Deck.Weight, "The deck's weight");
        faults.Require(
            gate.Deck.Weight.Newtons > 0 || gate.Attachments.Any(attachment => attachment.AttachedTo == AttachedTo.Deck),
            $"The deck has no weight, and nothing is attached to it.");
        CheckBeam(gate.Deck.FlowBeam, "The deck's FlowBeam", gate.Columns.FlowOffsets.Count > 1);
        CheckBeam(gate.Deck.TransverseBeam, "The deck's TransverseBeam", gate.Columns.TransverseOffsets.Count * gate.Piers.Count > 1);
    }

    private void CheckBeam(DeckBeam? beam, string name, bool isNeeded)
    {
        if (!isNeeded)
        {
            faults.Require(beam is null, $"{name} is given, but there are not two columns in that direction for it to join.");
        }
        else if (faults.Given(beam?.Section, $"{name}, which joins the columns,") && faults.Given(beam!.Hoops, $"{name}: Hoops"))
        {
            faults.Positive(beam.Count ?? 1, $"{name}: the count");
            beam.Hoops.Validate(faults, name, beam.Section, SectionFace.Top);
        }
    }

    private void CheckGate(GateStructure gate)
    {
        gate.Gate.Validate(faults);
        if (gate.Performance == GatePerformance.Performance2)
        {
            faults.Given(gate.Gate.FlowGuide, "The gate's FlowGuide, which performance 2 needs,");
            faults.Given(gate.Gate.TransverseGuide, "The gate's TransverseGuide, which performance 2 needs,");
        }

        double half = gate.Foundation.Slab.Length.Meters / 2;
        faults.InRange(gate.Gate.Offset.Meters, -half, half, "The gate's offset in metres");
        faults.Require(
            Math.Abs(gate.Water.GivenWeightOffset.Meters) < half || half <= 0, $"The given weight on the slab acts outside the slab.");
        faults.Require(gate.Gate.SillLevel.Meters < gate.PierTop || gate.PierTop <= 0, $"The sill is not below the top of the piers.");
        faults.Require(
            gate.Gate.Position == GatePosition.Closed || gate.Gate.OpenCentre < gate.ColumnTop,
            $"The centre of the open gate, at {gate.Gate.OpenCentre} m, is above the underside of the deck at {gate.ColumnTop} m.");
        faults.Require(
            gate is not { Piers.Count: 1, Backfill.Side: BackfillSide.Both },
            $"A lone pier has fill on both sides, and so no gate; name the side of the backfill.");
    }

    private void CheckTopSlab(GateStructure gate)
    {
        if (gate.TopSlab is TopSlab top
            && faults.Given(top.Section, "The top slab's section") && faults.Given(top.Hoops, "The top slab's Hoops"))
        {
            double thickness = top.Section.Outline.Depth(SectionFace.Top).Meters;
            faults.Require(gate.Piers.Count > 1, $"A top slab needs two or more piers.");
            faults.Require(
                thickness < gate.PierTop / 2, $"The top slab is {thickness:0.###} m thick; that must be below half the piers' height.");
            faults.NotNegative(top.CoverWeight, "The weight on the top slab");
            top.Hoops.Validate(faults, "The top slab", top.Section, SectionFace.Top);
        }
    }
}
