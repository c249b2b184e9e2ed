using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Statistics.Inference;

/// <summary>
/// Replays stories and counts who was shown each vote. It reuses its buffers, so it serves one thread.
/// </summary>
internal sealed class ExposureCounter(Network network, UserClasses classes, Timeline timeline, long[][]? linkDates)
{
    /// <summary>Each seed has a period of its own, until that would pass one of these bounds on memory.</summary>
    private const int MostPeriods = 400_000, MostInAStory = 32;

    private readonly Audience _audience = new(classes);
    private readonly WaitTally _failures = new();
    private readonly List<(int Vote, long Delay)> _edges = [];
    private int _tiedLinks;

    public static StoryExposures[] CountAll(
        Network network, UserClasses classes, CascadeOptions options, ParallelOptions parallel)
    {
        var stories = new StoryExposures[network.StoryIds.Count];
        var timeline = new Timeline(network, options);
        long[][]? linkDates = options.RespectLinkDates ? DatesByFriend(network) : null;
        using var counters = new ThreadLocal<ExposureCounter>(() => new(network, classes, timeline, linkDates));
        Parallel.For(0, stories.Length, parallel, story => stories[story] = counters.Value!.Count(story));
        return stories;
    }

    /// <summary>Runs beside <see cref="FanGraph.FansOf"/>.</summary>
    private static long[][] DatesByFriend(Network network)
    {
        long[][] dates = [.. Enumerable.Range(0, network.Counts.Users)
            .Select(friend => new long[network.Links.FansOf(friend).Length])];
        int[] filled = new int[dates.Length];
        for (int fan = 0; fan < dates.Length; fan++)
        {
            ReadOnlySpan<int> friends = network.Links.FriendsOf(fan);
            ReadOnlySpan<LinkDetail> details = network.Links.DetailsOf(fan);
            for (int link = 0; link < friends.Length; link++)
            {
                long? since = details.IsEmpty ? null : details[link].Since;
                dates[friends[link]][filled[friends[link]]++] = since ?? long.MinValue;
            }
        }

        return dates;
    }

    private StoryExposures Count(int story)
    {
        ReadOnlySpan<int> voters = network.VotersOf(story);
        ReadOnlySpan<long> times = network.TimesOf(story);
        _audience.Begin(voters);
        _edges.Clear();
        _tiedLinks = 0;
        List<SeedPeriod> periods = [new(classes.Sizes.Length)];
        List<FanVote> fanVotes = [];
        int seedsInPeriod = 1 + Math.Max(network.Counts.Votes / MostPeriods, voters.Length / MostInAStory);
        int[] nextDelay = new int[voters.Length];
        for (int start = 0, end = 0, lapsed = 0, edges = 0; start < voters.Length; start = end)
        {
            for (; times[start] - times[lapsed] > timeline.LongestDelay; lapsed++)
            {
                Lapse(voters[lapsed], start, times);
            }

            if (periods[^1].Seeds.Count >= seedsInPeriod)
            {
                periods.Add(new(classes.Sizes.Length));
            }

            long ticks = (times[start] - times[Math.Max(0, start - 1)]) / timeline.Tick;
            periods[^1].Chances += (double)_audience.AllUnexposed * ticks;
            for (; end < voters.Length && times[end] == times[start]; end++)
            {
                if (_audience.FriendsOf(voters[end]) is > 0 and var parents)
                {
                    fanVotes.Add(new(voters[end], periods.Count - 1, nextDelay[end] = edges, parents));
                    edges += parents;
                }
                else if (start > 0)
                {
                    // Whoever starts a story does so by definition, which says nothing of how often users find it.
                    periods[^1].Add(voters[end], _audience);
                }
            }

            for (int vote = start; vote < end; vote++)
            {
                _audience.Vote(voters[vote]);
                Expose(voters[vote], start, end, times);
            }
        }

        long[] delays = new long[_edges.Count];
        foreach (var (vote, delay) in _edges)
        {
            delays[nextDelay[vote]++] = delay / timeline.Tick;
        }

        return new(_failures.Take(), [.. fanVotes], delays, [.. periods], _tiedLinks, _audience.End(voters));
    }

    /// <summary>Shows a vote to the fans who vote after its instant, which runs from start to end, or never.</summary>
    private void Expose(int friend, int start, int end, ReadOnlySpan<long> times)
    {
        ReadOnlySpan<int> fans = network.Links.FansOf(friend);
        long[]? dates = linkDates?[friend];
        int failures = 0;
        for (int link = 0; link < fans.Length; link++)
        {
            int vote = _audience.VoteOf(fans[link]);
            if (!Sees(vote, end, dates, link, times))
            {
                _tiedLinks += start > 0 && vote >= start && vote < end ? 1 : 0;
                continue;
            }

            _audience.Expose(fans[link]);
            if (vote >= 0 && times[vote] - times[start] <= timeline.LongestDelay)
            {
                _edges.Add((vote, times[vote] - times[start]));
            }
            else
            {
                failures++;
            }
        }

        _failures.Add(new(timeline.TicksWatched(times[0], times[start]), failures, Credit: 0));
    }

    private void Lapse(int friend, int voted, ReadOnlySpan<long> times)
    {
        ReadOnlySpan<int> fans = network.Links.FansOf(friend);
        for (int link = 0; link < fans.Length; link++)
        {
            if (Sees(_audience.VoteOf(fans[link]), voted, linkDates?[friend], link, times))
            {
                _audience.Lapse(fans[link]);
            }
        }
    }

    /// <summary>Whether a fan is yet to vote, and has the link by that vote or else by the story's last.</summary>
    private static bool Sees(int vote, int voted, long[]? dates, int link, ReadOnlySpan<long> times) =>
        (uint)vote >= voted && (dates is null || dates[link] <= (vote < 0 ? times[^1] : times[vote]));
}
