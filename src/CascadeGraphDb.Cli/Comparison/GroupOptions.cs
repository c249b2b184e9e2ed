using System.CommandLine;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Statistics.Inference;

namespace CascadeGraphDb.Cli;

/// <summary>The options of every verb that compares groups of stories.</summary>
internal sealed class GroupOptions(Verb verb)
{
    private readonly Option<string> _by = verb.Text(
        "--by", "property", "Compare the groups of stories that share a value of this property, such as label.");

    private readonly Option<string[]> _groups =
        verb.Texts("--groups", "a,b", "Compare only these values, in this order. [default: all with 5 stories]");

    /// <summary>Null without --by.</summary>
    public ComparisonOptions? Read(ParseResult args)
    {
        // Where the option is repeated, each is one whole value, which may then hold a comma.
        string[] given = args.GetValue(_groups) ?? [];
        string[] groups = given is [var list] ? list.Split(',', StringSplitOptions.TrimEntries) : given;
        return args.GetValue(_by) is { } by ? new(by) { Groups = groups }
            : groups is [] ? null
            : throw new InputException("--groups needs --by PROPERTY.");
    }
}
