namespace RiverSeismic.Sections;

/// <summary>The axial force as the moment grows: N = <paramref name="Start"/> + <paramref name="PerMoment"/> × M.</summary>
internal readonly record struct LoadPath(double Start, double PerMoment)
{
    public double AxialAt(double moment) => Start + (PerMoment * moment);
}

/// <summary>One section, bent one way with one set of options.</summary>
internal abstract class BendingModel(string name)
{
    public string Name => name;

    /// <summary>The axial forces between which the section can bend; tension is negative.</summary>
    public abstract (double Least, double Most) AxialRange { get; }

    public abstract MomentCurvature Follow(LoadPath path);

    public abstract SectionPoint At(LoadPath path, double curvature);

    protected static Traced<Force> TraceAxial(double newtons) =>
        Traced.Input("N", Force.FromKilonewtons(newtons / 1e3), new Text("Axial force, compression positive", "軸力（圧縮が正）"));
}
