namespace CascadeGraphDb.Files;

/// <summary>An adjacency list: on each line a fan, and then all its friends.</summary>
internal sealed class AdjacencyLayout : GraphLayout
{
    public override Layout Name => Layout.Adjacency;

    protected override bool FanIsSource => true;

    /// <summary>Its lines look like an edge list's with further columns, so only a name can tell.</summary>
    protected override bool Fits(Probe probe) => probe.Named == Name
        || (probe.Guesses && Path.GetFileName(probe.Part.Name).Split('.').Contains("adjlist"));

    protected override IEnumerable<GraphEdge> Edges(Lines lines) =>
        from line in lines.Filled()
        where line[0] != '%'
        let users = line.Split(" #")[0].Split([' ', '\t', ',', ';'], Cells.Tidy)
        from friend in users.Skip(1)
        where friend is not (":" or "->")
        select new GraphEdge(lines.Number, users[0].TrimEnd(':').Trim('"'), friend.Trim('"'), IsDirected: true);
}
