using System.Diagnostics;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Benchmarks;

/// <summary>
/// The workload's votes through the streaming API, in time order across all stories, each timed alone.
/// </summary>
internal static class Streaming
{
    public static Task MeasureAsync(Bench bench)
    {
        var network = Bench.Read(bench.Workload);
        var votes = Enumerable.Range(0, network.StoryIds.Count)
            .SelectMany(story => network.VotersOf(story).ToArray().Zip(
                network.TimesOf(story).ToArray(), (voter, at) => (User: network.UserIds[voter],
                    Story: network.StoryIds[story], At: at)))
            .OrderBy(vote => vote.At).ToArray();

        var stream = new StreamingAnalyzer(network, _ => { });
        var ticks = new long[votes.Length];
        var start = Stopwatch.GetTimestamp();
        for (var (index, before) = (0, start); index < votes.Length; before += ticks[index++])
        {
            stream.Add(votes[index].User, votes[index].Story, votes[index].At);
            ticks[index] = Stopwatch.GetTimestamp() - before;
        }

        var rate = votes.Length / Stopwatch.GetElapsedTime(start).TotalSeconds;
        Array.Sort(ticks);
        var p99 = 1e6 * ticks[(int)(0.99 * ticks.Length)] / Stopwatch.Frequency;
        bench.AtLeast(
            "Streaming through the API, against 200,000 votes a second",
            rate / 200_000, 1, $"{rate:N0} a second, p99 {p99:F0} µs");
        return Task.CompletedTask;
    }
}
