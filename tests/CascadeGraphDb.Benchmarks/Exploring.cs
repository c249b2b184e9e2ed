using System.Diagnostics;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Explorer;
using CascadeGraphDb.Graph;
using CascadeGraphDb.Tests.Support;
using PuppeteerSharp;

namespace CascadeGraphDb.Benchmarks;

/// <summary>The explorer on the embedded graph, in headless Chromium with no graphics card.</summary>
internal static class Exploring
{
    private const int ListedStories = 100_000;

    /// <summary>Runs in the page, and gives the milliseconds from the start of loading to the first drawing.</summary>
    private const string FirstDrawing = """
        new Promise(done => {
          const look = () => document.querySelector('[data-drawn]') ? done(performance.now()) : setTimeout(look, 5)
          look()
        })
        """;

    /// <summary>Runs in the page, and gives the milliseconds of each frame in five seconds of a replay.</summary>
    private const string ReplayFrames = """
        new Promise(done => {
          const times = []
          document.querySelector('#play').click()
          requestAnimationFrame(function note(now) {
            times.push(now)
            now - times[0] < 5000 ? requestAnimationFrame(note) : done(times.slice(1).map((at, n) => at - times[n]))
          })
        })
        """;

    public static async Task MeasureAsync(Bench bench)
    {
        if (Chromium.Program is null)
        {
            bench.Report("The explorer", "not measured: Chromium is not on the PATH");
            return;
        }

        await using var client = new EmbeddedClient(bench.PathOf("explored"));
        using var store = await CascadeStore.OpenAsync(client);
        var story = LargestStory(Bench.Read(bench.Workload));
        await store.LoadAsync(story);
        await store.ComputeAsync();
        await MeasureStoryAsync(bench, store, story);
        await MeasureListAsync(bench, store);
    }

    private static async Task MeasureStoryAsync(Bench bench, CascadeStore store, Network story)
    {
        var id = story.StoryIds[0];
        var results = await SecondsOf(async () => await store.ReadResultsAsync([id]).ToListAsync());
        var input = await SecondsOf(() => store.ReadStoryInputAsync(id));

        await using var server = await ExplorerServer.StartAsync(store);
        await using var browser = await Chromium.LaunchAsync();
        await using var page = await browser.NewPageAsync();
        await page.SetViewportAsync(new ViewPortOptions { Width = 1440, Height = 860 });
        await page.GoToAsync($"{server.Address}#/story?id={Uri.EscapeDataString(id)}");
        var drawn = await page.EvaluateExpressionAsync<double>(FirstDrawing) / 1000;
        var frames = (await page.EvaluateExpressionAsync<double[]>(ReplayFrames)).Order().ToArray();

        bench.AtMost(
            $"`explore`: first drawing of {story.Counts.Votes:N0} votes, against reading their results",
            drawn / results, 3, $"{drawn:G3} s, {results:G3} s");
        bench.AtMost("The same, against reading only the votes and links", drawn / input, 3, $"{input:G3} s");
        bench.Report(
            "A frame of its replay: the median, and the 95th percentile",
            $"{frames[frames.Length / 2]:F0} ms, {frames[frames.Length * 95 / 100]:F0} ms");
    }

    private static async Task MeasureListAsync(Bench bench, CascadeStore store)
    {
        await store.QueryAsync(
            """
            UNWIND range(1, $count) AS n
            CREATE (:Story {id: 'listed-' + toString(n), title: 'Story number ' + toString(n), votes: n % 977,
              fanVotes: n % 389, cascades: n % 97, largestCascade: n % 83, diameter: n % 13, collisions: n % 7})
            """,
            new Dictionary<string, object?> { ["count"] = ListedStories });
        await using var server = await ExplorerServer.StartAsync(store);
        using var http = new HttpClient(new HttpClientHandler { UseProxy = false }) { BaseAddress = server.Address };

        var first = await SecondsOf(() => http.GetStringAsync("api/stories"));
        var sort = await SecondsOf(() => http.GetStringAsync("api/stories?sort=votes"));
        var search = await SecondsOf(() => http.GetStringAsync("api/stories?search=number+77"));
        bench.Report(
            $"Its list of {ListedStories:N0} stories: the first page, a sort, and a search",
            $"{first:G2} s, {1000 * sort:F0} ms, {1000 * search:F0} ms");
    }

    /// <summary>With all its voters' friends, so that it costs as much to read as in the whole graph.</summary>
    private static Network LargestStory(Network all)
    {
        var story = Enumerable.Range(0, all.StoryIds.Count).MaxBy(story => all.VotersOf(story).Length);
        var (votes, links) = (new VoteLog(), new LinkLog());
        foreach (var (voter, at) in all.VotersOf(story).ToArray().Zip(all.TimesOf(story).ToArray()))
        {
            votes.Add(all.UserIds[voter], all.StoryIds[story], at);
            foreach (var friend in all.Links.FriendsOf(voter))
            {
                links.Add(all.UserIds[voter], all.UserIds[friend]);
            }
        }

        return new Network(votes, links);
    }

    private static async Task<double> SecondsOf(Func<Task> work)
    {
        var start = Stopwatch.GetTimestamp();
        await work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }
}
