namespace RiverSeismic;

/// <summary>A member that a time history pulls beyond its bars. Its M-φ curves do not hold, and no reason can close that.</summary>
internal static class AxialTension
{
    public static IEnumerable<Text> Doubts(IEnumerable<Warning> warnings) => warnings
        .Where(warning => warning.Id == "box.dynamic.tension")
        .Select(warning => new Text(
            $"{warning.Message.English} Add main bars to BoxSection.Strip.",
            $"{warning.Message.Japanese}BoxSection.Strip の主鉄筋を増やすこと。"))
        .Distinct();
}
