namespace RiverSeismic.Sections;

/// <content>Working stresses.</content>
public sealed partial class RcSection
{
    private static readonly Text UnsymmetricNote = new(
        "The section is unsymmetric: the stress is the larger of those with the neutral axis held level and left free to tilt.",
        "非対称断面のため、中立軸を平行に保つ場合と傾斜を許す場合の大きい方の応力度とした。");

    private static readonly Text TiltNotFound = new(
        "The section is unsymmetric, and no equilibrium was found with its neutral axis free to tilt.",
        "非対称断面で、中立軸の傾斜を許した場合のつり合いが得られない。");

    /// <summary>
    /// The elastic stresses of the cracked section, with its neutral axis parallel to the face <paramref name="compressed"/>,
    /// which a positive moment compresses.
    /// </summary>
    public WorkingStresses StressesUnder(Torque moment, Force axialForce, SectionFace compressed = SectionFace.Top)
    {
        Profile profile = Outline.From(compressed);
        PlaneSection section = CrackedElastic.Of(profile, LayersFrom(compressed), Concrete.ModularRatio.SiValue);
        StrainPlane plane = CrackedElastic.Solve(section, axialForce.Newtons, moment.NewtonMeters, Name);
        double edge = Math.Max(plane.Top, plane.At(profile.Depth));
        bool isUniform = Math.Abs(plane.Curvature * profile.Depth) <= 1e-9 * Math.Abs(edge);
        return new WorkingStresses(
            new StressField(this, [point => plane.At(profile.DepthOf(point))], [TraceMoment(moment), TraceAxial(axialForce)]),
            isUniform ? null : Length.FromMeters(edge / Math.Abs(plane.Curvature)),
            Torque.FromNewtonMeters(section.Integrate(plane).CrossMoment));
    }

    /// <inheritdoc/>
    /// <remarks>An unsymmetric section is checked for the worse of a neutral axis that is held level and one that may tilt.</remarks>
    public override IReadOnlyList<Check> CheckStresses(
        Torque moment, Force axialForce, StressCondition condition, SectionFace compressed = SectionFace.Top)
    {
        ArgumentNullException.ThrowIfNull(condition);
        WorkingStresses level = StressesUnder(moment, axialForce, compressed);
        double scale = Math.Abs(moment.NewtonMeters) + Math.Abs(axialForce.Newtons * Outline.From(compressed).Depth);
        bool isSymmetric = Math.Abs(level.CrossMoment.NewtonMeters) <= 1e-4 * scale;
        Func<Vertex, double>? tilted = isSymmetric
            ? null
            : new FreeBending(Outline, Bars, Concrete.ModularRatio.SiValue, compressed).Solve(axialForce.Newtons, moment.NewtonMeters);
        StressField field = tilted is null ? level.Field : level.Field with { Planes = [.. level.Field.Planes, tilted] };

        Traced<Pressure> mean = Stresses.Formula(
            "σ_cn", TraceAxial(axialForce) / TransformedArea(), SectionCitations.Elasticity, new("Mean axial stress", "軸圧縮応力度"));
        Check[] concrete =
        [
            Check.AtMost(field.Concrete(), condition.Raise("σ_ca", Concrete.AllowableBending)),
            Check.AtMost(mean, condition.Raise("σ_na", Concrete.AllowableAxial)),
        ];
        IEnumerable<Check> tension = grades.Select(grade => Check.AtMost(field.BarTension(grade), grade.AllowableTensionUnder(condition)));
        IEnumerable<Check> compression = grades.Select(grade => Check.AtMost(
            field.BarCompression(grade),
            condition.Raise("σ_sa′", grade.SeismicBaseStress, new("Allowable bar compression", "鉄筋の許容圧縮応力度"))));
        return
        [
            WithinSquashLoad(Worst(concrete, "concrete", new Text("concrete", "コンクリート")), axialForce),
            WithinTensionCapacity(Worst(tension, "bar-tension", new Text("bars in tension", "引張鉄筋")), axialForce),
            Worst(compression, "bar-compression", new Text("bars in compression", "圧縮鉄筋")),
        ];

        Check Worst(IEnumerable<Check> checks, string id, Text title)
        {
            Check worst = checks.MaxBy(check => check.Ratio ?? double.MaxValue)!.At(id, title).Citing(SectionCitations.WorkingStress);
            return isSymmetric ? worst : tilted is null ? worst.InDoubt(TiltNotFound) : worst.WithNote(UnsymmetricNote);
        }
    }

    private Traced<Area> TransformedArea() => Traced.Computed(
        "A_e", Area + (SteelArea * Concrete.ModularRatio.SiValue), SectionCitations.Geometry, new Text("Transformed area", "換算断面積"));
}
