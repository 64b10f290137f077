namespace RiverSeismic.Sections;

/// <summary>How the bending strength of a section, for one sign, follows the axial force (N-M相関).</summary>
public sealed class InteractionDiagram
{
    private const int Intervals = 48;

    private readonly string name;
    private readonly Lazy<MomentCurvature[]> points;

    internal InteractionDiagram(BendingModel model)
    {
        name = model.Name;
        (double least, double most) = model.AxialRange;
        TensionCapacity = Force.FromKilonewtons(least / 1e3);
        SquashLoad = Force.FromKilonewtons(most / 1e3);

        // The ends themselves are left out by a hair: a section cannot bend there.
        points = new(() => [.. Enumerable.Range(0, Intervals + 1)
            .Select(i => model.Follow(new LoadPath(least + ((most - least) * Math.Clamp((double)i / Intervals, 1e-6, 1 - 1e-6)), 0)))]);
    }

    /// <summary>The axial force at which all the steel yields in tension. It is negative.</summary>
    public Force TensionCapacity { get; }

    /// <summary>The largest compression with which the section reaches its ultimate state (軸圧縮耐力).</summary>
    public Force SquashLoad { get; }

    /// <summary>The relations at 49 evenly spaced axial forces from tension to compression. They are found when first asked for.</summary>
    public IReadOnlyList<MomentCurvature> Points => Array.AsReadOnly(points.Value);

    /// <summary>The curves of cracking, first yield and the ultimate state, with any acting forces marked.</summary>
    public Chart ToChart(Text? title = null, params (Force Axial, Torque Moment)[] acting)
    {
        (Force Axial, Torque Moment)[] marks = [.. acting];
        Curve[] curves =
        [
            Line(Points[0].UltimateName, point => point.Ultimate, CurveStyle.Line),
            Line(MomentCurvature.YieldName, point => point.FirstYield, CurveStyle.Dashed),
            Line(MomentCurvature.CrackingName, point => point.IsWeakerThanCracking ? null : point.Cracking, CurveStyle.Dashed),
            new(
                new Text("Acting", "作用断面力"),
                marks.Select(at => at.Moment.KilonewtonMeters),
                marks.Select(at => at.Axial.Kilonewtons),
                CurveStyle.Points),
        ];
        return new Chart(
            title ?? new Text($"{name}: axial force and moment", $"{name}：N-M相関図"),
            new ChartAxis(new Text("Moment M", "曲げモーメント M"), Units.KilonewtonMeter),
            new ChartAxis(new Text("Axial force N, compression positive", "軸力 N（圧縮が正）"), Units.Kilonewton),
            [.. curves.Where(curve => curve.X.Count > 0)]);
    }

    private Curve Line(Text title, Func<MomentCurvature, SectionPoint?> pick, CurveStyle style)
    {
        SectionPoint[] found = [.. Points.Select(pick).OfType<SectionPoint>()];
        return new Curve(title, found.Select(at => at.Moment.SiValue / 1e3), found.Select(at => at.AxialForce.Kilonewtons), style);
    }
}
