using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>The user that each node of a graph file stands for: its id, or one of its attributes.</summary>
internal sealed class NodeNames(Origin origin)
{
    private readonly Dictionary<string, string> _names = [];
    private readonly HashSet<string> _taken = [];

    /// <summary>Adds a node, under the attribute that the options name, or else the first usual one it has.</summary>
    public void Add(long line, string id, Dictionary<string, string> attributes, params string[] usual)
    {
        string? named = origin.Options.Columns.GetValueOrDefault(Role.Node.Name);
        string name = named is null ? usual.Select(attributes.GetValueOrDefault).FirstOrDefault(Is) ?? id
            : named == "id" ? id
            : attributes.GetValueOrDefault(named) ?? throw Refusal($"has no attribute {Say.Quote(named)}");
        if (_names.TryAdd(id, name) && !_taken.Add(name))
        {
            throw Refusal($"is not the first to be called {Say.Quote(name)}. If the votes go by the nodes' ids, give "
                + "ReadOptions.Columns node=id");
        }

        static bool Is(string? value) => value is { Length: > 0 };

        InputException Refusal(string problem) =>
            new($"{origin.Name}, line {Say.Number(line)}: node {Say.Quote(id)} {problem}.");
    }

    public GraphEdge Rename(GraphEdge edge) => edge with
    {
        Source = _names.GetValueOrDefault(edge.Source, edge.Source),
        Target = _names.GetValueOrDefault(edge.Target, edge.Target),
    };
}
