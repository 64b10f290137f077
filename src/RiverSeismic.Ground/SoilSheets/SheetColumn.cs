namespace RiverSeismic.Ground;

/// <summary>A column that a soil table may have: its headings, its units, and the range that a real value lies in.</summary>
internal sealed class SheetColumn
{
    private const int LongestHeading = 80;
    private const string Punctuation = "()[]〔〕【】_-/.,:^・";
    private const double Tonne = 9.80665;

    private static readonly (string, double)[] Metres = [("m", 1), ("GL-m", 1), ("cm", 0.01), ("mm", 0.001)];
    private static readonly (string, double)[] Millimetres = [("mm", 1), ("cm", 10), ("m", 1000), ("μm", 0.001)];
    private static readonly (string, double)[] Weights = [("kN/m3", 1), ("tf/m3", Tonne), ("t/m3", Tonne), ("g/cm3", Tonne)];
    private static readonly (string, double)[] Densities = [("g/cm3", Tonne), ("t/m3", Tonne), ("Mg/m3", Tonne), ("kg/m3", Tonne / 1000)];

    private static readonly (string, double)[] Stresses =
        [("kN/m2", 1), ("kPa", 1), ("MN/m2", 1000), ("MPa", 1000), ("N/mm2", 1000), ("tf/m2", Tonne), ("kgf/cm2", 10 * Tonne)];

    private readonly string[] words;
    private readonly (string Symbol, double Factor)[] units;

    private SheetColumn(string words, (string, double)[]? units = null, double least = 0, double most = 0)
    {
        Name = words.Split('|')[0];
        this.words = [.. words.Split('|').Select(Key)];
        this.units = units ?? [];
        Least = least;
        Most = most;
    }

    public static SheetColumn SoilName { get; } = new("土質名|土質|地層名|土層名|地質名|層名|名称|地層|土層|分類名|name|soil|soil name|layer name|description");

    public static SheetColumn Kind { get; } = new("土質区分|土質分類|区分|種別|kind|class|type|soil kind|soil class|soil type");

    public static SheetColumn Thickness { get; } = new("層厚|厚さ|thickness|layer thickness|H", Metres, 0.001, 1000);

    public static SheetColumn Top { get; } = new("上端深度|上端|上面深度|top|top depth|depth top|from|depth from", Metres, 0, 1000);

    public static SheetColumn Bottom { get; } = new("下端深度|下端|下面深度|bottom|bottom depth|depth bottom|to|depth to", Metres, 0, 1000);

    public static SheetColumn Depth { get; } = new("深度|深さ|採取深度|試験深度|中心深度|depth|sample depth|z|x", Metres, 0, 1000);

    public static SheetColumn NValue { get; } = new("N値|平均N値|設計N値|N値平均|N|N value|SPT|mean N", [("回", 1), ("blows", 1)], 0, 1500);

    public static SheetColumn UnitWeight { get; } =
        new("単位体積重量|湿潤単位体積重量|単位重量|湿潤重量|unit weight|wet unit weight|total unit weight|γ|γt|gamma|gamma t", Weights, 9, 30);

    public static SheetColumn Density { get; } = new("湿潤密度|密度|density|wet density|ρ|ρt", Densities, 9, 30);

    public static SheetColumn SubmergedWeight { get; } =
        new("水中単位体積重量|有効単位体積重量|水中重量|submerged unit weight|effective unit weight|γ'|gamma sub", Weights, 1.5, 20);

    public static SheetColumn Velocity { get; } =
        new("せん断弾性波速度|せん断波速度|S波速度|shear wave velocity|Vs", [("m/s", 1), ("m/sec", 1), ("km/s", 1000)], 10, 5000);

    public static SheetColumn Cohesion { get; } = new("粘着力|cohesion|c|cu", Stresses, 0, 1e5);

    public static SheetColumn Friction { get; } =
        new("せん断抵抗角|内部摩擦角|friction angle|φ|phi", [("°", 1), ("度", 1), ("deg", 1), ("degrees", 1)], 0, 60);

    public static SheetColumn Modulus { get; } = new("αE0|変形係数αE0|deformation modulus αE0|alpha E0|αE0常時|変形係数αE0常時", Stresses, 100, 1e8);

    public static SheetColumn Poisson { get; } = new("ポアソン比|動的ポアソン比|Poisson's ratio|Poisson ratio|Poisson|ν", null, 0, 0.49999);

    public static SheetColumn Fines { get; } = new("細粒分含有率|細粒分|fines|fines content|FC", [("%", 1), ("pct", 1), ("percent", 1)], 0, 100);

    public static SheetColumn Plasticity { get; } = new("塑性指数|plasticity index|Ip|PI", [("%", 1)], 0, 1000);

    public static SheetColumn D50 { get; } = new("D50|50%粒径|平均粒径|mean grain size", Millimetres, 1e-5, 1000);

    public static SheetColumn D10 { get; } = new("D10|10%粒径|有効径", Millimetres, 1e-6, 1000);

    public static SheetColumn Age { get; } = new("地質時代|地質年代|時代|年代|age");

    public static SheetColumn IsAlluvial { get; } = new("沖積層|沖積|alluvial|is alluvial");

    public static SheetColumn Borehole { get; } = new("孔番|孔名|ボーリング名|ボーリングNo|borehole|boring");

    /// <summary>Numbering and remarks, which are passed over without a warning.</summary>
    public static SheetColumn Remark { get; } = new("備考|番号|層番号|地層番号|試料番号|試料|層|記号|No|#|layer|sample|id|remarks|note|notes");

    public static IReadOnlyList<SheetColumn> All { get; } =
    [
        SoilName, Kind, Thickness, Top, Bottom, Depth, NValue, UnitWeight, Density, SubmergedWeight, Velocity, Cohesion, Friction,
        Modulus, Poisson, Fines, Plasticity, D50, D10, Age, IsAlluvial, Borehole, Remark,
    ];

    public string Name { get; }

    /// <summary>The range, in the unit whose factor is 1.</summary>
    public double Least { get; }

    public double Most { get; }

    public bool HasUnits => units.Length > 0;

    public string UnitNames => string.Join(", ", units.Select(unit => unit.Symbol));

    /// <summary>The column of a heading, which is a name, perhaps a second name or symbol, and perhaps a unit.</summary>
    public static (SheetColumn Column, string Unit, double Factor)? Match(string heading)
    {
        string key = heading.Length > LongestHeading ? "" : Key(heading);
        foreach (SheetColumn column in All)
        {
            foreach (string rest in column.AfterItsWords(key))
            {
                if (column.UnitOf(rest) is (string unit, double factor))
                {
                    return (column, unit, factor);
                }
            }
        }

        return null;
    }

    /// <summary>The unit that a text names; for no text, the usual one.</summary>
    public (string Symbol, double Factor)? UnitOf(string text)
    {
        string key = Key(text);
        int index = key.Length == 0 ? 0 : Array.FindIndex(units, unit => Key(unit.Symbol) == key);
        return key.Length == 0 && !HasUnits ? ("", 1) : index >= 0 ? units[index] : null;
    }

    /// <summary>Whether a heading of this column goes on, after its name, to give a unit.</summary>
    public bool HasUnitIn(string heading) => AfterItsWords(Key(heading)).All(rest => rest.Length > 0);

    private static string Key(string text) =>
        string.Concat(Spelling.Fold(text).Where(letter => !char.IsWhiteSpace(letter) && !Punctuation.Contains(letter)));

    // The two words must differ, or the compression index Cc would read as a cohesion.
    private IEnumerable<string> AfterItsWords(string key) =>
        from first in words
        where key.StartsWith(first, StringComparison.Ordinal)
        from second in words.Where(word => word != first).Prepend("")
        where key.AsSpan(first.Length).StartsWith(second, StringComparison.Ordinal)
        select key[(first.Length + second.Length)..];
}
