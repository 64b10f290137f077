namespace RiverSeismic.FrameFem;

/// <summary>Drawings of a model and its results, for a report. A space model is drawn by parallel projection, with z up.</summary>
public static class FrameDrawings
{
    /// <summary>The model (解析モデル図): members, mesh, rigid links, hinges, springs and pinned or fixed supports.</summary>
    public static Drawing Model(Text title, FemModel model, FrameDrawingOptions? options = null)
    {
        var sketch = new FrameSketch(model, options);
        return new Drawing(title, [.. sketch.Outline(ShapeRole.Member), .. sketch.Symbols()]);
    }

    /// <summary>The deformed shape (変形図) or a mode shape, over the undeformed members. The title gains the magnification.</summary>
    public static Drawing Deformed(Text title, ModelState state, FrameDrawingOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(title);
        ArgumentNullException.ThrowIfNull(state);
        var sketch = new FrameSketch(state.Model, options);
        double scale = options?.Magnification ?? RoundMagnification(sketch.Size / 10 / sketch.LargestMovement(state), state);
        IEnumerable<Shape> undeformed = sketch.Outline(ShapeRole.Member)
            .Where(shape => shape.Points.Count == 2)
            .Select(shape => Shape.Line(ShapeRole.Guide, [.. shape.Points]));

        // A mode shape has no size of its own.
        string factor = Numbers.Format(scale);
        Text caption = state.Stage < 0
            ? title
            : new Text($"{title.English} (displacements × {factor})", $"{title.Japanese}（変位 {factor} 倍）");
        return new Drawing(caption, [.. undeformed, .. sketch.Deformed(state, scale)]);
    }

    /// <summary>The bending moments (曲げモーメント図), on the side in tension. In space it is the resultant of the two.</summary>
    public static Drawing Moments(Text title, ModelState state, FrameDrawingOptions? options = null) =>
        Diagram(title, state, options, Units.KilonewtonMeter, forces =>
        {
            var offset = new Vec3(0, -forces.Moment.NewtonMeters, forces.MomentY.NewtonMeters);
            return (state.Model.IsPlane ? -offset.Y : offset.Length, offset);
        });

    /// <summary>The shears (せん断力図), with positive values on the side of the beam's +y. In space it is the resultant of the two.</summary>
    public static Drawing Shears(Text title, ModelState state, FrameDrawingOptions? options = null) =>
        Diagram(title, state, options, Units.Kilonewton, forces =>
        {
            var offset = new Vec3(0, forces.Shear.Newtons, forces.ShearZ.Newtons);
            return (state.Model.IsPlane ? offset.Y : offset.Length, offset);
        });

    /// <summary>The axial forces (軸力図), with tension positive and on the side of the beam's +y.</summary>
    public static Drawing AxialForces(Text title, ModelState state, FrameDrawingOptions? options = null) =>
        Diagram(title, state, options, Units.Kilonewton, forces => (forces.Axial.Newtons, new Vec3(0, forces.Axial.Newtons, 0)));

    private static Drawing Diagram(
        Text title, ModelState state, FrameDrawingOptions? options, Unit unit, Func<SectionForces, (double Value, Vec3 Offset)> read)
    {
        ArgumentNullException.ThrowIfNull(title);
        ArgumentNullException.ThrowIfNull(state);
        return new ForceDiagram(new FrameSketch(state.Model, options), state, read).Draw(title, unit);
    }

    /// <summary>The 1, 2 or 5 times a power of ten below the ideal. Real displacements are never drawn smaller than they are.</summary>
    private static double RoundMagnification(double ideal, ModelState state)
    {
        if (!double.IsFinite(ideal) || (ideal < 1 && state.Stage >= 0))
        {
            return 1;
        }

        double power = Math.Pow(10, Math.Floor(Math.Log10(ideal)));
        return power * (ideal >= 5 * power ? 5 : ideal >= 2 * power ? 2 : 1);
    }
}
