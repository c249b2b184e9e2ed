using System.Runtime.ExceptionServices;

namespace CascadeGraphDb.Engine;

/// <summary>Analyzes all the stories of a network at once.</summary>
public static class NetworkAnalysis
{
    /// <summary>
    /// Analyzes the stories in parallel and keeps what <paramref name="select"/> takes from each, by story number.
    /// Memory holds one story's full results for each thread.
    /// </summary>
    /// <typeparam name="T">What is kept of a story.</typeparam>
    /// <param name="network">The network.</param>
    /// <param name="options">How cascades are computed.</param>
    /// <param name="select">Called once for each story, from several threads at once.</param>
    /// <param name="threads">How many stories are in hand at once. The default is one for each core.</param>
    /// <param name="cancellation">Stops the work between stories.</param>
    public static T[] AnalyzeAll<T>(
        this Network network,
        CascadeOptions options,
        Func<StoryResult, T> select,
        int? threads = null,
        CancellationToken cancellation = default)
    {
        var kept = new T[network.StoryIds.Count];
        int[] order = LargeFirst(network);
        int taken = 0;
        ExceptionDispatchInfo? failure = null;
        Parallel.For(0, threads ?? Environment.ProcessorCount, _ =>
        {
            try
            {
                // Stories differ in cost by orders of magnitude, so they are handed out one by one.
                var analyzer = new CascadeAnalyzer(network, options);
                for (int next; failure is null && (next = Interlocked.Increment(ref taken) - 1) < order.Length;)
                {
                    cancellation.ThrowIfCancellationRequested();
                    kept[order[next]] = select(analyzer.Analyze(order[next]));
                }
            }
            catch (Exception exception)
            {
                failure ??= ExceptionDispatchInfo.Capture(exception);
            }
        });
        failure?.Throw();
        return kept;
    }

    /// <summary>A large story that came last would leave the other threads with nothing to do.</summary>
    private static int[] LargeFirst(Network network)
    {
        long large = 4L * network.Counts.Votes / Math.Max(1, network.Counts.Stories);
        IEnumerable<int> stories = Enumerable.Range(0, network.Counts.Stories);
        return
        [
            .. stories.Where(story => VotesOf(story) > large).OrderByDescending(VotesOf),
            .. stories.Where(story => VotesOf(story) <= large),
        ];

        int VotesOf(int story) => network.VotersOf(story).Length;
    }
}
