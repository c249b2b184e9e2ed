using System.Globalization;
using System.Text.RegularExpressions;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph.Tests;

/// <summary>neo4j-admin cannot run here, so the tables are put into the embedded graph as their headers say.</summary>
public class BulkImportTests
{
    [Theory]
    [InlineData(0.5, InfluenceEdges.Dominant, null)]
    [InlineData(1e-200, InfluenceEdges.All, ParentUse.Stated)]
    public async Task An_import_is_the_graph_of_a_sync_with_nothing_left_to_compute(
        double alpha, InfluenceEdges influence, ParentUse? parents)
    {
        var (votes, links) = (new VoteLog(), new LinkLog());
        var sample = new Sample();
        sample.Votes.ForEach(
            vote => votes.Add(vote.User + ";", vote.Story, vote.Second, vote.User == "d" ? "c;" : null));
        sample.Links.ForEach(
            link => links.Add(link.Fan + ";", link.Friend + ";", since: 1, alpha: link.Fan == "y" ? 0.25 : null));
        var network = new Network(votes, links, new Dictionary<string, double> { ["a;"] = 2 })
        {
            StoryProperties = new Dictionary<string, IReadOnlyDictionary<string, object>>
            {
                ["s1"] = new Dictionary<string, object> { ["title"] = "Two\nlines", ["year"] = 2009L },
            },
        };
        var cascades = new CascadeOptions { Alpha = alpha, Parents = parents };
        var options = new ComputeOptions { Cascades = cascades, Influence = influence };
        var import = new BulkImport(network, options.Cascades, influence);
        await using var imported = new TestGraph();
        await using var synced = await TestGraph.Synced(network, options);

        await Import(import, network.AnalyzeAll(options.Cascades, import.RowsOf), imported);

        var status = await imported.Use(store => store.ReadStatusAsync());
        Assert.Equal((0, 0), (status.Backlog, status.RelinkedVoters));
        Assert.Equal(0, (await imported.Compute(options with { Verify = true })).StoriesComputed);
        await imported.AssertHolds(network, options.Cascades);
        Assert.Equal(await Outline(synced), await Outline(imported));
        Assert.True((await GraphInfo.ReadAsync(new(new(imported.Engine, new()), new()), default))!.IsCurrent);
        Assert.Contains("--array-delimiter=U+007C --multiline-fields=true", import.Command(), StringComparison.Ordinal);
    }

    private static async Task<IEnumerable<string>> Outline(TestGraph graph) =>
        (await graph.Cypher("MATCH (a)-[r]->(b) RETURN labels(a), keys(a), [type(r)], keys(r), labels(b), keys(b)"))
        .Select(row => string.Join('/', row.Select(names => string.Join(',', Values.List(names).Order())))).Order();

    private static async Task Import(BulkImport import, IStoryRows[] stories, TestGraph graph)
    {
        foreach (Match option in Regex.Matches(import.Command(), @"--(nodes|relationships)=(\w+)=\./(\S+)\.csv"))
        {
            var (name, rows) = (option.Groups[2].Value, new RowList());
            var table = import.NetworkTables.Concat(import.StoryTables)
                .Single(table => table.Name == option.Groups[3].Value);
            import.WriteRows(table, rows);
            Array.ForEach(stories, story => story.WriteRows(table, rows));
            foreach (var row in rows)
            {
                Assert.Equal(table.Columns.Count, row.Length);
                var fields = table.Columns.Zip(row, (column, cell) => (Header: column.Name.Split(':'), Cell: cell))
                    .ToList();
                var properties = fields.Where(field => field.Header[0] != "" && !field.Cell.IsEmpty).ToList();
                var map = string.Join(", ", properties.Select(field => field.Header[1] == "datetime"
                    ? $"{field.Header[0]}: datetime(${field.Header[0]})"
                    : $"{field.Header[0]}: ${field.Header[0]}"));
                (string, object) Key(int column) =>
                    ($"key{column}", fields[column].Header[1].Split('(')[1] + row[column].Text);
                await graph.Cypher(
                    option.Groups[1].Value == "nodes"
                        ? $"CREATE (n:{name} {{{map}}}) SET n.importKey = $key0"
                        : "MATCH (a {importKey: $key0}), (b {importKey: $key1}) "
                            + $"CREATE (a)-[:{name} {{{map}}}]->(b)",
                    [
                        .. Enumerable.Range(0, option.Groups[1].Value == "nodes" ? 1 : 2).Select(Key),
                        .. properties.Select(field => (field.Header[0], Value(field.Header[1], field.Cell))),
                    ]);
            }
        }

        await graph.Cypher("MATCH (n) REMOVE n.importKey");
    }

    private static object Value(string type, Cell cell) => type switch
    {
        "long" => cell.Whole,
        "double" => cell.Real,
        "boolean" => cell.Flag,
        "datetime" => Instant.Format(cell.Whole),
        "string[]" => cell.Text.Split('|'),
        "double[]" =>
            cell.Text.Split('|').Select(number => double.Parse(number, CultureInfo.InvariantCulture)).ToList(),
        _ => cell.Text,
    };
}
