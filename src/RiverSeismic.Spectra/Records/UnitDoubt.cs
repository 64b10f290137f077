using UnitsNet.Units;

namespace RiverSeismic.Spectra;

/// <summary>The warning that a record was read in another unit than a comment in its file names.</summary>
internal static class UnitDoubt
{
    private const string Id = "record.unit-differs";

    /// <summary>A unit that makes the motion weaker than the comment says, by 10 to 9807 times, withholds a pass.</summary>
    public static Warning Of(AccelerationUnit given, AccelerationUnit commented, Text message)
    {
        if (new Acceleration(1, given) > new Acceleration(1, commented))
        {
            return Warning.Assumption(Id, message);
        }

        return Warning.Unmet(
            Id,
            new Text("The unit of the record is certain", "加速度記録の単位の確認"),
            message,
            new Text(
                "Give the file's own unit in RecordFileOptions.Unit, or correct the comment.",
                "RecordFileOptions.Unit にファイルの単位を指定するか、注記を訂正すること。"),
            Citation.OwnChoice(new Text(
                "a record that may have been read in too small a unit supports no pass", "過小な単位で読み込んだおそれのある記録では合格としない")));
    }

    /// <summary>Once the peak is set, the unit in which the record was read has no effect.</summary>
    public static Warning AfterScalingToPeak(Warning warning) => warning is { Id: Id, Kind: not WarningKind.Note }
        ? Warning.Note(Id, new Text(
            $"{warning.Message.English} The record has since been scaled, so its unit does not matter.",
            $"{warning.Message.Japanese}その後に振幅を調整したため、単位は結果に影響しない。"))
        : warning;
}
