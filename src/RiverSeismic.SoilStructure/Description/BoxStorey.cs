namespace RiverSeismic.SoilStructure;

/// <summary>One storey (階): its walls, the cells between them and the slab over them.</summary>
public sealed record BoxStorey
{
    private readonly IReadOnlyList<BoxWall> walls = [];
    private readonly IReadOnlyList<BoxCell> cells = [];

    /// <summary>The height from the axis of the slab below to the axis of the slab above.</summary>
    public required Length Height { get; init; }

    /// <summary>Two or more walls, from left to right. They need not stand over those of the storey below.</summary>
    public required IReadOnlyList<BoxWall> Walls { get => walls; init => walls = [.. value ?? []]; }

    /// <summary>The slab over the storey (頂版, 床版).</summary>
    public required BoxSlab Slab { get; init; }

    /// <summary>What each cell holds, from left to right. Leave it empty if all the cells are.</summary>
    public IReadOnlyList<BoxCell> Cells { get => cells; init => cells = [.. value ?? []]; }
}

/// <summary>The room between two neighbouring walls of a storey.</summary>
public sealed record BoxCell
{
    /// <summary>
    /// The usual water level above the top of the floor (内水位). At or above the clear height the cell runs full, under that head.
    /// </summary>
    public Length WaterDepth { get; init; }

    /// <summary>The walls that close the cell in the plane of the section, if any.</summary>
    public InPlaneWall? InPlaneWall { get; init; }

    /// <summary>The size of the 45° haunches (ハンチ) in the cell's four corners.</summary>
    public Length Haunch { get; init; }
}

/// <summary>Walls parallel to the section (面内壁), which resist the racking of a cell.</summary>
public sealed record InPlaneWall
{
    /// <summary>The section of one wall. Its main bars are the horizontal ones.</summary>
    public required BoxSection Section { get; init; }

    /// <summary>How many such walls the block has.</summary>
    public int Count { get; init; } = 1;
}
