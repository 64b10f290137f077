namespace RiverSeismic.Sections;

/// <summary>A shear capacity (せん断耐力) and its parts.</summary>
public sealed class ShearCapacity
{
    internal ShearCapacity(Traced<Force> concrete, Traced<Force> stirrups, Traced<Force> webCrushing)
    {
        Concrete = concrete;
        Stirrups = stirrups;
        WebCrushing = webCrushing;
        Total = Traced.Formula("P_s", concrete + stirrups, Units.Kilonewton, SectionCitations.Shear, new Text("Shear capacity", "せん断耐力"));
    }

    /// <summary>The share of the concrete, S_c.</summary>
    public Traced<Force> Concrete { get; }

    /// <summary>The share of the stirrups, S_s.</summary>
    public Traced<Force> Stirrups { get; }

    /// <summary>The capacity P_s = S_c + S_s.</summary>
    public Traced<Force> Total { get; }

    /// <summary>The force at which the web crushes, whatever the stirrups (斜め圧縮破壊耐力).</summary>
    public Traced<Force> WebCrushing { get; }

    /// <summary>Checks the magnitude of a shear force against the lesser of the capacity and the crushing force.</summary>
    public Check Verify(Traced<Force> shear)
    {
        ArgumentNullException.ThrowIfNull(shear);
        Traced<Force> magnitude = shear.SiValue < 0
            ? Traced.Formula("S", Term.Abs(shear), Units.Kilonewton, SectionCitations.Shear, shear.Title)
            : shear;
        return Check.AtMost(magnitude, WebCrushing.SiValue < Total.SiValue ? WebCrushing : Total).Citing(SectionCitations.Shear);
    }
}
