namespace RiverSeismic;

/// <summary>What a <see cref="Shape"/> stands for.</summary>
public enum ShapeRole
{
    /// <summary>Concrete.</summary>
    Concrete,

    /// <summary>A bar, a tube, a pile or a gate leaf.</summary>
    Steel,

    /// <summary>Soil.</summary>
    Soil,

    /// <summary>Soil that liquefies.</summary>
    LiquefiedSoil,

    /// <summary>Water.</summary>
    Water,

    /// <summary>A hole or a room.</summary>
    Void,

    /// <summary>The axis of a member that is elastic, or undeformed.</summary>
    Member,

    /// <summary>A mesh line, a dimension line or a level.</summary>
    Guide,

    /// <summary>A deformed shape.</summary>
    Deformed,

    /// <summary>A diagram of moment, shear or load.</summary>
    Diagram,

    /// <summary>A part that has cracked.</summary>
    Cracked,

    /// <summary>A part that has yielded.</summary>
    Yielded,

    /// <summary>A part that is past its limit.</summary>
    Failed,
}
