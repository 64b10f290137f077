namespace RiverSeismic;

/// <summary>The titles of the documents that more than one package cites.</summary>
public static class Sources
{
    /// <summary>土木研究所資料 第4103号 地震時保有水平耐力法に基づく水門・堰の耐震性能照査に関する計算例 (2008).</summary>
    public static Text PwriNote4103 { get; } = new("PWRI Technical Note 4103 (2008)", "土木研究所資料 第4103号（2008）");

    /// <summary>河川構造物の耐震性能照査指針（案）・同解説 (2007).</summary>
    public static Text RiverGuideline2007 { get; } = new(
        "MLIT Draft Guideline for Seismic Performance Verification of River Structures (2007)",
        "河川構造物の耐震性能照査指針（案）・同解説（2007）");

    /// <summary>河川構造物の耐震性能照査指針・解説 V. 揚排水機場編 (2024).</summary>
    public static Text PumpStationGuideline2024 { get; } = new(
        "MLIT Guideline for Seismic Performance Verification of River Structures, V. Pump Stations (2024)",
        "河川構造物の耐震性能照査指針・解説 V. 揚排水機場編（2024）");

    /// <summary>原子力発電所屋外重要土木構造物の耐震性能照査指針・マニュアル・照査例, 照査例 I.</summary>
    public static Text IntakePitExample { get; } = new(
        "JSCE Seismic Performance Verification of Important Outdoor Civil Structures of Nuclear Power Plants, Example I",
        "土木学会 原子力発電所屋外重要土木構造物の耐震性能照査指針・マニュアル・照査例 I");

    /// <summary>道路橋示方書・同解説 IV 下部構造編 (2002). Known to the SDK only through the documents that quote it.</summary>
    public static Text HighwayBridgesIV { get; } = new(
        "Specifications for Highway Bridges, IV Substructures (2002)", "道路橋示方書・同解説 IV 下部構造編（2002）");

    /// <summary>道路橋示方書・同解説 V 耐震設計編 (2002). Known to the SDK only through the documents that quote it.</summary>
    public static Text HighwayBridgesV { get; } = new(
        "Specifications for Highway Bridges, V Seismic Design (2002)", "道路橋示方書・同解説 V 耐震設計編（2002）");

    /// <summary>Statics, geometry and other results that need no standard.</summary>
    public static Text Mechanics { get; } = new("Structural mechanics", "構造力学");
}
