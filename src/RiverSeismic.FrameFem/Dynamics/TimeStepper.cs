namespace RiverSeismic.FrameFem;

/// <summary>Takes a structure and its free fields from one time to the next. A step allocates nothing.</summary>
internal sealed class TimeStepper
{
    // Stiffness jumps at every reversal, so an old tangent is a worse guide than the initial stiffness under secant acceleration.
    // Newton's method takes over only where that stalls, as it does when stiff joints open.
    private const int UsualIterations = 30;
    private const int IterationsPerTangent = 3;
    private const int NewtonIterations = 30;
    private const int PatientIterations = 200;

    // Unbalanced forces this small a part of the static ones are rounding error.
    private const double Rounding = 1e-11;

    private readonly Shaking shaking;
    private readonly Structure structure;
    private readonly double[] boundaryDashpots;
    private readonly double tolerance;
    private readonly Component[] components;
    private readonly FreeField[] sides;
    private readonly EquilibriumIteration iteration;
    private readonly double[] unknowns;
    private readonly double[] nodal;
    private readonly double[] reduced;

    // The displacements of the last two steps, and the lengths of those steps.
    private double[] lastMovement;
    private double[] earlierMovement;
    private double lastStep;
    private double earlierStep;
    private double trialStep;
    private double scale;
    private FreeField? failedSide;

    public TimeStepper(Shaking shaking)
    {
        this.shaking = shaking;
        structure = shaking.Structure;
        tolerance = shaking.Options.Tolerance;
        int count = structure.EquationCount;
        nodal = new double[structure.Mass.Length];
        reduced = new double[structure.Constraints.FreedomCount];
        (unknowns, lastMovement, earlierMovement) = (new double[count], new double[count], new double[count]);
        components = [.. shaking.Options.Motions.Select(motion => NewComponent(motion, shaking.Translation(motion.Direction)))];
        sides = [.. structure.Model.ViscousSides.Select(edge => new FreeField(shaking, edge))];

        boundaryDashpots = new double[nodal.Length];
        structure.Model.ViscousBases.ForEach(viscousBase => viscousBase.AddDashpots(shaking, boundaryDashpots));
        Array.ForEach(sides, side => side.AddDashpots(boundaryDashpots));
        Problem = new NewmarkProblem(shaking, boundaryDashpots);
        iteration = new EquilibriumIteration(count, count);
    }

    public NewmarkProblem Problem { get; }

    public int Iterations => iteration.Iterations;

    /// <summary>The unbalanced forces of the last evaluation, over the largest inertia forces of the base motion.</summary>
    public double Residual => Problem.Unbalanced == 0 ? 0 : Problem.Unbalanced / scale;

    /// <summary>Throws if only inertia or damping would resist some movement. Dashpots to the ground count as supports.</summary>
    public void RequireNoMechanism() => Problem.RequireNoMechanism(shaking.GroundDamping(boundaryDashpots), shaking.Options.StepSeconds);

    /// <summary>Takes the structure's committed state as a state of rest, and returns it.</summary>
    public ModelState Start()
    {
        structure.HoldAtRest();
        ModelState atRest = structure.Capture(0);
        Array.ForEach(sides, side => side.Start(atRest));
        scale = components.Max(part => VectorMath.Norm(part.Inertia) * part.Motion.Accelerations.Peak.MetersPerSecondSquared);
        scale = Math.Max(scale, Rounding / tolerance * VectorMath.Norm(structure.Resisting));
        Problem.Allowed = tolerance * scale;

        double[] accelerations = new double[unknowns.Length];
        Array.ForEach(components, part => VectorMath.AddScaled(accelerations, -part.Motion.At(0), part.Translation));
        SetInertiaLoads(0);
        Problem.Start(accelerations);
        return atRest;
    }

    /// <summary>Looks for equilibrium at the end of a step from the committed state. A patient attempt tries longer.</summary>
    public bool TryStep(double end, double step, bool isPatient)
    {
        foreach (FreeField side in sides)
        {
            failedSide = side;
            if (!side.Stepper.TryStep(end, step, isPatient))
            {
                return false;
            }
        }

        failedSide = null;
        trialStep = step;
        Problem.BeginStep(step);
        SetInertiaLoads(end);
        AddSideLoads();
        Predict();
        if (Iterate(double.PositiveInfinity, UsualIterations) || Iterate(IterationsPerTangent, NewtonIterations))
        {
            return true;
        }

        if (!isPatient)
        {
            return false;
        }

        // Newton's method can cycle between the branches of the laws, however short the step. The initial stiffness cannot.
        Problem.UseInitialStiffness();
        Predict();
        return Iterate(double.PositiveInfinity, PatientIterations);
    }

    public void Commit()
    {
        foreach (FreeField side in sides)
        {
            side.Stepper.Commit();
        }

        (lastMovement, earlierMovement) = (earlierMovement, lastMovement);
        (lastStep, earlierStep) = (trialStep, lastStep);
        Problem.Commit(lastMovement);
        structure.Refusal = null;
    }

    /// <summary>Where the last attempt was furthest from equilibrium, or why an element refused it.</summary>
    public Text Trouble()
    {
        if (failedSide is not null)
        {
            return failedSide.Stepper.Trouble();
        }

        if (structure.Refusal is string refusal)
        {
            return refusal;
        }

        int worst = 0;
        ReadOnlySpan<double> residual = iteration.Residual;
        for (int i = 1; i < residual.Length && double.IsFinite(residual[worst]); i++)
        {
            worst = Math.Abs(residual[i]) <= Math.Abs(residual[worst]) ? worst : i;
        }

        string place = structure.Describe(worst);
        return new Text($"The unbalanced force is largest at {place}.", $"不平衡力が最も大きい箇所は {place} です。");
    }

    private bool Iterate(double factorisationCost, int most)
    {
        iteration.FactorisationCost = factorisationCost;
        iteration.MaximumIterations = most;
        return iteration.Solve(Problem, unknowns);
    }

    /// <summary>Continues the parabola through the last three displacements. Newmark's accelerations are too rough for that.</summary>
    private void Predict()
    {
        double ratio = lastStep > 0 ? trialStep / lastStep : 0;
        double bend = earlierStep > 0 ? trialStep * (trialStep + lastStep) / (lastStep + earlierStep) : 0;
        VectorMath.Combine(Problem.Displacements, bend > 0 ? ratio + (bend / lastStep) : ratio, lastMovement, unknowns);
        VectorMath.AddScaled(unknowns, bend > 0 ? -bend / earlierStep : 0, earlierMovement);
    }

    private void SetInertiaLoads(double time)
    {
        Array.Clear(Problem.Loads);
        foreach (Component part in components)
        {
            VectorMath.AddScaled(Problem.Loads, -part.Motion.At(time), part.Inertia);
        }
    }

    private void AddSideLoads()
    {
        if (sides.Length == 0)
        {
            return;
        }

        Array.Clear(nodal);
        foreach (FreeField side in sides)
        {
            side.AddForces(nodal);
        }

        structure.Constraints.Reduce(nodal, reduced);
        VectorMath.AddScaled(Problem.Loads, 1, reduced.AsSpan(0, unknowns.Length));
    }

    private Component NewComponent(BaseMotion motion, double[] translation)
    {
        VectorMath.Multiply(structure.Mass, translation, nodal);
        structure.Constraints.Reduce(nodal, reduced);
        double[] inertia = reduced[..unknowns.Length];
        if (!inertia.AsSpan().ContainsAnyExcept(0))
        {
            throw new InvalidInputException($"The model has no mass that is free to move along the base motion, {motion.Direction}.");
        }

        return new Component(motion, inertia, [.. unknowns.Select((_, equation) => translation[structure.Constraints.SlotOf(equation)])]);
    }

    /// <summary>A base motion, with M r and r on the unknowns, where r is a unit translation along it.</summary>
    private sealed record Component(BaseMotion Motion, double[] Inertia, double[] Translation);
}
