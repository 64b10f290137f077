namespace RiverSeismic.Ground;

/// <summary>A standard penetration test as a borehole log records it (標準貫入試験の記録).</summary>
public sealed class LoggedTest
{
    private const double StandardMillimeters = 300;
    private const double LeastMillimeters = 0.01;

    internal LoggedTest(double startDepth, double blows, double? millimeters)
    {
        StartDepth = Length.FromMeters(startDepth);
        Blows = blows;
        Penetration = millimeters is double known ? Length.FromMillimeters(known) : null;
        NValue = blows == 0 ? 0 : millimeters >= LeastMillimeters ? blows * StandardMillimeters / millimeters : null;
    }

    /// <summary>The depth at which counting starts (開始深度).</summary>
    public Length StartDepth { get; }

    /// <summary>The total number of blows (合計打撃回数). It is zero where the rod sank under its own weight.</summary>
    public double Blows { get; }

    /// <summary>The total penetration (合計貫入量), or null if it was not recorded.</summary>
    public Length? Penetration { get; }

    /// <summary>The blows for 300 mm (換算N値), not capped. It is null if blows were struck and no penetration was recorded.</summary>
    public double? NValue { get; }

    /// <summary>The depth in metres that the test stands for: the middle of the standard stroke, or of a shorter one.</summary>
    internal double Middle => StartDepth.Meters + (Math.Min(Penetration?.Millimeters ?? StandardMillimeters, StandardMillimeters) / 2000);
}
