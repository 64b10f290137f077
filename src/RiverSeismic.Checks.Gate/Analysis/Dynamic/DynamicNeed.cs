namespace RiverSeismic.Checks.Gate;

/// <summary>
/// The two tests of 2.5 in one direction. A long period, or much mass in the higher modes, means that one degree of freedom cannot
/// stand for the structure, which must then be verified dynamically.
/// </summary>
internal sealed class DynamicNeed
{
    public DynamicNeed(GateOptions options, GateDirection direction, IReadOnlyList<Vibration> vibrations)
    {
        Citation clause = Clauses.Section("2.5");
        Vibration? heaviest = vibrations.MaxBy(vibration => vibration.HigherModeShare);
        double longest = vibrations.Select(each => Math.Max(each.FirstMode.Period.Seconds, each.Period.SiValue)).DefaultIfEmpty().Max();
        var shareTitle = new Text("Effective mass of the higher modes above the slab", "高次モードの床版より上の有効質量比");
        Share = Traced.Computed("m_h", heaviest?.HigherModeShare ?? 0, clause, shareTitle.With(direction.ToText())).ShownIn(Units.Percent);
        var periodTitle = new Text("Longest natural period", "最も長い固有周期");
        Period = Traced.Computed("T_max", Duration.FromSeconds(longest), clause, periodTitle.With(direction.ToText()));
        ShareLimit = options.HigherModeLimit();
        PeriodLimit = options.PeriodLimit();
    }

    public Traced<double> Share { get; }

    public Traced<double> ShareLimit { get; }

    public Traced<Duration> Period { get; }

    public Traced<Duration> PeriodLimit { get; }

    public bool IsNeeded => HasHigherModes || HasLongPeriod;

    /// <summary>Whether only the user's own limits spare the structure a dynamic verification.</summary>
    public bool IsSparedByGivenLimits =>
        !IsNeeded && (Share.SiValue >= ShareLimit.DerivedSiValue || Period.SiValue >= PeriodLimit.DerivedSiValue);

    /// <summary>Both tests with their numbers, and what follows.</summary>
    public Text Finding
    {
        get
        {
            (string share, string shareLimit) =
                (Numbers.Format(Math.Round(100 * Share.SiValue, 1)), Numbers.Format(100 * ShareLimit.SiValue));
            (string period, string periodLimit) = (Numbers.Format(Math.Round(Period.SiValue, 3)), Numbers.Format(PeriodLimit.SiValue));
            Text outcome = IsNeeded
                ? new("Clause 2.5 requires a dynamic verification.", "2.5 により動的照査法による照査が必要である。")
                : new("By these limits, clause 2.5 requires no dynamic verification.", "この判定値によれば、2.5 の動的照査法を要する条件には該当しない。");
            return new Text(
                $"The higher modes move {share} % of the mass above the slab (limit {shareLimit} %), "
                    + $"and the longest period is {period} s (limit {periodLimit} s). {outcome.English}",
                $"高次モードの床版より上の有効質量比は {share} %（判定値 {shareLimit} %）、最も長い固有周期は {period} s（判定値 {periodLimit} s）である。"
                    + outcome.Japanese);
        }
    }

    private bool HasHigherModes => Share.SiValue >= ShareLimit.SiValue;

    private bool HasLongPeriod => Period.SiValue >= PeriodLimit.SiValue;
}
