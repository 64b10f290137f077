using RiverSeismic.FrameFem;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>The report's chapter on level 1 in one direction.</summary>
internal static class Level1Blocks
{
    public static IEnumerable<Block> Of(GateResponse response, DirectionResponse direction)
    {
        bool isModal = response.Options.Level1Method == Level1Method.ResponseSpectrum;
        yield return new Paragraph(isModal
            ? new Text(
                "The sections are uncracked. The modes are combined by CQC under the design spectrum, and added to the permanent forces.",
                "全断面有効とし、加速度応答スペクトルによる各モードの応答をCQC法で合成して常時の断面力に加える。")
            : new Text(
                "The sections are uncracked. Every mass takes the seismic coefficient k_h, and the earth pressure that of the ground.",
                "全断面有効とし、すべての質量に水平震度 k_h を、土圧には地盤面の水平震度を作用させる。"));
        if (!isModal && direction.Level1.Any(result => result.SpectrumForces.Count > 0))
        {
            yield return new Paragraph(new Text(
                "As 2.5 requires a dynamic verification, the modes are also combined by CQC under the design spectrum. Each check takes "
                    + "the worse of the two methods.",
                "2.5 により動的照査法が必要であるため、加速度応答スペクトルによる各モードの応答をCQC法で合成した断面力も求め、厳しい方で照査する。"));
        }

        foreach (IGrouping<GatePosition, Level1Case> position in direction.Level1.GroupBy(result => result.Position))
        {
            Level1Case first = position.First();
            Text name = position.Key.ToText();
            if (first == direction.Level1[0])
            {
                yield return FrameDrawings.Model(new Text("Frame model", "骨組解析モデル"), first.States[0].Frame.Model);
            }

            yield return Modes(first.Vibration, name);
            yield return new Calculation(
                new Text("Period and seismic coefficient", "固有周期および水平震度").With(name), first.Vibration.StaticPeriod, first.Coefficient);
            if (first.DynamicOnFoundation is Shaking raised)
            {
                yield return DynamicBlocks.OnFoundation(name, raised);
            }

            foreach (Level1Case result in position)
            {
                yield return GateChapters.ForcesTable(new Text("Forces", "断面力").With(result.Name), result.Forces);
                if (!isModal && result.SpectrumForces.Count > 0)
                {
                    Text title = new Text("Forces by the response spectrum", "応答スペクトル法による断面力").With(result.Name);
                    yield return GateChapters.ForcesTable(title, result.SpectrumForces);
                }
            }
        }

        if (direction.Level1.Count > 0)
        {
            Level1Case shown = direction.Level1.MaxBy(result => result.Forces.Sum(forces => Math.Abs(forces.Si.Moment)))!;
            Duration[] periods =
                [.. direction.Level1.Select(result => result.Vibration).Distinct().Select(vibration => vibration.Period.Value)];
            DesignMotion motion = response.Motions[MotionLevel.Level1];
            yield return isModal ? motion.ToChart(periods) : motion.ToCoefficientChart(periods);
            yield return FrameDrawings.Moments(
                new Text("Bending moments under k_h", "水平震度による曲げモーメント図").With(shown.Name), shown.States[0].State);
            yield return FrameDrawings.Shears(new Text("Shears under k_h", "水平震度によるせん断力図").With(shown.Name), shown.States[0].State);
        }
    }

    public static Table Modes(Vibration vibration, Text name)
    {
        NaturalMode[] modes = [.. vibration.Modes.Modes.Take(5)];
        return new Table(
            new Text("Natural modes", "固有値解析結果").With(name),
            Column.Of(new Text("Mode", "次数"), Units.None, modes.Select(mode => (double)mode.Number)),
            Column.Of(new Text("Period", "固有周期"), Units.Second, modes.Select(mode => mode.Period)),
            Column.Of(new Text("Effective mass", "有効質量比"), Units.Percent, modes.Select(mode => Math.Round(mode.MassRatio(Direction.X), 3))),
            Column.Of(
                new Text("Above the slab", "床版より上の有効質量比"),
                Units.Percent,
                modes.Select(mode => Math.Round(vibration.Frame.ShareAboveSlab(mode), 3))));
    }
}
