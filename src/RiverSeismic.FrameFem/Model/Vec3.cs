using System.Runtime.CompilerServices;

namespace RiverSeismic.FrameFem;

/// <summary>A vector of three SI doubles.</summary>
internal readonly record struct Vec3(double X, double Y, double Z)
{
    public static Vec3 UnitX => new(1, 0, 0);

    public static Vec3 UnitY => new(0, 1, 0);

    public static Vec3 UnitZ => new(0, 0, 1);

    public double Length => Math.Sqrt(Dot(this));

    public double this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator +(Vec3 a, Vec3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator -(Vec3 a, Vec3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator -(Vec3 a) => new(-a.X, -a.Y, -a.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator *(double factor, Vec3 a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 Read(ReadOnlySpan<double> values, int start) => new(values[start], values[start + 1], values[start + 2]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(Vec3 other) => X * other.X + Y * other.Y + Z * other.Z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 Cross(Vec3 other) => new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 Normalised() => 1 / Length * this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddTo(Span<double> values, int start)
    {
        values[start] += X;
        values[start + 1] += Y;
        values[start + 2] += Z;
    }
}

/// <summary>Right-handed unit axes, given in global coordinates.</summary>
internal readonly record struct Triad(Vec3 X, Vec3 Y, Vec3 Z)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 ToLocal(Vec3 global) => new(X.Dot(global), Y.Dot(global), Z.Dot(global));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 ToGlobal(Vec3 local) => local.X * X + local.Y * Y + local.Z * Z;
}
