using System.CommandLine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

internal sealed class InfluenceOption(Command verb)
{
    private readonly Option<string> _option =
        verb.Text("--influence", "all|dominant|none", "Which active edges become INFLUENCED. [default: dominant]");

    public bool IsGiven(ParseResult args) => args.GetValue(_option) is not null;

    public InfluenceEdges Read(ParseResult args) => args.Choice<InfluenceEdges>(_option) ?? InfluenceEdges.Dominant;
}
