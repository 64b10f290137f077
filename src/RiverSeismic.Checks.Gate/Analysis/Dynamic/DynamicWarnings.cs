using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>What 2.5 required in one direction, what was done about it, and what the time histories rest on.</summary>
internal static class DynamicWarnings
{
    private static readonly Citation Clause = Clauses.Section("2.5");

    public static IEnumerable<Warning> Of(GateOptions options, DirectionResponse direction)
    {
        Warning?[] own =
        [
            NotAnalysed(options, direction),
            Analysed(options, direction),
            SparedByGivenLimits(direction),
            WeakRecords(options, direction),
            BothYield(direction),
        ];
        IEnumerable<RecordResponse> records = direction.DynamicCases.SelectMany(each => each.Records);
        return own.OfType<Warning>().Concat(records.SelectMany(each => each.Record.Warnings));
    }

    /// <summary>An analysis that was tried and found no answer is a gap, which cannot be closed.</summary>
    private static Warning? NotAnalysed(GateOptions options, DirectionResponse direction)
    {
        bool lacksSpectrum = options is { SkipsAutomaticDynamicAnalysis: true, Level1Method: not Level1Method.ResponseSpectrum };
        Text[] levels =
        [
            .. lacksSpectrum ? [MotionLevel.Level1.ToText()] : Array.Empty<Text>(),
            .. direction.Level2.Where(motion => !motion.WantsTimeHistory).Select(motion => motion.Motion.ToText()),
        ];
        if (!direction.Need.IsNeeded || levels.Length == 0)
        {
            return null;
        }

        (Text finding, Text missing) = (direction.Need.Finding, Text.Join(levels));
        return Warning.Unmet(
            "gate.higher-modes",
            new Text("Dynamic verification", "動的照査法による照査"),
            direction.Say($"{finding.English} None was made for {missing.English}.", $"{finding.Japanese}{missing.Japanese}について行っていない。"),
            new Text(
                "Turn GateOptions.SkipsAutomaticDynamicAnalysis off, or give Records for both motions and Level1Method.ResponseSpectrum.",
                "GateOptions.SkipsAutomaticDynamicAnalysis を無効にするか、両地震動の Records と Level1Method.ResponseSpectrum を与えること。"),
            Clause);
    }

    private static Warning? Analysed(GateOptions options, DirectionResponse direction)
    {
        if (!direction.Need.IsNeeded || options.SkipsAutomaticDynamicAnalysis)
        {
            return null;
        }

        Text finding = direction.Need.Finding;
        Text[] fitted = [.. direction.DynamicCases.Where(each => each.HasFittedWaves).Select(each => each.Motion.ToText()).Distinct()];
        Text motions = Text.Join(fitted);
        Text waves = fitted.Length == 0 ? "" : new Text(
            $" No records were given for {motions.English}, so the time history uses three artificial waves fitted to each design "
                + "spectrum. They are not the standard design waves.",
            $"{motions.Japanese}は入力地震動が与えられていないため、設計スペクトルに適合させた模擬地震波3波で時刻歴応答解析を行った。標準波形ではない。");
        Text message = direction.Say(
            $"{finding.English} Level 1 is also checked by the response spectrum.{waves.English}",
            $"{finding.Japanese}レベル1は応答スペクトル法でも照査した。{waves.Japanese}");
        return fitted.Length == 0 ? Warning.Note("gate.dynamic-analysis", message) : Warning.Assumption("gate.fitted-waves", message);
    }

    private static Warning? SparedByGivenLimits(DirectionResponse direction)
    {
        Text finding = direction.Need.Finding;
        return !direction.Need.IsSparedByGivenLimits ? null : Warning.Assumption("gate.dynamic-limits", direction.Say(
            $"{finding.English} With the usual limits in place of the given ones, it would.",
            $"{finding.Japanese}ただし、直接入力した判定値に代えて標準の判定値を用いると該当する。"));
    }

    /// <summary>Records below the user's own limit leave their checks in doubt. These are the weak ones that it lets by.</summary>
    private static Warning? WeakRecords(GateOptions options, DirectionResponse direction)
    {
        double accepted = options.Records?.LeastSpectrumRatio ?? GateRecords.UsualSpectrumRatio;
        DynamicCase? weakest = direction.DynamicCases
            .Where(each => each.Fit.LeastRatio.SiValue >= accepted && !each.Fit.Matches)
            .MinBy(each => each.Fit.LeastRatio.SiValue);
        if (weakest is null)
        {
            return null;
        }

        (Text motion, Text finding) = (weakest.Motion.ToText(), weakest.Fit.Finding);
        Text message = direction.Say($"{motion.English}. {finding.English}", $"{motion.Japanese}。{finding.Japanese}");
        return !direction.Need.IsNeeded ? Warning.Assumption("gate.weak-records", message) : Warning.Unmet(
            "gate.records",
            new Text("Records that match the design spectrum", "入力地震動の設計スペクトルへの適合"),
            message,
            new Text(
                "Fit the records to the design spectrum, or give the site's own spectrum in GateOptions.Motion.",
                "入力地震動を設計スペクトルに適合させるか、対象地点のスペクトルを GateOptions.Motion に与えること。"),
            Clause);
    }

    private static Warning? BothYield(DirectionResponse direction) =>
        !direction.DynamicCases.Any(each => each.Yields(GateMember.Column) && each.Yields(GateMember.Pier)) ? null : Warning.Unmet(
            "gate.both-yield",
            new Text("Only one kind of member yields", "塑性化する部材の限定"),
            direction.Say(new Text(
                "hinges of both the columns and the piers yield in the time history.", "時刻歴応答解析で門柱と堰柱の双方の塑性ヒンジが降伏している。")),
            new Text(
                "Strengthen the kind of member that is to stay elastic, or show that its yielding is only secondary.",
                "弾性範囲にとどめる部材の耐力を高めるか、その塑性化が副次的であることを示すこと。"),
            Clauses.Section("2.3"));
}
