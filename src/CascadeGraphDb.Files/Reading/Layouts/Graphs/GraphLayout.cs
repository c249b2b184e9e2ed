namespace CascadeGraphDb.Files;

/// <summary>An edge as a graph file has it.</summary>
/// <param name="Line">Where it stands.</param>
/// <param name="Source">The node that it starts from.</param>
/// <param name="Target">The node that it leads to.</param>
/// <param name="IsDirected">If not, it is mirrored.</param>
internal sealed record GraphEdge(long Line, string Source, string Target, bool IsDirected)
{
    /// <summary>Its attributes, such as a weight, by name.</summary>
    public Dictionary<string, string>? Attributes { get; init; }

    /// <summary>Stands in for an edge that cannot be read.</summary>
    public Row? Bad { get; private init; }

    public static GraphEdge Faulty(long line, string text, string problem) =>
        new(line, "", "", false) { Bad = Row.Bad(line, text, $"{Say.Quote(text)} {problem}") };
}

/// <summary>A format for graphs. The options may name an edge's attribute for its date or its alpha.</summary>
internal abstract class GraphLayout : ILayout
{
    public abstract Layout Name { get; }

    /// <summary>Whether it lists whom each node points to, as an edge list does: the first is the fan.</summary>
    protected virtual bool FanIsSource => false;

    public bool Holds(FileKind kind) => kind == FileKind.Fans;

    public Shape? Find(Probe probe)
    {
        if (probe.Text is null || !Fits(probe))
        {
            return null;
        }

        IReadOnlyDictionary<string, string> named = probe.Options.Columns;
        Role[] details = [.. new[] { Role.Since, Role.Alpha }.Where(role => Named(role) != "")];
        string[] header = ["source", "target", "undirected", .. details.Select(Named)];
        var columns = new ColumnMap(probe.Part.Name, new(), header);
        bool isReversed = Named(Role.Fan) is "target" or "2" || Named(Role.Friend) is "source" or "1";
        bool isTold = isReversed || Named(Role.Fan) is "source" or "1" || Named(Role.Friend) is "target" or "2";
        Role[] ends = isReversed ? [Role.Friend, Role.Fan] : [Role.Fan, Role.Friend];
        columns.With(FileKind.Fans, [.. ends, Role.Mutual, .. details]);
        return new Shape(Name, columns, () => new Rows(Edges(probe.Text).Select(RowOf))) { IsGraph = true };

        string Named(Role role) => named.GetValueOrDefault(role.Name, "");

        Row RowOf(GraphEdge edge) => edge.Bad
            ?? (edge.IsDirected && !(isTold || FanIsSource || probe.Options.MirrorLinks)
                ? throw new AmbiguousFileException($"{probe.Part.Name}: {LinkColumns.NoDirection("source", "target")}")
                : new Row(
                    edge.Line,
                    [
                        edge.Source, edge.Target, edge.IsDirected ? "0" : "1",
                        .. details.Select(role => edge.Attributes?.GetValueOrDefault(Named(role)) ?? ""),
                    ]));
    }

    protected abstract bool Fits(Probe probe);

    protected abstract IEnumerable<GraphEdge> Edges(Lines lines);
}
