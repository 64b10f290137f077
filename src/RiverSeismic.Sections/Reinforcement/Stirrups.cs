namespace RiverSeismic.Sections;

/// <summary>Shear reinforcement (せん断補強鉄筋, 帯鉄筋). Count only legs that run through the section in the direction of the load.</summary>
public sealed class Stirrups
{
    /// <summary>Creates stirrups as a drawing calls them out, such as 4-D19@150. In a wall strip the legs may be fractional.</summary>
    public Stirrups(double legs, BarSize size, Length spacing, BarGrade grade)
        : this(LegArea(legs, size), spacing, grade)
    {
    }

    /// <summary>Creates stirrups from the area A_w of one set.</summary>
    public Stirrups(Area area, Length spacing, BarGrade grade)
    {
        var faults = new InputFaults("Stirrups");
        faults.Positive(area, "The area");
        faults.Positive(spacing, "The spacing");
        faults.Given(grade, "The grade");
        faults.ThrowIfAny();
        Area = area;
        Spacing = spacing;
        Grade = grade;
    }

    /// <summary>The area A_w of one set.</summary>
    public Area Area { get; }

    /// <summary>The spacing along the member.</summary>
    public Length Spacing { get; }

    /// <summary>The grade.</summary>
    public BarGrade Grade { get; }

    /// <summary>The angle θ to the member's axis, from 30° to 90°. The default is 90°.</summary>
    public Angle Angle { get; init; } = Angle.FromDegrees(90);

    /// <summary>The share that counts, up to 1 (有効率). Bars set into an existing member take the value approved for their method.</summary>
    public double Effectiveness { get; init; } = 1;

    internal void Validate(InputFaults faults, int number)
    {
        faults.InRange(Angle.Degrees, 30, 90 + 1e-9, $"The angle of stirrups {number} in degrees");
        faults.Require(
            Effectiveness is > 0 and <= 1, $"The effectiveness of stirrups {number} is {Effectiveness}; it must be above 0, up to 1.");
    }

    /// <summary>The shear force that the stirrups carry for each unit of effective depth, at a stress.</summary>
    internal Term ForcePerDepth(Term stress)
    {
        Term area = Traced.Input("A_w", Area, new Text("Area of one set of stirrups", "せん断補強鉄筋の断面積")).ShownIn(Units.SquareMillimeter);
        Term spacing = Traced.Input("s", Spacing, new Text("Spacing of stirrups", "せん断補強鉄筋の間隔")).ShownIn(Units.Millimeter);
        Term angle = Traced.Input("θ", Angle, new Text("Angle of stirrups", "部材軸となす角度"));
        Term counted = Effectiveness == 1 ? area : Traced.Input("β_aw", Effectiveness, new Text("Effectiveness", "有効率")) * area;
        return counted * stress * (Term.Sin(angle) + Term.Cos(angle)) / (1.15 * spacing);
    }

    private static Area LegArea(double legs, BarSize size)
    {
        var faults = new InputFaults("Stirrups");
        faults.Positive(legs, "The number of legs");
        faults.Given(size, "The bar size");
        faults.ThrowIfAny();
        return Area.FromSquareMillimeters(legs * size.Area.SquareMillimeters);
    }
}
