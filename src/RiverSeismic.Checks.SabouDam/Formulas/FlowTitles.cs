namespace RiverSeismic.Checks.SabouDam;

/// <summary>The titles of the values of a debris flow, which may come from a formula or be given.</summary>
internal static class FlowTitles
{
    public static Text Concentration { get; } = new("Concentration", "土石流濃度");

    public static Text Discharge { get; } = new("Peak discharge", "土石流ピーク流量");

    public static Text Depth { get; } = new("Depth of the flow", "土石流の水深");

    public static Text Velocity { get; } = new("Velocity of the flow", "土石流の流速");

    public static Text UnitWeight { get; } = new("Unit weight of the flow", "土石流の単位体積重量");

    public static Text FluidForce { get; } = new("Fluid force", "土石流流体力");

    public static Text DepositUnitWeight { get; } = new("Unit weight of the deposit", "堆砂の単位体積重量");
}
