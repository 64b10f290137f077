using RiverSeismic.FrameFem;
using RiverSeismic.Piles;

namespace RiverSeismic.SoilStructure;

/// <summary>The piles of a box in one state.</summary>
public sealed class BoxPileResponse
{
    private readonly EmbeddedPiles piles;
    private readonly ModelState state;
    private readonly bool isNonlinear;

    internal BoxPileResponse(EmbeddedPiles piles, ModelState state, Length headDisplacement, bool isNonlinear)
    {
        this.piles = piles;
        this.state = state;
        this.isNonlinear = isNonlinear;
        HeadDisplacement = headDisplacement;
    }

    /// <summary>The forces in one pile of each row, from left to right.</summary>
    public IReadOnlyList<PileForces> Rows => piles.Read(state);

    /// <summary>The largest horizontal displacement of a head (杭頭変位), to the right of the free field at its depth.</summary>
    public Length HeadDisplacement { get; }

    internal IReadOnlyList<Warning> Warnings => piles.Warnings;

    /// <summary>
    /// The checks of <see cref="EmbeddedPiles.CheckLevel1"/> in a level 1 response, and of <see cref="EmbeddedPiles.CheckLevel2"/> in a
    /// level 2 one.
    /// </summary>
    public IReadOnlyList<Check> Verify() => isNonlinear ? piles.CheckLevel2(state) : piles.CheckLevel1(state);

    internal IReadOnlyList<double> Demands() => piles.Demands(state);

    internal IReadOnlyList<Block> ConditionBlocks() => piles.ToBlocks();

    internal IReadOnlyList<Block> ToBlocks(Text title) => piles.ToBlocks(title, state);
}
