using RiverSeismic.FrameFem;
using RiverSeismic.Sections;

namespace RiverSeismic.Peer;

/// <summary>The mesh of P4 and P5: a box of several cells in layered ground, with the two sides of the ground tied together.</summary>
internal sealed class BuriedBox
{
    private const double Kilo = 1e3;

    private static readonly QuadOptions FullIntegration = new() { Integration = QuadIntegration.Full };

    private readonly PeerParameters parameters;
    private readonly double size;
    private readonly int columns;
    private readonly Node?[,] nodes;

    public BuriedBox(PeerParameters parameters, double size, bool soilYields, bool boxYields)
    {
        this.parameters = parameters;
        this.size = size;
        columns = Cells(parameters["width"]);
        Top = Cells(parameters["height"]);
        Left = Cells(parameters["boxLeft"]);
        Right = Left + (parameters.Count("cells") * Cells(parameters["cellWidth"]));
        Floor = Cells(parameters["boxBottom"]);
        Roof = Cells(parameters["boxTop"]);
        nodes = new Node?[columns + 1, Top + 1];
        AddSoil(soilYields);
        AddBox(boxYields);
        for (int row = 0; row <= Top; row++)
        {
            Model.Tie(At(0, row), At(columns, row), Freedom.Translations);
        }
    }

    public FemModel Model { get; } = FemModel.Plane();

    public int Top { get; }

    public int Left { get; }

    public int Floor { get; }

    public int Roof { get; }

    public IEnumerable<Node> Base => Enumerable.Range(0, columns + 1).Select(column => At(column, 0));

    /// <summary>The lowest element of each wall, from the left.</summary>
    public List<Beam> WallFeet { get; } = [];

    /// <summary>The quad at the left side that stands on the level of the floor.</summary>
    public Quad SideQuad { get; private set; } = null!;

    private int Right { get; }

    public Node At(int column, int row) =>
        nodes[column, row] ??= Model.AddNode($"{column}, {row}", Length.FromMeters(column * size), Length.FromMeters(row * size));

    private int Cells(double length) => (int)Math.Round(length / size);

    private void AddSoil(bool yields)
    {
        var soils = new SoilMaterial[Top];
        foreach (double[] layer in parameters.Table("layers"))
        {
            var density = Density.FromKilogramsPerCubicMeter(Kilo * layer[2]);
            var modulus = Pressure.FromPascals(Kilo * layer[2] * layer[3] * layer[3]);
            SoilMaterial soil = yields
                ? new J2Soil(modulus, layer[4], density, Pressure.FromKilopascals(layer[5]), parameters["soilHardening"])
                : new ElasticSoil(modulus, layer[4], density);
            Array.Fill(soils, soil, Cells(layer[0]), Math.Min(Cells(layer[1]), Top) - Cells(layer[0]));
        }

        for (int row = 0; row < Top; row++)
        {
            for (int column = 0; column < columns; column++)
            {
                if (column < Left || column >= Right || row < Floor || row >= Roof)
                {
                    (Node first, Node second) = (At(column, row), At(column + 1, row));
                    (Node third, Node fourth) = (At(column + 1, row + 1), At(column, row + 1));
                    Quad quad = Model.AddQuad(first.Name, first, second, third, fourth, soils[row], FullIntegration);
                    SideQuad = column == 0 && row == Floor ? quad : SideQuad;
                }
            }
        }
    }

    private void AddBox(bool yields)
    {
        (Func<Node, Node, Beam> roof, Func<Node, Node, Beam> floor) = (Member("roof", yields), Member("floor", yields));
        (Func<Node, Node, Beam> outer, Func<Node, Node, Beam> inner) = (Member("outerWall", yields), Member("innerWall", yields));
        for (int column = Left; column < Right; column++)
        {
            floor(At(column, Floor), At(column + 1, Floor));
            roof(At(column, Roof), At(column + 1, Roof));
        }

        for (int column = Left; column <= Right; column += Cells(parameters["cellWidth"]))
        {
            Func<Node, Node, Beam> wall = column == Left || column == Right ? outer : inner;
            WallFeet.Add(wall(At(column, Floor), At(column, Floor + 1)));
            for (int row = Floor + 1; row < Roof; row++)
            {
                wall(At(column, row), At(column, row + 1));
            }
        }
    }

    private Func<Node, Node, Beam> Member(string part, bool yields)
    {
        (double thickness, double yieldMoment) = (parameters.Row(part)[0], Kilo * parameters.Row(part)[1]);
        double axial = Kilo * parameters["Ec"] * thickness;
        double bending = axial * thickness * thickness / 12;
        var options = new BeamOptions { MassPerLength = LinearDensity.FromKilogramsPerMeter(Kilo * parameters["rhoC"] * thickness) };
        var elastic = new BeamStiffness(Force.FromNewtons(axial), FlexuralRigidity.FromNewtonSquareMeters(bending));
        var section = new UncoupledSection(new ElasticLaw(axial), new BilinearLaw(bending, yieldMoment, parameters["frameHardening"]));
        return (start, end) => yields
            ? Model.AddBeam(part, start, end, section, options)
            : Model.AddBeam(part, start, end, elastic, options);
    }
}
