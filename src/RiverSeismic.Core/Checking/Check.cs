namespace RiverSeismic;

/// <summary>
/// One verification (照査): a demand against a capacity, or a condition. A <see cref="Rule{TResponse}"/> gives it its id.
/// Values are compared with their signs, so pass the magnitude where that is what is limited.
/// </summary>
public sealed class Check
{
    private static readonly Text NotANumber = new("The demand or the capacity is not a finite number.", "応答値または制限値が有限の数値ではない。");

    internal Check(CheckFacts facts) => Facts = facts;

    /// <summary>The stable id: the rule's, then the case's, such as <c>gate.residual.flow.l2-2</c>.</summary>
    public string Id => Facts.Id;

    /// <summary>What is verified.</summary>
    public Text Title => Facts.Title ?? Facts.Id;

    /// <summary>The direction, motion, member or position, where a rule makes several checks.</summary>
    public Text? Case => Facts.Case;

    /// <summary>The outcome.</summary>
    public Verdict Verdict => Facts.Verdict;

    /// <summary>The side that must be the smaller, or null if the check compares no numbers.</summary>
    public Traced? Demand => Facts.Demand;

    /// <summary>The side that must be the larger, or null if the check compares no numbers.</summary>
    public Traced? Capacity => Facts.Capacity;

    /// <summary>Whether a demand equal to the capacity fails.</summary>
    public bool IsStrict => Facts.IsStrict;

    /// <summary>Demand over capacity, or null where that has no meaning: no numbers, or a capacity of zero or less.</summary>
    public double? Ratio =>
        Demand is not null && Capacity is { SiValue: > 0 and < double.PositiveInfinity } && double.IsFinite(Quotient) ? Quotient : null;

    /// <summary>The clause that demands, or waives, the check.</summary>
    public Citation? Citation => Facts.Citation;

    /// <summary>Remarks, among them the reason for an omitted or incomplete verdict.</summary>
    public IReadOnlyList<Text> Notes => Facts.Notes;

    /// <summary>Further traced values that explain the check.</summary>
    public IReadOnlyList<Traced> Details => Facts.Details;

    /// <summary>
    /// Whether it is incomplete only for want of something required, so that <see cref="CheckReport.Close"/> can close it.
    /// </summary>
    public bool IsUnmetRequirement => Facts.IsUnmetRequirement;

    /// <summary>The engineer's reason, if this is a requirement that was closed. Its verdict is then omitted.</summary>
    public Text? ClosingReason => Facts.ClosingReason;

    internal CheckFacts Facts { get; }

    internal IEnumerable<Traced> Values => new[] { Demand, Capacity }.OfType<Traced>().Concat(Details);

    private double Quotient => (Demand?.SiValue ?? double.NaN) / (Capacity?.SiValue ?? double.NaN);

    /// <summary>Passes if the demand does not exceed the capacity.</summary>
    public static Check AtMost<T>(Traced<T> demand, Traced<T> capacity)
        where T : struct => Compare(demand, capacity, isStrict: false);

    /// <inheritdoc cref="AtMost{T}(Traced{T}, Traced{T})"/>
    public static Check AtMost<T>(Traced<T> demand, T capacity)
        where T : struct => AtMost(demand, Limit(capacity));

    /// <inheritdoc cref="AtMost{T}(Traced{T}, Traced{T})"/>
    public static Check AtMost<T>(T demand, Traced<T> capacity)
        where T : struct => AtMost(Found(demand), capacity);

    /// <inheritdoc cref="AtMost{T}(Traced{T}, Traced{T})"/>
    public static Check AtMost<T>(T demand, T capacity)
        where T : struct => AtMost(Found(demand), Limit(capacity));

    /// <summary>Passes if the value reaches the minimum. The minimum is then the demand, and the value the capacity.</summary>
    public static Check AtLeast<T>(Traced<T> value, Traced<T> minimum)
        where T : struct => AtMost(minimum, value);

    /// <inheritdoc cref="AtLeast{T}(Traced{T}, Traced{T})"/>
    public static Check AtLeast<T>(Traced<T> value, T minimum)
        where T : struct => AtLeast(value, Limit(minimum));

    /// <inheritdoc cref="AtLeast{T}(Traced{T}, Traced{T})"/>
    public static Check AtLeast<T>(T value, T minimum)
        where T : struct => AtLeast(Found(value), Limit(minimum));

    /// <summary>Passes if the demand stays strictly below the capacity, as in "does not reach yield".</summary>
    public static Check Below<T>(Traced<T> demand, Traced<T> capacity)
        where T : struct => Compare(demand, capacity, isStrict: true);

    /// <summary>Passes if the condition holds. The finding says what was found.</summary>
    public static Check That(bool condition, Text finding) =>
        new Check(new CheckFacts(condition ? Verdict.Pass : Verdict.Fail)).WithNote(finding);

    /// <summary>A check that the cited clause lets be left out.</summary>
    public static Check Omitted(Text reason, Citation clause) => new Check(new CheckFacts(Verdict.Omitted)).WithNote(reason).Citing(clause);

    /// <summary>A check that could not be made.</summary>
    public static Check Incomplete(Text reason) => new Check(new CheckFacts(Verdict.Incomplete)).WithNote(reason);

    /// <summary>A required check that was not made. The reason says what to give. It is incomplete, and can be closed.</summary>
    public static Check Unmet(Text reason) =>
        new Check(new CheckFacts(Verdict.Incomplete) { IsUnmetRequirement = true }).WithNote(reason);

    /// <summary>Names the case, such as <c>flow.l2-2</c>. Calls add up, from the general to the particular.</summary>
    public Check At(string caseId, Text? title = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(caseId);
        title ??= caseId;
        return new Check(Facts with { Id = CheckFacts.JoinIds(Id, caseId), Case = Case is null ? title : Text.Join(Case, title) });
    }

    /// <summary>Cites a clause, in place of the rule's.</summary>
    public Check Citing(Citation citation) => new(Facts with { Citation = citation ?? throw new ArgumentNullException(nameof(citation)) });

    /// <summary>Adds a remark.</summary>
    public Check WithNote(Text note) => new(Facts with { Notes = [.. Notes, note ?? throw new ArgumentNullException(nameof(note))] });

    /// <summary>Adds traced values that explain the check.</summary>
    public Check WithDetails(params Traced[] details) => new(Facts with { Details = [.. Details, .. details] });

    /// <summary>Keeps the numbers but withholds a pass or an omission, which becomes incomplete. A failure stays one.</summary>
    /// <remarks>The engineer cannot close a doubt.</remarks>
    public Check InDoubt(Text reason) => Withheld(reason, isRequirement: false);

    /// <summary>
    /// Keeps the numbers but withholds a pass until something is given, which the reason names. The check becomes an unmet
    /// requirement, unless it has failed or is in doubt.
    /// </summary>
    public Check Requiring(Text reason) =>
        Withheld(reason, isRequirement: IsUnmetRequirement || Verdict is Verdict.Pass or Verdict.Omitted);

    /// <summary>The id, the verdict and both sides.</summary>
    public override string ToString() => ReportText.Line(this);

    internal static Verdict Judge(double demand, double capacity, bool isStrict)
    {
        if (!double.IsFinite(demand) || !double.IsFinite(capacity))
        {
            return Verdict.Incomplete;
        }

        return demand < capacity || (demand == capacity && !isStrict) ? Verdict.Pass : Verdict.Fail;
    }

    private static Check Compare(Traced demand, Traced capacity, bool isStrict)
    {
        ArgumentNullException.ThrowIfNull(demand);
        ArgumentNullException.ThrowIfNull(capacity);
        Verdict verdict = Judge(demand.SiValue, capacity.SiValue, isStrict);
        var check = new Check(new CheckFacts(verdict) { Demand = demand, Capacity = capacity, IsStrict = isStrict });
        return verdict == Verdict.Incomplete ? check.WithNote(NotANumber) : check;
    }

    private static Traced<T> Found<T>(T value)
        where T : struct => Traced.Input("x", value, new Text("Value", "照査値"));

    private static Traced<T> Limit<T>(T value)
        where T : struct => Traced.Input("x_lim", value, new Text("Limit", "制限値"));

    private Check Withheld(Text reason, bool isRequirement)
    {
        Verdict verdict = Verdict == Verdict.Fail ? Verdict.Fail : Verdict.Incomplete;
        return new Check(Facts with { Verdict = verdict, IsUnmetRequirement = isRequirement, ClosingReason = null }).WithNote(reason);
    }
}
