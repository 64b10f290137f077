namespace RiverSeismic.Sections;

/// <summary>How a section is bent, and the choices of its analysis. A steel pipe needs none of them.</summary>
public sealed record BendingOptions
{
    /// <summary>The face that the moment compresses. The default is the top; the opposite face gives the other sign.</summary>
    public SectionFace Compressed { get; init; }

    /// <summary>The curve of the concrete. The default is <see cref="ConcreteModel.Unconfined"/>.</summary>
    public ConcreteModel Concrete { get; init; } = ConcreteModel.Unconfined;

    /// <summary>Whether the cracking moment counts the steel, E_s / E_c times. The default is true.</summary>
    public bool CrackingCountsSteel { get; init; } = true;

    /// <summary>Whether the area of the steel is taken out of the concrete. The default is false, as in the worked examples.</summary>
    public bool SteelDisplacesConcrete { get; init; }
}
