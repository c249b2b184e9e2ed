using System.CommandLine;

namespace CascadeGraphDb.Cli;

/// <summary>One command of the tool. Bad input is reported by throwing <see cref="Engine.InputException"/>.</summary>
internal abstract class Verb(string name, string description, params string[] examples)
    : Command(name, description), IOptionSet
{
    /// <summary>Whole command lines, less the tool's name.</summary>
    public IReadOnlyList<string> Examples { get; } = examples;

    /// <summary>The heading in the help of each option that was added through a group.</summary>
    public Dictionary<Option, Topic> Topics { get; } = [];

    /// <summary>Does the work, and returns an <see cref="ExitCode"/>.</summary>
    public abstract Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation);

    public OptionGroup Group(Topic topic) => new(this, topic);

    /// <summary>Takes away options that came with a shared set, and that this verb would ignore.</summary>
    public void Without(params string[] names) =>
        Array.ForEach(names, name => Options.Remove(Options.Single(option => option.Name == name)));
}
