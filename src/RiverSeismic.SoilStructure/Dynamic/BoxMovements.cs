namespace RiverSeismic.SoilStructure;

/// <summary>The movements of a box at one step of a time history, for <see cref="BoxDynamicOptions.Watches"/>.</summary>
public sealed class BoxMovements
{
    private readonly BoxGrid grid;
    private readonly Movement[] now;
    private readonly Movement[] atRest;

    internal BoxMovements(BoxGrid grid, Movement[] now, Movement[] atRest) => (this.grid, this.now, this.atRest) = (grid, now, atRest);

    /// <summary>The movement in the earthquake of a member, such as <c>slab1.span2</c>, at a distance from its start.</summary>
    /// <exception cref="InvalidInputException">No member has the id, or the distance is not on it.</exception>
    public Movement At(string memberId, Length distance)
    {
        MemberGrid member = grid.Members.FirstOrDefault(divided => divided.Member.Id == memberId)
            ?? throw new InvalidInputException($"A watch asks for the member {memberId}, which the box does not have.");
        Movement[] moved = Array.ConvertAll(member.Nodes, node =>
            new Movement(now[node].U - atRest[node].U, now[node].V - atRest[node].V, now[node].Theta - atRest[node].Theta));
        return new MemberResponse(member, [], moved).MovementAt(distance);
    }
}
