namespace RiverSeismic.Piles;

/// <summary>How a pile is installed (杭の施工法), which decides its skin friction, tip resistance and axial spring.</summary>
public enum PileMethod
{
    /// <summary>Driven with a hammer (打込み杭・打撃工法).</summary>
    Driven = 1,

    /// <summary>Cast in place (場所打ち杭).</summary>
    CastInPlace,

    /// <summary>Sunk by inner excavation, with a cement-milk toe (中掘り杭・セメントミルク噴出攪拌方式).</summary>
    InnerExcavation,
}
