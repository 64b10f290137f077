using RiverSeismic.Ground;

namespace RiverSeismic.SoilStructure;

/// <summary>The springs of the ground on the faces of a box, and their limits (地盤ばね).</summary>
internal sealed class GroundSprings
{
    private const double LargestPassiveFactor = 3;

    private static readonly Traced<double> UsualShearRatio = Traced.Constant(
        "λ",
        0.3,
        new Citation(Sources.HighwayBridgesIV, new Text("shear subgrade reaction", "せん断地盤反力係数"), Basis.NotChecked),
        new Text("Shear spring over normal spring", "せん断ばねと法線ばねの比"));

    private static readonly Traced<double> UsualStrengthRatio = Traced.Constant(
        "r_f",
        1.0,
        Citation.OwnChoice(
            new Text("a face slips at r_f (c + σ′ tan φ), and takes no shear once open", "周面は r_f (c + σ′ tan φ) ですべり、剥離後はせん断力を伝えない")),
        new Text("Interface strength over soil strength", "周面強度と地盤強度の比"));

    private static readonly Citation FaceWidth = Citation.OwnChoice(
        new Text("the springs of a footing, with the root of the face's area as the loaded width", "フーチングのばねを準用し、換算載荷幅を面積の平方根とする"));

    private readonly BoxGrid grid;
    private readonly Overburden ground;
    private readonly BoxOptions options;
    private readonly double atRestCoefficient;
    private readonly Traced<Length> sideWidth;
    private readonly Traced<Length> baseWidth;
    private readonly Dictionary<(Stratum, bool), Traced<SubgradeModulus>> moduli = [];
    private readonly Dictionary<Stratum, Traced<double>> passiveCoefficients = [];

    /// <param name="setup">The box in its ground.</param>
    /// <param name="chosen">The members to take, or null for all that touch the ground.</param>
    /// <param name="reduction">The factor D_E on the modulus and the strength of a layer, or null for none.</param>
    /// <param name="needsModuli">False for a mesh, which needs the strengths alone.</param>
    public GroundSprings(
        BoxSetup setup, Func<BoxMember, bool>? chosen = null, Func<Stratum, double>? reduction = null, bool needsModuli = true)
    {
        (grid, ground, options, atRestCoefficient) = (setup.Grid, setup.Ground, setup.Options, setup.AtRestCoefficient.Value);
        BoxGeometry geometry = grid.Geometry;
        ShearRatio = UsualShearRatio.OrGiven(options.ShearSpringRatio);
        StrengthRatio = UsualStrengthRatio.OrGiven(options.InterfaceStrengthRatio);
        Traced<Length> block = Traced.Input("L", geometry.Box.BlockLength, new Text("Block length", "ブロックの奥行き"));
        double buried = geometry.BaseDepth - Math.Max(0, geometry.RoofDepth);
        sideWidth = LoadedWidth("B_H", block, Traced.Input("H_e", Length.FromMeters(buried), new Text("Buried height", "根入れ高さ")));
        baseWidth = LoadedWidth("B_V", block, Traced.Input("B", Length.FromMeters(geometry.BaseWidth), new Text("Base width", "底版幅")));
        IEnumerable<MemberGrid> members = grid.Members.Where(divided => Touches(divided) && (chosen?.Invoke(divided.Member) ?? true));
        Patches = [.. members.SelectMany(member => PatchesOf(member, reduction ?? (_ => 1), needsModuli))];
    }

    public Traced<double> ShearRatio { get; }

    public Traced<double> StrengthRatio { get; }

    /// <summary>The patches of the walls, the covered roofs, and the base of a box that has no piles.</summary>
    public IReadOnlyList<ContactPatch> Patches { get; }

    /// <summary>The constants that the patches used.</summary>
    public IEnumerable<Traced> Values => moduli.Values.Concat<Traced>(passiveCoefficients.Values)
        .Concat(moduli.Count > 0 ? [ShearRatio] : [])
        .Concat(options.SlipsAndSeparates ? [StrengthRatio] : [])
        .Concat(passiveCoefficients.Count > 0 ? [PassiveFactorAtBase()] : []);

    private static Traced<Length> LoadedWidth(string symbol, Traced<Length> block, Traced<Length> side) =>
        Traced.Formula(symbol, Term.Sqrt(block * side), Units.Meter, FaceWidth, new Text("Loaded width", "換算載荷幅"));

    private Traced<double> PassiveFactorAtBase() => Traced
        .Constant(
            "α_p",
            PassiveFactor(grid.Geometry.BaseDepth),
            Citation.OwnChoice(new Text("as for a footing, α_p = 1 + 0.5 z / L, at most 3", "フーチングに準じ α_p = 1 + 0.5 z / L（3以下）")),
            new Text("Factor on the passive pressure, at the base", "受働土圧の割増し係数（底版位置）"))
        .OrGiven(options.PassiveFactor);

    private double PassiveFactor(double depth) =>
        options.PassiveFactor ?? Math.Min(LargestPassiveFactor, 1 + (0.5 * depth / grid.Geometry.BlockLength));

    // Ground may settle away from a slab on piles, and from under an overhang.
    private bool Touches(MemberGrid divided) => divided.Member switch
    {
        { IsOuter: false } => false,
        { IsWall: true } or { Outward: > 0 } => true,
        BoxMember span => grid.Geometry.Box.Foundation is BoxOnGround && grid.Geometry.Spans[0].Contains(span),
    };

    private IEnumerable<ContactPatch> PatchesOf(MemberGrid divided, Func<Stratum, double> reduction, bool needsModuli)
    {
        BoxMember member = divided.Member;
        for (int i = 0; i < divided.Nodes.Length; i++)
        {
            double from = i == 0 ? member.OuterFace.From : Math.Max(member.OuterFace.From, divided.MiddleOf(i - 1));
            double to = i == divided.Nodes.Length - 1 ? member.OuterFace.To : Math.Min(member.OuterFace.To, divided.MiddleOf(i));
            double depth = member.FaceDepthAt((from + to) / 2);
            (double Depth, double Length)[] pieces = member.IsWall
                ? [.. ground.Pieces(member.FaceDepthAt(to), member.FaceDepthAt(from))]
                : depth > BoxGeometry.Tolerance ? [(depth, to - from)] : [];
            double area = pieces.Sum(piece => piece.Length);
            if (area <= BoxGeometry.Tolerance)
            {
                continue;
            }

            // A slab on a layer boundary meets the layer on its outer side.
            double beyond = member.IsWall ? 0 : -member.Outward * 10 * BoxGeometry.Tolerance;
            double Mean(Func<Stratum, double, double> value) =>
                pieces.Sum(piece => piece.Length * value(ground.StratumAt(piece.Depth + beyond), piece.Depth)) / area;
            double Reduced(Func<Stratum, double, double> value) => Mean((stratum, at) => reduction(stratum) * value(stratum, at));

            (int, int) normal = member.IsWall ? (member.Outward, 0) : (0, member.Outward);
            double atRest = (member.IsWall ? atRestCoefficient : 1) * Mean((_, at) => ground.Effective(at));
            bool slips = options.SlipsAndSeparates;
            yield return new ContactPatch(divided.Nodes[i], normal, area, Mean((_, at) => at))
            {
                Modulus = needsModuli ? Reduced((stratum, _) => Modulus(stratum, member.IsWall)) : 0,
                Pressure = atRest,
                PressureLimit = slips && needsModuli && member.IsWall ? Math.Max(atRest, Reduced(Passive)) : null,
                Cohesion = slips ? StrengthRatio.Value * Reduced((stratum, _) => stratum.Cohesion().SiValue) : 0,
                Friction = slips ? StrengthRatio.Value * Reduced((stratum, _) => Math.Tan(stratum.FrictionAngle().SiValue)) : 0,
            };
        }
    }

    private double Modulus(Stratum stratum, bool onWall)
    {
        if (!moduli.TryGetValue((stratum, onWall), out Traced<SubgradeModulus>? modulus))
        {
            SubgradeModulus? given = onWall ? options.SideModulus : options.BaseModulus;
            modulus = given is null ? DerivedModulus(stratum, onWall) : GivenModulus(given.Value, stratum, onWall);
            moduli[(stratum, onWall)] = modulus;
        }

        return modulus.SiValue;
    }

    private Traced<SubgradeModulus> DerivedModulus(Stratum stratum, bool onWall) => onWall
        ? SubgradeReaction.Horizontal(stratum.SeismicDeformationModulus(), sideWidth).WithNote(stratum.Label)
        : SubgradeReaction.Vertical(stratum.SeismicDeformationModulus(), baseWidth).WithNote(stratum.Label);

    private Traced<SubgradeModulus> GivenModulus(SubgradeModulus value, Stratum stratum, bool onWall)
    {
        Text what = onWall ? new("Horizontal subgrade reaction", "水平方向地盤反力係数") : new("Vertical subgrade reaction", "鉛直方向地盤反力係数");
        Traced<SubgradeModulus> given = Traced.Given(onWall ? "k_H" : "k_V", value, Text.Join(what, stratum.Label));
        try
        {
            return given.InPlaceOf(DerivedModulus(stratum, onWall));
        }
        catch (InvalidInputException)
        {
            // The layer has no modulus of its own, which may be why one was given.
            return given;
        }
    }

    private double Passive(Stratum stratum, double depth)
    {
        if (!passiveCoefficients.TryGetValue(stratum, out Traced<double>? coefficient))
        {
            passiveCoefficients[stratum] = coefficient = EarthPressure.PassiveCoefficient(stratum.FrictionAngle()).WithNote(stratum.Label);
        }

        Traced<Pressure> overburden = Traced.Input("σ'_v", Pressure.FromPascals(ground.Effective(depth)));
        return PassiveFactor(depth) * EarthPressure.Passive(coefficient, overburden, stratum.Cohesion()).SiValue;
    }
}
