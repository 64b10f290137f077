namespace RiverSeismic.Sections;

/// <summary>The clauses that the section formulas rest on.</summary>
internal static class SectionCitations
{
    private static readonly Text HighwayBridgesI = new(
        "Specifications for Highway Bridges, I Common and III Concrete Bridges (2002)",
        "道路橋示方書・同解説 I 共通編・III コンクリート橋編（2002）");

    public static Citation Geometry { get; } = new(Sources.Mechanics, new Text("section properties", "断面諸量"));

    public static Citation Elasticity { get; } = new(Sources.Mechanics, new Text("elastic bending", "弾性曲げ理論"));

    public static Citation PlaneSections { get; } = new(Sources.PwriNote4103, "2.4");

    public static Citation Shear { get; } = new(Sources.PwriNote4103, new Text("eq. 2.4.1 to 2.4.3", "式(2.4.1)～(2.4.3)"));

    public static Citation PhcShear { get; } = new(Sources.PwriNote4103, new Text("table 3.2.46", "表-3.2.46"));

    public static Citation PhcStress { get; } = new(Sources.PwriNote4103, new Text("table 3.2.32", "表-3.2.32"));

    public static Citation PhcBending { get; } = Example(new Text("tables 3.2.44 and 3.2.45", "表-3.2.44、表-3.2.45"));

    public static Citation WorkingStress { get; } = Example(new Text("table 3.2.23", "表-3.2.23"));

    public static Citation MinimumSteel { get; } = Example(new Text("tables 3.2.24 and 3.2.30", "表-3.2.24、表-3.2.30"));

    public static Citation Cracking { get; } = Example(new Text("2.4 and table 3.2.24", "2.4、表-3.2.24"));

    public static Citation ShearFactors { get; } = Example("3.2.4, 3.3.4");

    public static Citation LimitStates { get; } = new(Sources.HighwayBridgesV, "10.3", Basis.NotChecked);

    public static Citation Confinement { get; } = new(Sources.HighwayBridgesV, "10.4", Basis.NotChecked);

    public static Citation ShearTables { get; } = new(Sources.HighwayBridgesV, "10.5", Basis.NotChecked);

    public static Citation Detailing { get; } = new(Sources.HighwayBridgesV, "10.6", Basis.NotChecked);

    public static Citation HoopLimit { get; } = new(
        new Text("Specifications for Highway Bridges, V Seismic Design (2012)", "道路橋示方書・同解説 V 耐震設計編（2012）"),
        "10.4, 10.5",
        Basis.NotChecked);

    public static Citation Allowables { get; } = new(Sources.HighwayBridgesIV, "4.2, 4.3, 4.4", Basis.NotChecked);

    public static Citation ShearStress { get; } = new(Sources.HighwayBridgesIV, "5.1.3", Basis.NotChecked);

    public static Citation DeepBeam { get; } = new(Sources.HighwayBridgesIV, "8.5.4", Basis.NotChecked);

    public static Citation SteelPile { get; } = new(Sources.HighwayBridgesIV, "12.10.4", Basis.NotChecked);

    public static Citation MaterialConstants { get; } = new(HighwayBridgesI, new Text("material constants", "材料の物理定数"), Basis.NotChecked);

    public static Citation WebCrushing { get; } = new(HighwayBridgesI, "III 4.3.4", Basis.NotChecked);

    public static Citation Jis(string number) => new(new Text("Japanese Industrial Standards", "日本産業規格"), number, Basis.NotChecked);

    private static Citation Example(Text clause) => new(Sources.PwriNote4103, clause, Basis.ConfirmedByExample);
}
