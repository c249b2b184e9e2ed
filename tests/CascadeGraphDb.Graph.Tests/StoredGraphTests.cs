using System.IO.Compression;

namespace CascadeGraphDb.Graph.Tests;

/// <summary>Figure 2 as each format version synced it. They stand for users' graphs: never rewrite one.</summary>
public class StoredGraphTests
{
    public static TheoryData<int> Versions => [.. Enumerable.Range(1, CascadeStore.FormatVersion)];

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task A_graph_of_every_version_opens_whole_and_can_be_worked_on(int version)
    {
        await using var graph = new TestGraph();
        var path = Repository.PathOf("tests", "CascadeGraphDb.Graph.Tests", "Stored", $"format-{version}.grafeo.gz");
        using (var stored = new GZipStream(File.OpenRead(path), CompressionMode.Decompress))
        using (var copy = File.Create(Path.Combine(graph.Folder, "graph.grafeo")))
        {
            stored.CopyTo(copy);
        }

        await graph.AssertHolds(Networks.PaperFigures());
        Assert.Equal(new LoadSummary(0, 0, 0, 0), await graph.Load(Networks.PaperFigures()));
        Assert.Equal(0, (await graph.Compute(new() { Verify = true })).StoriesComputed);
        Assert.Equal(12, (await graph.Compute(new() { Cascades = new() { Alpha = 1 } })).StoriesComputed);
        await graph.AssertHolds(Networks.PaperFigures(), new() { Alpha = 1 });
    }
}
