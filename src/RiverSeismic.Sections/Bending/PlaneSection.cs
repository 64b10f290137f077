using MathNet.Numerics.Integration;

namespace RiverSeismic.Sections;

/// <summary>Steel that is linear to yield, hardens to its strength and then stays level, alike in both signs. SI magnitudes.</summary>
internal sealed record SteelCurve(double Modulus, double Yield, double Strength, double StrainAtStrength, double BreakingStrain)
{
    public double YieldStrain => Yield / Modulus;

    /// <summary>The tensile strain of the steel where the concrete around it has none.</summary>
    public double Prestrain { get; init; }

    public static SteelCurve Of(BarGrade grade) =>
        new(grade.Modulus.SiValue, grade.YieldStrength.SiValue, grade.YieldStrength.SiValue, 1, grade.BreakingStrain.SiValue);

    public static SteelCurve Linear(double modulus) => new(modulus, double.MaxValue, double.MaxValue, 1, 1);

    /// <summary>The stress at a strain of the concrete. Compression is positive.</summary>
    public double StressAt(double concreteStrain)
    {
        double strain = concreteStrain - Prestrain;
        double elastic = Modulus * strain;
        if (Math.Abs(elastic) <= Yield)
        {
            return elastic;
        }

        double hardened = Strength > Yield ? Math.Min(1, (Math.Abs(strain) - YieldStrain) / (StrainAtStrength - YieldStrain)) : 0;
        return Math.CopySign(Yield + ((Strength - Yield) * hardened), strain);
    }
}

/// <summary>The steel of one kind at one depth; the offset is that of its centroid across the section.</summary>
internal readonly record struct SteelLayer(double Depth, double Offset, double Area, SteelCurve Curve);

/// <summary>A plane of strain: compressive at the face by <paramref name="Top"/>, and falling with depth by the curvature.</summary>
internal readonly record struct StrainPlane(double Top, double Curvature)
{
    public static StrainPlane Through(double depth, double strain, double curvature) => new(strain + (curvature * depth), curvature);

    public double At(double depth) => Top - (Curvature * depth);
}

/// <summary>The axial force, positive in compression, and the moments about the centroid of the outline.</summary>
internal record struct Resultants(double Axial, double Moment, double CrossMoment);

/// <summary>Integrates the stresses of a plane of strain over concrete and steel (平面保持の仮定).</summary>
internal sealed record PlaneSection(Profile Profile, ConcreteCurve Concrete, SteelLayer[] Steel, bool SteelDisplacesConcrete = false)
{
    private static readonly GaussLegendreRule ThickRule = new(0, 1, 6);
    private static readonly GaussLegendreRule ThinRule = new(0, 1, 2);

    public double SteelArea => Steel.Sum(layer => layer.Area);

    public PlaneSection WithSteelTimes(double factor) =>
        this with { Steel = [.. Steel.Select(layer => layer with { Area = layer.Area * factor })] };

    public Resultants Integrate(StrainPlane plane)
    {
        Resultants sum = default;
        if (plane.Curvature == 0)
        {
            sum.Axial = Concrete.StressAt(plane.Top) * Profile.Area;
        }
        else
        {
            for (int i = 1; i < Concrete.Breaks.Length; i++)
            {
                double one = (plane.Top - Concrete.Breaks[i]) / plane.Curvature;
                double other = (plane.Top - Concrete.Breaks[i - 1]) / plane.Curvature;
                AddConcrete(plane, Math.Min(one, other), Math.Max(one, other), ref sum);
            }
        }

        foreach (SteelLayer layer in Steel)
        {
            double strain = plane.At(layer.Depth);
            double force = layer.Area * (layer.Curve.StressAt(strain) - (SteelDisplacesConcrete ? Concrete.StressAt(strain) : 0));
            sum.Axial += force;
            sum.Moment += force * (Profile.CentroidDepth - layer.Depth);
            sum.CrossMoment += force * (layer.Offset - Profile.CentroidOffset);
        }

        return sum;
    }

    private void AddConcrete(StrainPlane plane, double from, double to, ref Resultants sum)
    {
        foreach (ref readonly Band band in Profile.Bands.AsSpan())
        {
            if (band.Top >= to)
            {
                return;
            }

            double top = Math.Max(from, band.Top);
            double thickness = Math.Min(to, band.Bottom) - top;
            if (thickness <= 0)
            {
                continue;
            }

            // The rule follows the band, not the strain, so that the resultants stay continuous for the root search.
            GaussLegendreRule rule = band.Thickness < Profile.Depth / 50 ? ThinRule : ThickRule;
            for (int g = 0; g < rule.Order; g++)
            {
                double depth = top + (thickness * rule.GetAbscissa(g));
                double share = (depth - band.Top) / band.Thickness;
                double load = Concrete.StressAt(plane.At(depth)) * thickness * rule.GetWeight(g);
                double force = load * band.Width(share);
                sum.Axial += force;
                sum.Moment += force * (Profile.CentroidDepth - depth);
                sum.CrossMoment += (load * band.CrossMoment(share)) - (force * Profile.CentroidOffset);
            }
        }
    }
}
