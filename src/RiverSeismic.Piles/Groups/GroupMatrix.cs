using MathNet.Numerics.LinearAlgebra;

namespace RiverSeismic.Piles;

/// <summary>
/// A rigid slab on elastic piles, by the displacement method (変位法). Its unknowns are those of the Note: the sway δ_x,
/// the settlement δ_y, and the rotation α that lowers the positive side.
/// </summary>
internal sealed class GroupMatrix
{
    private readonly PileGroup group;
    private readonly PlanAxis axis;
    private readonly SoilState state;
    private readonly Matrix<double> stiffness = Matrix<double>.Build.Dense(3, 3);

    public GroupMatrix(PileGroup group, PlanAxis axis, SoilState state)
    {
        (this.group, this.axis, this.state) = (group, axis, state);
        foreach (PileRow row in group.Rows(axis))
        {
            Matrix<double> toPile = ToPile(row);
            stiffness += row.Count * toPile.TransposeThisAndMultiply(HeadStiffness(row) * toPile);
        }
    }

    public FoundationSprings Springs()
    {
        PileSprings[] each = [.. group.Types.Select(pile => group.Springs(pile, state))];
        Traced[] inputs = [.. each.SelectMany(pile => new Traced[] { pile.Axial, pile.Lateral, pile.Coupling, pile.Rotational })];
        return new FoundationSprings(stiffness, Cite.Weir("3.2.3(2)"), inputs);
    }

    public FoundationState Solve(BaseLoads loads, double coefficient, double height)
    {
        Vector<double> movement = stiffness.Solve(
            Vector<double>.Build.Dense([loads.Horizontal.Newtons, loads.Vertical.Newtons, loads.Moment.NewtonMeters]));
        PileForces ForcesIn(PileRow row)
        {
            Vector<double> head = HeadStiffness(row) * (ToPile(row) * movement);
            PileSprings springs = group.Springs(group.TypeOf(row), state);
            return new PileForces(row, group.TypeOf(row), head[1] / row.InPlane, springs.Diagram(head[0], head[2]))
            {
                Hinged = springs.Diagram(head[0], 0),
            };
        }

        return new FoundationState(loads, coefficient, movement[0], movement[2], height) { Piles = [.. group.Rows(axis).Select(ForcesIn)] };
    }

    /// <summary>From the slab's movement to that of a head: across the pile, along it, and its turn.</summary>
    private static Matrix<double> ToPile(PileRow row)
    {
        (double sin, double cos) = Math.SinCos(row.Batter);
        return Matrix<double>.Build.DenseOfRowArrays([cos, -sin, -sin * row.Position], [sin, cos, cos * row.Position], [0, 0, 1]);
    }

    private Matrix<double> HeadStiffness(PileRow row)
    {
        PileSprings pile = group.Springs(group.TypeOf(row), state);
        return Matrix<double>.Build.DenseOfRowArrays(
            [pile.Lateral.SiValue, 0, -pile.Coupling.SiValue],
            [0, pile.Axial.SiValue * row.InPlane * row.InPlane, 0],
            [-pile.Coupling.SiValue, 0, pile.Rotational.SiValue]);
    }
}
