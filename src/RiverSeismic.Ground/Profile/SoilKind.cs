namespace RiverSeismic.Ground;

/// <summary>The class of a soil, as the design formulas tell soils apart (土質区分).</summary>
public enum SoilKind
{
    /// <summary>Sandy soil (砂質土).</summary>
    Sand = 1,

    /// <summary>Cohesive soil: clay, silt, loam and organic soil (粘性土).</summary>
    Clay,

    /// <summary>Gravelly soil (礫質土).</summary>
    Gravel,

    /// <summary>Rock (岩).</summary>
    Rock,
}

/// <summary>Properties of a layer, for marking those that were estimated and not measured (推定値).</summary>
[Flags]
public enum SoilProperties
{
    /// <summary>No property.</summary>
    None = 0,

    /// <summary>The unit weight.</summary>
    UnitWeight = 1,

    /// <summary>The N value.</summary>
    NValue = 2,

    /// <summary>The shear wave velocity.</summary>
    ShearWaveVelocity = 4,

    /// <summary>The cohesion.</summary>
    Cohesion = 8,

    /// <summary>The friction angle.</summary>
    FrictionAngle = 16,

    /// <summary>The deformation modulus.</summary>
    DeformationModulus = 32,
}
