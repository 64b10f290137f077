using System.Runtime.CompilerServices;

namespace RiverSeismic.FrameFem;

/// <summary>
/// Equilibrium at the end of a time step, M a + C v + f(u) = p, with Newmark's relations between u, v and a. All three are
/// relative to the base motion, which for a viscous base is the same as applying the force c × the outcrop velocity.
/// </summary>
internal sealed class NewmarkProblem : IEquilibriumProblem
{
    private readonly Structure structure;
    private readonly int count;
    private readonly double gamma;
    private readonly double beta;
    private readonly double[] massValues;
    private readonly double[] dampingValues;
    private readonly CompactMatrix mass;
    private readonly CompactMatrix damping;
    private readonly double[] linearValues;
    private readonly double[] initialValues;
    private readonly double[] effective;
    private readonly LdlFactor factor;

    // The displacements and velocities that the step would end with if its last acceleration were zero.
    private readonly double[] coastingDisplacements;
    private readonly double[] coastingVelocities;
    private readonly double[] scratch;
    private Level committed;
    private Level trial;
    private double step;
    private bool isCorrected;
    private bool holdsInitial;

    /// <summary>Takes the matrices from a structure that has not been loaded yet.</summary>
    public NewmarkProblem(Shaking shaking, double[] boundaryDashpots)
    {
        structure = shaking.Structure;
        count = structure.EquationCount;
        (gamma, beta) = (shaking.Options.Gamma, shaking.Options.Beta);
        SparsePattern pattern = structure.Assembler.Pattern;
        massValues = new double[pattern.SlotCount];
        structure.Assembler.AddDiagonal(structure.Mass, massValues);
        dampingValues = shaking.Damping(boundaryDashpots);
        mass = new CompactMatrix(pattern, massValues);
        damping = new CompactMatrix(pattern, dampingValues);
        linearValues = new double[pattern.SlotCount];
        initialValues = new double[pattern.SlotCount];
        effective = new double[pattern.SlotCount];
        foreach (StagedBatch staged in shaking.Batches)
        {
            structure.Assembler.Add(staged.Batch, staged.Batch.IsLinear ? linearValues : initialValues);
        }

        VectorMath.AddScaled(initialValues, 1, linearValues);
        factor = new LdlFactor(pattern);
        (coastingDisplacements, coastingVelocities, scratch) = (new double[count], new double[count], new double[count]);
        (committed, trial) = (new Level(count), new Level(count));
    }

    /// <summary>The size of the unbalanced forces that counts as equilibrium.</summary>
    public double Allowed { get; set; }

    /// <summary>The size of the unbalanced forces at the last evaluation.</summary>
    public double Unbalanced { get; private set; }

    public double[] Displacements => committed.Displacements;

    public double[] Velocities => committed.Velocities;

    public double[] Accelerations => committed.Accelerations;

    public double[] TrialVelocities => trial.Velocities;

    /// <summary>The earthquake's forces at the end of the step, which the caller writes before it iterates.</summary>
    public double[] Loads => trial.Loads;

    /// <summary>The work of the earthquake's forces so far.</summary>
    public double InputWork { get; private set; }

    private double LargestInputWork { get; set; }

    private double ViscousWork { get; set; }

    private double InternalWork { get; set; }

    /// <summary>Before the first step, throws unless the initial stiffness and these dashpots, over one step, hold the model.</summary>
    public void RequireNoMechanism(double[] groundDamping, double length)
    {
        VectorMath.Combine(initialValues, 1 / length, groundDamping, effective);
        Mechanisms.Factorise(structure, effective, factor);
    }

    /// <summary>Starts at rest from the structure's state, with the <see cref="Loads"/> of time zero and what they accelerate.</summary>
    public void Start(ReadOnlySpan<double> accelerations)
    {
        structure.Freedoms.AsSpan(0, count).CopyTo(committed.Displacements);
        accelerations.CopyTo(committed.Accelerations);
        trial.Loads.CopyTo(committed.Loads, 0);
    }

    /// <summary>Prepares a step of the given length from the committed state, with the initial stiffness.</summary>
    public void BeginStep(double length)
    {
        isCorrected = false;
        if (length != step || !holdsInitial)
        {
            step = length;
            UseInitialStiffness();
        }

        VectorMath.Combine(Displacements, step, Velocities, coastingDisplacements);
        VectorMath.AddScaled(coastingDisplacements, (0.5 - beta) * step * step, Accelerations);
        VectorMath.Combine(Velocities, (1 - gamma) * step, Accelerations, coastingVelocities);
    }

    public void UseInitialStiffness()
    {
        initialValues.CopyTo(effective, 0);
        AddInertiaAndDamping();
        if (!factor.Factorise(effective).Succeeded)
        {
            Mechanisms.Factorise(structure, effective, factor);
        }

        factor.Round();
        holdsInitial = true;
    }

    [MethodImpl(Lanes.Kernel)]
    public double Residual(ReadOnlySpan<double> unknowns, Span<double> residual)
    {
        structure.Update(unknowns);
        unknowns.CopyTo(trial.Displacements);
        VectorMath.Combine(unknowns, -1, coastingDisplacements, scratch);
        VectorMath.Combine(coastingVelocities, gamma / (beta * step), scratch, trial.Velocities);
        VectorMath.Scale(scratch, 1 / (beta * step * step), trial.Accelerations);
        damping.Multiply(trial.Velocities, trial.Viscous);
        mass.Multiply(trial.Accelerations, scratch);
        VectorMath.Combine(structure.Resisting.AsSpan(0, count), -1, structure.External, trial.Internal);
        VectorMath.Combine(trial.Loads, -1, trial.Internal, residual);
        VectorMath.AddScaled(residual, -1, trial.Viscous);
        VectorMath.AddScaled(residual, -1, scratch);
        Unbalanced = VectorMath.Norm(residual);

        // A guess is always corrected once, so that a response far below the tolerance is still found and not extrapolated.
        return Unbalanced == 0 ? 0 : Math.Max(Unbalanced / Allowed, isCorrected ? 0 : 2);
    }

    public bool Factorise()
    {
        // A trace of the initial stiffness keeps a plastic mechanism without mass solvable. The residual is not changed.
        const double Trace = 1e-8;
        VectorMath.Combine(linearValues, Trace, initialValues, effective);
        structure.AddTangents(effective, ofLinear: false);
        AddInertiaAndDamping();
        holdsInitial = false;
        if (factor.Factorise(effective).Succeeded)
        {
            return true;
        }

        UseInitialStiffness();
        return false;
    }

    public void Solve(Span<double> vector)
    {
        factor.Solve(vector);
        isCorrected = true;
    }

    /// <summary>Accepts the last evaluation, and writes the step's displacements.</summary>
    public void Commit(Span<double> movement)
    {
        VectorMath.Combine(trial.Displacements, -1, committed.Displacements, movement);
        InputWork += Work(movement, committed.Loads, trial.Loads);
        ViscousWork += Work(movement, committed.Viscous, trial.Viscous);
        InternalWork += Work(movement, committed.Internal, trial.Internal);
        LargestInputWork = Math.Max(LargestInputWork, InputWork);
        (committed, trial) = (trial, committed);
        structure.Commit();
    }

    public EnergyBalance Energy()
    {
        mass.Multiply(Velocities, scratch);
        return new EnergyBalance(InputWork, VectorMath.Dot(Velocities, scratch) / 2, ViscousWork, InternalWork, LargestInputWork);
    }

    /// <summary>A node's part of a vector of the unknowns, such as the velocities, in which supports have no part.</summary>
    public Vec3 Translation(Node node, ReadOnlySpan<double> vector) =>
        new(structure.Constraints.FreePart(node.FirstSlot, vector), structure.Constraints.FreePart(node.FirstSlot + 1, vector), 0);

    private static double Work(ReadOnlySpan<double> movement, double[] before, double[] after) =>
        (VectorMath.Dot(movement, before) + VectorMath.Dot(movement, after)) / 2;

    private void AddInertiaAndDamping()
    {
        VectorMath.AddScaled(effective, 1 / (beta * step * step), massValues);
        VectorMath.AddScaled(effective, gamma / (beta * step), dampingValues);
    }

    /// <summary>The motion and the forces at one time. The internal forces are less the static loads.</summary>
    private sealed class Level(int count)
    {
        public double[] Displacements { get; } = new double[count];

        public double[] Velocities { get; } = new double[count];

        public double[] Accelerations { get; } = new double[count];

        public double[] Loads { get; } = new double[count];

        public double[] Viscous { get; } = new double[count];

        public double[] Internal { get; } = new double[count];
    }
}
