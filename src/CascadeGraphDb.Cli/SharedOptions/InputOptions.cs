using System.CommandLine;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Files;

namespace CascadeGraphDb.Cli;

/// <summary>The options that name files, of which a verb takes some.</summary>
[Flags]
internal enum Inputs
{
    None = 0,
    Votes = 1,
    Fans = 2,
    Stories = 4,
    Weights = 8,
    Values = 16,
    Network = Votes | Fans | Stories | Weights,
}

/// <summary>The options of every verb that reads files: which ones, and how.</summary>
internal sealed class InputOptions
{
    private readonly Option<string[]>? _votes, _fans, _stories, _weights;
    private readonly Option<string>? _values;
    private readonly ReadingOptions _reading;

    public InputOptions(Verb verb, Inputs inputs = Inputs.Network)
    {
        OptionGroup group = verb.Group(Topic.Files);
        _votes = Add(Inputs.Votes, "--votes", "Votes: user, story, time and perhaps parent. Files, a folder, or -.");
        _fans = Add(Inputs.Fans, "--fans", "Links: fan and friend. Not needed where votes name their parents.");
        _stories = Add(Inputs.Stories, "--stories", "A story on each row, with properties such as a title.");
        _weights = Add(Inputs.Weights, "--weights", "User and weight: the phi that a seed starts with.");
        _values = (inputs & Inputs.Values) == 0 ? null : group.With(new Option<string>("--values")
        {
            Description = "Numbers: one on each line, or a column of a table.",
            HelpName = "file",
        });
        _reading = new ReadingOptions(verb);

        Option<string[]>? Add(Inputs input, string name, string description) => (inputs & input) == 0
            ? null
            : group.With(new Option<string[]>(name)
            {
                Description = description,
                HelpName = "file",
                AllowMultipleArgumentsPerToken = true,
                Arity = ArgumentArity.OneOrMore,
            });
    }

    public InputFiles Files(ParseResult args)
    {
        return new() { Votes = Of(_votes), Fans = Of(_fans), Stories = Of(_stories), Weights = Of(_weights) };

        string[] Of(Option<string[]>? option) => option is null ? [] : args.GetValue(option) ?? [];
    }

    /// <summary>The path given to --values, if any.</summary>
    public string? ValuesFile(ParseResult args) => _values is null ? null : args.GetValue(_values);

    /// <summary>Whether any file of a network is named.</summary>
    public bool IsGiven(ParseResult args) => Files(args) is not { Votes: [], Fans: [], Stories: [], Weights: [] };

    /// <summary>Refuses a run that lacks --votes or --fans, of those asked for here.</summary>
    public void Require(ParseResult args, Inputs inputs = Inputs.Votes)
    {
        InputFiles files = Files(args);
        string? missing = (inputs & Inputs.Votes) != 0 && files.Votes is [] ? "--votes"
            : (inputs & Inputs.Fans) != 0 && files.Fans is [] ? "--fans"
            : null;
        if (missing is not null)
        {
            string verb = args.CommandResult.Command.Name;
            throw new InputException($"{verb} needs {missing} FILE. See: cascadegraph {verb} --help");
        }
    }

    /// <summary>They tell standard error of each file that is read with them, unless OnRead is replaced.</summary>
    public ReadOptions ReadOptions(ParseResult args, Terminal terminal) => _reading.Read(args, terminal);

    /// <summary>
    /// Reads the network, and says on standard error what was read, what was dropped and what looks odd.
    /// </summary>
    public NetworkInput Read(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        NetworkInput input = NetworkReader.Read(Files(args), ReadOptions(args, terminal), cancellation);
        ReadingReport.Say(terminal, input);
        Option? parents = args.CommandResult.Command.Options.FirstOrDefault(option => option.Name == "--parents");
        bool isLeftOpen = parents is not null && args.GetResult(parents) is null;
        if (isLeftOpen && input.Network.Counts.Links > 0
            && (input.Network.HasStatedParents || input.UnknownParentPosts > 0))
        {
            ParentReport.SayIgnored(terminal);
        }
        else
        {
            ParentReport.Say(terminal, input.Network.ParentCounts, input.UnknownParentPosts);
        }

        return input;
    }
}
