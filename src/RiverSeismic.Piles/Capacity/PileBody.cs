using System.Collections.Concurrent;
using RiverSeismic.Sections;

namespace RiverSeismic.Piles;

/// <summary>The strength and stiffness of one segment of a pile, whatever its material (杭体).</summary>
internal sealed class PileBody
{
    private static readonly Citation Source = Cite.Weir("3.2.4(3)");

    private readonly PileSegment segment;
    private readonly ConcurrentDictionary<double, Bending> bendings = new();
    private readonly ConcurrentDictionary<double, Traced<Force>> shearCapacities = new();

    private PileBody(PileSegment segment, Text name)
    {
        this.segment = segment;
        Name = name;
        Traced<Area> area = Traced.Input("A_p", Section.Area, new Text("Net area of the pile", "杭の純断面積"));
        Traced<Pressure> modulus = Traced.Input("E_p", Section.Modulus, new Text("Young's modulus of the pile", "杭体のヤング係数"))
            .ShownIn(Units.NewtonPerSquareMillimeter);
        AxialRigidity = Traced.Formula("E_pA_p", modulus * area, Units.Kilonewton, Cite.Statics, new Text("Axial rigidity", "軸剛性"));
        FlexuralRigidity = Section.Rigidity().NewtonSquareMeters;
        (Term steel, Term? concrete) = Section switch
        {
            PhcSection phc => (Yield(phc.Materials.SteelYield) * Steel(phc.SteelArea), phc.Materials.Concrete.Strength),
            RcSection rc => (Term.Sum([.. rc.Bars.GroupBy(bar => bar.Grade).Select(YieldForce)]), rc.Concrete.Strength),
            _ => (((SteelPipeSection)Section).Grade.YieldStrength * area, (Term?)null),
        };
        TensileLoad = Traced.Formula("P_PU", steel, Units.Kilonewton, Source, new Text("Tensile load of the section", "杭体の引抜き耐力"));
        SquashLoad = Traced.Formula(
            "R_PU", concrete is null ? steel : (0.85 * concrete * area) + steel, Units.Kilonewton, Source, new("Squash load", "杭体の押込み耐力"));
    }

    public Text Name { get; }

    public DesignSection Section => segment.Section;

    public double Area => Section.Area.SquareMeters;

    /// <summary>The usual unit weights of steel, spun concrete and reinforced concrete (N/m³).</summary>
    public double UnitWeight => Section switch { SteelPipeSection => 77e3, PhcSection => 25.5e3, _ => 24.5e3 };

    public Traced<Force> AxialRigidity { get; }

    public double FlexuralRigidity { get; }

    public Traced<Force> SquashLoad { get; }

    public Traced<Force> TensileLoad { get; }

    private Stirrups[] Hoops => segment.Hoops is null ? [] : [segment.Hoops];

    public static PileBody Of(Pile pile, int index) => new(
        pile.Segments[index],
        new Text(
            FormattableString.Invariant($"{pile.Name}, segment {index + 1}"), FormattableString.Invariant($"{pile.Name} 第{index + 1}断面")));

    /// <summary>The M-φ relation under an axial force in newtons. Loads that differ by less than a newton share one.</summary>
    public Bending BendingAt(double axial) =>
        bendings.GetOrAdd(Math.Round(axial), force => Bending.Of(Section, force, segment.Confinement, SectionFace.Top, Name));

    public Check ShearStressCheck(Force shear, StressCondition condition) => Section switch
    {
        PhcSection phc => phc.Web(Hoops).CheckStress(shear, condition),
        RcSection rc => rc.Web(SectionFace.Top, Hoops).CheckStress(shear, condition),
        _ => ((SteelPipeSection)Section).CheckShearStress(shear, condition),
    };

    /// <summary>The level 2 shear capacity under the permanent axial force.</summary>
    public Traced<Force> ShearCapacity(double axial) => shearCapacities.GetOrAdd(Math.Round(axial), FindShearCapacity);

    private static Traced<Pressure> Yield(Pressure stress) =>
        Traced.Input("σ_y", stress, new Text("Yield strength of the steel", "鋼材の降伏点")).ShownIn(Units.NewtonPerSquareMillimeter);

    private static Traced<Area> Steel(Area area) =>
        Traced.Input("A_s", area, new Text("Steel area", "鋼材の断面積")).ShownIn(Units.SquareMillimeter);

    private static Term YieldForce(IGrouping<BarGrade, Bar> bars) =>
        bars.Key.YieldStrength * Steel(UnitsNet.Area.FromSquareMeters(bars.Sum(bar => bar.Area.SquareMeters)));

    private Traced<Force> FindShearCapacity(double newtons)
    {
        if (Section is SteelPipeSection pipe)
        {
            return Traced.Formula(
                "P_s",
                pipe.NetArea / 2 * pipe.Grade.YieldStrength / Term.Sqrt(3),
                Units.Kilonewton,
                Cite.Choice("a steel pipe carries shear until its wall first yields in shear", "鋼管杭のせん断耐力は管壁のせん断降伏で定める"),
                new Text("Shear capacity", "せん断耐力"));
        }

        (Force axial, Torque ultimate) = (Force.FromNewtons(newtons), BendingAt(newtons).Relation.Ultimate.Moment.Value);
        ShearCapacity capacity = Section is PhcSection phc
            ? phc.ShearCapacity(axial, ultimate, Hoops)
            : ((RcSection)Section).Web(SectionFace.Top, Hoops).Capacity(
                new ShearOptions { IsFoundation = true, AxialFactor = ShearFormulas.AxialFactor(Section, axial, ultimate) });
        return capacity.WebCrushing.SiValue < capacity.Total.SiValue ? capacity.WebCrushing : capacity.Total;
    }
}
