using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph.Tests;

/// <summary>
/// Figure 2 twice, for all the pack's tests to read: in the default names, and in names of a user's own.
/// </summary>
[CollectionDefinition(nameof(PaperGraphs))]
public sealed class PaperGraphs : ICollectionFixture<PaperGraphs>, IAsyncLifetime
{
    internal PaperGraph Usual { get; } = new(mapped: false);

    internal PaperGraph Mapped { get; } = new(mapped: true);

    internal PaperGraph[] Both => [Usual, Mapped];

    public async ValueTask InitializeAsync() => await Task.WhenAll(Both.Select(paper => paper.FillAsync()));

    public async ValueTask DisposeAsync() => await Task.WhenAll(Both.Select(paper => paper.DisposeAsync().AsTask()));
}

/// <summary>
/// Figure 2 in a graph, with its pack. The mapped one has integer ids, and every active edge as INFLUENCED.
/// </summary>
internal sealed class PaperGraph(bool mapped) : IAsyncDisposable
{
    public TestGraph Graph { get; } = new();

    public TempFolder Pack { get; } = new();

    public GraphMapping Mapping { get; } = !mapped ? new() : new()
    {
        UserLabel = "Person",
        UserId = "member no",
        StoryLabel = "News item",
        StoryId = "number",
        LinkType = "FOLLOWED_BY",
        LinkTime = "from",
        LinksReversed = true,
        VoteType = "LIKED_BY",
        VoteTime = "when",
        VotesReversed = true,
        Prefix = "cg_",
        LabelPrefix = "Cg",
    };

    public JsonNode Perspective => JsonNode.Parse(File.ReadAllText(Pack.PathOf("bloom", "perspective.json")));

    /// <summary>Rows as text, with numbers to four digits and times as their seconds.</summary>
    public static string Show(IEnumerable<IEnumerable<object>> rows) =>
        string.Join(" | ", rows.Select(row => string.Join(' ', row.Select(Show))));

    /// <summary>The text with this graph's ids. The integers sort as the usual ids do.</summary>
    public string Ids(string text) => mapped ? Regex.Replace(text, @"case(\d+)|c(\d+)n", id =>
        id.Groups[1].Success ? id.Groups[1].Value : id.Groups[2].Value + "9") : text;

    /// <summary>Reads "storyId=case1 limit=2". Whatever looks like an integer is sent as one.</summary>
    public Dictionary<string, object> Parameters(string text) => Ids(text)
        .Split(' ', StringSplitOptions.RemoveEmptyEntries)
        .Select(pair => pair.Split('='))
        .ToDictionary(pair => pair[0], pair => long.TryParse(pair[1], out var number) ? number : (object)pair[1]);

    public Task<IReadOnlyList<IReadOnlyList<object>>> Run(string cypher, IReadOnlyDictionary<string, object> values) =>
        Graph.Cypher(cypher, [.. values.Select(entry => (entry.Key, entry.Value))]);

    public async Task FillAsync()
    {
        Graph.Options = Graph.Options with { Mapping = _ => Mapping };
        if (mapped)
        {
            await Graph.Cypher(Mapping.Apply("CREATE (:User {id: 191}), (:Story {id: 1})"));
        }

        var (votes, links) = (new VoteLog(), new LinkLog());
        foreach (var (index, drawing) in Networks.Figure2.Index())
        {
            foreach (var (friend, fan) in Networks.Edges(drawing))
            {
                links.Add(User(fan), User(friend));
                Array.ForEach(
                    [friend, fan], voter => votes.Add(User(voter), Ids($"case{index + 1}"), voter * Instant.Second));
            }

            string User(int voter) => Ids($"c{index + 1}n{voter}");
        }

        await Graph.Load(new Network(votes, links));
        Assert.Empty((await Graph.Compute(new() { Influence = mapped ? InfluenceEdges.All : default })).Failures);
        await Graph.Cypher(Mapping.Apply("""
            MATCH (story:Story)<-[:IN_STORY]-(cascade:Cascade) WHERE story.votes = 7 AND cascade.rank = 1
            SET story.transmissionRate = cascade.size / 8.0, story.transmissionRateLow = 0.25,
              story.transmissionRateHigh = 0.9, story.anomalyScore = cascade.size + 0.5, story.anomalyReason = 'odd',
              cascade.anomalyScore = cascade.size + 0.25, cascade.anomalyReason = 'ring',
              story.anomalyPercentile = 97.5, story.anomalyFlagged = true,
              cascade.anomalyPercentile = 50.5, cascade.anomalyFlagged = false
            """));
        QueryPack.Write(Pack.Root, Mapping);
    }

    public ValueTask DisposeAsync()
    {
        Pack.Dispose();
        return Graph.DisposeAsync();
    }

    private static string Show(object value) => value switch
    {
        null => "-",
        double real => real.ToString("G4", CultureInfo.InvariantCulture),
        string time when time.StartsWith("1970-", StringComparison.Ordinal) =>
            $"{DateTimeOffset.Parse(time, CultureInfo.InvariantCulture).ToUnixTimeSeconds()}s",
        IEnumerable<object> list => $"[{string.Join(',', list.Select(Show))}]",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };
}
