using RiverSeismic.Ground;
using RiverSeismic.Spectra;

namespace RiverSeismic.SoilStructure;

/// <summary>How much of a record that is defined at the surface reaches the surface of the nonlinear ground that loads the box.</summary>
internal sealed class SurfaceFit
{
    private static readonly Citation Tolerance =
        Citation.OwnChoice(new Text("the sources give no tolerance on the motion at the surface", "地表面の地震動の許容差は出典に示されていない"));

    private static readonly Traced<double> Limit = Traced.Constant(
        "R_G,min", 0.9, Tolerance, new Text("Lower limit of the ratio to the record's spectrum", "入力波のスペクトルに対する比の下限"));

    private readonly double ratio;
    private readonly Duration period;

    private SurfaceFit(double ratio, Duration period) => (this.ratio, this.period) = (ratio, period);

    public Block Description => new Calculation(
        new Text("The motion that reaches the surface", "地表面で再現された地震動"),
        Traced.Computed("R_G", ratio, Tolerance, new Text("Least ratio to the record's spectrum", "入力波のスペクトルに対する比の最小値")),
        Traced.Computed("T_G,R", period, Tolerance, new Text("Period of the least ratio", "比が最小となる周期")),
        Limit);

    /// <summary>The weakest of the motions. Null for a record below the surface, or if no shaking finished (a gap).</summary>
    public static SurfaceFit? Of(SiteResponse ground, IEnumerable<AccelerationRecord?> motions, CancellationToken cancellationToken)
    {
        WaveLocation location = ground.InputLocation;
        if (location.Depth.Meters != 0)
        {
            return null;
        }

        // The record as it was given: the column's own surface motion has lost what lies above its cut-off.
        AccelerationRecord record = location == WaveLocation.Upgoing(location.Depth) ? ground.Input.Scale(2) : ground.Input;
        Duration[] periods = SurfaceCorrection.PeriodsOf(record);
        double[] wanted = SurfaceCorrection.SpectrumOf(record, periods, cancellationToken);
        return motions.OfType<AccelerationRecord>()
            .Select(motion => SurfaceCorrection.SpectrumOf(motion, periods, cancellationToken))
            .SelectMany(found => periods.Select((at, i) => new SurfaceFit(wanted[i] > 0 ? found[i] / wanted[i] : 1, at)))
            .MinBy(fit => fit.ratio);
    }

    public IEnumerable<Warning> Warnings(MotionLevel? level)
    {
        if (ratio >= Limit.Value)
        {
            yield break;
        }

        (string share, string at) = (Numbers.Format(ratio), Numbers.Format(Math.Round(period.Seconds, 2)));
        string limit = Numbers.Format(Limit.Value);
        var finding = new Text(
            $"The surface of the nonlinear ground gets only {share} times the record's spectrum at {at} s. Our own limit is {limit}.",
            $"逐次非線形解析による地表面の地震動は、周期 {at} s で入力波のスペクトルの {share} 倍にとどまる（下限 {limit} は本SDK独自の設定）。");
        yield return Warning.Unmet(
            "box.surface-motion",
            new Text("The ground delivers the record at the surface", "地表面における入力地震動の再現"),
            level is null ? finding : BoxAnalysis.Within(level.Value.ToText(), finding),
            new Text(
                "Give the motion at the engineering base, with its GroundInput.Location, or review the soil curves and the mesh. A static "
                + "method can use FreeFieldMethod.EquivalentLinear.",
                "基盤面で定義された地震動を GroundInput.Location とともに与えるか、土のひずみ依存特性及び要素分割を見直すこと。"
                + "静的解析法では FreeFieldMethod.EquivalentLinear を用いてもよい。"),
            Cite.Clause("4.2, 4.3"));
    }
}
