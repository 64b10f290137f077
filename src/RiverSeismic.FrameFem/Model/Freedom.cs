namespace RiverSeismic.FrameFem;

/// <summary>Degrees of freedom of a node (自由度), in global axes. A plane model has X, Y and RotationZ.</summary>
[Flags]
public enum Freedom
{
    /// <summary>No freedom.</summary>
    None = 0,

    /// <summary>Translation along x.</summary>
    X = 1,

    /// <summary>Translation along y.</summary>
    Y = 2,

    /// <summary>Translation along z.</summary>
    Z = 4,

    /// <summary>Rotation about x.</summary>
    RotationX = 8,

    /// <summary>Rotation about y.</summary>
    RotationY = 16,

    /// <summary>Rotation about z, anticlockwise in a plane model.</summary>
    RotationZ = 32,

    /// <summary>Every translation that the model has.</summary>
    Translations = X | Y | Z,

    /// <summary>Every rotation that the model has.</summary>
    Rotations = RotationX | RotationY | RotationZ,

    /// <summary>Every freedom that the model has.</summary>
    All = Translations | Rotations,
}
