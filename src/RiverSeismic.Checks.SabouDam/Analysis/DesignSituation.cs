namespace RiverSeismic.Checks.SabouDam;

/// <summary>A combination of loads in the primary design (荷重の組合せ).</summary>
public enum DesignSituation
{
    /// <summary>Self weight, the surge, and the deposit under it (土石流時).</summary>
    DebrisFlow,

    /// <summary>Self weight, and a deposit up to the crest (満砂時).</summary>
    Filled,

    /// <summary>Self weight, and a rise or fall of the steel's temperature (温度変化時).</summary>
    Temperature,
}

internal static class Situations
{
    public static string Id(this DesignSituation situation) => situation.Name().English.Replace(' ', '-');

    public static Text Name(this DesignSituation situation) => situation switch
    {
        DesignSituation.DebrisFlow => new Text("debris flow", "土石流時"),
        DesignSituation.Filled => new Text("filled", "満砂時"),
        _ => new Text("temperature", "温度変化時"),
    };

    public static Text Name(this DesignSituation situation, FlowDirection direction) =>
        situation == DesignSituation.DebrisFlow ? Text.Join(situation.Name(), direction.Name) : situation.Name();

    public static Traced<double> Increase(this DesignSituation situation, SabouDamConstants constants) => situation switch
    {
        DesignSituation.DebrisFlow => constants.DebrisFlowIncrease,
        DesignSituation.Filled => constants.FilledIncrease,
        _ => constants.TemperatureIncrease,
    };
}
