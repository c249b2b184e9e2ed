using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Statistics.Inference;

/// <summary>
/// Deals a story's times among its voters of like activity. Busy users tend to vote early and to be linked, with no
/// influence at all, and a shuffle among all voters would take that for influence.
/// </summary>
internal sealed class Dealer
{
    /// <summary>The indexes of the story's votes, in hands of like activity.</summary>
    private readonly int[][] _hands;

    /// <param name="voters">The story's voters.</param>
    /// <param name="votesOf">By user, the stories voted on.</param>
    public Dealer(ReadOnlySpan<int> voters, int[] votesOf) => _hands = [.. voters.ToArray()
        .Index()
        .GroupBy(vote => DelayBins.Of(votesOf[vote.Item]), vote => vote.Index)
        .Select(hand => hand.ToArray())];

    public static int[] VotesByUser(Network network)
    {
        int[] votes = new int[network.Counts.Users];
        for (int story = 0; story < network.StoryIds.Count; story++)
        {
            foreach (int voter in network.VotersOf(story))
            {
                votes[voter]++;
            }
        }

        return votes;
    }

    /// <summary>Shuffles values that run beside the story's voters.</summary>
    public void Deal<T>(Span<T> values, Random random)
    {
        foreach (int[] hand in _hands)
        {
            for (int last = hand.Length - 1; last > 0; last--)
            {
                var (one, other) = (hand[last], hand[random.Next(last + 1)]);
                (values[one], values[other]) = (values[other], values[one]);
            }
        }
    }
}
