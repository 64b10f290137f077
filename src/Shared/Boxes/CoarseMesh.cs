namespace RiverSeismic;

/// <summary>Withholds a pass in shear that elements too long for their hinges could have caused.</summary>
internal static class CoarseMesh
{
    // Such elements have been seen to move a shear ratio by 15 %, to either side.
    private const double SurelyPassing = 0.8;

    private static readonly Text TooClose = new(
        "Elements that yield are longer than their member is thick, and the ratio is too close to 1 for that. Shorten the elements.",
        "降伏した要素が部材厚より長く、照査比が1に近いため判定できない。要素長を短くする必要がある。");

    public static Check Qualify(Check shear, IReadOnlyList<Warning> warnings) =>
        shear.Ratio > SurelyPassing && warnings.Any(warning => warning.Id == "box.dynamic.long-elements")
            ? shear.InDoubt(TooClose)
            : shear;
}
