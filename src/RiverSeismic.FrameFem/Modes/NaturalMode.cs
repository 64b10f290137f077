namespace RiverSeismic.FrameFem;

/// <summary>One natural mode (固有モード).</summary>
public sealed class NaturalMode
{
    private readonly ModalResult result;
    private readonly Lazy<ModelState> shape;
    private readonly double amplitude;

    // φᵀ M r along each axis, where φᵀ M φ = 1.
    private readonly Vec3 excitation;

    internal NaturalMode(ModalResult result, int number, double eigenvalue, double[] vector, double[][] inertia, ShapeMaker shapes)
    {
        this.result = result;
        Number = number;
        Period = Duration.FromSeconds(Math.Tau / Math.Sqrt(eigenvalue));
        excitation = new Vec3(VectorMath.Dot(vector, inertia[0]), VectorMath.Dot(vector, inertia[1]), VectorMath.Dot(vector, inertia[2]));
        amplitude = shapes.Amplitude(vector);
        VectorMath.Scale(vector, 1 / amplitude);
        shape = new Lazy<ModelState>(() => shapes.StateOf(vector));
    }

    /// <summary>The order of the mode, from 1.</summary>
    public int Number { get; }

    /// <summary>The natural period (固有周期).</summary>
    public Duration Period { get; }

    /// <summary>The shape and its forces, scaled so that the largest translation is +1 m.</summary>
    public ModelState Shape => shape.Value;

    /// <summary>The participation factor (刺激係数) of <see cref="Shape"/>, for ground motion along a direction.</summary>
    public double ParticipationFactor(Direction direction) => amplitude * Excitation(direction);

    /// <summary>The effective mass (有効質量) along a direction.</summary>
    public Mass EffectiveMass(Direction direction) => Mass.FromKilograms(Math.Pow(Excitation(direction), 2));

    /// <summary>The effective mass over the free mass (有効質量比), or zero where no mass is free.</summary>
    public double MassRatio(Direction direction) =>
        result.FreeMass(direction).Kilograms is > 0 and double free ? EffectiveMass(direction).Kilograms / free : 0;

    private double Excitation(Direction direction) => excitation.Dot(result.Model.Translation(direction));
}
