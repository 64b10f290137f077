namespace RiverSeismic.FrameFem;

/// <summary>A four-node plane-strain element (平面ひずみ要素) with 2 × 2 Gauss points. It follows small displacements only.</summary>
public sealed class Quad : Element
{
    internal Quad(string name, Node[] corners, SoilMaterial material, QuadOptions options)
        : base(name)
    {
        CornerNodes = corners;
        Material = material;
        Integration = options.Integration;
        InitialStress = options.InitialStress;
        Width = options.Meters;
        Volume = Width * (Corner(2) - Corner(0)).Cross(Corner(3) - Corner(1)).Z / 2;
    }

    /// <summary>The four nodes, anticlockwise.</summary>
    public IReadOnlyList<Node> Corners => Array.AsReadOnly(CornerNodes);

    /// <summary>The material.</summary>
    public SoilMaterial Material { get; }

    internal Node[] CornerNodes { get; }

    internal QuadIntegration Integration { get; }

    internal SoilStress InitialStress { get; }

    /// <summary>The thickness out of the plane.</summary>
    internal double Width { get; }

    internal double Volume { get; }

    internal override object BatchKey => Material.GetType();

    internal override IReadOnlyList<Node> Nodes => CornerNodes;

    internal Vec3 Corner(int index) => CornerNodes[index % 4].Position;

    /// <summary>Twice the area of the triangle at a corner, which is four times the Jacobian there.</summary>
    internal double CornerArea(int index) => (Corner(index + 1) - Corner(index)).Cross(Corner(index + 3) - Corner(index)).Z;

    /// <summary>The integral of a corner's shape function: a quarter of the volume for a parallelogram.</summary>
    internal double VolumeAt(int index) => (Volume / 6) + (Width * CornerArea(index) / 12);

    internal override double MassAt(int index) => Material.MassPerVolume * VolumeAt(index);

    internal override ElementBatch CreateBatch(IReadOnlyList<Element> elements) =>
        Material.CreateBatch([.. elements.Cast<Quad>()], Lanes.Fastest);
}
