using CascadeGraphDb.Engine;
using MathNet.Numerics.Random;
using MathNet.Numerics.Statistics;
using static System.FormattableString;

namespace CascadeGraphDb.Statistics.Inference;

/// <summary>
/// The shuffle test of Anagnostopoulos, Kumar and Mahdian. Friends who like the same things make cascades without
/// influencing each other. Dealing each story's times among its voters keeps who voted and the network, and destroys
/// who came first, so only influence makes fans follow their friends more closely than they do in the shuffles.
/// </summary>
public sealed class InfluenceTest
{
    private InfluenceTest(long real, long[] shuffled, int stories, IReadOnlyList<ShuffledMeasure> measures)
    {
        var (mean, deviation) = shuffled.Select(score => (double)score).MeanStandardDeviation();
        PValue = (1.0 + shuffled.Count(score => score >= real)) / (1 + shuffled.Length);
        (Z, Shuffles) = (deviation > 0 ? (real - mean) / deviation : 0, shuffled.Length);
        (Stories, Measures) = (stories, measures);
    }

    /// <summary>One more than the shuffles that score at least as the data do, over one more than all.</summary>
    public double PValue { get; }

    /// <summary>How far the data's score lies above the shuffles' mean, in their standard deviations.</summary>
    public double Z { get; }

    /// <summary>How many shuffles there were.</summary>
    public int Shuffles { get; }

    /// <summary>How many stories were tested: all, or a sample.</summary>
    public int Stories { get; }

    /// <summary>The rate, the fan votes, and the sizes and depths of those stories, real and shuffled.</summary>
    public IReadOnlyList<ShuffledMeasure> Measures { get; }

    /// <summary>Whether the p-value is at most 0.05.</summary>
    public bool ShowsInfluence => PValue <= 0.05;

    /// <summary>The finding in plain words.</summary>
    public string Verdict => (ShowsInfluence
        ? "The timing shows influence: fans follow their friends more closely than when the times are shuffled"
        : "The timing shows no influence: fans follow their friends no more closely than shuffled times can explain")
        + Invariant($" (p = {PValue:0.0#####}, z = {Z:0.0}, {Shuffles:N0} shuffles).");

    /// <summary>Tests a network's fan links. Its stated parents play no part.</summary>
    /// <param name="network">The network.</param>
    /// <param name="cascades">How cascades are computed.</param>
    /// <param name="options">How the test runs.</param>
    /// <param name="progress">Told how many steps are done, and how many there are.</param>
    /// <param name="cancellation">Stops the work between stories.</param>
    public static InfluenceTest Of(
        Network network,
        CascadeOptions? cascades = null,
        ShuffleOptions? options = null,
        Action<long, long>? progress = null,
        CancellationToken cancellation = default)
    {
        cascades = (cascades ?? new CascadeOptions()) with { Parents = ParentUse.Ignore };
        options ??= new ShuffleOptions();
        var parallel = new ParallelOptions
        {
            MaxDegreeOfParallelism = options.Threads ?? Environment.ProcessorCount,
            CancellationToken = cancellation,
        };
        int[] votesOf = Dealer.VotesByUser(network);
        Network sample = network.Sample(options.SampleVotes ?? int.MaxValue, options.Seed);
        IEnumerable<int> stories = Enumerable.Range(0, sample.Counts.Stories);
        Dealer[] dealers = [.. stories.Select(story => new Dealer(sample.VotersOf(story), votesOf))];
        progress?.Invoke(0, options.Replays + 1);
        long[] scores = Scores(sample, dealers, cascades, options, parallel);

        var random = new Xoshiro256StarStar(~options.Seed, threadSafe: false);
        IEnumerable<Network> copies = Enumerable.Range(1, options.Replays).Select(replay =>
        {
            progress?.Invoke(replay, options.Replays + 1);
            return sample.Retimed(stories, (times, story) => dealers[story].Deal(times, random));
        });
        ShuffledMeasure[] measures = options.Replays > 0 ? ShuffledMeasure.Of(sample, copies, cascades, parallel) : [];
        progress?.Invoke(options.Replays + 1, options.Replays + 1);
        return new InfluenceTest(scores[0], scores[1..], dealers.Length, measures);
    }

    /// <summary>The real score, and then each shuffle's.</summary>
    private static long[] Scores(
        Network network, Dealer[] dealers, CascadeOptions cascades, ShuffleOptions options, ParallelOptions parallel)
    {
        long[] scores = new long[1 + options.Shuffles];
        Parallel.For(0, dealers.Length, parallel, story =>
        {
            var score = new FollowingScore(network, story, cascades);
            var random = new Xoshiro256StarStar(unchecked((options.Seed * 1_000_003) + story), threadSafe: false);
            int[] places = [.. Enumerable.Range(0, network.VotersOf(story).Length)];
            for (int shuffle = 0; shuffle < scores.Length && score.HasLinks; shuffle++)
            {
                parallel.CancellationToken.ThrowIfCancellationRequested();
                Interlocked.Add(ref scores[shuffle], score.Of(places));
                dealers[story].Deal(places.AsSpan(), random);
            }
        });
        return scores;
    }
}
