using RiverSeismic.Ground;

namespace RiverSeismic.Piles;

/// <summary>
/// A foundation (基礎): a <see cref="PileFoundation"/>, a <see cref="SpreadFoundation"/> or a <see cref="CaissonFoundation"/>.
/// Plan coordinates start at the centre of the slab's base.
/// </summary>
public abstract record Foundation
{
    private protected Foundation()
    {
    }

    /// <summary>The slab that carries the structure (堰柱床版, フーチング).</summary>
    public required Slab Slab { get; init; }

    /// <summary>Checks the description against its site, and reports all faults at once.</summary>
    /// <exception cref="InvalidInputException">A part is missing, impossible or deeper than the soil profile.</exception>
    public void Validate(Site site)
    {
        ArgumentNullException.ThrowIfNull(site);
        var faults = new InputFaults("The foundation");
        Validate(faults, site.Profile);
        faults.ThrowIfAny();
    }

    internal void Validate(InputFaults faults, SoilProfile profile)
    {
        if (faults.Given(Slab, "the slab"))
        {
            Slab.Validate(faults, profile);
            ValidateSupport(faults, profile);
        }
    }

    private protected abstract void ValidateSupport(InputFaults faults, SoilProfile profile);
}
