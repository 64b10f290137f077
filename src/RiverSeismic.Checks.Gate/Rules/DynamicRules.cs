using RiverSeismic.Sections;

namespace RiverSeismic.Checks.Gate;

/// <summary>The checks of the time history (動的照査法), on the mean of the records' peaks.</summary>
internal static class DynamicRules
{
    private static readonly Citation Dynamic = Clauses.TimeHistory;

    private static readonly Text NotNeeded = new(
        "Clause 2.5 does not require a time history, and no records were given.", "2.5 の動的照査法を要する条件に該当せず、入力地震動も与えられていない。");

    private static readonly Text Skipped = new(
        "No time history was run. The requirement gate.higher-modes stands for this check.",
        "時刻歴応答解析を行っていない。本照査は要求事項 gate.higher-modes に含まれる。");

    private static readonly Text TooFew = new("The mean needs three or more different records.", "平均には異なる3波以上の地震動が必要である。");

    public static IEnumerable<Rule<GateResponse>> All =>
    [
        Make("gate.dynamic.rotation", Rotations).Titled("Time history: hinge rotation", "動的照査 塑性ヒンジの回転角"),
        Make("gate.dynamic.axial", (_, result) => AxialForces(result)).Titled("Time history: axial force", "動的照査 軸力"),
        Make("gate.dynamic.shear", (_, result) => ShearChecks.Of(result)).Titled("Time history: shear", "動的照査 せん断力"),
        Make("gate.dynamic.moment", (_, result) => Moments(result))
            .Titled("Time history: moment of an elastic section", "動的照査 弾性部材の曲げモーメント"),
        Make("gate.dynamic.residual", (_, result) => Residuals(result)).Titled("Time history: residual displacement", "動的照査 残留変位"),
    ];

    private static bool HasNoHinge(Probe probe) => probe.Station is Station.Span or Station.CutOff;

    private static Rule<GateResponse> Make(string id, Func<GateResponse, DynamicCase, IEnumerable<Candidate>> candidates)
    {
        IEnumerable<Candidate> OfMotion(GateResponse response, MotionResponse motion) =>
            from result in motion.Dynamic
            from candidate in candidates(response, result)
            let judged = UnlessRecordsFallShort(candidate.Check, response, result)
            select candidate with { Check = judged.UnlessComplete(motion.Dynamic.Count == motion.Cases.Count) };
        static bool IsRun(GateResponse response) =>
            response.Directions.Any(direction => direction.Level2.Any(motion => motion.WantsTimeHistory));
        return Rule.ForEach<GateResponse>(
                id, response => Level2Rules.ForEachMotion(response, motion => OfMotion(response, motion), NotMade))
            .Citing(Dynamic)
            .When(Level2Rules.HasLevel2, Level2Rules.NoLevel2)
            .When(response => IsRun(response) || response.Directions.Any(direction => direction.NeedsDynamicAnalysis), NotNeeded)
            .When(IsRun, Skipped);
    }

    private static Check NotMade(DirectionResponse direction, MotionResponse motion)
    {
        Citation clause = Clauses.Section("2.5");
        return !motion.WantsTimeHistory ? Check.Omitted(direction.NeedsDynamicAnalysis ? Skipped : NotNeeded, clause)
            : motion.Dynamic.Count == 0 ? Check.Incomplete(Worst.NoAnswer)
            : Check.Omitted(Level2Rules.NoElasticSection, clause);
    }

    private static Check UnlessRecordsFallShort(Check check, GateResponse response, DynamicCase result)
    {
        double least = result.HasFittedWaves ? GateRecords.UsualSpectrumRatio : response.Options.Records!.LeastSpectrumRatio;
        check = result.Fit.DifferentRecords >= RecordFit.LeastRecords ? check : check.InDoubt(TooFew);
        return result.Fit.LeastRatio.SiValue >= least ? check : check.InDoubt(result.Fit.Finding);
    }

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

    /// <summary>The members stay axially elastic in the model, so no record may take one past its strength. No mean is taken.</summary>
    private static IEnumerable<Candidate> AxialForces(DynamicCase result)
    {
        foreach (SectionPeaks[] peaks in result.Sections.Where(peaks => peaks[0].Probe.IsUpright))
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

    /// <summary>The peak moment of each sign is taken with the least compression, although the two may not come together.</summary>
    private static IEnumerable<Candidate> Moments(DynamicCase result) =>
        from peaks in result.Sections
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
