using CascadeGraphDb.Engine;
using MathNet.Numerics;

namespace CascadeGraphDb.Statistics.Inference;

/// <summary>
/// Replays stories and counts who was shown each vote. It reuses its buffers, so it serves one thread.
/// </summary>
internal sealed class ExposureCounter(Network network, CascadeOptions options, long tick, long[][]? linkDates)
{
    private const int NoVote = 0;

    private readonly CascadeAnalyzer _analyzer = new(network, options);

    /// <summary>
    /// By user, the friends who have voted so far, and the user's own place among the voters, from 1.
    /// </summary>
    private readonly (int Friends, int Order)[] _users = new (int, int)[network.Counts.Users];
    private readonly List<int> _exposed = [];

    public static StoryExposures[] CountAll(Network network, CascadeOptions options, ParallelOptions parallel)
    {
        var stories = new StoryExposures[network.StoryIds.Count];
        long tick = Tick(network);
        long[][]? linkDates = options.RespectLinkDates ? DatesByFriend(network) : null;
        using var counters = new ThreadLocal<ExposureCounter>(() => new(network, options, tick, linkDates));
        Parallel.For(0, stories.Length, parallel, story => stories[story] = counters.Value!.Count(story));
        return stories;
    }

    /// <summary>The largest step that all times within a story are multiples of: a second, say, or a month.</summary>
    private static long Tick(Network network)
    {
        long tick = 0;
        for (int story = 0; story < network.StoryIds.Count; story++)
        {
            ReadOnlySpan<long> times = network.TimesOf(story);
            for (int vote = 1; vote < times.Length; vote++)
            {
                tick = Euclid.GreatestCommonDivisor(times[vote] - times[vote - 1], tick);
            }
        }

        return Math.Max(1, tick);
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
        for (int vote = 0; vote < voters.Length; vote++)
        {
            _users[voters[vote]].Order = vote + 1;
        }

        var unprompted = new UnpromptedVotes();
        long exposures = 0;
        for (int start = 0, end = 0, seeds = 0; start < voters.Length; start = end)
        {
            int unexposed = _users.Length - _exposed.Count - seeds, newSeeds = 0;
            for (; end < voters.Length && times[end] == times[start]; end++)
            {
                newSeeds += _users[voters[end]].Friends == 0 ? 1 : 0;
            }

            // Whoever starts a story does so by definition, which says nothing of how often users find it.
            if (start > 0)
            {
                unprompted.Add(times[start], newSeeds, (double)unexposed * ((times[start] - times[start - 1]) / tick));
            }

            seeds += newSeeds;
            foreach (int voter in voters[start..end])
            {
                exposures += Expose(voter, end, times);
            }
        }

        var (starts, delays, chances) = FanVotes(story, unprompted);
        return new StoryExposures(exposures - delays.Length, starts, delays, chances, TakeCurve(voters));
    }

    /// <summary>Shows a vote to the fans who are not among the first <paramref name="voted"/> voters.</summary>
    private int Expose(int friend, int voted, ReadOnlySpan<long> times)
    {
        ReadOnlySpan<int> fans = network.Links.FansOf(friend);
        int shown = 0;
        for (int link = 0; link < fans.Length; link++)
        {
            ref var fan = ref _users[fans[link]];
            if ((fan.Order != NoVote && fan.Order <= voted)
                || (linkDates?[friend][link] > (fan.Order == NoVote ? times[^1] : times[fan.Order - 1])))
            {
                continue;
            }

            shown++;
            if (fan.Friends++ == 0)
            {
                _exposed.Add(fans[link]);
            }
        }

        return shown;
    }

    private (int[] Starts, long[] Delays, double[] Unprompted) FanVotes(int story, UnpromptedVotes unprompted)
    {
        CascadeGraph graph = _analyzer.FindActiveEdges(story);
        ReadOnlySpan<int> voters = network.VotersOf(story);
        long[] times = new long[graph.Count], delays = new long[graph.ActiveEdges];
        List<int> starts = [0];
        List<double> chances = [];
        for (int vote = 0, member = 0, edge = 0; member < times.Length; vote++)
        {
            if (network.UserIds[voters[vote]] != graph.UserIdOf(member))
            {
                continue;
            }

            long at = times[member] = network.TimesOf(story)[vote];
            foreach (int parent in graph.ParentsOf(member++))
            {
                delays[edge++] = (at - times[parent]) / tick;
            }

            if (edge > starts[^1])
            {
                starts.Add(edge);
                chances.Add(unprompted.ChanceAt(at));
            }
        }

        return ([.. starts], delays, [.. chances]);
    }

    /// <summary>Reads the story's exposure curve off the buffers, and empties them.</summary>
    private (int Exposed, int Votes)[] TakeCurve(ReadOnlySpan<int> voters)
    {
        var curve = new (int Exposed, int Votes)[voters.Length + 1];
        foreach (int voter in voters)
        {
            curve[_users[voter].Friends].Votes++;
            _users[voter].Order = NoVote;
        }

        int most = 0;
        curve[0].Exposed = _users.Length - _exposed.Count;
        foreach (int user in _exposed)
        {
            most = Math.Max(most, _users[user].Friends);
            curve[_users[user].Friends].Exposed++;
            _users[user].Friends = 0;
        }

        for (int friends = most; friends > 0; friends--)
        {
            curve[friends - 1].Exposed += curve[friends].Exposed;
        }

        _exposed.Clear();
        return curve[..(most + 1)];
    }
}
