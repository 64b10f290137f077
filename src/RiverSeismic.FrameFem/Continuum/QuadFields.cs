namespace RiverSeismic.FrameFem;

/// <summary>
/// The numbers that a quad's kernels read and write. A bilinear displacement is a linear field plus an hourglass mode ξη, whose
/// gradient has a mean of zero (Flanagan and Belytschko, 1981), so the strain at a Gauss point is the mean strain plus two terms.
/// </summary>
internal static class QuadFields
{
    public const int GaussPoints = 4;
    public const double InverseRootThree = 0.57735026918962576;

    // The mean gradients of the first two shape functions. Those of the opposite corners are their negatives.
    public const int FirstX = 0;
    public const int FirstY = 1;
    public const int SecondX = 2;
    public const int SecondY = 3;

    // The hourglass part of the coordinates, which is zero for a parallelogram.
    public const int TaperX = 4;
    public const int TaperY = 5;

    // The bulk modulus times the volume, and the bulk modulus that acts on the change of volume within the element.
    public const int VolumeStiffness = 6;
    public const int LocalBulk = 7;

    // For each Gauss point in turn: the gradient of ξη, and the volume that the point stands for.
    public const int Points = 8;
    public const int PerPoint = 3;

    // Written by an update: the mean strains, the hourglass amplitudes, and the integral of the deviatoric stress.
    public const int Stretch = Points + (GaussPoints * PerPoint);
    public const int Shear = Stretch + 1;
    public const int Dilatation = Stretch + 2;
    public const int StressIntegral = Stretch + 3;
    public const int HourglassX = Stretch + 6;
    public const int HourglassY = Stretch + 7;

    /// <summary>A quad's output is this many fields, from <see cref="Stretch"/>.</summary>
    public const int OutputCount = 6;

    /// <summary>The constants of the law come last.</summary>
    public const int Constants = Stretch + 8;

    public static void Write(Quad quad, Span<double> fields)
    {
        (Vec3 p0, Vec3 p1, Vec3 p2, Vec3 p3) = (quad.Corner(0), quad.Corner(1), quad.Corner(2), quad.Corner(3));
        double twiceArea = (p2 - p0).Cross(p3 - p1).Z;
        Vec3 alongXi = 0.25 * (p1 - p0 + (p2 - p3));
        Vec3 alongEta = 0.25 * (p3 - p0 + (p2 - p1));
        Vec3 taper = 0.25 * (p0 - p1 + (p2 - p3));
        fields[FirstX] = (p1.Y - p3.Y) / twiceArea;
        fields[FirstY] = (p3.X - p1.X) / twiceArea;
        fields[SecondX] = (p2.Y - p0.Y) / twiceArea;
        fields[SecondY] = (p0.X - p2.X) / twiceArea;
        fields[TaperX] = taper.X;
        fields[TaperY] = taper.Y;
        fields[VolumeStiffness] = quad.Material.Bulk * quad.Volume;
        fields[LocalBulk] = quad.Integration == QuadIntegration.Full ? quad.Material.Bulk : 0;
        for (int point = 0; point < GaussPoints; point++)
        {
            double xi = point % 2 == 0 ? -InverseRootThree : InverseRootThree;
            double eta = point < 2 ? -InverseRootThree : InverseRootThree;
            Vec3 byXi = alongXi + (eta * taper);
            Vec3 byEta = alongEta + (xi * taper);
            double jacobian = byXi.Cross(byEta).Z;
            int at = Points + (point * PerPoint);
            fields[at] = ((eta * byEta.Y) - (xi * byXi.Y)) / jacobian;
            fields[at + 1] = ((xi * byXi.X) - (eta * byEta.X)) / jacobian;
            fields[at + 2] = jacobian * quad.Width;
        }

        quad.Material.WriteConstants(fields[Constants..], quad.InitialStress);
    }
}
