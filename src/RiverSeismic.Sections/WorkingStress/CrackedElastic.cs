namespace RiverSeismic.Sections;

/// <summary>The elastic section without concrete tension. Its "strains" are the stresses that concrete would have there.</summary>
internal static class CrackedElastic
{
    public static PlaneSection Of(Profile profile, SteelLayer[] steel, double modularRatio)
    {
        SteelCurve linear = SteelCurve.Linear(modularRatio);
        return new PlaneSection(profile, ConcreteCurve.Linear, [.. steel.Select(layer => layer with { Curve = linear })]);
    }

    /// <remarks>
    /// The forces are proportional to the plane, so only its direction is unknown. The strain energy is positive, so that direction
    /// lies within a right angle of the load's, which brackets the root for any load.
    /// </remarks>
    public static StrainPlane Solve(PlaneSection section, double axial, double moment, string name)
    {
        if (axial == 0 && moment == 0)
        {
            return default;
        }

        Profile profile = section.Profile;
        double load = Math.Atan2(moment / profile.Depth, axial);
        double angle = Roots.Rising(trial => Components(trial).Across, load - (Math.PI / 2), load + (Math.PI / 2), name)
            ?? throw new CalculationException($"{name}: the working stresses have no equilibrium.");
        double scale = double.Hypot(axial, moment / profile.Depth) / Components(angle).Size;
        StrainPlane unit = Plane(angle);
        return new StrainPlane(unit.Top * scale, unit.Curvature * scale);

        StrainPlane Plane(double at) => StrainPlane.Through(profile.CentroidDepth, Math.Cos(at), Math.Sin(at) / profile.Depth);

        (double Across, double Size) Components(double at)
        {
            Resultants forces = section.Integrate(Plane(at));
            (double x, double y) = (forces.Axial, forces.Moment / profile.Depth);
            double size = double.Hypot(x, y);
            return (((y * Math.Cos(load)) - (x * Math.Sin(load))) / size, size);
        }
    }
}
