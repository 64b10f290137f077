namespace RiverSeismic.Ground;

/// <summary>A depth, and which wave is meant there. On a boundary it is the wave in the layer below.</summary>
public sealed record WaveLocation
{
    private readonly Text name;

    private WaveLocation(Length depth, double upgoingShare, double downgoingShare, Text name)
    {
        var faults = new InputFaults("The location of a wave");
        faults.NotNegative(depth.Meters, "The depth in metres");
        faults.ThrowIfAny();
        Meters = depth.Meters;
        UpgoingShare = upgoingShare;
        DowngoingShare = downgoingShare;
        this.name = name;
    }

    /// <summary>The ground surface, where the outcrop and the within motion are the same.</summary>
    public static WaveLocation Surface { get; } = Within(Length.Zero);

    /// <summary>The depth below the ground surface.</summary>
    public Length Depth => Length.FromMeters(Meters);

    /// <summary>The wave and its depth in words.</summary>
    public Text Title => Meters == 0 && UpgoingShare + DowngoingShare == 2
        ? new Text("ground surface", "地表面")
        : new Text($"{name.English} at {Numbers.Format(Meters)} m", $"深さ {Numbers.Format(Meters)} m の{name.Japanese}");

    internal double Meters { get; }

    internal double UpgoingShare { get; }

    internal double DowngoingShare { get; }

    /// <summary>Twice the upgoing wave, 2E (解放基盤波): the motion if the soil above were taken away. A viscous base takes this.</summary>
    public static WaveLocation Outcrop(Length depth) => new(depth, 2, 0, new Text("outcrop motion (2E)", "露頭波（2E）"));

    /// <summary>The motion in the ground, E + F (地中波), as a borehole instrument records it. A rigid base takes this.</summary>
    public static WaveLocation Within(Length depth) => new(depth, 1, 1, new Text("within motion (E+F)", "地中波（E+F）"));

    /// <summary>The upgoing wave alone, E (上昇波).</summary>
    public static WaveLocation Upgoing(Length depth) => new(depth, 1, 0, new Text("upgoing wave (E)", "上昇波（E）"));

    /// <summary>The title in English.</summary>
    public override string ToString() => Title.English;
}
