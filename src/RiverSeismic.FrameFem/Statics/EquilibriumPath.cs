using Microsoft.Extensions.Logging;

namespace RiverSeismic.FrameFem;

/// <summary>Follows a structure's equilibrium from one committed point to the next. A step allocates nothing.</summary>
internal sealed class EquilibriumPath
{
    /// <summary>A step is halved at most this many times.</summary>
    public const int MostCuts = 14;

    private const int UsualIterations = 30;
    private const int PatientIterations = 200;
    private const int MostFailedCreeps = 6;

    private readonly Structure structure;
    private readonly StaticProblem problem;
    private readonly EquilibriumIteration iteration;
    private readonly ILogger? logger;
    private readonly CancellationToken cancellationToken;
    private readonly double factorisationCost;
    private readonly double[] committed;
    private readonly double[] trial;
    private readonly double[] rate;
    private readonly double[] scratch;
    private int failedCreeps;
    private int unstableEquation = -1;

    public EquilibriumPath(Structure structure, SolverOptions? options, CancellationToken cancellationToken)
    {
        options = (options ?? new SolverOptions()).Validated();
        int length = structure.EquationCount + 1;
        this.structure = structure;
        this.cancellationToken = cancellationToken;
        logger = options.Logger;
        problem = new StaticProblem(structure, options.Tolerance);
        iteration = new EquilibriumIteration(length, length - 1);
        factorisationCost = FactorisationCost(structure);
        (committed, trial, rate, scratch) = (new double[length], new double[length], new double[length], new double[length]);
    }

    /// <summary>The unknowns and the load factor at the last point that was accepted.</summary>
    public ReadOnlySpan<double> Committed => committed;

    /// <summary>The same at the last attempt.</summary>
    public ReadOnlySpan<double> Trial => trial;

    /// <summary>The change of the unknowns for a unit of the control, from which the next step is guessed.</summary>
    public ReadOnlySpan<double> Rate => rate;

    /// <summary>Applies the next stage in full, and returns null; or says why it could not, and stays at the last equilibrium.</summary>
    public Text? ApplyStage()
    {
        BeginStage();
        ControlLoad(1);
        double usual = problem.IsLinear ? 1 : 1.0 / structure.Loads[structure.Stage].Steps;
        for (int cuts = 0; committed[^1] < 1;)
        {
            double step = Math.ScaleB(usual, -cuts);
            double target = committed[^1] + step > 1 - 1e-9 ? 1 : committed[^1] + step;
            if (TryStep(target - committed[^1], cuts))
            {
                trial[^1] = target;
                Commit(target - committed[^1]);
                cuts = Math.Max(0, cuts - 1);
            }
            else if (++cuts > MostCuts)
            {
                return Fail();
            }
        }

        return null;
    }

    /// <summary>Holds the loads so far, and starts the next stage at a load factor of zero.</summary>
    public void BeginStage()
    {
        cancellationToken.ThrowIfCancellationRequested();
        problem.BeginStage();
        committed[^1] = 0;
    }

    /// <summary>Controls the load factor: a unit step changes it by the given amount.</summary>
    public void ControlLoad(double perUnit)
    {
        problem.ControlsLoad = true;
        Array.Clear(problem.Control);
        problem.Control[^1] = 1 / perUnit;
        Aim(problem.LoadRate);
    }

    /// <summary>Controls a weighted sum of the unknowns, and says whether the load moves it at all.</summary>
    public bool ControlSum(ReadOnlySpan<double> weights)
    {
        KeepSum(weights);
        Aim(problem.LoadRate);
        double rounding = 1e-11 * VectorMath.Norm(weights) * VectorMath.Norm(problem.LoadRate[..^1]);
        return Math.Abs(VectorMath.Dot(weights, problem.LoadRate)) > rounding;
    }

    /// <summary>Makes the iteration keep a weighted sum of the unknowns as the guess has it.</summary>
    public void KeepSum(ReadOnlySpan<double> weights)
    {
        problem.ControlsLoad = false;
        weights.CopyTo(problem.Control);
    }

    /// <summary>Controls the distance along the present heading (Riks): a unit step is a movement of the given length.</summary>
    public void ControlHeading(double length)
    {
        Array.Clear(problem.Control);
        VectorMath.AddScaled(problem.Control.AsSpan(..^1), 1 / (length * VectorMath.Norm(rate.AsSpan(..^1))), rate);
        Aim(rate);
    }

    /// <summary>
    /// Takes the heading from the tangent a short step ahead. The path turns back on itself only where going on would at once
    /// leave that tangent, by unloading what has just started to soften.
    /// </summary>
    public void TurnCorner(double step, double length)
    {
        VectorMath.Combine(committed, step, rate, trial);
        if (!double.IsFinite(problem.Residual(trial, scratch)) || !problem.Factorise())
        {
            return;
        }

        ReadOnlySpan<double> tangent = problem.LoadRate;
        double scale = Math.CopySign(length / VectorMath.Norm(tangent[..^1]), VectorMath.Dot(rate.AsSpan(..^1), tangent));
        tangent.CopyTo(rate);
        VectorMath.Scale(rate, scale);
        VectorMath.Scale(rate, UnbalanceAt(-30 * step) < 0.3 * UnbalanceAt(30 * step) ? -1 : 1);
        ControlHeading(length);
    }

    /// <summary>Looks for equilibrium a step of the control beyond the committed point. Steps that were cut try harder.</summary>
    public bool TryStep(double step, int cuts)
    {
        VectorMath.Combine(committed, step, rate, trial);
        if (Solve(cuts == 0 ? factorisationCost : 0, UsualIterations))
        {
            return true;
        }

        // A part that has yielded may snap to a nearby shape. Newton's method is drawn to the unstable one in between.
        bool maySnap = !problem.ControlsLoad && structure.Model.Kinematics == Kinematics.Corotational;
        if (maySnap && cuts % 2 == 1 && failedCreeps < MostFailedCreeps && Creep(step, cuts))
        {
            return true;
        }

        // Newton's method can cycle between the branches of the laws, however short the step. The initial stiffness cannot.
        problem.UseInitialStiffness();
        if (cuts % 4 == 2)
        {
            VectorMath.Combine(committed, step, rate, trial);
            if (Solve(double.PositiveInfinity, PatientIterations))
            {
                return true;
            }
        }

        if (logger is not null)
        {
            StaticLog.StepCut(logger, structure.Loads[structure.Stage].Name, committed[^1]);
        }

        return false;
    }

    /// <summary>Looks for equilibrium from a guess that has the wanted value of the control.</summary>
    public bool TryFrom(ReadOnlySpan<double> guess)
    {
        guess.CopyTo(trial);
        return Solve(0, UsualIterations);
    }

    /// <summary>Accepts the last attempt, which was the given step long.</summary>
    public void Commit(double step)
    {
        // The difference over a very short step is mostly the error of the two solutions.
        if (step > 1e-6)
        {
            VectorMath.Combine(trial, -1, committed, scratch);
            Aim(scratch);
        }

        trial.CopyTo(committed, 0);
        structure.SetLoadFactor(committed[^1]);
        structure.Refusal = null;
        unstableEquation = -1;
        problem.Commit();
    }

    /// <summary>Whether the tangent at the last attempt is positive definite.</summary>
    public bool IsStable() => problem.IsLinear || !problem.Factorise() || problem.Status.NegativePivots == 0;

    /// <summary>The sign with which, by the last factorisation, the load factor changes as the control goes on.</summary>
    public double LoadTrend() => Math.CopySign(1, VectorMath.Dot(problem.Control, problem.LoadRate));

    /// <summary>The state at the last attempt, which must have converged, or at the committed point after <see cref="Fail"/>.</summary>
    public ModelState Capture() => structure.Capture(problem.RelativeResidual);

    /// <summary>The same, without a copy: it is valid until the next attempt.</summary>
    public ModelState View() => structure.View(problem.RelativeResidual);

    /// <summary>Goes back to the committed point.</summary>
    public void Retreat()
    {
        committed.CopyTo(trial, 0);
        problem.Residual(trial, scratch);
    }

    /// <summary>Says why no step could be made, and goes back to the committed point.</summary>
    public Text Fail()
    {
        (string name, string factor) = (structure.Loads[structure.Stage].Name, Numbers.Format(committed[^1]));
        string place = structure.Describe(unstableEquation >= 0 ? unstableEquation : FastestEquation());
        Text reason = structure.Refusal is string refusal ? refusal
            : unstableEquation >= 0 ? new Text($"The model becomes unstable at {place}.", $"構造が不安定になります（{place}）。")
            : new Text($"The model gives way, most of all at {place}.", $"変形が最も大きい箇所は {place} です。");
        var failure = new Text(
            $"No equilibrium was found beyond a load factor of {factor} on \"{name}\". {reason.English}",
            $"荷重ケース「{name}」の荷重係数 {factor} を超える釣合い状態が得られません。{reason.Japanese}");
        Retreat();
        if (logger is not null)
        {
            StaticLog.Failed(logger, failure.English);
        }

        return failure;
    }

    /// <summary>The time of a factorisation over that of an iteration, roughly. It rests on counts, so that runs repeat exactly.</summary>
    private static double FactorisationCost(Structure structure)
    {
        double entries = structure.Assembler.Pattern.Plan.FactorLength;
        double equations = structure.EquationCount + 1;
        double assembly = structure.Batches.Sum(staged => staged.Batch.IsLinear ? 0.0 : staged.Batch.Count * staged.Batch.TriangleSize);
        double update = structure.Batches.Sum(staged => staged.Batch.Slots.Length);
        double factorisation = 6 * assembly + 60 * equations + 4 * entries + 0.1 * entries * entries / equations;
        return factorisation / (6 * update + 10 * equations + entries);
    }

    private bool Solve(double cost, int iterations)
    {
        cancellationToken.ThrowIfCancellationRequested();
        iteration.FactorisationCost = problem.IsLinear ? double.PositiveInfinity : cost;
        iteration.MaximumIterations = iterations;
        if (!iteration.Solve(problem, trial))
        {
            return false;
        }

        // Under a given load, an equilibrium that is unstable, such as a straight column past its buckling load, is no answer.
        bool mayBeUnstable = structure.Model.Kinematics == Kinematics.Corotational || problem.Status.NegativePivots > 0;
        if (problem.ControlsLoad && mayBeUnstable && !IsStable())
        {
            unstableEquation = problem.Status.FirstNegativeEquation;
            return false;
        }

        return true;
    }

    private bool Creep(double step, int cuts)
    {
        VectorMath.Combine(committed, step, rate, trial);
        problem.Restraint = Math.Pow(10, -3 - cuts / 2 % 3);
        bool converged = Solve(0, PatientIterations);
        problem.Restraint = 0;
        failedCreeps += converged ? 0 : 1;
        return converged;
    }

    private double UnbalanceAt(double step)
    {
        VectorMath.Combine(committed, step, rate, trial);
        problem.Residual(trial, scratch);
        return VectorMath.Norm(scratch);
    }

    private void Aim(ReadOnlySpan<double> heading)
    {
        heading.CopyTo(rate);
        VectorMath.Scale(rate, 1 / VectorMath.Dot(problem.Control, rate));
    }

    /// <summary>The freedom that moves most under the tangent just beyond the committed point.</summary>
    private int FastestEquation()
    {
        VectorMath.Combine(committed, 1e-3, rate, trial);
        ReadOnlySpan<double> movement = !problem.IsLinear && double.IsFinite(problem.Residual(trial, scratch)) && problem.Factorise()
            ? problem.LoadRate
            : rate;
        int fastest = 0;
        for (int i = 1; i < movement.Length - 1; i++)
        {
            fastest = Math.Abs(movement[i]) > Math.Abs(movement[fastest]) ? i : fastest;
        }

        return fastest;
    }
}
