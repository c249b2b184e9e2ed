using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Files;

/// <summary>
/// Analyzes and encodes batches of stories on several threads, and writes them in the stories' order.
/// </summary>
internal sealed class ParallelAnalysis(
    Network network, CascadeOptions options, Func<StoryResult, IStoryRows> rowsOf, CancellationToken cancellation)
{
    /// <summary>Enough work that a million tiny stories do not queue a million times.</summary>
    private const int VotesInBatch = 4096;

    /// <summary>Room for the others to go on while one thread has a story of millions of components.</summary>
    private const long QueueBytes = 160 << 20;

    private readonly BlockQueue _queue = new(QueueBytes);
    private readonly List<int> _batchStarts = BatchStarts(network);
    private int _taken;

    public void Run(int threads, Func<Action<Block>, StoryEncoder> newEncoder)
    {
        List<Thread> others = [];
        while (others.Count + 1 < Math.Min(threads, _batchStarts.Count - 1))
        {
            others.Add(new Thread(() => Work(newEncoder)) { IsBackground = true });
            others[^1].Start();
        }

        Work(newEncoder);
        others.ForEach(thread => thread.Join());
        _queue.ThrowIfFailed();
    }

    private static List<int> BatchStarts(Network network)
    {
        List<int> starts = [0];
        for (int story = 0, votes = 0; story < network.StoryIds.Count; story++)
        {
            votes += network.VotersOf(story).Length + 1;
            if (votes >= VotesInBatch || story == network.StoryIds.Count - 1)
            {
                starts.Add(story + 1);
                votes = 0;
            }
        }

        return starts;
    }

    private void Work(Func<Action<Block>, StoryEncoder> newEncoder)
    {
        try
        {
            int batch = 0;
            var analyzer = new CascadeAnalyzer(network, options);
            StoryEncoder encoder = newEncoder(block =>
            {
                cancellation.ThrowIfCancellationRequested();
                _queue.Add(batch, block);
            });
            while ((batch = Interlocked.Increment(ref _taken) - 1) < _batchStarts.Count - 1)
            {
                for (int story = _batchStarts[batch]; story < _batchStarts[batch + 1]; story++)
                {
                    cancellation.ThrowIfCancellationRequested();
                    encoder.Add(rowsOf(analyzer.Analyze(story)));
                }

                encoder.Flush();
                _queue.End(batch);
            }
        }
        catch (Exception exception)
        {
            _queue.Fail(exception);
        }
    }
}
