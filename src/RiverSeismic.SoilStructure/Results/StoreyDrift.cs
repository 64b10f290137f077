namespace RiverSeismic.SoilStructure;

/// <summary>The shear deformation of one storey (層間変形), from the movements of its four corners.</summary>
public sealed class StoreyDrift
{
    internal StoreyDrift(int storey, Bay bay, IReadOnlyList<Movement> corners)
    {
        Storey = storey;
        double rising = Diagonal(bay.Width, bay.Height, corners[0], corners[2]);
        double falling = Diagonal(-bay.Width, bay.Height, corners[1], corners[3]);
        Racking = ((rising * rising) - (falling * falling)) / (4 * bay.Width * bay.Height);
        Sway = Length.FromMeters((corners[2].U + corners[3].U - corners[0].U - corners[1].U) / 2);
        Angle = FromDiagonals(
            Computed("d_1", Math.Min(rising, falling), new Text("Shorter diagonal", "短い方の対角線長さ")),
            Computed("d_2", Math.Max(rising, falling), new Text("Longer diagonal", "長い方の対角線長さ")),
            Traced.Input("b", Length.FromMeters(bay.Width), new Text("Width of the storey", "階の幅")),
            Traced.Input("h", Length.FromMeters(bay.Height), new Text("Height of the storey", "階の高さ")));
    }

    /// <summary>The number of the storey, from 1 at the bottom.</summary>
    public int Storey { get; }

    /// <summary>The drift γ (層間変形角), as a magnitude. Rigid rotation is not in it.</summary>
    public Traced<double> Angle { get; }

    /// <summary>How far the top has moved to the right of the bottom (層間変位), rigid rotation included.</summary>
    public Length Sway { get; }

    /// <summary>The drift, positive when the top leans to the right.</summary>
    internal double Racking { get; }

    /// <summary>
    /// The drift of a deformed rectangle from its diagonals, by equations C5.5.1 and C5.5.2 of the pump-station guideline.
    /// </summary>
    public static Traced<double> FromDiagonals(Traced<Length> shorter, Traced<Length> longer, Traced<Length> width, Traced<Length> height)
    {
        var faults = new InputFaults("The storey");
        faults.Positive(width.SiValue, "the width (m)");
        faults.Positive(height.SiValue, "the height (m)");
        faults.Positive(shorter.SiValue, "the shorter diagonal (m)");
        faults.Require(
            longer.SiValue >= shorter.SiValue, $"the longer diagonal, {longer.SiValue} m, is below the shorter, {shorter.SiValue} m.");
        faults.ThrowIfAny();
        Term shear = (Term.Pow(longer, 2) - Term.Pow(shorter, 2)) / (4 * width);
        Traced<Length> deformation =
            Traced.Formula("δ_s", shear, Units.Millimeter, Cite.Equation("5.5.2"), new Text("Shear deformation", "層間変形量"));
        return Traced.Formula("γ", deformation / height, Units.None, Cite.Equation("5.5.1"), new Text("Storey drift", "層間変形角"));
    }

    private static double Diagonal(double across, double up, Movement lower, Movement upper) =>
        double.Hypot(across + upper.U - lower.U, up + upper.V - lower.V);

    private static Traced<Length> Computed(string symbol, double meters, Text title) =>
        Traced.Computed(symbol, Length.FromMeters(meters), Cite.Analysis, title);
}

/// <summary>The shear in the in-plane walls of one cell.</summary>
public sealed class InPlaneWallResponse
{
    internal InPlaneWallResponse(CellGeometry cell, double shearOfOne)
    {
        Id = FormattableString.Invariant($"storey{cell.Storey}.panel{cell.Number}");
        Name = new Text($"In-plane wall, storey {cell.Storey}, cell {cell.Number}", $"面内壁 {cell.Storey}階 第{cell.Number}室");
        Wall = cell.Cell.InPlaneWall!;
        Width = Length.FromMeters(cell.Clear.Width);
        Height = Length.FromMeters(cell.Clear.Height);
        Shear = Force.FromNewtons(shearOfOne);
    }

    /// <summary>A stable id, such as <c>storey1.panel2</c>.</summary>
    public string Id { get; }

    /// <summary>The name in reports.</summary>
    public Text Name { get; }

    /// <summary>The walls.</summary>
    public InPlaneWall Wall { get; }

    /// <summary>The clear width.</summary>
    public Length Width { get; }

    /// <summary>The clear height.</summary>
    public Length Height { get; }

    /// <summary>The horizontal shear in one wall, positive when the top is pushed to the right.</summary>
    public Force Shear { get; }
}
