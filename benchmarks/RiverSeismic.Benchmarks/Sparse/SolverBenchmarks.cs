using BenchmarkDotNet.Attributes;
using CSparse;
using CSparse.Double.Factorization;
using CSparse.Ordering;
using CSparse.Storage;
using RiverSeismic.FrameFem;

namespace RiverSeismic.Benchmarks;

/// <summary>The sparse solver beside CSparse's, on a plane-strain mesh of 20,100 equations.</summary>
public class SolverBenchmarks
{
    private readonly SparsePattern pattern;
    private readonly double[] stiffness;
    private readonly LdlFactor factor;
    private readonly CompressedColumnStorage<double> matrix;
    private readonly int[] order;
    private readonly SparseCholesky cholesky;
    private readonly double[] load;
    private readonly double[] answer;

    public SolverBenchmarks()
    {
        var structure = new Structure(LevelGround.Mesh(50, SoilLaw.Elastic), []);
        pattern = structure.Assembler.Pattern;
        stiffness = structure.InitialStiffness;
        factor = new LdlFactor(pattern);
        factor.Factorise(stiffness);
        matrix = ToCSparse();
        order = AMD.Generate(matrix, ColumnOrdering.MinimumDegreeAtPlusA);
        cholesky = SparseCholesky.Create(matrix, order);
        load = [.. Enumerable.Range(0, pattern.Size).Select(i => Math.Sin(i))];
        answer = new double[pattern.Size];
    }

    /// <summary>The ordering, the symbolic analysis and the first factorisation.</summary>
    [Benchmark]
    public bool AnalyseAndFactorise() => new LdlFactor(new SparsePattern(pattern.Rows)).Factorise(stiffness).Succeeded;

    [Benchmark]
    public bool Refactorise() => factor.Factorise(stiffness).Succeeded;

    [Benchmark]
    public void Solve() => factor.Solve(load, answer);

    /// <summary>CSparse with its ordering already known, which is the nearest that it comes to a re-factorisation.</summary>
    [Benchmark]
    public int CSparseRefactorise() => SparseCholesky.Create(matrix, order).NonZerosCount;

    [Benchmark]
    public void CSparseSolve() => cholesky.Solve(load, answer);

    private CompressedColumnStorage<double> ToCSparse()
    {
        var entries = new CoordinateStorage<double>(pattern.Size, pattern.Size, 2 * pattern.SlotCount);
        for (int row = 0, slot = 0; row < pattern.Size; row++)
        {
            foreach (int column in pattern.Rows[row])
            {
                entries.At(row, column, stiffness[slot]);
                if (column != row)
                {
                    entries.At(column, row, stiffness[slot]);
                }

                slot++;
            }
        }

        return CompressedColumnStorage<double>.OfIndexed(entries);
    }
}
