using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Statistics.Inference;

/// <summary>
/// The shuffle test's statistic for one story: how closely fans follow their friends. A fan vote scores 1 + ln(n / g),
/// where the latest friend's vote is g places earlier among the story's n. The 1 sees the direction of a link, and the
/// logarithm sees the timing even where links are mutual. Places, unlike seconds, ignore a story's rise and fall.
/// </summary>
internal sealed class FollowingScore
{
    /// <summary>Scores are whole numbers, so that their sums are exact in any order.</summary>
    private const int Unit = 1024;

    private readonly long[] _times;
    private readonly long _longestDelay;
    private readonly List<(int Fan, (int Vote, long Since)[] Friends)> _fans = [];

    /// <summary>By place, twice its rank. Tied votes share their middle one.</summary>
    private readonly int[] _ranks;
    private readonly int[] _scoreOfGap;

    public FollowingScore(Network network, int story, CascadeOptions options)
    {
        _times = network.TimesOf(story).ToArray();
        _longestDelay = Timeline.LongestDelayOf(options);
        var voteOf = network.VotersOf(story).ToArray().Index().ToDictionary(vote => vote.Item, vote => vote.Index);
        List<(int, long)> voted = [];
        foreach (var (fan, vote) in voteOf)
        {
            ReadOnlySpan<int> friends = network.Links.FriendsOf(fan);
            ReadOnlySpan<LinkDetail> details = options.RespectLinkDates ? network.Links.DetailsOf(fan) : [];
            for (int link = 0; link < friends.Length; link++)
            {
                if (voteOf.TryGetValue(friends[link], out int friend))
                {
                    voted.Add((friend, (details.IsEmpty ? null : details[link].Since) ?? long.MinValue));
                }
            }

            if (voted.Count > 0)
            {
                _fans.Add((vote, [.. voted]));
                voted.Clear();
            }
        }

        _ranks = new int[_times.Length];
        for (int start = 0, end; start < _times.Length; start = end)
        {
            end = _times.AsSpan(start).IndexOfAnyExcept(_times[start]) is > 0 and var run ? start + run : _times.Length;
            _ranks.AsSpan(start..end).Fill(start + end - 1);
        }

        _scoreOfGap = [.. Enumerable.Range(0, 2 * _times.Length)
            .Select(gap => gap == 0 ? 0 : (int)(Unit * (1 + Math.Log(2.0 * _times.Length / gap))))];
    }

    /// <summary>Whether any voter watches another, without which every order scores 0.</summary>
    public bool HasLinks => _fans.Count > 0;

    /// <param name="places">By vote, its place in the story's order.</param>
    public long Of(int[] places)
    {
        long score = 0;
        foreach (var (fan, friends) in _fans)
        {
            int own = _ranks[places[fan]], latest = -1;
            long at = _times[places[fan]];
            foreach (var (friend, since) in friends)
            {
                int place = places[friend];
                latest = place > latest && _ranks[place] < own && since <= at ? place : latest;
            }

            score += latest >= 0 && at - _times[latest] <= _longestDelay ? _scoreOfGap[own - _ranks[latest]] : 0;
        }

        return score;
    }
}
