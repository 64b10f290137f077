namespace RiverSeismic.Sections;

/// <summary>The bars at one depth below a face. Metres.</summary>
internal readonly record struct BarLevel(double Depth, double Area, bool IsRow);

/// <summary>
/// A rib at a face (突起部), which PWRI Technical Note 4103 leaves out of the shear capacity (2.4). The path of the hoops is not an
/// input, so the outline and the bars tell a rib from the stem of a T-beam and from what a slot leaves. Metres below that face.
/// </summary>
/// <param name="Depth">How far it stands out, or zero if there is none.</param>
/// <param name="BarsFrom">Bars nearer to the face than this are the rib's.</param>
internal readonly record struct Projection(double Depth, double BarsFrom)
{
    private const double Hair = 1e-6;

    /// <param name="profile">The outline from the face.</param>
    /// <param name="levels">The bars from the same face, the nearest first.</param>
    public static Projection At(Profile profile, BarLevel[] levels) => Enumerable.Range(1, profile.Bands.Length - 1)
        .Where(root => IsRoot(profile.Bands, root))
        .Select(root => EndingAt(profile, root, levels))
        .LastOrDefault(projection => projection.Depth > 0);

    /// <summary>Whether a narrower end meets this band, with a step or a haunch. An end that only tapers is a nose.</summary>
    private static bool IsRoot(Band[] bands, int root)
    {
        double width = bands[root].Width(0);
        bool isStep = bands[..root].All(band => band.GreatestWidth < width - Hair);
        bool isHaunch = bands[root].Width1 <= Hair
            && bands[root - 1].Width1 > Hair
            && bands[..root].All(band => band.Width(0) < width - Hair)
            && bands[..root].Any(band => band.Width1 <= Hair);
        return isStep || isHaunch;
    }

    private static Projection EndingAt(Profile profile, int root, BarLevel[] levels)
    {
        double depth = profile.Bands[root].Top;
        double endWidth = profile.Slice(0, depth).Area / depth;
        double bodyBottom = profile.Bands.Last(band => band.GreatestWidth > endWidth).Bottom;
        bool isShorterThanBody = depth < bodyBottom - depth - Hair;
        BarLevel[] own = [.. levels.Where(level => level.Depth <= depth + Hair)];
        BarLevel[] rowsBehind =
        [
            .. levels
                .Where(level => level.Depth > depth + Hair && level.Depth < (depth + bodyBottom) / 2)
                .Where(level => level.IsRow || level.Area >= levels[0].Area),
        ];

        // No hoop runs through concrete that has no bars to hold it.
        if (own.Length == 0)
        {
            return isShorterThanBody || rowsBehind.Length > 0 ? new Projection(depth, depth) : default;
        }

        // A stem is as deep as its flange, or has the only bars on its side.
        if (!isShorterThanBody || rowsBehind.Length == 0)
        {
            return default;
        }

        // What a slot or a notch leaves has the main bars, and most of the face or of the concrete.
        bool isSlotted = profile.Bands[root - 1].Edges > 2 && endWidth >= profile.Bands[root].Width(0) / 2;
        bool isGreaterPart = endWidth * profile.Depth > profile.Slice(depth, bodyBottom).Area;
        bool hasMainBars = own.Max(level => level.Area) >= rowsBehind.Max(level => level.Area);
        return hasMainBars && (isSlotted || isGreaterPart) ? default : new Projection(depth, rowsBehind[0].Depth);
    }
}
