using MathNet.Numerics.Interpolation;

namespace RiverSeismic.Ground;

internal sealed class TabulatedCurves : SoilCurves
{
    private readonly LogTable modulus;
    private readonly LogTable damping;

    public TabulatedCurves(IEnumerable<(double Strain, double Value)> modulus, IEnumerable<(double Strain, double Value)> damping)
    {
        (double Strain, double Value)[] ratios = [.. modulus ?? throw new ArgumentNullException(nameof(modulus))];
        (double Strain, double Value)[] dampings = [.. damping ?? throw new ArgumentNullException(nameof(damping))];
        var faults = new InputFaults("The table of soil curves");
        Validate(faults, ratios, "G/G0", (ratio, item) => RequireRatio(faults, ratio, item));
        Validate(faults, dampings, "damping", (ratio, item) => RequireDamping(faults, ratio, item));
        faults.ThrowIfAny();
        this.modulus = new LogTable(ratios);
        this.damping = new LogTable(dampings);
        LargestStrain = Math.Min(ratios[^1].Strain, dampings[^1].Strain);
    }

    public override double LargestStrain { get; }

    public override double ModulusRatio(double strain) => modulus.At(strain);

    public override double Damping(double strain) => damping.At(strain);

    // Measured ratios scatter a little above 1 at small strain.
    private static void RequireRatio(InputFaults faults, double ratio, string item) =>
        faults.Require(ratio is > 0 and <= 1.1, $"{item} is {ratio}; it must be above 0 and at most 1.1.");

    private static void Validate(InputFaults faults, (double Strain, double Value)[] points, string curve, Action<double, string> validate)
    {
        faults.Require(points.Length >= 2, $"The {curve} curve has {points.Length} points; it needs two or more.");
        for (int i = 0; i < points.Length; i++)
        {
            string point = $"point {i + 1} of the {curve} curve";
            RequireStrain(faults, points[i].Strain, $"The strain at {point}");
            faults.Require(i == 0 || points[i].Strain > points[i - 1].Strain, $"The strain at {point} is not above the one before.");
            validate(points[i].Value, $"The value at {point}");
        }
    }

    private sealed class LogTable((double Strain, double Value)[] points)
    {
        private readonly LinearSpline line =
            LinearSpline.InterpolateSorted([.. points.Select(p => Math.Log(p.Strain))], [.. points.Select(p => p.Value)]);

        public double At(double strain) => line.Interpolate(Math.Log(Math.Clamp(Math.Abs(strain), points[0].Strain, points[^1].Strain)));
    }
}
