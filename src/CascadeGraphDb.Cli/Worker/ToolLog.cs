using Microsoft.Extensions.Logging;

namespace CascadeGraphDb.Cli;

/// <summary>The events that the tool adds to the worker's own.</summary>
internal sealed partial class ToolLog(ILogger logger)
{
    [LoggerMessage(LogLevel.Information, "Serving /healthz and /metrics at {Address}.")]
    public partial void Listening(string address);

    [LoggerMessage(LogLevel.Information, "{Message}")]
    public partial void Notice(string message);

    [LoggerMessage(LogLevel.Warning, "{Message}")]
    public partial void Warning(string message);
}
