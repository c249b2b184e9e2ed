using System.Xml.Linq;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli.Tests;

/// <summary>Named queries, <c>install --out</c>, and <c>export</c> as a graph.</summary>
public sealed class PackVerbTests(PackVerbTests.Sample sample) : IClassFixture<PackVerbTests.Sample>, IDisposable
{
    private readonly TempFolder _out = new();

    public void Dispose() => _out.Dispose();

    [Fact]
    public async Task The_list_has_every_query_with_its_defaults()
    {
        var list = (await Run.Of("query", "--list", "--json")).Json.AsArray();
        Assert.Equal(NamedQuery.All.Select(query => query.Name), list.Select(row => (string)row["name"]));
        Assert.Contains("storyId rank=1 limit=100", list.Select(row => (string)row["parameters"]));
    }

    [Theory]
    [InlineData("collisions --param storyId=s2", "no results for a story with the id 's2'")]
    [InlineData("anomalies", "needs the scores that anomalies --write stores")]
    [InlineData("cascade-tiers --param storyId=s", "the first 10 rows")]
    public async Task An_answer_that_could_mislead_is_explained(string query, string remark) =>
        Assert.Contains(remark, (await OnSample(["query", "--name", .. query.Split(' ')])).Succeeded().Error);

    [Fact]
    public async Task The_pack_is_written_without_a_graph()
    {
        var run = await Run.Of(
            "install", "--db", _out.PathOf("db"), "--out", _out.PathOf("pack"), "--story-label", "Post", "--json");
        Assert.All(run.Json["files"].AsArray(), file => Assert.True(File.Exists(_out.PathOf("pack", (string)file))));
        Assert.Contains("(story:`Post`)", File.ReadAllText(_out.PathOf("pack", "queries", "top-stories.cypher")));
        Assert.Contains("no graph", run.Error);
        Assert.False(Path.Exists(_out.PathOf("db")));
    }

    [Fact]
    public async Task A_graph_that_only_the_environment_names_does_not_stop_the_pack()
    {
        var run = await Run.With(["install", "--out", _out.Root], variables: new() { ["NEO4J_URI"] = "no address" });
        Assert.Contains("could not be read", run.Succeeded().Error);
        Assert.True(File.Exists(_out.PathOf("bloom", "perspective.json")));
    }

    [Fact]
    public async Task The_pack_takes_the_names_that_a_graph_has_stored()
    {
        (await OnSample("install", "--out", _out.Root)).Succeeded();
        Assert.Contains("(user:`Person`)", File.ReadAllText(_out.PathOf("queries", "top-seeders.cypher")));
    }

    [Fact]
    public async Task A_story_goes_to_standard_output_or_to_a_file_whose_ending_is_its_format()
    {
        var printed = (await OnSample("export", "--story", "s", "--format", "gexf")).Succeeded().Out;
        var summary = (await OnSample("export", "--story", "s", "--out", _out.PathOf("s.gexf"), "--json")).Json;
        Assert.Equal(printed, File.ReadAllText(_out.PathOf("s.gexf")));
        Assert.Equal((12, 11), ((int)summary["nodes"], (int)summary["edges"]));
        Assert.Equal(11, XElement.Parse(printed).Descendants().Count(element => element.Name.LocalName == "edge"));
    }

    [Fact]
    public async Task Stories_go_to_a_folder_that_no_id_can_leave()
    {
        (await OnSample("export", "--story", "s", "--story", "../up", "--format", "graphml", "--out", _out.PathOf("g")))
            .Succeeded();
        Assert.Equal(
            [_out.PathOf("g", "..%2Fup.graphml"), _out.PathOf("g", "s.graphml")],
            Directory.GetFiles(_out.Root, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("--format gexf", "needs --story")]
    [InlineData("--format gexf --story s --story t", "need a folder")]
    [InlineData("--format gexf --story s --story t --out OUT/a.gexf", "need a folder")]
    [InlineData("--format gexf --story s --out OUT/a.graphml", "says otherwise")]
    [InlineData("--format gexf --story s --json", "needs --out")]
    [InlineData("--format gexf --story s --tables phi", "--tables is for tables")]
    [InlineData("--format gexf --story s --story t --out OUT/g", "the id 't'")]
    [InlineData("--format dot --story s", "graphml|gexf")]
    [InlineData("--story s", "--out DIR")]
    public async Task A_bad_export_is_refused_and_writes_nothing(string options, string cause)
    {
        (await OnSample(["export", .. options.Split(' ').Select(word => word.Replace("OUT", _out.Root))]))
            .Refused(cause);
        Assert.Empty(Directory.GetFileSystemEntries(_out.Root));
    }

    private Task<Run> OnSample(params string[] args) => Run.Of([.. args, "--db", sample.Db]);

    /// <summary>The story "s", which is a chain of twelve, and one with an awkward id.</summary>
    public sealed class Sample : IAsyncLifetime
    {
        private readonly TempFolder _folder = new();

        public string Db => _folder.PathOf("db");

        public async ValueTask InitializeAsync()
        {
            var (votes, fans) = Networks.Of(Networks.Chain(12)).WriteCsv(_folder);
            File.AppendAllText(votes, "1,../up,1\n2,../up,2\n");
            (await Run.Of("sync", "--votes", votes, "--fans", fans, "--db", Db, "--user-label", "Person")).Succeeded();
        }

        public ValueTask DisposeAsync()
        {
            _folder.Dispose();
            return ValueTask.CompletedTask;
        }
    }
}
