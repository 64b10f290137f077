using RiverSeismic.Sections;

namespace RiverSeismic.Piles;

/// <summary>
/// The slab round the head of a pile that reaches a little way into it and is fixed by bars (杭頭結合部, 方法B). The formulas are those of
/// the highway bridge specifications, and were not checked against the original.
/// </summary>
public sealed record PileJoint
{
    private static readonly Citation Source = Cite.Bridges("12.9.3");

    /// <summary>The concrete of the slab.</summary>
    public required Concrete Concrete { get; init; }

    /// <summary>The thickness of the slab at the pile.</summary>
    public required Length Thickness { get; init; }

    /// <summary>How far the pile reaches into the slab (埋込み長).</summary>
    public required Length Embedment { get; init; }

    /// <summary>The distance from the centre of the pile to the nearer end of the slab, along the load (縁端距離).</summary>
    public required Length EdgeDistance { get; init; }

    /// <summary>
    /// The level 1 checks <c>bearing</c>, <c>side-bearing</c> and <c>side-punching</c>. A pile with a <see cref="Pile.HeadSection"/> also
    /// has <c>pull-out</c>, <c>concrete</c>, <c>bar-tension</c> and <c>bar-compression</c>. Vertical punching is checked with the slab.
    /// </summary>
    /// <exception cref="InvalidInputException">With every fault of the joint and the options.</exception>
    public IReadOnlyList<Check> Verify(PileForces forces, FoundationOptions options)
    {
        ArgumentNullException.ThrowIfNull(forces);
        ArgumentNullException.ThrowIfNull(options);
        var faults = new InputFaults("The joint of pile and slab");
        faults.Given(Concrete, "the concrete");
        faults.NotNegative(Embedment, "the embedment");
        faults.Positive(Thickness - Embedment, "the thickness less the embedment");
        faults.NotNegative(EdgeDistance, "the edge distance");
        faults.Include(options.Validate);
        faults.ThrowIfAny();

        Term diameter = Traced.Input("D", forces.Pile.Diameter, new Text("Pile diameter", "杭径"));
        Term embedment = Traced.Input("l", Embedment, new Text("Embedment of the pile", "杭の埋込み長"));
        Term push = HeadForce("P", Math.Max(0, forces.OnHead.Down), new Text("Push of the pile", "杭の押込み力"));
        Term thrust = HeadForce("H", Math.Abs(forces.OnHead.Along), new Text("Horizontal force on the head", "杭頭の水平力"));
        Traced<Pressure> allowable = AllowableBearing(options);
        var vertical = new Text("vertical bearing", "垂直支圧応力度");
        var horizontal = new Text("horizontal bearing", "水平支圧応力度");
        Check sideBearing = Embedment.Meters > 0
            ? Check.AtMost(Stress("σ_ch", thrust / (diameter * embedment), horizontal), allowable)
            : Check.Incomplete(new Text("A pile with no embedment cannot bear sideways on the slab.", "杭の埋込みがなく、水平支圧で抵抗できない。"));
        Check[] checks =
        [
            Check.AtMost(Stress("σ_cv", push / (Math.PI * Term.Pow(diameter, 2) / 4), vertical), allowable).At("bearing", vertical),
            sideBearing.At("side-bearing", horizontal),
            SidePunching(thrust, diameter, embedment).At("side-punching", new Text("horizontal punching", "水平方向の押抜きせん断")),
            .. forces.Pile.HeadSection is RcSection section ? Anchorage(section, forces) : [],
        ];
        return [.. checks.Select(check => check.WithNote(PileChecks.Place(forces)))];
    }

    internal static IEnumerable<Check> Of(Slab slab, PlanAxis axis, IEnumerable<PileForces> rows, FoundationOptions options) =>
        rows.SelectMany(row => new PileJoint
        {
            Concrete = slab.Concrete,
            Thickness = Length.FromMeters(row.Row.Members.Min(pile => PilePunching.ThicknessAt(slab, pile))),
            Embedment = slab.PileEmbedment,
            EdgeDistance = Length.FromMeters((slab.Extent(axis) / 2) - Math.Abs(row.Row.Position)),
        }.Verify(row, options));

    internal static IEnumerable<Warning> Warnings(IEnumerable<PilePlacement> piles)
    {
        string bare = string.Join(", ", piles.Where(each => each.Pile.HeadSection is null).Select(each => each.Pile.Name).Distinct());
        if (bare.Length > 0)
        {
            yield return Warning.Unmet(
                "foundation.pile.head-bars",
                new Text("Level 1: the bars of the pile heads", "レベル1：杭頭補強鉄筋の照査"),
                new Text(
                    $"The bars that fix the head of {bare} in the slab are not described, so its moment and pull-out are not verified.",
                    $"{bare} の杭頭補強鉄筋が入力されていないため、杭頭結合部の曲げモーメント及び引抜き力は照査していない。"),
                new Text("Give the bars in their virtual section as Pile.HeadSection.", "杭頭補強鉄筋と仮想鉄筋コンクリート断面を Pile.HeadSection に与えること。"),
                Cite.Weir("2.2, 2.8"));
        }

        yield return Warning.Assumption("foundation.pile.joint", new Text(
            "The joint of pile and slab is not verified at level 2, nor are the anchorage length and the welds of its bars.",
            "レベル2地震動に対する杭頭結合部、並びに杭頭補強鉄筋の定着長及び溶接部は照査していない。"));
    }

    private static Traced<Force> HeadForce(string symbol, double newtons, Text title) =>
        Traced.Computed(symbol, Force.FromNewtons(newtons), Cite.Statics, title);

    private static Traced<Pressure> Stress(string symbol, Term expression, Text title) =>
        Traced.Formula(symbol, expression, Units.NewtonPerSquareMillimeter, Source, title);

    private Traced<Pressure> AllowableBearing(FoundationOptions options)
    {
        Term increase = Traced.Constant("α", StressCondition.Seismic.Increase, Cite.Bridges("4.1"), new Text("Seismic increase", "割増し係数"));
        return Stress("σ_ba", increase * Limits.HeadBearingRatio(options) * Concrete.Strength, new Text("Allowable bearing", "許容支圧応力度"));
    }

    // The wedge that the pile pushes out can be no larger than the slab is thick.
    private Check SidePunching(Term thrust, Term diameter, Term embedment)
    {
        Term edge = Traced.Input("e", EdgeDistance, new Text("From the pile's centre to the end of the slab", "杭中心から版端までの距離"));
        Term thickness = Traced.Input("h", Thickness, new Text("Thickness of the slab", "版厚"));
        Traced<Length> beside = Traced.Formula(
            "h'",
            Term.Min(edge - (diameter / 2), thickness - embedment),
            Units.Meter,
            Cite.Choice("the concrete beside the pile counts up to the thickness above it", "水平方向の有効厚さは杭頭より上の版厚を上限とする"),
            new Text("Concrete beside the pile", "水平方向の押抜きせん断に抵抗する厚さ"));
        if (beside.SiValue <= DesignGround.Slack)
        {
            return Check.That(false, new Text("No concrete lies between the pile and the end of the slab.", "杭と版端の間にコンクリートがない。"));
        }

        Term area = beside * ((2 * embedment) + diameter + (2 * (Term)beside));
        return Check.AtMost(
            Stress("τ_h", thrust / area, new Text("Horizontal punching stress", "水平方向の押抜きせん断応力度")), Concrete.AllowablePunching);
    }

    private IEnumerable<Check> Anchorage(RcSection section, PileForces forces)
    {
        Term pull = HeadForce("P_T", Math.Max(0, -forces.AxialNewtons), new Text("Pull on a pile", "引抜き力"));
        Term steel = Traced.Input("A_s", section.SteelArea, new Text("Area of the head's bars", "杭頭補強鉄筋の断面積"))
            .ShownIn(Units.SquareMillimeter);
        Traced<Pressure> allowable =
            section.Bars.Select(bar => bar.Grade).Distinct().Select(grade => grade.AllowableTensionUnder(StressCondition.Seismic))
                .MinBy(stress => stress.SiValue)!;
        yield return Check.AtMost(Stress("σ_st", pull / steel, new Text("Bar stress from the pull", "引抜き力による鉄筋の応力度")), allowable)
            .At("pull-out", new Text("pull-out", "引抜き"));

        // The virtual section lies in the slab, so it is of the slab's concrete whatever it was described with.
        RcSection inSlab = section.Concrete == Concrete ? section : new RcSection(section.Outline, Concrete, section.Bars, section.Name);
        foreach (Check check in inSlab.CheckStresses(forces.HeadMoment.Abs(), forces.Axial, StressCondition.Seismic))
        {
            yield return check.Citing(Source).WithNote(new Text("Virtual reinforced concrete section.", "仮想鉄筋コンクリート断面。"));
        }
    }
}
