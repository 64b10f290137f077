using RiverSeismic.Piles;

namespace RiverSeismic.Checks.Gate;

/// <summary>The punching of a pier through an elastic slab (2.9), which a beam in each direction does not show.</summary>
internal static class PunchingRule
{
    private static readonly Text AsRigid = new(
        "The reactions are those of a rigid slab, which puts more of them outside the section.", "照査断面より外側の反力が大きくなる剛体床版の反力分布を用いる。");

    private static readonly Text IsRigid = new("The slab is rigid, and is checked with the foundation.", "剛体床版であり、基礎とあわせて照査する。");
    private static readonly Text NoReactions = new("The reactions under the slab were not found.", "床版下面の反力が得られていない。");

    public static Rule<GateResponse> Standard { get; } = Rule.ForEach<GateResponse>("gate.punching", Checks)
        .Titled("Punching of the pier through the elastic slab", "弾性床版の堰柱周りの押抜きせん断")
        .Citing(Clauses.Section("2.9"))
        .When(response => response.HasElasticSlab, IsRigid);

    private static IEnumerable<Check> Checks(GateResponse response) =>
        response.Structure.Piers.Count > 1 ? SharedSlabPunching.Checks(response) : OfLonePier(response);

    private static IEnumerable<Check> OfLonePier(GateResponse response) => response.AsRigidSlab is not FoundationResponse rigid
        ? [Check.Incomplete(NoReactions)]
        :
        [
            .. AtLevel("l1", new Text("level 1", "レベル1"), [.. rigid.Level1.Select(each => (each.Case, each.Slab))]),
            .. AtLevel("l2", new Text("level 2", "レベル2"), [.. rigid.Level2.Select(each => (each.Case, each.Slab))]),
        ];

    private static IEnumerable<Check> AtLevel(string id, Text level, (FoundationLoadCase Case, SlabResponse? Slab)[] results) =>
        from direction in Enum.GetValues<GateDirection>()
        from check in Worst.ByMember(results.Where(each => each.Case.Id == direction.ToId()).Select(each =>
            new Candidate(null, each.Slab?.Punching.WithNote(AsRigid) ?? Check.Incomplete(NoReactions), each.Case.Title!)))
        select check.At(direction.ToId(), direction.ToText()).At(id, level);
}
