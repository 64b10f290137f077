using RiverSeismic.Sections;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>The hinges of a pier or a leg, and the yield rigidity between them if it is part of a portal or box.</summary>
internal sealed record UprightHinges(HingeLaw Foot, HingeLaw? Head, double? YieldRigidity)
{
    public double? GivenRigidity { get; init; }

    /// <summary>The rigidity outside the hinges, where it is not the gross one.</summary>
    public double? Rigidity => GivenRigidity ?? YieldRigidity;
}

/// <summary>The plastic hinges of one plane: by appendix 1 in a portal or box, and by appendix 2 in a cantilever.</summary>
internal sealed class HingeLayout
{
    private static readonly Text MomentTitle = new("Yield moment of the spring", "塑性回転バネの降伏曲げモーメント");
    private static readonly Text YieldTitle = new("Yield rotation", "降伏回転角");
    private static readonly Text UltimateTitle = new("Ultimate rotation", "終局回転角");

    private readonly Dictionary<Carrier, UprightHinges> hinges = [];
    private readonly SectionCatalogue catalogue;
    private readonly MotionLevel motion;
    private readonly GateDirection direction;

    public HingeLayout(GateContext context, ElasticStudy elastic, MotionLevel motion)
    {
        catalogue = context.Sections;
        this.motion = motion;
        direction = elastic.Frame.Plane.Direction;
        foreach (Probe foot in elastic.Frame.Probes.Where(probe => probe.Station == Station.Foot))
        {
            var shape = new UprightShape(elastic.Frame.Plane, foot.Carrier, catalogue);
            UprightHinges found = shape.IsFramed ? InPortal(shape, elastic) : InCantilever(shape, elastic);
            hinges[foot.Carrier] = found with { GivenRigidity = shape.Given?.Level2Rigidity?.NewtonSquareMeters * foot.Section.Count };
        }
    }

    public IEnumerable<HingeLaw> All => hinges.Values.SelectMany(upright => new[] { upright.Foot, upright.Head }).OfType<HingeLaw>();

    public UprightHinges this[Carrier carrier] => hinges[carrier];

    private static Traced<Length> Size(string symbol, double meters, Text title) => Traced.Input(symbol, Length.FromMeters(meters), title);

    /// <summary>L_p, which in a squat member must still leave an elastic part.</summary>
    private static Traced<Length> HingeLength(Traced<Length> span, UprightShape shape, double most)
    {
        Traced<Length> length =
            GateFormulas.HingeLength(span, Size("D", shape.FootSection.Depth, new Text("Depth of the section", "断面高さ")));
        Citation choice = Citation.OwnChoice(new Text("the hinge zones of a squat member leave an elastic part", "短い部材では塑性ヒンジ長を制限する"));
        return length.SiValue <= most ? length : Traced.Computed("L_p", Length.FromMeters(most), choice, length.Title, length);
    }

    private UprightHinges InPortal(UprightShape shape, ElasticStudy elastic)
    {
        Traced<Length> span = Size("h", (shape.HeadLevel - shape.FootLevel) / 2, new Text("Shear span", "せん断スパン"));
        Traced<Length> length = HingeLength(span, shape, (shape.ClearTop - shape.FootLevel) / 3);
        double zone = length.SiValue;
        HingeLaw foot = Make(Station.Foot, shape.WeakestBetween(shape.FootLevel, shape.FootLevel + zone, motion), shape.Given?.Foot);
        HingeLaw head = Make(Station.Head, shape.WeakestBetween(shape.ClearTop - zone, shape.ClearTop, motion), shape.Given?.Head);
        Traced<FlexuralRigidity> rigidity = GateFormulas.YieldRigidity(
            foot.Section.Count, length, [.. new[] { foot, head }.Select(law => (law.Hinge.YieldMoment, law.Hinge.YieldRotation))]);
        return new UprightHinges(foot, head, rigidity.SiValue);

        HingeLaw Make(Station station, MemberSection section, HingeConstants? given) =>
            MakeLaw(elastic.Permanent(shape.Carrier, station), section, given, span, length, (relation, _) => (
                Traced.Formula("M_y", relation.Ultimate.Moment, Units.KilonewtonMeter, Clauses.Appendix(1), MomentTitle),
                Traced.Formula("θ_y", relation.YieldCurvature * length, Units.Radian, Clauses.Appendix(1), YieldTitle)));
    }

    private UprightHinges InCantilever(UprightShape shape, ElasticStudy elastic)
    {
        double height = shape.ClearTop - shape.FootLevel;
        var title = new Text("Height of the centre of the seismic loads", "地震時の全水平荷重の作用重心までの高さ");
        Traced<Length> span = Traced.Computed("h_c", Length.FromMeters(elastic.ShearSpan(shape)), Clauses.Appendix(2), title);
        Traced<Length> length = HingeLength(span, shape, Math.Min(height, span.SiValue) / 2);
        MemberSection section = shape.WeakestBetween(shape.FootLevel, shape.FootLevel + length.SiValue, motion);
        MemberForces permanent = elastic.Permanent(shape.Carrier, Station.Foot);
        HingeLaw foot = MakeLaw(permanent, section, shape.Given?.Foot, span, length, (relation, sign) =>
        {
            var cantilever = new Cantilever(shape, span, length, relation);
            Traced<Length> firstYield =
                cantilever.FirstYieldDisplacement(permanent.Si.Axial, elastic.WeightOf(shape.Carrier), sign, motion);
            return cantilever.Spring(firstYield, MomentTitle, YieldTitle);
        });
        return new UprightHinges(foot, null, null);
    }

    private HingeLaw MakeLaw(
        MemberForces permanent,
        MemberSection section,
        HingeConstants? given,
        Traced<Length> span,
        Traced<Length> length,
        Func<MomentCurvature, int, (Traced<Torque>, Traced<Angle>)> derive)
    {
        var faults = new InputFaults(Text.Join(permanent.Name, direction.ToText()).English);
        faults.Include(() => section.Relation(permanent.Si.Axial, 1, motion));
        faults.ThrowIfAny();

        // An unsymmetric section takes the stiffness of its weaker sign (2.5).
        (MomentCurvature relation, int sign) = ((int[])[1, -1])
            .Select(sign => (Relation: section.Relation(permanent.Si.Axial, sign, motion), sign))
            .MinBy(each => each.Relation.Ultimate.Moment.SiValue);
        if (!(relation.Ultimate.Moment.SiValue > 0))
        {
            throw new CalculationException($"{permanent}. Under this axial force the section has no bending strength.");
        }

        // All the columns share their given constants, so those are named once.
        Text end = permanent.Probe.Station == Station.Foot ? new("foot", "下端") : new("head", "上端");
        Text name = permanent.Member == GateMember.Column ? Text.Join(permanent.Member.ToText(), end) : permanent.Name;
        Text place = Text.Join(name, direction.ToText());
        var derived = new Lazy<(Traced<Torque> Moment, Traced<Angle> Rotation)>(() => derive(relation, sign));
        (Traced<Torque> moment, Traced<Angle> rotation) = given is null
            ? derived.Value
            : (Traced.Given("M_y", given.YieldMoment, MomentTitle.With(place)).Beside(() => derived.Value.Moment),
                Traced.Given("θ_y", given.YieldRotation, YieldTitle.With(place)).Beside(() => derived.Value.Rotation));
        Traced<Angle> UltimateFrom(Term yield) => Traced.Formula(
            "θ_u",
            yield + ((relation.Ultimate.Curvature - relation.YieldCurvature) * length),
            Units.Radian,
            Clauses.AppendixEquation("1.2"),
            UltimateTitle);
        var hinge = new PlasticHinge
        {
            Member = permanent.Member,
            Name = permanent.Name,
            ShearSpan = span,
            Length = length,
            YieldMoment = moment,
            YieldRotation = rotation,
            UltimateRotation = given?.UltimateRotation is Angle known
                ? Traced.Given("θ_u", known, UltimateTitle.With(place)).Beside(() => UltimateFrom(derived.Value.Rotation))
                : UltimateFrom(rotation),
            Relation = relation,
        };
        return new HingeLaw(hinge, section, permanent.Si.Axial, motion, given, catalogue);
    }
}
