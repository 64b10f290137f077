namespace RiverSeismic.Checks.Gate;

/// <summary>The weights of the structure, the gate, the bridge and the attachments, with their inertia (3.2.2 (1) and (5)).</summary>
internal static class DeadLoads
{
    private static readonly Text DeckName = new("Deck", "ゲート操作台");
    private static readonly Text GateName = new("Gate", "ゲート");
    private static readonly Text BridgeName = new("Service bridge", "管理橋");

    public static void AddTo(GateLoads loads, GateOptions options)
    {
        GatePlane plane = loads.Plane;
        GateStructure structure = plane.Structure;
        foreach (Attachment attachment in structure.Attachments)
        {
            AddAttachment(loads, attachment);
        }

        AddDeck(loads);
        for (int i = 0; i < plane.Legs.Count; i++)
        {
            Leg leg = plane.Legs[i];
            AddUpright(loads, structure.Columns, new Carrier(GateMember.Column, i), leg.At, structure.PierTop, leg.Count);
        }

        for (int i = 0; i < plane.PierCount; i++)
        {
            AddUpright(loads, structure.Piers[i], new Carrier(GateMember.Pier, i), plane.PierAt(i), 0, 1);
            AddBridge(loads, i, options);
            AddGate(loads, i);
        }

        AddTopSlab(loads);
        double thickness = plane.Slab.Thickness.Meters;
        double weight = plane.Slab.UnitWeight.NewtonsPerCubicMeter * plane.SlabLength * plane.SlabBreadth * thickness;
        Load slab = Body(GateMember.Slab.ToText(), Carrier.Slab, 0, -thickness / 2, weight);
        loads.SpreadOnSlab(slab, -plane.SlabLength / 2, plane.SlabLength / 2);
    }

    public static Point2 PositionOf(GateStructure structure, Attachment attachment) =>
        attachment.Position ?? Middle(structure, attachment.AttachedTo);

    private static Load Body(Text name, Carrier carrier, double at, double level, double weight) =>
        new(name, carrier, at, level) { Weight = weight, Inertia = weight };

    private static void AddUpright(GateLoads loads, UprightMember member, Carrier carrier, double at, double foot, int count)
    {
        Text name = carrier.Member.ToText();
        double unitWeight = loads.Plane.Structure.ConcreteUnitWeight.NewtonsPerCubicMeter;
        double[] levels = [foot, .. member.CutOffs.Select(cutOff => cutOff.Level.Meters).Order(), foot + member.Height.Meters];
        (double From, double To, double Weight)[] pieces =
            [.. levels.Zip(levels.Skip(1), (from, to) => (from, to, unitWeight * Footprint.Of(member.SectionAt(from)).Area * (to - from)))];
        if (member.Weights is null)
        {
            foreach ((double from, double to, double weight) in pieces)
            {
                loads.SpreadUp(Body(name, carrier, at, from, count * weight), from, to, _ => 1);
            }

            return;
        }

        Force total = Force.FromNewtons(member.Weights.Sum(lump => lump.Weight.Newtons));
        Force derived = Force.FromNewtons(pieces.Sum(piece => piece.Weight));
        loads.Show(Traced.Given("W", total, new Text("Weight of one member", "部材1本の重量").With(name)).InPlaceOf(derived));
        foreach (LumpedWeight lump in member.Weights)
        {
            loads.Add(Body(name, carrier, at, lump.Level.Meters, count * lump.Weight.Newtons));
        }
    }

    private static void AddDeck(GateLoads loads)
    {
        GatePlane plane = loads.Plane;
        for (int i = 0; i < plane.Portals.Count; i++)
        {
            Portal portal = plane.Portals[i];
            double weight = portal.DeckShare * plane.Structure.Deck.Weight.Newtons;
            Load deck = Body(DeckName, new Carrier(GateMember.Beam, i), 0, plane.Structure.DeckLevel, weight);
            (double From, double To)[] faces = [.. portal.Legs.Select(plane.LegFaces)];
            Load perLength = deck.Times(1 / (faces[^1].To - faces[0].From));
            for (int j = 0; j < faces.Length; j++)
            {
                loads.Add(perLength.Times(faces[j].To - faces[j].From) with { At = plane.Legs[portal.Legs[j]].At });
                if (j > 0)
                {
                    (double from, double to) = (faces[j - 1].To, faces[j].From);
                    loads.SpreadAlong(perLength.Times(to - from), from, to, _ => 1, Girder.Pieces);
                }
            }
        }
    }

    private static void AddTopSlab(GateLoads loads)
    {
        GatePlane plane = loads.Plane;
        if (plane.Structure.TopSlab is not TopSlab top)
        {
            return;
        }

        (double From, double To)[] faces =
            [.. Enumerable.Range(0, plane.PierCount).Select(i => plane.PierFaces(i, GateDirection.Transverse))];
        double clearSpans = faces.Zip(faces.Skip(1), (left, right) => right.From - left.To).Sum();
        double perLength = (plane.Structure.ConcreteUnitWeight.NewtonsPerCubicMeter * Footprint.Of(top.Section).Area)
            + (top.CoverWeight.Newtons / clearSpans);
        double level = plane.Structure.PierTop - (plane.TopSlabThickness / 2);
        Text name = GateMember.TopSlab.ToText();
        for (int i = 1; i < faces.Length; i++)
        {
            double weight = perLength * (faces[i].From - faces[i - 1].To);
            if (plane.IsFlow)
            {
                loads.Add(Body(name, new Carrier(GateMember.Pier, i - 1), plane.PierAt(i - 1), level, weight / 2));
                loads.Add(Body(name, new Carrier(GateMember.Pier, i), plane.PierAt(i), level, weight / 2));
            }
            else
            {
                loads.SpreadAlong(
                    Body(name, new Carrier(GateMember.TopSlab), 0, level, weight), faces[i - 1].To, faces[i].From, _ => 1, Girder.Pieces);
            }
        }
    }

    private static void AddAttachment(GateLoads loads, Attachment attachment)
    {
        GatePlane plane = loads.Plane;
        Point2 position = PositionOf(plane.Structure, attachment);
        Load load =
            Body(attachment.Name, Carrier.Slab, position.Along(plane.Direction), attachment.Level.Meters, attachment.Weight.Newtons);
        switch (attachment.AttachedTo)
        {
            case AttachedTo.Deck:
                AddOnDeck(loads, load, position.Y.Meters);
                break;
            case AttachedTo.Pier:
                loads.Add(load with { Carrier = new Carrier(GateMember.Pier, plane.NearestPier(position.Y.Meters)) });
                break;
            default:
                loads.Add(load);
                break;
        }
    }

    private static Point2 Middle(GateStructure structure, AttachedTo carrier)
    {
        (Point2 first, Point2 last) = (structure.Piers[0].Position, structure.Piers[^1].Position);
        GateColumns columns = structure.Columns;
        return carrier switch
        {
            AttachedTo.Deck => new Point2(
                (columns.FlowOffsets[0] + columns.FlowOffsets[^1]) / 2,
                (first.Y + columns.TransverseOffsets[0] + last.Y + columns.TransverseOffsets[^1]) / 2),
            AttachedTo.Pier => structure.Piers[structure.Piers.Count / 2].Position,
            _ => default,
        };
    }

    private static void AddOnDeck(GateLoads loads, Load load, double y)
    {
        for (int i = 0; i < loads.Plane.Portals.Count; i++)
        {
            loads.Add(load.Times(loads.Plane.IsFlow ? loads.Plane.LeverShare(i, y) : 1) with { Carrier = new Carrier(GateMember.Beam, i) });
        }
    }

    private static void AddBridge(GateLoads loads, int pier, GateOptions options)
    {
        GatePlane plane = loads.Plane;
        foreach (BridgeBearing bearing in plane.Structure.Piers[pier].Bearings)
        {
            bool slides = (plane.IsFlow ? bearing.Flow : bearing.Transverse) == BearingKind.Movable;
            double inertia = slides ? loads.Show(options.MovableShare()) * bearing.Reaction.Newtons
                : plane.IsFlow ? bearing.Reaction.Newtons
                : bearing.RestrainedWeight!.Value.Newtons;
            double at = plane.IsFlow ? bearing.Offset.Meters : plane.PierAt(pier);
            double level = plane.IsFlow ? bearing.CenterLevel.Meters : plane.Structure.PierTop;
            var carrier = new Carrier(GateMember.Pier, pier);
            loads.Add(new Load(BridgeName, carrier, at, level) { Weight = bearing.Reaction.Newtons, Inertia = inertia });
        }
    }

    private static void AddGate(GateLoads loads, int pier)
    {
        GatePlane plane = loads.Plane;
        GateLeaf gate = plane.Structure.Gate;
        bool isOpen = loads.Position == GatePosition.Open;

        // Across the flow a gate bears on one guide only, so any pier may take a whole one.
        double inertia = gate.Weight.Newtons * (plane.IsFlow ? plane.GateShare(pier) : Math.Ceiling(plane.GateShare(pier)));
        double level = isOpen ? gate.OpenCentre : gate.ClosedCentre;
        double at = plane.IsFlow ? gate.Offset.Meters : plane.PierAt(pier);
        int[] legs = [.. Enumerable.Range(0, plane.Legs.Count).Where(i => plane.Legs[i].Pier == pier)];
        if (level <= plane.Structure.PierTop)
        {
            loads.Add(new Load(GateName, new Carrier(GateMember.Pier, pier), at, level) { Inertia = inertia });
        }
        else
        {
            double nearest = legs.Min(i => Math.Abs(plane.Legs[i].At - at));
            int[] guides = [.. legs.Where(i => Math.Abs(plane.Legs[i].At - at) < nearest + 1e-6)];
            foreach (int leg in guides)
            {
                loads.Add(new Load(GateName, new Carrier(GateMember.Column, leg), at, level) { Inertia = inertia / guides.Length });
            }
        }

        foreach (int side in (int[])[-1, 1])
        {
            if (plane.HasGate(pier, side))
            {
                AddHalfGateWeight(loads, pier, side);
            }
        }
    }

    // An open gate hangs from the deck at its guides. A closed one rests evenly on its sill, part of which is this slab (figure 3.2.17).
    private static void AddHalfGateWeight(GateLoads loads, int pier, int side)
    {
        GatePlane plane = loads.Plane;
        GateLeaf gate = plane.Structure.Gate;
        (double left, double right) = plane.PierFaces(pier, GateDirection.Transverse);
        double face = side < 0 ? left : right;
        var half = new Load(GateName, Carrier.Slab, plane.IsFlow ? gate.Offset.Meters : face, 0) { Weight = gate.Weight.Newtons / 2 };
        if (loads.Position == GatePosition.Open)
        {
            loads.Add(half with { Carrier = new Carrier(GateMember.Beam, plane.IsFlow ? pier : 0), Level = plane.Structure.DeckLevel });
            return;
        }

        double halfSpan = gate.ClearSpan.Meters / 2;
        double onSlab = Math.Clamp((plane.Slab.Width.Meters / 2) - (side * face), 0, halfSpan);
        if (plane.IsFlow)
        {
            loads.Add(half.Times(onSlab / halfSpan));
        }
        else
        {
            loads.SpreadOnSlab(
                half.Times(onSlab / halfSpan), Math.Min(face, face + (side * onSlab)), Math.Max(face, face + (side * onSlab)));
        }
    }
}
