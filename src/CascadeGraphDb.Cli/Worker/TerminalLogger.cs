using System.Globalization;
using System.Text.Json;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace CascadeGraphDb.Cli;

internal enum LogFormat
{
    Text,
    Json,
}

/// <summary>
/// Writes each event as one line on standard error. The stock console logger would pass users' control characters to
/// the screen, and cannot be pointed at a <see cref="Terminal"/>.
/// </summary>
internal sealed class TerminalLogger(Terminal terminal, LogFormat format, TimeProvider time) : ILogger, ILoggerProvider
{
    private static readonly JsonSerializerOptions OneLine = new(Json.Options) { WriteIndented = false };

    /// <summary>The host and the web server have nothing to say that the worker does not.</summary>
    public ILogger CreateLogger(string categoryName) =>
        categoryName.StartsWith("CascadeGraphDb.", StringComparison.Ordinal) ? this : NullLogger.Instance;

    public void Dispose()
    {
    }

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public bool IsEnabled(LogLevel logLevel) => true;

    public void Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception? exception,
        Func<TState, Exception?, string> formatter)
    {
        string now = time.GetUtcNow().ToString("yyyy-MM-ddTHH:mm:ss.fffZ", CultureInfo.InvariantCulture);
        string level = logLevel switch { LogLevel.Information => "info", LogLevel.Warning => "warning", _ => "error" };
        string message = formatter(state, exception) + (exception is null ? "" : $" {exception}");
        if (format == LogFormat.Text)
        {
            terminal.Say($"{now} {level}: {message}");
            return;
        }

        Dictionary<string, object?> line =
            new() { ["time"] = now, ["level"] = level, ["event"] = eventId.Name, ["message"] = message };
        foreach (var (name, value) in state as IEnumerable<KeyValuePair<string, object?>> ?? [])
        {
            if (name != "{OriginalFormat}")
            {
                line.TryAdd(JsonNamingPolicy.CamelCase.ConvertName(name), value);
            }
        }

        terminal.Say(JsonSerializer.Serialize(line, OneLine));
    }
}
