namespace RiverSeismic.Sections;

/// <summary>The stress-strain curve of concrete in a section analysis, and the strain that ends it. Concrete carries no tension.</summary>
public sealed class ConcreteModel
{
    private static readonly DesignTable UltimateStrains = new((50, 0.0035), (60, 0.0025));
    private static readonly Text UltimateTitle = new("Ultimate strain of concrete", "コンクリートの終局ひずみ");

    private readonly Func<Concrete, ConcreteCurve> curveOf;

    private ConcreteModel(Func<Concrete, ConcreteCurve> curveOf) => this.curveOf = curveOf;

    /// <summary>
    /// A parabola to 0.85 σ_ck at a strain of 0.002, then level. The limit is at the face: 0.0035, falling to 0.0025 between
    /// strengths of 50 and 60 N/mm². It serves level 1, slabs, unfilled PHC piles and the intake-pit example.
    /// </summary>
    public static ConcreteModel Unconfined { get; } = new(Parabola);

    /// <summary>
    /// Confined concrete for level 2-1 (タイプI) motion. The limit is the strain at the peak, at the outermost compression bar.
    /// </summary>
    public static ConcreteModel ConfinedTypeI(Confinement confinement)
    {
        ArgumentNullException.ThrowIfNull(confinement);
        return new(concrete => Confined(concrete, confinement, mayPassPeak: false));
    }

    /// <summary>Confined concrete for level 2-2 (タイプII) motion. The limit is where the stress has fallen to 80 % of the peak.</summary>
    /// <remarks>Unless <see cref="Confinement.MeetsDetailing"/>, it is the strain at the peak.</remarks>
    public static ConcreteModel ConfinedTypeII(Confinement confinement)
    {
        ArgumentNullException.ThrowIfNull(confinement);
        return new(concrete => Confined(concrete, confinement, mayPassPeak: confinement.VolumetricRatio.SiValue > 0));
    }

    /// <summary>The compressive backbone of any law, up to an ultimate strain at the face, which is given as a magnitude.</summary>
    public static ConcreteModel FromLaw(UniaxialLaw law, double ultimateStrain)
    {
        var faults = new InputFaults("Concrete model");
        faults.Given(law, "The law");
        faults.Positive(ultimateStrain, "The ultimate strain");
        faults.ThrowIfAny();
        IEnumerable<double> corners = law.Corners.Select(corner => -corner.Strain);
        return new(concrete =>
        {
            Traced<double> limit = Traced.Given("ε_cu", ultimateStrain, UltimateTitle).InPlaceOf(Unconfined.UltimateStrain(concrete));
            return new ConcreteCurve(strain => -law.Backbone(-strain).Stress, corners, limit, [limit]);
        });
    }

    /// <summary>The ultimate strain ε_cu of a concrete, with the formulas that lead to it.</summary>
    public Traced<double> UltimateStrain(Concrete concrete) => CurveOf(concrete).UltimateStrain;

    /// <summary>The compressive stress of a concrete at a compressive strain, both as magnitudes. It is zero past the limit.</summary>
    public Pressure Stress(Concrete concrete, double strain) => Stresses.FromPascals(CurveOf(concrete).StressAt(strain));

    internal ConcreteCurve CurveOf(Concrete concrete) => curveOf(concrete ?? throw new ArgumentNullException(nameof(concrete)));

    private static ConcreteCurve Parabola(Concrete concrete)
    {
        const double PeakStrain = 0.002;
        double peak = 0.85 * concrete.Strength.SiValue;
        double ultimate = UltimateStrains.At(concrete.Strength.SiValue / 1e6);
        Traced<double> limit = Traced.Constant("ε_cu", ultimate, SectionCitations.Cracking, UltimateTitle);
        return new ConcreteCurve(
            strain => strain < PeakStrain ? peak * strain / PeakStrain * (2 - (strain / PeakStrain)) : peak,
            [PeakStrain],
            limit,
            [concrete.Strength, limit]);
    }

    private static ConcreteCurve Confined(Concrete concrete, Confinement hoops, bool mayPassPeak)
    {
        Citation source = SectionCitations.Confinement;
        Term strength = concrete.Strength;
        Term restraint = hoops.VolumetricRatio * hoops.Grade.HoopYield;
        Traced peak = Stresses.Formula("σ_cc", strength + (3.8 * hoops.Alpha * restraint), source, new("Confined strength", "拘束コンクリートの強度"));
        Traced peakStrain = Traced.Formula(
            "ε_cc", 0.002 + (0.033 * hoops.Beta * restraint / strength), Units.None, source, new("Strain at the peak", "最大応力時のひずみ"));
        Term elastic = concrete.Modulus * peakStrain;
        if (!(elastic.SiValue > peak.SiValue && peak.SiValue > 0))
        {
            throw new InvalidInputException(
                $"Confined concrete: the curve needs E_c × ε_cc above σ_cc, but {concrete.Modulus}, {peakStrain}, {peak}.");
        }

        Traced power = Traced.Formula("n_c", elastic / (elastic - peak), Units.None, source, new("Exponent of the curve", "応力度－ひずみ曲線の指数"));
        Traced? fall = mayPassPeak && hoops.MeetsDetailing
            ? Stresses.Formula("E_des", 11.2 * Term.Pow(strength, 2) / restraint, source, new("Descending slope", "下降勾配"))
            : null;
        Traced<double> limit = Traced.Formula(
            "ε_cu", fall is null ? peakStrain : peakStrain + (0.2 * peak / fall), Units.None, source, UltimateTitle);
        limit = mayPassPeak ? hoops.ExplainDetailing(limit) : limit;

        (double modulus, double top, double at, double n) = (concrete.Modulus.SiValue, peak.SiValue, peakStrain.SiValue, power.SiValue);
        double slope = fall?.SiValue ?? 0;
        return new ConcreteCurve(
            strain => strain < at ? modulus * strain * (1 - (Math.Pow(strain / at, n - 1) / n)) : top - (slope * (strain - at)),
            [at / 8, at],
            limit,
            [power, limit])
        { IsConfined = true };
    }
}

/// <summary>Compressive stress against compressive strain, in SI magnitudes.</summary>
internal sealed class ConcreteCurve(Func<double, double> stress, IEnumerable<double> corners, Traced<double> limit, Traced[] inputs)
{
    /// <summary>The strains between which the curve is smooth, from zero to the limit.</summary>
    public double[] Breaks { get; } = [0, .. corners.Where(strain => strain > 0 && strain < limit.SiValue).Order(), limit.SiValue];

    public Traced<double> UltimateStrain => limit;

    public Traced[] Inputs => inputs;

    public bool IsConfined { get; init; }

    /// <summary>Linear without a limit, for working stresses.</summary>
    public static ConcreteCurve Linear { get; } = new(strain => strain, [], Traced.Input("ε_cu", 1e100), []);

    public double StressAt(double strain) => strain <= 0 || strain > Breaks[^1] * (1 + 1e-12) ? 0 : stress(strain);
}
