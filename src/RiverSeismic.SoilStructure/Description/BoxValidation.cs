using RiverSeismic.Ground;
using RiverSeismic.Piles;
using RiverSeismic.Sections;

namespace RiverSeismic.SoilStructure;

/// <summary>Finds every fault of a box at once.</summary>
internal sealed class BoxValidation
{
    // No member may be shorter between its faces, in metres.
    private const double LeastClearSpan = 0.2;
    private const double Slack = BoxGeometry.Tolerance;

    private readonly InputFaults faults = new("The box");
    private readonly BuriedBox box;

    private BoxValidation(BuriedBox box)
    {
        this.box = box;
        faults.Positive(box.BlockLength, "the block length");
        faults.Positive(box.BaseDepth, "the depth of the base");
        faults.NotNegative(box.Surcharge, "the surcharge");
        faults.NotNegative(box.OpenWaterDepth, "the depth of the open water");
        faults.Positive(box.UnitWeight, "the unit weight of concrete");
        faults.Given(box.Foundation, "the foundation");
        if (box.Foundation is BoxOnGround onGround)
        {
            faults.Given(onGround.Contact, "the base contact");
            faults.InRange(onGround.Embedment?.Meters ?? 0, 0, Math.Max(0, box.BaseDepth.Meters), "the embedment (m)");
        }

        if (HasAllParts())
        {
            CheckShape();
        }
    }

    public static void Run(BuriedBox box) => new BoxValidation(box).faults.ThrowIfAny();

    public static void Run(BuriedBox box, Site site, BoxOptions options)
    {
        InputFaults faults = new BoxValidation(box).faults;
        double ground = site.Profile.Depth.Meters;
        faults.Require(
            box.BaseDepth.Meters <= ground,
            $"its base is {box.BaseDepth.Meters} m deep, below the soil profile, which ends at {ground} m.");
        faults.Require(
            !(box.OpenWaterDepth.Meters > 0 && site.Profile.WaterTableDepth.Meters > 0),
            $"open water stands on the ground, and the water table is {site.Profile.WaterTableDepth.Meters} m deep; it must be at zero.");
        options.Validate(faults);
        faults.ThrowIfAny();
    }

    private static double Thickest(BoxPart part) =>
        part.Zones.Select(zone => zone.Section).Append(part.Section).Max(section => section.Thickness.Meters);

    private bool HasAllParts()
    {
        bool complete = faults.Require(box.Storeys.Count > 0, $"it has no storey.") & HasSections(box.BaseSlab, "the base slab");
        for (int i = 0; i < box.Storeys.Count; i++)
        {
            string item = FormattableString.Invariant($"storey {i + 1}");
            BoxStorey storey = box.Storeys[i];
            if (!faults.Given(storey, item))
            {
                complete = false;
                continue;
            }

            complete &= faults.Require(storey.Walls.Count >= 2, $"{item} has {storey.Walls.Count} walls; it needs two or more.");
            complete &= HasSections(storey.Slab, $"the slab of {item}");
            complete &= faults.Require(storey.Cells.All(cell => cell is not null), $"a cell of {item} is missing.");
            for (int j = 0; j < storey.Walls.Count; j++)
            {
                complete &= HasSections(storey.Walls[j], FormattableString.Invariant($"wall {j + 1} of {item}"));
            }
        }

        return complete;
    }

    private bool HasSections(BoxPart? part, string item) =>
        faults.Given(part, item)
        && (faults.Given(part!.Name, $"the name of {item}")
            & IsStrip(part.Section, $"the section of {item}")
            & part.Zones.All(zone => IsStrip(zone?.Section, $"the section of a zone of {item}")));

    private bool IsStrip(BoxSection? section, string item)
    {
        if (!faults.Given(section?.Strip, item))
        {
            return false;
        }

        double width = section!.Strip.Outline.Depth(SectionFace.Right).Meters;
        bool isStrip = Math.Abs(width - 1) < Slack && Math.Abs(section.Strip.Outline.Area.SquareMeters - section.Thickness.Meters) < Slack;
        return faults.Require(isStrip, $"{item} is {width} m wide; it must be a solid rectangle 1 m wide.")
            & faults.Require(section.Stirrups.All(set => set is not null), $"a set of stirrups of {item} is missing.");
    }

    private void CheckShape()
    {
        BoxSlab[] slabs = [box.BaseSlab, .. box.Storeys.Select(storey => storey.Slab)];
        IEnumerable<BoxPart> parts = slabs.Concat<BoxPart>(box.Storeys.SelectMany(storey => storey.Walls));
        foreach (IGrouping<string, BoxPart> named in parts.GroupBy(part => part.Name.English).Where(named => named.Count() > 1))
        {
            faults.Add($"{named.Count()} parts are named \"{named.Key}\"; each needs a name of its own.");
        }

        faults.Require(
            box.BaseDepth.Meters >= Thickest(box.BaseSlab) - Slack,
            $"its base is {box.BaseDepth.Meters} m deep; it must be at least the base slab's thickness, {Thickest(box.BaseSlab)} m.");
        for (int i = 0; i < box.Storeys.Count; i++)
        {
            CheckStorey(i, box.Storeys[i].Height.Meters - ((Thickest(slabs[i]) + Thickest(slabs[i + 1])) / 2));
        }

        for (int level = 0; level < slabs.Length; level++)
        {
            BoxWall[] walls =
                [.. box.Storeys.Where((_, i) => i == level - 1 || i == level).SelectMany(s => s.Walls).OrderBy(w => w.Position.Meters)];
            CheckSlab(slabs[level], walls);
            if (level == 0 && box.Foundation is BoxOnPiles onPiles)
            {
                CheckPiles(onPiles, walls[0], walls[^1]);
            }
        }
    }

    private void CheckStorey(int index, double clearHeight)
    {
        BoxStorey storey = box.Storeys[index];
        string item = FormattableString.Invariant($"storey {index + 1}");
        faults.Require(
            clearHeight >= LeastClearSpan, $"{item} is {clearHeight:G4} m high between its slabs; it must be {LeastClearSpan} m or more.");
        faults.Require(
            storey.Cells.Count == 0 || storey.Cells.Count == storey.Walls.Count - 1,
            $"{item} lists {storey.Cells.Count} cells; its {storey.Walls.Count} walls make {storey.Walls.Count - 1}.");
        if (index > 0)
        {
            IReadOnlyList<BoxWall> below = box.Storeys[index - 1].Walls;
            faults.Require(
                storey.Walls[0].Position < below[^1].Position && storey.Walls[^1].Position > below[0].Position,
                $"{item} does not stand over the storey below it.");
        }

        for (int j = 0; j < storey.Walls.Count; j++)
        {
            BoxWall wall = storey.Walls[j];
            CheckZones(wall, 0, storey.Height.Meters);
            if (j > 0)
            {
                BoxWall left = storey.Walls[j - 1];
                faults.Require(
                    wall.Position > left.Position, $"{wall.Name} is at {wall.Position.Meters} m; it must be to the right of {left.Name}.");
                double width = wall.Position.Meters - left.Position.Meters - ((Thickest(wall) + Thickest(left)) / 2);
                CheckCell(
                    storey.Cells.ElementAtOrDefault(j - 1),
                    FormattableString.Invariant($"cell {j} of {item}"),
                    Math.Min(width, clearHeight));
            }
        }
    }

    private void CheckCell(BoxCell? cell, string item, double leastSide)
    {
        if (cell is null)
        {
            return;
        }

        faults.NotNegative(cell.WaterDepth, $"the water depth of {item}");
        faults.InRange(cell.Haunch.Meters, 0, Math.Max(0, leastSide / 2), $"the haunch of {item} (m)");
        if (cell.InPlaneWall is InPlaneWall wall && IsStrip(wall.Section, $"the in-plane wall of {item}"))
        {
            double most = Math.Max(1, Math.Floor((box.BlockLength.Meters / wall.Section.Thickness.Meters) + Slack));
            faults.InRange(wall.Count, 1, most, $"the number of in-plane walls of {item}");
        }
    }

    private void CheckSlab(BoxSlab slab, BoxWall[] walls)
    {
        foreach ((BoxWall left, BoxWall right) in walls.Zip(walls.Skip(1)))
        {
            double apart = right.Position.Meters - left.Position.Meters;
            double clear = apart - ((Thickest(left) + Thickest(right)) / 2);
            faults.Require(
                apart <= Slack || clear >= LeastClearSpan,
                $"{slab.Name} spans {clear:G4} m between {left.Name} and {right.Name}; align them, or leave {LeastClearSpan} m.");
        }

        (double from, double to) =
            (walls[0].Position.Meters - (Thickest(walls[0]) / 2), walls[^1].Position.Meters + (Thickest(walls[^1]) / 2));
        CheckZones(slab, from, to);
        foreach (BoxLoad load in slab.Loads.Where(load => faults.Given(load?.Name, $"a load on {slab.Name}, or its name,")))
        {
            string item = $"{load.Name} on {slab.Name}";
            faults.InRange(load.NaturalPeriod?.Seconds ?? 0, 0, 10, $"the natural period of {item} (s)");
            if (load is SurfaceLoad spread)
            {
                faults.NotNegative(spread.Intensity, item);
                CheckStretch(item, spread.From?.Meters ?? from, spread.To?.Meters ?? to, from, to);
            }
            else if (load is PointLoad point)
            {
                faults.NotNegative(point.Weight, $"the weight of {item}");
                faults.NotNegative(point.Level1Force ?? Force.Zero, $"the level 1 force of {item}");
                faults.NotNegative(point.Level2Force ?? Force.Zero, $"the level 2 force of {item}");
                faults.Require(point.Positions.Count > 0, $"{item} has no position.");
                foreach (Length foot in point.Positions)
                {
                    faults.InRange(foot.Meters, from, to, $"a position of {item} (m)");
                }
            }
        }
    }

    private void CheckZones(BoxPart part, double from, double to)
    {
        SectionZone[] zones = [.. part.Zones.OrderBy(zone => zone.From.Meters)];
        for (int i = 0; i < zones.Length; i++)
        {
            CheckStretch($"a zone of {part.Name}", zones[i].From.Meters, zones[i].To.Meters, from, to);
            faults.Require(i == 0 || zones[i].From.Meters >= zones[i - 1].To.Meters - Slack, $"two zones of {part.Name} overlap.");
        }
    }

    private void CheckStretch(string item, double first, double last, double from, double to) => faults.Require(
        first < last && first >= from - Slack && last <= to + Slack,
        $"{item} runs from {first} m to {last} m; it must run forward, within {from:G6} m to {to:G6} m.");

    private void CheckPiles(BoxOnPiles foundation, BoxWall left, BoxWall right)
    {
        faults.Require(foundation.Piles.Count > 0, $"its pile foundation has no pile.");
        double thinnest = box.BaseSlab.Zones.Select(zone => zone.Section).Append(box.BaseSlab.Section).Min(each => each.Thickness.Meters);
        faults.InRange(foundation.PileEmbedment.Meters, 0, thinnest - Slack, "the embedment of the piles in the base slab (m)");
        for (int i = 0; i < foundation.Piles.Count; i++)
        {
            string item = FormattableString.Invariant($"pile {i + 1}");
            if (faults.Given(foundation.Piles[i]?.Pile, item))
            {
                faults.InRange(
                    foundation.Piles[i].Position.X.Meters,
                    left.Position.Meters - (Thickest(left) / 2),
                    right.Position.Meters + (Thickest(right) / 2),
                    $"the position of {item} (m)");
            }
        }
    }
}
