namespace RiverSeismic.Sections;

/// <summary>A small part of a cross-section with one strain (ファイバー).</summary>
public sealed record Fibre
{
    /// <summary>Creates a fibre at a distance <paramref name="y"/> and <paramref name="z"/> from the member's axis.</summary>
    public Fibre(UniaxialLaw law, Area area, Length y, Length z = default)
    {
        Law = law;
        Area = area;
        Y = y;
        Z = z;
    }

    /// <summary>The stress-strain law. Fibres that share one law object are updated together, which is faster.</summary>
    public UniaxialLaw Law { get; }

    /// <summary>The area.</summary>
    public Area Area { get; }

    /// <summary>The coordinate in the plane of a plane frame.</summary>
    public Length Y { get; }

    /// <summary>The coordinate across that plane.</summary>
    public Length Z { get; }
}
