using System.IO.Compression;
using System.Net;
using System.Text.Json.Nodes;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Explorer.Tests;

public class GraphTests
{
    private static readonly GraphMapping OwnNames = new()
    {
        UserLabel = "Person",
        UserId = "handle",
        StoryLabel = "Post",
        StoryId = "key",
        LinkType = "FOLLOWED BY",
        LinksReversed = true,
        VoteType = "SHARED",
        VoteTime = "when",
        Prefix = "cg_",
    };

    [Fact]
    public async Task A_graph_in_its_own_names_shows_what_the_files_show_and_is_only_read()
    {
        var watched = new WatchedClient();
        await using var files = await Site.InMemory(Sample.Network());
        await using var graph = await Site.OnGraph(
            Sample.Network(), storeOptions: new() { Mapping = _ => OwnNames }, wrap: watched.Around);
        watched.Sent.Clear();

        await AssertSame(
            files, graph, "stories", "story?story=comet", "story?story=comet&alpha=0.25", "story?story=quiet",
            $"story?story={Uri.EscapeDataString(Sample.Markup)}", "voter?story=comet&user=4");
        var named = (await graph.Get("queries")).AsArray().Single(query => (string)query["name"] == "top-stories");
        Assert.Equal("comet", (string)(await graph.Query((string)named["text"], new { limit = 1 }))["rows"][0][0]);

        Assert.All(watched.Sent, request => Assert.True(request.ReadOnly, request.Name));
        Assert.Equal(
            Directory.GetFiles(Repository.PathOf("cypher", "explore")).Select(Path.GetFileNameWithoutExtension).Order(),
            watched.Sent.Select(request => request.Name.Split('/')).Where(name => name[0] == "explore")
                .Select(name => name[1]).Distinct().Order());
    }

    [Fact]
    public async Task A_graph_of_the_first_release_shows_its_stored_results_and_is_only_read()
    {
        var watched = new WatchedClient();
        await using var site = await Site.OnGraph(network: null, wrap: watched.Around, prepare: folder =>
        {
            var packed = Repository.PathOf("tests", "CascadeGraphDb.Graph.Tests", "Stored", "format-1.grafeo.gz");
            using var content = new GZipStream(File.OpenRead(packed), CompressionMode.Decompress);
            using var file = File.Create(folder.PathOf("graph.grafeo"));
            content.CopyTo(file);
        });

        var id = (string)(await site.Get("stories"))["stories"][0]["id"];
        var voters = (await site.Get($"story?story={Uri.EscapeDataString(id)}"))["voters"];
        var stored = (await site.Store.ReadResultsAsync([id]).SingleAsync()).Activations;

        Assert.NotEmpty(stored);
        Assert.Equal(stored.Select(voter => voter.UserId), voters["id"].As<string>());
        Assert.Equal(stored.Select(voter => voter.Log10Phi.Value), voters["log10Phi"].As<double>());
        Assert.All(watched.Sent, request => Assert.True(request.ReadOnly, request.Name));
    }

    [Fact]
    public async Task Stated_parents_count_until_the_graph_has_a_link_in_any_story()
    {
        var (votes, links) = (new VoteLog(), new LinkLog());
        votes.Add("a", "s", 1);
        votes.Add("b", "s", 2, parent: "a");
        await using var site = await Site.OnGraph(new Network(votes, links));
        Assert.Equal("[-1,0]", (await site.Get("story?story=s"))["voters"]["parent"].ToJsonString());

        links.Add("x", "y");
        await site.Sync(new Network(votes, links));

        Assert.Empty((await site.Get("story?story=s"))["voters"]["parent"].AsArray());
    }

    [Fact]
    public async Task Integer_ids_are_found_and_a_story_keeps_the_options_that_it_was_computed_with()
    {
        await using var site = await Site.OnGraph(network: null);
        await site.Store.QueryAsync("""
            CREATE (story:Story {id: 7, title: 1984}), (a:User {id: 1}), (b:User {id: 2}), (b)-[:FAN_OF]->(a),
              (a)-[:VOTED {at: 10}]->(story), (b)-[:VOTED {at: 20}]->(story)
            """);

        Assert.Equal(1, (int)(await site.Get("stories"))["uncomputed"]);
        Assert.Equal(0.5, (double)(await site.Get("story?story=7"))["alpha"]);
        await site.Store.ComputeAsync(new ComputeOptions { Cascades = new() { Alpha = 0.2 } });
        var story = await site.Get("story?story=7");

        Assert.Equal((0.2, "1984"), ((double)story["alpha"], (string)story["title"]));
        Assert.True((bool)(await site.Get("voter?story=7&user=2"))["voted"]);
        await site.Get("story?story=007", HttpStatusCode.NotFound);
    }

    private static async Task AssertSame(Site expected, Site actual, params string[] routes)
    {
        foreach (var route in routes)
        {
            Assert.Equal(WithoutVersion(await expected.Get(route)), WithoutVersion(await actual.Get(route)));
        }

        static string WithoutVersion(JsonNode reply)
        {
            reply.AsObject().Remove("version");
            return reply.ToJsonString();
        }
    }
}
