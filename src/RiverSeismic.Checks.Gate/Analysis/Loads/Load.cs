namespace RiverSeismic.Checks.Gate;

/// <summary>What a load acts on: a kind of member, and which pier, leg or portal.</summary>
internal readonly record struct Carrier(GateMember Member, int Index = 0)
{
    public static Carrier Slab => new(GateMember.Slab);

    /// <summary>Whether the load reaches the pier through the columns.</summary>
    public bool IsAboveThePiers => Member is GateMember.Column or GateMember.Beam;
}

/// <summary>A load at a point of the plane, in newtons and metres.</summary>
internal sealed record Load(Text Name, Carrier Carrier, double At, double Level)
{
    /// <summary>The permanent force downward.</summary>
    public double Weight { get; init; }

    /// <summary>The permanent force along the axis.</summary>
    public double Thrust { get; init; }

    /// <summary>The weight that has inertia.</summary>
    public double Inertia { get; init; }

    /// <summary>The rise in earth pressure for a seismic coefficient of 1. It acts only when the inertia has its sign.</summary>
    public double Earth { get; init; }

    /// <summary>The moment of the permanent forces about a point, positive when it presses the positive side down.</summary>
    public double MomentAbout(double at, double level) => (Weight * (At - at)) + (Thrust * (Level - level));

    public double EarthToward(int sign) => sign * Earth > 0 ? Earth : 0;

    public Load Times(double factor) =>
        this with { Weight = Weight * factor, Thrust = Thrust * factor, Inertia = Inertia * factor, Earth = Earth * factor };
}

/// <summary>The seismic coefficients on each part of the structure, and the sign of the inertia.</summary>
internal readonly record struct Shaking(int Sign, double Upper, double Piers, double Slab, double Earth)
{
    public static Shaking None => new(1, 0, 0, 0, 0);

    /// <summary>The coefficient on each pier, where they differ, in place of <see cref="Piers"/>.</summary>
    public IReadOnlyList<double>? EachPier { get; init; }

    public double On(Carrier carrier) => carrier.Member switch
    {
        GateMember.Column or GateMember.Beam => Upper,
        GateMember.Slab => Slab,
        GateMember.Pier when EachPier is not null => EachPier[carrier.Index],
        _ => Piers,
    };

    public Shaking Times(double factor) => new(Sign, factor * Upper, factor * Piers, factor * Slab, factor * Earth)
    {
        EachPier = EachPier?.Select(each => factor * each).ToArray(),
    };

    /// <summary>The horizontal force that the earthquake adds to a load.</summary>
    public double ForceOn(Load load) => (Sign * On(load.Carrier) * load.Inertia) + (Earth * load.EarthToward(Sign));
}
