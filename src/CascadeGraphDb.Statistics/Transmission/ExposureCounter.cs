using System.Runtime.InteropServices;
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
    private readonly List<int> _linked = [];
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
                Lapse(lapsed, start, voters, times);
            }

            if (periods[^1].Seeds.Count >= seedsInPeriod)
            {
                periods.Add(new(classes.Sizes.Length));
            }

            _audience.CountHeads();
            long ticks = (times[start] - times[Math.Max(0, start - 1)]) / timeline.Tick;
            periods[^1].Chances += (double)_audience.AllUnexposed * ticks;
            for (; end < voters.Length && times[end] == times[start]; end++)
            {
                if (_audience.FriendsOf(end) is > 0 and var parents)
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
                _audience.Vote(voters[vote], vote);
                Expose(vote, start, end, voters, times);
            }
        }

        long[] delays = new long[_edges.Count];
        foreach (var (vote, delay) in _edges)
        {
            delays[nextDelay[vote]++] = delay / timeline.Tick;
        }

        var curve = _audience.End(voters, network.Links);
        return new(_failures.Take(), [.. fanVotes], delays, [.. periods], _tiedLinks, curve);
    }

    /// <summary>Shows a vote to the fans who vote after its instant, which runs from start to end, or never.</summary>
    private void Expose(int vote, int start, int end, ReadOnlySpan<int> voters, ReadOnlySpan<long> times)
    {
        ReadOnlySpan<int> fans = FansOf(voters[vote], times);
        List<int> votes = _audience.ShiftNonVoters(fans, 1);
        int failures = fans.Length - votes.Count;
        foreach (int other in votes)
        {
            if (other < end)
            {
                _tiedLinks += start > 0 && other >= start ? 1 : 0;
                continue;
            }

            _audience.ShiftVoter(voters[other], other, 1);
            if (times[other] - times[vote] <= timeline.LongestDelay)
            {
                _edges.Add((other, times[other] - times[vote]));
            }
            else
            {
                failures++;
            }
        }

        _failures.Add(new(timeline.TicksWatched(times[0], times[vote]), failures, Credit: 0));
    }

    private void Lapse(int vote, int voted, ReadOnlySpan<int> voters, ReadOnlySpan<long> times)
    {
        foreach (int other in _audience.ShiftNonVoters(FansOf(voters[vote], times), -1))
        {
            if (other >= voted)
            {
                _audience.ShiftVoter(voters[other], other, -1);
            }
        }
    }

    /// <summary>Where dates count, the fans who have the link by their own vote or else by the story's last.</summary>
    private ReadOnlySpan<int> FansOf(int friend, ReadOnlySpan<long> times)
    {
        ReadOnlySpan<int> fans = network.Links.FansOf(friend);
        if (linkDates is null)
        {
            return fans;
        }

        _linked.Clear();
        for (int link = 0; link < fans.Length; link++)
        {
            if (linkDates[friend][link] <= (_audience.VoteOf(fans[link]) is >= 0 and var own ? times[own] : times[^1]))
            {
                _linked.Add(fans[link]);
            }
        }

        return CollectionsMarshal.AsSpan(_linked);
    }
}
