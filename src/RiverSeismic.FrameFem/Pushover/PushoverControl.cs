namespace RiverSeismic.FrameFem;

/// <summary>What a pushover raises in equal steps (増分制御), and how far.</summary>
public sealed class PushoverControl
{
    private PushoverControl(double target) =>
        Target = target != 0 && double.IsFinite(target)
            ? target
            : throw new InvalidInputException(
                FormattableString.Invariant($"The target of a pushover is {target}; it must be finite, and not zero."));

    /// <summary>The load factor, or the travel in metres.</summary>
    internal double Target { get; }

    internal Node? Node { get; private init; }

    internal Node? RelativeTo { get; private init; }

    internal Direction Direction { get; private init; }

    internal bool FollowsArc { get; private init; }

    /// <summary>Raises the load factor to the given value (荷重増分法). It cannot pass a peak, and finds no equilibrium there.</summary>
    public static PushoverControl ByLoad(double loadFactor) => new(loadFactor);

    /// <summary>Moves a node (変位増分法) from where the held stages left it. It passes peaks and plastic mechanisms.</summary>
    /// <param name="node">The node.</param>
    /// <param name="direction">The direction of its movement.</param>
    /// <param name="travel">How far it moves.</param>
    /// <param name="relativeTo">A node whose movement is subtracted, so that a drift is controlled.</param>
    public static PushoverControl ByDisplacement(Node node, Direction direction, Length travel, Node? relativeTo = null) =>
        new(travel.Meters) { Node = node ?? throw new ArgumentNullException(nameof(node)), Direction = direction, RelativeTo = relativeTo };

    /// <summary>
    /// Follows the path by its length (弧長法) until a node has moved as far as given. It also passes points at which the node turns
    /// back. The first step moves the node by its share of the travel, and the others are as long as the first. Watch the
    /// elements that soften, so that the path turns at their corners instead of unloading them.
    /// </summary>
    public static PushoverControl ByArcLength(Node node, Direction direction, Length travel) =>
        new(travel.Meters) { Node = node ?? throw new ArgumentNullException(nameof(node)), Direction = direction, FollowsArc = true };

    /// <summary>The controlled displacement as weights on the unknowns and on the load factor, which may move supports.</summary>
    internal double[] Weights(Structure structure)
    {
        FemModel model = structure.Model;
        Vec3 direction = model.Translation(Direction);
        var weights = new double[structure.EquationCount + 1];
        List<SlotTerm> slots = [.. model.Own(Node!).Along(direction), .. RelativeTo is null ? [] : model.Own(RelativeTo).Along(-direction)];
        foreach (SlotTerm slot in slots)
        {
            foreach (SlotTerm term in structure.Constraints.Row(slot.Slot))
            {
                int support = term.Slot - structure.EquationCount;
                double weight = slot.Factor * term.Factor;
                weights[Math.Min(term.Slot, structure.EquationCount)] +=
                    support < 0 ? weight : weight * structure.Loads[^1].Supports[support];
            }
        }

        return weights;
    }
}
