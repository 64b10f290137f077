namespace RiverSeismic.Ground;

/// <summary>How damping enters the shear modulus (複素せん断剛性). Programs differ in this.</summary>
public enum ComplexModulus
{
    /// <summary>G·((1 − 2h²) + 2ih·√(1 − h²)), whose size is G, as in SHAKE91.</summary>
    Shake91 = 1,

    /// <summary>G·(1 + 2ih), as in the first SHAKE and in DEEPSOIL.</summary>
    Hysteretic,
}
