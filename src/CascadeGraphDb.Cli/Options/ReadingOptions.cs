using System.CommandLine;
using CascadeGraphDb.Files;

namespace CascadeGraphDb.Cli;

/// <summary>The options that say how files are read.</summary>
internal sealed class ReadingOptions(Command verb)
{
    public ReadOptions Read(ParseResult args, Terminal terminal) =>
        args.CommandResult.Command == verb ? new() { OpenStandardInput = terminal.OpenInput } : new();
}
