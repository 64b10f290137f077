using MathNet.Numerics.RootFinding;
using RiverSeismic.Ground;

namespace RiverSeismic.Piles;

/// <summary>A type of pile at its depth in a profile, with what does not depend on the state of the ground.</summary>
internal sealed class SunkPile
{
    private static readonly Citation Source = Cite.Weir("3.2.3(2)");

    private readonly DesignGround normal;
    private Traced<SpringStiffness>? axialSpring;
    private (Traced<Length> Width, Traced<ReciprocalLength> Beta, Traced<Pressure> Modulus)? characteristic;

    public SunkPile(Pile pile, double headDepth, double verticality, Site site, FoundationOptions options)
    {
        Pile = pile;
        HeadDepth = headDepth;
        Verticality = verticality;
        Bodies = [.. pile.Segments.Select((segment, i) => PileBody.Of(pile, i))];
        Diameter = Traced.Input("D", pile.Diameter, new Text("Pile diameter", "杭径"));
        Length = Traced.Input("L", pile.Length, new Text("Pile length", "杭長"));
        normal = new DesignGround(site, options, SoilState.Normal, 0);
    }

    public Pile Pile { get; }

    public double HeadDepth { get; }

    /// <summary>The depth gained per length of pile.</summary>
    public double Verticality { get; }

    /// <summary>The factor μ on the elastic subgrade reaction, or null if the pile has no close neighbours.</summary>
    public Traced<double>? GroupFactor { get; init; }

    public double TipDepth => DepthAt(Length.SiValue);

    public IReadOnlyList<PileBody> Bodies { get; }

    public Traced<Length> Diameter { get; }

    public Traced<Length> Length { get; }

    public Traced<SpringStiffness> AxialSpring => axialSpring ??= FindAxialSpring();

    /// <summary>B_H, and the β and mean αE_0 behind it. They come from the normal modulus, and serve every state.</summary>
    public (Traced<Length> Width, Traced<ReciprocalLength> Beta, Traced<Pressure> Modulus) Characteristic =>
        characteristic ??= FindCharacteristic();

    /// <summary>One vertical pile, after all of its input has been checked.</summary>
    public static SunkPile Alone(Pile pile, Length headDepth, Site site, FoundationOptions options, SoilState state)
    {
        ArgumentNullException.ThrowIfNull(pile);
        ArgumentNullException.ThrowIfNull(site);
        ArgumentNullException.ThrowIfNull(options);
        var faults = new InputFaults($"The pile \"{pile.Name}\"");
        faults.Include(options.Validate);
        faults.Defined(state, "the soil state");
        faults.NotNegative(headDepth, "the depth of the head");
        pile.Validate(faults, "the pile", site.Profile, headDepth, 1);
        faults.ThrowIfAny();
        return new SunkPile(pile, headDepth.Meters, 1, site, options);
    }

    public double DepthAt(double distance) => HeadDepth + (distance * Verticality);

    /// <summary>The weight (N), without buoyancy, of the part of the pile that lies within a depth below its head.</summary>
    public double WeightWithin(double drop)
    {
        (double remaining, double weight) = (drop / Verticality, 0);
        for (int i = 0; i < Bodies.Count && remaining > 0; i++)
        {
            double length = Math.Min(remaining, Pile.Segments[i].Length.Meters);
            double buoyancy = Bodies[i].Area * normal.Profile.WaterUnitWeight.NewtonsPerCubicMeter;
            double given = (Pile.EffectiveWeight?.NewtonsPerMeter + buoyancy) ?? 0;
            weight += length * Math.Max(Bodies[i].Area * Bodies[i].UnitWeight, given);
            remaining -= length;
        }

        return weight;
    }

    private Traced<SpringStiffness> FindAxialSpring() => Pile.AxialSpring is SpringStiffness given
        ? Traced.Given("K_V", given, new Text("Axial spring", "軸方向ばね定数")).Beside(DeriveAxialSpring)
        : DeriveAxialSpring();

    private Traced<SpringStiffness> DeriveAxialSpring()
    {
        // Segments of unlike section shorten in series.
        Traced<Force> rigidity = Bodies.All(body => Math.Abs((body.AxialRigidity.SiValue / Bodies[0].AxialRigidity.SiValue) - 1) < 1e-9)
            ? Bodies[0].AxialRigidity
            : Traced.Formula(
                "E_pA_p",
                Length / Term.Sum(
                    [.. Bodies.Select((body, i) => Term.Of(Pile.Segments[i].Length.Meters, Units.Meter) / body.AxialRigidity)]),
                Units.Kilonewton,
                Cite.Statics,
                new Text("Mean axial rigidity", "平均軸剛性"));
        return PileFormulas.AxialSpring(PileFormulas.AxialSpringFactor(Pile.Method, Length, Diameter), rigidity, Length);
    }

    private (Traced<Length>, Traced<ReciprocalLength>, Traced<Pressure>) FindCharacteristic()
    {
        const double Plate = 0.3;
        const double Deepest = 1000;
        (double diameter, double rigidity) = (Diameter.SiValue, Bodies[0].FlexuralRigidity);

        double MeanModulus(double reach)
        {
            double bottom = DepthAt(Math.Min(reach, Length.SiValue));
            return normal.Between(HeadDepth, bottom)
                .Sum(slice => normal.Modulus(slice.Stratum).SiValue * slice.Thickness) / (bottom - HeadDepth);
        }

        // This rises with the reach 1/β in any layering, where the usual substitution can swing across a stiff layer.
        double Excess(double reach)
        {
            double subgrade = MeanModulus(reach) / Plate * Math.Pow(Math.Sqrt(diameter * reach) / Plate, -0.75);
            subgrade *= GroupFactor?.SiValue ?? 1;
            return (reach * Math.Pow(subgrade * diameter / (4 * rigidity), 0.25)) - 1;
        }

        if (!Brent.TryFindRoot(Excess, 1e-3, Deepest, 1e-10, 200, out double depth))
        {
            throw new InvalidInputException(
                $"The ground along the pile \"{Pile.Name}\" has no stiffness: every N value or modulus is zero.");
        }

        Traced<Pressure> modulus = Traced.Computed(
            "αE_0m", Pressure.FromPascals(MeanModulus(depth)), Source, new Text("Mean modulus over the depth 1/β", "1/β の範囲の平均変形係数"));
        Traced<ReciprocalLength> beta = Traced.Computed(
            "β",
            ReciprocalLength.FromInverseMeters(1 / depth),
            Source,
            new Text("Characteristic value of the pile", "杭の特性値"),
            modulus,
            Diameter);
        var title = new Text("Equivalent loaded width", "換算載荷幅");
        Traced<Length> width = Traced.Formula("B_H", Term.Sqrt(Diameter / beta), Units.Meter, Source, title).OrGiven(Pile.LoadedWidth);
        return (width, beta, modulus);
    }
}
