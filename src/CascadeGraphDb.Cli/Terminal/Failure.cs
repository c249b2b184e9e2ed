using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

internal static class ExitCode
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int BadInput = 2;
}

/// <summary>Says in one line why a run ended early. Only a fault in the tool itself shows a stack trace.</summary>
internal static class Failure
{
    public static int Report(Exception exception, Terminal terminal)
    {
        if (exception is AggregateException { InnerException: { } first })
        {
            return Report(first, terminal);
        }

        switch (exception)
        {
            case InputException { InnerException: GraphException }:
                // A database points at a mistake in Cypher over several lines.
                Array.ForEach($"error: {exception.Message}".ReplaceLineEndings("\n").Split('\n'), terminal.Say);
                return ExitCode.BadInput;
            case InputException:
                terminal.Say($"error: {exception.Message}");
                return ExitCode.BadInput;
            case OperationCanceledException:
                terminal.Say("Stopped.");
                return ExitCode.Failed;
            case GraphException or IOException or UnauthorizedAccessException:
                terminal.Say($"error: {exception.Message}");
                return ExitCode.Failed;
            default:
                terminal.Error.WriteLine($"error: a fault in cascadegraph itself. Please report it.\n{exception}");
                return ExitCode.Failed;
        }
    }
}
