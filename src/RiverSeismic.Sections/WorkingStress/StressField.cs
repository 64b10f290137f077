namespace RiverSeismic.Sections;

/// <summary>The largest stresses of a section over one or more planes, each the stress that concrete would have at a point.</summary>
internal sealed record StressField(RcSection Section, Func<Vertex, double>[] Planes, Traced[] Forces)
{
    public Traced<Pressure> Concrete() => Trace(
        "σ_c",
        Math.Max(0, Planes.Max(plane => Section.Outline.Boundary.Vertices.Max(plane))),
        new Text("Compressive stress of the concrete", "コンクリートの圧縮応力度"));

    public Traced<Pressure> BarTension(BarGrade? grade = null) =>
        Trace("σ_s", -BarStresses(grade).Min(), new Text("Tensile stress of the bars", "鉄筋の引張応力度"));

    public Traced<Pressure> BarCompression(BarGrade? grade = null) =>
        Trace("σ_s′", BarStresses(grade).Max(), new Text("Compressive stress of the bars", "鉄筋の圧縮応力度"));

    private IEnumerable<double> BarStresses(BarGrade? grade) => Planes.SelectMany(plane => Section.Bars
        .Where(bar => grade is null || ReferenceEquals(bar.Grade, grade))
        .Select(bar => Section.Concrete.ModularRatio.SiValue * plane(bar.Position)));

    private Traced<Pressure> Trace(string symbol, double pascals, Text title) =>
        Traced.Computed(
            symbol, Stresses.FromPascals(pascals), SectionCitations.WorkingStress, title, [.. Forces, Section.Concrete.ModularRatio]);
}
