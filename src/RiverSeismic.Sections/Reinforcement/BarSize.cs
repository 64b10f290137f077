namespace RiverSeismic.Sections;

/// <summary>A size of reinforcing bar (呼び名), with the nominal diameter and area of JIS G 3112.</summary>
public sealed record BarSize
{
    private readonly double millimeters;
    private readonly double squareMillimeters;

    private BarSize(string name, double millimeters, double squareMillimeters)
    {
        Name = name;
        this.millimeters = millimeters;
        this.squareMillimeters = squareMillimeters;
    }

    /// <summary>D6, 31.67 mm².</summary>
    public static BarSize D6 { get; } = new("D6", 6.35, 31.67);

    /// <summary>D10, 71.33 mm².</summary>
    public static BarSize D10 { get; } = new("D10", 9.53, 71.33);

    /// <summary>D13, 126.7 mm².</summary>
    public static BarSize D13 { get; } = new("D13", 12.7, 126.7);

    /// <summary>D16, 198.6 mm².</summary>
    public static BarSize D16 { get; } = new("D16", 15.9, 198.6);

    /// <summary>D19, 286.5 mm².</summary>
    public static BarSize D19 { get; } = new("D19", 19.1, 286.5);

    /// <summary>D22, 387.1 mm².</summary>
    public static BarSize D22 { get; } = new("D22", 22.2, 387.1);

    /// <summary>D25, 506.7 mm².</summary>
    public static BarSize D25 { get; } = new("D25", 25.4, 506.7);

    /// <summary>D29, 642.4 mm².</summary>
    public static BarSize D29 { get; } = new("D29", 28.6, 642.4);

    /// <summary>D32, 794.2 mm².</summary>
    public static BarSize D32 { get; } = new("D32", 31.8, 794.2);

    /// <summary>D35, 956.6 mm².</summary>
    public static BarSize D35 { get; } = new("D35", 34.9, 956.6);

    /// <summary>D38, 1140 mm².</summary>
    public static BarSize D38 { get; } = new("D38", 38.1, 1140);

    /// <summary>D41, 1340 mm².</summary>
    public static BarSize D41 { get; } = new("D41", 41.3, 1340);

    /// <summary>D51, 2027 mm².</summary>
    public static BarSize D51 { get; } = new("D51", 50.8, 2027);

    /// <summary>The deformed bars, from the thinnest.</summary>
    public static IReadOnlyList<BarSize> All { get; } = [D6, D10, D13, D16, D19, D22, D25, D29, D32, D35, D38, D41, D51];

    /// <summary>The name on drawings.</summary>
    public string Name { get; }

    /// <summary>The nominal diameter (公称直径).</summary>
    public Length Diameter => Length.FromMillimeters(millimeters);

    /// <summary>The nominal area (公称断面積).</summary>
    public Area Area => Area.FromSquareMillimeters(squareMillimeters);

    /// <summary>A plain round bar (丸鋼).</summary>
    public static BarSize Round(Length diameter)
    {
        var faults = new InputFaults("Round bar");
        faults.Positive(diameter, "The diameter");
        faults.ThrowIfAny();
        double size = diameter.Millimeters;
        return new BarSize(FormattableString.Invariant($"φ{size:G4}"), size, Math.PI * size * size / 4);
    }

    /// <summary>The deformed bar of a name such as <c>D29</c>.</summary>
    public static BarSize Parse(string name) =>
        All.FirstOrDefault(size => string.Equals(size.Name, name?.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw new InvalidInputException($"The bar size is \"{name}\"; it must be one of {string.Join(", ", All)}.");

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
