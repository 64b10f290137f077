namespace RiverSeismic.Piles;

/// <summary>The forces in each pile of a row (杭反力・杭体の断面力), in the pile's own axes.</summary>
public sealed class PileForces
{
    internal PileForces(PileRow row, SunkPile sunk, double axial, PileDiagram diagram)
    {
        Row = row;
        Sunk = sunk;
        AxialNewtons = axial;
        Diagram = diagram;
    }

    /// <summary>The type of pile.</summary>
    public Pile Pile => Row.Pile;

    /// <summary>The position of the heads along the axis.</summary>
    public Length Position => Length.FromMeters(Row.Position);

    /// <summary>The number of piles in the row.</summary>
    public int Count => Row.Count;

    /// <summary>The axial force P_N at the head, positive in compression.</summary>
    public Force Axial => Force.FromNewtons(AxialNewtons);

    /// <summary>The force P_H across the pile at its head, positive toward the positive side.</summary>
    public Force HeadShear => Force.FromNewtons(Diagram.Shears[0]);

    /// <summary>The moment M_t on the head, with the sign of the load's moment. A fixed head opposes P_H with a negative one.</summary>
    public Torque HeadMoment => Torque.FromNewtonMeters(Diagram.Moments[0]);

    /// <summary>The distances from the head at which <see cref="Moments"/> and <see cref="Shears"/> are given.</summary>
    public Series<Length> Distances => Series.FromSi<Length>(Diagram.Mesh.Stations);

    /// <summary>The bending moments along the pile.</summary>
    public Series<Torque> Moments => Series.FromSi<Torque>(Diagram.Moments);

    /// <summary>The shear forces along the pile.</summary>
    public Series<Force> Shears => Series.FromSi<Force>(Diagram.Shears);

    /// <summary>The largest moment in each segment. For a rigid slab at level 1 it covers a hinged head as well as a fixed one.</summary>
    public IReadOnlyList<Torque> PeakMoments => [.. Sunk.Bodies.Select((_, segment) => Torque.FromNewtonMeters(PeakMoment(segment)))];

    internal PileRow Row { get; }

    internal SunkPile Sunk { get; }

    internal double AxialNewtons { get; }

    internal PileDiagram Diagram { get; }

    /// <summary>The same head shear on a hinged head.</summary>
    internal PileDiagram? Hinged { get; init; }

    /// <summary>The axial force under permanent loads (N), on which the shear capacity rests.</summary>
    internal double Permanent { get; init; }

    /// <summary>What the slab puts on one pile, in the slab's axes.</summary>
    internal (double Down, double Along) OnHead
    {
        get
        {
            (double sin, double cos) = Math.SinCos(Row.Batter);
            double axial = AxialNewtons * Row.InPlane;
            return ((axial * cos) - (Diagram.Shears[0] * sin), (axial * sin) + (Diagram.Shears[0] * cos));
        }
    }

    internal double PeakMoment(int segment) => Math.Max(Diagram.PeakMoment(segment), Hinged?.PeakMoment(segment) ?? 0);

    internal double PeakShear(int segment) => Math.Max(Diagram.PeakShear(segment), Hinged?.PeakShear(segment) ?? 0);
}

/// <summary>The moment and the shear at each node of one pile, in SI units.</summary>
internal sealed record PileDiagram(PileMesh Mesh, double[] Moments, double[] Shears)
{
    public double PeakMoment(int segment) => Peak(Moments, segment);

    public double PeakShear(int segment) => Peak(Shears, segment);

    /// <summary>This diagram times a factor, plus another on the same mesh times its factor.</summary>
    public PileDiagram Combined(double factor, PileDiagram other, double otherFactor)
    {
        double[] Sum(double[] own, double[] others) => [.. own.Select((value, i) => (factor * value) + (otherFactor * others[i]))];
        return new PileDiagram(Mesh, Sum(Moments, other.Moments), Sum(Shears, other.Shears));
    }

    private double Peak(double[] values, int segment)
    {
        double peak = 0;
        for (int i = 0; i < Mesh.Segments.Length; i++)
        {
            if (Mesh.Segments[i] == segment)
            {
                peak = Math.Max(peak, Math.Max(Math.Abs(values[i]), Math.Abs(values[i + 1])));
            }
        }

        return peak;
    }
}
