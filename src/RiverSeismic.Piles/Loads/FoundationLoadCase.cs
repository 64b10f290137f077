namespace RiverSeismic.Piles;

/// <summary>What the structure puts on its foundation when shaken in one direction (基礎に作用する荷重).</summary>
public sealed record FoundationLoadCase
{
    private readonly IReadOnlyList<InertiaPart> inertia = [];

    /// <summary>The case's part of the check ids, such as <c>flow</c>. Cases that share an id give one check, the worst.</summary>
    public required string Id { get; init; }

    /// <summary>The name in reports. If null, the id.</summary>
    public Text? Title { get; init; }

    /// <summary>The direction in which the inertia acts.</summary>
    public required LoadDirection Direction { get; init; }

    /// <summary>The permanent vertical load at the slab's base, positive downward: all weights, the slab's too, less uplift.</summary>
    public required Force Vertical { get; init; }

    /// <summary>The permanent horizontal load. It is positive along the positive axis, whichever way the inertia acts.</summary>
    public required Force Horizontal { get; init; }

    /// <summary>The permanent moment about the centre of the slab's base, positive when it presses the positive side down.</summary>
    public required Torque Moment { get; init; }

    /// <summary>The weights that have inertia, the slab among them.</summary>
    public required IReadOnlyList<InertiaPart> Inertia
    {
        get => inertia;
        init => inertia = value is null ? [] : [.. value];
    }

    /// <summary>The level 1 seismic coefficient k_h, which every part takes that has none of its own.</summary>
    public required double Level1Coefficient { get; init; }

    /// <summary>
    /// The elastic level 2 coefficient c_Z k_h0 of the motion with the larger inertia. Null stops the case at level 1: see
    /// <see cref="FoundationOptions.RequiresLevel2"/>.
    /// </summary>
    public required double? Level2Coefficient { get; init; }

    /// <summary>The level 2 coefficient k_hg at the ground surface, for the same motion.</summary>
    public required double? Level2GroundCoefficient { get; init; }

    /// <summary>The height above the slab's base at which the ductility is measured (上部構造の慣性力作用位置).</summary>
    public required Length DisplacementHeight { get; init; }

    /// <summary>
    /// Whether the foundation may yield although the ground does not liquefy, because columns and pier both have
    /// k_hu ≥ 1.5 k_h (equations 2.8.3 and 2.8.4). In liquefied ground it always may.
    /// </summary>
    public bool MayYield { get; init; }

    internal bool HasLevel2 => Level2Coefficient is not null;

    internal Text Name => Text.Join(Title ?? Id, Direction.Label());

    internal BaseLoads PermanentLoads => With(_ => 0);

    /// <summary>The loads at the slab's base in the level 1 earthquake.</summary>
    public BaseLoads Level1Loads() => With(Level1CoefficientOf);

    /// <summary>The loads at the slab's base at a fraction α of the level 2 earthquake (figures 2.8.1 and 2.8.2).</summary>
    public BaseLoads Level2Loads(double fraction) => With(part => CoefficientOf(part, fraction));

    /// <summary>The mean coefficient on the parts above the ground: α c_Z k_h0 until one of them reaches its cap.</summary>
    internal double BodyCoefficient(double fraction)
    {
        InertiaPart[] body = [.. Inertia.Where(part => !part.MovesWithGround)];
        double weight = body.Sum(part => part.Weight.Newtons);
        return weight > 0
            ? body.Sum(part => part.Weight.Newtons * CoefficientOf(part, fraction)) / weight
            : fraction * Level2Coefficient!.Value;
    }

    /// <summary>The fractions below 1 at which a part reaches its cap, so that the load pattern changes.</summary>
    internal IEnumerable<double> PatternChanges() => Inertia
        .Where(part => part.Level2Cap < FullCoefficientOf(part) * (1 - 1e-6))
        .Select(part => part.Level2Cap!.Value / FullCoefficientOf(part))
        .Distinct()
        .Order();

    internal void Validate(InputFaults faults, string item)
    {
        faults.Require(!string.IsNullOrWhiteSpace(Id), $"{item}: the id is missing.");
        faults.Defined(Direction, $"{item}: the direction");
        faults.Positive(Level1Coefficient, $"{item}: the level 1 coefficient");
        faults.Require(
            Level2Coefficient is null == Level2GroundCoefficient is null, $"{item}: give both level 2 coefficients, or neither.");
        faults.PositiveIfGiven(Level2Coefficient, $"{item}: the level 2 coefficient");
        faults.PositiveIfGiven(Level2GroundCoefficient, $"{item}: the level 2 ground coefficient");
        faults.NotNegative(DisplacementHeight, $"{item}: the displacement height");
        faults.Require(Inertia.Any(part => part?.Weight.Newtons > 0), $"{item}: no part has any inertia.");
        foreach (InertiaPart part in Inertia)
        {
            if (faults.Given(part?.Name, $"{item}: an inertia part or its name"))
            {
                faults.NotNegative(part!.Weight, $"{item}: the weight of {part.Name}");
                faults.NotNegative(part.Height, $"{item}: the height of {part.Name}");
                faults.PositiveIfGiven(part.Level1Coefficient, $"{item}: the level 1 coefficient of {part.Name}");
                faults.PositiveIfGiven(part.Level2Coefficient, $"{item}: the level 2 coefficient of {part.Name}");
                faults.PositiveIfGiven(part.Level2Cap, $"{item}: the level 2 cap of {part.Name}");
            }
        }
    }

    internal double Level1CoefficientOf(InertiaPart part) => part.Level1Coefficient ?? Level1Coefficient;

    internal double CoefficientOf(InertiaPart part, double fraction) =>
        Math.Min(fraction * FullCoefficientOf(part), part.Level2Cap ?? double.PositiveInfinity);

    private double FullCoefficientOf(InertiaPart part) => part.Level2Coefficient
        ?? (part.MovesWithGround ? Level2GroundCoefficient : Level2Coefficient)
        ?? throw new InvalidInputException($"The load case {Id} has no level 2 coefficients.");

    private BaseLoads With(Func<InertiaPart, double> coefficient)
    {
        (double horizontal, double moment) = (Horizontal.Newtons, Moment.NewtonMeters);
        foreach (InertiaPart part in Inertia)
        {
            double force = Direction.Sign() * coefficient(part) * part.Weight.Newtons;
            horizontal += force;
            moment += force * part.Height.Meters;
        }

        return BaseLoads.FromSi(Vertical.Newtons, horizontal, moment);
    }
}
