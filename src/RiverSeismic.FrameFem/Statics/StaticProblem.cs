namespace RiverSeismic.FrameFem;

/// <summary>
/// Static equilibrium, with the load factor as a last unknown. Every correction keeps one linear combination of the unknowns, the
/// control, as it is: the load factor, a displacement, or the distance along the path.
/// </summary>
internal sealed class StaticProblem : IEquilibriumProblem
{
    private const double RoundingError = 1e-15;
    private const double LargestRoundingResidual = 1e-5;

    // Moving a support may strain nothing. This part of the force that it would take with all else held then sets the scale.
    private const double ImposedForceShare = 1e-6;

    // A plastic mechanism has a singular tangent, so a trace of the initial stiffness is added. The residual is not changed.
    private static readonly double[] Stiffenings = [1e-10, 1e-7, 1e-4, 1e-1];

    private readonly Structure structure;
    private readonly double tolerance;
    private readonly int count;
    private readonly LdlFactor factor;
    private readonly double[] diagonal;
    private readonly double[] pattern;
    private readonly double[] loadRate;
    private double[] initial = [];
    private double[] constant = [];
    private double[] tangent = [];
    private bool holdsInitial;
    private bool hasLoadRate;
    private double imposedForce;
    private double largestForce;
    private double trialForce;

    public StaticProblem(Structure structure, double tolerance)
    {
        this.structure = structure;
        this.tolerance = tolerance;
        count = structure.EquationCount;
        factor = new LdlFactor(structure.Assembler.Pattern);
        (diagonal, pattern, loadRate) = (new double[count], new double[count], new double[count + 1]);
        Control = new double[count + 1];
    }

    /// <summary>The weights of the unknowns in the controlled quantity.</summary>
    public double[] Control { get; }

    /// <summary>Whether the load factor alone is controlled.</summary>
    public bool ControlsLoad { get; set; }

    /// <summary>A part of the initial stiffness that factorisations add, so that corrections creep toward a stable equilibrium.</summary>
    public double Restraint { get; set; }

    public bool IsLinear { get; private set; }

    /// <summary>The size of the unbalanced forces over that of the loads, at the last evaluation.</summary>
    public double RelativeResidual { get; private set; }

    public FactorStatus Status => factor.Status;

    /// <summary>The change of the unknowns for a unit of load factor, by the last factorisation.</summary>
    public ReadOnlySpan<double> LoadRate
    {
        get
        {
            if (!hasLoadRate)
            {
                factor.Solve(pattern, loadRate);
                loadRate[count] = 1;
                hasLoadRate = true;
            }

            return loadRate;
        }
    }

    /// <summary>Starts the structure's next stage, and factorises its initial stiffness.</summary>
    public void BeginStage()
    {
        structure.BeginStage();
        IsLinear = structure.Batches.All(staged => !staged.IsActive || staged.Batch.IsLinear);
        if (initial != structure.StageStiffness)
        {
            initial = structure.StageStiffness;
            Mechanisms.Factorise(structure, initial, factor);
            holdsInitial = true;
            PrepareTangent();
        }

        UseInitialStiffness();
        imposedForce = structure.Loads[structure.Stage].MovesSupports ? ImposedForceShare * VectorMath.Norm(pattern) : 0;
    }

    public void UseInitialStiffness()
    {
        if (!holdsInitial)
        {
            factor.Factorise(initial);
            holdsInitial = true;
        }

        FindPattern();
    }

    public void Commit()
    {
        largestForce = trialForce;
        structure.Commit();
    }

    public double Residual(ReadOnlySpan<double> unknowns, Span<double> residual)
    {
        structure.SetLoadFactor(unknowns[count]);
        structure.Update(unknowns);
        VectorMath.Combine(structure.External.AsSpan(0, count), -1, structure.Resisting, residual);
        residual[count] = 0;

        double size = VectorMath.Norm(residual);
        double loads = VectorMath.Norm(structure.External.AsSpan(0, count));
        double reactions = VectorMath.Norm(structure.Resisting.AsSpan(count));
        trialForce = Math.Max(Math.Max(largestForce, imposedForce * Math.Abs(unknowns[count])), Math.Max(loads, reactions));
        RelativeResidual = size == 0 ? 0 : size / trialForce;
        if (!double.IsFinite(size + trialForce))
        {
            return double.NaN;
        }

        bool mayBeRounding = RelativeResidual > tolerance && RelativeResidual <= LargestRoundingResidual;
        return mayBeRounding && size <= RoundingError * ElasticForce(unknowns) ? 1 : RelativeResidual / tolerance;
    }

    public bool Factorise()
    {
        (holdsInitial, hasLoadRate) = (false, false);
        VectorMath.Combine(constant, Restraint, initial, tangent);
        structure.AddTangents(tangent, ofLinear: false);
        for (int attempt = 1; !factor.Factorise(tangent).Succeeded; attempt++)
        {
            if (attempt == Stiffenings.Length)
            {
                UseInitialStiffness();
                return false;
            }

            VectorMath.AddScaled(tangent, Stiffenings[attempt], initial);
        }

        FindPattern();
        return true;
    }

    public void Solve(Span<double> vector)
    {
        factor.Solve(vector[..count]);
        if (!ControlsLoad)
        {
            VectorMath.AddScaled(vector, -VectorMath.Dot(Control, vector) / VectorMath.Dot(Control, LoadRate), LoadRate);
        }
    }

    public double LoadWork(ReadOnlySpan<double> correction) => ControlsLoad ? 0 : correction[count] * VectorMath.Dot(pattern, correction);

    private void PrepareTangent()
    {
        for (int i = 0; i < count; i++)
        {
            diagonal[i] = initial[structure.Assembler.Pattern.DiagonalSlot(i)];
        }

        if (!IsLinear)
        {
            (constant, tangent) = (new double[initial.Length], new double[initial.Length]);
            VectorMath.AddScaled(constant, Stiffenings[0], initial);
            structure.AddTangents(constant, ofLinear: true);
        }
    }

    private void FindPattern()
    {
        structure.EffectiveLoad(pattern);
        hasLoadRate = false;
    }

    /// <summary>The size of the terms that cancel in the residual, which sets its rounding error.</summary>
    private double ElasticForce(ReadOnlySpan<double> unknowns)
    {
        double sum = 0;
        for (int i = 0; i < diagonal.Length; i++)
        {
            double force = diagonal[i] * unknowns[i];
            sum += force * force;
        }

        return Math.Sqrt(sum);
    }
}
