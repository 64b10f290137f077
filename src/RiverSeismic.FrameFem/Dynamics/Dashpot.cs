namespace RiverSeismic.FrameFem;

/// <summary>A linear viscous damper (ダッシュポット) along a fixed direction. It acts in a time history only.</summary>
public sealed class Dashpot : Element
{
    internal Dashpot(string name, Node? start, Node end, Vec3 direction, double coefficient)
        : base(name)
    {
        Nodes = start is null ? [end] : [start, end];
        Terms = [.. end.Along(direction), .. start?.Along(-direction) ?? []];
        Coefficient = coefficient;
    }

    /// <summary>The elongation, as a sum over slots.</summary>
    internal SlotTerm[] Terms { get; }

    internal double Coefficient { get; }

    internal override object BatchKey => Terms.Length;

    internal override IReadOnlyList<Node> Nodes { get; }

    internal override ElementBatch CreateBatch(IReadOnlyList<Element> elements) =>
        new Batch(Terms.Length, [.. elements.SelectMany(dashpot => ((Dashpot)dashpot).Terms).Select(term => term.Slot)]);

    /// <summary>Dashpots have no stiffness. Their batch only makes room for them in the matrix.</summary>
    private sealed class Batch(int size, int[] slots) : ElementBatch(size, slots)
    {
        public override bool IsLinear => true;

        public override int OutputSize => 0;

        public override void Update(ReadOnlySpan<double> displacements, Span<double> forces)
        {
        }

        public override void Tangent(int element, Span<double> triangle) => triangle.Clear();

        public override void Commit()
        {
        }

        public override void WriteOutput(Span<double> output)
        {
        }
    }
}
