using CascadeGraphDb.Engine;
using MathNet.Numerics;

namespace CascadeGraphDb.Statistics.Inference;

/// <summary>The clock of a vote log: its finest step, and how long each exposure had to work.</summary>
internal sealed class Timeline
{
    /// <summary>Longer than any delay, and within the last bin.</summary>
    private const long Forever = 1L << 60;

    /// <summary>A log that ran its course thins out. One that was cut has this many votes in its last 5%.</summary>
    private const int VotesAtACut = 10;

    private readonly long? _lastInstant, _longestLife;

    public Timeline(Network network, CascadeOptions options)
    {
        long tick = 0, first = long.MaxValue, last = long.MinValue, longest = 0;
        for (int story = 0; story < network.StoryIds.Count; story++)
        {
            ReadOnlySpan<long> times = network.TimesOf(story);
            for (int vote = 1; vote < times.Length; vote++)
            {
                long step = times[vote] - times[vote - 1];
                tick = tick > 0 && step % tick == 0 ? tick : Euclid.GreatestCommonDivisor(step, tick);
            }

            if (times is [var start, ..])
            {
                (first, last) = (Math.Min(first, start), Math.Max(last, times[^1]));
                longest = Math.Max(longest, times[^1] - start);
            }
        }

        Tick = Math.Max(1, tick);
        LongestDelay = LongestDelayOf(options);
        _lastInstant = IsCut(network, _ => last - ((last - first) / 20)) ? last : null;
        _longestLife = IsCut(network, start => start + longest - (longest / 20)) ? longest : null;
    }

    /// <summary>The largest step that all times within a story are multiples of: a second, say, or a month.</summary>
    public long Tick { get; }

    /// <summary>How long after a vote its exposures lapse, in the unit of an <see cref="Instant"/>.</summary>
    public long LongestDelay { get; }

    public static long LongestDelayOf(CascadeOptions options) =>
        options.MaxDelay?.Ticks / TimeSpan.TicksPerMicrosecond ?? Forever;

    /// <summary>The ticks for which a vote's fans were watched.</summary>
    public long TicksWatched(long storyStart, long vote)
    {
        long toEnd = Math.Min(_lastInstant - vote ?? Forever, storyStart + _longestLife - vote ?? Forever);
        return Math.Min(toEnd, LongestDelay) / Tick;
    }

    private static bool IsCut(Network network, Func<long, long> lastStretchFrom)
    {
        int late = 0;
        for (int story = 0; story < network.StoryIds.Count; story++)
        {
            ReadOnlySpan<long> times = network.TimesOf(story);
            for (int vote = times.Length - 1; vote > 0 && times[vote] >= lastStretchFrom(times[0]); vote--)
            {
                late++;
            }
        }

        return late >= VotesAtACut;
    }
}
