using System.CommandLine;

namespace CascadeGraphDb.Cli.Tests.Worker;

internal static class WorkerArguments
{
    /// <summary>
    /// The options that a worker would run with, from all three sources. Any that do not parse fail the test.
    /// </summary>
    public static ParseResult Resolve(WorkerVerb verb, string[] flags, Dictionary<string, string> variables)
    {
        var config = (Option<string>)verb.Options.Single(option => option.Name == "--config");
        using var terminal = new Terminal(TextWriter.Null, TextWriter.Null) { Variable = variables.GetValueOrDefault };
        var given = verb.Parse(flags, new() { ResponseFileTokenReplacer = null });
        var resolved = new LayeredSettings(verb, config, terminal).Resolve(given);
        Assert.Empty(given.Errors.Concat(resolved.Errors));
        return resolved;
    }
}
