namespace RiverSeismic.Checks.SabouDam;

/// <summary>A steel open-type sabo dam (鋼製透過型砂防堰堤).</summary>
public sealed record SteelSabouDam
{
    /// <summary>The name in the report.</summary>
    public required Text Name { get; init; }

    /// <summary>The steel frame.</summary>
    public required DamFrame Frame { get; init; }

    /// <summary>The base. Without it the checks of stability are incomplete.</summary>
    public DamBase? Base { get; init; }

    /// <summary>Remarks for the report's first chapter, such as where the description comes from.</summary>
    public Text? Remarks { get; init; }

    internal void Validate(InputFaults faults)
    {
        faults.Given(Name, "The dam's name");
        if (faults.Given(Frame, "The dam's frame"))
        {
            Base?.Validate(faults, Frame);
        }
    }
}
