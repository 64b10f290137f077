using Microsoft.Extensions.Logging;

namespace RiverSeismic.FrameFem;

/// <summary>The log messages of static and pushover analyses.</summary>
internal static partial class StaticLog
{
    [LoggerMessage(Level = LogLevel.Debug, Message = "Cutting a step of \"{LoadCase}\" at a load factor of {LoadFactor}.")]
    public static partial void StepCut(ILogger logger, string loadCase, double loadFactor);

    [LoggerMessage(Level = LogLevel.Warning, Message = "{Reason}")]
    public static partial void Failed(ILogger logger, string reason);
}
