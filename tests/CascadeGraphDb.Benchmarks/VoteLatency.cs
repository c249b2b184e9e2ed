using System.Diagnostics;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Benchmarks;

/// <summary>
/// Holds back the last votes of 50 stories, and writes them by Cypher at a steady rate while a worker polls. A vote has
/// its result when its story's count of votes includes it.
/// </summary>
internal static class VoteLatency
{
    private const int Stories = 50;
    private const int VotesASecond = 100;
    private const int VotesAStory = 40;
    private const int PollSeconds = 2;
    private const int VotesAtOnce = 10;
    private const string Folder = "live";

    private const string AddVotes = """
        UNWIND $votes AS vote
        MATCH (user:User {id: vote[0]})
        MATCH (story:Story {id: vote[1]})
        CREATE (user)-[:VOTED {at: datetime()}]->(story)
        """;

    private const string CountVotes = "UNWIND $ids AS id MATCH (story:Story {id: id}) RETURN id, story.votes";

    public static async Task MeasureAsync(Bench bench)
    {
        var network = Bench.Read(bench.Tenth);
        var bySize = Enumerable.Range(0, network.StoryIds.Count).Where(story => Size(story) > 2 * VotesAStory)
            .OrderByDescending(Size).ToList();
        var live = Enumerable.Range(0, Stories).Select(place => bySize[place * bySize.Count / Stories]).ToList();
        var votes = Enumerable.Range(0, VotesAStory).SelectMany(_ => live, (round, story) =>
        {
            var order = Size(story) - VotesAStory + round;
            return new Vote(network.UserIds[network.VotersOf(story)[order]], network.StoryIds[story], order + 1);
        }).ToList();

        await using var client = new EmbeddedClient(bench.PathOf(Folder));
        using var store = await CascadeStore.OpenAsync(client);
        await store.LoadAsync(network.Subset(
            Enumerable.Range(0, network.StoryIds.Count),
            (story, vote) => vote < Size(story) - VotesAStory || !live.Contains(story)));
        await store.ComputeAsync();

        var latencies = (await WithWorkerAsync(bench, store, () => WatchAsync(store, votes))).Order().ToList();
        var (median, slow) = (latencies[latencies.Count / 2], latencies[latencies.Count * 95 / 100]);
        bench.AtMost(
            $"A vote to its result, at {VotesASecond} a second on {Stories} stories: the 95th percentile, in polls",
            slow / PollSeconds, 3, $"{slow:F1} s; the median is {median:F1} s");

        int Size(int story) => network.VotersOf(story).Length;
    }

    /// <summary>Starts the work once the worker has made its first run, which leaves its cache empty.</summary>
    private static async Task<T> WithWorkerAsync<T>(Bench bench, CascadeStore store, Func<Task<T>> work)
    {
        var start = DateTime.UtcNow;
        string[] arguments = ["worker", "--db", bench.PathOf(Folder), "--poll", $"{PollSeconds}s"];
        using var worker = Process.Start(new ProcessStartInfo(bench.Tool, arguments) { RedirectStandardError = true });
        var log = worker.StandardError.ReadToEndAsync();
        try
        {
            while (!((await store.ReadStatusAsync()).Runs[0].SucceededAt > start))
            {
                await (worker.HasExited ? throw new InvalidOperationException(await log) : Task.Delay(500));
            }

            return await work();
        }
        finally
        {
            worker.Kill();
        }
    }

    /// <summary>Each vote's seconds from when it was due to be written.</summary>
    private static async Task<List<double>> WatchAsync(CascadeStore store, List<Vote> votes)
    {
        var clock = Stopwatch.StartNew();
        var feeding = FeedAsync(store, votes, clock);
        var waiting = votes.Index().ToList();
        var ids = new Dictionary<string, object> { ["ids"] = votes.Select(vote => vote.Story).Distinct().ToList() };
        List<double> latencies = [];
        while (waiting.Count > 0 && !feeding.IsFaulted)
        {
            await Task.Delay(100);
            var reply = await store.QueryAsync(CountVotes, ids);
            var counts = reply.Rows.ToDictionary(row => row[0], row => (long)row[1]);
            var isDone = waiting.ToLookup(vote => counts[vote.Item.Story] >= vote.Item.Order);
            latencies.AddRange(isDone[true].Select(vote => (clock.Elapsed - Due(vote.Index)).TotalSeconds));
            waiting = clock.Elapsed.TotalMinutes < 5 ? [.. isDone[false]] : throw new TimeoutException("No results.");
        }

        await feeding;
        return latencies;
    }

    private static async Task FeedAsync(CascadeStore store, List<Vote> votes, Stopwatch clock)
    {
        for (var first = 0; first < votes.Count; first += VotesAtOnce)
        {
            await Task.Delay(TimeSpan.FromTicks(Math.Max(0, (Due(first) - clock.Elapsed).Ticks)));
            var some = votes.GetRange(first, VotesAtOnce).Select(vote => new[] { vote.User, vote.Story });
            await store.QueryAsync(AddVotes, new Dictionary<string, object> { ["votes"] = some.ToList() });
        }
    }

    private static TimeSpan Due(int vote) =>
        TimeSpan.FromSeconds(vote / VotesAtOnce * VotesAtOnce / (double)VotesASecond);

    private sealed record Vote(string User, string Story, int Order);
}
