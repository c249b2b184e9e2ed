using System.CommandLine;

namespace CascadeGraphDb.Cli;

/// <summary>One command of the tool. Bad input is reported by throwing <see cref="Engine.InputException"/>.</summary>
internal abstract class Verb(string name, string description, params string[] examples) : Command(name, description)
{
    /// <summary>Whole command lines, less the tool's name.</summary>
    public IReadOnlyList<string> Examples { get; } = examples;

    /// <summary>Does the work, and returns an <see cref="ExitCode"/>.</summary>
    public abstract Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation);
}
