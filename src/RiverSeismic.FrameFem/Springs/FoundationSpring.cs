namespace RiverSeismic.FrameFem;

/// <summary>A coupled elastic spring (連成ばね) from a node to the ground.</summary>
public sealed class FoundationSpring : Element
{
    private readonly double[] triangle;

    internal FoundationSpring(string name, Node node, double[] triangle)
        : base(name)
    {
        Nodes = [node];
        this.triangle = triangle;
    }

    internal override object BatchKey => this;

    internal override IReadOnlyList<Node> Nodes { get; }

    internal override ElementBatch CreateBatch(IReadOnlyList<Element> elements) => new Batch(Nodes[0], triangle);

    private sealed class Batch(Node node, double[] k) : ElementBatch(3, [.. node.Slots(Freedom.All)])
    {
        private Vec3 force;

        public override bool IsLinear => true;

        public override int OutputSize => 3;

        public override void Update(ReadOnlySpan<double> displacements, Span<double> forces)
        {
            (double x, double y, double turn) = Vec3.Read(displacements, Slots[0]);
            force = new Vec3(k[0] * x + k[1] * y + k[3] * turn, k[1] * x + k[2] * y + k[4] * turn, k[3] * x + k[4] * y + k[5] * turn);
            force.AddTo(forces, Slots[0]);
        }

        public override void Tangent(int element, Span<double> triangle) => k.CopyTo(triangle);

        public override void Commit()
        {
        }

        public override void WriteOutput(Span<double> output) => (output[0], output[1], output[2]) = force;
    }
}
