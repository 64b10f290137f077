using RiverSeismic.Sections;

namespace RiverSeismic.Piles;

/// <summary>What is taken on trust of the hoops that confine a pile or a caisson.</summary>
internal static class Detailing
{
    private static readonly Warning Inferred = Warning.Assumption("foundation.detailing", new Text(
        "The hoops of the foundation are taken to meet the detailing rules from their size and pitch. Their hooks and laps are not "
        + "described: confirm them, and set Confinement.MeetsDetailing.",
        "基礎の帯鉄筋は、径と間隔から構造細目を満足するものとした。フック及び継手は入力されていないため、確認の上 Confinement.MeetsDetailing を設定すること。"));

    public static IEnumerable<Warning> Warnings(IEnumerable<Confinement?> hoops) =>
        hoops.Any(each => each is { MeetsDetailing: true, IsDetailingStated: false }) ? [Inferred] : [];
}
