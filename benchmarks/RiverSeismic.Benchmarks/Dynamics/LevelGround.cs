using RiverSeismic.FrameFem;

namespace RiverSeismic.Benchmarks;

/// <summary>The laws that the benchmarks give their ground.</summary>
public enum SoilLaw
{
    Elastic,
    J2,
    RambergOsgood,
}

/// <summary>A block of soil 100 m by 25 m on a fixed base, in square quads. With n rows it has 2 n (4 n + 1) equations.</summary>
internal static class LevelGround
{
    public static FemModel Mesh(int rows, SoilLaw kind)
    {
        (Pressure modulus, Density density) = (Pressure.FromMegapascals(80), Density.FromTonnesPerCubicMeter(2));
        SoilMaterial soil = kind switch
        {
            SoilLaw.Elastic => new ElasticSoil(modulus, 0.4, density),
            SoilLaw.J2 => new J2Soil(modulus, 0.4, density, Pressure.FromKilopascals(60)),
            _ => new RambergOsgoodSoil(modulus, 0.4, density, 6.2e-4, 5.16, 1.28),
        };
        var model = FemModel.Plane();
        Length size = Length.FromMeters(25.0 / rows);
        Node[] below = Row(0);
        Array.ForEach(below, node => model.Fix(node, Freedom.Translations));
        for (int row = 1; row <= rows; row++)
        {
            Node[] above = Row(row);
            for (int i = 1; i < above.Length; i++)
            {
                model.AddQuad("soil", below[i - 1], below[i], above[i], above[i - 1], soil);
            }

            below = above;
        }

        return model;

        Node[] Row(int row) => [.. Enumerable.Range(0, (4 * rows) + 1).Select(i => model.AddNode("soil", i * size, row * size))];
    }

    /// <summary>A steady sine of 1 Hz and 1.5 m/s², in steps of 0.01 s. It takes the nonlinear soils well past yield.</summary>
    public static TimeHistoryOptions Sine(int cycles, double scale = 1)
    {
        double[] wave = [.. Enumerable.Range(0, (100 * cycles) + 1).Select(i => 1.5 * scale * Math.Sin(Math.Tau * i / 100))];
        return new TimeHistoryOptions
        {
            Motions = [new BaseMotion(Direction.X, Series.FromSi<Acceleration>(wave), Duration.FromSeconds(0.01))],
            Damping = RayleighDamping.StiffnessProportional(0.02, Frequency.FromHertz(2)),
        };
    }
}
