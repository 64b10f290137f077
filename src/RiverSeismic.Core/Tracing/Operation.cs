namespace RiverSeismic;

/// <summary>What a <see cref="Term"/> does with its operands.</summary>
public enum Operation
{
    /// <summary>A plain number, with no operands.</summary>
    Number,

    /// <summary>A named value: the term is a <see cref="Traced"/>.</summary>
    Symbol,

    /// <summary>The sum of two or more operands.</summary>
    Add,

    /// <summary>The first operand less the second.</summary>
    Subtract,

    /// <summary>The product of two operands.</summary>
    Multiply,

    /// <summary>The first operand over the second.</summary>
    Divide,

    /// <summary>The operand with its sign changed.</summary>
    Negate,

    /// <summary>The first operand to the power of the second.</summary>
    Power,

    /// <summary>The square root.</summary>
    Sqrt,

    /// <summary>The absolute value.</summary>
    Abs,

    /// <summary>The least operand.</summary>
    Min,

    /// <summary>The greatest operand.</summary>
    Max,

    /// <summary>The sine.</summary>
    Sin,

    /// <summary>The cosine.</summary>
    Cos,

    /// <summary>The tangent.</summary>
    Tan,

    /// <summary>The arc sine.</summary>
    Asin,

    /// <summary>The arc cosine.</summary>
    Acos,

    /// <summary>The arc tangent.</summary>
    Atan,

    /// <summary>The exponential.</summary>
    Exp,

    /// <summary>The natural logarithm.</summary>
    Ln,

    /// <summary>The common logarithm.</summary>
    Log10,

    /// <summary>The first operand rounded half up to as many decimals as the second.</summary>
    Round,

    /// <summary>The operand as a pure number of <see cref="Term.Unit"/>.</summary>
    InUnit,

    /// <summary>The operand, a pure number, taken as so many of <see cref="Term.Unit"/>.</summary>
    WithUnit,
}
