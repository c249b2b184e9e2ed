using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph.Tests;

/// <summary>What is read back from a graph, and the findings that are added to it.</summary>
public class StoredResultTests
{
    [Fact]
    public async Task Results_are_read_as_typed_values()
    {
        await using var graph = await TestGraph.Synced(new Sample().Network);

        var story = await graph.Use(store => store.ReadResultsAsync(["s1", "s1", "none"]).SingleAsync().AsTask());

        var (summary, cascade, voter) = (story.Summary, Assert.Single(story.Cascades), story.Activations[2]);
        Assert.Equal(("s1", 4, 3, 0.5), (summary.StoryId, summary.Votes, summary.LargestCascade, summary.Alpha));
        Assert.Equal(("a", 3, 0.75), (cascade.SeedId, cascade.Size, cascade.MaxPhi));
        Assert.Equal(("c", DateTime.UnixEpoch.AddSeconds(30), false), (voter.UserId, voter.At, voter.IsSeed));
        Assert.Equal([new PhiComponent("a", 0.75, 1.0)], voter.Vector);
    }

    [Fact]
    public async Task The_network_has_each_storys_own_properties_and_none_of_the_tools()
    {
        await using var graph = await TestGraph.Synced(new Sample().Network);
        await graph.Cypher("MATCH (s:Story {id: 's1'}) SET s += {title: 'T', label: false, year: 2009, tags: ['a']}");

        var network = await graph.Use(store => store.ReadNetworkAsync());

        Assert.Equal(
            new Dictionary<string, object> { ["title"] = "T", ["label"] = false, ["year"] = 2009L },
            Assert.Single(network.StoryProperties).Value);
    }

    [Theory]
    [InlineData("Story", 1)]
    [InlineData("Cascade", 2)]
    public async Task Every_finding_is_stored_and_a_whole_number_stays_a_float(string label, int keys)
    {
        await using var graph = await TestGraph.Synced(new Sample().Network);
        var findings = Finding.All.Where(finding => keys == 1 || finding.OnCascades).ToList();
        Column<int>[] ids = [Column<int>.Text("storyId", _ => "s1", ""), Column<int>.Text("seedId", _ => "a", "")];
        var table = new Table<int>("findings", [.. ids[..keys], .. findings.Select(finding => finding.Type switch
        {
            ColumnType.Flag => Column<int>.Flag(finding.Column, _ => true, ""),
            ColumnType.Text => Column<int>.Text(finding.Column, _ => "why", ""),
            _ => Column<int>.Real(finding.Column, _ => 1, ""),
        })]);

        Assert.Equal(1, await graph.Use(store => store.WriteFindingsAsync(table, [0])));

        foreach (var (_, name, _, type) in findings)
        {
            var test = type switch { ColumnType.Flag => "= true", ColumnType.Text => "= 'why'", _ => "/ 2 = 0.5" };
            Assert.True(await graph.Count($"(n:{label}) WHERE n.{name} {test}") == 1, name);
        }
    }
}
