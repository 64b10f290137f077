using RiverSeismic.Ground;

namespace RiverSeismic.Piles;

/// <summary>The part of one layer between two depths (m), with its factor D_E, or null where that reduces nothing.</summary>
internal readonly record struct SoilSlice(Stratum Stratum, double Top, double Bottom, Traced<double>? Reduction)
{
    public double Thickness => Bottom - Top;

    public bool IsClay => Stratum.Layer.Kind == SoilKind.Clay;

    /// <summary>Whether the N value is below that of a good bearing layer (良質な支持層).</summary>
    public bool IsWeak => Stratum.Layer.Kind != SoilKind.Rock && Stratum.Layer.NValue < (IsClay ? 20 : 30);

    /// <summary>Whether the layer is rock, or a measured N value shows it to be good. An untested layer is neither good nor weak.</summary>
    public bool IsGood => Stratum.Layer.Kind == SoilKind.Rock
        || (Stratum.Layer.NValue is not null && !IsWeak && !Stratum.Layer.Estimated.HasFlag(SoilProperties.NValue));

    public Term Reduced(Term value) => Reduction is null ? value : Reduction * value;

    public string Symbol(string stem) => FormattableString.Invariant($"{stem}{Stratum.Number}");

    public Text Title(string english, string japanese) => new($"Layer {Stratum.Number}: {english}", $"第{Stratum.Number}層の{japanese}");
}
