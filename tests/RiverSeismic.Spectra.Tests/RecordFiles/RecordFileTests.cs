using System.Globalization;
using System.Text;
using CsCheck;
using UnitsNet.Units;
using static System.FormattableString;
using static RiverSeismic.Spectra.Tests.MadeUpFiles;

namespace RiverSeismic.Spectra.Tests;

public class RecordFileTests
{
    private static readonly RecordFileOptions InGal = new() { Unit = AccelerationUnit.CentimeterPerSecondSquared };
    private static readonly RecordFileOptions InGalWithStep = InGal with { TimeStep = Duration.FromSeconds(0.01) };

    private static readonly Dictionary<string, (string Text, RecordFileOptions Options)> Forms = new()
    {
        ["second AT2 count line"] = (Swap(Peer, "NPTS=   200, DT= .01000 SEC", "200    0.0100    NPTS, DT"), null),
        ["AT2 padded with zeros"] = (Peer + " .0 .0\n", null),
        ["K-NET with tabs"] = (string.Join('\n', KNet.Split('\n').Select(line => string.Join('\t', Words(line)))), null),
        ["JMA with empty columns"] = (Swap(Jma, "\n", ",,,\n"), null),
        ["JMA with semicolons and decimal commas"] = (Swap(Jma, ",", ";").Replace('.', ','), null),
        ["one column"] = (Lines(1, gal => Invariant($"{gal}")).TrimEnd(), InGalWithStep),
        ["title and count line"] = ("My wave\n200 0.0100\n" + Lines(1, gal => Invariant($"{gal}")), InGal),
        ["count line over times"] = (" 200  0.01\n" + Timed((time, gal) => Invariant($"{time + 0.01:F2} {gal}")), InGal),
        ["count alone"] = ("200\n" + Lines(1, gal => Invariant($"{gal:F2}")), InGalWithStep),
        ["short last line"] = (Lines(7, gal => Invariant($"{gal} ")), InGalWithStep),
        ["three across"] = (Lines(3, gal => Invariant($"{gal},")), InGalWithStep),
        ["columns run together"] = (Lines(8, gal => Invariant($"{gal,7:F2}")), InGalWithStep),
        ["quoted cells and empty rows"] = ("2030/01/02\n,\n" + Timed((time, gal) => Invariant($"\"{time}\",\"{gal}\",")) + ",,\n", InGal),
        ["decimal commas with tabs"] = (Swap(Csv, ",", "\t").Replace('.', ','), null),
        ["full-width digits"] = (string.Concat(Csv.Select(c => c is > ' ' and <= '~' ? (char)(c + 0xFEE0) : c)), null),
        ["row of units"] = ("Time,Acc\nms,cm/s/s\n" + Timed((time, gal) => Invariant($"{1000 * time:F0},{gal}")), null),
        ["numbered rows"] = (Timed((time, gal) => Invariant($"{1 + (100 * time):F0} {gal}")), InGalWithStep),
        ["numbered rows with times"] = (Timed((time, gal) => Invariant($"{1 + (100 * time):F0} {time} {gal}")), InGal),
        ["velocity beside it"] = ("t (s)  vel (cm/s)  acc (gal)\n" + Timed((time, gal) => Invariant($"{time} 1 {gal}")), null),
        ["named components"] = ("UD(gal),NS(gal)\n" + Lines(1, gal => Invariant($"{-gal},{gal}")), InGalWithStep),
        ["time last"] = ("acc [gal];time [s]\n" + Timed((time, gal) => Invariant($"{gal};{time}")), null),
        ["title that starts like a heading"] = ("Time history\n" + Lines(1, gal => Invariant($"{gal}")), InGalWithStep),
        ["given layout"] = (Lines(1, gal => Invariant($"{gal} {-gal}")), InGalWithStep with { Layout = TextLayout.Columns }),
        ["given header"] = ("1 2 3\n4\n" + Across, InGalWithStep with { HeaderLines = 2 }),
    };

    private static readonly Dictionary<string, (string Text, RecordFileOptions Options, int? Line)> Faults = new()
    {
        ["Give the unit"] = ("# time (s), acceleration (g)\n" + Timed((time, gal) => Invariant($"{time},{gal}")), null, null),
        ["Give the time step"] = (Across, InGal, null),
        ["not a time in seconds"] = (Timed((time, gal) => Invariant($"{1000 * time:F0} {gal}")), InGal, 2),
        ["states its unit as g, but gal was given"] = (Peer, InGal, 3),
        ["time step is 0.01 s, but 0.02 s was given"] = (Csv, new() { TimeStep = Duration.FromSeconds(0.02) }, 3),
        ["goes from 0.49 to 0.51"] = (string.Join('\n', Csv.Split('\n').Where((_, i) => i != 51)), null, 52),
        ["\"NaN\" is not a number"] = ("NaN\n" + Lines(1, gal => Invariant($"{gal}")), InGalWithStep, 1),
        ["\"0.0O\" is not a number"] = (Swap(Csv, "0.00,0.00", "0.00,0.0O"), null, 2),
        ["\"about\" is not a number"] = (Swap(Csv, "0.00,0.00", "about 0.00,0.00"), InGal, 2),
        ["\"#DIV/0!\" is not a number"] = (Swap(Csv, "0.00,0.00", "#DIV/0!,0.00"), InGal, 2),
        ["\"#N/A\" is not a number"] = ("1.5\n#N/A\n2.5\n-1.5\n", InGalWithStep, 2),
        ["\"********\" is not a number"] = ("1.5\n********\n2.5\n-1.5\n", InGalWithStep, 2),
        ["0 values beside the time"] = ("time (s)\n" + Timed((time, _) => Invariant($"{time}")), InGalWithStep, 2),
        ["is empty"] = (Jma + "1.0,,2.0\n", null, 208),
        ["Give the layout"] = (Lines(1, gal => Invariant($"{gal} {-gal} {gal / 2}")), InGalWithStep, 1),
        ["decimal mark"] = (Lines(1, gal => Invariant($"{gal:F2}")).Replace('.', ','), InGalWithStep, 1),
        ["Only acceleration"] = (Swap(Csv, "加速度(gal)", "速度(cm/s)"), InGal, 1),
        ["Use the .AT2 file"] = (Swap(Peer, "ACCELERATION TIME HISTORY IN UNITS OF G", "VELOCITY TIME SERIES IN UNITS OF CM/S"), null, 3),
        ["not one of acceleration"] = (Swap(Jma, "gal(cm/s/s)", "cm/s"), null, 5),
        ["must read like 2000(gal)/8388608"] = (Swap(KNet, "(gal)/", "/"), null, 14),
        ["The scale's count"] = (Swap(KNet, "/8000", "/0"), null, 14),
        ["make 100 samples"] = (Swap(KNet, "(s)  2", "(s)  1"), null, 42),
        ["states 2000000000 samples"] = (Swap(Peer, "=   200", "=2000000000"), null, 44),
        ["Excel workbook"] = ("PK\u0003\u0004", null, null),
        ["The file is empty"] = (" \n", null, null),
        ["no line holds numbers alone"] = ("<html>\n</html>", null, 2),
    };

    public static TheoryData<string> Formats => ["KNet", "Jma", "Peer", "Csv", "Across"];

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    public static TheoryData<string> Causes => [.. Faults.Keys];

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_file_reads_the_same_in_any_encoding_and_with_any_line_end(string format)
    {
        Encoding[] encodings =
        [
            new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, new UnicodeEncoding(true, false), Encoding.UTF32,
            CodePagesEncodingProvider.Instance.GetEncoding(932), CodePagesEncodingProvider.Instance.GetEncoding(51932),
        ];
        var plain = Read(Named(format), OptionsFor(format));
        string[] ends = ["\n", "\r\n", "\r", "\r\r\n"];
        foreach (var (encoding, end) in encodings.SelectMany(_ => ends, (encoding, end) => (encoding, end)))
        {
            var file = Read([.. encoding.Preamble, .. encoding.GetBytes(Named(format).ReplaceLineEndings(end))], OptionsFor(format));
            AssertIsTheMotion(file);
            Assert.Equal(plain.Header, file.Header);
        }
    }

    [Theory]
    [MemberData(nameof(FormNames))]
    public void The_usual_ways_of_writing_a_record_are_understood(string form) =>
        AssertIsTheMotion(Read(Forms[form].Text, Forms[form].Options));

    [Theory]
    [MemberData(nameof(Causes))]
    public void A_fault_is_reported_with_its_line_and_cause(string cause)
    {
        var error = Assert.Throws<FileReadException>(() => Read(Faults[cause].Text, Faults[cause].Options));
        Assert.Contains(cause, error.Message);
        Assert.Equal(Faults[cause].Line, error.Line);
    }

    [Fact]
    public void Formats_and_components_are_named()
    {
        Assert.Equal((RecordFormat.KNet, "TST001 EW"), (Read(KNet).Format, Read(KNet).Record.Name.English));
        Assert.Equal("TST001 NS2", Read(Swap(KNet, "E-W", "4")).Record.Name.English);
        Assert.Equal(["NS", "EW", "UD"], Read(Jma).Components.Select(component => component.Name.English));
        Near.Relative(2 * Gals.Max(), Units.Gal.NumberOf(Read(Jma).Components[1].Peak), 1e-12);
        Assert.Equal((RecordFormat.Jma, RecordFormat.Peer, RecordFormat.Text), (Read(Jma).Format, Read(Peer).Format, Read(Csv).Format));
    }

    [Theory]
    [InlineData("KNet")]
    [InlineData("Peer")]
    public void A_record_with_a_count_is_an_error_wherever_it_is_cut(string format)
    {
        var text = Named(format).TrimEnd();
        foreach (var length in Enumerable.Range(1, text.Length - 1).Where(length => length % 7 == 0 || length > text.Length - 40))
        {
            Assert.Throws<FileReadException>(() => Read(text[..length]));
        }
    }

    [Theory]
    [InlineData("Jma")]
    [InlineData("Csv")]
    public void A_record_without_a_count_is_an_error_if_it_is_cut_within_a_line(string format)
    {
        var text = Named(format).TrimEnd();
        for (var length = text.LastIndexOf('\n') + 2; length < text.Length; length++)
        {
            Assert.Throws<FileReadException>(() => Read(text[..length]));
        }
    }

    [Fact]
    public void A_record_carries_the_warnings_of_its_file_through_every_change()
    {
        RecordFile file = Read(Swap(KNet, "2000(gal)", "4000(gal)"));
        AccelerationRecord changed = file.Record.Scale(2).Pad(Duration.FromSeconds(1)).RemoveMean().CorrectBaseline().Slice(0, 50)
            .HighPass(Frequency.FromHertz(0.1)).LowPass(Frequency.FromHertz(5)).Resample(file.Record.TimeStep / 2)
            .ScaleToPeak(Acceleration.FromMetersPerSecondSquared(1));
        Assert.Equal(WarningKind.Assumption, Assert.Single(file.Warnings).Kind);
        Assert.Equal(file.Warnings, changed.Warnings);

        var motion = new DesignMotion(Edition.Revised2024, MotionLevel.Level22, GroundType.II, SeismicZone.A2);
        AccelerationRecord wave = ArtificialWave.Create(motion).Record;
        var doubted = new AccelerationRecord(wave.Values, wave.TimeStep) { Warnings = file.Warnings };
        Assert.Equal(file.Warnings, SpectrumMatching.Fit(doubted, motion).Record.Warnings);
    }

    [Fact]
    public void A_unit_smaller_than_the_comment_says_is_an_unmet_requirement_until_the_peak_is_set()
    {
        AccelerationRecord In(AccelerationUnit unit) =>
            Read("# acc (m/s2)\n1\n2\n-1\n", new() { Unit = unit, TimeStep = Duration.FromSeconds(0.01) }).Record;
        AccelerationRecord weak = In(AccelerationUnit.CentimeterPerSecondSquared);
        Assert.Equal(WarningKind.UnmetRequirement, weak.Scale(2).Warnings.Single().Kind);
        Assert.Equal(WarningKind.Note, weak.ScaleToPeak(Acceleration.FromMetersPerSecondSquared(2)).Warnings.Single().Kind);
        Assert.Equal(WarningKind.Assumption, In(AccelerationUnit.StandardGravity).Warnings.Single().Kind);
        Assert.Empty(In(AccelerationUnit.MeterPerSecondSquared).Warnings);
    }

    [Fact]
    public void What_looks_wrong_is_a_warning()
    {
        Assert.Equal("record.peak-differs", Read(Swap(KNet, "2000(gal)", "4000(gal)")).Warnings.Single().Id);
        Assert.Equal("record.maybe-truncated", Read(Jma[..(Jma.TrimEnd().LastIndexOf('\n') + 1)]).Warnings.Single().Id);
        Assert.Equal(
            ["record.unit-differs", "record.peak-too-large"],
            Read("#" + Csv, new() { Unit = AccelerationUnit.StandardGravity }).Warnings.Select(warning => warning.Id));
    }

    [Fact]
    public void A_count_file_keeps_its_peak_through_export_and_reading_back_in_a_French_culture()
    {
        var path = Path.Combine(Path.GetTempPath(), Path.GetRandomFileName());
        var culture = CultureInfo.CurrentCulture;
        var french = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (french.NumberFormat.NumberDecimalSeparator, french.NumberFormat.NumberGroupSeparator) = (",", " ");
        try
        {
            CultureInfo.CurrentCulture = french;
            Read(KNet).Record.SaveCsv(path);
            Assert.StartsWith("time (s),acceleration (m/s2)\r\n0,0\r\n0.01,0.035", File.ReadAllText(path));
            AssertIsTheMotion(RecordFile.Read(path));
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
            File.Delete(path);
        }
    }

    [Fact]
    public void A_file_over_the_limit_is_refused_before_it_is_read()
    {
        using var stream = new HugeStream();
        Assert.Contains("100 MB", Assert.Throws<FileReadException>(() => RecordFile.Read(stream)).Message);
        Assert.Equal(0, stream.Position);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_mutated_file_gives_a_record_or_the_readers_own_exception(string format)
    {
        var original = Encoding.UTF8.GetBytes(Named(format));
        var pieces = Gen.OneOf(
            Gen.Byte.Array[0, 3],
            Gen.OneOfConst("\n", ",", ";", "\"", "-", ".", "E99", "e308", "0", "99999999999", "NaN", "#", "=", " ", "\n5 0.01\n", "(g)")
                .Select(Encoding.UTF8.GetBytes));
        var places = Gen.OneOf(Gen.Int[0, 550], Gen.Int[0, original.Length]);
        var edits = Gen.Select(places, Gen.OneOf(Gen.Int[0, 4], Gen.Int[0, 40], Gen.Int[0, original.Length]), pieces).Array[1, 4];

        // One generator from one seed, so that every run tries the same files.
        var random = new PCG(1, 20_300_102);
        for (var i = 0; i < 600; i++)
        {
            var bytes = edits.Generate(random, null, out _).Aggregate(original, (before, edit) =>
                [.. before.Take(edit.Item1), .. edit.Item3, .. before.Skip(edit.Item1 + edit.Item2)]);
            var error = Record.Exception(() => Assert.True(Read(bytes, i % 2 == 0 ? InGalWithStep : null).Record.Count >= 2));
            Assert.True(error is null or FileReadException, $"Mutation {i}: {error}");
        }
    }

    private static RecordFileOptions OptionsFor(string format) => format == nameof(Across) ? InGalWithStep : null;

    private static string Swap(string text, string old, string replacement) => text.Replace(old, replacement, StringComparison.Ordinal);

    private static string[] Words(string line) => line.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static void AssertIsTheMotion(RecordFile file)
    {
        Assert.Empty(file.Warnings);
        Assert.Equal((Gals.Length, 0.01), (file.Record.Count, file.Record.TimeStep.Seconds));
        Assert.All(Gals.Zip(file.Record.Values.ToArray(Units.Gal)), pair => Near.Absolute(pair.First, pair.Second, 1e-5));
    }

    private sealed class HugeStream : MemoryStream
    {
        public override long Length => 100_000_001;
    }
}
