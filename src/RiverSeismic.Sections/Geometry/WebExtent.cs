namespace RiverSeismic.Sections;

/// <summary>
/// The rectangle of an outline that carries shear. PWRI Technical Note 4103 leaves out projections and notches (2.4), and its pier
/// shows that a round nose is a projection too: of 18.5 m, the effective depth is 16.1 m (3.2.4). Metres below the compressed face.
/// </summary>
internal readonly record struct WebExtent(double Width, double Top, double Bottom)
{
    // The width may fall within this share of the depth from a face, as round corners and chamfers make it do.
    private const double EndShare = 0.1;
    private const double Hair = 1e-6;

    /// <param name="near">The outline from the compressed face, without any <see cref="Projection"/>.</param>
    /// <param name="far">The same from the opposite face.</param>
    public static WebExtent Of(Profile near, Profile far)
    {
        double body = near.LeastWidth(EndShare * near.Depth, (1 - EndShare) * near.Depth);
        (double nearWidth, double nearProjection) = SteppedEnd(near, body);
        (double farWidth, double farProjection) = SteppedEnd(far, body);
        return new WebExtent(Math.Min(nearWidth, farWidth), Math.Max(nearProjection, Nose(near, body)), near.Depth - farProjection);
    }

    /// <summary>
    /// The width and the depth that steps near a face leave. What keeps half of the body's width has a notch, which narrows the web.
    /// What is narrower is a projection, which shortens it.
    /// </summary>
    private static (double Width, double Projection) SteppedEnd(Profile profile, double body)
    {
        double width = body;
        double projection = 0;
        foreach ((Band outer, Band inner) in profile.Bands.Zip(profile.Bands.Skip(1)))
        {
            double outside = outer.Width(1);
            bool isStep = inner.Top <= (EndShare * profile.Depth) + Hair && inner.Width(0) > outside + Hair;
            if (isStep && outside < body / 2)
            {
                projection = inner.Top;
            }
            else if (isStep)
            {
                width = Math.Min(width, outside);
            }
        }

        return (width, projection);
    }

    /// <summary>The length of an end that tapers to less than half of its width.</summary>
    private static double Nose(Profile profile, double body)
    {
        Band[] bands = profile.Bands;
        bool GoesOnWidening(int i) => bands[i].Width1 > Hair && (i == 0 || Math.Abs(bands[i].Width(0) - bands[i - 1].Width(1)) < Hair);
        Band[] taper = [.. bands.TakeWhile((band, i) => band.Width(0) < body - Hair || GoesOnWidening(i))];
        if (taper.Length == 0 || taper[0].Width(0) >= taper.Max(band => band.Width(1)) / 2)
        {
            return 0;
        }

        // A squat outline, such as an octagon, is all taper. It loses only the end that is narrower than the web.
        double wallLike = Math.Min(profile.Depth - profile.Breadth, profile.CentroidDepth / 2);
        return Math.Min(taper[^1].Bottom, Math.Max(wallLike, EndShare * profile.Depth));
    }
}
