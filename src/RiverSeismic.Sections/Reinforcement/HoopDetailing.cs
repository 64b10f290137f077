namespace RiverSeismic.Sections;

/// <summary>What the bar, the spacing and the effective length of hoops show of the detailing rules (構造細目).</summary>
/// <param name="IsMet">Whether they are known and all within the rules.</param>
/// <param name="Finding">Why, as a phrase.</param>
/// <param name="Limits">The limits that were applied.</param>
internal sealed record HoopDetailing(bool IsMet, Text Finding, IReadOnlyList<Traced> Limits)
{
    private static readonly Traced<Length> LeastDiameter = Limit("φ_h,min", 12.7, new("Least hoop bar, D13", "帯鉄筋の最小径（D13）"));
    private static readonly Traced<Length> MostSpacing = Limit("s_max", 150, new("Largest spacing of hoops", "帯鉄筋の最大間隔"));
    private static readonly Traced<Length> MostCell = Limit("d_h,max", 1000, new("Largest spacing of ties", "中間帯鉄筋の最大間隔"));

    private static readonly IReadOnlyList<Traced> TiedLimits = [LeastDiameter, MostSpacing, MostCell];
    private static readonly IReadOnlyList<Traced> CircularLimits = [LeastDiameter, MostSpacing];

    public static HoopDetailing Unknown { get; } =
        new(false, new Text("a volumetric ratio alone shows neither the bar nor its spacing", "体積比のみでは鉄筋径と間隔を確認できない"), []);

    public static HoopDetailing Of(BarSize size, Length spacing, Length effectiveLength, BarGrade grade, HoopShape shape)
    {
        const double Hair = 1e-9;
        bool needsTies = shape != HoopShape.Circular;
        bool isDeformed = BarSize.All.Contains(size) && grade.Name != BarGrade.SR235.Name;
        (bool Holds, Text Otherwise)[] rules =
        [
            (isDeformed && size.Diameter.Meters >= LeastDiameter.SiValue - Hair,
                new("the hoops are not deformed bars of D13 or more", "帯鉄筋がD13以上の異形棒鋼ではない")),
            (spacing.Meters <= MostSpacing.SiValue + Hair, new("the hoops are more than 150 mm apart", "帯鉄筋の間隔が150 mmを超える")),
            (!needsTies || effectiveLength.Meters <= MostCell.SiValue + Hair,
                new("the effective length is more than 1 m", "横拘束筋の有効長が1 mを超える")),
        ];
        Text[] missed = [.. rules.Where(rule => !rule.Holds).Select(rule => rule.Otherwise)];
        var met = new Text(
            "the bar, the spacing and the effective length are within the limits, but hooks and laps were not seen",
            "鉄筋径・間隔・有効長は規定を満たすが、フックと継手は確認していない");
        return new HoopDetailing(missed.Length == 0, missed.Length == 0 ? met : Text.Join(missed), needsTies ? TiedLimits : CircularLimits);
    }

    /// <summary>The ultimate strain with a remark that says whether the rules were taken as met, and why.</summary>
    public Traced<double> Explain(Traced<double> ultimateStrain, bool? stated)
    {
        Text taken = (stated ?? IsMet)
            ? new Text("The hoops are taken to meet the detailing rules", "帯鉄筋は構造細目を満たすものとした")
            : new Text("The hoops are not taken to meet the detailing rules, so ε_cu = ε_cc", "帯鉄筋は構造細目を満たさないものとし、ε_cu = ε_cc とした");
        if (stated is not bool statement)
        {
            return ultimateStrain.WithNote(
                new Text($"{taken.English}: {Finding.English}.", $"{taken.Japanese}（{Finding.Japanese}）。"), [.. Limits]);
        }

        if (IsMet || !statement)
        {
            return ultimateStrain.WithNote(new Text($"{taken.English}, as stated.", $"入力の指定により、{taken.Japanese}。"));
        }

        var title = new Text("Hoops meet the detailing rules (1 yes, 0 no)", "帯鉄筋の構造細目への適合（1：適合、0：不適合）");
        return ultimateStrain.WithNote(
            new Text($"{taken.English}, as stated, although {Finding.English}.", $"{Finding.Japanese}が、入力の指定により、{taken.Japanese}。"),
            Traced.Given("i_det", 1.0, title).InPlaceOf(0.0));
    }

    private static Traced<Length> Limit(string symbol, double millimeters, Text title) =>
        Traced.Constant(symbol, Length.FromMillimeters(millimeters), SectionCitations.Detailing, title).ShownIn(Units.Millimeter);
}
