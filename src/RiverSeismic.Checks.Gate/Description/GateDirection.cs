using RiverSeismic.Piles;
using RiverSeismic.Sections;

namespace RiverSeismic.Checks.Gate;

/// <summary>A direction of shaking (照査方向).</summary>
public enum GateDirection
{
    /// <summary>Along the flow, X (水流方向).</summary>
    Flow = 1,

    /// <summary>Across the flow, Y (水流直角方向).</summary>
    Transverse,
}

/// <summary>A kind of member.</summary>
public enum GateMember
{
    /// <summary>A gate column (門柱).</summary>
    Column = 1,

    /// <summary>A pier (堰柱).</summary>
    Pier,

    /// <summary>A beam of the deck (梁).</summary>
    Beam,

    /// <summary>The top slab of a box (頂版).</summary>
    TopSlab,

    /// <summary>The slab, where it is elastic (堰柱床版).</summary>
    Slab,
}

/// <summary>The words and ids of directions, members and cases.</summary>
internal static class Names
{
    public static string ToId(this GateDirection direction) => direction == GateDirection.Flow ? "flow" : "transverse";

    public static Text ToText(this GateDirection direction) =>
        direction == GateDirection.Flow ? new("Flow direction", "水流方向") : new("Transverse direction", "水流直角方向");

    public static PlanAxis ToAxis(this GateDirection direction) => direction == GateDirection.Flow ? PlanAxis.X : PlanAxis.Y;

    public static LoadDirection ToLoad(this GateDirection direction, int sign) => (direction, sign > 0) switch
    {
        (GateDirection.Flow, true) => LoadDirection.PositiveX,
        (GateDirection.Flow, false) => LoadDirection.NegativeX,
        (_, true) => LoadDirection.PositiveY,
        _ => LoadDirection.NegativeY,
    };

    public static double Along(this Point2 point, GateDirection direction) => (direction == GateDirection.Flow ? point.X : point.Y).Meters;

    public static GateDirection Across(this GateDirection direction) =>
        direction == GateDirection.Flow ? GateDirection.Transverse : GateDirection.Flow;

    public static string ToId(this GateMember member) => member switch
    {
        GateMember.Column => "column",
        GateMember.Pier => "pier",
        GateMember.Beam => "beam",
        GateMember.TopSlab => "top-slab",
        _ => "slab",
    };

    public static Text ToText(this GateMember member) => member switch
    {
        GateMember.Column => new("Column", "門柱"),
        GateMember.Pier => new("Pier", "堰柱"),
        GateMember.Beam => new("Deck beam", "梁"),
        GateMember.TopSlab => new("Top slab", "頂版"),
        _ => new("Slab", "堰柱床版"),
    };

    public static string ToId(this GatePosition position) => position == GatePosition.Open ? "open" : "closed";

    public static Text ToText(this GatePosition position) =>
        position == GatePosition.Open ? new("gate open", "ゲート全開") : new("gate closed", "ゲート全閉");

    public static Text Toward(this GateDirection direction, int sign) => (direction, sign > 0) switch
    {
        (GateDirection.Flow, true) => new("inertia downstream", "慣性力 下流向き"),
        (GateDirection.Flow, false) => new("inertia upstream", "慣性力 上流向き"),
        (_, true) => new("inertia toward +Y", "慣性力 +Y向き"),
        _ => new("inertia toward −Y", "慣性力 −Y向き"),
    };

    public static SectionFace Opposite(SectionFace face) => face == SectionFace.Top ? SectionFace.Bottom : SectionFace.Left;

    public static string Meters(double value) => Numbers.Format(Math.Round(value, 3)) + " m";

    public static Text Numbered(this Text name, int index, int count) =>
        count == 1 ? name : new Text(FormattableString.Invariant($"{name.English} {index + 1}"), name.Japanese + Numbers.Format(index + 1));

    public static Text With(this Text title, Text detail) =>
        new($"{title.English}: {detail.English}", $"{title.Japanese}（{detail.Japanese}）");
}
