namespace RiverSeismic.Sections;

/// <summary>The transformed section before cracking (換算断面). The axial force is taken to act at its centroid.</summary>
internal sealed class UncrackedSection
{
    private readonly Concrete concrete;
    private readonly Traced<Pressure>? prestress;

    /// <summary>Adds the steel to the outline, each layer so many times as <paramref name="weightOf"/> says.</summary>
    public UncrackedSection(
        Profile profile, SteelLayer[] steel, Func<SteelLayer, double> weightOf, Concrete concrete, Traced<Pressure>? prestress = null)
    {
        this.concrete = concrete;
        this.prestress = prestress;
        (double area, double first, double second) = (profile.Area, 0, profile.SecondMoment);
        foreach (SteelLayer layer in steel)
        {
            double added = layer.Area * weightOf(layer);
            double arm = layer.Depth - profile.CentroidDepth;
            area += added;
            first += added * arm;
            second += added * arm * arm;
        }

        second -= first * first / area;
        double toTensionFace = profile.Depth - profile.CentroidDepth - (first / area);
        Citation source = SectionCitations.Geometry;
        Area = Traced.Computed("A", UnitsNet.Area.FromSquareMeters(area), source, new Text("Area, uncracked", "換算断面積"));
        SecondMoment = Traced.Computed(
            "I", AreaMomentOfInertia.FromMetersToTheFourth(second), source, new Text("Second moment, uncracked", "換算断面二次モーメント"));
        SectionModulus = Traced.Computed(
            "Z", Volume.FromCubicMeters(second / toTensionFace), source, new Text("Section modulus at the tension face", "引張縁の断面係数"));
    }

    public Traced<Area> Area { get; }

    public Traced<AreaMomentOfInertia> SecondMoment { get; }

    public Traced<Volume> SectionModulus { get; }

    public static UncrackedSection For(
        Profile profile, SteelLayer[] steel, Concrete concrete, BendingOptions options, Traced<Pressure>? prestress = null)
    {
        double displaced = options.SteelDisplacesConcrete ? 1 : 0;
        return new UncrackedSection(
            profile,
            options.CrackingCountsSteel ? steel : [],
            layer => (layer.Curve.Modulus / concrete.Modulus.SiValue) - displaced,
            concrete,
            prestress);
    }

    public double CrackingMoment(double axial) => Cracking(Term.Of(axial, Units.Newton)).SiValue;

    public Traced<Torque> CrackingMoment(Traced<Force> axial) =>
        Traced.Formula("M_c", Cracking(axial), Units.KilonewtonMeter, SectionCitations.Cracking, new("Cracking moment", "ひび割れ曲げモーメント"));

    public Traced<Curvature> CurvatureAt(Traced<Torque> moment) => Traced.Formula(
        "φ_c",
        moment / (concrete.Modulus * SecondMoment),
        Units.CurvaturePerMeter,
        SectionCitations.Elasticity,
        new("Cracking curvature", "ひび割れ曲率"));

    private Term Cracking(Term axial) =>
        SectionModulus * ((prestress is null ? concrete.TensileStrength : prestress + concrete.TensileStrength) + (axial / Area));
}
