namespace RiverSeismic.FrameFem;

/// <summary>How a quad treats its change of volume.</summary>
public enum QuadIntegration
{
    /// <summary>One pressure for the whole element (B-bar), so that nearly incompressible soil does not lock.</summary>
    MeanDilatation,

    /// <summary>A pressure at each Gauss point. It is far too stiff as Poisson's ratio nears 0.5; use it to match other programs.</summary>
    Full,
}

/// <summary>The thickness, integration and initial stress of a quad.</summary>
public sealed record QuadOptions
{
    /// <summary>The thickness out of the plane (奥行き). It is 1 m unless given.</summary>
    public Length Thickness
    {
        get => Length.FromMeters(Meters);
        init => Meters = value.Meters;
    }

    /// <summary>How the change of volume is integrated.</summary>
    public QuadIntegration Integration { get; init; }

    /// <summary>
    /// The stress before any load (初期応力), such as <see cref="SoilStress.AtRest"/>. It is taken to balance the soil's weight already,
    /// so the quad exerts only the change from it: apply neither that weight nor its effect on the quad again.
    /// </summary>
    public SoilStress InitialStress { get; init; }

    internal double Meters { get; private init; } = 1;
}
