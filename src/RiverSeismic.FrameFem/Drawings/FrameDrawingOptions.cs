namespace RiverSeismic.FrameFem;

/// <summary>What a drawing of a model shows, and from where.</summary>
public sealed record FrameDrawingOptions
{
    /// <summary>The elements to draw; by default all. Leave out the piles, say, to show the forces of a box at their own scale.</summary>
    public IReadOnlyList<Element>? Elements { get; init; }

    /// <summary>For a space model, the direction from the model to the viewer. By default the view is oblique, from above.</summary>
    public Direction? ViewFrom { get; init; }

    /// <summary>Gives some elements another colour, such as <see cref="ShapeRole.Yielded"/> in a yield map (損傷図).</summary>
    public Func<Element, ShapeRole?>? RoleOf { get; init; }

    /// <summary>The factor on displacements. By default the largest is drawn as about a tenth of the model's size.</summary>
    public double? Magnification { get; init; }

    /// <summary>How many of the largest values a diagram writes out.</summary>
    public int Labels { get; init; } = 8;
}
