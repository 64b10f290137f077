using BenchmarkDotNet.Attributes;
using RiverSeismic.Sections;

namespace RiverSeismic.Benchmarks;

/// <summary>One update of a fibre section, which is the inner loop of a frame, and the analyses of a design section.</summary>
[MemoryDiagnoser]
public class SectionBenchmarks
{
    private readonly double[] planeDeformation = [1e-3, 3e-3];
    private readonly double[] spaceDeformation = [-2e-4, 1e-2, 4e-3, 1e-3];
    private readonly double[] forces = new double[BeamSection.SpaceOrder];
    private readonly double[] tangent = new double[BeamSection.SpaceOrder * BeamSection.SpaceOrder];
    private readonly BendingOptions confined = new() { Concrete = ConcreteModel.ConfinedTypeII(new Confinement(0.01, BarGrade.SD345)) };
    private readonly RcSection column = Reinforced(Outline.Rectangle(Length.FromMeters(2), Length.FromMeters(1.75)));
    private readonly RcSection pier = Reinforced(Outline.Oval(Length.FromMeters(4.5), Length.FromMeters(18.5)));
    private readonly FibreSection layers;
    private readonly FibreSection tube;
    private readonly double[] committed;
    private readonly double[] trial;

    public SectionBenchmarks()
    {
        var concrete = new KentParkConcreteLaw(Pressure.FromMegapascals(24), 0.002, Pressure.FromMegapascals(19.2), 0.006);
        layers = column.ToFibreSection(concrete, hardeningRatio: 0.01, layerCount: 100);
        tube = new SteelPipeSection(Length.FromMillimeters(400), Length.FromMillimeters(14), SteelGrade.STK490, Length.Zero).ToFibreSection(
            );
        committed = new double[Math.Max(layers.StateSize, tube.StateSize)];
        trial = new double[committed.Length];
    }

    [Benchmark]
    public void ConcreteFibres() => layers.Update(planeDeformation, committed, trial, forces, tangent);

    [Benchmark]
    public void TubeFibres() => tube.Update(spaceDeformation, committed, trial, forces, tangent);

    [Benchmark]
    public MomentCurvature ColumnPoints() => column.MomentCurvatureAt(Force.FromKilonewtons(3000), confined);

    [Benchmark]
    public MomentCurvature OvalPierPoints() => pier.MomentCurvatureAt(Force.FromKilonewtons(40000), confined);

    [Benchmark]
    public IReadOnlyList<Check> ColumnStresses() =>
        column.CheckStresses(Torque.FromKilonewtonMeters(3000), Force.FromKilonewtons(1500), StressCondition.Seismic);

    private static RcSection Reinforced(Outline outline) => new(
        outline, Concrete.C24, Bar.Around(outline, Length.FromMillimeters(150), Length.FromMillimeters(150), BarSize.D32, BarGrade.SD345));
}
