namespace RiverSeismic.Ground;

/// <summary>The tests that a log lacks. One that a layer's N value needed is an unmet requirement: it may have been the weakest.</summary>
internal sealed class LogGaps
{
    public const string BlankTestId = "ground.log.test-without-blows";

    private const string UnusedTestId = "ground.log.test-not-used";
    private const string BorrowedId = "ground.log.n-value-borrowed";

    private static readonly Text Blank = new("These tests record no blows, and the rod may have sunk", "次の試験は打撃回数の記録がなく、自沈のおそれがある");

    private static readonly Text Unused =
        new("Tests with no penetration, or below the last layer, are not used", "貫入量の記録がない、又は最下層より深い試験は用いていない");

    private static readonly Text Borrowed =
        new("A layer with no test takes the lower N of the nearest tests above and below", "試験のない土層には、直上及び直下の試験の小さい方のN値を用いた");

    private readonly List<(Text Depth, LoggedLayer? Layer)> blank = [];
    private readonly List<(Text Depth, LoggedLayer? Layer)> unused = [];
    private readonly List<(Text Label, bool ShouldHoldATest)> borrowers = [];
    private readonly HashSet<LoggedLayer?> restingOnTests = [];

    public void AddBlank(double depth, LoggedLayer? layer) => blank.Add(($"{Numbers.Format(depth)} m", layer));

    public void AddUnused(double depth, LoggedLayer? layer) => unused.Add(($"{Numbers.Format(depth)} m", layer));

    /// <summary>Takes a layer as the log made it, and as the engineer adjusted it.</summary>
    public void AddLayer(LoggedLayer logged, SoilLayer made, SoilLayer adjusted)
    {
        if (adjusted.Kind != SoilKind.Rock && adjusted.NValue == made.NValue)
        {
            restingOnTests.Add(logged);
        }

        if ((adjusted.Estimated & made.Estimated).HasFlag(SoilProperties.NValue))
        {
            bool isThick = adjusted.Thickness.Meters > EngineeringBase.ThickestUntested;
            borrowers.Add((logged.Label, isThick && adjusted.ShearWaveVelocity is null));
        }
    }

    /// <summary>The other warnings with these. The log's own remark on blank tests gives way to the requirement.</summary>
    public IEnumerable<Warning> Joined(IEnumerable<Warning> others)
    {
        ILookup<bool, Text> blanks = blank.ToLookup(test => restingOnTests.Contains(test.Layer), test => test.Depth);
        ILookup<bool, Text> leftOut = unused.ToLookup(test => restingOnTests.Contains(test.Layer), test => test.Depth);
        ILookup<bool, Text> untested = borrowers.ToLookup(layer => layer.ShouldHoldATest, layer => layer.Label);
        return
        [
            .. others.Where(warning => warning.Id != BlankTestId || !blanks.Contains(true)),
            .. SoilNameWarnings.About(blanks[true], Blank).Select(message => Unmet(BlankTestId, message)),
            .. SoilNameWarnings.About(leftOut[true], Unused).Select(message => Unmet(UnusedTestId, message)),
            .. SoilNameWarnings.About(leftOut[false], Unused).Select(message => Warning.Note(UnusedTestId, message)),
            .. SoilNameWarnings.About(untested[true], Borrowed).Select(message => Unmet(BorrowedId, message)),
            .. SoilNameWarnings.About(untested[false], Borrowed).Select(message => Warning.Assumption(BorrowedId, message)),
        ];
    }

    private static Warning Unmet(string id, Text message) => Warning.Unmet(
        id,
        new Text("The N value of each layer comes from its own tests", "各土層のN値が標準貫入試験に基づくこと"),
        message,
        new Text(
            "Complete the tests in the file (0 blows where the rod sank), or give the layer's NValue in LogProfileOptions.Adjust.",
            "ファイルの試験結果を補う（自沈は打撃回数 0）か、LogProfileOptions.Adjust で土層の NValue を与えること。"),
        Cite.Pump("4.5"));
}
