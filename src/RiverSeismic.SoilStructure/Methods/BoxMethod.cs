namespace RiverSeismic.SoilStructure;

/// <summary>How the earthquake is put on a box (構造解析手法).</summary>
public enum BoxMethod
{
    /// <summary>Inertia and seismic earth pressure on elastic members, for level 1 (震度法).</summary>
    SeismicCoefficient = 1,

    /// <summary>The same loads on members that crack and yield, for level 2 (地震時保有水平耐力法).</summary>
    UltimateLateralStrength,

    /// <summary>The first mode of the ground, acting through springs, with peripheral shear and inertia (応答変位法).</summary>
    ResponseDisplacement,

    /// <summary>A plane-strain mesh under the accelerations of the free field at its worst instant (応答震度法).</summary>
    ResponseSeismicCoefficient,

    /// <summary>A time history of the box in a mesh of nonlinear soil (動的解析法). See <see cref="BoxOptions.Dynamic"/>.</summary>
    Dynamic,
}

/// <summary>The names of the methods, for reports.</summary>
public static class BoxMethodNames
{
    /// <summary>The method in words.</summary>
    public static Text ToText(this BoxMethod method) => method switch
    {
        BoxMethod.SeismicCoefficient => new("Seismic coefficient method", "震度法"),
        BoxMethod.UltimateLateralStrength => new("Ultimate lateral strength method", "地震時保有水平耐力法"),
        BoxMethod.ResponseDisplacement => new("Response displacement method", "応答変位法"),
        BoxMethod.ResponseSeismicCoefficient => new("Response seismic coefficient method", "応答震度法"),
        BoxMethod.Dynamic => new("Dynamic analysis", "動的解析法"),
        _ => throw new ArgumentOutOfRangeException(nameof(method)),
    };
}
