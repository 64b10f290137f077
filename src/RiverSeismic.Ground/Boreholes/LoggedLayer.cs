namespace RiverSeismic.Ground;

/// <summary>A layer as a borehole log records it (柱状図の地層).</summary>
public sealed class LoggedLayer
{
    internal LoggedLayer(int number, double top, double bottom, string name, string? secondName)
    {
        Number = number;
        Top = Length.FromMeters(top);
        Bottom = Length.FromMeters(bottom);
        Name = name;
        SecondName = secondName;
        Soil = SoilName.Of(name, secondName);
    }

    /// <summary>The layer's number, from 1 at the top.</summary>
    public int Number { get; }

    /// <summary>The depth of the top.</summary>
    public Length Top { get; }

    /// <summary>The depth of the bottom (下端深度).</summary>
    public Length Bottom { get; }

    /// <summary>The soil name as it is written (土質名). It may be empty.</summary>
    public string Name { get; }

    /// <summary>The second name of versions 1 and 2, which often holds the soil of a fill.</summary>
    public string? SecondName { get; }

    /// <summary>The class that the names show, or null if they show none, as with 盛土 alone.</summary>
    public SoilKind? Kind => Soil.Kind;

    internal SoilName Soil { get; }

    internal string FullName => SecondName is null ? Name : $"{Name} {SecondName}".Trim();

    internal Text Label => Stratum.LabelOf(FullName, Number);
}
