using RiverSeismic.Sections;

namespace RiverSeismic.Checks.Gate;

/// <summary>The checks of the time history (動的照査法), on the mean of the records' peaks.</summary>
internal static class DynamicRules
{
    private const int LeastRecords = 3;

    private static readonly Citation Dynamic = Clauses.TimeHistory;

    public static IEnumerable<Rule<GateResponse>> All =>
    [
        Make("gate.dynamic.rotation", Rotations).Titled("Time history: hinge rotation", "動的照査 塑性ヒンジの回転角"),
        Make("gate.dynamic.axial", (_, result) => AxialForces(result)).Titled("Time history: axial force", "動的照査 軸力"),
        Make("gate.dynamic.shear", (_, result) => Shears(result)).Titled("Time history: shear", "動的照査 せん断力"),
        Make("gate.dynamic.moment", (_, result) => Moments(result))
            .Titled("Time history: moment of an elastic section", "動的照査 弾性部材の曲げモーメント")
            .When(response => Cases(response).Any(result => result.Records[0].Sections.Any(peak => HasNoHinge(peak.Probe)))),
        Make("gate.dynamic.residual", (_, result) => Residuals(result)).Titled("Time history: residual displacement", "動的照査 残留変位"),
    ];

    private static IEnumerable<DynamicCase> Cases(GateResponse response) =>
        response.Directions.SelectMany(direction => direction.Level2).SelectMany(motion => motion.Dynamic);

    private static bool HasNoHinge(Probe probe) => probe.Station is Station.Span or Station.CutOff;

    private static Rule<GateResponse> Make(string id, Func<GateResponse, DynamicCase, IEnumerable<Candidate>> candidates) =>
        Rule.ForEach<GateResponse>(id, response => Level2Rules.ForEachMotion(response, motion =>
                from result in motion.Dynamic
                from candidate in candidates(response, result)
                select candidate with
                {
                    Check = UnlessWeak(UnlessFew(candidate.Check, result), response, result)
                        .UnlessComplete(motion.Dynamic.Count == motion.Cases.Count),
                }))
            .Citing(Dynamic)
            .When(response => response.Options.Records is not null);

    private static Check UnlessFew(Check check, DynamicCase result) => result.Records.Count >= LeastRecords
        ? check
        : check.InDoubt(new Text("The mean needs three or more records.", "平均には3波以上の地震動が必要である。"));

    private static Check UnlessWeak(Check check, GateResponse response, DynamicCase result) =>
        result.SpectrumRatio >= response.Options.Records!.LeastSpectrumRatio ? check : check.InDoubt(new Text(
            FormattableString.Invariant($"At the natural period the records reach only {result.SpectrumRatio:P0} of the design spectrum."),
            FormattableString.Invariant($"固有周期における入力地震動の応答が設計用スペクトルの {result.SpectrumRatio:P0} しかない。")));

    private static IEnumerable<Candidate> Rotations(GateResponse response, DynamicCase result) =>
        Enumerable.Range(0, result.Records[0].Hinges.Count).Select(i =>
        {
            HingePeak[] peaks = [.. result.Records.Select(record => record.Hinges[i])];
            Traced<double> safety = GateFormulas.SafetyFactor(response.Structure.Performance, result.Motion);
            HingePeak least = peaks.MinBy(peak => peak.YieldRotation + (peak.PlasticCapacity / safety.SiValue))!;
            Angle mean = Angle.FromRadians(peaks.Average(peak => peak.Rotation));
            Traced<Angle> rotation = Traced.Computed("θ_max", mean, Dynamic, new Text("Mean peak rotation", "最大回転角の平均"), result.Damping);
            Check check = Check.AtMost(rotation, SectionChecks.AllowableRotation(least.YieldRotation, least.PlasticCapacity, safety));
            return new Candidate(least.Probe.Member, check, least.Probe.Name, result.Static.Name);
        });

    private static IEnumerable<SectionPeaks[]> Sections(DynamicCase result) =>
        Enumerable.Range(0, result.Records[0].Sections.Count).Select(i => result.Records.Select(record => record.Sections[i]).ToArray());

    /// <summary>The members stay axially elastic in the model, so no record may take one past its strength. No mean is taken.</summary>
    private static IEnumerable<Candidate> AxialForces(DynamicCase result)
    {
        foreach (SectionPeaks[] peaks in Sections(result).Where(peaks => peaks[0].Probe.IsUpright))
        {
            Probe probe = peaks[0].Probe;
            InteractionDiagram range = probe.Section.Section.Interaction(probe.Section.Bending(1, result.Motion));
            Candidate Compare(double total, Force limit, Text demand, Text capacity)
            {
                Traced<Force> force = Traced.Computed("N", Force.FromNewtons(Math.Max(total, 0) / probe.Section.Count), Dynamic, demand);
                Check check = Check.AtMost(force, Traced.Computed("N_u", limit, Clauses.Section("2.4"), capacity));
                return new Candidate(probe.Member, check, probe.Name, result.Static.Name);
            }

            yield return Compare(
                -peaks.Min(peak => peak.LeastAxial), -range.TensionCapacity, new("Peak tension", "最大軸引張力"), new(
                    "Tension capacity", "軸引張耐力"));
            yield return Compare(
                peaks.Max(peak => peak.GreatestAxial), range.SquashLoad, new("Peak compression", "最大軸圧縮力"), new("Squash load", "軸圧縮耐力"));
        }
    }

    private static IEnumerable<Candidate> Shears(DynamicCase result) =>
        from peaks in Sections(result)
        let probe = peaks[0].Probe
        let mean = peaks.Average(peak => Math.Abs(peak.AtShear.Shear))
        from sign in peaks.Select(peak => peak.AtShear.Sign).Distinct()
        let check = SectionChecks.Shear(
            probe.Section, new Forces(0, mean, sign), result.Yields(probe.Member) ? result.Motion : null, Dynamic, result.Damping)
        select new Candidate(probe.Member, check.Citing(Dynamic), probe.Name, result.Static.Name);

    /// <summary>The peak moment of each sign is taken with the least compression, although the two may not come together.</summary>
    private static IEnumerable<Candidate> Moments(DynamicCase result) =>
        from peaks in Sections(result)
        let probe = peaks[0].Probe
        where HasNoHinge(probe)
        from moment in new[] { peaks.Average(peak => peak.LargestMoment), peaks.Average(peak => peak.SmallestMoment) }
        let forces = new Forces(peaks.Average(peak => peak.LeastAxial), 0, moment)
        let check = probe is { IsUpright: true, Station: Station.Span }
            ? SectionChecks.BelowUltimate(probe.Section, forces, result.Motion, Dynamic, result.Damping)
            : SectionChecks.BelowYield(probe.Section, forces, result.Motion, Dynamic, result.Damping)
        select new Candidate(probe.Member, check, probe.Name, result.Static.Name);

    private static IEnumerable<Candidate> Residuals(DynamicCase result) =>
        result.Residuals.Select(each => new Candidate(each.Member, Check.AtMost(each.Residual, each.Allowable), result.Static.Name));
}
