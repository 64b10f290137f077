namespace RiverSeismic.FrameFem;

public sealed partial class ModalResult
{
    /// <summary>The periods, participation factors and effective masses along a direction (固有値解析結果).</summary>
    public Table ToTable(Text title, Direction direction) => new(
        title,
        Column.Of(new Text("Mode", "次数"), Units.None, Modes.Select(mode => (double)mode.Number)),
        Column.Of(new Text("Period", "固有周期"), Units.Second, Modes.Select(mode => mode.Period)),
        Column.Of(new Text("Participation factor", "刺激係数"), Units.None, Modes.Select(mode => Shown(mode.ParticipationFactor(direction)))),
        Column.Of(new Text("Effective mass ratio", "有効質量比"), Units.Percent, Modes.Select(mode => Shown(mode.MassRatio(direction)))),
        Column.Of(
            new Text("Cumulative", "累積"),
            Units.Percent,
            Modes.Select(mode => Shown(Modes.Take(mode.Number).Sum(lower => lower.MassRatio(direction))))));

    // What is zero by symmetry should not be printed as rounding error.
    private static double Shown(double value) => Math.Round(value, 6);
}
