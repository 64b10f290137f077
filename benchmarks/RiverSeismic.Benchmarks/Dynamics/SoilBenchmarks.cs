using BenchmarkDotNet.Attributes;
using RiverSeismic.FrameFem;

namespace RiverSeismic.Benchmarks;

/// <summary>The forces and the stiffness of 2,500 quads, sheared by 0.3 %.</summary>
public class SoilBenchmarks
{
    private Structure structure = null!;
    private double[] unknowns = [];
    private double[] stiffness = [];

    [Params(SoilLaw.Elastic, SoilLaw.J2, SoilLaw.RambergOsgood)]
    public SoilLaw Soil { get; set; }

    [GlobalSetup]
    public void Shear()
    {
        FemModel model = LevelGround.Mesh(25, Soil);
        structure = new Structure(model, []);
        Dictionary<int, double> sways = model.Nodes.ToDictionary(node => node.FirstSlot, node => 3e-3 * node.Y.Meters);
        unknowns = [.. Enumerable.Range(0, structure.EquationCount).Select(i => sways.GetValueOrDefault(structure.Constraints.SlotOf(i)))];
        stiffness = new double[structure.InitialStiffness.Length];
        structure.Update(unknowns);
    }

    [Benchmark]
    public void ElementUpdate() => structure.Update(unknowns);

    [Benchmark]
    public void Assembly()
    {
        Array.Clear(stiffness);
        structure.AddTangents(stiffness, ofLinear: Soil == SoilLaw.Elastic);
    }
}
