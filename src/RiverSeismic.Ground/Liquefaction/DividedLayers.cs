namespace RiverSeismic.Ground;

/// <summary>Neighbouring layers that differ only in name and thickness. Drawing a line through one soil must not raise its D_E.</summary>
internal static class DividedLayers
{
    /// <summary>For each part of a divided layer, the assessed points that the layer would have in one piece.</summary>
    public static Dictionary<Stratum, LiquefactionPoint[]> PointsOf(
        SoilProfile profile, IReadOnlyDictionary<int, double> strengths, Func<Candidate, LiquefactionPoint> assess)
    {
        var points = new Dictionary<Stratum, LiquefactionPoint[]>();
        foreach (List<Stratum> parts in Undivided(profile, strengths).Where(parts => parts.Count > 1))
        {
            IEnumerable<Candidate> candidates = Candidate.In(profile, parts, strengths);
            LiquefactionPoint[] whole = [.. candidates.Where(point => point.Exemption is null && !point.Missing().Any()).Select(assess)];
            parts.ForEach(part => points[part] = whole);
        }

        return points;
    }

    /// <summary>Whether a stratum has saturated soil above 10 m, or between 10 and 20 m.</summary>
    public static bool Reaches(SoilProfile profile, Stratum stratum, bool deep)
    {
        double top = Math.Max(Math.Max(stratum.TopMeters, profile.WaterTableDepth.Meters), deep ? LiquefactionFormulas.ShallowBand : 0);
        double bottom = Math.Min(stratum.BottomMeters, deep ? LiquefactionFormulas.DeepestPoint : LiquefactionFormulas.ShallowBand);
        return bottom > top + SoilProfile.DepthTolerance;
    }

    public static Text NoteOn(Stratum stratum) => Text.Join(
        stratum.Label, new Text("taken as one layer with its neighbours of the same soil", "同じ土質定数をもつ隣接層と合わせて一つの土層として算出"));

    private static List<List<Stratum>> Undivided(SoilProfile profile, IReadOnlyDictionary<int, double> strengths)
    {
        (SoilLayer Layer, double Strength) SoilOf(Stratum stratum) =>
            (stratum.Layer with { Name = null, Thickness = Length.Zero, IsUndated = false }, strengths.GetValueOrDefault(stratum.Number));

        var layers = new List<List<Stratum>>();
        foreach (Stratum stratum in profile.Strata)
        {
            if (layers.Count == 0 || SoilOf(layers[^1][^1]) != SoilOf(stratum))
            {
                layers.Add([]);
            }

            layers[^1].Add(stratum);
        }

        return layers;
    }
}
