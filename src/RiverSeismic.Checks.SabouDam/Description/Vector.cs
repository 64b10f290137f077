namespace RiverSeismic.Checks.SabouDam;

/// <summary>A position, force or moment in SI units: x downstream, y across the valley, z up.</summary>
internal readonly record struct Vector(double X, double Y, double Z)
{
    public static Vector Downstream => new(1, 0, 0);

    public static Vector Across => new(0, 1, 0);

    public static Vector Down => new(0, 0, -1);

    public double Size => Math.Sqrt((X * X) + (Y * Y) + (Z * Z));

    public Vector Unit => 1 / Size * this;

    public static Vector operator +(Vector a, Vector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vector operator -(Vector a, Vector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vector operator *(double factor, Vector a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    public Vector Cross(Vector other) => new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));
}
