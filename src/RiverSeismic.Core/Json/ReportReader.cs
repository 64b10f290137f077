namespace RiverSeismic;

/// <summary>Reads a stored report. A pass that does not follow from the stored numbers is refused.</summary>
internal static class ReportReader
{
    private const string Changed = "the file was changed after it was written";

    public static CheckReport Read(JsonItem root)
    {
        int version = root["formatVersion"].Integer();
        if (version != JsonReport.FormatVersion)
        {
            throw root["formatVersion"].Fault($"is {version}; this version of RiverSeismic.Core reads format {JsonReport.FormatVersion}");
        }

        var traces = new TraceReader(root["values"]);
        var content = new ReportContent
        {
            Title = root["title"].Text(),
            Edition = root.Optional("edition")?.Text(),
            NotVerified = root.Optional("notVerified")?.List(item => item.Text()) ?? [],
            Warnings = root["warnings"].List(ReadWarning),
            Chapters = root["chapters"].List(chapter => ReadChapter(chapter, traces)),
        };
        List<Check> checks = root["checks"].List(check => ReadCheck(check, traces));
        if (checks.DistinctBy(check => check.Id).Count() < checks.Count)
        {
            throw root["checks"].Fault("has two checks with the same id");
        }

        IEnumerable<Warning> requirements = content.Warnings.Where(warning => warning.Kind == WarningKind.UnmetRequirement);
        if (requirements.FirstOrDefault(requirement => !Requirements.IsAmong(requirement, checks)) is Warning lost)
        {
            throw root["checks"].Fault($"holds the unmet requirement {lost.Id} neither open nor closed; {Changed}");
        }

        var packages = root["packages"].List(package => (package["name"].String(), package["version"].String())).ToDictionary();
        var report = new CheckReport(content, checks, new SortedDictionary<string, string>(packages, StringComparer.Ordinal));
        return report.Verdict == root["verdict"].Word<Verdict>()
            ? report
            : throw root["verdict"].Fault($"does not follow from the checks; {Changed}");
    }

    private static Warning ReadWarning(JsonItem item)
    {
        string id = item["id"].String();
        Text message = item["message"].Text();
        WarningKind kind = item.Optional("kind")?.Word<WarningKind>() ?? WarningKind.Unstated;
        return kind == WarningKind.UnmetRequirement
            ? Warning.Unmet(id, item["title"].Text(), message, item["remedy"].Text(), item["citation"].Citation())
            : new Warning(id, message) { Kind = kind };
    }

    private static Chapter ReadChapter(JsonItem chapter, TraceReader traces) =>
        new(chapter["title"].Text(), [.. chapter["blocks"].List(block => BlockReader.Read(block, traces))]);

    private static Check ReadCheck(JsonItem item, TraceReader traces)
    {
        Traced? capacity = item.Optional("capacity") is JsonItem side ? traces.At(side["index"]) : null;
        Traced? demand = capacity is null && item.Optional("demand") is null ? null : traces.At(item["demand"]["index"]);
        var facts = new CheckFacts(item["verdict"].Word<Verdict>())
        {
            Id = item["id"].String(),
            Title = item["title"].Text(),
            Case = item.Optional("case")?.Text(),
            Citation = item.Optional("citation")?.Citation(),
            Demand = demand,
            Capacity = capacity,
            IsStrict = item["strict"].Boolean(),
            Notes = item["notes"].List(note => note.Text()),
            Details = item["details"].List(traces.At),
            IsUnmetRequirement = item.Optional("unmetRequirement")?.Boolean() ?? false,
            ClosingReason = item.Optional("closingReason")?.Text(),
        };
        bool isWronglyOpen = facts.IsUnmetRequirement && facts.Verdict != Verdict.Incomplete;
        bool isWronglyClosed = facts.ClosingReason is Text reason && (facts.Verdict != Verdict.Omitted || !Requirements.IsWritten(reason));
        if (isWronglyOpen || isWronglyClosed)
        {
            throw item.Fault($"({facts.Id}) is a requirement that is neither incomplete nor closed with a reason; {Changed}");
        }

        if (demand is not null)
        {
            RequireConsistent(item, facts, demand, traces.At(item["capacity"]["index"]));
        }

        return new Check(facts);
    }

    private static void RequireConsistent(JsonItem item, CheckFacts facts, Traced demand, Traced capacity)
    {
        TermAlgebra.Require(demand, capacity.Dimension);
        bool Shows(string side, Traced value) => TraceReader.Agree(item[side]["value"].Number(), value.SiValue / capacity.Unit.SiFactor);
        Verdict judged = Check.Judge(demand.SiValue, capacity.SiValue, facts.IsStrict);
        bool withheld = judged == Verdict.Pass && facts.Verdict == Verdict.Incomplete;
        if ((judged != facts.Verdict && !withheld) || !Shows("demand", demand) || !Shows("capacity", capacity))
        {
            throw item.Fault($"({facts.Id}) does not follow from its traced demand and capacity; {Changed}");
        }
    }
}
