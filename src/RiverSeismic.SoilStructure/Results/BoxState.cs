using RiverSeismic.Piles;

namespace RiverSeismic.SoilStructure;

/// <summary>A box in one loaded state: at rest, or at rest plus the earthquake in one direction or at one instant.</summary>
public sealed class BoxState
{
    internal BoxState(string id, Text title) => (Id, Title) = (id, title);

    /// <summary>A stable id, such as <c>rest</c>, <c>plus</c> or <c>minus.liquefied</c>.</summary>
    public string Id { get; }

    /// <summary>The name in reports.</summary>
    public Text Title { get; }

    /// <summary>The members, in the order of <see cref="BoxResponse.Members"/>.</summary>
    public IReadOnlyList<MemberResponse> Members { get; internal init; } = [];

    /// <summary>The storeys, from the bottom up.</summary>
    public IReadOnlyList<StoreyDrift> Storeys { get; internal init; } = [];

    /// <summary>The cells that have in-plane walls.</summary>
    public IReadOnlyList<InPlaneWallResponse> InPlaneWalls { get; internal init; } = [];

    /// <summary>What the whole block puts on the ground at the centre of the underside of its base. It is null on piles.</summary>
    public BaseLoads? BaseLoads { get; internal init; }

    /// <summary>The piles, or null on a spread foundation.</summary>
    public BoxPileResponse? Piles { get; internal init; }

    /// <summary>Whether the ground's constants were reduced for liquefaction.</summary>
    public bool IsLiquefied { get; internal init; }

    /// <summary>The part of the faces in contact on which the ground slips or is at its passive limit. Static cases only.</summary>
    internal double SlippingShare { get; init; }

    /// <summary>The member with this id, such as <c>storey1.wall2</c>. An unknown id is an error.</summary>
    public MemberResponse this[string memberId] =>
        Members.FirstOrDefault(response => response.Member.Id == memberId)
        ?? throw new KeyNotFoundException(
            $"No member has the id {memberId}. The ids are: {string.Join(", ", Members.Select(response => response.Member.Id))}.");
}
