using MathNet.Numerics.LinearAlgebra;
using RiverSeismic.FrameFem;

namespace RiverSeismic.Piles;

/// <summary>
/// The stiffness of a foundation at the centre of its slab's base, in one vertical plane (基礎のばね定数). The signs are the Note's:
/// settlement is positive, and so is the rotation that lowers the positive side.
/// </summary>
public sealed class FoundationSprings
{
    internal FoundationSprings(Matrix<double> matrix, Citation source, params Traced[] inputs)
    {
        Traced<T> Entry<T>(string symbol, T value, string english, string japanese)
            where T : struct => Traced.Computed(symbol, value, source, new Text(english, japanese), inputs);

        Horizontal = Entry("A_xx", SpringStiffness.FromNewtonsPerMeter(matrix[0, 0]), "Horizontal spring", "水平ばね定数");
        Vertical = Entry("A_yy", SpringStiffness.FromNewtonsPerMeter(matrix[1, 1]), "Vertical spring", "鉛直ばね定数");
        Rotational = Entry("A_αα", RotationalStiffness.FromNewtonMetersPerRadian(matrix[2, 2]), "Rotational spring", "回転ばね定数");
        HorizontalRotational = Entry("A_xα", Force.FromNewtons(matrix[0, 2]), "Coupling of sway and rotation", "水平・回転の連成ばね定数");
        VerticalRotational = Entry("A_yα", Force.FromNewtons(matrix[1, 2]), "Coupling of settlement and rotation", "鉛直・回転の連成ばね定数");
        HorizontalVertical =
            Entry("A_xy", SpringStiffness.FromNewtonsPerMeter(matrix[0, 1]), "Coupling of sway and settlement", "水平・鉛直の連成ばね定数");
    }

    /// <summary>A_xx.</summary>
    public Traced<SpringStiffness> Horizontal { get; }

    /// <summary>A_yy.</summary>
    public Traced<SpringStiffness> Vertical { get; }

    /// <summary>A_αα.</summary>
    public Traced<RotationalStiffness> Rotational { get; }

    /// <summary>A_xα, per radian. It is negative for vertical piles.</summary>
    public Traced<Force> HorizontalRotational { get; }

    /// <summary>A_yα, per radian.</summary>
    public Traced<Force> VerticalRotational { get; }

    /// <summary>A_xy.</summary>
    public Traced<SpringStiffness> HorizontalVertical { get; }

    /// <summary>The vertical subgrade reaction k_V under a spread base or a caisson (鉛直方向地盤反力係数). It is null for piles.</summary>
    public Traced<SubgradeModulus>? BaseModulus { get; internal init; }

    /// <summary>The shear subgrade reaction k_S under a spread base or a caisson (せん断地盤反力係数). It is null for piles.</summary>
    public Traced<SubgradeModulus>? BaseShearModulus { get; internal init; }

    /// <summary>The same springs in the axes of a plane frame, with y up and rotation anticlockwise.</summary>
    public FoundationStiffness Stiffness => new()
    {
        Horizontal = Horizontal,
        Vertical = Vertical,
        Rotational = Rotational,
        HorizontalRotational = -HorizontalRotational.Value,
        VerticalRotational = VerticalRotational,
        HorizontalVertical = HorizontalVertical.Value * -1,
    };

    /// <summary>The springs as a calculation, for a report.</summary>
    public Calculation ToCalculation(Text title) =>
        new(title, Horizontal, Vertical, Rotational, HorizontalRotational, VerticalRotational, HorizontalVertical);
}
