using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph.Tests;

/// <summary>Random edits by another program, between runs that may be killed at any statement.</summary>
public class LiveStoryTests
{
    [Theory]
    [InlineData(1, 1_000_000, InfluenceEdges.Dominant, ParentUse.Ignore, false)]
    [InlineData(2, 1_500, InfluenceEdges.All, ParentUse.Ignore, true)]
    [InlineData(3, 1_000_000, InfluenceEdges.Dominant, ParentUse.Stated, true)]
    [InlineData(4, 400, InfluenceEdges.Dominant, ParentUse.Fallback, false)]
    public async Task The_graph_always_ends_equal_to_the_engine(
        int seed, int batchBytes, InfluenceEdges influence, ParentUse parents, bool polls)
    {
        var (sample, random) = (new Sample(), new Random(seed));
        var cascades = new CascadeOptions { Parents = parents, MaxDelay = seed > 2 ? TimeSpan.FromSeconds(25) : null };
        var options = new ComputeOptions
        {
            Cascades = cascades,
            Influence = influence,
            Cache = polls ? new ComputeCache(mostLinks: 200) : null,
        };
        await using var graph = await TestGraph.Synced(sample.Network, options);
        graph.Options = graph.Options with { BatchBytes = batchBytes };
        List<string> published = [.. sample.Network.AnalyzeAll(cascades, Text)];
        for (var round = 0; round < 18; round++)
        {
            await EditAsync(graph, sample, random, links: round % 3 == 0);
            published.AddRange(sample.Network.AnalyzeAll(cascades, Text));
            bool isKilled = round % 3 == 1;
            graph.Client = isKilled ? KilledInAWrite(graph, random.Next(5)) : graph.Engine;

            var failure = await Record.ExceptionAsync(() => graph.Compute(options with { Poll = polls }));

            graph.Client = graph.Engine;
            if (failure is not null)
            {
                Assert.Equal("Killed.", failure.Message);
                var stories = await graph.Use(store => store.ReadResultsAsync().ToListAsync().AsTask());
                Assert.All(stories, story => Assert.Contains(Text(story), published));
                await graph.Cypher("MATCH (lease:CascadeLease) DELETE lease");
            }

            // Counts cannot see a swap, so each kill is followed up before the next edits.
            Assert.Empty((await graph.Compute(options with { Poll = polls && failure is null })).Failures);
            await graph.AssertHolds(sample.Network, cascades);
        }
    }

    private static string Text(Engine.Tables.IStoryRows story) => string.Join('\n', TableText.Of([story]));

    private static Watched KilledInAWrite(TestGraph graph, int writes) => new(graph.Engine, request =>
    {
        writes -= request.Name.Split('/')[1] is "write" or "totals" ? 1 : 0;
        if (writes < 0)
        {
            throw new GraphException(GraphFault.Blocked, "Killed.");
        }
    });

    /// <summary>A round only adds or only deletes, since one of each would leave the counts equal.</summary>
    private static async Task EditAsync(TestGraph graph, Sample sample, Random random, bool links)
    {
        if (random.Next(5) == 0)
        {
            var vote = sample.Votes[random.Next(sample.Votes.Count)];
            sample.Votes.Remove(vote);
            await graph.Cypher(
                "MATCH (:User {id: $user})-[vote:VOTED]->(:Story {id: $story}) DELETE vote",
                ("user", vote.User),
                ("story", vote.Story));
            var (fan, friend) = sample.Links[random.Next(sample.Links.Count)];
            await (links ? sample.Unlink(graph, fan, friend) : Task.CompletedTask);
            return;
        }

        for (var added = 0; links && added < 12; added++)
        {
            var (fan, friend) = (User(), User());
            await (sample.Links.Contains((fan, friend)) ? Task.CompletedTask : sample.Link(graph, fan, friend));
        }

        for (var added = 0; added < 4; added++)
        {
            var (user, story) = (User(), $"s{random.Next(1, 4)}");
            long last = sample.Votes.Where(vote => vote.Story == story).Max(vote => (long?)vote.Second) ?? 10;
            long second = random.Next(8) switch { 0 => random.NextInt64(last), < 3 => last, _ => last + 3 };
            if (!sample.Votes.Exists(vote => (vote.User, vote.Story) == (user, story)))
            {
                sample.Parents[(user, story)] = random.Next(2) == 0 ? User() : null;
                await sample.Vote(graph, user, story, second);
            }
        }

        string User() => $"u{random.Next(24)}";
    }
}
