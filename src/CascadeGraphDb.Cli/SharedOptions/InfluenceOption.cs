using System.CommandLine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

internal sealed class InfluenceOption(OptionGroup group)
{
    private readonly Option<string> _option =
        group.Text("--influence", "all|dominant|none", "Which active edges become INFLUENCED. [default: dominant]");

    public InfluenceOption(Verb verb)
        : this(verb.Group(Topic.Cascades))
    {
    }

    public bool IsGiven(ParseResult args) => args.GetValue(_option) is not null;

    public InfluenceEdges Read(ParseResult args) => args.Choice<InfluenceEdges>(_option) ?? InfluenceEdges.Dominant;
}
