using RiverSeismic.Sections;

namespace RiverSeismic.Piles;

/// <summary>The part of a slab that reaches out from the pier on one side (床版の張出し部), with the bars that run that way.</summary>
public sealed record SlabOverhang
{
    /// <summary>The side.</summary>
    public required LoadDirection Side { get; init; }

    /// <summary>The thickness, where it differs from the slab's.</summary>
    public Length? Thickness { get; init; }

    /// <summary>The bottom bars (下側鉄筋). Without them a check that needs them is an unmet requirement.</summary>
    public SlabBars? Bottom { get; init; }

    /// <summary>The top bars (上側鉄筋).</summary>
    public SlabBars? Top { get; init; }

    /// <summary>The stirrups in each metre of width.</summary>
    public Stirrups? Stirrups { get; init; }

    /// <summary>The effective weight of soil that lies on the overhang (上載土). It is zero unless given.</summary>
    public Pressure Surcharge { get; init; }

    /// <summary>Four overhangs with the same bars.</summary>
    public static IReadOnlyList<SlabOverhang> AllRound(SlabBars bottom, SlabBars top, Stirrups? stirrups = null) =>
    [
        .. from side in Enum.GetValues<LoadDirection>()
           select new SlabOverhang { Side = side, Bottom = bottom, Top = top, Stirrups = stirrups },
    ];

    internal void Validate(InputFaults faults, Slab slab)
    {
        string item = $"the overhang on the side {Side}";
        faults.Defined(Side, "the side of an overhang");
        faults.PositiveIfGiven(Thickness, $"{item}: the thickness");
        faults.NotNegative(Surcharge, $"{item}: the surcharge");
        Bottom?.Validate(faults, $"{item}: the bottom bars", Thickness ?? slab.Thickness);
        Top?.Validate(faults, $"{item}: the top bars", Thickness ?? slab.Thickness);
    }
}

/// <summary>A layer of main bars in a slab, such as D29@125 (主鉄筋).</summary>
public sealed record SlabBars
{
    /// <summary>The size.</summary>
    public required BarSize Size { get; init; }

    /// <summary>The spacing. Two layers of one size count as one at half the spacing, at their centroid.</summary>
    public required Length Spacing { get; init; }

    /// <summary>The distance from the face to the centres of the bars.</summary>
    public required Length Cover { get; init; }

    /// <summary>The grade.</summary>
    public required BarGrade Grade { get; init; }

    internal Area AreaPerMeter => Size.Area / Spacing.Meters;

    internal void Validate(InputFaults faults, string item, Length thickness)
    {
        faults.Given(Size, $"{item}: the size");
        faults.Given(Grade, $"{item}: the grade");
        faults.Positive(Spacing, $"{item}: the spacing");
        faults.Require(
            Cover.Meters > 0 && Cover.Meters < thickness.Meters / 2,
            $"{item}: the cover is {Cover.Millimeters:0} mm; it must be above zero and below half the thickness.");
    }
}
