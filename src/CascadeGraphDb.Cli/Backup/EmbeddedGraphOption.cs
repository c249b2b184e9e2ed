using System.CommandLine;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Cli;

/// <summary>The <c>--db</c> of a verb that works on the embedded graph's files, and so on no server.</summary>
internal sealed class EmbeddedGraphOption
{
    private readonly GraphOptions _graph;

    public EmbeddedGraphOption(Verb verb)
    {
        _graph = new GraphOptions(verb);
        verb.Without(
        [
            .. from entry in verb.Topics
               where entry.Value == Topic.Graph && entry.Key.Name != "--db"
               select entry.Key.Name,
        ]);
    }

    public GraphTarget Read(ParseResult args, Terminal terminal) =>
        _graph.IsGiven(args) || string.IsNullOrEmpty(terminal.Variable("NEO4J_URI"))
            ? _graph.Read(args, terminal, heedEnvironment: false)
            : throw new InputException(
                "NEO4J_URI names a server, which has its own backups: neo4j-admin database dump, or Aura's snapshots. "
                + "Give --db for an embedded graph.");
}
