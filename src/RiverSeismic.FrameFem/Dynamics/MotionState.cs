namespace RiverSeismic.FrameFem;

/// <summary>A model at one time of a time history (時刻の応答).</summary>
public sealed class MotionState
{
    private readonly ModelState atRest;
    private readonly double[] velocities;
    private readonly double[] accelerations;
    private Vec3 baseAcceleration;

    internal MotionState(ModelState atRest)
    {
        this.atRest = atRest;
        State = atRest.Copy();
        velocities = new double[atRest.Layout.Constraints.EquationCount];
        accelerations = new double[velocities.Length];
    }

    /// <summary>The time since the shaking began.</summary>
    public Duration Time => Duration.FromSeconds(Seconds);

    /// <summary>The forces, stresses and displacements, static stages included. Forces and reactions have no viscous part.</summary>
    public ModelState State { get; }

    internal double Seconds { get; private set; }

    private Constraints Constraints => State.Layout.Constraints;

    /// <summary>The displacement since the shaking began, relative to the base motion (相対変位).</summary>
    public Length Displacement(Node node, Direction direction) =>
        Length.FromMeters((State.Translation(node) - atRest.Translation(node)).Dot(State.Model.Translation(direction)));

    /// <summary>The velocity relative to the base motion (相対速度).</summary>
    public Speed Velocity(Node node, Direction direction) =>
        Speed.FromMetersPerSecond(Translation(node, velocities).Dot(State.Model.Translation(direction)));

    /// <summary>The absolute acceleration (絶対加速度).</summary>
    public Acceleration Acceleration(Node node, Direction direction) => UnitsNet.Acceleration.FromMetersPerSecondSquared(
        (Translation(node, accelerations) + baseAcceleration).Dot(State.Model.Translation(direction)));

    /// <summary>The force in a dashpot, which has the sign of its rate of elongation.</summary>
    public Force Force(Dashpot dashpot)
    {
        _ = State.Output(dashpot);
        double rate = 0;
        foreach (SlotTerm term in dashpot.Terms)
        {
            rate += term.Factor * Constraints.FreePart(term.Slot, velocities);
        }

        return UnitsNet.Force.FromNewtons(dashpot.Coefficient * rate);
    }

    internal MotionState Blank() => new(atRest);

    internal void Set(double seconds, Vec3 baseAcceleration, NewmarkProblem problem)
    {
        Seconds = seconds;
        this.baseAcceleration = baseAcceleration;
        problem.Velocities.CopyTo(velocities, 0);
        problem.Accelerations.CopyTo(accelerations, 0);
    }

    private Vec3 Translation(Node node, double[] vector)
    {
        int slot = State.Known(node).FirstSlot;
        double z = State.Model.IsPlane ? 0 : Constraints.FreePart(slot + 2, vector);
        return new Vec3(Constraints.FreePart(slot, vector), Constraints.FreePart(slot + 1, vector), z);
    }
}
