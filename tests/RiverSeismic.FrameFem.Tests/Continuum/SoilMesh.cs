namespace RiverSeismic.FrameFem.Tests;

/// <summary>A mesh of quads on a grid of nodes, in SI units.</summary>
internal sealed class SoilMesh
{
    public const double Rho = 2000;

    public SoilMesh(
        int columns, int rows, Func<int, int, (double X, double Y)> place, Func<int, SoilMaterial> soil, QuadOptions? options = null)
    {
        Nodes = new Node[columns + 1, rows + 1];
        Quads = new Quad[columns, rows];
        for (int j = 0; j <= rows; j++)
        {
            for (int i = 0; i <= columns; i++)
            {
                Nodes[i, j] = Model.AddNode($"{i},{j}", Length.FromMeters(place(i, j).X), Length.FromMeters(place(i, j).Y));
                if (i > 0 && j > 0)
                {
                    Quads[i - 1, j - 1] = Model.AddQuad(
                        $"q{i - 1},{j - 1}", Nodes[i - 1, j - 1], Nodes[i, j - 1], Nodes[i, j], Nodes[i - 1, j], soil(j - 1), options);
                }
            }
        }
    }

    public static Density Density => Density.FromKilogramsPerCubicMeter(Rho);

    public FemModel Model { get; } = FemModel.Plane();

    public Node[,] Nodes { get; }

    public Quad[,] Quads { get; }

    public static Pressure Modulus(double shearWaveVelocity) => Pressure.FromPascals(Rho * shearWaveVelocity * shearWaveVelocity);

    public static ElasticSoil Elastic(double shearWaveVelocity, double poisson = 0.3) => new(Modulus(shearWaveVelocity), poisson, Density);

    /// <summary>The saturated sand of the JSCE intake pit.</summary>
    public static RambergOsgoodSoil Sand(double poisson = 0.499) => new(Modulus(300), poisson, Density, 6.2e-4, 5.16, 1.28);

    /// <summary>A column of level ground, one quad wide, whose two sides move alike.</summary>
    public static SoilMesh Column(int rows, double size, Func<int, SoilMaterial> soil, QuadOptions? options = null)
    {
        var mesh = new SoilMesh(1, rows, (i, j) => (i * size, j * size), soil, options);
        for (int j = 0; j <= rows; j++)
        {
            mesh.Model.Tie(mesh.Nodes[0, j], mesh.Nodes[1, j], Freedom.Translations);
        }

        return mesh;
    }

    public Node[] Row(int j) => [.. Enumerable.Range(0, Nodes.GetLength(0)).Select(i => Nodes[i, j])];

    public Node[] Side(int i) => [.. Enumerable.Range(0, Nodes.GetLength(1)).Select(j => Nodes[i, j])];

    public void FixBase() => Array.ForEach(Row(0), node => Model.Fix(node, Freedom.Translations));

    public void StandOnRock(double shearWaveVelocity) => Model.AddViscousBase(
        Row(0), Density, Speed.FromMetersPerSecond(shearWaveVelocity), Speed.FromMetersPerSecond(2 * shearWaveVelocity));
}
