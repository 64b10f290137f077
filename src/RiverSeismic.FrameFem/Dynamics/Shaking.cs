namespace RiverSeismic.FrameFem;

/// <summary>A structure that has not been loaded yet, and how it will be shaken.</summary>
/// <param name="Structure">The structure, without its resting supports.</param>
/// <param name="Options">The motions and the method.</param>
/// <param name="DampingOf">The damping of each element.</param>
internal sealed record Shaking(Structure Structure, TimeHistoryOptions Options, Func<Element, RayleighDamping> DampingOf)
{
    /// <summary>The batches that are at work after the last static stage.</summary>
    public IEnumerable<StagedBatch> Batches =>
        Structure.Batches.Where(staged => staged.IsActiveIn(Math.Max(0, Structure.Loads.Length - 1)));

    public bool IsFixed(Node node, Freedom freedom)
    {
        foreach (SlotTerm term in Structure.Constraints.Row(node.Slot(freedom)))
        {
            if (term.Slot < Structure.EquationCount)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The one quad that lies against each part of an edge.</summary>
    public Quad[] QuadsAlong(Node[] edge, string subject)
    {
        int[] placeOf = new int[Structure.Model.SlotCount];
        for (int i = 0; i < edge.Length; i++)
        {
            placeOf[edge[i].FirstSlot] = i + 1;
        }

        var found = new Quad[edge.Length - 1];
        int[] counts = new int[found.Length];
        foreach (Quad quad in Batches.SelectMany(staged => staged.Elements).OfType<Quad>())
        {
            for (int corner = 0; corner < 4; corner++)
            {
                (int from, int to) = (placeOf[quad.CornerNodes[corner].FirstSlot], placeOf[quad.CornerNodes[(corner + 1) % 4].FirstSlot]);
                if (Math.Min(from, to) > 0 && Math.Abs(from - to) == 1)
                {
                    found[Math.Min(from, to) - 1] = quad;
                    counts[Math.Min(from, to) - 1]++;
                }
            }
        }

        var faults = new InputFaults(subject);
        foreach (int i in Enumerable.Range(0, counts.Length).Where(i => counts[i] != 1))
        {
            faults.Add($"From \"{edge[i].Name}\" to \"{edge[i + 1].Name}\" it lies against {counts[i]} quads; it must be the edge of one.");
        }

        faults.ThrowIfAny();
        return found;
    }

    /// <summary>The viscous matrix: Rayleigh damping, dashpots, and the boundaries' dashpots, which are given as a nodal vector.</summary>
    public double[] Damping(double[] boundaries)
    {
        double[] values = new double[Structure.Assembler.Pattern.SlotCount];
        double[] nodal = new double[boundaries.Length];
        double usual = Options.Damping.Alpha;
        VectorMath.Combine(boundaries, usual, Structure.Mass, nodal);
        foreach (StagedBatch staged in Batches)
        {
            double[] factors = new double[staged.Elements.Count];
            for (int i = 0; i < factors.Length; i++)
            {
                Element element = staged.Elements[i];
                RayleighDamping damping = DampingOf(element);
                factors[i] = damping.Beta;
                AddMass(element, damping.Alpha - usual, nodal);
                if (element is Dashpot dashpot)
                {
                    AddDashpot(dashpot, values);
                }
            }

            if (factors.AsSpan().ContainsAnyExcept(0))
            {
                Structure.Assembler.Add(staged.Batch, values, 1, factors);
            }
        }

        Structure.Assembler.AddDiagonal(nodal, values);
        return values;
    }

    /// <summary>The part of the viscous matrix that stands for ground: the boundaries, and dashpots to the ground or within soil.</summary>
    public double[] GroundDamping(double[] boundaries)
    {
        double[] values = new double[Structure.Assembler.Pattern.SlotCount];
        Structure.Assembler.AddDiagonal(boundaries, values);
        IEnumerable<Element> elements = Batches.SelectMany(staged => staged.Elements);
        var soil = new Lazy<HashSet<Node>>(() => [.. elements.OfType<Quad>().SelectMany(quad => quad.CornerNodes)]);
        foreach (Dashpot dashpot in elements.OfType<Dashpot>())
        {
            if (EndsOnGround(dashpot) || dashpot.Nodes.All(soil.Value.Contains))
            {
                AddDashpot(dashpot, values);
            }
        }

        return values;
    }

    /// <summary>The nodal vector of a translation of the whole model.</summary>
    public double[] Translation(Direction direction)
    {
        Vec3 unit = Structure.Model.Translation(direction);
        double[] nodal = new double[Structure.Model.SlotCount];
        foreach (Node node in Structure.Model.AllNodes)
        {
            unit.AddTo(nodal, node.FirstSlot);
        }

        return nodal;
    }

    private static void AddMass(Element element, double factor, double[] nodal)
    {
        for (int i = 0; factor != 0 && i < element.Nodes.Count; i++)
        {
            foreach (int slot in element.Nodes[i].Slots(Freedom.Translations))
            {
                nodal[slot] += factor * element.MassAt(i);
            }
        }
    }

    /// <summary>Whether one end is the ground, or a node that is fixed along the dashpot.</summary>
    private bool EndsOnGround(Dashpot dashpot)
    {
        bool ActsAlong(Node node, Freedom freedom) => dashpot.Terms.Any(term => term.Slot == node.Slot(freedom) && term.Factor != 0);
        Freedom[] axes = [Freedom.X, Freedom.Y, Freedom.Z];
        return dashpot.Nodes.Count(node => axes.Any(axis => ActsAlong(node, axis) && !IsFixed(node, axis))) < 2;
    }

    private void AddDashpot(Dashpot dashpot, double[] values)
    {
        SlotTerm[] terms =
        [
            .. from term in dashpot.Terms
               from part in Structure.Constraints.Row(term.Slot).ToArray()
               where part.Slot < Structure.EquationCount
               select part with { Factor = part.Factor * term.Factor },
        ];
        foreach (SlotTerm row in terms)
        {
            foreach (SlotTerm column in terms.Where(column => column.Slot <= row.Slot))
            {
                values[Structure.Assembler.Pattern.Slot(row.Slot, column.Slot)] += dashpot.Coefficient * row.Factor * column.Factor;
            }
        }
    }
}
