using RiverSeismic.SoilStructure;

namespace RiverSeismic.Checks.IntakePit;

/// <summary>The rule set for an intake pit.</summary>
public static class IntakePitRules
{
    private static readonly Text NoCase = new("The time history gave no state to check.", "時刻歴解析の結果が得られていない。");
    private static readonly Text Unfinished = new("The time history is incomplete.", "時刻歴解析が完了していない。");

    private static readonly Text NoRuleForPanels = new(
        "The source has no rule for a wall in the plane of the section. Verify it under the shear in BoxState.InPlaneWalls.",
        "面内壁の照査方法は出典に示されていない。BoxState.InPlaneWalls のせん断力に対して別途照査すること。");

    /// <summary>Chapter 5 of the JSCE example: the pit does not collapse, in bending or in shear.</summary>
    public static RuleSet<IntakePitResponse> Standard { get; } = new(
        Make("pit.yield", Cite.Clause("5(1)"), new Text("Yield of a section", "断面降伏"), Yields),
        Make("pit.drift", Cite.Equation("5-1"), new Text("Storey drift", "層間変形角"), Drifts),
        Make("pit.shear", Cite.Equation("5-6"), new Text("Shear capacity", "せん断耐力"), Shears),
        Make("pit.piles", new Citation(Sources.PumpStationGuideline2024, "5.5.2"), new Text("Piles", "杭"), Piles)
            .When(response => response.Block.Box.Foundation is BoxOnPiles, new Text("The pit has no piles.", "杭基礎ではない。")));

    private static Rule<IntakePitResponse> Make(
        string id, Citation clause, Text title, Func<IntakePitResponse, IEnumerable<Check>> checks) =>
        Rule.ForEach<IntakePitResponse>(id, response => response.TimeHistory switch
            {
                { Cases.Count: 0 } => [Check.Incomplete(NoCase)],
                { IsComplete: true } => checks(response),
                _ => checks(response).Select(check => check.InDoubt(Unfinished)),
            })
            .Titled(title.English, title.Japanese)
            .Citing(clause);

    private static IEnumerable<Check> Yields(IntakePitResponse response)
    {
        if (response.Block.ElasticMembers.Count == 0)
        {
            var allowed = new Text("No member is required to stay below yield. See the yield map.", "降伏を許容しない部材の指定はない。断面降伏状況図を参照。");
            return [Check.Omitted(allowed, Cite.Clause("1"))];
        }

        return response.TimeHistory.Members.Select((member, index) => (Member: member, Index: index))
            .Where(each => response.Block.MustNotYield(each.Member))
            .Select(each => MemberYield.Verify(response, each.Index).At(each.Member.Id, each.Member.Name));
    }

    private static IEnumerable<Check> Drifts(IntakePitResponse response) => response.Block.Box.Storeys.Select((_, i) =>
        StoreyLimit.Verify(response, i).At(FormattableString.Invariant($"storey{i + 1}"), new Text($"Storey {i + 1}", $"第{i + 1}層")));

    private static IEnumerable<Check> Shears(IntakePitResponse response)
    {
        foreach (ShearFinding found in response.Shears)
        {
            string distance = Numbers.Format(Math.Round(found.Forces.Distance.Meters, 3));
            Check check = CoarseMesh.Qualify(found.Check, response.TimeHistory.Warnings);
            yield return check.At(found.Member.Id, found.Member.Name).WithNote(new Text(
                $"Per metre of block, {distance} m from the member's start; {found.State.Title.English}.",
                $"奥行き1m当たり、部材始端から {distance} m の位置（{found.State.Title.Japanese}）。"));
        }

        foreach (InPlaneWallResponse panel in response.TimeHistory.Cases[0].InPlaneWalls)
        {
            yield return Check.Unmet(NoRuleForPanels).At(panel.Id, panel.Name);
        }
    }

    private static IEnumerable<Check> Piles(IntakePitResponse response) => response.TimeHistory.Cases
        .SelectMany(state => state.Piles!.Verify().Select(check => check.WithNote(state.Title)))
        .GroupBy(check => check.Id)
        .Select(Worst.Of);
}
