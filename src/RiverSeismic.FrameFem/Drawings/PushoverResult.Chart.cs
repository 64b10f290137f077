namespace RiverSeismic.FrameFem;

public sealed partial class PushoverResult
{
    /// <summary>The capacity curve (荷重-変位曲線), with events marked on it.</summary>
    /// <param name="title">The caption.</param>
    /// <param name="x">The horizontal axis.</param>
    /// <param name="y">The vertical axis.</param>
    /// <param name="point">The point of a state, in the units of the axes.</param>
    /// <param name="label">The legend of an event, or null to leave it out. Events with one legend share it. By default, its name.</param>
    public Chart ToChart(
        Text title, ChartAxis x, ChartAxis y, Func<ModelState, (double X, double Y)> point, Func<PushoverEvent, Text?>? label = null)
    {
        ArgumentNullException.ThrowIfNull(point);
        Curve Through(Text name, IEnumerable<ModelState> states, CurveStyle style)
        {
            (double X, double Y)[] points = [.. states.Select(point)];
            return new Curve(name, points.Select(at => at.X), points.Select(at => at.Y), style);
        }

        IEnumerable<Curve> marks =
            from found in Events
            let name = label is null ? found.Name : label(found)
            where name is not null
            group found.State by name into named
            select Through(named.Key, named, CurveStyle.Points);
        Curve[] end = Failure is null || States.Count == 0
            ? []
            : [Through(new Text("No equilibrium beyond", "以降は収束せず"), [Last], CurveStyle.Points)];
        return new Chart(title, x, y, [Through(new Text("Pushover", "プッシュオーバー解析"), States, CurveStyle.Line), .. marks, .. end]);
    }
}
