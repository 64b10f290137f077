using RiverSeismic.Sections;

namespace RiverSeismic.Checks.Gate;

/// <summary>The hoops or stirrups of a member for one direction of shaking (帯鉄筋), and the web in which they work.</summary>
public sealed record Hoops
{
    /// <summary>Creates the hoops from the legs that run right through the section in that direction.</summary>
    public Hoops(params Stirrups[] stirrups) => Stirrups = [.. stirrups ?? []];

    /// <summary>The sets of shear bars, whose shares add up.</summary>
    public IReadOnlyList<Stirrups> Stirrups { get; private init; }

    /// <summary>How they confine the concrete (横拘束). By default they do not.</summary>
    public Confinement Confinement { get; init; } = Confinement.None;

    /// <summary>The width b of the web, in place of the section's own.</summary>
    public Length? Width { get; init; }

    /// <summary>The effective depth d, in place of the section's own.</summary>
    public Length? EffectiveDepth { get; init; }

    /// <summary>The area of the tension bars, in place of the section's own.</summary>
    public Area? TensionSteel { get; init; }

    /// <summary>The shear span a, to count the deep-beam effect (ディープビーム効果). By default it is not counted.</summary>
    public Length? ShearSpan { get; init; }

    /// <summary>The same hoops with further shear bars, as in a retrofit (せん断補強).</summary>
    public Hoops WithAdded(Stirrups added) => this with { Stirrups = [.. Stirrups, added] };

    internal ShearSection WebOf(RcSection section, SectionFace compressed)
    {
        ShearSection web = section.Web(compressed, [.. Stirrups]);
        return web with
        {
            Width = Width ?? web.Width,
            EffectiveDepth = EffectiveDepth ?? web.EffectiveDepth,
            TensionSteel = TensionSteel ?? web.TensionSteel,
        };
    }

    internal void Validate(InputFaults faults, string name, RcSection? section, SectionFace face)
    {
        if (faults.Given(Confinement, $"{name}: the confinement") && section is not null)
        {
            faults.Include(() => WebOf(section, face).Capacity(new ShearOptions { ShearSpan = ShearSpan }));
            faults.Include(() => section.Web(Names.Opposite(face)));
            double breadth = section.Outline.Depth(face == SectionFace.Top ? SectionFace.Right : SectionFace.Top).Meters;
            faults.Require(!(Width?.Meters > breadth + 1e-6), $"{name}: b is {Width?.Meters} m; the section is only {breadth:G4} m wide.");
            Length depth = section.Outline.Depth(face);
            faults.Require(
                !(EffectiveDepth > depth), $"{name}: d is {EffectiveDepth?.Meters} m; the section is only {depth.Meters:G4} m deep.");
        }
    }
}
