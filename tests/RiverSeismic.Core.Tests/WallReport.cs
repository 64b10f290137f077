namespace RiverSeismic.Testing;

/// <summary>A small report with every kind of block, verdict, origin and operation. The Reporting tests use it too.</summary>
internal sealed class WallReport(string name) : IReportable
{
    public static readonly Citation Clause = new(new Text("Office standard", "社内基準"), "3.2");
    private static readonly Citation Unchecked = new("Old manual", new Text("Table 4", "表4"), Basis.NotChecked);

    private readonly Traced<Force> weight = Traced.Input("W", Force.FromKilonewtons(500), new Text(name + " weight", name + "の重量"));
    private readonly Traced<Length> height = Traced.Given("h", Length.FromMillimeters(4000), new Text("Lever arm", "作用高さ"));
    private readonly Traced<double> standard = Traced.Constant("k_h0", 0.285, Unchecked, new Text("Standard coefficient", "標準値"));

    private Traced<double> Coefficient => Traced.Formula("k_h", Term.Round(standard, 2), Units.None, Clause, "Seismic coefficient");

    private Traced<Torque> Moment =>
        Traced.Formula("M", Coefficient * weight * height, Units.KilonewtonMeter, Clause, new Text("Base moment", "基部の曲げモーメント"));

    public static CheckReport Make(string name = "Wall") => new RuleSet<WallReport>(
        Rule.ForEach<WallReport>("wall.moment", wall =>
        [
            Check.AtMost(wall.Moment, Torque.FromKilonewtonMeters(800)).At("flow", new Text("Flow", "水流方向")),
            Check.AtMost(wall.Moment, Torque.FromKilonewtonMeters(500)).At("across", name).WithDetails(wall.EveryOperation()),
        ]).Titled("Bending moment", "曲げモーメント").Citing(Clause),
        Rule.For<WallReport>("wall.yield", wall => Check.Below(wall.height, Traced.Input("h_y", Length.FromMeters(5))).InDoubt(name)),
        Rule.For<WallReport>("wall.drain", _ => Check.That(true, name)).Titled(name),
        Rule.For<WallReport>("wall.uplift", _ => Check.Omitted(new Text("The ground does not liquefy.", "液状化しない。"), Unchecked)))
        .Evaluate(new WallReport(name));

    public ReportContent Describe() => new()
    {
        Title = name,
        Edition = new Text("2024 edition", "2024年版"),
        Warnings = [new Warning("wall.thin", name)],
        Chapters =
        [
            new Chapter(new Text("Conditions", "設計条件"), new Paragraph(name), new Calculation(name, Moment), Table(), Chart(), Drawing()),
        ],
    };

    private Traced[] EveryOperation()
    {
        var angle = Traced.Input("φ", Angle.FromDegrees(30), name);
        var negative = Traced.Computed("x_min", -1.5, Citation.OwnChoice(name), name, weight).WithNote(name);
        var spring = Traced.Input("K_V", SpringStiffness.FromNewtonsPerMeter(2e8));
        Term[] terms =
        [
            Term.Sin(angle) + Term.Cos(angle) - (Term.Tan(angle) - negative),
            Term.Asin(standard) * Term.Acos(standard) / (Term.Atan(negative) * 2),
            -Term.Pow(negative, 2) + Term.Pow(standard, 1.0 / 3) - -negative,
            Term.Exp(negative) + Term.Ln(standard) + Term.Log10(Term.Abs(negative)),
            Term.Min(1, standard, Term.Max(negative, -2)) * Math.PI,
            Term.Sqrt(height.In(Units.Centimeter)).WithUnit(Units.Millimeter) / Term.Of(0.3, Units.Meter),
            Term.Sum([.. Enumerable.Range(1, 30).Select(i => weight / (spring * height) * i)]) / (1 - standard),
        ];
        return [.. terms.Select((term, index) => Traced.Formula($"c_{index}", term, Units.None, Clause))];
    }

    private Table Table() => new(
        name,
        Column.Of(name, [name, "=1+1", "'007"]),
        Column.Of<Length>(new Text("Depth z_w", "深度 z_w"), Units.Meter, [Length.FromMeters(1.5), null, Length.FromMeters(12.25)]));

    private Chart Chart() => new(
        name,
        new ChartAxis(name, Units.Second) { IsLogarithmic = true },
        new ChartAxis(new Text("Acceleration S_a", "加速度応答スペクトル S_a"), Units.Gal),
        new Curve(name, [0, 0.1, 0.3, 0.7, 2, 5], [1, 960, 2000, 2000, double.NaN, 75]),
        new Curve(new Text("Limit", "制限値"), [0.1, 5], [1500, 1500], CurveStyle.Dashed),
        Curve.Marker(new Text("Natural period", "固有周期"), 0.5, 2000));

    private Drawing Drawing() => new(
        name,
        Shape.Rectangle(ShapeRole.Concrete, Point2.FromMeters(0, 0), Point2.FromMeters(3, 1)),
        Shape.Line(ShapeRole.Yielded, Point2.FromMeters(0, 0.5), Point2.FromMeters(1, 0.5)),
        Shape.Circle(ShapeRole.Steel, Point2.FromMeters(0.1, 0.1), Length.FromMillimeters(32)),
        Shape.Marker(ShapeRole.Failed, Point2.FromMeters(3, 1)),
        Shape.Label(name, Point2.FromMeters(2, 0.5)),
        Shape.Label(new Text("Gate column", "門柱"), Point2.FromMeters(2, 0.5)));
}
