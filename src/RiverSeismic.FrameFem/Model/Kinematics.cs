namespace RiverSeismic.FrameFem;

/// <summary>The geometry in which beams are in equilibrium.</summary>
public enum Kinematics
{
    /// <summary>The undeformed geometry: first-order theory (微小変位).</summary>
    SmallDisplacements,

    /// <summary>The deformed geometry (幾何学的非線形): each beam turns with its chord, and its strains stay small.</summary>
    Corotational,
}
